//! Picking on terrain with height.

use crate::{GridCell, Layout, Pixel};

/// The part of a raised tile that [`Layout::pick_terrain`] hit.
///
/// ```
/// use isoquat_tiles::{Face, Iso, IsoLayout, Pixel};
///
/// let layout = IsoLayout::diamond(64, 32)?;
/// let tower = |cell| Some(if cell == Iso::ZERO { 48 } else { 0 });
/// assert_eq!(layout.pick_terrain(Pixel::new(32, -30), 48, tower), Some((Iso::ZERO, Face::Top)));
/// assert_eq!(layout.pick_terrain(Pixel::new(32, 10), 48, tower), Some((Iso::ZERO, Face::Side)));
/// # Ok::<(), isoquat_tiles::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Face {
    /// The raised outline.
    Top,
    /// The cliff between the raised outline and the ground.
    Side,
}

impl<C: GridCell> Layout<C> {
    /// The frontmost column of terrain under `pixel`, or `None` if there is none.
    ///
    /// `height_of` gives the pixels by which a cell's outline is raised, or `None` where there is
    /// no tile. Greater heights than `max_height` count as `max_height`, and the time taken grows
    /// with it. For pits, raise everything else. Any pixel may be given.
    pub fn pick_terrain(
        &self,
        pixel: Pixel,
        max_height: u16,
        mut height_of: impl FnMut(C) -> Option<u16>,
    ) -> Option<(C, Face)> {
        if !pixel.is_in_range() {
            return None;
        }
        // What shows at `pixel` from a height of `level` stands on the ground that far below it.
        let mut column = None;
        for level in (0..=max_height).rev() {
            let cell = self.pick(pixel + Pixel::new(0, level.into()));
            let height = match column {
                Some((known, height)) if known == cell => height,
                _ => height_of(cell).map(|height| height.min(max_height)),
            };
            match height {
                Some(height) if height == level => return Some((cell, Face::Top)),
                Some(height) if height > level => return Some((cell, Face::Side)),
                _ => column = Some((cell, height)),
            }
        }
        None
    }
}
