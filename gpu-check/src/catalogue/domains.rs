//! The domains that the recorded WGSL states, for `gpu-check shader`.

#[derive(Clone, Copy)]
pub(crate) enum Domain {
    /// It takes any value, whatever a later row says.
    Free,
    Unit,
    Range(f32, f32),
}

use Domain::{Free, Range, Unit};

/// The sines keep their accuracy this far.
const ANGLE: Domain = Range(-8192.0, 8192.0);
const FRACTION: Domain = Range(0.0, 1.0);

/// How the names of some functions start, their parameters, and the domain of those. The first row that fits counts.
///
/// A condition that ties inputs together, such as a matrix that has an inverse, cannot be stated, and stays a note.
#[rustfmt::skip]
pub(crate) const DOMAINS: &[(&str, &str, Domain)] = &[
    ("quat_normalize quat_ln quat_exp", "q", Free),
    ("quat_from_euler", "a b c", ANGLE),
    ("quat_ helper_to helper_turn", "q a b start end control end_control key previous next goal", Unit),
    ("quat_from_rotation_axes", "x y z", Unit),
    ("quat_to_swing_twist vec3_angle_to", "axis", Unit),
    ("quat_ vec", "t", Range(-1.0, 2.0)),
    ("mat", "q rotation", Unit),
    ("mat4_perspective", "fov_y", Range(0.001, 3.125)),
    ("mat4_perspective", "aspect_ratio", Range(0.001, 1000.0)),
    ("vec2_refract vec3_refract vec3_any_orthonormal_pair", "v", Unit),
    ("vec shading_ ssao_occlusion", "normal to_light to_eye", Unit),
    ("real_ vec mat quat_", "angle", ANGLE),
    ("shading_", "shininess", Range(0.0, 1024.0)),
    ("shading_combine", "a b c", FRACTION),
    ("shading_combine", "scale", Range(1.0, 4.0)),
    ("shading_", "texel vertex_color color rgb mask occlusion diffuse factor source destination constant", FRACTION),
    ("sound_gain", "reference_distance max_distance range", Range(0.0, 1e9)),
    ("sound_gain", "rolloff", Range(0.0, 1000.0)),
    ("sound_cone_gain", "inner_angle outer_angle", Range(0.0, 6.3)),
    ("sound_cone_gain", "outer_gain", FRACTION),
    ("ssao_noise", "level", Range(0.0, 63.0)),
    ("ssao_occlusion", "intensity scale", Range(0.0, 1000.0)),
    ("ssao_occlusion", "bias", FRACTION),
];
