//! One operation on whole slices, in SIMD lanes where the CPU has them.
//!
//! Each function gives the bits of the single-value call that it names, at any length and on any CPU.
//! Only the sign and payload of a NaN may differ. Slices hold the ordinary types and need no special
//! alignment, and nothing allocates. [`map!`] does the same for a formula of your own.
//!
//! ```
//! use isoquat_math::{Quat, batch};
//!
//! let walk = [Quat::IDENTITY; 100];
//! let run = [Quat::from_rotation_x(0.5); 100];
//! let mut pose = [Quat::IDENTITY; 100];
//! batch::slerp(&walk, &run, 0.25, &mut pose);
//! assert_eq!(pose[99], walk[99].slerp(run[99], 0.25));
//! ```
//!
//! # Panics
//!
//! Every function panics, before it writes anything, if its slices differ in length. Debug builds also
//! check the preconditions of the single-value call.

#[macro_use]
mod lengths;
#[macro_use]
mod map;

mod culling;
mod level;
mod matrices;
mod operand;
mod pack;
mod packing;
mod rotations;
pub(crate) mod skinning;
mod slot;
mod sweep;
mod vectors;
mod watch;

#[doc(inline)]
pub use crate::__batch_map as map;
pub use crate::item::Item;
pub use culling::{cull_aabbs, cull_spheres};
#[doc(hidden)]
pub use level::Level;
pub use matrices::{compose_transforms, invert_mat4s, invert_mat4s_in_place};
pub use matrices::{mul_affines, mul_mat4s, premul_mat4s, premul_mat4s_in_place};
pub use pack::Pack;
pub use packing::{pack, unpack};
pub use rotations::{mul_quats, mul_quats_in_place, normalize_quats, normalize_quats_in_place};
pub use rotations::{nlerp, nlerp_each, nlerp_in_place, slerp, slerp_each, slerp_in_place};
pub use rotations::{quats_from_euler, quats_to_euler, quats_to_mat3, quats_to_mat4};
pub use skinning::{skin_points, skin_vertices};
pub use vectors::{normalize_vectors, normalize_vectors_in_place};
pub use vectors::{project_points, project_points_in_place};
pub use vectors::{rotate_vectors, rotate_vectors_each, rotate_vectors_in_place};
pub use vectors::{transform_points, transform_points_in_place};
pub use vectors::{transform_vectors, transform_vectors_in_place};

/// What `map!` expands to. It is not a stable API.
#[doc(hidden)]
pub mod __private {
    pub use super::operand::Pass;
    pub use super::sweep::{AHEAD, IN_STEP, JUST_AHEAD, run};
    pub use super::watch::Watch;

    pub mod methods {
        pub use crate::batch::operand::{Argument as _, Output as _};
    }
}
