//! The cases for `isoquat-math`.

mod aligned;
mod batch;
mod cameras;
mod integers;
mod matrices;
mod rotations;
mod scene;
mod shading;
mod ssao;
mod values;
mod vectors;

use isoquat_math::*;

use crate::suite::Suite;
use values::Number;

pub fn single<T: Number>(suite: &mut Suite) {
    vectors::scalars::<T>(suite);
    vectors::vectors::<T>(suite);
    rotations::quaternions::<T>(suite);
    matrices::matrices::<T>(suite);
    matrices::transforms::<T>(suite);
    cameras::projections::<T>(suite);
    cameras::views::<T>(suite);
    cameras::stack::<T>(suite);
    scene::geometry::<T>(suite);
    scene::sound::<T>(suite);
    shading::shading::<T>(suite);
}

/// What has no `f64` form.
pub fn aligned_and_integers(suite: &mut Suite) {
    aligned::aligned(suite);
    integers::integers(suite);
}

pub fn casts(suite: &mut Suite) {
    cases!(suite, s, "Vec4", Vec4 { as_dvec4(s.any()); });
    cases!(suite, s, "DVec4", DVec4 { as_vec4(s.any()); });
    cases!(suite, s, "DVec3", DVec3 { as_ivec3(s.any()); as_uvec3(s.any()); });
    cases!(suite, s, "DQuat", DQuat { as_quat(s.any()); });
    cases!(suite, s, "DMat4", DMat4 { as_mat4(s.any()); });
}

pub fn slices(suite: &mut Suite) {
    batch::batch(suite);
    ssao::ssao(suite);
}
