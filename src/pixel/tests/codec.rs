//! The general path and its stages against the specification.

use super::*;
use crate::pixel::{Luminance as Rule, codec::srgb, general::Conversion};

/// What a field of the sink should hold before rounding.
fn expected(source: Format, pixel: &[u8], to: Field) -> f64 {
    let fallbacks: &[Channel] = match to.channel {
        Red | Luminance | Intensity => &[Red, Luminance, Intensity],
        Green | Blue => &[to.channel, Luminance, Intensity],
        Alpha => &[Alpha, Intensity],
        other => &[other],
    };
    let from = fallbacks.iter().find_map(|&channel| source.field(channel));
    from.map_or(if to.channel == Alpha { 1.0 } else { 0.0 }, |from| value_of(from, pixel))
}

/// The range of a field, and half of its step near `value`.
fn range_and_error(field: Field, value: f64) -> (f64, f64, f64) {
    let max = f64::from(field.max());
    let float_error =
        |mantissa_bits: i32| value.abs().max(2.0_f64.powi(-14)) * 2.0_f64.powi(-mantissa_bits - 1) * 1.001;
    let normalised_error = if field.bits > 16 { 0.500_001 / max } else { 0.51 / max };
    match (field.numeric, field.bits) {
        (Unorm | Srgb, _) => (0.0, 1.0, normalised_error),
        (Snorm, _) => (-1.0, 1.0, normalised_error),
        (Uint, _) => (0.0, max, 0.0),
        (Sint, _) => (-max - 1.0, max, 0.0),
        (Float, 32) => (f64::MIN, f64::MAX, float_error(23)),
        (Float, 16) => (f64::MIN, f64::MAX, float_error(10)),
        (Float, 11) => (0.0, 65024.0, float_error(6)),
        _ => (0.0, 64512.0, float_error(5)),
    }
}

#[test]
fn the_general_path_rounds_to_the_nearest_value_of_the_sink() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..1500 {
        let [from, to] = format_pair(&mut rng);
        if to == Format::RGB9_E5 {
            continue;
        }
        let width = rng.u32(1..150);
        let (source, sink) = (scrambled(image(from, width, 1, 1, 1), &mut rng), image(to, width, 1, 1, 1));
        Conversion { source: from, sink: to, stages: &Stages::default() }.run(&source.rows(0, 0), &sink.rows(0, 0));
        let (source, sink) = (contents::<u8>(&source), contents::<u8>(&sink));
        for (input, output) in source.chunks(from.bytes()).zip(sink.chunks(to.bytes())) {
            for field in to.fields() {
                let (exact, got) = (expected(from, input, field), value_of(field, output));
                let (low, high, error) = range_and_error(field, exact);
                let is_special = field.numeric == Float && (exact.is_nan() || exact.abs() >= 65520.0);
                let wanted = if exact.is_nan() { 0.0 } else { exact.clamp(low, high) };
                assert!(is_special || (got - wanted).abs() <= error, "{from:?} to {field:?}: {exact} gave {got}");
            }
        }
    }
}

#[test]
fn halves_agree_with_the_half_crate() {
    let red_half = Format::array(&[Red], Float, 16);
    let all: Vec<u16> = (0..=u16::MAX).filter(|&bits| !half::f16::from_bits(bits).is_nan()).collect();
    let floats: Vec<u32> = converted(&all, red_half, RED_FLOAT, &Stages::default());
    assert!(all.iter().zip(&floats).all(|(&bits, &float)| half::f16::from_bits(bits).to_f32().to_bits() == float));

    let near_ties = |&bits: &u32| [0, 0xfff, 0x1000, 0x1001].map(|extra| f32::from_bits(bits + extra));
    let inputs: Vec<f32> = floats.iter().flat_map(near_ties).chain([1e9, -1e9, 3e-8, 2.9e-8, 1e-30]).collect();
    let halves: Vec<u16> = converted(&inputs, RED_FLOAT, red_half, &Stages::default());
    for (&input, &bits) in inputs.iter().zip(&halves) {
        let in_range = if input.is_finite() { input.clamp(-65504.0, 65504.0) } else { input };
        let (got, wanted) = (half::f16::from_bits(bits), half::f16::from_f32(in_range));
        assert!(bits == wanted.to_bits() || got.is_nan() && wanted.is_nan(), "{input}");
    }
}

#[test]
fn packed_floats_handle_their_limits() {
    let word = |format: Format, [red, green, blue]: [f32; 3]| {
        bytemuck::cast::<_, [u32; 4]>(format.encode([red, green, blue, 1.0], false))[0]
    };
    assert_eq!(word(Format::R11F_G11F_B10F, [1e9, f32::INFINITY, f32::NEG_INFINITY]), 0x7bf | 0x7c0 << 11);
    assert_eq!(word(Format::R11F_G11F_B10F, [-f32::NAN, -1.0, 1.0]), 0x7e0 | 0x1e0 << 22);
    assert_eq!(word(Format::RGB9_E5, [1.0, 0.5, -1.0]), 256 | 128 << 9 | 16 << 27);
    assert_eq!(word(Format::RGB9_E5, [0.9999, f32::NAN, 0.25]), 256 | 64 << 18 | 16 << 27);
    assert_eq!(word(Format::RGB9_E5, [f32::INFINITY, 0.0, 0.0]), 511 | 31 << 27);
    assert_eq!(word(Format::RGB9_E5, [2.0_f32.powi(-24), 0.0, 0.0]), 1);
}

#[test]
fn srgb_tables_are_correctly_rounded() {
    let linear = |code: f64| match code / 255.0 {
        encoded @ ..=0.04045 => encoded / 12.92,
        encoded => ((encoded + 0.055) / 1.055).powf(2.4),
    };
    for code in 1..=255_u8 {
        assert_eq!(srgb::TO_LINEAR[usize::from(code)], linear(code.into()) as f32);
        assert_eq!(srgb::from_linear(srgb::TO_LINEAR[usize::from(code)]), code);
        let boundary = linear(f64::from(code) - 0.5) as f32;
        assert_eq!([boundary.next_down(), boundary.next_up()].map(srgb::from_linear), [code - 1, code]);
    }
    assert_eq!([f32::NAN, -1.0, 0.0, 2.0].map(srgb::from_linear), [0, 0, 0, 255]);
}

#[test]
fn colours_are_scaled_then_mapped_then_summed() {
    let color = ScaleBias { scale: [2.0, 1.0, 1.0, 1.0], bias: [0.0, 0.5, 0.0, -1.0] };
    let (modes, mut maps) = (TransferModes { color, map_color: true, ..Default::default() }, PixelMaps::default());
    (0..4).for_each(|component| maps.set(Map::Color(component), vec![0.125, 0.25, 0.75]));
    let operations = Some(Operations { modes: &modes, maps: &maps });
    let mut stages = Stages { operations, luminance: Rule::Sum, ..Stages::default() };
    let (pixel, to) = ([200_u8, 0, 0, 255], Format::array(&[Luminance, Alpha], Float, 32));
    assert_eq!(converted::<_, f32>(&pixel, Format::RGBA8, to, &stages), [0.75 + 0.25 + 0.125, 0.125]);
    stages.clamp = true;
    assert_eq!(converted::<_, f32>(&pixel, Format::RGBA8, to, &stages), [1.0, 0.125]);
}

#[test]
fn reading_a_texture_leaves_intensity_in_red() {
    let stages = Stages { luminance: Rule::RedOnly, ..Stages::default() };
    assert_eq!(
        converted::<_, u8>(&[7_u8], Format::array(&[Intensity], Unorm, 8), Format::RGBA8, &stages),
        [7, 0, 0, 255]
    );
}

#[test]
fn indices_are_shifted_offset_mapped_and_masked() {
    let mut modes = TransferModes { index_shift: -1, index_offset: -2, depth_scale: 0.5, ..Default::default() };
    let mut maps = PixelMaps::default();
    maps.set(Map::IndexToColor(1), vec![0.0, 0.2, 0.4, 1.0]);
    maps.set(Map::Stencil, vec![10.0, 300.0]);
    let run = |modes: &TransferModes, pixels: &[u8], from, to| {
        let stages = Stages { operations: Some(Operations { modes, maps: &maps }), ..Stages::default() };
        converted::<_, u8>(pixels, from, to, &stages)
    };
    assert_eq!(run(&modes, &[3, 15], Format::INDEX8, Format::RGBA8), [0, 255, 0, 0, 0, 51, 0, 0]);
    assert_eq!(run(&modes, &[3, 15], Format::INDEX8, Format::INDEX8), [255, 5]);
    assert_eq!(run(&modes, &[3], Format::STENCIL8, Format::array(&[Stencil], Sint, 8)), [127]);
    modes.map_stencil = true;
    assert_eq!(run(&modes, &[15, 0, 0, 0x80], Format::DEPTH24_STENCIL8, Format::DEPTH24_STENCIL8), [44, 0, 0, 0x40]);
}

#[test]
fn one_aspect_of_a_packed_image_can_be_written() {
    let sink = filled(image(Format::DEPTH24_STENCIL8, 1, 1, 1, 1), &[0x1234_5678_u32]);
    transfer(Rows::tight(Span::of(&[0xab_u8]), Format::STENCIL8, 1, 1), sink.rows(0, 0), &Stages::default()).unwrap();
    assert_eq!(contents::<u32>(&sink), [0x1234_56ab]);
    transfer(Rows::tight(Span::of(&[!0_u32]), Format::DEPTH24, 1, 1), sink.rows(0, 0), &Stages::default()).unwrap();
    assert_eq!(contents::<u32>(&sink), [0xffff_ffab]);
}

#[test]
fn single_values_are_encoded() {
    assert_eq!(Format::RGB565.encode([1.0, 0.5, -3.0, 0.0], false)[..2], (31_u16 << 11 | 32 << 5).to_le_bytes());
    assert_eq!(Format::array(&[Red, Alpha], Srgb, 8).encode([0.5; 4], true)[..2], [188, 128]);
    assert_eq!(Format::array(&[Red, Green], Sint, 8).encode_integer([-300_i32 as u32, 5, 0, 0])[..2], [0x80, 5]);
}

#[test]
fn bits_are_read_and_written_in_either_order() {
    for (lsb_first, stored) in [(false, [0b1111_1110, 0b1011_1111]), (true, [0b0111_1111, 0b1111_1101])] {
        let mut bytes = [0xff_u8; 2];
        let bits = Bits { span: Span::of_mut(&mut bytes), first_bit: 6, pitch: 2, width: 4, height: 1, lsb_first };
        bits.write(&[1, 2, 3, 0]);
        assert_eq!(bits.to_bytes(9).unwrap(), [9, 0, 9, 0]);
        assert_eq!(bytes, stored);
    }
}
