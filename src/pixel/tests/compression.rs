//! Decoders against blocks worked out from the specifications, and encoders against decoders.

use super::*;
use Compression::*;

fn decoded(compression: Compression, bytes: &[u8], width: u32, height: u32) -> Vec<[u8; 4]> {
    let sink = image(Format::RGBA8, width, height, 1, 1);
    Blocks { compression, span: Span::of(bytes), pitch: compression.row_bytes(width) }.decompress(sink.rows(0, 0));
    contents(&sink)
}

fn round_trip(compression: Compression, texels: &[[u8; 4]], width: u32) -> Vec<[u8; 4]> {
    let (height, pitch) = (texels.len() as u32 / width, compression.row_bytes(width));
    let mut bytes = vec![0; pitch * compression.rows(height)];
    let source = Rows::tight(Span::of(texels), Format::RGBA8, width, height);
    Blocks { compression, span: Span::of_mut(&mut bytes), pitch }.compress(source);
    decoded(compression, &bytes, width, height)
}

#[test]
fn colour_blocks_have_four_colours_or_three_and_black() {
    let (descending, ascending) = ([0, 0xf8, 0x1f, 0, 0xe4, 0, 0, 0], [0x1f, 0, 0, 0xf8, 0xe4, 0, 0, 0]);
    let (red, blue) = ([255, 0, 0, 255], [0, 0, 255, 255]);
    assert_eq!(decoded(Dxt1, &descending, 4, 1), [red, blue, [170, 0, 85, 255], [85, 0, 170, 255]]);
    assert_eq!(decoded(Dxt1, &ascending, 4, 1), [blue, red, [128, 0, 128, 255], [0, 0, 0, 255]]);
    assert_eq!(decoded(Dxt1Alpha, &ascending, 4, 1)[3], [0; 4]);
    let dxt3 = [[0x10, 0xf8, 0, 0, 0, 0, 0, 0], ascending].concat();
    assert_eq!(decoded(Dxt3, &dxt3, 4, 1), [[0, 0, 255, 0], [255, 0, 0, 17], [85, 0, 170, 136], [170, 0, 85, 255]]);
}

#[test]
fn alpha_ramps_have_eight_values_or_six_and_the_extremes() {
    let alphas = |first, second| {
        let block = [[first, second, 0x88, 0xc6, 0xfa, 0, 0, 0], [0; 8]].concat();
        decoded(Dxt5, &block, 4, 2).iter().map(|texel| texel[3]).collect::<Vec<_>>()
    };
    assert_eq!(alphas(80, 10), [80, 10, 70, 60, 50, 40, 30, 20]);
    assert_eq!(alphas(10, 60), [10, 60, 20, 30, 40, 50, 0, 255]);
}

#[test]
fn two_colours_that_a_block_can_hold_survive_exactly() {
    let mut rng = Rng::with_seed(7);
    for compression in [Dxt1, Dxt1Alpha, Dxt3, Dxt5].repeat(100) {
        let mut colors = [(); 2].map(|()| decoded(Dxt1, &u64::from(rng.u16(..)).to_le_bytes(), 1, 1)[0]).to_vec();
        match compression {
            Dxt1 => {}
            Dxt1Alpha => colors.push([0; 4]),
            _ => colors[0][3] = rng.u8(..16) * 17,
        }
        let width = rng.u32(1..80);
        let texels: Vec<_> = (0..width * rng.u32(1..10)).map(|_| pick(&mut rng, &colors)).collect();
        assert_eq!(round_trip(compression, &texels, width), texels, "{compression:?}");
    }
}

#[test]
fn smooth_images_stay_close() {
    let wave = |phase: f32| (127.5 + 127.0 * phase.sin()) as u8;
    let texel = |x: f32, y: f32| [wave(x / 30.0), wave((x + y) / 40.0), wave(y / 25.0), wave((x - y) / 20.0)];
    let texels: Vec<_> = (0..150 * 150).map(|index| texel((index % 150) as f32, (index / 150) as f32)).collect();
    let back = round_trip(Dxt5, &texels, 150);
    let errors = back.as_flattened().iter().zip(texels.as_flattened()).map(|(a, b)| f64::from(a.abs_diff(*b)));
    let mean_square = errors.clone().map(|error| error * error).sum::<f64>() / errors.len() as f64;
    assert!(mean_square.sqrt() < 3.0 && errors.fold(0.0, f64::max) < 16.0, "{mean_square}");
}

#[test]
fn signed_ramps_reach_minus_one_and_no_further() {
    let (sink, block) =
        (image(Format::array(&[Red], Snorm, 8), 4, 2, 1, 1), [0x80_u8, 0xfe, 0x88, 0xc6, 0xfa, 0, 0, 0]);
    Blocks { compression: Rgtc1Signed, span: Span::of(&block), pitch: 8 }.decompress(sink.rows(0, 0));
    assert_eq!(contents::<i8>(&sink), [-127, -2, -102, -77, -52, -27, -127, 127]);
}

#[test]
fn etc_halves_and_eac_modifiers_follow_the_columns() {
    // Bases 0x11 and 0x88, tables 0 and 1, side by side. The second texel of the first column takes the large step.
    let texels = decoded(Etc2, &[0x18, 0x18, 0x18, 0b0000_0100, 0, 0, 0, 0b10], 4, 2);
    assert_eq!(texels.iter().map(|texel| texel[0]).collect::<Vec<_>>(), [19, 19, 141, 141, 25, 19, 141, 141]);
    // Base 103, multiplier 2 and table 13; the same texel takes modifier -10, and the others -1.
    let block = [[103, 0x2d, 0b0000_1100, 0, 0, 0, 0, 0], [0; 8]].concat();
    assert_eq!(decoded(Etc2Alpha, &block, 2, 2).iter().map(|texel| texel[3]).collect::<Vec<_>>(), [101, 101, 83, 101]);
}

#[test]
fn every_other_encoder_keeps_a_gentle_slope() {
    let slope = |index: i32| {
        let level = 30 + 2 * (index % 32) + 3 * (index / 32);
        [level, level + 20, level + 10, 255].map(|value| value as u8)
    };
    let texels: Vec<_> = (0..32 * 32).map(slope).collect();
    let one = [Rgtc1, Rgtc1Signed, EacR, EacRSigned].map(|compression| (compression, 1));
    let two = [Rgtc2, Rgtc2Signed, EacRg, EacRgSigned].map(|compression| (compression, 2));
    for (compression, len) in
        one.into_iter().chain(two).chain([Etc2, Etc2Punchthrough, Etc2Alpha, Bptc].map(|it| (it, 4)))
    {
        for (got, wanted) in round_trip(compression, &texels, 32).iter().zip(&texels) {
            assert!((0..len).all(|at| got[at].abs_diff(wanted[at]) <= 10), "{compression:?}: {got:?} for {wanted:?}");
        }
    }
    assert_eq!(round_trip(Etc2Punchthrough, &[[9, 9, 9, 0], [255; 4]], 2), [[0; 4], [255; 4]]);
}

#[test]
fn float_blocks_keep_flat_colours_exactly_and_slopes_closely() {
    let mut rng = Rng::with_seed(11);
    for (compression, lowest) in [(BptcFloat, 0.0), (BptcSignedFloat, -50.0)].repeat(100) {
        let base = [(); 3].map(|()| half::f16::from_f32(lowest + 100.0 * rng.f32()).to_f32());
        let slope = pick(&mut rng, &[0.0, 0.001, 0.01, 0.05]);
        let texels: [[f32; 3]; 16] = std::array::from_fn(|at| base.map(|value| value * (1.0 + slope * at as f32)));
        let (mut bytes, mut back) = ([0_u8; 16], [[0.0_f32; 3]; 16]);
        let blocks = Blocks { compression, span: Span::of_mut(&mut bytes), pitch: 16 };
        blocks.compress(Rows::tight(Span::of(&texels), Format::RGB32F, 4, 4));
        blocks.decompress(Rows::tight(Span::of_mut(&mut back), Format::RGB32F, 4, 4));
        for (got, wanted) in back.as_flattened().iter().zip(texels.as_flattened()) {
            let allowed = if slope == 0.0 { 0.0 } else { 0.02 + 2.0 * slope };
            assert!((got - wanted).abs() <= allowed * wanted.abs(), "{compression:?}: {got} for {wanted}");
        }
    }
}

#[test]
fn astc_blocks_are_solid_weighted_or_illegal() {
    let texels = |bits: u128| decoded(Astc { width: 4, height: 4, is_srgb: false }, &bits.to_le_bytes(), 4, 4);
    assert_eq!(texels(0x4000_3000_2000_1000_ffff_ffff_ffff_fdfc), [[0x10, 0x20, 0x30, 0x40]; 16]);
    assert_eq!(texels(0), [[255, 0, 255, 255]; 16]);
    // A grid of 4x4 two-bit weights, the first four of which count up, between the luminances 0 and 255.
    let ramp = texels(0x42 | 255 << 25 | 0b1110_0100_u128.reverse_bits());
    assert_eq!(ramp[..5], [0, 84, 171, 255, 0].map(|level| [level, level, level, 255]));
}

#[test]
fn any_bytes_decode_and_a_cropped_image_agrees() {
    let mut rng = Rng::with_seed(12);
    let astc = [(4, 4), (5, 4), (8, 6), (12, 12)].map(|(width, height)| Astc { width, height, is_srgb: width == 5 });
    for compression in [Bptc, BptcFloat, BptcSignedFloat].into_iter().chain(astc) {
        let [width, height] = compression.block_size();
        let bytes: Vec<u8> = std::iter::repeat_with(|| rng.u8(..)).take(16 * 4000).collect();
        let (whole, cropped) = (decoded(compression, &bytes, width, 4000 * height), decoded(compression, &bytes, 3, 7));
        assert!((0..21).all(|at| cropped[at] == whole[at / 3 * width as usize + at % 3]), "{compression:?}");
    }
}
