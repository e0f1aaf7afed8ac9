//! The two tessellation stages as the renderer sees them. Their arrays of vertices stay in the record of the patch.

use super::joined::{Joined, vertex_slots};
use crate::glsl::StageLayout;
use crate::glsl::builtin::BuiltinVariable::*;
use crate::glsl::link::Global;
use crate::glsl::link::route::Route;
use crate::glsl::lower::{self, Host};
use crate::glsl::tree::{Storage, Variable};
use crate::ir::{I32, Vec4, Word};
use crate::render::*;

/// The words of the inputs that are values, and the places of the variables that are in the record; both by global.
type Given = (lower::Values, Vec<Option<PatchVariable>>);

impl Joined {
    fn patch_words(&self, variable: &Variable, route: Option<Route>) -> PatchWords {
        match variable.is_per_vertex_array(self.executable.stage()) {
            true => PatchWords { slots: vertex_slots(variable, route), is_per_vertex: true },
            false => PatchWords {
                slots: (0..variable.ty.words()).map(|word| route?.slot(word)).collect(),
                is_per_vertex: false,
            },
        }
    }

    /// `own` is the value of the one input that only this stage has.
    fn patch_inputs(&self, io: &mut dyn PatchIo, own: &[I32]) -> Given {
        let given = |(Global { variable, is_active, .. }, &route): (&Global, &Option<Route>)| match variable.builtin {
            _ if !is_active || variable.storage != Storage::Input => (None, None),
            Some(InvocationId | TessCoord) => (Some(own.to_vec()), None),
            Some(InputPrimitiveId) => (Some(vec![io.primitive_id()]), None),
            Some(PatchVerticesIn) => (Some(vec![I32::from(io.patch_vertices() as i32)]), None),
            _ => (None, Some(io.input(&self.patch_words(variable, route)))),
        };
        self.executable.globals.iter().zip(&self.routes).map(given).unzip()
    }
}

impl ControlShader for Joined {
    fn output_vertices(&self) -> usize {
        self.executable.layout.vertices.expect("a control stage has a layout") as usize
    }

    fn record(&self, io: &mut dyn ControlIo) {
        let invocation = io.invocation_id();
        let (values, mut variables) = self.patch_inputs(io, &[invocation]);
        for (global, place) in self.executable.globals.iter().zip(&mut variables) {
            if global.is_active && global.variable.storage == Storage::Output {
                *place = Some(io.output(&self.patch_words(&global.variable, Route::of(global))));
            }
        }
        lower::run(&self.executable, Host::Patch(io, &variables), values);
    }
}

impl EvaluationShader for Joined {
    fn tessellation(&self) -> Tessellation {
        let StageLayout { domain, spacing, is_clockwise, point_mode, .. } = self.executable.layout;
        Tessellation {
            domain: domain.expect("an evaluation stage has a layout"),
            spacing: spacing.unwrap_or_default(),
            is_clockwise: is_clockwise.unwrap_or_default(),
            point_mode,
        }
    }

    fn record(&self, io: &mut dyn EvaluationIo) -> Vec<(Varying, Vec4)> {
        let coords = io.coords().map(Word::cast);
        let (values, variables) = self.patch_inputs(io, &coords);
        let outcome = lower::run(&self.executable, Host::Patch(io, &variables), values);
        self.varyings(&outcome.values, io)
    }
}
