//! Serialisation of the types that have invariants. Reading one checks them.

use core::marker::PhantomData;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de::Error as _};

use crate::{
    Area, Cube, Doubled, Error, FloatLayout, GridCell, Hex, HexCorner, HexDir, HexEdge, Layout,
    MAX_TILE_SIZE, Offset, Pixel, SquareLayout, Stagger, Wrap, lattice::Lattice,
};

/// Serialises `$name` as the plain struct `$form`.
macro_rules! stored_as {
    ($name:ty $(where $cell:ident)?, $form:ty, |$value:ident| $write:expr, |$stored:ident| $read:expr) => {
        impl$(<$cell: GridCell>)? Serialize for $name {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                let $value = self;
                <$form>::serialize(&$write, serializer)
            }
        }

        impl<'de $(, $cell: GridCell)?> Deserialize<'de> for $name {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let $stored = <$form>::deserialize(deserializer)?;
                $read.map_err(D::Error::custom)
            }
        }
    };
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "Cube")]
struct CubeForm {
    q: i32,
    r: i32,
    s: i32,
}

stored_as!(
    Cube,
    CubeForm,
    |cube| CubeForm {
        q: cube.q(),
        r: cube.r(),
        s: cube.s()
    },
    |form| { Cube::new(form.q, form.r, form.s).ok_or("cube coordinates must sum to zero") }
);

stored_as!(
    Doubled,
    Offset,
    |doubled| doubled.to_array().into(),
    |form| { Doubled::new(form.col, form.row).ok_or("doubled coordinates must have an even sum") }
);

#[derive(Serialize, Deserialize)]
#[serde(rename = "HexBoundary")]
struct BoundaryForm {
    cell: Hex,
    dir: HexDir,
}

impl BoundaryForm {
    /// Builds an edge or corner from any of its names. Each cell owns the first `owned` of its own.
    fn build<T>(self, owned: u8, new: fn(Hex, HexDir) -> T) -> Result<T, &'static str> {
        let needs_no_step = self.dir.index() < owned;
        let valid = needs_no_step || self.cell.is_in_range();
        valid
            .then(|| new(self.cell, self.dir))
            .ok_or("the cell is outside the coordinate range")
    }
}

stored_as!(
    HexEdge,
    BoundaryForm,
    |edge| BoundaryForm {
        cell: edge.cell(),
        dir: edge.dir()
    },
    |form| { form.build(3, HexEdge::new) }
);

stored_as!(
    HexCorner,
    BoundaryForm,
    |corner| BoundaryForm {
        cell: corner.cell(),
        dir: corner.dir()
    },
    |form| { form.build(2, HexCorner::new) }
);

#[derive(Serialize, Deserialize)]
#[serde(rename = "Area")]
struct AreaForm {
    cols: u32,
    rows: u32,
    stagger: Stagger,
    origin: Offset,
    wrap: Wrap,
}

stored_as!(
    Area<C> where C,
    AreaForm,
    |area| AreaForm {
        cols: area.cols(),
        rows: area.rows(),
        stagger: area.stagger(),
        origin: area.origin(),
        wrap: area.wrapping(),
    },
    |form| Area::new(form.cols, form.rows, form.stagger).and_then(|area| area.with_origin(form.origin)?.with_wrap(form.wrap))
);

/// Set in a stored slant, which is never so long, for a layout that is nudged. A field of its own
/// would change what formats without field names read.
const NUDGED: u16 = 1 << 15;

/// Lengths are in half pixels.
#[derive(Serialize, Deserialize)]
#[serde(rename = "Layout")]
struct LayoutForm {
    half_width: u16,
    row_step: u16,
    slant: u16,
    stagger: Stagger,
    origin: [i32; 2],
}

impl LayoutForm {
    fn build<C: GridCell>(self) -> Result<Layout<C>, Error> {
        let [width, row_step, slant] =
            [self.half_width, self.row_step, self.slant & !NUDGED].map(u32::from);
        let height = (row_step + slant) / 2;
        let longest_side = if C::LATTICE == Lattice::Six {
            MAX_TILE_SIZE
        } else {
            1
        };
        let side = row_step
            .checked_sub(slant)
            .filter(|side| side % 2 == 0 && side / 2 <= longest_side);
        let is_nudged = self.slant & NUDGED != 0;
        let is_diamond = C::LATTICE != Lattice::Six && self.stagger == Stagger::None;
        if side.is_none()
            || (is_nudged && !is_diamond)
            || width < 2
            || row_step < 2
            || width.max(height) > MAX_TILE_SIZE
        {
            return Err(Error::TileSize { width, height });
        }
        let mut layout = Layout::from_half_pixels(width, row_step, slant, self.stagger);
        layout.is_nudged = is_nudged;
        layout.with_origin(self.origin.map(i64::from))
    }
}

stored_as!(
    Layout<C> where C,
    LayoutForm,
    |layout| LayoutForm {
        half_width: layout.half_width.get() as u16,
        row_step: layout.row_step.get() as u16,
        slant: layout.slant as u16 | if layout.is_nudged { NUDGED } else { 0 },
        stagger: layout.stagger,
        origin: layout.origin,
    },
    |form| form.build()
);

#[derive(Serialize, Deserialize)]
#[serde(rename = "SquareLayout")]
struct SquareLayoutForm {
    width: u32,
    height: u32,
    origin: Pixel,
}

stored_as!(
    SquareLayout,
    SquareLayoutForm,
    |layout| SquareLayoutForm {
        width: layout.tile_size()[0],
        height: layout.tile_size()[1],
        origin: layout.top_left(crate::Iso::ZERO),
    },
    |form| SquareLayout::new(form.width, form.height)
        .and_then(|layout| layout.translated(form.origin))
);

#[derive(Serialize, Deserialize)]
#[serde(rename = "FloatLayout")]
struct FloatLayoutForm {
    half_width: f32,
    row_step: f32,
    slant: f32,
    flat: bool,
    origin: [f32; 2],
}

impl FloatLayoutForm {
    fn build<C: GridCell>(self) -> Result<FloatLayout<C>, Error> {
        let Self {
            half_width,
            row_step,
            slant,
            flat,
            origin,
        } = self;
        if !(0.0..=1.0).contains(&slant) || (flat && C::LATTICE != Lattice::Six) {
            return Err(Error::FloatGeometry);
        }
        FloatLayout {
            half_width,
            row_step,
            slant,
            flat,
            origin,
            grid: PhantomData,
        }
        .validated()
    }
}

stored_as!(
    FloatLayout<C> where C,
    FloatLayoutForm,
    |layout| FloatLayoutForm {
        half_width: layout.half_width,
        row_step: layout.row_step,
        slant: layout.slant,
        flat: layout.flat,
        origin: layout.origin,
    },
    |form| form.build()
);
