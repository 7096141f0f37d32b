//! Where a ray meets a triangle.
//!
//! The corners are projected along the ray, as by Woop, Benthin and Wald (2013). The signs of areas there
//! are noise for a triangle seen nearly edge-on, so they decide nothing here. The test finds a point of
//! the triangle, and hits if that point is on the ray to within rounding.

use super::ray::{is_ahead, quotient};
use crate::real::scalar;
use crate::{Aabb, Ray, Real, Select, Vector2, Vector3};

impl<T: Real> Ray<T> {
    /// The `t` and the weights of `b` and `c`, and whether they are a hit.
    #[inline]
    pub(super) fn triangle_hit(
        self,
        a: Vector3<T>,
        b: Vector3<T>,
        c: Vector3<T>,
    ) -> ((T, Vector2<T>), T::Mask) {
        // Asking the triangle's own box first means that no larger box can disagree.
        let bounds = Aabb::new(a.min(b).min(c), a.max(b).max(c));
        let (entry, exit, meets_bounds) = self.aabb_span(bounds);
        name!(meets_bounds);
        let (t, weights) = T::choose(
            meets_bounds,
            || self.crossing([a, b, c], entry, exit.max(entry)),
            || (T::NEG_ONE, Vector2::ZERO),
        );
        name!(t, weights);
        ((t, weights), is_ahead(t))
    }

    /// The hit of a ray that is in the triangle's box from `entry` to `exit`. A miss has a negative `t`.
    #[inline]
    fn crossing(self, [a, b, c]: [Vector3<T>; 3], entry: T, exit: T) -> (T, Vector2<T>) {
        let is_across = is_across(self.direction, b - a, c - a);

        let size = self.direction.abs();
        let (is_along_x, is_along_y) = (size.x.cmpge(size.y.max(size.z)), size.y.cmpge(size.z));
        name!(is_across, size, is_along_x, is_along_y);
        let depth_last = |v: Vector3<T>| {
            let unless_x = Vector3::select_parts(is_along_y, v.zxy(), v);
            Vector3::select_parts(is_along_x, v.yzx(), unless_x)
        };
        let direction = depth_last(self.direction);
        let (a, b, c) = (
            depth_last(a - self.origin),
            depth_last(b - self.origin),
            depth_last(c - self.origin),
        );
        name!(direction, a, b, c);

        // With no division and only powers of two for scales, round numbers project exactly.
        let slope = direction.rescaled();
        let reach = a.abs().max(b.abs()).max(c.abs());
        let largest_term = (reach.xy() * slope.z.abs())
            .max(slope.xy().abs() * reach.z)
            .max_element();
        let factor = scalar::rescaling(largest_term);
        name!(slope, reach, largest_term, factor);
        let project = |v: Vector3<T>| (v.xy() * slope.z - slope.xy() * v.z) * factor;
        let noise = largest_term * factor * (T::EPSILON * T::from_f32(6.0));
        let (weights, gap_squared) =
            nearest_to_origin(project(a), project(b), project(c), noise * noise);

        let depth = a.z + (b.z - a.z) * weights.x + (c.z - a.z) * weights.y;
        let (t, moves) = quotient(depth, direction.z);
        // Rounding must not put the hit before the box, or behind a ray that starts on the triangle.
        let in_bounds = t.clamp(entry, exit);
        let shift = ((in_bounds - t) * direction.z).abs();
        let is_near_bounds = shift.cmple(reach.z * (T::EPSILON * T::from_f32(4.0)));
        let hits = is_across & moves & gap_squared.cmple(noise * noise);
        name!(
            noise,
            gap_squared,
            depth,
            t,
            in_bounds,
            shift,
            is_near_bounds,
            hits
        );
        let t = T::select(is_near_bounds, in_bounds, t);
        (T::select(hits, t, T::NEG_ONE), weights)
    }
}

/// Whether the volume that `direction` spans with two edges is more than its own rounding error.
#[inline(always)]
fn is_across<T: Real>(direction: Vector3<T>, first: Vector3<T>, second: Vector3<T>) -> T::Mask {
    let (unit, first) = (direction.normalize_or_zero(), first.rescaled());
    let (forward, backward) = (first.yzx() * second.zxy(), first.zxy() * second.yzx());
    let noise = (forward.abs() + backward.abs()).dot(unit.abs());
    name!(unit, first, forward, backward, noise);
    let volume = (forward - backward).dot(unit);
    volume.abs().cmpgt(noise * (T::EPSILON * T::from_f32(4.0)))
}

/// The weights of `b` and `c` at a point of the triangle near the origin, and its squared distance.
///
/// That is under `near_enough`, or else the least there is.
#[inline(always)]
fn nearest_to_origin<T: Real>(
    a: Vector2<T>,
    b: Vector2<T>,
    c: Vector2<T>,
    near_enough: T,
) -> (Vector2<T>, T) {
    name!(a, b, c);
    let is_swapped = (c - a).length_squared().cmpgt((b - a).length_squared());
    let (long, short) = Select::select_parts(is_swapped, (c - a, b - a), (b - a, c - a));
    name!(is_swapped, long, short);
    let measure = |weights: Vector2<T>| {
        name!(weights);
        let point = a + long * weights.x + short * weights.y;
        (weights, point.length_squared())
    };

    // The second weight makes up for the error of the first, however thin the triangle is.
    let area = long.perp_dot(short);
    let rise = fraction(a.perp_dot(long) * scalar::sign(area), area.abs());
    let run = along(a + short * rise, long).min(T::ONE - rise);
    name!(area, rise, run);
    let (inner, residue) = measure(Vector2::new(run, rise));
    // Well inside, the residue is rounding alone, and a GPU may round more than `near_enough` allows for.
    let margin = run.min(rise).min(T::ONE - rise - run);
    let is_inside = margin.cmpgt(T::from_f32(1.0 / 1024.0)) & area.abs().cmpge(T::MIN_POSITIVE);
    name!(residue, margin, is_inside);
    let inner = (inner, T::select(is_inside, T::ZERO, residue));

    let (weights, gap_squared) = T::choose(
        inner.1.cmple(near_enough),
        || inner,
        || {
            let (on_short, on_third) = (along(a, short), along(a + long, short - long));
            name!(on_short, on_third);
            let nearer = |first: (Vector2<T>, T), second: (Vector2<T>, T)| {
                Select::select_parts(second.1.cmplt(first.1), second, first)
            };
            nearer(
                nearer(inner, measure(Vector2::new(T::ZERO, on_short))),
                measure(Vector2::new(T::ONE - on_third, on_third)),
            )
        },
    );
    (
        Vector2::select_parts(is_swapped, weights.yx(), weights),
        gap_squared,
    )
}

/// How far along the segment from `start` to `start + edge` it is nearest to the origin.
#[inline(always)]
fn along<T: Real>(start: Vector2<T>, edge: Vector2<T>) -> T {
    fraction(-start.dot(edge), edge.length_squared())
}

/// `part / whole`, limited to `[0, 1]`. It is 0 if `whole` is.
#[inline(always)]
fn fraction<T: Real>(part: T, whole: T) -> T {
    T::ZERO.max(part).min(whole) / whole.max(T::MIN_POSITIVE)
}
