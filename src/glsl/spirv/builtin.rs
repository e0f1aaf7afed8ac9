//! The built-in variables, and what is known of a stage's inputs and outputs as a whole.

use super::module::Id;
use super::value::Part;
use super::{Translator, unsupported};
use crate::glsl::diagnostics::Result;
use crate::glsl::{Scalar, Stage};
use spirv::BuiltIn;
use std::collections::{HashMap, HashSet};

pub const PER_VERTEX: [(&str, &str); 4] =
    [("vec4", "gl_Position"), ("float", "gl_PointSize"), ("float", "gl_ClipDistance"), ("float", "gl_CullDistance")];

#[derive(Default)]
pub struct Interface {
    /// Whether the entry point says what transform feedback captures.
    pub is_captured: bool,
    /// The members of `gl_PerVertex`, by their part's name: the offset at which each is captured, and its brackets.
    pub per_vertex: HashMap<String, (Option<u32>, String)>,
    /// The qualifiers of the whole `gl_PerVertex` output.
    pub per_vertex_layout: Vec<String>,
    mentioned: HashSet<String>,
    /// Outputs, each with its initialiser.
    pub initialized: Vec<(Id, Id)>,
}

impl Interface {
    pub fn mention(&mut self, part: &Part) {
        if part.builtin.is_some() {
            self.mentioned.insert(format!("{}{}", part.before, part.after));
        }
    }
}

pub fn builtin_name(builtin: BuiltIn, is_geometry_input: bool) -> Result<(&'static str, Scalar)> {
    use {BuiltIn::*, Scalar::*};
    Ok(match builtin {
        Position => ("gl_Position", Float),
        PointSize => ("gl_PointSize", Float),
        ClipDistance => ("gl_ClipDistance", Float),
        CullDistance => ("gl_CullDistance", Float),
        VertexId | VertexIndex => ("gl_VertexID", Int),
        InstanceId => ("gl_InstanceID", Int),
        InstanceIndex => ("(gl_InstanceID+gl_BaseInstance)", Int),
        BaseVertex => ("gl_BaseVertex", Int),
        BaseInstance => ("gl_BaseInstance", Int),
        DrawIndex => ("gl_DrawID", Int),
        PrimitiveId if is_geometry_input => ("gl_PrimitiveIDIn", Int),
        PrimitiveId => ("gl_PrimitiveID", Int),
        InvocationId => ("gl_InvocationID", Int),
        Layer => ("gl_Layer", Int),
        ViewportIndex => ("gl_ViewportIndex", Int),
        TessLevelOuter => ("gl_TessLevelOuter", Float),
        TessLevelInner => ("gl_TessLevelInner", Float),
        TessCoord => ("gl_TessCoord", Float),
        PatchVertices => ("gl_PatchVerticesIn", Int),
        FragCoord => ("gl_FragCoord", Float),
        PointCoord => ("gl_PointCoord", Float),
        FrontFacing => ("gl_FrontFacing", Bool),
        SampleId => ("gl_SampleID", Int),
        SamplePosition => ("gl_SamplePosition", Float),
        SampleMask => ("gl_SampleMask", Int),
        FragDepth => ("gl_FragDepth", Float),
        FragStencilRefEXT => ("gl_FragStencilRefARB", Int),
        HelperInvocation => ("gl_HelperInvocation", Bool),
        NumWorkgroups => ("gl_NumWorkGroups", Uint),
        WorkgroupSize => ("gl_WorkGroupSize", Uint),
        WorkgroupId => ("gl_WorkGroupID", Uint),
        LocalInvocationId => ("gl_LocalInvocationID", Uint),
        GlobalInvocationId => ("gl_GlobalInvocationID", Uint),
        LocalInvocationIndex => ("gl_LocalInvocationIndex", Uint),
        _ => return Err(unsupported(builtin)),
    })
}

impl Translator<'_> {
    /// Gives the distances their lengths, and says which members are captured.
    pub(super) fn redeclare_builtins(&self) -> String {
        let Interface { per_vertex, per_vertex_layout, mentioned, .. } = &self.interface;
        let member = |block: &str, (ty, name): (&str, &str)| {
            let key = format!("{block}{name}");
            // Compilers list distances that the shader has no use for.
            let used = per_vertex.get(&key).filter(|(offset, _)| offset.is_some() || mentioned.contains(&key));
            let layout = used.and_then(|it| it.0).map(|offset| format!("layout(xfb_offset={offset})"));
            let brackets = used.map_or(if name.ends_with("Distance") { "[]" } else { "" }, |it| &it.1);
            format!("{}{ty} {name}{brackets};", layout.unwrap_or_default())
        };
        let block = |storage, instance: &str| {
            let (prefix, brackets) =
                if instance.is_empty() { (String::new(), "") } else { (format!("{instance}."), "[]") };
            format!(
                "{storage} gl_PerVertex{{{}}}{instance}{brackets};\n",
                PER_VERTEX.map(|it| member(&prefix, it)).concat()
            )
        };
        let layout = if per_vertex_layout.is_empty() {
            String::new()
        } else {
            format!("layout({})", per_vertex_layout.join(","))
        };
        match self.stage {
            Stage::Vertex => layout + &block("out", ""),
            Stage::TessControl => block("in", "gl_in") + &block("out", "gl_out"),
            Stage::TessEvaluation | Stage::Geometry => block("in", "gl_in") + &layout + &block("out", ""),
            Stage::Fragment => {
                let distances = PER_VERTEX[2..].iter().filter(|it| mentioned.contains(it.1));
                distances.map(|&it| format!("in {}\n", member("", it))).collect()
            }
            Stage::Compute => String::new(),
        }
    }
}
