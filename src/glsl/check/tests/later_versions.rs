//! GLSL 4 and ES 3.1 and 3.2.

use crate::glsl::tree::{Kind, Qualifiers, Statement, Unit};
use crate::glsl::{Extensions, Stage, Stage::*, Support, compile};

fn shader(stage: Stage, version: &str, source: &str) -> Result<Unit, String> {
    let support = Support { desktop: 460, es: 320, is_es: false, compatibility: true, extensions: Extensions::all() };
    compile(format!("#version {version}\n{source}").as_bytes(), stage, support, &mut Default::default())
        .map_err(|error| error.to_string())
}

fn double(expression: &str) -> f64 {
    let unit = shader(Vertex, "460", &format!("const double x = {expression};")).unwrap();
    let words = unit.variables.last().unwrap().initial.as_ref().unwrap();
    f64::from_bits(u64::from(words[1]) << 32 | u64::from(words[0]))
}

#[test]
fn doubles_fold_in_64_bits() {
    assert_eq!(double("1.0lf / 3"), 1.0 / 3.0);
    assert_eq!(double("0.1"), f64::from(0.1f32));
    assert_eq!(double("-(dmat2(1e-12lf, 2, 3, 4) * dvec2(1, 1)).yx.y"), -(1e-12 + 3.0));
    assert_eq!(double("4294967295u"), 4294967295.0);
    assert_eq!(double("dvec2(0) == -dvec2(0) ? int(16777217.9lf) : 0"), 16777217.0);
}

#[test]
fn initialisers_give_arrays_their_lengths() {
    let unit =
        shader(Vertex, "430", "const int a[][] = {{1, 2, 3}, int[](4, 5, 6),}; const int b = a[1].length();").unwrap();
    assert_eq!(unit.variables[0].ty.to_string(), "int[2][3]");
    assert_eq!(unit.variables[0].initial, Some(vec![1, 2, 3, 4, 5, 6]));
    assert_eq!(unit.variables[1].initial, Some(vec![3]));
}

#[test]
fn the_overload_with_the_better_conversions_is_chosen() {
    for (argument, chosen) in [("1", 1), ("1u", 1), ("1.0", 1), ("1.0lf", 0)] {
        let unit = shader(Vertex, "400", &format!("int f(double); int f(float); int x = f({argument});")).unwrap();
        let Statement::Declare(_, Some(value)) = &unit.initializers[0] else { panic!("x has an initialiser") };
        assert!(matches!(value.kind, Kind::Call(id, _) if id.0 == chosen), "{argument}");
    }
}

#[test]
fn places_follow_from_earlier_ones() {
    let source = "layout(location = 1 + 1, xfb_buffer = 1, xfb_offset = 8) out B {
            float a; dvec3 b; layout(location = 9) mat2 c; int d; };
        layout(binding = 1, offset = 8) uniform atomic_uint e[2], f;
        layout(binding = 1, offset = 40) uniform atomic_uint;
        layout(binding = 1) uniform atomic_uint g;";
    let unit = shader(Vertex, "440", source).unwrap();
    let place = |it: Qualifiers| (it.location.unwrap(), it.xfb_buffer, it.xfb_offset.unwrap());
    let members = unit.variables[0].block.as_ref().unwrap().members.iter().map(|it| place(it.qualifiers));
    assert_eq!(members.collect::<Vec<_>>(), [(2, 1, 8), (3, 1, 16), (9, 1, 40), (11, 1, 56)]);
    assert_eq!([1, 2, 3].map(|index| unit.variables[index].qualifiers.offset), [Some(8), Some(16), Some(40)]);
}

/// Each source compiles with the first word in place of `@`, and fails with the second.
#[rustfmt::skip]
const RULES: &[(Stage, &str, &str, [&str; 2], &str)] = &[
    (Vertex, "330", "#extension GL_ARB_gpu_shader_fp64 : @\ndouble d;", ["enable", "disable"], "reserved"),
    (Vertex, "410", "@ float f;", ["flat out", "out flat"], "out of order"),
    (Vertex, "400", "void f(double, float); void f(float, double); void g() { f(@, 1.0); }",
        ["1.0lf", "1.0"], "several"),
    (Vertex, "420", "vec3 v = {1, 2, @};", ["3", "3, 4"], "takes 3 items"),
    (Vertex, "440", "layout(location = 0, component = @) out dvec2 v;", ["0", "2"], "cannot start"),
    (Vertex, "440", "layout(std140) uniform B { vec3 a; layout(offset = @) float b; };", ["12", "8"], "overlaps"),
    (Vertex, "440", "layout(std430) buffer B { layout(offset = @) vec2 a[2]; };", ["8", "4"], "alignment"),
    (Vertex, "440", "layout(xfb_offset = @) out double d;", ["8", "4"], "multiple of 8"),
    (Vertex, "430", "@ buffer B { int a[]; }; void f(int i) { a[i] = a.length(); }",
        ["writeonly", "readonly"], "read-only"),
    (Vertex, "430", "buffer B { int a; }; int b; void f() { atomicAdd(@, 1); }", ["a", "b"], "buffer variable"),
    (Vertex, "420", "layout(@) uniform iimage2D i;", ["r32i", "r32f"], "does not suit"),
    (Vertex, "420", "layout(r8) coherent uniform image2D i; void f(@ image2D); void g() { f(i); }",
        ["coherent", ""], "lacks"),
    (Vertex, "400", "subroutine int T(int); subroutine(T) int f(@ a) { return 1; }", ["int", "uint"], "signature"),
    (Vertex, "400", "subroutine int T(int); subroutine uniform T u[2]; int x = u[1](@);", ["1", "1.0"], "do not suit"),
    (TessControl, "400", "out int o[]; void f() { o[@] = 1; }", ["gl_InvocationID", "0"], "only at the index"),
    (TessControl, "400", "out int o[3]; layout(vertices = @) out;", ["3", "4"], "contradicts"),
    (TessControl, "320 es", "void main() { @ barrier(); }", ["", "if (true)"], "control flow"),
    (TessEvaluation, "400", "layout(quads) in; layout(@) in;", ["quads, cw", "isolines"], "contradicts"),
    (Geometry, "150", "layout(points, max_vertices = @) out;", ["1024", "1025"], "from 0 to 1024"),
    (Geometry, "400", "void f() { EmitStreamVertex(@); }", ["3", "3.0"], "constant `int`"),
    (Fragment, "400", "in float a; float b; void f() { interpolateAtCentroid(@); }", ["a", "b"], "only an input"),
    (Fragment, "400", "@ in double d;", ["flat", ""], "must be `flat`"),
    (Fragment, "420", "layout(depth_less) out float gl_FragDepth; layout(@) out float gl_FragDepth;",
        ["depth_less", "depth_any"], "contradicts"),
    (Compute, "310 es", "layout(rgba8) @ uniform highp image2D i;", ["readonly", ""], "`readonly` or"),
    (Compute, "310 es", "layout(local_size_x = 64, local_size_y = @) in; int a[gl_WorkGroupSize.y];",
        ["16", "17"], "more than"),
];

#[test]
fn rules_refuse_just_what_breaks_them() {
    for (stage, version, source, [good, bad], message) in RULES {
        let error = |word| shader(*stage, version, &source.replace('@', word)).err();
        assert_eq!(error(good), None, "{source}");
        assert!(error(bad).is_some_and(|error| error.contains(message)), "{source}: {:?}", error(bad));
    }
}
