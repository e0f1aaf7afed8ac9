use super::*;
use crate::glsl::Extensions;

const SUPPORT: Support =
    Support { desktop: 120, es: 100, is_es: false, compatibility: true, extensions: Extensions::all() };

/// The tokens with spaces between them, or the error.
fn run(source: impl AsRef<[u8]>) -> String {
    let show = |token: &Token| match &token.kind {
        TokenKind::Identifier(name) => name.to_string(),
        TokenKind::Int(value) | TokenKind::Uint(value) => value.to_string(),
        TokenKind::Float(value) => format!("{value:?}"),
        TokenKind::Double(value) => format!("{value:?}lf"),
        TokenKind::Punct(text) => text.to_string(),
    };
    match preprocess(source.as_ref(), Stage::Vertex, SUPPORT, &mut Default::default()) {
        Ok(output) => output.tokens.iter().map(show).collect::<Vec<_>>().join(" "),
        Err(error) => error.to_string(),
    }
}

#[test]
fn source_as_people_save_it() {
    assert_eq!(run(b"\xef\xbb\xbf// \xff\r\n#version 120\r\na/*\xfe\n*/b\rc\\\r\nd\n__LINE__"), "a b cd 7");
    assert!(run(b"a\xa0b").contains("no-break space in Latin-1"));
    assert!(run(b"\xff\xfea\0").contains("UTF-16"));
    assert_eq!(run("0x1E+1 017 1. .5e1 2e-1 a.b<<=c"), "30 + 1 15 1.0 5.0 0.2 a . b <<= c");
}

#[test]
fn macros_expand_as_in_c() {
    assert_eq!(run("#define a a b\n#define b a\na"), "a a");
    assert_eq!(run("#define f(x) x*g\n#define g(x) f(x)\nf(2)(9)"), "2 * 9 * g");
    assert_eq!(run("#define f(x, y) y x\nf f(f((1, 2), ),\n#if 0\n3\n#endif\n4)"), "f 4 ( 1 , 2 )");
    assert_eq!(run("#define j(a, b, c) - a ## b ## c\n#define x 1\nj(x, , 2) j(, , x) j(, , )"), "- x2 - 1 -");
    assert_eq!(run("#define o (x)\n#define n() 1\no n()\n#undef o\no"), "( x ) 1 o");
}

#[test]
fn conditionals_choose_one_branch() {
    assert_eq!(run("#if 0\n#if $\n#else\n#bad\n#endif\n#elif 1 + 2 * 3 == 7\na\n#elif 1/0\n#else\nb\n#endif"), "a");
    assert_eq!(run("#define D defined(E)\n#define E 0\n#if D && !defined F && (1 || 1/0)\na\n#endif"), "a");
    assert_eq!(run("#version 100\n#if defined X && X\n#else\nGL_ES\n#endif"), "1");
    assert_eq!(run("#define f(x) x __LINE__\nf(__LINE__\n)"), "2 3");
    assert_eq!(run("#line 9 4\n__LINE__ __FILE__"), "10 4");
    assert_eq!(run("#version 100\n#line 9\n__LINE__"), "9");
}

#[test]
fn extensions_are_those_of_the_context_and_the_dialect() {
    assert_eq!(run("GL_ARB_gpu_shader5 GL_OES_texture_3D"), "1 GL_OES_texture_3D");
    assert_eq!(run("#version 100\nGL_ARB_gpu_shader5 GL_OES_texture_3D 1.0f"), "GL_ARB_gpu_shader5 1 1.0");
    let source = b"#extension GL_ARB_gpu_shader5 : require";
    assert!(preprocess(source, Stage::Vertex, SUPPORT, &mut Default::default()).is_ok());
    assert!(
        preprocess(
            source,
            Stage::Vertex,
            Support { extensions: Extensions::empty(), ..SUPPORT },
            &mut Default::default()
        )
        .is_err()
    );
}

#[test]
fn pragmas_that_are_not_known_are_ignored() {
    assert_eq!(run("{\n#pragma debug(1.23)\n#pragma \u{a4}\n}"), "{ }");
    assert!(run("{\n#pragma debug(on)\n}").contains("outside functions"));
}

#[test]
fn errors_name_their_place_and_cause() {
    for (source, message) in [
        ("\n  a $", "0:2(5): error: unexpected character $"),
        ("a\u{a0}b", "0:1(2): error: unexpected character U+00A0 (no-break space)"),
        ("a\u{200b}", "U+200B (zero-width space)"),
        ("\u{3c0}", "U+03C0 (\u{3c0})"),
        ("1.0lf", "doubles need"),
        ("#error no, thanks", "0:1(2): error: #error no, thanks"),
        ("#version 130", "GLSL 1.30 is not supported; this context has 1.10, 1.20, ES 1.00"),
        ("a\n#version 110", "must come first"),
        ("#version 100\n#if X\n#endif", "X is not defined"),
        ("#define a 1\n#define a 2", "already defined"),
        ("#define GL_a", "reserved"),
        ("#define f(x) x\nf(1, 2)", "takes 1 arguments, not 2"),
        ("#extension GL_none : require", "not supported"),
        ("#if 1\n#else\n#else", "after #else"),
        ("#if 1", "no #endif"),
        ("/* a", "does not end"),
        ("09", "not a valid number"),
        ("1u", "need GLSL 1.30"),
    ] {
        assert!(run(source).contains(message), "{source:?} gives {:?}", run(source));
    }
}

#[test]
fn limits_stop_runaway_input() {
    let doubling: String = (0..40).map(|level| format!("#define m{level} m{0} m{0}\n", level + 1)).collect();
    assert!(run(doubling + "m0").contains("macros expand to more than"));
    assert!(run(format!("#define f(x) x\n{}{}", "f(".repeat(99), ")".repeat(99))).contains("nested more than"));
    assert!(run(format!("#if {}", "-(".repeat(100_000))).contains("nested more than"));
    assert!(run("a".repeat(40_000)).contains("longer than"));
}
