//! Tiles and strokes in `0xRRGGBB`, with sprites cut from the layout's own outline.

use isoquat_tiles::{Error, Face, Framebuffer, GridCell, Image, Iso, Layout, Pixel};

use super::picture::mix;

/// Draws the tile of `cell` as a column `rise` pixels high.
pub fn tile<C: GridCell>(
    screen: &mut Framebuffer<'_, u32>,
    layout: &Layout<C>,
    cell: C,
    rise: u16,
    color: u32,
) -> Result<(), Error> {
    let [width, height] = layout.tile_size();
    let height = height + u32::from(rise);
    let corner = layout.image_top_left(cell, height);
    let hit = |pixel| layout.pick_terrain(pixel, rise, |other| (other == cell).then_some(rise));
    let shade = |pixel: Pixel| {
        let here @ (_, face) = hit(pixel)?;
        let on_border = [Pixel::new(1, 0), Pixel::new(0, 1)]
            .iter()
            .any(|&step| hit(pixel + step) != Some(here));
        let darkness = match face {
            _ if on_border => 35,
            Face::Top => 0,
            Face::Side if pixel.x < layout.center(cell).x => 25,
            Face::Side => 45,
        };
        Some(mix(color, 0, darkness))
    };
    let (mut colors, mut mask) = (Vec::new(), Vec::new());
    for y in 0..height as i32 {
        for x in 0..width as i32 {
            let color = shade(corner + Pixel::new(x, y));
            colors.push(color.unwrap_or(0));
            mask.push(if color.is_some() { 0 } else { u32::MAX });
        }
    }
    screen.blit_masked(
        corner,
        Image::new(&colors, width, height)?,
        Image::new(&mask, width, height)?,
    )
}

/// Draws a line with round ends. Pixels are a square grid, so `Iso` gives the line.
pub fn stroke(
    screen: &mut Framebuffer<'_, u32>,
    from: Pixel,
    to: Pixel,
    radius: u32,
    color: u32,
) -> Result<(), Error> {
    let (side, reach) = (2 * radius + 1, radius as i32);
    let disc: Vec<bool> = Iso::ZERO
        .range(radius)
        .map(|Iso { x, y }| x * x + y * y <= reach * (reach + 1))
        .collect();
    let brush = Image::new(&disc, side, side)?;
    for Iso { x, y } in Iso::new(from.x, from.y).line_to(Iso::new(to.x, to.y)) {
        screen.blit_with(Pixel::new(x - reach, y - reach), brush, |pixel, &solid| {
            if solid {
                *pixel = color;
            }
        });
    }
    Ok(())
}
