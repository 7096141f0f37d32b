//! Choosing a square tile's picture by its neighbours.

use crate::{GridCell, Iso, lattice::Lattice};

/// `mask` without each corner that does not have both of the edges beside it.
const fn without_loose_corners(mask: u8) -> u8 {
    mask & (!Lattice::Eight.corner_steps() | mask.rotate_left(1) & mask.rotate_right(1))
}

impl Iso {
    /// The [neighbour mask](GridCell::neighbor_mask) that each tile of a 47-tile set shows, in
    /// rising order: those in which a corner is set only with both of the edges beside it.
    pub const BLOB_MASKS: [u8; 47] = {
        let (mut masks, mut count, mut mask) = ([0; 47], 0, 0_u8);
        while count < masks.len() {
            if without_loose_corners(mask) == mask {
                masks[count] = mask;
                count += 1;
            }
            mask = mask.wrapping_add(1);
        }
        masks
    };

    /// The tile to draw from a set of 16: a bit for each of the
    /// [`edge_neighbors`](Self::edge_neighbors) that `joins` this cell.
    ///
    /// On a map of squares, 1 is right, 2 down, 4 left and 8 up.
    #[inline]
    pub fn edge_mask(self, mut joins: impl FnMut(Self) -> bool) -> u8 {
        let sides = self.edge_neighbors().into_iter().rev();
        sides.fold(0, |mask, cell| mask << 1 | u8::from(joins(cell)))
    }

    /// The tile to draw from a set of 47, as an index into [`BLOB_MASKS`](Self::BLOB_MASKS).
    ///
    /// ```
    /// use isoquat_tiles::Iso;
    ///
    /// let is_lake = |cell: Iso| cell.x >= 0 && cell.y >= 0;
    /// assert_eq!(Iso::new(5, 5).blob_index(is_lake), 46);
    /// assert_eq!(Iso::BLOB_MASKS[Iso::ZERO.blob_index(is_lake)], 0b1110);
    /// ```
    #[inline]
    pub fn blob_index(self, joins: impl FnMut(Self) -> bool) -> usize {
        let mask = without_loose_corners(self.neighbor_mask(joins));
        Self::BLOB_MASKS.partition_point(|&other| other < mask)
    }
}
