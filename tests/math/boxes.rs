//! Boxes that are moved, infinite or not numbers, and how their functions agree.

use isoquat_math::{Aabb, Clip, Frustum, Mat4, Vec3, batch, strategy, vec3};
use proptest::prelude::*;

use crate::seeded;

fn corners(bounds: Aabb) -> [Vec3; 8] {
    std::array::from_fn(|bits| {
        let is_high = isoquat_math::bvec3(bits & 1 != 0, bits & 2 != 0, bits & 4 != 0);
        Vec3::select(is_high, bounds.max, bounds.min)
    })
}

/// Often empty, infinite, or with a NaN.
fn any_box() -> impl Strategy<Value = Aabb> {
    let low = prop_oneof![16 => -2f32..0.5, 1 => Just(f32::NEG_INFINITY), 1 => Just(f32::NAN)];
    (
        prop::array::uniform3(low.clone()),
        prop::array::uniform3(low),
    )
        .prop_map(|(min, max)| Aabb::new(min.into(), -Vec3::from(max)))
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_moved_box_is_that_of_its_moved_corners(a in strategy::vec3::<f32>(100.0), b in strategy::vec3(100.0), m in strategy::mat4()) {
        let bounds = Aabb::from_points([a, b]);
        assert_eq!(bounds.transformed(&m), Aabb::from_points(corners(bounds).map(|corner| m.transform_point3(corner))));
        assert_eq!(bounds.transformed(&Mat4::IDENTITY), bounds);
    }

    #[test]
    fn the_order_of_two_boxes_does_not_matter(a in any_box(), b in any_box(), point in strategy::vec3::<f32>(1.0)) {
        assert_eq!(a.union(b), b.union(a));
        assert_eq!(a.intersection(b), b.intersection(a));
        assert_eq!(a.intersects_aabb(b), b.intersects_aabb(a));
        assert_eq!(a.intersects_aabb(b), !a.intersection(b).is_empty());
        let (in_a, in_b) = (a.contains_point(point), b.contains_point(point));
        assert_eq!(a.intersection(b).contains_point(point), in_a && in_b);
        assert!(a.union(b).contains_point(point) || !(in_a || in_b));
        assert!(!a.is_empty() || b.is_empty() || a.union(b) == b);
    }

    #[test]
    fn a_box_that_holds_everything_is_in_view(clip in strategy::clip(), q in strategy::rotation::<f32>(), is_endless: bool, is_turned: bool) {
        let far = if is_endless { f32::INFINITY } else { 100.0 };
        let view = if is_turned { Mat4::from_quat(q) } else { Mat4::IDENTITY };
        let frustum = Frustum::from_matrix(&(Mat4::perspective(1.0, 1.5, 0.1, far, clip) * view), clip);
        let boxes = [Aabb::new(Vec3::NEG_INFINITY, Vec3::INFINITY), Aabb::new(Vec3::MIN, Vec3::MAX)]
            .map(|all| [all, all.transformed(&Mat4::from_quat(q)), all.transformed(&Mat4::from_rotation_y(0.7))].repeat(3))
            .concat();
        let mut visible = [0];
        batch::cull_aabbs(&frustum, &boxes, &mut visible);
        assert_eq!(visible, [(1 << boxes.len()) - 1]);
        assert!(boxes.iter().all(|&bounds| frustum.intersects_aabb(bounds)));
    }
}

#[test]
fn the_identity_changes_no_box() {
    let floor = Aabb::new(Vec3::NEG_INFINITY, Vec3::INFINITY.with_y(0.0));
    for bounds in [Aabb::new(Vec3::splat(0.1), Vec3::splat(0.7)), floor] {
        assert_eq!(bounds.transformed(&Mat4::IDENTITY), bounds);
    }
}

#[test]
fn an_infinite_box_out_of_view_is_still_culled() {
    let clip = Clip::WEBGPU;
    let frustum = Frustum::from_matrix(&Mat4::perspective(1.0, 1.5, 0.1, 100.0, clip), clip);
    assert!(!frustum.intersects_aabb(Aabb::new(Vec3::NEG_INFINITY.with_z(1.0), Vec3::INFINITY)));
}

#[test]
fn a_signalling_nan_is_skipped() {
    let nan = std::hint::black_box(f32::from_bits(0x7f80_0001));
    let bounds = Aabb::from_points([vec3(nan, 1.0, 1.0), Vec3::ZERO, vec3(1.0, nan, nan)]);
    assert_eq!(bounds, Aabb::new(Vec3::ZERO, Vec3::ONE));
}
