#!/usr/bin/env python3
"""Renders Panda3D's own models under a spotlight with shadows into the PNG file named.

Its shader generator writes Cg, which becomes assembly programs.
"""

import sys

from direct.showbase.ShowBase import ShowBase
from panda3d.core import AmbientLight, CardMaker, Filename, Material, Spotlight, loadPrcFileData

SETTINGS = "win-origin 0 0\nwin-size 640 480\naudio-library-name null\nmodel-cache-dir\nsync-video 0"


def build_scene(base: ShowBase) -> None:
    card = CardMaker("floor")
    card.setFrame(-12, 12, -12, 12)
    card.setHasNormals(True)
    floor = base.render.attachNewNode(card.generate())
    floor.setP(-90)
    floor.setColor(0.9, 0.9, 0.8, 1)

    panda = base.loader.loadModel("models/panda")
    panda.reparentTo(base.render)
    panda.setPosHprScale((-2.5, 1, 0), (20, 0, 0), (0.5, 0.5, 0.5))
    teapot = base.loader.loadModel("models/teapot")
    teapot.reparentTo(base.render)
    teapot.setPos(3.5, -1, 0)
    glaze = Material()
    glaze.setDiffuse((0.8, 0.3, 0.2, 1))
    glaze.setSpecular((1, 1, 1, 1))
    glaze.setShininess(30)
    teapot.setMaterial(glaze)

    spot = Spotlight("spot")
    spot.setShadowCaster(True, 1024, 1024)
    spot.setExponent(4)
    spot.getLens().setFov(55)
    spot.getLens().setNearFar(5, 50)
    lamp = base.render.attachNewNode(spot)
    lamp.setPos(10, -10, 16)
    lamp.lookAt(0, 0, 0)
    ambient = AmbientLight("ambient")
    ambient.setColor((0.2, 0.2, 0.25, 1))
    base.render.setLight(lamp)
    base.render.setLight(base.render.attachNewNode(ambient))
    base.render.setShaderAuto()

    base.disableMouse()
    base.camera.setPos(0, -26, 13)
    base.camera.lookAt(0, 0, 1.5)


if __name__ == "__main__":
    loadPrcFileData("", SETTINGS)
    app = ShowBase()
    if not app.win.getGsg().getSupportsBasicShaders():
        sys.exit("Panda3D finds no assembly programs")
    build_scene(app)
    for _ in range(3):
        app.graphicsEngine.renderFrame()
    if not app.win.saveScreenshot(Filename.fromOsSpecific(sys.argv[1])):
        sys.exit("the picture was not saved")
