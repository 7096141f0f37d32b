//! What every vector does with lengths and directions.

macro_rules! vector_metric {
    ($name:ident, $wgsl:literal) => {
        /// Lengths and directions.
        ///
        /// The `normalize` family takes any finite vector. The rest square their input, so in `f32` they
        /// need lengths of zero or from 1e-18 to 1e18. Unless stated, the `f32` error is at most 1e-6
        /// of the size of the input.
        impl<T: Real> $name<T> {
            /// The length. The relative `f32` error is at most 2e-7.
            #[inline(always)]
            pub fn length(self) -> T {
                announce!($wgsl, "_length");
                self.length_squared().sqrt()
            }

            /// `1 / length`. Infinite for the zero vector.
            #[inline(always)]
            pub fn length_recip(self) -> T {
                T::ONE / self.length()
            }

            /// The distance between two points.
            #[inline(always)]
            pub fn distance(self, rhs: Self) -> T {
                announce!($wgsl, "_distance");
                (self - rhs).length()
            }

            /// Whether the length is within 1e-4 of 1, which is what debug builds ask of a unit vector.
            #[inline(always)]
            pub fn is_normalized(self) -> T::Mask {
                (self.length_squared() - T::ONE)
                    .abs()
                    .cmple(T::from_f32(2e-4))
            }

            /// The same direction, exactly, at a size that is safe to square.
            #[inline(always)]
            pub(crate) fn rescaled(self) -> Self {
                announce!("helper_rescaled");
                self * scalar::rescaling(self.abs().max_element())
            }

            /// The length of any finite vector.
            #[inline(always)]
            pub(crate) fn hypot(self) -> T {
                announce!("helper_hypot");
                let factor = scalar::rescaling(self.abs().max_element());
                name!(factor);
                (self * factor).length() / factor
            }

            /// The unit vector in this direction. The `f32` error is at most 2.5e-7.
            ///
            /// The vector must be finite and not zero, or the result is NaN. Any other size works.
            #[inline(always)]
            pub fn normalize(self) -> Self {
                announce!($wgsl, "_normalize");
                forbid!(
                    self.cmpeq(Self::ZERO).all(),
                    concat!(stringify!($name), "::normalize"),
                    "the vector must not be zero; see `try_normalize`"
                );
                let square = self.length_squared();
                name!(square);
                let (vector, square) = T::choose(
                    scalar::is_safe_square(square),
                    #[inline(always)]
                    || (self, square),
                    #[inline(always)]
                    || {
                        scalar::rarely();
                        let vector = self.rescaled();
                        (vector, vector.length_squared())
                    },
                );
                name!(vector, square);
                vector * (T::ONE / square.sqrt())
            }

            /// The unit vector, and whether there is one. Nothing here overflows or divides by zero.
            #[inline(always)]
            pub(crate) fn checked_normalize(self) -> (Self, T::Mask) {
                let vector = self.rescaled();
                let square = vector.length_squared();
                let exists = square.cmpgt(T::ZERO) & square.cmple(T::MAX);
                name!(vector, square, exists);
                (
                    vector * (T::ONE / square.max(T::MIN_POSITIVE).sqrt()),
                    exists,
                )
            }

            /// [`normalize`](Self::normalize), or `fallback` if the vector is zero or not finite.
            #[inline(always)]
            pub fn normalize_or(self, fallback: Self) -> Self {
                announce!($wgsl, "_normalize_or");
                let (unit, exists) = self.checked_normalize();
                Self::select_parts(exists, unit, fallback)
            }

            /// `normalize`, or `fallback` for zero alone, so that NaN still reaches the result.
            #[inline(always)]
            pub(crate) fn direction_or(self, fallback: Self) -> Self {
                announce!("helper_direction_or");
                Self::select_parts(
                    self.cmpeq(Self::ZERO).all(),
                    fallback,
                    self.checked_normalize().0,
                )
            }

            /// [`normalize`](Self::normalize), or zero if the vector is zero or not finite.
            #[inline(always)]
            pub fn normalize_or_zero(self) -> Self {
                announce!($wgsl, "_normalize_or_zero");
                self.normalize_or(Self::ZERO)
            }

            /// The direction and the length of any finite vector. Zero, or not finite, gives `(X, 0)`.
            #[inline(always)]
            pub fn normalize_and_length(self) -> (Self, T) {
                announce!($wgsl, "_normalize_and_length");
                let (unit, exists) = self.checked_normalize();
                Select::select_parts(exists, (unit, self.hypot()), (Self::X, T::ZERO))
            }

            /// The part of `self` along `rhs`, which may have any length but zero.
            #[inline(always)]
            pub fn project_onto(self, rhs: Self) -> Self {
                announce!($wgsl, "_project_onto");
                forbid!(
                    rhs.cmpeq(Self::ZERO).all(),
                    concat!(stringify!($name), "::project_onto"),
                    "`rhs` must not be zero"
                );
                let along = rhs.rescaled();
                name!(along);
                along * (self.dot(along) / along.length_squared())
            }

            /// The part of `self` at right angles to `rhs`, which may have any length but zero.
            #[inline(always)]
            pub fn reject_from(self, rhs: Self) -> Self {
                announce!($wgsl, "_reject_from");
                forbid!(
                    rhs.cmpeq(Self::ZERO).all(),
                    concat!(stringify!($name), "::reject_from"),
                    "`rhs` must not be zero"
                );
                self - self.project_onto(rhs)
            }

            /// The part of `self` along the unit vector `rhs`.
            #[inline(always)]
            pub fn project_onto_normalized(self, rhs: Self) -> Self {
                require_unit!(concat!(stringify!($name), "::project_onto_normalized"), rhs);
                rhs * self.dot(rhs)
            }

            /// The part of `self` at right angles to the unit vector `rhs`.
            #[inline(always)]
            pub fn reject_from_normalized(self, rhs: Self) -> Self {
                require_unit!(concat!(stringify!($name), "::reject_from_normalized"), rhs);
                self - self.project_onto_normalized(rhs)
            }

            /// `self` after it bounces off a surface with the unit `normal`.
            #[inline(always)]
            pub fn reflect(self, normal: Self) -> Self {
                announce!($wgsl, "_reflect");
                require_unit!(concat!(stringify!($name), "::reflect"), normal);
                self - normal * (self.dot(normal) * T::TWO)
            }

            /// The unit vector `self` after it enters a surface whose unit `normal` faces it.
            ///
            /// `eta` is the refractive index that it leaves over the one that it enters. Total internal
            /// reflection gives zero, as in WGSL. For `eta` up to 2 the `f32` error is at most 4e-6
            /// divided by the cosine of the angle at which it leaves, so it grows near the critical angle.
            #[inline(always)]
            pub fn refract(self, normal: Self, eta: T) -> Self {
                announce!($wgsl, "_refract");
                require_unit!(concat!(stringify!($name), "::refract"), self, normal);
                let cos_in = self.dot(normal);
                let cos_out_squared = T::ONE - eta * eta * (T::ONE - cos_in * cos_in);
                let bent =
                    self * eta - normal * (eta * cos_in + cos_out_squared.max(T::ZERO).sqrt());
                name!(cos_in, cos_out_squared, bent);
                Self::select_parts(cos_out_squared.cmplt(T::ZERO), Self::ZERO, bent)
            }

            /// The point `distance` nearer to `target`, or exactly `target` if that is within reach.
            ///
            /// A negative distance moves away, unless the points are equal.
            #[inline(always)]
            pub fn move_towards(self, target: Self, distance: T) -> Self {
                announce!($wgsl, "_move_towards");
                let offset = target - self;
                let moved = self + offset.direction_or(Self::ZERO) * distance;
                name!(offset, moved);
                Self::select_parts(offset.hypot().cmple(distance), target, moved)
            }

            /// The same direction with a length in `[min, max]`. Zero has no direction, and stays zero.
            #[inline(always)]
            pub fn clamp_length(self, min: T, max: T) -> Self {
                announce!($wgsl, "_clamp_length");
                forbid!(
                    min.cmplt(T::ZERO) | min.cmpgt(max),
                    concat!(stringify!($name), "::clamp_length"),
                    "the limits must be in order and not negative"
                );
                let length = self.hypot();
                let resized = self.normalize_or(self) * length.clamp(min, max);
                name!(length, resized);
                Self::select_parts(length.cmplt(min) | length.cmpgt(max), resized, self)
            }

            /// The same direction with a length of at most `max`.
            #[inline(always)]
            pub fn clamp_length_max(self, max: T) -> Self {
                self.clamp_length(T::ZERO, max)
            }

            /// The same direction with a length of at least `min`. Zero stays zero.
            #[inline(always)]
            pub fn clamp_length_min(self, min: T) -> Self {
                self.clamp_length(min, T::MAX)
            }
        }

        impl<T: Float> $name<T> {
            /// [`normalize`](Self::normalize), or `None` if the vector is zero or not finite.
            #[inline(always)]
            pub fn try_normalize(self) -> Option<Self> {
                let (unit, exists) = self.checked_normalize();
                exists.then_some(unit)
            }
        }
    };
}

/// What the angle functions of 2D and 3D vectors share.
macro_rules! vector_difference {
    ($name:ident) => {
        impl<T: Real> $name<T> {
            /// `rhs`, or `rhs - self` if that is shorter. Both have the same cross product with `self`,
            /// but the difference of close vectors is exact, so that its product does not cancel.
            #[inline(always)]
            fn cross_partner(self, rhs: Self) -> Self {
                let difference = rhs - self;
                let is_close = difference.length_squared().cmplt(rhs.length_squared());
                name!(difference, is_close);
                Self::select_parts(is_close, difference, rhs)
            }
        }
    };
}
