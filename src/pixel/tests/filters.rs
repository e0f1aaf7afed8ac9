//! Blits, resolves, mipmaps and accumulation.

use super::*;

const RED8: Format = Format::array(&[Red], Unorm, 8);

fn corners([x0, y0, x1, y1]: [i32; 4]) -> Corners {
    Corners { x0, y0, x1, y1 }
}

#[test]
fn blits_sample_where_the_centre_of_each_pixel_falls() {
    let mut rng = Rng::with_seed(4);
    let texels: Vec<f32> = (0..64).map(|_| rng.f32()).collect();
    let source = filled(image(RED_FLOAT, 8, 8, 1, 1), &texels);
    let texel = |x: f64, y: f64| f64::from(texels[y.clamp(0.0, 7.0) as usize * 8 + x.clamp(0.0, 7.0) as usize]);
    for _ in 0..2000 {
        let from = [(); 4].map(|()| rng.i32(-3..12));
        let to =
            if rng.bool() { [(); 4].map(|()| rng.i32(-3..14)) } else { [from[0], from[3] + 1, from[2], from[1] + 1] };
        let (scissor, linear) = (Rect::new(rng.i32(-2..3), rng.i32(-2..3), 9, 9), rng.bool());
        let sink = filled(image(RED_FLOAT, 10, 10, 1, 1), &[-1.0_f32; 100]);
        let request = Blit { from: corners(from), to: corners(to), scissor, linear };
        blit(source.rows(0, 0), sink.rows(0, 0), &request, &Stages::default()).unwrap();
        let map = |pixel: i32, axis: usize| {
            let (along, size) = (f64::from(pixel - to[axis]) + 0.5, f64::from(to[axis + 2] - to[axis]));
            let place = f64::from(from[axis]) + along * f64::from(from[axis + 2] - from[axis]) / size;
            let covered = (0.0..1.0).contains(&(along / size)) && from[axis] != from[axis + 2];
            (covered && (0.0..8.0).contains(&place)).then_some(place)
        };
        for (index, got) in (0..).zip(contents::<f32>(&sink)) {
            let (x, y) = (index % 10, index / 10);
            let wanted = match map(x, 0).zip(map(y, 1)).filter(|_| !scissor.intersect(Rect::new(x, y, 1, 1)).is_empty())
            {
                None => -1.0,
                Some((u, v)) if linear => {
                    let (a, b) = ((u + 0.5).fract(), (v + 0.5).fract());
                    let row = |v| texel(u - 0.5, v) * (1.0 - a) + texel(u + 0.5, v) * a;
                    row(v - 0.5) * (1.0 - b) + row(v + 0.5) * b
                }
                Some((u, v)) => texel(u, v),
            };
            assert!((f64::from(got) - wanted).abs() < 1e-5, "{request:?} at {x}, {y}");
        }
    }
}

#[test]
fn linear_blits_of_bytes_are_close_to_those_of_floats() {
    let mut rng = Rng::with_seed(8);
    for _ in 0..20 {
        let bytes = scrambled(image(Format::RGBA8, 90, 7, 1, 1), &mut rng);
        let floats = image(Format::RGBA32F, 90, 7, 1, 1);
        transfer(bytes.rows(0, 0), floats.rows(0, 0), &Stages::default()).unwrap();
        let to = corners([rng.i32(-50..250), 0, rng.i32(-50..250), rng.i32(1..20)]);
        let request = Blit { from: corners([0, 7, 90, 0]), to, scissor: Rect::sized(200, 16), linear: true };
        let [got, wanted] = [bytes, floats].map(|source| {
            let sink = image(BGRA8, 200, 16, 1, 1);
            blit(source.rows(0, 0), sink.rows(0, 0), &request, &Stages::default()).unwrap();
            contents::<u8>(&sink)
        });
        assert!(got.iter().zip(&wanted).all(|(got, wanted)| got.abs_diff(*wanted) <= 2), "{request:?}");
    }
}

#[test]
fn mipmaps_of_whole_words_match_those_of_their_bytes() {
    let source = scrambled(image(Format::RGBA8, 300, 4, 1, 1), &mut Rng::with_seed(9));
    let [words, bytes] = [Format::RGBA8, Format::array(&[Red, Green, Blue], Unorm, 8)].map(|format| {
        let (from, to) = (image(format, 300, 4, 1, 1), image(format, 150, 2, 1, 1));
        transfer(source.rows(0, 0), from.rows(0, 0), &Stages::default()).unwrap();
        reduce(&from, &to, 0, true);
        converted::<u8, u8>(&contents(&to), format, Format::array(&[Blue, Green, Red], Unorm, 8), &Stages::default())
    });
    assert_eq!(words, bytes);
}

#[test]
fn blits_survive_extreme_corners() {
    let (source, sink) = (filled(image(RED8, 2, 1, 1, 1), &[1_u8, 2]), image(RED8, 2, 1, 1, 1));
    let (from, to) = (corners([i32::MAX, 0, i32::MIN + 3, 1]), corners([i32::MIN + 3, 0, i32::MAX, 1]));
    let request = Blit { from, to, scissor: sink.bounds(), linear: true };
    blit(source.rows(0, 0), sink.rows(0, 0), &request, &Stages::default()).unwrap();
    assert_eq!(contents::<u8>(&sink), [2, 1]);
}

#[test]
fn resolves_average_colours() {
    let mut rng = Rng::with_seed(5);
    for format in [Format::RGBA8, RED8, Format::RGB565, Format::array(&[Red, Green], Unorm, 16)] {
        let (source, sink) = (scrambled(image(format, 150, 2, 1, 4), &mut rng), image(format, 150, 2, 1, 1));
        resolve(&source, 0, source.bounds(), sink.rows(0, 0), &Stages::default()).unwrap();
        let (samples, got) = (values(format, &contents(&source)), values(format, &contents(&sink)));
        for (index, field) in (0..got.len()).zip(format.fields().collect::<Vec<_>>().into_iter().cycle()) {
            let mean = samples[index..].iter().step_by(got.len()).sum::<f64>() / 4.0;
            assert!((got[index] - mean).abs() <= 0.51 / f64::from(field.max()));
        }
    }
}

#[test]
fn resolves_respect_srgb_and_leave_integers_alone() {
    let stages = Stages { decode_srgb: true, encode_srgb: true, ..Stages::default() };
    for (numeric, wanted) in [(Srgb, 188), (Unorm, 128), (Uint, 255)] {
        let format = Format::array(&[Red], numeric, 8);
        let (source, sink) = (filled(image(format, 1, 1, 1, 4), &[255_u8, 0, 255, 0]), image(format, 1, 1, 1, 1));
        resolve(&source, 0, source.bounds(), sink.rows(0, 0), &stages).unwrap();
        assert_eq!(contents::<u8>(&sink), [wanted]);
    }
}

#[test]
fn mipmaps_weigh_each_pixel_by_its_share_of_the_box() {
    let mut rng = Rng::with_seed(6);
    for _ in 0..300 {
        let from = [pick(&mut rng, &[1, 2, 5, 6, 199, 262]), rng.u32(1..7), rng.u32(1..4)];
        let halves = |size: u32| (size / 2).max(1);
        let to = [halves(from[0]), halves(from[1]), if rng.bool() { from[2] } else { halves(from[2]) }];
        let source = scrambled(image(RED8, from[0], from[1], from[2], 1), &mut rng);
        let sink = image(RED8, to[0], to[1], to[2], 1);
        reduce(&source, &sink, 0, true);
        let place =
            |index: u32, size: [u32; 3]| [index % size[0], index / size[0] % size[1], index / size[0] / size[1]];
        let share = |inner: u32, outer: u32, axis: usize| {
            let (start, end) = (outer * from[axis], (outer + 1) * from[axis]);
            f64::from(end.min((inner + 1) * to[axis]).saturating_sub(start.max(inner * to[axis])))
                / f64::from(from[axis])
        };
        let texels = contents::<u8>(&source);
        for (outer, got) in (0..).map(|index| place(index, to)).zip(contents::<u8>(&sink)) {
            let weight = |inner: [u32; 3]| (0..3).map(|axis| share(inner[axis], outer[axis], axis)).product::<f64>();
            let mean: f64 =
                (0..).zip(&texels).map(|(index, &texel)| weight(place(index, from)) * f64::from(texel)).sum();
            assert!((f64::from(got) - mean).abs() <= 0.501, "{from:?} to {to:?}");
        }
    }
}

#[test]
fn mipmaps_keep_borders_apart_and_respect_the_type() {
    for (numeric, wanted) in [(Unorm, [9, 128, 20, 99]), (Srgb, [9, 188, 22, 99])] {
        let format = Format::array(&[Red], numeric, 8);
        let (source, sink) =
            (filled(image(format, 6, 1, 1, 1), &[9_u8, 0, 255, 10, 30, 99]), image(format, 4, 1, 1, 1));
        reduce(&source, &sink, 1, true);
        assert_eq!(contents::<u8>(&sink), wanted);
    }
}

#[test]
fn accumulation_mixes_masks_and_clamps() {
    let source = filled(image(Format::RGBA8, 1, 1, 1, 1), &[255_u8, 51, 0, 255]);
    let sink = filled(image(Format::RGBA32F, 1, 1, 1, 1), &[0.25_f32, 0.5, -2.0, 7.0]);
    let mut mix =
        Mix { source_weight: 2.5, sink_weight: 0.5, bias: -0.25, mask: [true, true, true, false], clamp: false };
    accumulate(source.rows(0, 0), sink.rows(0, 0), &mix);
    assert_eq!(contents::<f32>(&sink), [2.375, 0.5, -1.25, 7.0]);
    (mix.sink_weight, mix.mask, mix.clamp) = (0.0, [true; 4], true);
    accumulate(source.rows(0, 0), sink.rows(0, 0), &mix);
    assert_eq!(contents::<f32>(&sink), [1.0, 0.25, 0.0, 1.0]);
}
