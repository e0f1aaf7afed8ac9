mod later_versions;

use crate::glsl::limits::MAX_NESTING;
use crate::glsl::tree::Unit;
use crate::glsl::{Extensions, Stage, Support, compile};

fn vertex(source: &str) -> Result<Unit, String> {
    let support = Support { desktop: 120, es: 100, is_es: false, compatibility: true, extensions: Extensions::all() };
    compile(source.as_bytes(), Stage::Vertex, support, &mut Default::default()).map_err(|error| error.to_string())
}

fn constant(ty: &str, expression: &str) -> Vec<f32> {
    let unit = vertex(&format!("#version 120\nstruct S {{ int a; vec2 b; }};\nconst {ty} x = {expression};")).unwrap();
    unit.variables[0].initial.clone().unwrap().into_iter().map(f32::from_bits).collect()
}

#[test]
fn constant_expressions_have_their_values() {
    assert_eq!(constant("float", "1 + 2 * 3 - 7 / 2 - -1"), [5.0]);
    assert_eq!(constant("vec3", "vec4(1, vec2(2, 3), true).wzy * 2"), [2.0, 6.0, 4.0]);
    assert_eq!(constant("vec2", "mat3x2(1, 2, 3, 4, 5, 6) * vec3(1, 10, 100)"), [531.0, 642.0]);
    assert_eq!(constant("vec3", "vec2(1, 10) * mat3x2(1, 2, 3, 4, 5, 6)"), [21.0, 43.0, 65.0]);
    assert_eq!(constant("mat3", "mat3(mat2(2))"), [2.0, 0.0, 0.0, 0.0, 2.0, 0.0, 0.0, 0.0, 1.0]);
    assert_eq!(constant("float", "S[](S(1, vec2(2)), S(3, vec2(4, 5)))[1].b[1]"), [5.0]);
    assert_eq!(constant("float", "S(1, vec2(0)) == S(1, -vec2(0)) ? max(2, 3) : 1 / 0"), [3.0]);
    assert_eq!(constant("float", "float[](1, 2, 3).length() + int(-2.75)"), [1.0]);
}

#[test]
fn errors_give_their_place_and_cause() {
    let cases = [
        ("void main() {\n  x = 1.0;\n}", "0:2(3): error: `x` is undeclared"),
        ("float a = 1;", "0:1(11): error: expected `float`, but found `int`"),
        ("void main() { int a b; }", "0:1(21): error: syntax error: expected `;`, but found `b`"),
        ("vec2 a = vec2(1) * vec3(1);", "0:1(18): error: `*` does not apply to `vec2` and `vec3`"),
        ("uniform float u; void f() { u++; }", "0:1(29): error: `u` is read-only"),
        ("int a = 5 % 2;", "0:1(11): error: GLSL has the operator `%` only from 1.30"),
        ("float a = sin(true);", "0:1(11): error: no overload matches the call `sin(bool)`"),
        ("float a[2]; float b = a[2];", "0:1(24): error: index 2 is outside `float[2]`"),
        ("float class;", "0:1(7): error: `class` is a reserved word"),
    ];
    for (source, message) in cases {
        assert_eq!(vertex(source).unwrap_err(), message);
    }
}

#[test]
fn only_es_100_lets_a_local_variable_hide_a_parameter() {
    let compiles = |version| vertex(&format!("#version {version}\nvoid f(int x) {{ int x; }}")).is_ok();
    assert_eq!([100, 120].map(compiles), [true, false]);
}

#[test]
fn usage_tells_reads_from_writes() {
    let unit = vertex("float r, w, rw, a[]; void f(out float x); void main() { f(w); rw += r; a[3] = 1.0; }").unwrap();
    let usage: Vec<_> = unit.variables.iter().map(|it| (it.usage.read, it.usage.written, it.usage.elements)).collect();
    assert_eq!(usage, [(true, false, 0), (false, true, 0), (true, true, 0), (false, true, 4)]);
}

#[test]
fn nesting_is_limited_however_it_is_written() {
    let shapes = [
        ("", "(", "x", ")", ";"),
        ("", "- ", "x", "", ";"),
        ("", "", "x", " + x", ";"),
        ("", "x = ", "x", "", ";"),
        ("", "sin(", "x", ")", ";"),
        ("", "true ? x : ", "x", "", ";"),
        ("vec2(x)", "", "", ".yx", ";"),
        ("", "{", "", "}", ""),
        ("", "if (true) x++; else ", ";", "", ""),
    ];
    for (start, open, middle, close, end) in shapes {
        let nested = |depth: usize| {
            let (open, close) = (open.repeat(depth), close.repeat(depth));
            vertex(&format!("void main() {{ float x; {start}{open}{middle}{close}{end} }}")).map(drop)
        };
        assert_eq!(nested(MAX_NESTING - 8), Ok(()));
        assert!(nested(20 * MAX_NESTING).unwrap_err().contains("nested more than"));
    }
}

#[test]
fn sizes_are_limited() {
    let doubling: String = (0..40).map(|n| format!("struct S{} {{ S{n} a, b; }};", n + 1)).collect();
    let chain: String = (0..99).map(|n| format!("struct S{} {{ S{n} a; }};", n + 1)).collect();
    assert!(vertex(&format!("struct S0 {{ int a; }}; {doubling}")).unwrap_err().contains("fields"));
    assert!(vertex(&format!("struct S0 {{ int a; }}; {chain}")).unwrap_err().contains("nest"));
    assert!(vertex("struct V { vec4 a; }; struct B { V v[65535]; }; B unused;").is_ok());
    assert!(vertex("mat4 a[2000000000]; mat4 b = a[0];").unwrap_err().contains("components"));
    assert!(vertex("mat4 a[]; mat4 b = a[2000000000];").unwrap_err().contains("components"));
}
