//! The stated accuracy of a hand-written function.

/// How far a hand-written function's float results may lie from the CPU's. Integers must always be equal.
///
/// ```
/// use isoquat_gpu_check::Tolerance;
///
/// let loose_near_zero = Tolerance::new(1e-6, 1e-5);
/// assert_ne!(loose_near_zero, Tolerance::EXACT);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tolerance {
    absolute: f64,
    relative: f64,
}

impl Tolerance {
    /// No difference at all.
    pub const EXACT: Self = Self::new(0.0, 0.0);

    /// A difference of up to `absolute + relative * |cpu|` in each number.
    pub const fn new(absolute: f64, relative: f64) -> Self {
        Self { absolute, relative }
    }

    pub(crate) fn at(self, expected: f64) -> f64 {
        self.absolute + self.relative * expected.abs()
    }
}
