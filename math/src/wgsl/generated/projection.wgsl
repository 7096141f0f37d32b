// Recorded from the Rust formulas by `cargo regenerate wgsl`. Edit those, not this.

// Values for `clip`: the depth at near and at far, the y at the top, and the z straight ahead.
// Direct3D and Metal are as WebGPU.

const CLIP_OPENGL = vec4(-1.0, 1.0, 1.0, -1.0);
const CLIP_OPENGL_REVERSED = vec4(1.0, -1.0, 1.0, -1.0);
const CLIP_OPENGL_LH = vec4(-1.0, 1.0, 1.0, 1.0);
const CLIP_OPENGL_LH_REVERSED = vec4(1.0, -1.0, 1.0, 1.0);
const CLIP_WEBGPU = vec4(0.0, 1.0, 1.0, -1.0);
const CLIP_WEBGPU_REVERSED = vec4(1.0, 0.0, 1.0, -1.0);
const CLIP_WEBGPU_LH = vec4(0.0, 1.0, 1.0, 1.0);
const CLIP_WEBGPU_LH_REVERSED = vec4(1.0, 0.0, 1.0, 1.0);
const CLIP_VULKAN = vec4(0.0, 1.0, -1.0, -1.0);
const CLIP_VULKAN_REVERSED = vec4(1.0, 0.0, -1.0, -1.0);
const CLIP_VULKAN_LH = vec4(0.0, 1.0, -1.0, 1.0);
const CLIP_VULKAN_LH_REVERSED = vec4(1.0, 0.0, -1.0, 1.0);

// A perspective projection from the sides of its near plane, as `glFrustum` takes them.
fn mat4_frustum(
    left: f32,
    right: f32,
    bottom: f32,
    top: f32,
    near: f32,
    far: f32,
    clip: vec4f,
) -> mat4x4f {
    let size = vec2f(right - left, top - bottom);
    let shift = vec2f(right + left, top + bottom) / size;
    let sum = near + near;
    let far_2 = min(far, 8.507059e37f);
    let is_endless = far_2 >= 8.507059e37f;
    let difference = far_2 - near;
    let near_share = select(near / difference, 0.0f, is_endless);
    let far_share = select(far_2 / difference, 1.0f, is_endless);
    let span = clip.y - clip.x;
    return mat4x4f(
        vec4f(sum / size.x, 0.0f, 0.0f, 0.0f),
        vec4f(0.0f, sum / size.y * clip.z, 0.0f, 0.0f),
        vec4f(
            -shift.x * clip.w,
            -shift.y * clip.w * clip.z,
            (clip.y * far_share - clip.x * near_share) * clip.w,
            clip.w,
        ),
        vec4f(0.0f, 0.0f, -span * near * far_share, 0.0f),
    );
}

// A perspective projection from a vertical field of view in radians.
// @range(fov_y, 0.001, 3.125) @range(aspect_ratio, 0.001, 1000)
fn mat4_perspective(fov_y: f32, aspect_ratio: f32, near: f32, far: f32, clip: vec4f) -> mat4x4f {
    let sin_cos = real_sin_cos(fov_y * 0.5f);
    let zoom = sin_cos.y / sin_cos.x;
    let far_2 = min(far, 8.507059e37f);
    let is_endless = far_2 >= 8.507059e37f;
    let difference = far_2 - near;
    let near_share = select(near / difference, 0.0f, is_endless);
    let far_share = select(far_2 / difference, 1.0f, is_endless);
    let span = clip.y - clip.x;
    return mat4x4f(
        vec4f(zoom / aspect_ratio, 0.0f, 0.0f, 0.0f),
        vec4f(0.0f, zoom * clip.z, 0.0f, 0.0f),
        vec4f(0.0f, 0.0f, (clip.y * far_share - clip.x * near_share) * clip.w, clip.w),
        vec4f(0.0f, 0.0f, -span * near * far_share, 0.0f),
    );
}

// A perspective projection with no far plane.
// @range(fov_y, 0.001, 3.125) @range(aspect_ratio, 0.001, 1000)
fn mat4_perspective_infinite(fov_y: f32, aspect_ratio: f32, near: f32, clip: vec4f) -> mat4x4f {
    return mat4_perspective(fov_y, aspect_ratio, near, 8.507059e37f, clip);
}

// An orthographic projection, as `glOrtho` takes it.
fn mat4_orthographic(
    left: f32,
    right: f32,
    bottom: f32,
    top: f32,
    near: f32,
    far: f32,
    clip: vec4f,
) -> mat4x4f {
    let width = right - left;
    let height = (top - bottom) * clip.z;
    let depth = far - near;
    return mat4x4f(
        vec4f(2.0f / width, 0.0f, 0.0f, 0.0f),
        vec4f(0.0f, 2.0f / height, 0.0f, 0.0f),
        vec4f(0.0f, 0.0f, (clip.y - clip.x) * clip.w / depth, 0.0f),
        vec4f(
            -(right + left) / width,
            -(top + bottom) / height,
            (clip.x * far - clip.y * near) / depth,
            1.0f,
        ),
    );
}

// A left-handed view along `direction`. It is orthonormal even when that runs along `up`.
fn mat4_look_to_lh(eye: vec3f, direction: vec3f, up: vec3f) -> mat4x4f {
    let basis = helper_basis(direction, up);
    return mat4x4f(
        vec4f(basis[0].x, basis[1].x, basis[2].x, 0.0f),
        vec4f(basis[0].y, basis[1].y, basis[2].y, 0.0f),
        vec4f(basis[0].z, basis[1].z, basis[2].z, 0.0f),
        vec4f(-(transpose(basis) * eye), 1.0f),
    );
}

// A right-handed view along `direction`.
fn mat4_look_to_rh(eye: vec3f, direction: vec3f, up: vec3f) -> mat4x4f {
    return mat4_look_to_lh(eye, -direction, up);
}

// A left-handed view of `center`.
fn mat4_look_at_lh(eye: vec3f, center: vec3f, up: vec3f) -> mat4x4f {
    return mat4_look_to_lh(eye, center - eye, up);
}

// A right-handed view of `center`.
fn mat4_look_at_rh(eye: vec3f, center: vec3f, up: vec3f) -> mat4x4f {
    return mat4_look_to_lh(eye, eye - center, up);
}

// A view of `center` in which the three axes look equally long.
fn mat4_isometric_view(center: vec3f, range: f32, clip: vec4f) -> mat4x4f {
    let minus_clip_w = -clip.w;
    let to_eye = vec3f(0.57735026f, 0.57735026f, 0.57735026f * minus_clip_w);
    return mat4_look_to_lh(center + to_eye * range, to_eye * minus_clip_w, vec3f(0.0f, 1.0f, 0.0f));
}

// A view of `center` in which a ground square is twice as wide as it is high.
fn mat4_dimetric_view(center: vec3f, range: f32, clip: vec4f) -> mat4x4f {
    let minus_clip_w = -clip.w;
    let to_eye = vec3f(0.61237246f, 0.5f, 0.61237246f * minus_clip_w);
    return mat4_look_to_lh(center + to_eye * range, to_eye * minus_clip_w, vec3f(0.0f, 1.0f, 0.0f));
}

// A world point as a pixel and a depth. `viewport` is the origin, then the size.
fn viewport_project(
    viewport: vec4f,
    point: vec3f,
    view: mat4x4f,
    projection: mat4x4f,
    clip: vec4f,
) -> vec3f {
    let device = mat4_project_point3(projection, mat4_transform_point3(view, point));
    let fraction = vec2f(1.0f + device.x, 1.0f - device.y * clip.z) * 0.5f;
    let lowest = min(clip.x, clip.y);
    return vec3f(viewport.xy + fraction * viewport.zw, (device.z - lowest) / (1.0f - lowest));
}

// A pixel and a depth as a world point.
fn viewport_unproject(
    viewport: vec4f,
    window: vec3f,
    view: mat4x4f,
    projection: mat4x4f,
    clip: vec4f,
) -> vec3f {
    let centred = (window.xy - viewport.xy) / viewport.zw * 2.0f - 1.0f;
    let lowest = min(clip.x, clip.y);
    let device = vec3f(centred.x, -centred.y * clip.z, lowest + window.z * (1.0f - lowest));
    return mat4_transform_point3(
        mat4_inverse_affine(view),
        mat4_project_point3(mat4_inverse(projection), device),
    );
}

// A pixel and a depth as a point in view space, with no inverse.
fn viewport_view_position(
    viewport: vec4f,
    window: vec3f,
    projection: mat4x4f,
    clip: vec4f,
) -> vec3f {
    let centred = (window.xy - viewport.xy) / viewport.zw * 2.0f - 1.0f;
    let lowest = min(clip.x, clip.y);
    let device = vec3f(centred.x, -centred.y * clip.z, lowest + window.z * (1.0f - lowest));
    let z = (projection[3].z - device.z * projection[3].w)
        / (device.z * projection[2].w - projection[2].z);
    let on_axis = projection[2] * z + projection[3];
    return vec3f((device.xy * on_axis.w - on_axis.xy) / vec2f(projection[0].x, projection[1].y), z);
}

struct ViewportRayResult {
    origin: vec3f,
    direction: vec3f,
}

// The ray through a pixel. It starts on the near plane, and has a unit direction.
fn viewport_ray(
    viewport: vec4f,
    pixel: vec2f,
    view: mat4x4f,
    projection: mat4x4f,
    clip: vec4f,
) -> ViewportRayResult {
    let centred = (pixel - viewport.xy) / viewport.zw * 2.0f - 1.0f;
    let inverse = mat4_inverse(projection);
    let inverse_affine = mat4_inverse_affine(view);
    let product = inverse[2] * (clip.y - clip.x);
    let is_parallel = all(product.xyw == vec3f(0.0f));
    let is_swapped = product.w > 0.0f || (is_parallel && product.z * clip.w < 0.0f);
    let depth = select(clip.x, clip.y, is_swapped);
    let deeper = select(product, -product, is_swapped);
    let near = inverse * vec4f(centred.x, -centred.y * clip.z, depth, 1.0f);
    let direction = deeper.xyz * near.w - near.xyz * deeper.w;
    return ViewportRayResult(
        mat4_transform_point3(inverse_affine, near.xyz / near.w),
        vec3_normalize(mat4_transform_vector3(inverse_affine, direction)),
    );
}
