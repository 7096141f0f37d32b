//! Cameras. A `Clip` is a `vec4f` in WGSL, with a constant for each convention.

use isoquat_math::{
    Clip, ClipSpace, Mat4, Matrix4, Vec2, Vec3, Vec4, Vector2, Vector3, Vector4, Viewport,
};

use crate::{Check, Inputs};

const CLIPS: [(&str, Clip); 3] = [
    ("OPENGL", Clip::OPENGL),
    ("WEBGPU", Clip::WEBGPU),
    ("VULKAN", Clip::VULKAN),
];

fn variants(clip: Clip) -> [(&'static str, Vec4); 4] {
    let left = clip.left_handed();
    [
        ("", clip),
        ("_REVERSED", clip.reversed_depth()),
        ("_LH", left),
        ("_LH_REVERSED", left.reversed_depth()),
    ]
    .map(|(suffix, clip)| (suffix, clip.to_vec4()))
}

pub(crate) fn clip_constants() -> String {
    let mut text = "\n// Values for `clip`: the depth at near and at far, the y at the top, and the z straight ahead.\n\
                    // Direct3D and Metal are as WebGPU.\n\n"
        .to_string();
    for (name, clip) in CLIPS {
        for (suffix, Vec4 { x, y, z, w }) in variants(clip) {
            text += &format!("const CLIP_{name}{suffix} = vec4({x:?}, {y:?}, {z:?}, {w:?});\n");
        }
    }
    text
}

fn clip(inputs: &mut Inputs) -> Vec4 {
    let (_, api) = inputs.pick(&CLIPS);
    inputs.pick(&variants(api)).1
}

/// Near and far. Hard: the far plane is very distant.
fn depths(inputs: &mut Inputs) -> (f32, f32) {
    let near = inputs.logarithmic(0.05, 2.0);
    (
        near,
        if inputs.leans_hard() {
            inputs.pick(&[1e6, 1e18, 1e30])
        } else {
            near * inputs.logarithmic(10.0, 1e4)
        },
    )
}

fn sides(inputs: &mut Inputs) -> (f32, f32, f32, f32, f32, f32, Vec4) {
    let (left, bottom, (near, far)) = (
        inputs.range(-2.0, 1.0),
        inputs.range(-2.0, 1.0),
        depths(inputs),
    );
    let (width, height) = (
        inputs.logarithmic(0.1, 1000.0),
        inputs.logarithmic(0.1, 1000.0),
    );
    (
        left,
        left + width,
        bottom,
        bottom + height,
        near,
        far,
        clip(inputs),
    )
}

fn lens(inputs: &mut Inputs) -> (f32, f32, f32, f32, Vec4) {
    let (near, far) = depths(inputs);
    (
        inputs.range(0.05, 3.0),
        inputs.logarithmic(0.4, 2.5),
        near,
        far,
        clip(inputs),
    )
}

fn eye_target_up(inputs: &mut Inputs) -> (Vec3, Vec3, Vec3) {
    let (eye, (forward, up)) = (
        inputs.direction() * inputs.range(0.0, 100.0),
        inputs.direction_pair(),
    );
    (eye, eye + forward * inputs.logarithmic(1.0, 100.0), up)
}

/// A view matrix, a perspective or orthographic projection, and its convention.
pub(super) fn camera(inputs: &mut Inputs) -> (Mat4, Mat4, Vec4) {
    let view = Mat4::from_rotation_translation(
        inputs.rotation(),
        inputs.direction() * inputs.range(0.0, 5.0),
    );
    let (fov_y, aspect_ratio, near, far, clip) = lens(inputs);
    let projection = match inputs.pick(&[true, true, false]) {
        true => Mat4::perspective(fov_y, aspect_ratio, near, far, clip),
        false => Mat4::orthographic(-8.0, 8.0, -5.0, 5.0, near, far.min(1e6), clip),
    };
    (view, projection, clip)
}

/// A viewport, and a pixel in it with a depth.
fn window(inputs: &mut Inputs) -> (Viewport, Vec3) {
    let origin = Vec2::new(inputs.range(0.0, 100.0), inputs.range(0.0, 100.0));
    let size = Vec2::new(inputs.uniform(100.0, 4000.0), inputs.uniform(100.0, 4000.0));
    let pixel = origin + size * Vec2::new(inputs.fraction(), inputs.fraction());
    (Viewport::new(origin, size), pixel.extend(inputs.fraction()))
}

fn matrices() -> Vec<Check> {
    formulas! { i =>
        /// A perspective projection from the sides of its near plane, as `glFrustum` takes them.
        mat4_frustum(left: T, right: T, bottom: T, top: T, near: T, far: T, clip: Vector4<T>) =
            Matrix4::frustum(left, right, bottom, top, near, far, clip), sides(i);
        /// A perspective projection from a vertical field of view in radians.
        mat4_perspective(fov_y: T, aspect_ratio: T, near: T, far: T, clip: Vector4<T>) =
            Matrix4::perspective(fov_y, aspect_ratio, near, far, clip), lens(i);
        /// A perspective projection with no far plane.
        mat4_perspective_infinite(fov_y: T, aspect_ratio: T, near: T, clip: Vector4<T>) =
            Matrix4::perspective_infinite(fov_y, aspect_ratio, near, clip), {
            let (fov_y, aspect_ratio, near, _, clip) = lens(i);
            (fov_y, aspect_ratio, near, clip)
        };
        /// An orthographic projection, as `glOrtho` takes it.
        mat4_orthographic(left: T, right: T, bottom: T, top: T, near: T, far: T, clip: Vector4<T>) =
            Matrix4::orthographic(left, right, bottom, top, near, far, clip), sides(i);
        /// A left-handed view along `direction`. It is orthonormal even when that runs along `up`.
        mat4_look_to_lh(eye: Vector3<T>, direction: Vector3<T>, up: Vector3<T>) = Matrix4::look_to_lh(eye, direction, up), {
            let (direction, up) = i.direction_pair();
            (i.vec3(), direction, up)
        };
        /// A right-handed view along `direction`.
        mat4_look_to_rh(eye: Vector3<T>, direction: Vector3<T>, up: Vector3<T>) = Matrix4::look_to_rh(eye, direction, up),
            (i.vec3(), i.direction(), i.direction());
        /// A left-handed view of `center`.
        mat4_look_at_lh(eye: Vector3<T>, center: Vector3<T>, up: Vector3<T>) = Matrix4::look_at_lh(eye, center, up), eye_target_up(i);
        /// A right-handed view of `center`.
        mat4_look_at_rh(eye: Vector3<T>, center: Vector3<T>, up: Vector3<T>) = Matrix4::look_at_rh(eye, center, up), eye_target_up(i);
        /// A view of `center` in which the three axes look equally long.
        mat4_isometric_view(center: Vector3<T>, range: T, clip: Vector4<T>) = Matrix4::isometric_view(center, range, clip),
            (i.vec3(), i.range(1.0, 100.0), clip(i));
        /// A view of `center` in which a ground square is twice as wide as it is high.
        mat4_dimetric_view(center: Vector3<T>, range: T, clip: Vector4<T>) = Matrix4::dimetric_view(center, range, clip),
            (i.vec3(), i.range(1.0, 100.0), clip(i));
    }
}

fn viewports() -> Vec<Check> {
    formulas! { i =>
        /// A world point as a pixel and a depth. `viewport` is the origin, then the size.
        viewport_project(viewport: Viewport<T>, point: Vector3<T>, view: Matrix4<T>, projection: Matrix4<T>, clip: Vector4<T>) =
            viewport.project(point, &view, &projection, clip), {
            let (view, projection, clip) = camera(i);
            (window(i).0, i.vec3(), view, projection, clip)
        };
        /// A pixel and a depth as a world point.
        viewport_unproject(viewport: Viewport<T>, window: Vector3<T>, view: Matrix4<T>, projection: Matrix4<T>, clip: Vector4<T>) =
            viewport.unproject(window, &view, &projection, clip), {
            let ((viewport, window), (view, projection, clip)) = (window(i), camera(i));
            (viewport, window, view, projection, clip)
        };
        /// A pixel and a depth as a point in view space, with no inverse.
        viewport_view_position(viewport: Viewport<T>, window: Vector3<T>, projection: Matrix4<T>, clip: Vector4<T>) =
            viewport.view_position(window, &projection, clip), {
            let ((viewport, window), (_, projection, clip)) = (window(i), camera(i));
            (viewport, window, projection, clip)
        };
        /// The ray through a pixel. It starts on the near plane, and has a unit direction.
        viewport_ray(viewport: Viewport<T>, pixel: Vector2<T>, view: Matrix4<T>, projection: Matrix4<T>, clip: Vector4<T>) -> (origin, direction) = {
            let ray = viewport.ray(pixel, &view, &projection, clip);
            (ray.origin, ray.direction)
        }, {
            let ((viewport, window), (view, projection, clip)) = (window(i), camera(i));
            (viewport, window.truncate(), view, projection, clip)
        };
    }
}

pub(super) fn checks() -> Vec<Check> {
    matrices().into_iter().chain(viewports()).collect()
}
