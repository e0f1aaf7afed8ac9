//! What an entry point says about its whole stage.

use super::module::{Id, Instruction};
use super::{Translator, list, unsupported};
use crate::glsl::Stage;
use crate::glsl::diagnostics::Result;
use spirv::{BuiltIn, Decoration, ExecutionMode, Op};

impl Translator<'_> {
    /// The declarations that say it in GLSL.
    pub(super) fn execution_modes(&mut self, main: Id, instructions: &[Instruction]) -> Result<String> {
        use ExecutionMode::*;
        let (mut inputs, mut outputs, mut frag_coord) = (Vec::<String>::new(), Vec::<String>::new(), Vec::new());
        let mut local_size = None;
        for &it in instructions {
            let is_size =
                |&id: &Id| self.decorations.get((id, None), Decoration::BuiltIn) == Some(BuiltIn::WorkgroupSize as u32);
            if matches!(it.op, Op::ConstantComposite | Op::SpecConstantComposite) && is_size(&it.word(1)?) {
                // This overrides the execution mode, which comes earlier.
                local_size = Some([self.number(it.word(2)?)?, self.number(it.word(3)?)?, self.number(it.word(4)?)?]);
            }
            if !matches!(it.op, Op::ExecutionMode | Op::ExecutionModeId) || it.word(0)? != main {
                continue;
            }
            match (it.named(1, ExecutionMode::from_u32)?, self.stage) {
                (LocalSize, _) => local_size = Some([it.word(2)?, it.word(3)?, it.word(4)?]),
                (LocalSizeId, _) => {
                    local_size =
                        Some([self.number(it.word(2)?)?, self.number(it.word(3)?)?, self.number(it.word(4)?)?]);
                }
                (Xfb, _) => self.interface.is_captured = true,
                (OutputVertices, Stage::TessControl) => outputs.push(format!("vertices={}", it.word(2)?)),
                (OutputVertices, Stage::Geometry) => outputs.push(format!("max_vertices={}", it.word(2)?)),
                // Either tessellation stage may repeat what the other says.
                (_, Stage::TessControl) | (OutputVertices, _) => {}
                (Invocations, _) => inputs.push(format!("invocations={}", it.word(2)?)),
                (OutputPoints, _) => outputs.push("points".into()),
                (OutputLineStrip, _) => outputs.push("line_strip".into()),
                (OutputTriangleStrip, _) => outputs.push("triangle_strip".into()),
                (OriginUpperLeft, _) => frag_coord.push("origin_upper_left".to_owned()),
                (PixelCenterInteger, _) => frag_coord.push("pixel_center_integer".into()),
                (OriginLowerLeft | DepthReplacing | DepthGreater | DepthLess | DepthUnchanged, _) => {}
                (StencilRefReplacingEXT, _) => {}
                (mode, _) => inputs.push(input_qualifier(mode)?.into()),
            }
        }
        if let (Some([x, y, z]), Stage::Compute) = (local_size, self.stage) {
            inputs.push(format!("local_size_x={x},local_size_y={y},local_size_z={z}"));
        }
        let mut text = String::new();
        for (qualifiers, what) in [(inputs, "in"), (outputs, "out"), (frag_coord, "in vec4 gl_FragCoord")] {
            if !qualifiers.is_empty() {
                text += &format!("layout({}){what};\n", list(qualifiers.into_iter().map(|it| self.paid(it)))?);
            }
        }
        Ok(text)
    }
}

fn input_qualifier(mode: ExecutionMode) -> Result<&'static str> {
    use ExecutionMode::*;
    Ok(match mode {
        SpacingEqual => "equal_spacing",
        SpacingFractionalEven => "fractional_even_spacing",
        SpacingFractionalOdd => "fractional_odd_spacing",
        VertexOrderCw => "cw",
        VertexOrderCcw => "ccw",
        PointMode => "point_mode",
        EarlyFragmentTests => "early_fragment_tests",
        InputPoints => "points",
        InputLines => "lines",
        InputLinesAdjacency => "lines_adjacency",
        Triangles => "triangles",
        InputTrianglesAdjacency => "triangles_adjacency",
        Quads => "quads",
        Isolines => "isolines",
        _ => return Err(unsupported(mode)),
    })
}
