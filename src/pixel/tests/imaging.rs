//! The imaging stages on images large enough for strips, bands and shortcuts, against one pixel at a time.

use super::*;

fn random_table(rng: &mut Rng, width: u32, height: u32, components: [bool; 4]) -> Table {
    let entries = (0..width * height).map(|_| [(); 4].map(|()| rng.f32() - 0.3)).collect();
    Table { entries, width, height, components }
}

fn run(source: &Image, imaging: &Imaging) -> Vec<[f32; 4]> {
    let [width, height] = imaging.output_size([source.extent().width, source.extent().height]);
    let sink = image(Format::RGBA32F, width, height, 1, 1);
    transfer(source.rows(0, 0), sink.rows(0, 0), &Stages { imaging: Some(imaging), ..Stages::default() }).unwrap();
    contents(&sink)
}

#[test]
fn convolution_follows_the_formula_with_every_border() {
    let mut rng = Rng::with_seed(10);
    for round in 0..120 {
        let [width, height] = if round < 6 { [290, 240] } else { [pick(&mut rng, &[1, 5, 128, 270]), rng.u32(1..9)] };
        let [across, up] = [if round % 7 == 6 { MAX_KERNEL_SIZE } else { rng.u32(1..5) }, rng.u32(1..6)];
        let components = [true, true, rng.bool(), rng.bool()];
        let [whole, row, column] =
            [[across, up], [across, 1], [1, up]].map(|[x, y]| random_table(&mut rng, x, y, components));
        let kernel = if round % 2 == 0 { Kernel::Whole(&whole) } else { Kernel::Separable(&row, &column) };
        let border = [Border::Reduce, Border::Replicate, Border::Constant([0.1, -2.0, 0.3, 0.4])][round % 3];
        let source = scrambled(image(Format::RGBA8, width, height, 1, 1), &mut rng);
        let convolution = Some(Convolution { kernel, border, post: ScaleBias::IDENTITY });
        let got = run(&source, &Imaging { convolution, ..Imaging::default() });

        let ([width, height, across, up], bytes) =
            ([width, height, across, up].map(|size| size as i32), contents::<[u8; 4]>(&source));
        let (lost, shift) =
            if border == Border::Reduce { ([across - 1, up - 1], [0, 0]) } else { ([0, 0], [across / 2, up / 2]) };
        assert_eq!(got.len() as i32, (width - lost[0]).max(0) * (height - lost[1]).max(0));
        for (index, color) in (0..).zip(got) {
            let (x, y) = (index % (width - lost[0]) - shift[0], index / (width - lost[0]) - shift[1]);
            for plane in 0..4 {
                let input = |x: i32, y: i32| match border {
                    Border::Constant(color) if !(0..width).contains(&x) || !(0..height).contains(&y) => color[plane],
                    _ => {
                        f32::from(bytes[(y.clamp(0, height - 1) * width + x.clamp(0, width - 1)) as usize][plane])
                            / 255.0
                    }
                };
                let weight = |n: i32, m: i32| match kernel {
                    Kernel::Whole(_) => whole.entries[(m * across + n) as usize][plane],
                    Kernel::Separable(..) => row.entries[n as usize][plane] * column.entries[m as usize][plane],
                };
                let term = |tap: i32| input(x + tap % across, y + tap / across) * weight(tap % across, tap / across);
                let wanted = if components[plane] {
                    (0..across * up).map(term).sum()
                } else {
                    input(x + across / 2, y + up / 2)
                };
                assert!((color[plane] - wanted).abs() < 1e-4, "round {round}, pixel {index}");
            }
        }
    }
}

#[test]
fn the_shortcuts_for_bytes_match_the_path_for_floats() {
    let mut rng = Rng::with_seed(11);
    for layout in LAYOUTS {
        let bytes = scrambled(image(Format::array(layout, Unorm, 8), 301, 15, 1, 1), &mut rng);
        let floats = image(Format::array(layout, Float, 32), 301, 15, 1, 1);
        transfer(bytes.rows(0, 0), floats.rows(0, 0), &Stages::default()).unwrap();
        let components = [(); 4].map(|()| rng.u8(..4) > 0);
        let table = random_table(&mut rng, 64, 1, components);
        let matrix = glam::Mat4::from_cols_array(&[(); 16].map(|()| rng.f32() - 0.5));
        let post_matrix = ScaleBias { scale: [2.0, -1.0, 3.0, 1.0], bias: [0.1, 0.5, 0.0, 0.3] };
        let imaging = Imaging { table: Some(&table), matrix, post_matrix, ..Imaging::default() };
        assert!(run(&bytes, &imaging) == run(&floats, &imaging), "{layout:?}");
        let [got, wanted] = [bytes, floats].map(|source| {
            let (sink, stages) = (image(BGRA8, 301, 15, 1, 1), Stages { imaging: Some(&imaging), ..Stages::default() });
            transfer(source.rows(0, 0), sink.rows(0, 0), &stages).unwrap();
            contents::<u8>(&sink)
        });
        assert!(got == wanted, "{layout:?} to bytes");
    }
}
