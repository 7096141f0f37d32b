// Recorded from the Rust formulas by `cargo regenerate wgsl`. Edit those, not this.

// The conjugate, which undoes a rotation.
// @unit(q)
fn quat_conjugate(q: vec4f) -> vec4f {
    return vec4f(-q.xyz, q.w);
}

// The Hamilton product: `b`, then `a`.
// @unit(a) @unit(b)
fn quat_mul_quat(a: vec4f, b: vec4f) -> vec4f {
    return vec4f(
        a.w * b.x + a.x * b.w + (a.y * b.z - a.z * b.y),
        a.w * b.y + a.y * b.w + (a.z * b.x - a.x * b.z),
        a.w * b.z + a.z * b.w + (a.x * b.y - a.y * b.x),
        a.w * b.w - a.x * b.x - (a.y * b.y + a.z * b.z),
    );
}

// `v` turned by `q`.
// @unit(q)
fn quat_mul_vec3(q: vec4f, v: vec3f) -> vec3f {
    let half = cross(q.xyz, v);
    let twice = half + half;
    return v + twice * q.w + cross(q.xyz, twice);
}

// The unit quaternion along `q`, which must not be zero.
fn quat_normalize(q: vec4f) -> vec4f {
    return vec4_normalize(q);
}

// The angle of the shortest rotation from `a` to `b`, from 0 to π.
// @unit(a) @unit(b)
fn quat_angle_between(a: vec4f, b: vec4f) -> f32 {
    let turn = helper_turn_to(a, b);
    return real_atan2(helper_hypot(turn.xyz), abs(turn.w)) * 2.0f;
}

// A turn of `angle` about `axis`. A zero axis gives the identity.
// @range(angle, -8192, 8192)
fn quat_from_axis_angle(axis: vec3f, angle: f32) -> vec4f {
    let sin_cos = real_sin_cos(angle * 0.5f);
    let vector = helper_rescaled(axis);
    let square = dot(vector, vector);
    let turn = vec4f(vector * (1.0f / sqrt(max(square, 1.1754944e-38f))) * sin_cos.x, sin_cos.y);
    return select(turn, vec4f(0.0f, 0.0f, 0.0f, 1.0f), all(axis == vec3f(0.0f)));
}

struct QuatToAxisAngleResult {
    axis: vec3f,
    angle: f32,
}

// A unit axis, and an angle from 0 to 2π.
// @unit(q)
fn quat_to_axis_angle(q: vec4f) -> QuatToAxisAngleResult {
    return QuatToAxisAngleResult(
        vec3_normalize_or(q.xyz, vec3f(1.0f, 0.0f, 0.0f)),
        real_atan2(helper_hypot(q.xyz), q.w) * 2.0f,
    );
}

// A turn about `v` by its length.
fn quat_from_scaled_axis(v: vec3f) -> vec4f {
    let angle = max(vec3_length(v), 1.1920929e-7f);
    let sin_cos = real_sin_cos(angle * 0.5f);
    return vec4f(v * (sin_cos.x / angle), sin_cos.y);
}

// The axis of the shorter turn, times its angle.
// @unit(q)
fn quat_to_scaled_axis(q: vec4f) -> vec3f {
    let sin_ = max(vec3_length(q.xyz), 1.1920929e-7f);
    return q.xyz * (real_atan2(sin_, abs(q.w)) / sin_ * (select(1.0f, -1.0f, q.w < 0.0f) * 2.0f));
}

// A turn about the x axis.
// @range(angle, -8192, 8192)
fn quat_from_rotation_x(angle: f32) -> vec4f {
    let sin_cos = real_sin_cos(angle * 0.5f);
    return vec4f(sin_cos.x, 0.0f, 0.0f, sin_cos.y);
}

// A turn about the y axis.
// @range(angle, -8192, 8192)
fn quat_from_rotation_y(angle: f32) -> vec4f {
    let sin_cos = real_sin_cos(angle * 0.5f);
    return vec4f(0.0f, sin_cos.x, 0.0f, sin_cos.y);
}

// A turn about the z axis.
// @range(angle, -8192, 8192)
fn quat_from_rotation_z(angle: f32) -> vec4f {
    let sin_cos = real_sin_cos(angle * 0.5f);
    return vec4f(0.0f, 0.0f, sin_cos.x, sin_cos.y);
}

// The shortest turn from one unit vector to another.
// @unit(start) @unit(end)
fn quat_from_rotation_arc(start: vec3f, end: vec3f) -> vec4f {
    let cos_ = dot(start, end);
    let is_obtuse = cos_ < 0.0f;
    let axis = cross(start, min(end - start * select(1.0f, -1.0f, is_obtuse), vec3f(4.0f)));
    let sin_squared = dot(axis, axis);
    let sum = 1.0f + abs(cos_);
    let arc = vec4f(axis, select(sum, sin_squared / sum, is_obtuse));
    let is_opposite = is_obtuse && sin_squared < 1.4210855e-14f;
    let chosen = select(arc, vec4f(vec3_any_orthogonal_vector(start), 0.0f), is_opposite);
    return chosen * (1.0f / vec4_length(chosen));
}

// The rotation that takes the axes to these orthonormal ones.
// @unit(x) @unit(y) @unit(z)
fn quat_from_rotation_axes(x: vec3f, y: vec3f, z: vec3f) -> vec4f {
    let difference = x.x - y.y;
    let pivot = 1.0f - z.z + abs(difference);
    let sum = x.y + y.x;
    let sum_2 = x.z + z.x;
    let difference_2 = y.z - z.y;
    let sum_3 = y.z + z.y;
    let difference_3 = z.x - x.z;
    let scaled = select(
        vec4f(sum, pivot, sum_3, difference_3),
        vec4f(pivot, sum, sum_2, difference_2),
        difference >= 0.0f,
    );
    let sum_4 = x.x + y.y;
    let pivot_2 = 1.0f + z.z + abs(sum_4);
    let difference_4 = x.y - y.x;
    let scaled_2 = select(
        vec4f(difference_2, difference_3, difference_4, pivot_2),
        vec4f(sum_2, sum_3, pivot_2, difference_4),
        sum_4 <= 0.0f,
    );
    let chosen = select(scaled_2, scaled, z.z <= 0.0f);
    return chosen * (1.0f / vec4_length(chosen));
}

// The rotation of a matrix, which may also scale but must not mirror.
fn quat_from_mat3(m: mat3x3f) -> vec4f {
    let all_hold = max(abs(dot(m[0], m[0]) - 1.0f), abs(dot(m[0], m[1]))) <= 9.536743e-7f
        && max(abs(dot(m[1], m[1]) - 1.0f), abs(dot(m[1], m[2]))) <= 9.536743e-7f;
    if all_hold && max(abs(dot(m[2], m[2]) - 1.0f), abs(dot(m[2], m[0]))) <= 9.536743e-7f {
        let is_below = m[2].z <= 0.0f;
        let difference = m[0].x - m[1].y;
        let pivot = 1.0f - m[2].z + abs(difference);
        let sum = m[0].y + m[1].x;
        let sum_2 = m[0].z + m[2].x;
        let difference_2 = m[1].z - m[2].y;
        let sum_3 = m[1].z + m[2].y;
        let difference_3 = m[2].x - m[0].z;
        let scaled = select(
            vec4f(sum, pivot, sum_3, difference_3),
            vec4f(pivot, sum, sum_2, difference_2),
            difference >= 0.0f,
        );
        let sum_4 = m[0].x + m[1].y;
        let pivot_2 = 1.0f + m[2].z + abs(sum_4);
        let difference_4 = m[0].y - m[1].x;
        let scaled_2 = select(
            vec4f(difference_2, difference_3, difference_4, pivot_2),
            vec4f(sum_2, sum_3, pivot_2, difference_4),
            sum_4 <= 0.0f,
        );
        let scaled_3 = select(scaled_2, scaled, is_below);
        let pivot_3 = select(pivot_2, pivot, is_below);
        return scaled_3 * (0.5f / sqrt(pivot_3));
    }
    return quat_from_rotation_axes(
        helper_direction_or(m[0], vec3f(1.0f, 0.0f, 0.0f)),
        helper_direction_or(m[1], vec3f(0.0f, 1.0f, 0.0f)),
        helper_direction_or(m[2], vec3f(0.0f, 0.0f, 1.0f)),
    );
}

// The rotation of a transform, which may also scale but must not mirror.
fn quat_from_mat4(m: mat4x4f) -> vec4f {
    return quat_from_mat3(mat3x3f(m[0].xyz, m[1].xyz, m[2].xyz));
}

// The rotation that points -z along `forward`, with y towards `up`.
fn quat_look_rotation(forward: vec3f, up: vec3f) -> vec4f {
    let basis = helper_basis(-forward, up);
    return quat_from_rotation_axes(basis[0], basis[1], basis[2]);
}

// The normalised blend along the shorter arc.
// @unit(start) @unit(end) @range(t, -1, 2)
fn quat_nlerp(start: vec4f, end: vec4f, t: f32) -> vec4f {
    let end_weight = select(t, -t, vec4_dot(start, end) < 0.0f);
    let sum = start * (1.0f - t) + end * end_weight;
    return sum * (1.0f / vec4_length(sum));
}

// The blend at constant speed along the shorter arc.
// @unit(start) @unit(end) @range(t, -1, 2)
fn quat_slerp(start: vec4f, end: vec4f, t: f32) -> vec4f {
    let from_middle = t + t - 1.0f;
    let abs_from_middle = abs(from_middle);
    let dot_product = vec4_dot(start, end);
    let is_below = dot_product < 0.0f;
    if abs_from_middle <= 1.0f {
        let cos_ = abs(dot_product);
        let reciprocal = 1.0f / (1.0f + cos_);
        let tan_squared = (1.0f - cos_) * reciprocal;
        let fourth = tan_squared * tan_squared;
        let low = 0.19993769f * tan_squared
            - 0.33333153f
            + fourth * (0.10665893f * tan_squared - 0.14211024f);
        let high = 0.043209426f * tan_squared
            - 0.075519934f
            + fourth * (0.0029203598f * tan_squared - 0.01636652f);
        let x_over_tan = from_middle * (1.0f + tan_squared * (low + fourth * fourth * high));
        let x_squared = x_over_tan * x_over_tan * tan_squared;
        let along = x_over_tan
            * (
                1.0f
                    + x_squared
                        * ((-0.00019507846f * x_squared + 0.008332106f) * x_squared - 0.16666654f)
            );
        let middle = 1.0f
            + x_squared
                * (
                    ((2.4432102e-5f * x_squared - 0.0013887308f) * x_squared + 0.041666646f)
                        * x_squared
                        - 0.5f
                );
        let scale = sqrt(reciprocal * 0.5f);
        let is_end = abs_from_middle == 1.0f;
        let chosen = select((middle + along) * scale, t, is_end);
        let weight = select((middle - along) * scale, 1.0f - t, is_end);
        let end_weight = select(chosen, -chosen, is_below);
        return start * weight + end * end_weight;
    }
    return quat_slerp_long(start, end * select(1.0f, -1.0f, is_below), t);
}

// The blend at constant speed along the arc that the signs give, which may be the longer one.
// @unit(start) @unit(end) @range(t, -1, 2)
fn quat_slerp_long(start: vec4f, end: vec4f, t: f32) -> vec4f {
    let turn_to = helper_turn_to(start, end);
    let sin_cos = real_sin_cos(real_atan2(helper_hypot(turn_to.xyz), turn_to.w) * t);
    return select(
        quat_mul_quat(
            start,
            vec4f(vec3_normalize_or(turn_to.xyz, vec3f(1.0f, 0.0f, 0.0f)) * sin_cos.x, sin_cos.y),
        ),
        end,
        t == 1.0f,
    );
}

// The spherical cubic from `start` to `end`.
// @unit(start) @unit(control) @unit(end_control)
// @unit(end) @range(t, -1, 2)
fn quat_squad(start: vec4f, control: vec4f, end_control: vec4f, end: vec4f, t: f32) -> vec4f {
    let end_2 = end * select(1.0f, -1.0f, vec4_dot(start, end) < 0.0f);
    let inner = quat_slerp_long(
        control * select(1.0f, -1.0f, vec4_dot(start, control) < 0.0f),
        end_control * select(1.0f, -1.0f, vec4_dot(end_2, end_control) < 0.0f),
        t,
    );
    return quat_slerp_long(quat_slerp(start, end_2, t), inner, (t + t) * (1.0f - t));
}

// The control point at `key` that makes `quat_squad` smooth there.
// @unit(key) @unit(previous) @unit(next)
fn quat_squad_control(key: vec4f, previous: vec4f, next: vec4f) -> vec4f {
    let bend = quat_to_scaled_axis(helper_turn_to(key, previous))
        + quat_to_scaled_axis(helper_turn_to(key, next));
    return quat_mul_quat(key, quat_from_scaled_axis(bend * -0.25f));
}

// `q` turned towards `goal` by at most `max_angle`.
// @unit(q) @unit(goal)
fn quat_rotate_towards(q: vec4f, goal: vec4f, max_angle: f32) -> vec4f {
    let angle = quat_angle_between(q, goal);
    if angle <= max_angle {
        return goal;
    }
    let axis = helper_direction_or(
        helper_turn_to(q, goal * select(1.0f, -1.0f, vec4_dot(q, goal) < 0.0f)).xyz,
        vec3f(1.0f, 0.0f, 0.0f),
    );
    let step_ = quat_from_axis_angle(axis, min(max(max_angle, angle - 3.1415927f), angle));
    let product = quat_mul_quat(q, step_);
    return product * (1.0f / vec4_length(product));
}

// The natural logarithm of a quaternion that is not zero.
fn quat_ln(q: vec4f) -> vec4f {
    let factor = helper_rescaling(max(max(max(abs(q.x), abs(q.y)), abs(q.z)), abs(q.w)));
    let length_ = vec4_length(q * factor) / factor;
    let half_angle = real_atan2(helper_hypot(q.xyz), q.w);
    return vec4f(
        vec3_normalize_or(q.xyz, vec3f(1.0f, 0.0f, 0.0f)) * half_angle,
        log2(length_) * 0.6931472f,
    );
}

// The exponential.
fn quat_exp(q: vec4f) -> vec4f {
    return quat_from_scaled_axis(q.xyz * 2.0f) * exp2(q.w * 1.442695f);
}

// The turn about the same axis, by `n` times the angle.
// @unit(q)
fn quat_powf(q: vec4f, n: f32) -> vec4f {
    let sin_cos = real_sin_cos(real_atan2(helper_hypot(q.xyz), q.w) * n);
    return vec4f(vec3_normalize_or(q.xyz, vec3f(1.0f, 0.0f, 0.0f)) * sin_cos.x, sin_cos.y);
}

struct QuatToSwingTwistResult {
    swing: vec4f,
    twist: vec4f,
}

// The parts for which q = swing * twist, where twist turns about the unit `axis`.
// @unit(q) @unit(axis)
fn quat_to_swing_twist(q: vec4f, axis: vec3f) -> QuatToSwingTwistResult {
    let along = vec4f(axis * dot(q.xyz, axis), q.w);
    let is_defined = vec4_dot(along, along) > 1.4210855e-14f;
    let chosen = select(vec4f(0.0f, 0.0f, 0.0f, 1.0f), along, is_defined);
    let twist = chosen * (1.0f / vec4_length(chosen));
    return QuatToSwingTwistResult(quat_mul_quat(q, quat_conjugate(twist)), twist);
}

// `q` after `dt` at an angular velocity in world axes.
// @unit(q)
fn quat_integrate(q: vec4f, angular_velocity: vec3f, dt: f32) -> vec4f {
    let product = quat_mul_quat(quat_from_scaled_axis(angular_velocity * dt), q);
    return product * (1.0f / vec4_length(product));
}

// `q` after `dt` at an angular velocity in the body's own axes, as a gyro reports it.
// @unit(q)
fn quat_integrate_local(q: vec4f, angular_velocity: vec3f, dt: f32) -> vec4f {
    let product = quat_mul_quat(q, quat_from_scaled_axis(angular_velocity * dt));
    return product * (1.0f / vec4_length(product));
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
// @range(a, -8192, 8192) @range(b, -8192, 8192) @range(c, -8192, 8192)
fn quat_from_euler_zyx(a: f32, b: f32, c: f32) -> vec4f {
    let sin_cos = real_sin_cos(a * 0.5f);
    let sin_cos_2 = real_sin_cos(b * 0.5f);
    let sin_cos_3 = real_sin_cos(-c * 0.5f);
    let x = sin_cos.x * sin_cos_2.y;
    let y = sin_cos.y * sin_cos_2.x;
    let z = sin_cos.x * sin_cos_2.x;
    let w = sin_cos.y * sin_cos_2.y;
    return vec4f(
        -(z * sin_cos_3.y + w * sin_cos_3.x),
        y * sin_cos_3.y - x * sin_cos_3.x,
        x * sin_cos_3.y + y * sin_cos_3.x,
        w * sin_cos_3.y - z * sin_cos_3.x,
    );
}

// The three Euler angles of `q`.
// @unit(q)
fn quat_to_euler_zyx(q: vec4f) -> vec3f {
    let xyz = helper_to_xyz(vec4f(q.z, q.y, -q.x, q.w));
    return vec3f(xyz.xy, -xyz.z);
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
// @range(a, -8192, 8192) @range(b, -8192, 8192) @range(c, -8192, 8192)
fn quat_from_euler_zxy(a: f32, b: f32, c: f32) -> vec4f {
    let sin_cos = real_sin_cos(a * 0.5f);
    let sin_cos_2 = real_sin_cos(b * 0.5f);
    let sin_cos_3 = real_sin_cos(c * 0.5f);
    let x = sin_cos.x * sin_cos_2.y;
    let y = sin_cos.y * sin_cos_2.x;
    let z = sin_cos.x * sin_cos_2.x;
    let w = sin_cos.y * sin_cos_2.y;
    return vec4f(
        y * sin_cos_3.y - x * sin_cos_3.x,
        z * sin_cos_3.y + w * sin_cos_3.x,
        x * sin_cos_3.y + y * sin_cos_3.x,
        w * sin_cos_3.y - z * sin_cos_3.x,
    );
}

// The three Euler angles of `q`.
// @unit(q)
fn quat_to_euler_zxy(q: vec4f) -> vec3f {
    return helper_to_xyz(q.zxyw);
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
// @range(a, -8192, 8192) @range(b, -8192, 8192) @range(c, -8192, 8192)
fn quat_from_euler_yxz(a: f32, b: f32, c: f32) -> vec4f {
    let sin_cos = real_sin_cos(a * 0.5f);
    let sin_cos_2 = real_sin_cos(b * 0.5f);
    let sin_cos_3 = real_sin_cos(-c * 0.5f);
    let x = sin_cos.x * sin_cos_2.y;
    let y = sin_cos.y * sin_cos_2.x;
    let z = sin_cos.x * sin_cos_2.x;
    let w = sin_cos.y * sin_cos_2.y;
    return vec4f(
        y * sin_cos_3.y - x * sin_cos_3.x,
        x * sin_cos_3.y + y * sin_cos_3.x,
        -(z * sin_cos_3.y + w * sin_cos_3.x),
        w * sin_cos_3.y - z * sin_cos_3.x,
    );
}

// The three Euler angles of `q`.
// @unit(q)
fn quat_to_euler_yxz(q: vec4f) -> vec3f {
    let xyz = helper_to_xyz(vec4f(q.y, q.x, -q.z, q.w));
    return vec3f(xyz.xy, -xyz.z);
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
// @range(a, -8192, 8192) @range(b, -8192, 8192) @range(c, -8192, 8192)
fn quat_from_euler_yzx(a: f32, b: f32, c: f32) -> vec4f {
    let sin_cos = real_sin_cos(a * 0.5f);
    let sin_cos_2 = real_sin_cos(b * 0.5f);
    let sin_cos_3 = real_sin_cos(c * 0.5f);
    let x = sin_cos.x * sin_cos_2.y;
    let y = sin_cos.y * sin_cos_2.x;
    let z = sin_cos.x * sin_cos_2.x;
    let w = sin_cos.y * sin_cos_2.y;
    return vec4f(
        z * sin_cos_3.y + w * sin_cos_3.x,
        x * sin_cos_3.y + y * sin_cos_3.x,
        y * sin_cos_3.y - x * sin_cos_3.x,
        w * sin_cos_3.y - z * sin_cos_3.x,
    );
}

// The three Euler angles of `q`.
// @unit(q)
fn quat_to_euler_yzx(q: vec4f) -> vec3f {
    return helper_to_xyz(q.yzxw);
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
// @range(a, -8192, 8192) @range(b, -8192, 8192) @range(c, -8192, 8192)
fn quat_from_euler_xyz(a: f32, b: f32, c: f32) -> vec4f {
    let sin_cos = real_sin_cos(a * 0.5f);
    let sin_cos_2 = real_sin_cos(b * 0.5f);
    let sin_cos_3 = real_sin_cos(c * 0.5f);
    let x = sin_cos.x * sin_cos_2.y;
    let y = sin_cos.y * sin_cos_2.x;
    let z = sin_cos.x * sin_cos_2.x;
    let w = sin_cos.y * sin_cos_2.y;
    return vec4f(
        x * sin_cos_3.y + y * sin_cos_3.x,
        y * sin_cos_3.y - x * sin_cos_3.x,
        z * sin_cos_3.y + w * sin_cos_3.x,
        w * sin_cos_3.y - z * sin_cos_3.x,
    );
}

// The three Euler angles of `q`.
// @unit(q)
fn quat_to_euler_xyz(q: vec4f) -> vec3f {
    return helper_to_xyz(q);
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
// @range(a, -8192, 8192) @range(b, -8192, 8192) @range(c, -8192, 8192)
fn quat_from_euler_xzy(a: f32, b: f32, c: f32) -> vec4f {
    let sin_cos = real_sin_cos(a * 0.5f);
    let sin_cos_2 = real_sin_cos(b * 0.5f);
    let sin_cos_3 = real_sin_cos(-c * 0.5f);
    let x = sin_cos.x * sin_cos_2.y;
    let y = sin_cos.y * sin_cos_2.x;
    let z = sin_cos.x * sin_cos_2.x;
    let w = sin_cos.y * sin_cos_2.y;
    return vec4f(
        x * sin_cos_3.y + y * sin_cos_3.x,
        -(z * sin_cos_3.y + w * sin_cos_3.x),
        y * sin_cos_3.y - x * sin_cos_3.x,
        w * sin_cos_3.y - z * sin_cos_3.x,
    );
}

// The three Euler angles of `q`.
// @unit(q)
fn quat_to_euler_xzy(q: vec4f) -> vec3f {
    let xyz = helper_to_xyz(vec4f(q.x, q.z, -q.y, q.w));
    return vec3f(xyz.xy, -xyz.z);
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
// @range(a, -8192, 8192) @range(b, -8192, 8192) @range(c, -8192, 8192)
fn quat_from_euler_zyz(a: f32, b: f32, c: f32) -> vec4f {
    let sin_cos = real_sin_cos(a * 0.5f);
    let sin_cos_2 = real_sin_cos(b * 0.5f);
    let sin_cos_3 = real_sin_cos(c * 0.5f);
    let x = sin_cos.x * sin_cos_2.y;
    let y = sin_cos.y * sin_cos_2.x;
    let z = sin_cos.x * sin_cos_2.x;
    let w = sin_cos.y * sin_cos_2.y;
    return vec4f(
        -(z * sin_cos_3.y - y * sin_cos_3.x),
        y * sin_cos_3.y + z * sin_cos_3.x,
        x * sin_cos_3.y + w * sin_cos_3.x,
        w * sin_cos_3.y - x * sin_cos_3.x,
    );
}

// The three Euler angles of `q`.
// @unit(q)
fn quat_to_euler_zyz(q: vec4f) -> vec3f {
    return helper_to_xyx(vec4f(q.z, q.y, -q.x, q.w));
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
// @range(a, -8192, 8192) @range(b, -8192, 8192) @range(c, -8192, 8192)
fn quat_from_euler_zxz(a: f32, b: f32, c: f32) -> vec4f {
    let sin_cos = real_sin_cos(a * 0.5f);
    let sin_cos_2 = real_sin_cos(b * 0.5f);
    let sin_cos_3 = real_sin_cos(c * 0.5f);
    let x = sin_cos.x * sin_cos_2.y;
    let y = sin_cos.y * sin_cos_2.x;
    let z = sin_cos.x * sin_cos_2.x;
    let w = sin_cos.y * sin_cos_2.y;
    return vec4f(
        y * sin_cos_3.y + z * sin_cos_3.x,
        z * sin_cos_3.y - y * sin_cos_3.x,
        x * sin_cos_3.y + w * sin_cos_3.x,
        w * sin_cos_3.y - x * sin_cos_3.x,
    );
}

// The three Euler angles of `q`.
// @unit(q)
fn quat_to_euler_zxz(q: vec4f) -> vec3f {
    return helper_to_xyx(q.zxyw);
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
// @range(a, -8192, 8192) @range(b, -8192, 8192) @range(c, -8192, 8192)
fn quat_from_euler_yxy(a: f32, b: f32, c: f32) -> vec4f {
    let sin_cos = real_sin_cos(a * 0.5f);
    let sin_cos_2 = real_sin_cos(b * 0.5f);
    let sin_cos_3 = real_sin_cos(c * 0.5f);
    let x = sin_cos.x * sin_cos_2.y;
    let y = sin_cos.y * sin_cos_2.x;
    let z = sin_cos.x * sin_cos_2.x;
    let w = sin_cos.y * sin_cos_2.y;
    return vec4f(
        y * sin_cos_3.y + z * sin_cos_3.x,
        x * sin_cos_3.y + w * sin_cos_3.x,
        -(z * sin_cos_3.y - y * sin_cos_3.x),
        w * sin_cos_3.y - x * sin_cos_3.x,
    );
}

// The three Euler angles of `q`.
// @unit(q)
fn quat_to_euler_yxy(q: vec4f) -> vec3f {
    return helper_to_xyx(vec4f(q.y, q.x, -q.z, q.w));
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
// @range(a, -8192, 8192) @range(b, -8192, 8192) @range(c, -8192, 8192)
fn quat_from_euler_yzy(a: f32, b: f32, c: f32) -> vec4f {
    let sin_cos = real_sin_cos(a * 0.5f);
    let sin_cos_2 = real_sin_cos(b * 0.5f);
    let sin_cos_3 = real_sin_cos(c * 0.5f);
    let x = sin_cos.x * sin_cos_2.y;
    let y = sin_cos.y * sin_cos_2.x;
    let z = sin_cos.x * sin_cos_2.x;
    let w = sin_cos.y * sin_cos_2.y;
    return vec4f(
        z * sin_cos_3.y - y * sin_cos_3.x,
        x * sin_cos_3.y + w * sin_cos_3.x,
        y * sin_cos_3.y + z * sin_cos_3.x,
        w * sin_cos_3.y - x * sin_cos_3.x,
    );
}

// The three Euler angles of `q`.
// @unit(q)
fn quat_to_euler_yzy(q: vec4f) -> vec3f {
    return helper_to_xyx(q.yzxw);
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
// @range(a, -8192, 8192) @range(b, -8192, 8192) @range(c, -8192, 8192)
fn quat_from_euler_xyx(a: f32, b: f32, c: f32) -> vec4f {
    let sin_cos = real_sin_cos(a * 0.5f);
    let sin_cos_2 = real_sin_cos(b * 0.5f);
    let sin_cos_3 = real_sin_cos(c * 0.5f);
    let x = sin_cos.x * sin_cos_2.y;
    let y = sin_cos.y * sin_cos_2.x;
    let z = sin_cos.x * sin_cos_2.x;
    let w = sin_cos.y * sin_cos_2.y;
    return vec4f(
        x * sin_cos_3.y + w * sin_cos_3.x,
        y * sin_cos_3.y + z * sin_cos_3.x,
        z * sin_cos_3.y - y * sin_cos_3.x,
        w * sin_cos_3.y - x * sin_cos_3.x,
    );
}

// The three Euler angles of `q`.
// @unit(q)
fn quat_to_euler_xyx(q: vec4f) -> vec3f {
    return helper_to_xyx(q);
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
// @range(a, -8192, 8192) @range(b, -8192, 8192) @range(c, -8192, 8192)
fn quat_from_euler_xzx(a: f32, b: f32, c: f32) -> vec4f {
    let sin_cos = real_sin_cos(a * 0.5f);
    let sin_cos_2 = real_sin_cos(b * 0.5f);
    let sin_cos_3 = real_sin_cos(c * 0.5f);
    let x = sin_cos.x * sin_cos_2.y;
    let y = sin_cos.y * sin_cos_2.x;
    let z = sin_cos.x * sin_cos_2.x;
    let w = sin_cos.y * sin_cos_2.y;
    return vec4f(
        x * sin_cos_3.y + w * sin_cos_3.x,
        -(z * sin_cos_3.y - y * sin_cos_3.x),
        y * sin_cos_3.y + z * sin_cos_3.x,
        w * sin_cos_3.y - x * sin_cos_3.x,
    );
}

// The three Euler angles of `q`.
// @unit(q)
fn quat_to_euler_xzx(q: vec4f) -> vec3f {
    return helper_to_xyx(vec4f(q.x, q.z, -q.y, q.w));
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
// @range(a, -8192, 8192) @range(b, -8192, 8192) @range(c, -8192, 8192)
fn quat_from_euler_zyx_ex(a: f32, b: f32, c: f32) -> vec4f {
    let sin_cos = real_sin_cos(c * 0.5f);
    let sin_cos_2 = real_sin_cos(b * 0.5f);
    let sin_cos_3 = real_sin_cos(a * 0.5f);
    let x = sin_cos.x * sin_cos_2.y;
    let y = sin_cos.y * sin_cos_2.x;
    let z = sin_cos.x * sin_cos_2.x;
    let w = sin_cos.y * sin_cos_2.y;
    return vec4f(
        x * sin_cos_3.y + y * sin_cos_3.x,
        y * sin_cos_3.y - x * sin_cos_3.x,
        z * sin_cos_3.y + w * sin_cos_3.x,
        w * sin_cos_3.y - z * sin_cos_3.x,
    );
}

// The three Euler angles of `q`.
// @unit(q)
fn quat_to_euler_zyx_ex(q: vec4f) -> vec3f {
    return helper_to_xyz(q).zyx;
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
// @range(a, -8192, 8192) @range(b, -8192, 8192) @range(c, -8192, 8192)
fn quat_from_euler_zxy_ex(a: f32, b: f32, c: f32) -> vec4f {
    let sin_cos = real_sin_cos(c * 0.5f);
    let sin_cos_2 = real_sin_cos(b * 0.5f);
    let sin_cos_3 = real_sin_cos(-a * 0.5f);
    let x = sin_cos.x * sin_cos_2.y;
    let y = sin_cos.y * sin_cos_2.x;
    let z = sin_cos.x * sin_cos_2.x;
    let w = sin_cos.y * sin_cos_2.y;
    return vec4f(
        y * sin_cos_3.y - x * sin_cos_3.x,
        x * sin_cos_3.y + y * sin_cos_3.x,
        -(z * sin_cos_3.y + w * sin_cos_3.x),
        w * sin_cos_3.y - z * sin_cos_3.x,
    );
}

// The three Euler angles of `q`.
// @unit(q)
fn quat_to_euler_zxy_ex(q: vec4f) -> vec3f {
    let xyz = helper_to_xyz(vec4f(q.y, q.x, -q.z, q.w));
    return vec3f(-xyz.z, xyz.y, xyz.x);
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
// @range(a, -8192, 8192) @range(b, -8192, 8192) @range(c, -8192, 8192)
fn quat_from_euler_yxz_ex(a: f32, b: f32, c: f32) -> vec4f {
    let sin_cos = real_sin_cos(c * 0.5f);
    let sin_cos_2 = real_sin_cos(b * 0.5f);
    let sin_cos_3 = real_sin_cos(a * 0.5f);
    let x = sin_cos.x * sin_cos_2.y;
    let y = sin_cos.y * sin_cos_2.x;
    let z = sin_cos.x * sin_cos_2.x;
    let w = sin_cos.y * sin_cos_2.y;
    return vec4f(
        y * sin_cos_3.y - x * sin_cos_3.x,
        z * sin_cos_3.y + w * sin_cos_3.x,
        x * sin_cos_3.y + y * sin_cos_3.x,
        w * sin_cos_3.y - z * sin_cos_3.x,
    );
}

// The three Euler angles of `q`.
// @unit(q)
fn quat_to_euler_yxz_ex(q: vec4f) -> vec3f {
    return helper_to_xyz(q.zxyw).zyx;
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
// @range(a, -8192, 8192) @range(b, -8192, 8192) @range(c, -8192, 8192)
fn quat_from_euler_yzx_ex(a: f32, b: f32, c: f32) -> vec4f {
    let sin_cos = real_sin_cos(c * 0.5f);
    let sin_cos_2 = real_sin_cos(b * 0.5f);
    let sin_cos_3 = real_sin_cos(-a * 0.5f);
    let x = sin_cos.x * sin_cos_2.y;
    let y = sin_cos.y * sin_cos_2.x;
    let z = sin_cos.x * sin_cos_2.x;
    let w = sin_cos.y * sin_cos_2.y;
    return vec4f(
        x * sin_cos_3.y + y * sin_cos_3.x,
        -(z * sin_cos_3.y + w * sin_cos_3.x),
        y * sin_cos_3.y - x * sin_cos_3.x,
        w * sin_cos_3.y - z * sin_cos_3.x,
    );
}

// The three Euler angles of `q`.
// @unit(q)
fn quat_to_euler_yzx_ex(q: vec4f) -> vec3f {
    let xyz = helper_to_xyz(vec4f(q.x, q.z, -q.y, q.w));
    return vec3f(-xyz.z, xyz.y, xyz.x);
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
// @range(a, -8192, 8192) @range(b, -8192, 8192) @range(c, -8192, 8192)
fn quat_from_euler_xyz_ex(a: f32, b: f32, c: f32) -> vec4f {
    let sin_cos = real_sin_cos(c * 0.5f);
    let sin_cos_2 = real_sin_cos(b * 0.5f);
    let sin_cos_3 = real_sin_cos(-a * 0.5f);
    let x = sin_cos.x * sin_cos_2.y;
    let y = sin_cos.y * sin_cos_2.x;
    let z = sin_cos.x * sin_cos_2.x;
    let w = sin_cos.y * sin_cos_2.y;
    return vec4f(
        -(z * sin_cos_3.y + w * sin_cos_3.x),
        y * sin_cos_3.y - x * sin_cos_3.x,
        x * sin_cos_3.y + y * sin_cos_3.x,
        w * sin_cos_3.y - z * sin_cos_3.x,
    );
}

// The three Euler angles of `q`.
// @unit(q)
fn quat_to_euler_xyz_ex(q: vec4f) -> vec3f {
    let xyz = helper_to_xyz(vec4f(q.z, q.y, -q.x, q.w));
    return vec3f(-xyz.z, xyz.y, xyz.x);
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
// @range(a, -8192, 8192) @range(b, -8192, 8192) @range(c, -8192, 8192)
fn quat_from_euler_xzy_ex(a: f32, b: f32, c: f32) -> vec4f {
    let sin_cos = real_sin_cos(c * 0.5f);
    let sin_cos_2 = real_sin_cos(b * 0.5f);
    let sin_cos_3 = real_sin_cos(a * 0.5f);
    let x = sin_cos.x * sin_cos_2.y;
    let y = sin_cos.y * sin_cos_2.x;
    let z = sin_cos.x * sin_cos_2.x;
    let w = sin_cos.y * sin_cos_2.y;
    return vec4f(
        z * sin_cos_3.y + w * sin_cos_3.x,
        x * sin_cos_3.y + y * sin_cos_3.x,
        y * sin_cos_3.y - x * sin_cos_3.x,
        w * sin_cos_3.y - z * sin_cos_3.x,
    );
}

// The three Euler angles of `q`.
// @unit(q)
fn quat_to_euler_xzy_ex(q: vec4f) -> vec3f {
    return helper_to_xyz(q.yzxw).zyx;
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
// @range(a, -8192, 8192) @range(b, -8192, 8192) @range(c, -8192, 8192)
fn quat_from_euler_zyz_ex(a: f32, b: f32, c: f32) -> vec4f {
    let sin_cos = real_sin_cos(c * 0.5f);
    let sin_cos_2 = real_sin_cos(b * 0.5f);
    let sin_cos_3 = real_sin_cos(a * 0.5f);
    let x = sin_cos.x * sin_cos_2.y;
    let y = sin_cos.y * sin_cos_2.x;
    let z = sin_cos.x * sin_cos_2.x;
    let w = sin_cos.y * sin_cos_2.y;
    return vec4f(
        -(z * sin_cos_3.y - y * sin_cos_3.x),
        y * sin_cos_3.y + z * sin_cos_3.x,
        x * sin_cos_3.y + w * sin_cos_3.x,
        w * sin_cos_3.y - x * sin_cos_3.x,
    );
}

// The three Euler angles of `q`.
// @unit(q)
fn quat_to_euler_zyz_ex(q: vec4f) -> vec3f {
    return helper_to_xyx(vec4f(q.z, q.y, -q.x, q.w)).zyx;
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
// @range(a, -8192, 8192) @range(b, -8192, 8192) @range(c, -8192, 8192)
fn quat_from_euler_zxz_ex(a: f32, b: f32, c: f32) -> vec4f {
    let sin_cos = real_sin_cos(c * 0.5f);
    let sin_cos_2 = real_sin_cos(b * 0.5f);
    let sin_cos_3 = real_sin_cos(a * 0.5f);
    let x = sin_cos.x * sin_cos_2.y;
    let y = sin_cos.y * sin_cos_2.x;
    let z = sin_cos.x * sin_cos_2.x;
    let w = sin_cos.y * sin_cos_2.y;
    return vec4f(
        y * sin_cos_3.y + z * sin_cos_3.x,
        z * sin_cos_3.y - y * sin_cos_3.x,
        x * sin_cos_3.y + w * sin_cos_3.x,
        w * sin_cos_3.y - x * sin_cos_3.x,
    );
}

// The three Euler angles of `q`.
// @unit(q)
fn quat_to_euler_zxz_ex(q: vec4f) -> vec3f {
    return helper_to_xyx(q.zxyw).zyx;
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
// @range(a, -8192, 8192) @range(b, -8192, 8192) @range(c, -8192, 8192)
fn quat_from_euler_yxy_ex(a: f32, b: f32, c: f32) -> vec4f {
    let sin_cos = real_sin_cos(c * 0.5f);
    let sin_cos_2 = real_sin_cos(b * 0.5f);
    let sin_cos_3 = real_sin_cos(a * 0.5f);
    let x = sin_cos.x * sin_cos_2.y;
    let y = sin_cos.y * sin_cos_2.x;
    let z = sin_cos.x * sin_cos_2.x;
    let w = sin_cos.y * sin_cos_2.y;
    return vec4f(
        y * sin_cos_3.y + z * sin_cos_3.x,
        x * sin_cos_3.y + w * sin_cos_3.x,
        -(z * sin_cos_3.y - y * sin_cos_3.x),
        w * sin_cos_3.y - x * sin_cos_3.x,
    );
}

// The three Euler angles of `q`.
// @unit(q)
fn quat_to_euler_yxy_ex(q: vec4f) -> vec3f {
    return helper_to_xyx(vec4f(q.y, q.x, -q.z, q.w)).zyx;
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
// @range(a, -8192, 8192) @range(b, -8192, 8192) @range(c, -8192, 8192)
fn quat_from_euler_yzy_ex(a: f32, b: f32, c: f32) -> vec4f {
    let sin_cos = real_sin_cos(c * 0.5f);
    let sin_cos_2 = real_sin_cos(b * 0.5f);
    let sin_cos_3 = real_sin_cos(a * 0.5f);
    let x = sin_cos.x * sin_cos_2.y;
    let y = sin_cos.y * sin_cos_2.x;
    let z = sin_cos.x * sin_cos_2.x;
    let w = sin_cos.y * sin_cos_2.y;
    return vec4f(
        z * sin_cos_3.y - y * sin_cos_3.x,
        x * sin_cos_3.y + w * sin_cos_3.x,
        y * sin_cos_3.y + z * sin_cos_3.x,
        w * sin_cos_3.y - x * sin_cos_3.x,
    );
}

// The three Euler angles of `q`.
// @unit(q)
fn quat_to_euler_yzy_ex(q: vec4f) -> vec3f {
    return helper_to_xyx(q.yzxw).zyx;
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
// @range(a, -8192, 8192) @range(b, -8192, 8192) @range(c, -8192, 8192)
fn quat_from_euler_xyx_ex(a: f32, b: f32, c: f32) -> vec4f {
    let sin_cos = real_sin_cos(c * 0.5f);
    let sin_cos_2 = real_sin_cos(b * 0.5f);
    let sin_cos_3 = real_sin_cos(a * 0.5f);
    let x = sin_cos.x * sin_cos_2.y;
    let y = sin_cos.y * sin_cos_2.x;
    let z = sin_cos.x * sin_cos_2.x;
    let w = sin_cos.y * sin_cos_2.y;
    return vec4f(
        x * sin_cos_3.y + w * sin_cos_3.x,
        y * sin_cos_3.y + z * sin_cos_3.x,
        z * sin_cos_3.y - y * sin_cos_3.x,
        w * sin_cos_3.y - x * sin_cos_3.x,
    );
}

// The three Euler angles of `q`.
// @unit(q)
fn quat_to_euler_xyx_ex(q: vec4f) -> vec3f {
    return helper_to_xyx(q).zyx;
}

// The rotation of three Euler angles. Names that end in `_ex` turn about fixed axes.
// @range(a, -8192, 8192) @range(b, -8192, 8192) @range(c, -8192, 8192)
fn quat_from_euler_xzx_ex(a: f32, b: f32, c: f32) -> vec4f {
    let sin_cos = real_sin_cos(c * 0.5f);
    let sin_cos_2 = real_sin_cos(b * 0.5f);
    let sin_cos_3 = real_sin_cos(a * 0.5f);
    let x = sin_cos.x * sin_cos_2.y;
    let y = sin_cos.y * sin_cos_2.x;
    let z = sin_cos.x * sin_cos_2.x;
    let w = sin_cos.y * sin_cos_2.y;
    return vec4f(
        x * sin_cos_3.y + w * sin_cos_3.x,
        -(z * sin_cos_3.y - y * sin_cos_3.x),
        y * sin_cos_3.y + z * sin_cos_3.x,
        w * sin_cos_3.y - x * sin_cos_3.x,
    );
}

// The three Euler angles of `q`.
// @unit(q)
fn quat_to_euler_xzx_ex(q: vec4f) -> vec3f {
    return helper_to_xyx(vec4f(q.x, q.z, -q.y, q.w)).zyx;
}
