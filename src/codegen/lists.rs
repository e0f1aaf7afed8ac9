//! Says how a display list keeps each command; see `gl::Keeping`.

use super::exports::matches_any;
use super::registry::{Command, Param};

/// Executed at once. So is every command that returns something, or takes a string or a pointer of unknown length.
const NEVER_COMPILED: &[&str] = &[
    "gl{Get,Is,Gen,Delete,Create,Invalidate,Debug,EGLImage}*",
    "gl{NewList,EndList,Finish,PopDebugGroup,ReleaseShaderCompiler,ShaderBinary}",
    "gl{Flush,PixelStore,ClientActiveTexture,InterleavedArrays,LockArrays,UnlockArrays}*",
    "gl{Enable,Disable}{ClientState,VertexAttribArray,VertexArray}*",
    "gl{Push,Pop,}ClientAttrib*",
    "glNamedStringARB",
    "glPrimitiveRestartIndex*",
    "glTransformFeedback{Buffer,Varyings}*",
    "gl{Bind,Named,}{Buffer,Framebuffer,Renderbuffer}*",
    "gl{Copy,Clear}{,Named}Buffer{,Sub}Data",
    "glBlit{,Named}Framebuffer",
    "gl{BindVertex,VertexArray,VertexBinding,VertexAttribBinding}*",
    "glVertexAttrib{,I,L}Format",
    "gl{Tex,Texture}{Buffer,Storage}*",
    "glTexImage{2,3}DMultisample",
    "glClearTex{,Sub}Image",
    "gl{TextureView,BindTextures,BindSamplers,BindImageTextures}",
    "gl{MemoryBarrier,MaxShaderCompilerThreads}*",
    "gl{Attach,Detach,Compile}{Shader,Object}*",
    "gl{Link,Validate}Program*",
    "gl{BindProgramPipeline,ProgramBinary}",
];

/// An error while a list is being compiled.
const REFUSED: &[&str] = &["gl{,Multi}Draw{Arrays,Elements}{Instanced,Indirect}*", "glDispatchComputeIndirect"];

/// Besides the commands that set an attribute, these make nothing but primitives and vertices.
const MAKE_VERTICES: &[&str] = &["gl{Rect,DrawArrays,DrawElements,DrawRangeElements,MultiDraw}*"];

/// Legal between `glBegin` and `glEnd`, but what they do depends on the state when the list is called.
const DEPEND_ON_STATE: &[&str] = &["gl{Material,Eval,CallList}*"];

/// `None` for a command that is never compiled.
pub fn keeping(command: &Command, is_per_vertex: bool) -> Option<String> {
    let name = command.family();
    if !command.returns.is_void() || name.contains("Pointer") || matches_any(NEVER_COMPILED, name) {
        return None;
    }
    if matches_any(REFUSED, name) {
        return Some("Keeping::Refused".into());
    }
    if (is_per_vertex && !matches_any(DEPEND_ON_STATE, name)) || matches_any(MAKE_VERTICES, name) {
        return Some("Keeping::Vertices".into());
    }
    let pointers = command.params.iter().enumerate().filter(|(_, param)| !param.ctype.pointers.is_empty());
    let pointee = |(index, param): (usize, &Param)| {
        let count = count(command, param).filter(|_| param.ctype.pointers == [true])?;
        let element = if param.ctype.base == "void" { "u8" } else { &param.ctype.base };
        Some(format!("Pointee {{ argument: {index}, element_size: size_of::<{element}>(), count: Count::{count} }}"))
    };
    let pointees: Vec<String> = pointers.map(pointee).collect::<Option<_>>()?;
    let has_proxy = matches_any(&["gl{,Compressed}{Tex,Texture,MultiTex}Image*", "gl{Histogram,ColorTable}"], name);
    let target = command.params.iter().position(|param| param.name == "target").filter(|_| has_proxy);
    Some(format!("Keeping::Call {{ pointees: &[{}], target: {target:?} }}", pointees.join(", ")))
}

fn count(command: &Command, pointer: &Param) -> Option<String> {
    let index = |name: &str| command.params.iter().position(|param| param.name == name);
    let name = command.family();
    let len = pointer.len.as_deref().unwrap_or_default();
    Some(if name == "glCallLists" {
        "ListOffsets".into()
    } else if matches_any(&["gl{Viewport,Scissor,DepthRange}Array*"], name) {
        format!("Viewports {{ each: {} }}", if name.contains("Depth") { 2 } else { 4 })
    } else if name == "glPolygonStipple" {
        "Stipple".into()
    } else if matches_any(&["glMap{1,2}{f,d}"], name) {
        format!("ControlPoints {{ dimensions: {} }}", &name[5..6])
    } else if matches_any(&["gl{Viewport,Scissor,DepthRange}Arrayv"], name) {
        format!("Items {{ count: 1, each: {} }}", if name.contains("Depth") { 2 } else { 4 })
    } else if let Some(len) = index("imageSize") {
        let (format, sides) = (index("internalformat").or(index("format"))?, ["width", "height", "depth"].map(index));
        format!("Blocks {{ len: {len}, format: {format}, sides: {sides:?} }}")
    } else if let Some(count) = index("mapsize") {
        format!("Unpacked {{ count: {count} }}")
    } else if index("type_").and(index("format")).is_some() || name == "glBitmap" {
        let (width, height) = match pointer.name.as_str() {
            "row" => (index("width"), None),
            "column" => (index("height"), None),
            _ => (index("width").or(index("count")), index("height")),
        };
        let (format, depth, is_texture) =
            (index("format"), index("depth"), index("target").or(index("level")).is_some());
        format!(
            "Image {{ format: {format:?}, width: {}, height: {height:?}, depth: {depth:?}, is_texture: {is_texture} }}",
            width?
        )
    } else if let Some(parameter) = index("pname").or(index("buffer")) {
        format!("Parameter {{ name: {parameter} }}")
    } else if let Ok(count) = len.parse::<usize>() {
        format!("Fixed({count})")
    } else {
        let (count, each) = len.split_once('*').unwrap_or((len, "1"));
        format!("Items {{ count: {}, each: {each} }}", index(count)?)
    })
}
