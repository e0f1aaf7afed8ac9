#!/usr/bin/env python3
"""Renders a textured scene with shadows and a reflection through MuJoCo into the PNG file named, with no display."""

import sys
from typing import Any

import mujoco
from PIL import Image

SCENE = """
<mujoco>
  <asset>
    <texture type="skybox" builtin="gradient" rgb1=".3 .5 .7" rgb2="0 0 0" width="64" height="64"/>
    <texture name="floor" type="2d" builtin="checker" rgb1=".2 .3 .4" rgb2=".6 .6 .5" width="256" height="256"/>
    <texture name="skin" type="cube" builtin="checker" rgb1=".9 .4 .1" rgb2=".9 .9 .8" width="64" height="64"/>
    <material name="floor" texture="floor" texrepeat="6 6" reflectance=".2"/>
    <material name="skin" texture="skin"/>
  </asset>
  <worldbody>
    <light pos="1 -1 3" dir="-1 1 -3" castshadow="true"/>
    <camera name="view" pos="0 -2.4 1.3" xyaxes="1 0 0 0 .45 1"/>
    <geom type="plane" size="3 3 .1" material="floor"/>
    <geom type="box" pos="-.6 0 .45" size=".25 .25 .25" euler="20 30 0" material="skin"/>
    <geom type="sphere" pos=".5 .2 .5" size=".3" material="skin"/>
    <geom type="capsule" fromto="-.2 -.5 .2 .4 -.6 .5" size=".08" rgba=".2 .8 .3 .6"/>
  </worldbody>
</mujoco>
"""


def open_renderer(width: int, height: int) -> Any:
    model = mujoco.MjModel.from_xml_string(SCENE)
    model.vis.global_.offwidth, model.vis.global_.offheight = width, height
    data = mujoco.MjData(model)
    mujoco.mj_forward(model, data)
    renderer = mujoco.Renderer(model, height, width)
    renderer.update_scene(data, "view")
    return renderer


if __name__ == "__main__":
    with open_renderer(640, 480) as opened:
        Image.fromarray(opened.render()).save(sys.argv[1])
