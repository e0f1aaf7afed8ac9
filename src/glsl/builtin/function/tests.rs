//! The functions' values, through constant folding, which records the same IR as a shader does.

use super::*;
use crate::glsl::{Extensions, Scalar, Stage};

fn language(version: u16) -> Language {
    Language { stage: Stage::Fragment, version, is_es: false, compatibility: true, extensions: Extensions::all() }
}

fn call(name: &str, arguments: &[(Type, &[f32])]) -> Vec<f32> {
    let fits =
        |overload: &Overload| overload.parameters.iter().map(|(_, ty)| ty).eq(arguments.iter().map(|(ty, _)| ty));
    let overload = overloads(name, language(150)).into_iter().find(fits).unwrap();
    let arguments: Vec<_> = arguments.iter().map(|(ty, values)| (ty, bytemuck::cast_slice(values))).collect();
    overload.function.fold(&arguments).unwrap().into_iter().map(f32::from_bits).collect()
}

fn scalar(name: &str, values: &[f32]) -> f32 {
    call(name, &Vec::from_iter(values.chunks(1).map(|value| (Type::FLOAT, value))))[0]
}

#[test]
fn no_two_overloads_have_the_same_parameters() {
    for name in table::ROWS.iter().map(|row| row.name).chain([
        "texture3DProj",
        "texture1DProj",
        "shadow2DProjGradARB",
        "texture",
        "textureProjGradOffset",
        "texelFetch",
        "textureSize",
    ]) {
        let stages =
            [Stage::Fragment, Stage::Compute].map(|stage| overloads(name, Language { stage, ..language(460) }));
        assert!(stages.iter().any(|all| !all.is_empty()), "{name}");
        for all in stages {
            let is_alone = |one: &Overload| all.iter().filter(|other| other.parameters == one.parameters).count() == 1;
            assert!(all.iter().all(is_alone), "{name}");
        }
    }
    let plain = |version| Language { extensions: Extensions::empty(), ..language(version) };
    assert_eq!([110, 120, 400].map(|version| overloads("matrixCompMult", plain(version)).len()), [3, 9, 18]);
}

#[test]
fn transcendental_functions_are_close_to_those_in_double_precision() {
    type Case = (&'static str, fn(f64) -> f64, [f32; 2]);
    let cases: [Case; 14] = [
        ("sin", f64::sin, [-1000.0, 1000.0]),
        ("cos", f64::cos, [-1000.0, 1000.0]),
        ("tan", f64::tan, [-1.3, 1.3]),
        ("asin", f64::asin, [-1.0, 1.0]),
        ("acos", f64::acos, [-1.0, 1.0]),
        ("atan", f64::atan, [-20.0, 20.0]),
        ("exp", f64::exp, [-8.0, 8.0]),
        ("log", f64::ln, [0.001, 1000.0]),
        ("sinh", f64::sinh, [-8.0, 8.0]),
        ("cosh", f64::cosh, [-8.0, 8.0]),
        ("tanh", f64::tanh, [-100.0, 100.0]),
        ("asinh", f64::asinh, [-50.0, 50.0]),
        ("acosh", f64::acosh, [1.0, 50.0]),
        ("atanh", f64::atanh, [-0.99, 0.99]),
    ];
    for (name, exact, [low, high]) in cases {
        for x in (0..=500).map(|step| (low + (high - low) * step as f32 / 500.0).min(high)) {
            let (got, wanted) = (f64::from(scalar(name, &[x])), exact(x.into()));
            assert!((got - wanted).abs() <= 1e-6 * wanted.abs().max(1.0), "{name}({x}) gave {got}, not {wanted}");
        }
    }
    assert_eq!([scalar("sin", &[0.0]), scalar("cos", &[0.0]), scalar("pow", &[-3.0, 5.0])], [0.0, 1.0, -243.0]);
}

#[test]
fn the_arc_tangent_knows_the_quadrant() {
    for angle in (-31..=31).map(|step| step as f32 / 10.0) {
        assert!((scalar("atan", &[7.0 * angle.sin(), 7.0 * angle.cos()]) - angle).abs() < 1e-6);
    }
}

#[test]
fn matrix_functions_agree_with_glam() {
    let mut rng = fastrand::Rng::with_seed(1);
    let matrix = glam::Mat4::from_cols_array(&[(); 16].map(|()| rng.f32() - 0.5)) + glam::Mat4::IDENTITY;
    let argument = [(Type::matrix(4, 4), &matrix.to_cols_array()[..])];
    assert!(glam::Mat4::from_cols_slice(&call("inverse", &argument)).abs_diff_eq(matrix.inverse(), 1e-4));
    assert!((call("determinant", &argument)[0] - matrix.determinant()).abs() < 1e-5);
    assert_eq!(
        call("transpose", &[(Type::matrix(2, 3), &[1.0, 2.0, 3.0, 4.0, 5.0, 6.0])]),
        [1.0, 4.0, 2.0, 5.0, 3.0, 6.0]
    );
    let [column, row] = [2, 3].map(|len| Type::vector(Scalar::Float, len));
    assert_eq!(
        call("outerProduct", &[(column, &[1.0, 2.0]), (row, &[1.0, 10.0, 100.0])]),
        [1.0, 2.0, 10.0, 20.0, 100.0, 200.0]
    );
}

#[test]
fn noise_has_the_properties_that_the_specification_lists() {
    let mut rng = fastrand::Rng::with_seed(2);
    let at = |point: &[f32]| {
        ir::record(|| noise::noise(&Vec::from_iter(point.iter().map(|&x| x.into())), 1)[0].constant()).1.unwrap()
    };
    for dimensions in 1..=4 {
        let samples = Vec::from_iter((0..400).map(|_| {
            let point = Vec::from_iter((0..dimensions).map(|_| rng.f32() * 200.0 - 100.0));
            let (here, near) = (at(&point), at(&Vec::from_iter(point.iter().map(|x| x + 0.001))));
            assert!(here.abs() < 1.0 && (here - near).abs() < 0.03);
            here
        }));
        assert!((samples.iter().sum::<f32>() / 400.0).abs() < 0.1);
        assert!(samples.iter().any(|&value| value > 0.6) && samples.iter().any(|&value| value < -0.6));
    }
}
