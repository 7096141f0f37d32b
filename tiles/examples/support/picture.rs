//! Colours in `0xRRGGBB`, and the command line of an example that draws a picture.

use std::{env, error::Error, fs, path::PathBuf, process::ExitCode};

pub type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// `from` moved `percent` of the way to `to`.
pub fn mix(from: u32, to: u32, percent: u32) -> u32 {
    let channel = |shift: u32| {
        ((from >> shift & 255) * (100 - percent) + (to >> shift & 255) * percent) / 100
    };
    channel(16) << 16 | channel(8) << 8 | channel(0)
}

fn encode_png(pixels: &[u32], width: u32) -> Result<Vec<u8>> {
    let rgb: Vec<u8> = pixels
        .iter()
        .flat_map(|pixel| pixel.to_be_bytes().into_iter().skip(1))
        .collect();
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, width, pixels.len() as u32 / width);
    encoder.set_color(png::ColorType::Rgb);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&rgb)?;
    writer.finish()?;
    Ok(file)
}

/// Saves what `draw` gives to the file that the command line names, or to `NAME.png`.
pub fn save(name: &str, subject: &str, width: u32, draw: fn() -> Result<Vec<u32>>) -> ExitCode {
    let mut arguments = env::args_os().skip(1);
    let path = PathBuf::from(arguments.next().unwrap_or(format!("{name}.png").into()));
    if arguments.next().is_some() || path.to_string_lossy().starts_with('-') {
        eprintln!("usage: {name} [OUTPUT.png]\nDraws {subject}, by default to {name}.png.");
        return ExitCode::from(2);
    }
    match draw().and_then(|pixels| Ok(fs::write(&path, encode_png(&pixels, width)?)?)) {
        Ok(()) => {
            println!("wrote {}", path.display());
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("error: {}: {error}", path.display());
            ExitCode::FAILURE
        }
    }
}
