//! The planner and the kernels against the general path.

use super::*;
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

        let (margin, width) = (rng.u32(..2), rng.u32(1..80));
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
        if let Method::Shuffle(shuffle) = &plan.method {
            assert_same(&result(&|sink| shuffle.run_portable(&source, sink)), &wanted, stages.swap_sink, &(from, to));
        }
    }
    let methods = if crate::sys::cpu::has_avx2() { 4 } else { 3 };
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
