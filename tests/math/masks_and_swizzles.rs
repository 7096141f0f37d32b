//! Masks and swizzles give what glam's do, from the same source text.

use std::collections::HashSet;

/// Asserts that each expression displays the same under either crate's glob import.
macro_rules! assert_like_glam {
    ($($expression:expr;)+) => {$(
        assert_eq!(
            { use isoquat_math::*; $expression.to_string() },
            { use glam::*; $expression.to_string() },
            "{}",
            stringify!($expression)
        );
    )+};
}

#[test]
fn swizzles() {
    assert_like_glam! {
        vec2(1.0, 2.0).yy();
        vec2(1.0, 2.0).xyx();
        dvec2(1.0, 2.0).yxxy();
        vec3(1.0, 2.0, 3.0).zzx();
        vec3(1.0, 2.0, 3.0).xyzz();
        Vec3Swizzles::zx(vec3(1.0, 2.0, 3.0));
        vec3(1.0, 2.0, 3.0).with_zx(vec2(7.0, 8.0));
        vec4(1.0, 2.0, 3.0, 4.0).wy();
        vec4(1.0, 2.0, 3.0, 4.0).zwx();
        vec4(1.0, 2.0, 3.0, 4.0).yzwx();
        vec4(1.0, 2.0, 3.0, 4.0).with_wy(vec2(7.0, 8.0));
        vec4(1.0, 2.0, 3.0, 4.0).with_zwx(vec3(7.0, 8.0, 9.0));
    }
}

#[test]
fn masks() {
    assert_like_glam! {
        BVec4::new(true, true, false, true).bitmask();
        vec3(1.0, -1.0, -1.0).cmplt(Vec3::ZERO).bitmask();
        BVec4::new(true, true, false, false) ^ BVec4::new(true, false, true, false);
        HashSet::from([BVec2::TRUE, BVec2::FALSE, !BVec2::FALSE]).len();
        {
            let mut mask = BVec3::new(true, false, false);
            mask |= BVec3::new(true, true, false);
            mask &= BVec3::new(false, true, true);
            mask ^= BVec3::TRUE;
            mask
        };
    }
}

#[test]
fn integer_vectors_are_keys() {
    let points = [[0.2, 1.5], [0.9, 1.1], [2.0, 1.0]].map(isoquat_math::Vec2::from);
    let cells = HashSet::from(points.map(|point| point.map(|x| x as i32)));
    assert_eq!(cells.len(), 2);
}
