//! Values for fuzzers. All are valid, and inside the stated ranges.

use arbitrary::{Arbitrary, Error, Result, Unstructured};

use crate::{
    Area, Cube, Direction, Doubled, GridCell, Hex, HexCorner, HexEdge, HexLayout, Iso, IsoLayout,
    MAX_COORD, MAX_PIXEL, MAX_TILE_SIZE, Offset, Pixel, Pose, Stagger,
};

/// Small inputs give numbers near zero, where signs change.
fn up_to(u: &mut Unstructured<'_>, limit: i32) -> Result<i32> {
    Ok(u.arbitrary::<i32>()? % (limit + 1))
}

fn pair<T: From<[i32; 2]>>(u: &mut Unstructured<'_>, limit: i32) -> Result<T> {
    Ok([up_to(u, limit)?, up_to(u, limit)?].into())
}

fn tile_size(u: &mut Unstructured<'_>) -> Result<(u32, u32, Stagger)> {
    Ok((
        u.int_in_range(2..=MAX_TILE_SIZE)?,
        u.int_in_range(2..=MAX_TILE_SIZE)?,
        u.arbitrary()?,
    ))
}

macro_rules! arbitrary {
    ($($name:ty $(where $cell:ident)?: |$u:ident| $body:expr;)*) => {$(
        impl<'a $(, $cell: GridCell)?> Arbitrary<'a> for $name {
            fn arbitrary($u: &mut Unstructured<'a>) -> Result<Self> {
                $body
            }
        }
    )*};
}

arbitrary! {
    Hex: |u| pair(u, MAX_COORD);
    Iso: |u| pair(u, MAX_COORD);
    Pixel: |u| pair(u, MAX_PIXEL);
    // Small enough that its cell is in range under every stagger.
    Offset: |u| pair(u, MAX_COORD / 2);
    Cube: |u| Ok(Hex::arbitrary(u)?.to_cube());
    Doubled: |u| Ok(pair::<Iso>(u, MAX_COORD / 2)?.to_doubled());
    HexEdge: |u| Ok(Self::new(pair(u, MAX_COORD - 1)?, u.arbitrary()?));
    HexCorner: |u| Ok(Self::new(pair(u, MAX_COORD - 1)?, u.arbitrary()?));
    Pose<C> where C: |u| Ok(Self::new(pair(u, MAX_COORD)?, C::Dir::from_index(u.arbitrary()?)));
    HexLayout: |u| {
        let (width, height, stagger) = tile_size(u)?;
        let side = u.int_in_range(0..=if stagger.shifts_columns() { width } else { height })?;
        Self::new(width, height, side, stagger).map_err(|_| Error::IncorrectFormat)
    };
    IsoLayout: |u| {
        let (width, height, stagger) = tile_size(u)?;
        match u.int_in_range(0..=2)? {
            0 => Self::staggered(width, height, stagger),
            1 => Self::diamond(width, height),
            _ => Self::pixel_art(width & !1, height.min(MAX_TILE_SIZE - 1) | 1, stagger),
        }
        .map_err(|_| Error::IncorrectFormat)
    };
    // At most 64 by 64, so that a fuzzer can afford storage for it.
    Area<C> where C: |u| {
        let (cols, rows, stagger) = (u.int_in_range(1..=64)?, u.int_in_range(1..=64)?, u.arbitrary()?);
        let origin = u.arbitrary()?;
        let area = Self::new(cols, rows, stagger).and_then(|area| area.with_origin(origin));
        let area = area.map_err(|_| Error::IncorrectFormat)?;
        Ok(area.with_wrap(u.arbitrary()?).unwrap_or(area))
    };
}
