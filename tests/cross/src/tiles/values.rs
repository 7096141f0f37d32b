//! Inputs for `tiles`, and digests of its types.

use core::hint::black_box;

use isoquat_tiles::*;

use crate::digest::{Absorb, Digest};
use crate::source::{Mood, Source};

macro_rules! absorb_as {
    ($($type:ty),+; |$value:ident| $plain:expr) => {$(
        impl Absorb for $type {
            fn absorb(&self, digest: &mut Digest) {
                let $value = *self;
                $plain.absorb(digest);
            }
        }
    )+};
}

absorb_as!(Hex, Iso, Offset, Cube, Doubled, Pixel; |value| value.to_array());
absorb_as!(HexDir, IsoDir, HexTurn, IsoTurn; |value| value.index());
absorb_as!(HexEdge, HexCorner; |value| (value.cell(), value.dir()));
absorb_as!(Pose<Hex>, Pose<Iso>; |pose| (pose.cell, pose.facing));
absorb_as!(Rect; |rect| (rect.x, rect.y, rect.width, rect.height));
absorb_as!(Face; |face| (face == Face::Top));

/// What differs between the inputs for the two grids.
pub trait Grid: GridCell + Absorb {
    fn layout(s: &mut Source, width: u32, height: u32) -> Result<Layout<Self>, Error>;

    fn float_layout(s: &mut Source) -> Result<FloatLayout<Self>, Error>;

    fn search(s: &mut Source, area: Area<Self>) -> Search<Self>;
}

impl Grid for Hex {
    fn layout(s: &mut Source, width: u32, height: u32) -> Result<HexLayout, Error> {
        HexLayout::new(width, height, s.below(width.min(height) + 1), s.stagger())
    }

    fn float_layout(s: &mut Source) -> Result<FloatLayout<Self>, Error> {
        FloatLayout::hex(s.stagger().orientation(), s.positive())
    }

    fn search(_: &mut Source, area: Area<Self>) -> Search<Self> {
        Search::new(area)
    }
}

impl Grid for Iso {
    fn layout(s: &mut Source, width: u32, height: u32) -> Result<IsoLayout, Error> {
        match s.below(4) {
            0 => IsoLayout::staggered(width, height, s.stagger()),
            1 => IsoLayout::diamond(width, height),
            2 => IsoLayout::isometric(width, height, s.below(100)),
            _ => IsoLayout::pixel_art(width & !1, height | 1, s.stagger()),
        }
    }

    fn float_layout(s: &mut Source) -> Result<FloatLayout<Self>, Error> {
        FloatLayout::iso(s.positive(), s.positive())
    }

    fn search(s: &mut Source, area: Area<Self>) -> Search<Self> {
        Search::new(area).with_moves(s.one_of([
            IsoMoves::Four,
            IsoMoves::Eight,
            IsoMoves::EightCuttingCorners,
        ]))
    }
}

impl Source {
    /// A number up to `limit` in size.
    #[inline(never)]
    pub fn integer(&mut self, limit: i32) -> i32 {
        black_box(match self.mood {
            Mood::Ordinary | Mood::Echo => self.between(-limit.min(300), limit.min(300)),
            Mood::Round => self.between(-3, 3),
            Mood::Scaled => self.between(-limit, limit) >> (self.theme % 24),
            Mood::Edge => self.one_of([0, limit, -limit, limit - 1, 1 - limit, limit / 2]),
            Mood::Wild => self.between(-limit, limit),
        })
    }

    /// A cell, offset or pixel with coordinates up to `limit` in size.
    pub fn within<P: From<[i32; 2]>>(&mut self, limit: i32) -> P {
        [self.integer(limit), self.integer(limit)].into()
    }

    pub fn cell<C: From<[i32; 2]>>(&mut self) -> C {
        self.within(MAX_COORD)
    }

    pub fn pixel(&mut self) -> Pixel {
        self.within(MAX_PIXEL)
    }

    /// A cell, offset or pixel that may be out of range.
    pub fn unchecked<P: From<[i32; 2]>>(&mut self) -> P {
        self.within(i32::MAX)
    }

    pub fn stagger(&mut self) -> Stagger {
        self.one_of(Stagger::ALL)
    }

    pub fn direction<D: Direction>(&mut self) -> D {
        D::from_index(self.bits() as u8)
    }

    pub fn pose<C: GridCell>(&mut self) -> Pose<C> {
        Pose::new(self.within(MAX_COORD / 2), self.direction())
    }

    #[inline(never)]
    pub fn layout<C: Grid>(&mut self) -> Result<Layout<C>, Error> {
        let largest = self.one_of([8, 64, 64, MAX_TILE_SIZE - 2]);
        let (width, height) = (2 + self.below(largest), 2 + self.below(largest));
        black_box(C::layout(self, width, height)?.translated(self.within(1000)))
    }

    #[inline(never)]
    pub fn float_layout<C: Grid>(&mut self) -> Result<FloatLayout<C>, Error> {
        let layout = if self.flip() {
            C::float_layout(self)?
        } else {
            self.layout()?.to_float()
        };
        black_box(
            layout
                .scaled(self.positive())?
                .translated([self.tame(), self.tame()]),
        )
    }

    /// An area of at most 8 by 8 cells, which may wrap.
    #[inline(never)]
    pub fn area<C: GridCell>(&mut self) -> Result<Area<C>, Error> {
        let area = Area::new(1 + self.below(8), 1 + self.below(8), self.stagger())?;
        let area = area.with_origin(self.within(MAX_COORD / 4))?;
        let wrap = self.one_of([Wrap::None, Wrap::Columns, Wrap::Rows, Wrap::Both]);
        black_box(area.with_wrap(wrap).or(Ok(area)))
    }

    /// A cell in `area`, or up to `margin` columns and rows outside it.
    pub fn cell_near<C: GridCell>(&mut self, area: Area<C>, margin: i32) -> C {
        let col = area.origin().col + self.between(-margin, area.cols() as i32 - 1 + margin);
        let row = area.origin().row + self.between(-margin, area.rows() as i32 - 1 + margin);
        C::from_offset(Offset::new(col, row), area.stagger())
    }
}

/// A number below 8 that the cell and the sample decide, as a map would.
pub fn terrain<C: GridCell>(theme: u64, cell: C) -> u32 {
    let [x, y]: [i32; 2] = cell.into();
    (crate::digest::mix(theme ^ (u64::from(x as u32) << 32) ^ u64::from(y as u32)) % 8) as u32
}
