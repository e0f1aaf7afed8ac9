//! The geometry stage as the renderer sees it.

use super::joined::{Joined, vertex_slots};
use crate::glsl::GeometryLayout;
use crate::glsl::builtin::BuiltinVariable;
use crate::glsl::link::route::Route;
use crate::glsl::lower::{self, Host};
use crate::glsl::tree::Variable;
use crate::ir::{F32, Word};
use crate::render::{GeometryIo, GeometryShader, Topology, Varying};

fn read_input(io: &mut dyn GeometryIo, variable: &Variable, route: Option<Route>) -> Vec<F32> {
    match variable.builtin {
        Some(BuiltinVariable::InputPrimitiveId) => return vec![io.primitive_id().cast()],
        Some(BuiltinVariable::InvocationId) => return vec![io.invocation_id().cast()],
        _ => {}
    }
    let slots = vertex_slots(variable, route);
    let all = (0..variable.ty.words() / slots.len()).flat_map(|vertex| slots.iter().map(move |&slot| (vertex, slot)));
    let read = |(vertex, slot): (usize, Option<(Varying, usize)>)| {
        slot.map_or(0.0.into(), |(varying, at)| io.input(vertex, varying)[at])
    };
    all.map(read).collect()
}

impl Joined {
    fn geometry_layout(&self) -> GeometryLayout {
        self.executable.geometry().expect("a geometry stage has a layout")
    }
}

impl GeometryShader for Joined {
    fn output(&self) -> Topology {
        self.geometry_layout().output
    }

    fn max_vertices(&self) -> usize {
        self.geometry_layout().max_vertices as usize
    }

    fn invocations(&self) -> usize {
        self.geometry_layout().invocations as usize
    }

    fn record(&self, io: &mut dyn GeometryIo) {
        let inputs = self.inputs(|global, route| read_input(io, &global.variable, route));
        lower::run(&self.executable, Host::Geometry(io, &|values, io| self.varyings(values, io)), inputs);
    }
}
