//! Flat-shaded boxes and patches of ground, which stand in for a game's sprites.

use isoquat_tiles::{Framebuffer, Image, Iso, IsoLayout, Pixel, Rect};

use super::picture::mix;

/// Points on the ground are in these parts of a cell, from the centre of cell zero.
pub const FINE: i32 = 48;

/// A box that stands on the ground between two points. With no height it is a patch of ground.
#[derive(Clone, Copy)]
pub struct Solid {
    pub back: Iso,
    pub front: Iso,
    pub height: i32,
    pub wall: u32,
    pub top: u32,
}

impl Solid {
    pub fn patch(center: Iso, half_width: i32, color: u32) -> Self {
        let half = Iso::new(half_width, half_width);
        Self {
            back: center - half,
            front: center + half,
            height: 0,
            wall: color,
            top: color,
        }
    }

    /// Where its back, right, front and left corners are on screen, at ground level.
    fn corners(&self, layout: &IsoLayout) -> [Pixel; 4] {
        let Self { back, front, .. } = *self;
        [
            back,
            Iso::new(front.x, back.y),
            front,
            Iso::new(back.x, front.y),
        ]
        .map(|point| project(layout, point))
    }

    pub fn rect(&self, layout: &IsoLayout) -> Rect {
        let [back, right, front, left] = self.corners(layout);
        let top = back.y - self.height;
        Rect::new(left.x, top, right.x.abs_diff(left.x), front.y.abs_diff(top))
    }

    pub fn draw(&self, screen: &mut Framebuffer<'_, u32>, layout: &IsoLayout) {
        let corners @ [_, right, front, left] = self.corners(layout);
        let up = |corner| corner - Pixel::new(0, self.height);
        if self.height > 0 {
            fill(
                screen,
                [left, front, up(front), up(left)],
                mix(self.wall, 0, 15),
            );
            fill(
                screen,
                [front, right, up(right), up(front)],
                mix(self.wall, 0, 38),
            );
        }
        fill(screen, corners.map(up), self.top);
    }
}

fn project(layout: &IsoLayout, point: Iso) -> Pixel {
    let [width, height] = layout.tile_size().map(|size| size as i32);
    let along = |parts: i32, size: i32| (parts * size).div_euclid(2 * FINE);
    layout.center(Iso::ZERO)
        + Pixel::new(
            along(point.x - point.y, width),
            along(point.x + point.y, height),
        )
}

pub fn fill_rect(screen: &mut Framebuffer<'_, u32>, rect: Rect, color: u32) {
    let blank = Image::new(&[(); 1 << 24], rect.width, rect.height).expect("the picture is small");
    screen.blit_with(Pixel::new(rect.x, rect.y), blank, |pixel, ()| {
        *pixel = color
    });
}

/// Fills the pixels whose centres are in a convex quadrilateral.
fn fill(screen: &mut Framebuffer<'_, u32>, corners: [Pixel; 4], color: u32) {
    let rows = corners.map(|corner| corner.y);
    for y in rows.into_iter().fold(i32::MAX, i32::min)..rows.into_iter().fold(i32::MIN, i32::max) {
        let crossings = (0..4).filter_map(|side| {
            let (a, b) = (corners[side], corners[(side + 1) % 4]);
            let (high, low) = if a.y < b.y { (a, b) } else { (b, a) };
            let (across, down) = (low.x - high.x, low.y - high.y);
            (high.y..low.y)
                .contains(&y)
                .then(|| high.x + (across * (2 * (y - high.y) + 1) + down).div_euclid(2 * down))
        });
        if let (Some(left), Some(right)) = (crossings.clone().min(), crossings.max()) {
            fill_rect(screen, Rect::new(left, y, right.abs_diff(left), 1), color);
        }
    }
}
