//! Whole slices.

use isoquat_math::batch::*;
use isoquat_math::{Affine3, Mat4, Quat, Vec3};

use crate::digest::{Absorb, Digest};
use crate::source::Source;
use crate::suite::Suite;

/// Enough for two blocks of the widest lanes and a tail.
const MAX_LEN: usize = 37;

/// A slice whose length is the same throughout a sample.
struct Items<V> {
    storage: [V; MAX_LEN],
    len: usize,
}

impl<V> core::ops::Deref for Items<V> {
    type Target = [V];

    fn deref(&self) -> &[V] {
        &self.storage[..self.len]
    }
}

impl<V> core::ops::DerefMut for Items<V> {
    fn deref_mut(&mut self) -> &mut [V] {
        &mut self.storage[..self.len]
    }
}

impl<V: Absorb> Absorb for Items<V> {
    #[inline(never)]
    fn absorb(&self, digest: &mut Digest) {
        self.iter().for_each(|item| item.absorb(digest));
    }
}

#[inline(never)]
fn items<V>(s: &mut Source, item: fn(&mut Source) -> V) -> Items<V> {
    let len = (s.theme >> 40) as usize % (MAX_LEN + 1);
    Items {
        storage: core::array::from_fn(|_| item(s)),
        len,
    }
}

/// The output of a function that takes it last.
macro_rules! filled {
    ($s:ident, $function:ident($($argument:expr),+)) => {{
        let mut out = items($s, |_| Default::default());
        $function($($argument),+, &mut out);
        out
    }};
}

/// The slice `$name` after a call has changed it.
macro_rules! changed {
    ($name:ident = $items:expr, $call:expr) => {{
        let mut $name = $items;
        $call;
        $name
    }};
}

fn units(s: &mut Source) -> Items<Quat> {
    items(s, Source::unit)
}

fn vectors(s: &mut Source) -> Items<Vec3> {
    items(s, Source::any)
}

fn matrices(s: &mut Source) -> Items<Mat4> {
    items(s, Source::any)
}

fn invertible(s: &mut Source) -> Mat4 {
    let matrix: Mat4 = s.any();
    if matrix.determinant() == 0.0 {
        s.regular()
    } else {
        matrix
    }
}

/// Mostly within `[0, 1]`, where slerp has its fast path.
fn blend(s: &mut Source) -> f32 {
    if s.below(8) == 0 {
        s.any()
    } else {
        s.fraction()
    }
}

fn joints(s: &mut Source) -> Items<[u16; 4]> {
    items(s, |s| core::array::from_fn(|_| s.below(5) as u16))
}

fn mask(s: &mut Source, cull: fn(&mut Source, &mut [u64])) -> [u64; 1] {
    let mut visible = [u64::MAX];
    let words = items(s, |_| ()).len().div_ceil(64);
    cull(s, &mut visible[..words]);
    visible
}

pub fn batch(suite: &mut Suite) {
    cases!(suite, s, "batch", batch {
        mul_quats = filled!(s, mul_quats(&items(s, Source::any), &items(s, Source::any)));
        mul_quats_in_place = changed!(left = units(s), mul_quats_in_place(&mut left, &units(s)));
        normalize_quats = filled!(s, normalize_quats(&items(s, Source::nonzero)));
        normalize_quats_in_place = changed!(quats = items(s, Source::nonzero), normalize_quats_in_place(&mut quats));
        nlerp = filled!(s, nlerp(&units(s), &units(s), s.fraction()));
        nlerp_in_place = changed!(from = units(s), nlerp_in_place(&mut from, &units(s), s.fraction()));
        nlerp_each = filled!(s, nlerp_each(&units(s), &units(s), &items(s, Source::fraction)));
        slerp = filled!(s, slerp(&units(s), &units(s), blend(s)));
        slerp_in_place = changed!(from = units(s), slerp_in_place(&mut from, &units(s), blend(s)));
        slerp_each = filled!(s, slerp_each(&units(s), &units(s), &items(s, blend)));
        quats_from_euler = filled!(s, quats_from_euler(s.order(), &vectors(s)));
        quats_to_euler = filled!(s, quats_to_euler(s.order(), &units(s)));
        quats_to_mat3 = filled!(s, quats_to_mat3(&units(s)));
        quats_to_mat4 = filled!(s, quats_to_mat4(&units(s)));
        rotate_vectors = filled!(s, rotate_vectors(s.unit(), &vectors(s)));
        rotate_vectors_in_place = changed!(all = vectors(s), rotate_vectors_in_place(s.unit(), &mut all));
        rotate_vectors_each = filled!(s, rotate_vectors_each(&units(s), &vectors(s)));
        transform_points = filled!(s, transform_points(&s.any(), &vectors(s)));
        transform_points_in_place = changed!(all = vectors(s), transform_points_in_place(&s.any(), &mut all));
        transform_vectors = filled!(s, transform_vectors(&s.any(), &vectors(s)));
        transform_vectors_in_place = changed!(all = vectors(s), transform_vectors_in_place(&s.any(), &mut all));
        project_points = filled!(s, project_points(&s.any(), &vectors(s)));
        project_points_in_place = changed!(all = vectors(s), project_points_in_place(&s.any(), &mut all));
        normalize_vectors = filled!(s, normalize_vectors(&items(s, Source::nonzero)));
        normalize_vectors_in_place = changed!(all = items(s, Source::nonzero), normalize_vectors_in_place(&mut all));
        mul_mat4s = filled!(s, mul_mat4s(&matrices(s), &matrices(s)));
        premul_mat4s = filled!(s, premul_mat4s(&s.any(), &matrices(s)));
        premul_mat4s_in_place = changed!(right = matrices(s), premul_mat4s_in_place(&s.any(), &mut right));
        mul_affines = filled!(s, mul_affines(&items::<Affine3>(s, Source::any), &items(s, Source::any)));
        invert_mat4s = filled!(s, invert_mat4s(&items(s, invertible)));
        invert_mat4s_in_place = changed!(all = items(s, Source::transform), invert_mat4s_in_place(&mut all));
        compose_transforms = filled!(s, compose_transforms(&vectors(s), &units(s), &vectors(s)));
        cull_spheres = mask(s, |s, visible| cull_spheres(&s.frustum(), &items(s, Source::sphere), visible));
        cull_aabbs = mask(s, |s, visible| cull_aabbs(&s.frustum(), &items(s, Source::aabb), visible));
        skin_points = filled!(s, skin_points(&matrices(s).storage, &joints(s), &items(s, Source::any), &vectors(s)));
        skin_vertices = {
            let mut points = vectors(s);
            let (palette, weights) = (matrices(s).storage, items(s, Source::any));
            let normals = filled!(s, skin_vertices(&palette, &joints(s), &weights, &vectors(s), &vectors(s), &mut points));
            (points, normals)
        };
    });
}
