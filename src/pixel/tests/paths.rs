//! The planner and the kernels against the general path.

use super::*;
use crate::pixel::kernel::{Instructions, Planar};
use crate::pixel::plan::{Method, Plan};
use crate::pixel::{Luminance as Rule, general::Conversion};
use std::collections::HashMap;

fn random_stages<'a>(rng: &mut Rng, [from, to]: [Format; 2], operations: Operations<'a>) -> Stages<'a> {
    let mut swap = |format: Format| {
        let swap = pick(rng, &[Swap::Shorts, Swap::Words]);
        if rng.u8(..8) == 0 && format.bytes().is_multiple_of(swap as usize) { swap } else { Swap::None }
    };
    Stages {
        swap_source: swap(from),
        swap_sink: swap(to),
        decode_srgb: rng.bool(),
        encode_srgb: rng.bool(),
        operations: (rng.u8(..3) == 0).then_some(operations),
        luminance: pick(rng, &[Rule::Red, Rule::Sum, Rule::RedOnly]),
        clamp: rng.bool(),
        imaging: None,
    }
}

/// Equal values, since padding, the sign of zero and the payload of a NaN are free.
fn assert_same(got: &Image, wanted: &Image, swap: Swap, context: &dyn std::fmt::Debug) {
    let [got, wanted] = [got, wanted].map(|image| {
        let mut bytes = contents::<u8>(image);
        bytes.chunks_mut(swap as usize).for_each(<[u8]>::reverse);
        values(image.format(), &bytes)
    });
    let differs = |(got, wanted): &(f64, f64)| got != wanted && !(got.is_nan() && wanted.is_nan());
    assert_eq!(got.into_iter().zip(wanted).find(differs), None, "{context:?}");
}

#[test]
fn every_method_matches_the_general_path_and_stays_inside_its_rectangle() {
    let (mut rng, mut uses) = (Rng::with_seed(2), HashMap::new());
    for _ in 0..6000 {
        let [from, mut to] = format_pair(&mut rng);
        if rng.u8(..10) == 0 {
            to = from;
        }
        let color =
            ScaleBias { scale: [(); 4].map(|()| rng.f32() * 3.0 - 1.0), bias: [(); 4].map(|()| rng.f32() - 0.5) };
        let modes = TransferModes { color, map_color: rng.u8(..10) == 0, ..Default::default() };
        let maps = PixelMaps::default();
        let stages = random_stages(&mut rng, [from, to], Operations { modes: &modes, maps: &maps });
        let conversion = Conversion { source: from, sink: to, stages: &stages };
        let plan = Plan::new(conversion);
        *uses.entry(std::mem::discriminant(&plan.method)).or_insert(0) += 1;

        let (margin, width) = (rng.u32(..2), rng.u32(1..160));
        let rect = Rect::new(margin as i32, 1, width as i32, 2);
        let source = scrambled(image(from, width + margin, 3, 1, 1), &mut rng);
        let source = if rng.bool() { source.rows(0, 0).crop(rect).flipped() } else { source.rows(0, 0).crop(rect) };
        let result = |run: &dyn Fn(&Rows)| {
            let sink = scrambled(image(to, width + 2 * margin, 4, 1, 1), &mut rng.clone());
            run(&sink.rows(0, 0).crop(rect));
            sink
        };
        let wanted = result(&|sink| conversion.run(&source, sink));
        assert_same(&result(&|sink| plan.run(&source, sink)), &wanted, stages.swap_sink, &(from, to));
        for kernel in Instructions::available().filter_map(|set| Planar::new(&conversion, set)) {
            let got = result(&|sink| kernel.run(&conversion, &source, sink));
            assert_same(&got, &wanted, stages.swap_sink, &(from, to));
        }
        if let Method::Shuffle(shuffle) = &plan.method {
            assert_same(&result(&|sink| shuffle.run_portable(&source, sink)), &wanted, stages.swap_sink, &(from, to));
        }
    }
    let methods = if crate::sys::cpu::has_avx2() { 5 } else { 4 };
    assert_eq!(uses.values().filter(|&&count| count >= 100).count(), methods, "{uses:?}");
}

#[test]
fn the_shortcuts_of_the_kernels_hold_for_every_byte() {
    let source = filled(image(Format::RGBA8, 256, 1, 1, 1), &(0..=255_u8).map(|byte| [byte; 4]).collect::<Vec<_>>());
    let narrow = (1..8).map(|bits| Format::packed(&[(Red, Unorm, 7), (Green, Unorm, bits)]).padded_to(2));
    let top_bit = Format::packed(&[(Blue, Unorm, 5), (Green, Unorm, 5), (Red, Unorm, 5), (Alpha, Unorm, 1)]);
    for to in narrow.chain([top_bit, Format::RGBA32F, Format::array(&[Red, Alpha], Float, 16)]) {
        let (got, wanted) = (image(to, 256, 1, 1, 1), image(to, 256, 1, 1, 1));
        let conversion = Conversion { source: Format::RGBA8, sink: to, stages: &Stages::default() };
        conversion.run(&source.rows(0, 0), &wanted.rows(0, 0));
        Plan::new(conversion).run(&source.rows(0, 0), &got.rows(0, 0));
        assert_same(&got, &wanted, Swap::None, &to);
    }
}

/// Converts one row of `words` with each instruction set.
fn assert_planar_matches(words: &[u32], from: Format, to: Format) {
    let stages = Stages { decode_srgb: true, encode_srgb: true, ..Stages::default() };
    let (conversion, width) = (Conversion { source: from, sink: to, stages: &stages }, 4 * words.len() / from.bytes());
    let source = Rows::tight(Span::of(words), from, width as u32, 1);
    let [got, wanted] = [(); 2].map(|()| scrambled(image(to, source.width, 1, 1, 1), &mut Rng::with_seed(1)));
    conversion.run(&source, &wanted.rows(0, 0));
    for set in Instructions::available() {
        Planar::new(&conversion, set).unwrap().run(&conversion, &source, &got.rows(0, 0));
        if contents::<u8>(&got) != contents::<u8>(&wanted) {
            assert_same(&got, &wanted, Swap::None, &(from, to, set));
        }
    }
}

#[test]
fn planar_decoding_holds_for_every_value_of_a_field() {
    let narrow = (1..=16).map(|bits| (Unorm, bits));
    let others = [(Snorm, 2), (Snorm, 8), (Snorm, 10), (Snorm, 16), (Srgb, 8), (Float, 10), (Float, 11), (Float, 16)];
    for (numeric, bits) in narrow.chain(others) {
        let words: Vec<u32> = (0..1 << bits).collect();
        assert_planar_matches(&words, Format::array(&[Red], numeric, bits).padded_to(4), RED_FLOAT);
    }
    let depths: Vec<u32> = (0..1 << 24).map(|depth| depth << 8).collect();
    assert_planar_matches(&depths, Format::DEPTH24, Format::DEPTH32F);
}

#[test]
fn planar_encoding_holds_at_ties_and_at_the_ends_of_each_range() {
    // Floats with short mantissas, which are the ties of the small formats, and their neighbours.
    let exponents = (100..146).chain([0, 254, 255, 256, 256 + 126, 256 + 127, 256 + 143, 511]);
    let ties = exponents.flat_map(|exponent| (0..1 << 11).map(move |mantissa| exponent << 23 | mantissa << 12));
    let words: Vec<u32> = ties.flat_map(|tie: u32| [tie.wrapping_sub(1), tie, tie + 1]).collect();
    let arrays = [(Unorm, 8), (Unorm, 16), (Snorm, 8), (Snorm, 16), (Srgb, 8), (Float, 16)]
        .map(|(numeric, bits)| Format::array(&[Red], numeric, bits));
    for to in arrays.into_iter().chain([Format::R11F_G11F_B10F, Format::RGB9_E5]) {
        assert_planar_matches(&words, Format::array(&[Luminance], Float, 32), to);
    }
    assert_planar_matches(&words, Format::RGB32F, Format::RGB9_E5);
    for (from, to) in DEPTHS.into_iter().flat_map(|from| DEPTHS.map(|to| (from, to))) {
        assert_planar_matches(&words[150_000..170_000], from, to);
    }
}

#[test]
fn large_and_overlapping_transfers_read_the_source_first() {
    let mut rng = Rng::with_seed(3);
    for to in [Format::RGBA8, BGRA8] {
        for [from_rect, to_rect] in [[(0, 0), (3, 2)], [(3, 2), (0, 0)], [(1, 1), (2, 1)]]
            .map(|corners| corners.map(|(x, y)| Rect::new(x, y, 500, 300)))
        {
            let shared = scrambled(image(Format::RGBA8, 503, 302, 1, 1), &mut rng);
            let [before, wanted] =
                [(); 2].map(|()| filled(image(Format::RGBA8, 503, 302, 1, 1), &contents::<u8>(&shared)));
            let [sink, wanted_sink] =
                [&shared, &wanted].map(|image| Rows { format: to, ..image.rows(0, 0).crop(to_rect) });
            let conversion = Conversion { source: Format::RGBA8, sink: to, stages: &Stages::default() };
            conversion.run(&before.rows(0, 0).crop(from_rect), &wanted_sink);
            transfer(shared.rows(0, 0).crop(from_rect), sink, &Stages::default()).unwrap();
            assert!(contents::<u8>(&shared) == contents::<u8>(&wanted));
        }
    }
}
