// Bump mapping with a tangent frame made from screen-space differences.
// EXPECT error in f32

struct Slopes {
    pos_x: vec3<f32>,
    pos_y: vec3<f32>,
    uv_x: vec2<f32>,
    uv_y: vec2<f32>,
}

// @range(slope.pos_x, -1.0, 1.0)
// @range(slope.pos_y, -1.0, 1.0)
// @range(slope.uv_x, -0.1, 0.1)
// @range(slope.uv_y, -0.1, 0.1)
// @unit(normal)
// @range(bump, -1.0, 1.0)
fn faulty(slope: Slopes, normal: vec3<f32>, bump: vec2<f32>) -> vec3<f32> {
    let across = cross(slope.pos_y, normal);
    let along = cross(normal, slope.pos_x);
    let u_axis = across * slope.uv_x.x + along * slope.uv_y.x;
    let v_axis = across * slope.uv_x.y + along * slope.uv_y.y;
    let size = max(dot(u_axis, u_axis), dot(v_axis, v_axis));
    let rescale = inverseSqrt(size); // FAULT
    return normal + (u_axis * bump.x + v_axis * bump.y) * rescale;
}

// @range(slope.pos_x, -1.0, 1.0)
// @range(slope.pos_y, -1.0, 1.0)
// @range(slope.uv_x, -0.1, 0.1)
// @range(slope.uv_y, -0.1, 0.1)
// @unit(normal)
// @range(bump, -1.0, 1.0)
fn fixed(slope: Slopes, normal: vec3<f32>, bump: vec2<f32>) -> vec3<f32> {
    let across = cross(slope.pos_y, normal);
    let along = cross(normal, slope.pos_x);
    let u_axis = across * slope.uv_x.x + along * slope.uv_y.x;
    let v_axis = across * slope.uv_x.y + along * slope.uv_y.y;
    let size = max(dot(u_axis, u_axis), dot(v_axis, v_axis));
    let rescale = select(0.0, inverseSqrt(size), size > 1e-24);
    return normal + (u_axis * bump.x + v_axis * bump.y) * rescale;
}
