//! What a stage declares about itself as a whole, on which its units must agree.

use super::{Executable, require};
use crate::glsl::builtin::BuiltinVariable;
use crate::glsl::diagnostics::{Result, general_error};
use crate::glsl::tree::FragCoordLayout;
use crate::glsl::{GeometryLayout, LinkOptions, Stage, Unit};
use std::sync::Arc;

/// `None` where the stage has nothing to do with something; `Some(None)` where it uses it without redeclaring it.
type Redeclared<T> = Option<Option<T>>;

#[derive(Debug)]
pub struct MergedLayout {
    pub geometry: Option<GeometryLayout>,
    pub frag_coord: Option<FragCoordLayout>,
    per_vertex_in: Redeclared<Vec<String>>,
    per_vertex_out: Redeclared<Vec<String>>,
}

/// The value of those units that give one.
fn agreed<T: PartialEq>(units: &[Arc<Unit>], what: &str, get: impl Fn(&Unit) -> Option<T>) -> Result<Option<T>> {
    let mut given = units.iter().filter_map(|unit| get(unit));
    let first = given.next();
    require(given.all(|other| Some(other) == first), || format!("the shaders of a stage disagree on {what}"))?;
    Ok(first)
}

fn required<T: PartialEq>(units: &[Arc<Unit>], what: &str, get: impl Fn(&Unit) -> Option<T>) -> Result<T> {
    agreed(units, what, get)?.ok_or_else(|| general_error(format!("no geometry shader declares {what}")))
}

fn redeclared<T: Clone>(unit: &Unit, declared: &Option<T>, test: impl Fn(BuiltinVariable) -> bool) -> Redeclared<T> {
    let mut used = unit.variables.iter().filter(|variable| variable.usage.read || variable.usage.written);
    (declared.is_some() || used.any(|variable| variable.builtin.is_some_and(&test))).then(|| declared.clone())
}

fn geometry(units: &[Arc<Unit>]) -> Result<GeometryLayout> {
    let input = required(units, "the input primitive", |unit| unit.layout.input)?;
    let output = required(units, "the output primitive", |unit| unit.layout.output)?;
    let max_vertices = required(units, "`max_vertices`", |unit| unit.layout.max_vertices)?;
    Ok(GeometryLayout { input, output, max_vertices })
}

pub fn merge(units: &[Arc<Unit>]) -> Result<MergedLayout> {
    use BuiltinVariable::{FragCoord, InputVertices};
    let frag_coord = |unit: &Unit| redeclared(unit, &unit.layout.frag_coord, |it| it == FragCoord);
    let inputs = |unit: &Unit| redeclared(unit, &unit.per_vertex.inputs, |it| it == InputVertices);
    let outputs = |unit: &Unit| redeclared(unit, &unit.per_vertex.outputs, BuiltinVariable::is_per_vertex);
    Ok(MergedLayout {
        geometry: (units[0].language.stage == Stage::Geometry).then(|| geometry(units)).transpose()?,
        frag_coord: agreed(units, "`gl_FragCoord`", frag_coord)?.flatten(),
        per_vertex_in: agreed(units, "`gl_in`", inputs)?,
        per_vertex_out: agreed(units, "`gl_PerVertex`", outputs)?,
    })
}

pub fn check_between(producer: &Executable, consumer: &Executable, options: &LinkOptions) -> Result {
    let (Some(outputs), Some(inputs)) = (&producer.layout.per_vertex_out, &consumer.layout.per_vertex_in) else {
        return Ok(());
    };
    require(outputs == inputs, || "the stages declare `gl_PerVertex` differently".into())?;
    require(inputs.is_some() || !options.separable, || "a separable program must redeclare `gl_PerVertex`".into())
}
