//! `FERROGL_DUMP`: each swapped frame as a PNG file.

use crate::pixel::{Channel::*, Format, Image, Numeric, Rows, Stages, resolve};
use crate::sys::memory::{Span, try_vec};
use crate::sys::{diagnostics, settings};
use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind};
use std::path::Path;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

/// Does nothing unless the variable is set. The first failure is reported, and ends the dump.
pub fn dump_frame(image: &Image) {
    static FAILED: AtomicBool = AtomicBool::new(false);
    if let Some(directory) = &settings::get().dump
        && !image.bounds().is_empty()
        && !FAILED.load(Relaxed)
        && let Err(error) = write_png(directory, image)
    {
        FAILED.store(true, Relaxed);
        diagnostics::print(format_args!("FERROGL_DUMP: {}: {error}", directory.display()));
    }
}

/// Takes the next free number, so that no frame of another run or process is overwritten.
fn create_next(directory: &Path) -> io::Result<File> {
    static FRAME: AtomicU64 = AtomicU64::new(0);
    fs::create_dir_all(directory)?;
    loop {
        match File::create_new(directory.join(format!("frame-{:06}.png", FRAME.fetch_add(1, Relaxed)))) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => {}
            result => return result,
        }
    }
}

fn write_png(directory: &Path, image: &Image) -> io::Result<()> {
    let (width, height) = (image.extent().width, image.extent().height);
    // Colour indices are written as greys.
    let (format, color_type) = match image.format().has(Index) {
        true => (Format::INDEX8, png::ColorType::Grayscale),
        false => (Format::array(&[Red, Green, Blue], Numeric::Unorm, 8), png::ColorType::Rgb),
    };
    let mut pixels =
        try_vec(0u8, width as usize * height as usize * format.bytes()).map_err(|_| ErrorKind::OutOfMemory)?;
    let rows = Rows::tight(Span::of_mut(&mut pixels), format, width, height).flipped();
    resolve(image, 0, image.bounds(), rows, &Stages::default()).map_err(|_| ErrorKind::OutOfMemory)?;
    let mut encoder = png::Encoder::new(BufWriter::new(create_next(directory)?), width, height);
    encoder.set_color(color_type);
    encoder.set_compression(png::Compression::Fast);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&pixels)?;
    Ok(writer.finish()?)
}
