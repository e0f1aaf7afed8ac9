// A scrolling grid of translucent cards with text. See scripted_frames.py.
import QtQuick 2.15
import QtQuick.Window 2.15

Window {
    id: window
    readonly property int frames: 40
    property int frame: 0
    width: 1920
    height: 1080
    visible: true

    onFrameSwapped: {
        if (frame >= frames)
            return
        console.log("frame ended at " + Date.now())
        if (++frame === frames)
            page.grabToImage(result => { result.saveToFile("frame.ppm"); Qt.quit() })
    }

    Rectangle {
        id: page
        anchors.fill: parent
        gradient: Gradient {
            GradientStop { position: 0; color: "#203050" }
            GradientStop { position: 1; color: "#607090" }
        }

        Grid {
            x: 12
            y: -window.frame
            columns: 12
            spacing: 10

            Repeater {
                model: 144

                Rectangle {
                    width: 148
                    height: 90
                    radius: 10
                    antialiasing: true
                    opacity: 0.85
                    color: Qt.hsla(index / 144, 0.5, 0.7, 1)
                    border.width: 2

                    Text {
                        anchors.centerIn: parent
                        font.pixelSize: 20
                        text: "Card " + index + "\nof the grid"
                    }
                }
            }
        }
    }
}
