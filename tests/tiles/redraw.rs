//! Redrawing what changed, against drawing everything.

use std::collections::HashMap;

use fastrand::Rng;
use isoquat_tiles::{Framebuffer, Image, Layout, Pixel, Rect};

use crate::{
    drawing::{on_random_layouts, random_rect},
    grid::{Grid, random_pair, square},
};

#[test]
fn unions_and_intersections_are_the_boxes_round_their_pixels() {
    let rng = &mut Rng::with_seed(21);
    let around = |is_inside: &dyn Fn(Pixel) -> bool| {
        let pixels = square::<Pixel>(12).filter(|&pixel| is_inside(pixel));
        let (xs, ys) = (
            pixels.clone().map(|pixel| pixel.x),
            pixels.map(|pixel| pixel.y),
        );
        let (x, y) = (xs.clone().min()?, ys.clone().min()?);
        Some(Rect::new(
            x,
            y,
            xs.max()?.abs_diff(x) + 1,
            ys.max()?.abs_diff(y) + 1,
        ))
    };
    for _ in 0..500 {
        let (a, b) = (random_rect(rng, 4), random_rect(rng, 4));
        assert_eq!(
            a.intersection(b),
            around(&|pixel| a.contains(pixel) && b.contains(pixel))
        );
        assert_eq!(
            a.union(b),
            around(&|pixel| a.contains(pixel) || b.contains(pixel)).unwrap_or(a)
        );
    }
    let [first, last] = [i32::MIN, i32::MAX].map(|at| Rect::new(at, 0, 9, 1));
    assert_eq!(
        (first.union(last), first.intersection(last)),
        (Rect::new(i32::MIN, 0, u32::MAX, 1), None)
    );
}

#[test]
fn drawing_what_changed_gives_the_picture_that_drawing_everything_does() {
    const SIDE: u32 = 40;
    const OVERHANG: u32 = 15;

    /// Tiles are solid boxes, so that anything left out or out of order shows.
    fn draw<C: Grid>(
        layout: Layout<C>,
        rises: &HashMap<C, u32>,
        cells: impl Iterator<Item = C>,
        screen: &mut Framebuffer<'_, (C, u32)>,
    ) {
        for cell in cells {
            let ([width, height], rise) = (layout.tile_size(), *rises.get(&cell).unwrap_or(&0));
            let image = Image::new(&[(); 4096], width, height + rise).unwrap();
            screen.blit_with(
                layout.image_top_left(cell, height + rise),
                image,
                |pixel, ()| *pixel = (cell, rise),
            );
        }
    }

    fn check<C: Grid>(layout: Layout<C>, rng: &mut Rng) {
        let whole = Rect::new(0, 0, SIDE, SIDE);
        let in_full = |rises: &HashMap<C, u32>| {
            let mut pixels = vec![(C::ZERO, u32::MAX); (SIDE * SIDE) as usize];
            let everything = layout.visible(Rect::new(-30, -30, 100, 130), 0);
            draw(
                layout,
                rises,
                everything,
                &mut Framebuffer::new(&mut pixels, SIDE, SIDE).unwrap(),
            );
            pixels
        };
        let mut rises: HashMap<C, u32> = layout
            .visible(whole, OVERHANG)
            .map(|cell| (cell, rng.u32(..=OVERHANG)))
            .collect();
        let (mut pixels, mut dirty) = (in_full(&rises), Rect::default());
        for _ in 0..2 {
            let (cell, rise) = (
                layout.pick(Pixel::new(20, 20) + random_pair(rng, 25)),
                rng.u32(..=OVERHANG),
            );
            let taller = rises.insert(cell, rise).unwrap_or(0).max(rise);
            dirty = dirty.union(layout.image_rect(cell, layout.tile_size()[1] + taller));
        }
        let screen = &mut Framebuffer::new(&mut pixels, SIDE, SIDE).unwrap();
        screen.set_clip(dirty);
        draw(
            layout,
            &rises,
            layout.visible(screen.clip(), OVERHANG),
            screen,
        );
        assert!(pixels == in_full(&rises), "{dirty:?} in {layout:?}");
    }
    on_random_layouts(check, check);
}
