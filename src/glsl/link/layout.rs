//! What a stage declares about itself as a whole, on which its units must agree.

use super::{Executable, require};
use crate::glsl::builtin::BuiltinVariable;
use crate::glsl::diagnostics::Result;
use crate::glsl::tree::{Storage, Variable};
use crate::glsl::{LinkOptions, Stage, StageLayout, Unit};
use crate::render::MAX_FEEDBACK_BUFFERS;
use std::sync::Arc;

/// `None` where the stage has nothing to do with something; `Some(None)` where it uses it without redeclaring it.
type Redeclared<T> = Option<Option<T>>;

/// The members of `gl_PerVertex`.
#[derive(Debug)]
pub struct PerVertexUse {
    inputs: Redeclared<Vec<String>>,
    outputs: Redeclared<Vec<String>>,
}

/// The value of those units that give one.
fn agreed<T: PartialEq>(units: &[Arc<Unit>], what: &str, get: impl Fn(&Unit) -> Option<T>) -> Result<Option<T>> {
    let mut given = units.iter().filter_map(|unit| get(unit));
    let first = given.next();
    require(given.all(|other| Some(other) == first), || format!("the shaders of a stage disagree on {what}"))?;
    Ok(first)
}

fn redeclared<T: Clone>(unit: &Unit, declared: &Option<T>, test: impl Fn(&Variable) -> bool) -> Redeclared<T> {
    let mut used = unit.variables.iter().filter(|variable| variable.usage.read || variable.usage.written);
    (declared.is_some() || used.any(test)).then(|| declared.clone())
}

fn is(builtin: BuiltinVariable) -> impl Fn(&Variable) -> bool {
    move |variable| variable.builtin == Some(builtin)
}

/// The first thing that the stage must declare and does not.
fn missing(layout: &StageLayout, stage: Stage) -> Option<&'static str> {
    Some(match stage {
        Stage::TessControl if layout.vertices.is_none() => "tessellation control shader declares `vertices`",
        Stage::TessEvaluation if layout.domain.is_none() => "tessellation evaluation shader declares the primitive",
        Stage::Geometry if layout.input.is_none() => "geometry shader declares the input primitive",
        Stage::Geometry if layout.output.is_none() => "geometry shader declares the output primitive",
        Stage::Geometry if layout.max_vertices.is_none() => "geometry shader declares `max_vertices`",
        Stage::Compute if layout.local_size.is_none() => "compute shader declares the size of a work group",
        _ => return None,
    })
}

fn merge_layouts(units: &[Arc<Unit>]) -> Result<StageLayout> {
    let any = |test: fn(&StageLayout) -> bool| units.iter().any(|unit| test(&unit.layout));
    let frag_coord = |unit: &Unit| redeclared(unit, &unit.layout.frag_coord, is(BuiltinVariable::FragCoord));
    let writes_depth = |it: &Variable| is(BuiltinVariable::FragDepth)(it) && it.usage.written;
    let depth = |unit: &Unit| redeclared(unit, &unit.layout.depth, writes_depth);
    let mut xfb_strides = [None; MAX_FEEDBACK_BUFFERS];
    for (buffer, stride) in xfb_strides.iter_mut().enumerate() {
        *stride = agreed(units, "`xfb_stride`", |unit| unit.layout.xfb_strides[buffer])?;
    }
    Ok(StageLayout {
        input: agreed(units, "the input primitive", |unit| unit.layout.input)?,
        output: agreed(units, "the output primitive", |unit| unit.layout.output)?,
        max_vertices: agreed(units, "`max_vertices`", |unit| unit.layout.max_vertices)?,
        invocations: agreed(units, "`invocations`", |unit| unit.layout.invocations)?,
        vertices: agreed(units, "`vertices`", |unit| unit.layout.vertices)?,
        domain: agreed(units, "the primitive", |unit| unit.layout.domain)?,
        spacing: agreed(units, "the spacing", |unit| unit.layout.spacing)?,
        is_clockwise: agreed(units, "the order of vertices", |unit| unit.layout.is_clockwise)?,
        point_mode: any(|layout| layout.point_mode),
        local_size: agreed(units, "the size of a work group", |unit| unit.layout.local_size)?,
        frag_coord: agreed(units, "`gl_FragCoord`", frag_coord)?.flatten(),
        depth: agreed(units, "`gl_FragDepth`", depth)?.flatten(),
        early_fragment_tests: any(|layout| layout.early_fragment_tests),
        blend_support: units.iter().fold(0, |all, unit| all | unit.layout.blend_support),
        has_xfb: any(|layout| layout.has_xfb),
        is_all_invariant: any(|layout| layout.is_all_invariant),
        xfb_strides,
    })
}

pub fn merge(units: &[Arc<Unit>]) -> Result<(StageLayout, PerVertexUse)> {
    let layout = merge_layouts(units)?;
    let missing = missing(&layout, units[0].language.stage);
    require(missing.is_none(), || format!("no {}", missing.unwrap_or_default()))?;
    let is_output = |it: &Variable| {
        it.storage == Storage::Output && it.builtin.is_some_and(|it| it.is_per_vertex() || it.is_vertex_array())
    };
    let inputs = |unit: &Unit| redeclared(unit, &unit.per_vertex.inputs, is(BuiltinVariable::InputVertices));
    let outputs = |unit: &Unit| redeclared(unit, &unit.per_vertex.outputs, is_output);
    let (inputs, outputs) = (agreed(units, "`gl_in`", inputs)?, agreed(units, "`gl_PerVertex`", outputs)?);
    Ok((layout, PerVertexUse { inputs, outputs }))
}

pub fn check_between(producer: &Executable, consumer: &Executable, options: &LinkOptions) -> Result {
    let (Some(outputs), Some(inputs)) = (&producer.per_vertex.outputs, &consumer.per_vertex.inputs) else {
        return Ok(());
    };
    let is_es = consumer.language().is_es;
    let (Some(outputs), Some(inputs)) = (outputs, inputs) else {
        require(is_es || outputs == inputs, || "the stages declare `gl_PerVertex` differently".into())?;
        return require(is_es || !options.separable, || "a separable program must redeclare `gl_PerVertex`".into());
    };
    let counts = |name: &&String| !is_es || *name != "gl_PointSize";
    let agree = outputs.iter().filter(counts).eq(inputs.iter().filter(counts));
    require(agree, || "the stages declare `gl_PerVertex` differently".into())
}
