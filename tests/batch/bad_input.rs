//! Misuse panics with a message that names the cause, and before anything is written.

use std::panic::{AssertUnwindSafe, catch_unwind};

use isoquat_math::{
    Aabb, Affine3, Clip, EulerRot, Frustum, Mat3, Mat4, Quat, Real, Sphere, Vec3, Vec4, batch,
};

use crate::support::at_every_level;

#[track_caller]
fn message_of(misuse: impl FnOnce()) -> String {
    let panic = catch_unwind(AssertUnwindSafe(misuse)).expect_err("the call did not panic");
    match panic.downcast::<String>() {
        Ok(message) => *message,
        Err(panic) => panic.downcast_ref::<&str>().unwrap().to_string(),
    }
}

/// Calls the function with each slice in turn one item short.
macro_rules! rejects_each_short_slice {
    ($($function:ident($($fixed:expr),*; $($slice:ident = $item:expr),+ $(; $t:expr $(, $out:ident = $out_item:expr)?)?);)+) => {$(
        for short in [$(stringify!($slice),)+ $($(stringify!($out))?)?] {
            let len = |name: &str| if name == short { 19 } else { 20 };
            let message = message_of(|| {
                batch::$function(
                    $($fixed,)*
                    $(&mut *vec![$item; len(stringify!($slice))],)+
                    $($t, $(&mut vec![$out_item; len(stringify!($out))])?)?
                )
            });
            assert!(message.starts_with(concat!("batch::", stringify!($function), ": ")), "{message}");
            assert!(message.contains(&format!("`{short}` has 19")), "{message}");
        }
    )+};
}

#[test]
#[allow(
    clippy::unnecessary_mut_passed,
    reason = "the macro passes every slice alike"
)]
fn slices_of_different_lengths() {
    let (q, v, m, a) = (Quat::IDENTITY, Vec3::X, Mat4::IDENTITY, Affine3::IDENTITY);
    rejects_each_short_slice! {
        mul_quats(; left = q, right = q, out = q);
        mul_quats_in_place(; left = q, right = q);
        normalize_quats(; quats = q, out = q);
        nlerp(; from = q, to = q; 0.5, out = q);
        nlerp_in_place(; from = q, to = q; 0.5);
        nlerp_each(; from = q, to = q, t = 0.5, out = q);
        slerp(; from = q, to = q; 0.5, out = q);
        slerp_in_place(; from = q, to = q; 0.5);
        slerp_each(; from = q, to = q, t = 0.5, out = q);
        quats_from_euler(EulerRot::XYZ; angles = v, out = q);
        quats_to_euler(EulerRot::XYZ; quats = q, out = v);
        quats_to_mat3(; quats = q, out = Mat3::ZERO);
        quats_to_mat4(; quats = q, out = m);
        rotate_vectors(q; vectors = v, out = v);
        rotate_vectors_each(; rotations = q, vectors = v, out = v);
        transform_points(&m; points = v, out = v);
        transform_vectors(&m; vectors = v, out = v);
        project_points(&m; points = v, out = v);
        normalize_vectors(; vectors = v, out = v);
        mul_mat4s(; left = m, right = m, out = m);
        premul_mat4s(&m; right = m, out = m);
        mul_affines(; left = a, right = a, out = a);
        invert_mat4s(; matrices = m, out = m);
        compose_transforms(; scales = v, rotations = q, translations = v, out = m);
        skin_points(&[m]; joints = [0; 4], weights = Vec4::X, points = v, out = v);
        skin_vertices(&[m]; joints = [0; 4], weights = Vec4::X, points = v, normals = v, out_points = v, out_normals = v);
    }
}

#[test]
fn a_mask_of_the_wrong_size() {
    let frustum = Frustum::from_matrix(&Mat4::IDENTITY, Clip::OPENGL);
    assert_eq!(
        message_of(|| batch::cull_spheres(&frustum, &[Sphere::new(Vec3::ZERO, 1.0); 65], &mut [0])),
        "batch::cull_spheres: `visible` has 1 words, but 65 items need 2"
    );
    assert_eq!(
        message_of(|| batch::cull_aabbs(&frustum, &[Aabb::EMPTY; 64], &mut [0; 2])),
        "batch::cull_aabbs: `visible` has 2 words, but 64 items need 1"
    );
}

#[test]
fn operands_of_map_that_disagree() {
    let (short, long, mut out) = ([1.0; 16], [1.0; 17], [0.0; 17]);
    let (mut packs, mut mask) = ([batch::Pack::splat(0.0); 2], [0; 2]);
    assert_eq!(
        message_of(|| batch::map!(Real::clamp(0.5, &long, &short) => &mut out)),
        "batch::map!: `&long` has 17 items, but `&short` has 16"
    );
    assert_eq!(
        message_of(|| batch::map!(Real::max(&short, 2.0) => &mut out)),
        "batch::map!: `&short` has 16 items, but `&mut out` has 17"
    );
    assert_eq!(
        message_of(|| batch::map!(Real::max(&mut packs, &long))),
        "batch::map!: `packs` has 2 packs, but 17 items need 3"
    );
    assert_eq!(
        message_of(|| batch::map!(Real::cmplt(&packs, 2.0) => &mut mask)),
        "batch::map!: `&mut mask` has 2 words, but 16 items need 1"
    );
    assert_eq!(
        message_of(|| batch::pack(&long, &mut packs)),
        "batch::pack: `packs` has 2 packs, but 17 items need 3"
    );
    assert_eq!(
        message_of(|| batch::unpack(&packs, &mut out)),
        "batch::unpack: `packs` has 2 packs, but 17 items need 3"
    );
    assert_eq!((out, packs, mask), Default::default());
}

#[test]
fn a_joint_outside_the_palette() {
    at_every_level(|_| {
        for (palette_len, joint) in [(0, 0), (3, 3), (3, 0x8000), (0xffff, 0xffff)] {
            let palette = vec![Mat4::IDENTITY; palette_len];
            for place in 0..if palette_len == 0 { 1 } else { 4 * 37 } {
                let mut joints = [[0; 4]; 37];
                joints.as_flattened_mut()[place] = joint;
                let mut out = [Vec3::Y; 37];
                let message = message_of(|| {
                    batch::skin_points(&palette, &joints, &[Vec4::X; 37], &[Vec3::X; 37], &mut out)
                });
                let vertex = place / 4;
                assert_eq!(
                    message,
                    format!(
                        "batch::skin_points: vertex {vertex} names joint {joint}, but `palette` has {palette_len} matrices"
                    )
                );
                assert_eq!(out, [Vec3::Y; 37]);
            }
        }
        batch::skin_points(&[], &[], &[], &[], &mut []);
    });
}

#[test]
#[cfg(debug_assertions)]
fn a_broken_precondition_in_any_lane() {
    at_every_level(|_| {
        for place in 0..43 {
            let (good, mut bad, mut matrices) = (
                [Quat::IDENTITY; 43],
                [Quat::IDENTITY; 43],
                [Mat4::IDENTITY; 43],
            );
            (bad[place].w, matrices[place]) = (0.0, Mat4::ZERO);
            let mut out = good;
            assert!(
                message_of(|| batch::slerp(&good, &bad, 0.5, &mut out))
                    .contains("must be unit length")
            );
            assert!(
                message_of(|| batch::nlerp(&bad, &good, 0.5, &mut out))
                    .contains("must be unit length")
            );
            assert!(
                message_of(|| batch::map!(isoquat_math::Quaternion::inverse(&bad) => &mut out))
                    .contains("must be unit length")
            );
            assert!(
                message_of(|| batch::normalize_quats(&bad, &mut out)).contains("must not be zero")
            );
            assert!(
                message_of(|| batch::invert_mat4s_in_place(&mut matrices)).contains("determinant")
            );
        }
    });
}
