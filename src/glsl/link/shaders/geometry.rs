//! The geometry stage as the renderer sees it.

use super::joined::{Joined, read_route};
use crate::glsl::builtin::{self, BuiltinVariable};
use crate::glsl::link::route::Route;
use crate::glsl::lower::{self, Host};
use crate::glsl::tree::Variable;
use crate::glsl::{GeometryLayout, Type};
use crate::ir::{F32, Word};
use crate::render::{GeometryIo, GeometryShader, Topology};

fn read_vertices(io: &mut dyn GeometryIo, variable: &Variable, route: Option<Route>) -> Vec<F32> {
    let one = variable.ty.without_array();
    let parts: Vec<(Option<Route>, usize)> = match (variable.builtin, one) {
        (Some(BuiltinVariable::InputPrimitiveId), _) => return vec![io.primitive_id().cast()],
        (Some(_), Type::Struct(members)) => {
            let route = |name: &str| builtin::per_vertex_member(name).map(Route::Builtin);
            members.fields.iter().map(|member| (route(&member.name), member.ty.words())).collect()
        }
        _ => vec![(route, one.words())],
    };
    let all = (0..variable.ty.words() / one.words()).flat_map(|vertex| parts.iter().map(move |part| (vertex, part)));
    all.flat_map(|(vertex, &(route, count))| read_route(route, count, |varying, _| io.input(vertex, varying))).collect()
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

    fn record(&self, io: &mut dyn GeometryIo) {
        let inputs = self.inputs(|global, route| read_vertices(io, &global.variable, route));
        lower::run(&self.executable, Host::Geometry(io, &|values, io| self.varyings(values, io)), inputs);
    }
}
