-- Saves the first frame as the window shows it, then plays some more. See scripted_frames.py.
local FRAMES = 30
local shown = 0

local function count_frame()
    shown = shown + 1
    print(string.format("frame ended at %.3f", 1000 * mp.get_time()))
    if shown == FRAMES then mp.command("quit") end
end

mp.register_event("playback-restart", function()
    local file = assert(io.open("frame.bgr0", "wb"))
    file:write(mp.command_native({"screenshot-raw", "window"}).data)
    file:close()
    mp.observe_property("time-pos", "number", count_frame)
    mp.set_property_bool("pause", false)
end)
