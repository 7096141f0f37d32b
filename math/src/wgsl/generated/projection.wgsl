// Recorded from the Rust formulas by scripts/record-wgsl. Edit those, not this.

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
fn mat4_frustum(left: f32, right: f32, bottom: f32, top: f32, near: f32, far: f32, clip: vec4f) -> mat4x4f {
    let s_1 = right - left;
    let s_2 = top - bottom;
    let s_3 = near + near;
    let s_4 = min(far, 8.507059e37f);
    let is_1 = 8.507059e37f <= s_4;
    let s_5 = select(s_4 / (s_4 - near), 1.0f, is_1);
    let s_6 = clip.y * s_5 - clip.x * select(near / (s_4 - near), 0.0f, is_1);
    return mat4x4f(
        vec4f(s_3 / s_1, 0.0f, 0.0f, 0.0f),
        vec4f(0.0f, s_3 / s_2 * clip.z, 0.0f, 0.0f),
        vec4f(-((right + left) / s_1) * clip.w, -((top + bottom) / s_2) * clip.w * clip.z, s_6 * clip.w, clip.w),
        vec4f(0.0f, 0.0f, -(clip.y - clip.x) * near * s_5, 0.0f),
    );
}

// A perspective projection from a vertical field of view in radians.
fn mat4_perspective(fov_y: f32, aspect_ratio: f32, near: f32, far: f32, clip: vec4f) -> mat4x4f {
    let sin_cos_1 = real_sin_cos(fov_y * 0.5f);
    let s_1 = sin_cos_1.y / sin_cos_1.x;
    let s_2 = min(far, 8.507059e37f);
    let is_1 = 8.507059e37f <= s_2;
    let s_3 = select(s_2 / (s_2 - near), 1.0f, is_1);
    let s_4 = clip.y * s_3 - clip.x * select(near / (s_2 - near), 0.0f, is_1);
    return mat4x4f(
        vec4f(s_1 / aspect_ratio, 0.0f, 0.0f, 0.0f),
        vec4f(0.0f, s_1 * clip.z, 0.0f, 0.0f),
        vec4f(0.0f, 0.0f, s_4 * clip.w, clip.w),
        vec4f(0.0f, 0.0f, -(clip.y - clip.x) * near * s_3, 0.0f),
    );
}

// A perspective projection with no far plane.
fn mat4_perspective_infinite(fov_y: f32, aspect_ratio: f32, near: f32, clip: vec4f) -> mat4x4f {
    return mat4_perspective(fov_y, aspect_ratio, near, 8.507059e37f, clip);
}

// An orthographic projection, as `glOrtho` takes it.
fn mat4_orthographic(left: f32, right: f32, bottom: f32, top: f32, near: f32, far: f32, clip: vec4f) -> mat4x4f {
    let s_1 = right - left;
    let s_2 = (top - bottom) * clip.z;
    let s_3 = far - near;
    return mat4x4f(
        vec4f(2.0f / s_1, 0.0f, 0.0f, 0.0f),
        vec4f(0.0f, 2.0f / s_2, 0.0f, 0.0f),
        vec4f(0.0f, 0.0f, (clip.y - clip.x) * clip.w / s_3, 0.0f),
        vec4f(-(right + left) / s_1, -(top + bottom) / s_2, (clip.x * far - clip.y * near) / s_3, 1.0f),
    );
}

// A left-handed view along `direction`. It is orthonormal even when that runs along `up`.
fn mat4_look_to_lh(eye: vec3f, direction: vec3f, up: vec3f) -> mat4x4f {
    let basis_1 = helper_basis(direction, up);
    let mul_vec3_1 = mat3_mul_vec3(
        mat3x3f(vec3f(basis_1[0].x, basis_1[1].x, basis_1[2].x), vec3f(basis_1[0].y, basis_1[1].y, basis_1[2].y), vec3f(basis_1[0].z, basis_1[1].z, basis_1[2].z)),
        eye,
    );
    return mat4x4f(
        vec4f(basis_1[0].x, basis_1[1].x, basis_1[2].x, 0.0f),
        vec4f(basis_1[0].y, basis_1[1].y, basis_1[2].y, 0.0f),
        vec4f(basis_1[0].z, basis_1[1].z, basis_1[2].z, 0.0f),
        vec4f(-mul_vec3_1, 1.0f),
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
    let s_1 = 0.57735026f * -clip.w;
    let s_2 = -clip.w;
    return mat4_look_to_lh(
        vec3f(center.x + 0.57735026f * range, center.y + 0.57735026f * range, center.z + s_1 * range),
        vec3f(0.57735026f * s_2, 0.57735026f * s_2, s_1 * s_2),
        vec3f(0.0f, 1.0f, 0.0f),
    );
}

// A view of `center` in which a ground square is twice as wide as it is high.
fn mat4_dimetric_view(center: vec3f, range: f32, clip: vec4f) -> mat4x4f {
    let s_1 = 0.61237246f * -clip.w;
    let s_2 = -clip.w;
    return mat4_look_to_lh(
        vec3f(center.x + 0.61237246f * range, center.y + 0.5f * range, center.z + s_1 * range),
        vec3f(0.61237246f * s_2, 0.5f * s_2, s_1 * s_2),
        vec3f(0.0f, 1.0f, 0.0f),
    );
}

// A world point as a pixel and a depth. `viewport` is the origin, then the size.
fn viewport_project(viewport: vec4f, point: vec3f, view: mat4x4f, projection: mat4x4f, clip: vec4f) -> vec3f {
    let project_point3_1 = mat4_project_point3(projection, mat4_transform_point3(view, point));
    let s_1 = min(clip.x, clip.y);
    let s_2 = viewport.x + (1.0f + project_point3_1.x) * 0.5f * viewport.z;
    let s_3 = viewport.y + (1.0f - project_point3_1.y * clip.z) * 0.5f * viewport.w;
    return vec3f(s_2, s_3, (project_point3_1.z - s_1) / (1.0f - s_1));
}

// A pixel and a depth as a world point.
fn viewport_unproject(viewport: vec4f, window: vec3f, view: mat4x4f, projection: mat4x4f, clip: vec4f) -> vec3f {
    let v_1 = (window.xy - viewport.xy) / viewport.zw * 2.0f - 1.0f;
    let s_1 = min(clip.x, clip.y);
    let project_point3_1 = mat4_project_point3(
        mat4_inverse(projection),
        vec3f(v_1.x, -v_1.y * clip.z, s_1 + window.z * (1.0f - s_1)),
    );
    return mat4_transform_point3(mat4_inverse_affine(view), project_point3_1);
}

// A pixel and a depth as a point in view space, with no inverse.
fn viewport_view_position(viewport: vec4f, window: vec3f, projection: mat4x4f, clip: vec4f) -> vec3f {
    let v_1 = (window.xy - viewport.xy) / viewport.zw * 2.0f - 1.0f;
    let s_1 = min(clip.x, clip.y);
    let s_2 = s_1 + window.z * (1.0f - s_1);
    let s_3 = (projection[3].z - s_2 * projection[3].w) / (s_2 * projection[2].w - projection[2].z);
    let v_2 = projection[2] * s_3 + projection[3];
    return vec3f(
        (v_1.x * v_2.w - v_2.x) / projection[0].x,
        (-v_1.y * clip.z * v_2.w - v_2.y) / projection[1].y,
        s_3,
    );
}

struct ViewportRayResult {
    origin: vec3f,
    direction: vec3f,
}

// The ray through a pixel. It starts on the near plane, and has a unit direction.
fn viewport_ray(viewport: vec4f, pixel: vec2f, view: mat4x4f, projection: mat4x4f, clip: vec4f) -> ViewportRayResult {
    let v_1 = (pixel - viewport.xy) / viewport.zw * 2.0f - 1.0f;
    let inverse_1 = mat4_inverse(projection);
    let inverse_affine_1 = mat4_inverse_affine(view);
    let mul_vec4_1 = mat4_mul_vec4(inverse_1, vec4f(v_1.x, -v_1.y * clip.z, clip.x, 1.0f));
    let v_2 = inverse_1[2] * (clip.y - clip.x);
    let transform_point3_1 = mat4_transform_point3(
        inverse_affine_1,
        mul_vec4_1.xyz / mul_vec4_1.w,
    );
    let mul_vec3_1 = mat3_mul_vec3(
        mat3x3f(inverse_affine_1[0].xyz, inverse_affine_1[1].xyz, inverse_affine_1[2].xyz),
        v_2.xyz * mul_vec4_1.w - mul_vec4_1.xyz * v_2.w,
    );
    return ViewportRayResult(transform_point3_1, vec3_normalize(mul_vec3_1));
}
