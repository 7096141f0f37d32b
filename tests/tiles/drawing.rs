//! Bounds, visible cells and blits against brute force.

use fastrand::Rng;
use isoquat_tiles::{
    Error, Framebuffer, HexLayout, Image, IsoLayout, Layout, MAX_PIXEL, Pixel, Rect, Stagger,
};

use crate::grid::{Grid, random_area, random_pair, square};

pub fn random_rect(rng: &mut Rng, reach: i32) -> Rect {
    let [x, y] = random_pair(rng, reach);
    Rect::new(
        x,
        y,
        rng.u32(..2 * reach as u32),
        rng.u32(..2 * reach as u32),
    )
}

pub fn on_random_layouts(hex: fn(HexLayout, &mut Rng), iso: fn(IsoLayout, &mut Rng)) {
    let rng = &mut Rng::with_seed(5);
    for stagger in Stagger::ALL.into_iter().cycle().take(150) {
        let (width, height, by) = (rng.u32(6..20), rng.u32(6..20), random_pair(rng, 5));
        hex(
            HexLayout::new(width, height, rng.u32(..=6), stagger)
                .unwrap()
                .translated(by)
                .unwrap(),
            rng,
        );
        iso(
            IsoLayout::staggered(width, height, stagger)
                .unwrap()
                .translated(by)
                .unwrap(),
            rng,
        );
        iso(IsoLayout::isometric(width, height, 2).unwrap(), rng);
    }
}

#[test]
fn visible_cells_are_those_whose_boxes_overlap_from_back_to_front() {
    fn check<C: Grid>(layout: Layout<C>, rng: &mut Rng) {
        let (view, overhang) = (random_rect(rng, 12), rng.u32(..12));
        let [width, height] = layout.tile_size().map(|size| size as i32);
        let mut expected: Vec<C> = square(30).collect();
        expected.retain(|&cell| {
            let Pixel { x, y } = layout.top_left(cell);
            x.max(view.x) < (x + width).min(view.x + view.width as i32)
                && (y - overhang as i32).max(view.y) < (y + height).min(view.y + view.height as i32)
        });
        expected.sort_by_key(|&cell| (layout.top_left(cell).y, layout.top_left(cell).x));
        assert_eq!(
            layout.visible(view, overhang).collect::<Vec<C>>(),
            expected,
            "{view:?} in {layout:?}"
        );
    }
    on_random_layouts(check, check);
}

#[test]
fn a_viewport_is_cut_off_at_the_pixel_range() {
    let layout = IsoLayout::diamond(2, 2).unwrap();
    let first = layout
        .visible(Rect::new(i32::MIN, i32::MIN, u32::MAX, u32::MAX), u32::MAX)
        .next();
    assert_eq!(
        layout.top_left(first.unwrap()),
        Pixel::new(-MAX_PIXEL - 1, -MAX_PIXEL - 1)
    );
    assert_eq!(layout.visible(Rect::new(i32::MAX, 0, 9, 9), 0).next(), None);
    assert_eq!(layout.visible(Rect::new(0, i32::MIN, 9, 9), 0).next(), None);
}

#[test]
fn bounds_are_the_box_around_every_tile() {
    fn check<C: Grid>(layout: Layout<C>, rng: &mut Rng) {
        let area = random_area::<C>(rng, 7);
        let corners = || area.cells().map(|cell| layout.top_left(cell).to_array());
        let [left, top] = [0, 1].map(|axis| corners().map(|corner| corner[axis]).min().unwrap());
        let [right, bottom] =
            [0, 1].map(|axis| corners().map(|corner| corner[axis]).max().unwrap());
        let [width, height] = layout.tile_size();
        let expected = Rect::new(
            left,
            top,
            (right - left) as u32 + width,
            (bottom - top) as u32 + height,
        );
        assert_eq!(layout.bounds(area), Some(expected));
    }
    on_random_layouts(check, check);
}

#[test]
fn a_blit_ands_the_mask_and_ors_the_tile_inside_the_clip() {
    let rng = &mut Rng::with_seed(6);
    let far = square::<Pixel>(1).map(|Pixel { x, y }| Pixel::new(x * i32::MAX, y * i32::MAX));
    for at in square::<Pixel>(10).chain(far) {
        let [sheet, before] = [(); 2].map(|()| [(); 80].map(|()| rng.u16(..)));
        let image = Image::new(&sheet, 10, 8).unwrap();
        let [tile, mask] = [0, 5].map(|x| image.crop(Rect::new(x, 2, 5, 4)).unwrap());
        let clip = if rng.bool() {
            random_rect(rng, 6)
        } else {
            Rect::new(-9, -9, u32::MAX, u32::MAX)
        };

        let (mut masked, mut blended) = (before, before);
        let mut framebuffer = Framebuffer::with_stride(&mut masked, 8, 7, 10).unwrap();
        framebuffer.set_clip(clip);
        framebuffer.blit_masked(at, tile, mask).unwrap();
        let mut framebuffer = Framebuffer::with_stride(&mut blended, 8, 7, 10).unwrap();
        framebuffer.set_clip(clip);
        framebuffer.blit_with(at, mask, |pixel, keep| *pixel &= keep);
        framebuffer.blit_with(at, tile, |pixel, color| *pixel |= color);

        let mut expected = before;
        for (index, pixel) in (0..).zip(&mut expected) {
            let (x, y) = (index % 10, index / 10);
            let (u, v) = (
                i64::from(x) - i64::from(at.x),
                i64::from(y) - i64::from(at.y),
            );
            if x < 8
                && y < 7
                && clip.contains(Pixel::new(x, y))
                && (0..5).contains(&u)
                && (0..4).contains(&v)
            {
                let source = (20 + 10 * v + u) as usize;
                *pixel = (*pixel & sheet[source + 5]) | sheet[source];
            }
        }
        assert_eq!((masked, blended), (expected, expected), "{at:?} {clip:?}");
    }
}

#[test]
fn images_that_do_not_fit_are_refused() {
    let mut pixels = [7_u8; 11];
    assert_eq!(
        Framebuffer::new(&mut pixels, 4, 3).err(),
        Some(Error::BufferTooSmall {
            needed: 12,
            given: 11
        })
    );
    assert_eq!(
        Image::with_stride(&pixels, 4, 2, 3).err(),
        Some(Error::ImageSize)
    );
    let (wide, high) = (
        Image::new(&[0; 2], 2, 1).unwrap(),
        Image::new(&[0; 2], 1, 2).unwrap(),
    );
    assert!(wide.crop(Rect::new(1, 0, 2, 1)).is_none() && wide.row(1).is_none());
    let result = Framebuffer::new(&mut pixels, 3, 3)
        .unwrap()
        .blit_masked(Pixel::ZERO, wide, high);
    assert_eq!((result, pixels), (Err(Error::MaskMismatch), [7; 11]));
}
