//! The same formulas as WGSL.
//!
//! [`SOURCE`] is plain functions with no bindings: put it in front of your own shader. They are
//! recorded from the Rust formulas, so they do the same operations in the same order. A GPU may still
//! round, fuse and reorder them, within the bounds that `gpu-check` derives.
//!
//! ```
//! let shader = format!(
//!     "{}
//!     fn blend(a: vec4f, b: vec4f, point: vec3f) -> vec3f {{
//!         return quat_mul_vec3(quat_slerp(a, b, 0.5), point);
//!     }}",
//!     isoquat_math::wgsl::SOURCE,
//! );
//! ```
//!
//! A function has the Rust name behind the name of its type, and `self` comes first.
//! `gpu-check wgsl NAME…` prints just the ones that you need, and `--list` shows what there is.
//!
//! | Rust | WGSL |
//! | --- | --- |
//! | `Vec2`, `Vec3`, `Vec4`, `Quat` | `vec2f`, `vec3f`, `vec4f`, `vec4f` |
//! | `Mat2`, `Mat3`, `Mat4`, `Affine3` | `mat2x2f`, `mat3x3f`, `mat4x4f`, `mat4x3f` |
//! | `Plane`, `Sphere`, `Viewport` | `vec4f`, of their fields in order |
//! | `Frustum` | `array<vec4f, 6>` |
//! | `Ray`, `Aabb` and the sound types | a parameter for each field |
//! | `Clip::WEBGPU.reversed_depth()` | `CLIP_WEBGPU_REVERSED` |
//! | `EulerRot::XYZEx` | in the name: `quat_from_euler_xyz_ex` |
//! | a `try_` form | its `_or` form, such as `vec3_normalize_or` |
//!
//! Names that start with `helper_` or `Helper` may change. WGSL promises nothing for NaN or infinity, so neither
//! do these.

#[doc(hidden)]
pub mod helpers;

/// Every function and constant.
pub const SOURCE: &str = concat!(
    include_str!("wgsl/generated/real.wgsl"),
    "\n",
    include_str!("wgsl/generated/vec.wgsl"),
    "\n",
    include_str!("wgsl/generated/quat.wgsl"),
    "\n",
    include_str!("wgsl/generated/mat.wgsl"),
    "\n",
    include_str!("wgsl/generated/projection.wgsl"),
    "\n",
    include_str!("wgsl/generated/geometry.wgsl"),
    "\n",
    include_str!("wgsl/generated/sound.wgsl"),
    "\n",
    include_str!("wgsl/generated/shading.wgsl"),
    "\n",
    include_str!("wgsl/generated/ssao.wgsl"),
    "\n",
    include_str!("wgsl/ssao.wgsl"),
    "\n",
    include_str!("wgsl/generated/helper.wgsl"),
    "\n",
);
