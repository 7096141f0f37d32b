// Recorded from the Rust formulas by scripts/record-wgsl. Edit those, not this.

// The conjugate, which undoes a rotation.
fn quat_conjugate(q: vec4f) -> vec4f {
    return vec4f(-q.xyz, q.w);
}

// The Hamilton product: `b`, then `a`.
fn quat_mul_quat(a: vec4f, b: vec4f) -> vec4f {
    let v_1 = a.wx * b.xw;
    let v_2 = a.wy * b.yw;
    let v_3 = a.zx * b.xz;
    let v_4 = a.wz * b.zw;
    let v_5 = a.wx * b.wx;
    return vec4f(
        v_1.x + v_1.y + vec2_perp_dot(a.yz, b.yz),
        v_2.x + v_2.y + (v_3.x - v_3.y),
        v_4.x + v_4.y + vec2_perp_dot(a.xy, b.xy),
        v_5.x - v_5.y - vec2_dot(a.yz, b.yz),
    );
}

// `v` turned by `q`.
fn quat_mul_vec3(q: vec4f, v: vec3f) -> vec3f {
    let cross_1 = vec3_cross(q.xyz, v);
    let v_1 = cross_1 + cross_1;
    return v + v_1 * q.w + vec3_cross(q.xyz, v_1);
}

// The unit quaternion along `q`, which must not be zero.
fn quat_normalize(q: vec4f) -> vec4f {
    return vec4_normalize(q);
}

// The angle of the shortest rotation from `a` to `b`, from 0 to π.
fn quat_angle_between(a: vec4f, b: vec4f) -> f32 {
    let turn_to_1 = helper_turn_to(a, b);
    let atan2_1 = real_atan2(helper_hypot(turn_to_1.xyz), abs(turn_to_1.w));
    return atan2_1 * 2.0f;
}

// A turn of `angle` about `axis`. A zero axis gives the identity.
fn quat_from_axis_angle(axis: vec3f, angle: f32) -> vec4f {
    let sin_cos_1 = real_sin_cos(angle * 0.5f);
    let rescaled_1 = helper_rescaled(axis);
    let s_1 = sqrt(max(vec3_dot(rescaled_1, rescaled_1), 1.1754944e-38f));
    return select(
        vec4f(rescaled_1 * (1.0f / s_1) * sin_cos_1.x, sin_cos_1.y),
        vec4f(0.0f, 0.0f, 0.0f, 1.0f),
        (axis.x == 0.0f && axis.y == 0.0f) && axis.z == 0.0f,
    );
}

struct QuatToAxisAngleResult {
    axis: vec3f,
    angle: f32,
}

// A unit axis, and an angle from 0 to 2π.
fn quat_to_axis_angle(q: vec4f) -> QuatToAxisAngleResult {
    return QuatToAxisAngleResult(
        vec3_normalize_or(q.xyz, vec3f(1.0f, 0.0f, 0.0f)),
        real_atan2(helper_hypot(q.xyz), q.w) * 2.0f,
    );
}

// A turn about `v` by its length.
fn quat_from_scaled_axis(v: vec3f) -> vec4f {
    let s_1 = max(vec3_length(v), 1.1920929e-7f);
    let sin_cos_1 = real_sin_cos(s_1 * 0.5f);
    return vec4f(v * (sin_cos_1.x / s_1), sin_cos_1.y);
}

// The axis of the shorter turn, times its angle.
fn quat_to_scaled_axis(q: vec4f) -> vec3f {
    let s_1 = max(vec3_length(q.xyz), 1.1920929e-7f);
    let s_2 = real_atan2(s_1, abs(q.w)) / s_1 * (select(1.0f, -1.0f, q.w < 0.0f) * 2.0f);
    return q.xyz * s_2;
}

// A turn about the x axis.
fn quat_from_rotation_x(angle: f32) -> vec4f {
    let sin_cos_1 = real_sin_cos(angle * 0.5f);
    return vec4f(sin_cos_1.x, 0.0f, 0.0f, sin_cos_1.y);
}

// A turn about the y axis.
fn quat_from_rotation_y(angle: f32) -> vec4f {
    let sin_cos_1 = real_sin_cos(angle * 0.5f);
    return vec4f(0.0f, sin_cos_1.x, 0.0f, sin_cos_1.y);
}

// A turn about the z axis.
fn quat_from_rotation_z(angle: f32) -> vec4f {
    let sin_cos_1 = real_sin_cos(angle * 0.5f);
    return vec4f(0.0f, 0.0f, sin_cos_1.x, sin_cos_1.y);
}

// The shortest turn from one unit vector to another.
fn quat_from_rotation_arc(start: vec3f, end: vec3f) -> vec4f {
    let dot_1 = vec3_dot(start, end);
    let is_1 = dot_1 < 0.0f;
    let cross_1 = vec3_cross(start, end - start * select(1.0f, -1.0f, dot_1 < 0.0f));
    let dot_2 = vec3_dot(cross_1, cross_1);
    let s_1 = 1.0f + abs(dot_1);
    let v_1 = select(
        vec4f(cross_1, select(s_1, dot_2 / s_1, is_1)),
        vec4f(vec3_any_orthogonal_vector(start), 0.0f),
        is_1 && dot_2 < 1.4210855e-14f,
    );
    return v_1 * (1.0f / vec4_length(v_1));
}

// The rotation that takes the axes to these orthonormal ones.
fn quat_from_rotation_axes(x: vec3f, y: vec3f, z: vec3f) -> vec4f {
    let s_1 = x.x - y.y;
    let s_2 = 1.0f - z.z + abs(s_1);
    let v_1 = select(
        vec4f(x.y + y.x, s_2, y.z + z.y, z.x - x.z),
        vec4f(s_2, x.y + y.x, x.z + z.x, y.z - z.y),
        0.0f <= s_1,
    );
    let s_3 = x.x + y.y;
    let s_4 = 1.0f + z.z + abs(s_3);
    let v_2 = select(
        vec4f(y.z - z.y, z.x - x.z, x.y - y.x, s_4),
        vec4f(x.z + z.x, y.z + z.y, s_4, x.y - y.x),
        s_3 <= 0.0f,
    );
    let v_3 = select(v_2, v_1, z.z <= 0.0f);
    return v_3 * (1.0f / vec4_length(v_3));
}

// The rotation of a matrix, which may also scale but must not mirror.
fn quat_from_mat3(m: mat3x3f) -> vec4f {
    let is_1 = abs(vec3_dot(m[0], m[0]) - 1.0f) <= 9.536743e-7f && abs(vec3_dot(m[1], m[1]) - 1.0f) <= 9.536743e-7f;
    if is_1 && abs(vec3_dot(m[2], m[2]) - 1.0f) <= 9.536743e-7f {
        let is_2 = m[2].z <= 0.0f;
        let s_1 = m[0].x - m[1].y;
        let s_2 = 1.0f - m[2].z + abs(s_1);
        let v_1 = select(
            vec4f(m[0].y + m[1].x, s_2, m[1].z + m[2].y, m[2].x - m[0].z),
            vec4f(s_2, m[0].y + m[1].x, m[0].z + m[2].x, m[1].z - m[2].y),
            0.0f <= s_1,
        );
        let s_3 = m[0].x + m[1].y;
        let s_4 = 1.0f + m[2].z + abs(s_3);
        let v_2 = select(
            vec4f(m[1].z - m[2].y, m[2].x - m[0].z, m[0].y - m[1].x, s_4),
            vec4f(m[0].z + m[2].x, m[1].z + m[2].y, s_4, m[0].y - m[1].x),
            s_3 <= 0.0f,
        );
        let v_3 = select(v_2, v_1, is_2) * (0.5f / sqrt(select(s_4, s_2, is_2)));
        return v_3;
    }
    let rescaled_1 = helper_rescaled(m[0]);
    let s_5 = sqrt(max(vec3_dot(rescaled_1, rescaled_1), 1.1754944e-38f));
    let v_4 = select(
        rescaled_1 * (1.0f / s_5),
        vec3f(1.0f, 0.0f, 0.0f),
        (m[0].x == 0.0f && m[0].y == 0.0f) && m[0].z == 0.0f,
    );
    let rescaled_2 = helper_rescaled(m[1]);
    let s_6 = sqrt(max(vec3_dot(rescaled_2, rescaled_2), 1.1754944e-38f));
    let v_5 = select(
        rescaled_2 * (1.0f / s_6),
        vec3f(0.0f, 1.0f, 0.0f),
        (m[1].x == 0.0f && m[1].y == 0.0f) && m[1].z == 0.0f,
    );
    let rescaled_3 = helper_rescaled(m[2]);
    let s_7 = sqrt(max(vec3_dot(rescaled_3, rescaled_3), 1.1754944e-38f));
    let v_6 = select(
        rescaled_3 * (1.0f / s_7),
        vec3f(0.0f, 0.0f, 1.0f),
        (m[2].x == 0.0f && m[2].y == 0.0f) && m[2].z == 0.0f,
    );
    return quat_from_rotation_axes(v_4, v_5, v_6);
}

// The rotation of a transform, which may also scale but must not mirror.
fn quat_from_mat4(m: mat4x4f) -> vec4f {
    return quat_from_mat3(mat3x3f(m[0].xyz, m[1].xyz, m[2].xyz));
}

// The rotation that points -z along `forward`, with y towards `up`.
fn quat_look_rotation(forward: vec3f, up: vec3f) -> vec4f {
    let basis_1 = helper_basis(-forward, up);
    return quat_from_rotation_axes(basis_1[0], basis_1[1], basis_1[2]);
}

// The normalised blend along the shorter arc.
fn quat_nlerp(start: vec4f, end: vec4f, t: f32) -> vec4f {
    let blend_1 = shading_blend(
        start,
        end,
        vec4f(1.0f - t),
        vec4f(select(t, -t, vec4_dot(start, end) < 0.0f)),
    );
    return blend_1 * (1.0f / vec4_length(blend_1));
}

// The blend at constant speed along the shorter arc.
fn quat_slerp(start: vec4f, end: vec4f, t: f32) -> vec4f {
    if abs(t + t - 1.0f) <= 1.0f {
        let dot_1 = vec4_dot(start, end);
        let s_1 = abs(dot_1);
        let s_2 = 1.0f / (1.0f + s_1);
        let s_3 = (1.0f - s_1) * s_2;
        let s_4 = s_3 * s_3;
        let s_5 = 0.19993769f * s_3 - 0.33333153f + s_4 * (0.10665893f * s_3 - 0.14211024f);
        let s_6 = 0.043209426f * s_3 - 0.075519934f + s_4 * (0.0029203598f * s_3 - 0.01636652f);
        let s_7 = (t + t - 1.0f) * (1.0f + s_3 * (s_5 + s_4 * s_4 * s_6));
        let s_8 = s_7 * s_7 * s_3;
        let s_9 = (-0.00019507846f * s_8 + 0.008332106f) * s_8 - 0.16666654f;
        let s_10 = s_7 * (1.0f + s_8 * s_9);
        let s_11 = (2.4432102e-5f * s_8 - 0.0013887308f) * s_8 + 0.041666646f;
        let s_12 = 1.0f + s_8 * (s_11 * s_8 - 0.5f);
        let s_13 = sqrt(s_2 * 0.5f);
        let blend_1 = shading_blend(
            start,
            end,
            vec4f((s_12 - s_10) * s_13),
            vec4f((s_12 + s_10) * select(s_13, -s_13, dot_1 < 0.0f)),
        );
        return blend_1;
    }
    let slerp_long_1 = quat_slerp_long(
        start,
        end * select(1.0f, -1.0f, vec4_dot(start, end) < 0.0f),
        t,
    );
    return slerp_long_1;
}

// The blend at constant speed along the arc that the signs give, which may be the longer one.
fn quat_slerp_long(start: vec4f, end: vec4f, t: f32) -> vec4f {
    return quat_mul_quat(start, quat_powf(helper_turn_to(start, end), t));
}

// The spherical cubic from `start` to `end`.
fn quat_squad(start: vec4f, control: vec4f, end_control: vec4f, end: vec4f, t: f32) -> vec4f {
    let v_1 = end * select(1.0f, -1.0f, vec4_dot(start, end) < 0.0f);
    let v_2 = control * select(1.0f, -1.0f, vec4_dot(start, control) < 0.0f);
    let v_3 = end_control * select(1.0f, -1.0f, vec4_dot(v_1, end_control) < 0.0f);
    return quat_slerp_long(
        quat_slerp(start, v_1, t),
        quat_slerp_long(v_2, v_3, t),
        (t + t) * (1.0f - t),
    );
}

// The control point at `key` that makes `quat_squad` smooth there.
fn quat_squad_control(key: vec4f, previous: vec4f, next: vec4f) -> vec4f {
    let v_1 = quat_to_scaled_axis(helper_turn_to(key, previous)) + quat_to_scaled_axis(helper_turn_to(key, next));
    return quat_mul_quat(key, quat_from_scaled_axis(v_1 * -0.25f));
}

// `q` turned towards `goal` by at most `max_angle`.
fn quat_rotate_towards(q: vec4f, goal: vec4f, max_angle: f32) -> vec4f {
    let angle_between_1 = quat_angle_between(q, goal);
    if angle_between_1 <= max_angle {
        return goal;
    }
    let turn_to_1 = helper_turn_to(q, goal * select(1.0f, -1.0f, vec4_dot(q, goal) < 0.0f));
    let is_1 = (turn_to_1.x == 0.0f && turn_to_1.y == 0.0f) && turn_to_1.z == 0.0f;
    let rescaled_1 = helper_rescaled(turn_to_1.xyz);
    let s_1 = sqrt(max(vec3_dot(rescaled_1, rescaled_1), 1.1754944e-38f));
    let v_1 = select(rescaled_1 * (1.0f / s_1), vec3f(1.0f, 0.0f, 0.0f), is_1);
    let s_2 = min(max(max_angle, angle_between_1 - 3.1415927f), angle_between_1);
    let mul_quat_1 = quat_mul_quat(q, quat_from_axis_angle(v_1, s_2));
    return mul_quat_1 * (1.0f / vec4_length(mul_quat_1));
}

// The natural logarithm of a quaternion that is not zero.
fn quat_ln(q: vec4f) -> vec4f {
    let v_1 = abs(q);
    let rescaling_1 = helper_rescaling(max(max(max(v_1.x, v_1.y), v_1.z), v_1.w));
    let v_2 = vec3_normalize_or(q.xyz, vec3f(1.0f, 0.0f, 0.0f)) * real_atan2(helper_hypot(q.xyz), q.w);
    let s_1 = log2(vec4_length(q * rescaling_1) / rescaling_1) * 0.6931472f;
    return vec4f(v_2, s_1);
}

// The exponential.
fn quat_exp(q: vec4f) -> vec4f {
    return quat_from_scaled_axis(q.xyz * 2.0f) * exp2(q.w * 1.442695f);
}

// The turn about the same axis, by `n` times the angle.
fn quat_powf(q: vec4f, n: f32) -> vec4f {
    let sin_cos_1 = real_sin_cos(real_atan2(helper_hypot(q.xyz), q.w) * n);
    let v_1 = vec3_normalize_or(q.xyz, vec3f(1.0f, 0.0f, 0.0f)) * sin_cos_1.x;
    return vec4f(v_1, sin_cos_1.y);
}

struct QuatToSwingTwistResult {
    swing: vec4f,
    twist: vec4f,
}

// The parts for which q = swing * twist, where twist turns about the unit `axis`.
fn quat_to_swing_twist(q: vec4f, axis: vec3f) -> QuatToSwingTwistResult {
    let v_1 = axis * vec3_dot(q.xyz, axis);
    let is_1 = 1.4210855e-14f < vec4_dot(vec4f(v_1, q.w), vec4f(v_1, q.w));
    let v_2 = select(vec4f(0.0f, 0.0f, 0.0f, 1.0f), vec4f(v_1, q.w), is_1);
    let v_3 = v_2 * (1.0f / vec4_length(v_2));
    return QuatToSwingTwistResult(quat_mul_quat(q, vec4f(-v_3.xyz, v_3.w)), v_3);
}

// `q` after `dt` at an angular velocity in world axes.
fn quat_integrate(q: vec4f, angular_velocity: vec3f, dt: f32) -> vec4f {
    let mul_quat_1 = quat_mul_quat(quat_from_scaled_axis(angular_velocity * dt), q);
    return mul_quat_1 * (1.0f / vec4_length(mul_quat_1));
}

// `q` after `dt` at an angular velocity in the body's own axes, as a gyro reports it.
fn quat_integrate_local(q: vec4f, angular_velocity: vec3f, dt: f32) -> vec4f {
    let mul_quat_1 = quat_mul_quat(q, quat_from_scaled_axis(angular_velocity * dt));
    return mul_quat_1 * (1.0f / vec4_length(mul_quat_1));
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
fn quat_from_euler_xyz(a: f32, b: f32, c: f32) -> vec4f {
    let sin_cos_1 = real_sin_cos(c * 0.5f);
    let v_1 = real_sin_cos(a * 0.5f).xyxy * real_sin_cos(b * 0.5f).yxxy;
    let v_2 = v_1.xy * sin_cos_1.yx;
    let v_3 = v_1.yx * sin_cos_1.yx;
    let v_4 = v_1.zw * sin_cos_1.yx;
    let v_5 = v_1.wz * sin_cos_1.yx;
    return vec4f(v_2.x + v_2.y, v_3.x - v_3.y, v_4.x + v_4.y, v_5.x - v_5.y);
}

// The three Euler angles of `q`.
fn quat_to_euler_xyz(q: vec4f) -> vec3f {
    let v_1 = q.wx + q.yz;
    let v_2 = q.wx - q.yz;
    let s_1 = vec2_dot(v_1, v_1) * vec2_dot(v_2, v_2);
    let is_1 = s_1 < 1.1368684e-13f;
    let v_3 = q.wx * q.yz;
    let s_2 = (v_3.x + v_3.y) * 2.0f;
    let v_4 = select(vec4f(v_1.x, v_1.y, v_2.x, v_2.y), select(v_2, v_1, 0.0f < s_2).xyxy, is_1);
    let v_5 = v_4.xyyx * v_4.zwzw;
    let v_6 = v_5.xz - v_5.yw;
    return vec3f(
        real_atan2(v_5.z + v_5.w, v_6.x),
        real_atan2(s_2, sqrt(select(s_1, 0.0f, is_1))),
        real_atan2(v_6.y, v_5.x + v_5.y),
    );
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
fn quat_from_euler_xyx(a: f32, b: f32, c: f32) -> vec4f {
    let sin_cos_1 = real_sin_cos(c * 0.5f);
    let v_1 = real_sin_cos(a * 0.5f).xyxy * real_sin_cos(b * 0.5f).yxxy;
    let v_2 = v_1.xw * sin_cos_1.yx;
    let v_3 = v_1.yz * sin_cos_1.yx;
    let v_4 = v_1.zy * sin_cos_1.yx;
    let v_5 = v_1.wx * sin_cos_1.yx;
    return vec4f(v_2.x + v_2.y, v_3.x + v_3.y, v_4.x - v_4.y, v_5.x - v_5.y);
}

// The three Euler angles of `q`.
fn quat_to_euler_xyx(q: vec4f) -> vec3f {
    let v_1 = q.wx * q.wx;
    let s_1 = sqrt(v_1.x + v_1.y);
    let length_1 = vec2_length(q.yz);
    let v_2 = select(
        q.wxyz,
        select(q.yz, q.wx, length_1 < s_1).xyxy,
        min(s_1, length_1) < 8.6736174e-19f,
    );
    let v_3 = v_2.xyyx * v_2.zwzw;
    let v_4 = v_3.xz - v_3.yw;
    return vec3f(
        real_atan2(v_3.z + v_3.w, v_4.x),
        real_atan2(length_1, s_1) * 2.0f,
        real_atan2(v_4.y, v_3.x + v_3.y),
    );
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
fn quat_from_euler_zyx(a: f32, b: f32, c: f32) -> vec4f {
    let from_euler_xyz_1 = quat_from_euler_xyz(a, b, -c);
    return vec4f(-from_euler_xyz_1.z, from_euler_xyz_1.y, from_euler_xyz_1.x, from_euler_xyz_1.w);
}

// The three Euler angles of `q`.
fn quat_to_euler_zyx(q: vec4f) -> vec3f {
    let to_euler_xyz_1 = quat_to_euler_xyz(vec4f(q.z, q.y, -q.x, q.w));
    return vec3f(to_euler_xyz_1.x, to_euler_xyz_1.y, -to_euler_xyz_1.z);
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
fn quat_from_euler_zxy(a: f32, b: f32, c: f32) -> vec4f {
    return quat_from_euler_xyz(a, b, c).yzxw;
}

// The three Euler angles of `q`.
fn quat_to_euler_zxy(q: vec4f) -> vec3f {
    return quat_to_euler_xyz(q.zxyw);
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
fn quat_from_euler_yxz(a: f32, b: f32, c: f32) -> vec4f {
    return quat_from_euler_zyx(a, b, c).yzxw;
}

// The three Euler angles of `q`.
fn quat_to_euler_yxz(q: vec4f) -> vec3f {
    return quat_to_euler_zyx(q.zxyw);
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
fn quat_from_euler_yzx(a: f32, b: f32, c: f32) -> vec4f {
    return quat_from_euler_xyz(a, b, c).zxyw;
}

// The three Euler angles of `q`.
fn quat_to_euler_yzx(q: vec4f) -> vec3f {
    return quat_to_euler_xyz(q.yzxw);
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
fn quat_from_euler_xzy(a: f32, b: f32, c: f32) -> vec4f {
    return quat_from_euler_zyx(a, b, c).zxyw;
}

// The three Euler angles of `q`.
fn quat_to_euler_xzy(q: vec4f) -> vec3f {
    return quat_to_euler_zyx(q.yzxw);
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
fn quat_from_euler_zyz(a: f32, b: f32, c: f32) -> vec4f {
    let from_euler_xyx_1 = quat_from_euler_xyx(a, b, c);
    return vec4f(-from_euler_xyx_1.z, from_euler_xyx_1.y, from_euler_xyx_1.x, from_euler_xyx_1.w);
}

// The three Euler angles of `q`.
fn quat_to_euler_zyz(q: vec4f) -> vec3f {
    return quat_to_euler_xyx(vec4f(q.z, q.y, -q.x, q.w));
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
fn quat_from_euler_zxz(a: f32, b: f32, c: f32) -> vec4f {
    return quat_from_euler_xyx(a, b, c).yzxw;
}

// The three Euler angles of `q`.
fn quat_to_euler_zxz(q: vec4f) -> vec3f {
    return quat_to_euler_xyx(q.zxyw);
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
fn quat_from_euler_yxy(a: f32, b: f32, c: f32) -> vec4f {
    return quat_from_euler_zyz(a, b, c).yzxw;
}

// The three Euler angles of `q`.
fn quat_to_euler_yxy(q: vec4f) -> vec3f {
    return quat_to_euler_zyz(q.zxyw);
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
fn quat_from_euler_yzy(a: f32, b: f32, c: f32) -> vec4f {
    return quat_from_euler_xyx(a, b, c).zxyw;
}

// The three Euler angles of `q`.
fn quat_to_euler_yzy(q: vec4f) -> vec3f {
    return quat_to_euler_xyx(q.yzxw);
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
fn quat_from_euler_xzx(a: f32, b: f32, c: f32) -> vec4f {
    return quat_from_euler_zyz(a, b, c).zxyw;
}

// The three Euler angles of `q`.
fn quat_to_euler_xzx(q: vec4f) -> vec3f {
    return quat_to_euler_zyz(q.yzxw);
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
fn quat_from_euler_zyx_ex(a: f32, b: f32, c: f32) -> vec4f {
    return quat_from_euler_xyz(c, b, a);
}

// The three Euler angles of `q`.
fn quat_to_euler_zyx_ex(q: vec4f) -> vec3f {
    return quat_to_euler_xyz(q).zyx;
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
fn quat_from_euler_zxy_ex(a: f32, b: f32, c: f32) -> vec4f {
    return quat_from_euler_zyx(c, b, a).yzxw;
}

// The three Euler angles of `q`.
fn quat_to_euler_zxy_ex(q: vec4f) -> vec3f {
    return quat_to_euler_yxz(q).zyx;
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
fn quat_from_euler_yxz_ex(a: f32, b: f32, c: f32) -> vec4f {
    return quat_from_euler_xyz(c, b, a).yzxw;
}

// The three Euler angles of `q`.
fn quat_to_euler_yxz_ex(q: vec4f) -> vec3f {
    return quat_to_euler_zxy(q).zyx;
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
fn quat_from_euler_yzx_ex(a: f32, b: f32, c: f32) -> vec4f {
    return quat_from_euler_zyx(c, b, a).zxyw;
}

// The three Euler angles of `q`.
fn quat_to_euler_yzx_ex(q: vec4f) -> vec3f {
    return quat_to_euler_xzy(q).zyx;
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
fn quat_from_euler_xyz_ex(a: f32, b: f32, c: f32) -> vec4f {
    return quat_from_euler_zyx(c, b, a);
}

// The three Euler angles of `q`.
fn quat_to_euler_xyz_ex(q: vec4f) -> vec3f {
    return quat_to_euler_zyx(q).zyx;
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
fn quat_from_euler_xzy_ex(a: f32, b: f32, c: f32) -> vec4f {
    return quat_from_euler_xyz(c, b, a).zxyw;
}

// The three Euler angles of `q`.
fn quat_to_euler_xzy_ex(q: vec4f) -> vec3f {
    return quat_to_euler_yzx(q).zyx;
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
fn quat_from_euler_zyz_ex(a: f32, b: f32, c: f32) -> vec4f {
    return quat_from_euler_zyz(c, b, a);
}

// The three Euler angles of `q`.
fn quat_to_euler_zyz_ex(q: vec4f) -> vec3f {
    return quat_to_euler_zyz(q).zyx;
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
fn quat_from_euler_zxz_ex(a: f32, b: f32, c: f32) -> vec4f {
    return quat_from_euler_xyx(c, b, a).yzxw;
}

// The three Euler angles of `q`.
fn quat_to_euler_zxz_ex(q: vec4f) -> vec3f {
    return quat_to_euler_zxz(q).zyx;
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
fn quat_from_euler_yxy_ex(a: f32, b: f32, c: f32) -> vec4f {
    return quat_from_euler_zyz(c, b, a).yzxw;
}

// The three Euler angles of `q`.
fn quat_to_euler_yxy_ex(q: vec4f) -> vec3f {
    return quat_to_euler_yxy(q).zyx;
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
fn quat_from_euler_yzy_ex(a: f32, b: f32, c: f32) -> vec4f {
    return quat_from_euler_xyx(c, b, a).zxyw;
}

// The three Euler angles of `q`.
fn quat_to_euler_yzy_ex(q: vec4f) -> vec3f {
    return quat_to_euler_yzy(q).zyx;
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
fn quat_from_euler_xyx_ex(a: f32, b: f32, c: f32) -> vec4f {
    return quat_from_euler_xyx(c, b, a);
}

// The three Euler angles of `q`.
fn quat_to_euler_xyx_ex(q: vec4f) -> vec3f {
    return quat_to_euler_xyx(q).zyx;
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
fn quat_from_euler_xzx_ex(a: f32, b: f32, c: f32) -> vec4f {
    return quat_from_euler_zyz(c, b, a).zxyw;
}

// The three Euler angles of `q`.
fn quat_to_euler_xzx_ex(q: vec4f) -> vec3f {
    return quat_to_euler_xzx(q).zyx;
}
