//! Why a search gave no result.

use core::fmt;

/// Why a search gave no result.
///
/// ```
/// use isoquat_tiles::{Area, Hex, Search, SearchError, Slot, Stagger};
///
/// let search = Search::new(Area::new(4, 4, Stagger::OddRows)?);
/// let mut scratch = [Slot::EMPTY; 10];
/// let result = search.path(&mut scratch, Hex::ZERO, Hex::new(2, 0), |_| Some(1));
/// assert_eq!(result.err(), Some(SearchError::ScratchTooSmall { needed: 16, given: 10 }));
/// # Ok::<(), isoquat_tiles::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum SearchError {
    /// No route within the area leads to the goal.
    NoPath,
    /// The search stopped at its [limit](crate::Search::with_limit). A route may still exist.
    LimitReached,
    /// The start or the goal is outside the area.
    OutsideArea,
    /// The scratch slice has too few elements.
    ScratchTooSmall {
        /// The least length that works.
        needed: usize,
        /// The slice's length.
        given: usize,
    },
    /// A step cost less than the [stated minimum](crate::Search::with_min_cost), so the route
    /// found might not have been the cheapest.
    CostBelowMinimum {
        /// What the step cost.
        cost: u32,
        /// The least that it was allowed to cost.
        minimum: u32,
    },
    /// No route costs `u32::MAX` or less, and a dearer one may exist.
    CostOverflow,
    /// The search has more than 2²⁸ poses, or the field of view a radius over 32,767.
    TooLarge,
}

impl fmt::Display for SearchError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::NoPath => f.write_str("no route leads to the goal"),
            Self::LimitReached => f.write_str("the search reached its limit before it finished"),
            Self::OutsideArea => f.write_str("the start or the goal is outside the area"),
            Self::ScratchTooSmall { needed, given } => {
                write!(
                    f,
                    "the scratch has {given} elements, but {needed} are needed"
                )
            }
            Self::CostBelowMinimum { cost, minimum } => write!(
                f,
                "a step costs {cost}, below the search's minimum of {minimum}: lower it with `with_min_cost`"
            ),
            Self::CostOverflow => f.write_str("the cost of a route does not fit in 32 bits"),
            Self::TooLarge => f.write_str(
                "a search takes at most 2^28 poses, and a field of view a radius of 32767",
            ),
        }
    }
}

impl core::error::Error for SearchError {}

/// The first `needed` elements of `scratch`.
pub(super) fn borrow<T>(scratch: &mut [T], needed: usize) -> Result<&mut [T], SearchError> {
    let given = scratch.len();
    scratch
        .get_mut(..needed)
        .ok_or(SearchError::ScratchTooSmall { needed, given })
}
