//! The linked stages as the renderer sees them: their inputs and outputs, around the lowered code.

mod compute;
mod fragment;
mod geometry;
mod joined;
mod tessellation;
mod vertex;

pub use compute::compute_shader;

use super::matching;
use super::route::Route;
use super::{Executable, Global};
use crate::glsl::tree::Storage;
use crate::glsl::{Program, Stage, StageShaders};
use crate::render::Shader;
use joined::Joined;
use std::sync::Arc;

/// The shaders that each program, by [`Stage`], supplies for its stage.
pub fn connect(programs: [Option<&Program>; Stage::ALL.len()]) -> StageShaders {
    let mut producer: Option<&Executable> = None;
    let [vertex, control, evaluation, geometry, fragment, _] = Stage::ALL.map(|stage| {
        let program = programs[stage as usize]?;
        let executable = program.stages[stage as usize].as_ref()?;
        let foreign_producer = producer.filter(|producer| !program.has_stage(producer.stage()));
        let route = |Global { variable, .. }: &Global| match variable.builtin {
            _ if variable.storage != Storage::Input => None,
            Some(builtin) => Some(Route::Builtin(builtin)),
            None => matching::route(producer?, stage, variable)
                .or_else(|| matching::route_by_rank(foreign_producer?, executable, variable)),
        };
        let routes = executable.globals.iter().map(route).collect();
        Some(Arc::new(Joined {
            executable: executable.clone(),
            routes,
            is_first: producer.replace(executable).is_none(),
        }))
    });
    StageShaders {
        vertex: vertex.map(|code| Shader::new(code as _)),
        control: control.map(|code| Shader::new(code as _)),
        evaluation: evaluation.map(|code| Shader::new(code as _)),
        geometry: geometry.map(|code| Shader::new(code as _)),
        fragment: fragment.map(|code| Shader::new(code as _)),
    }
}
