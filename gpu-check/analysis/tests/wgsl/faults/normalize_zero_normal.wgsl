// A vertex normal carried from model space to world space.
// EXPECT error in f32

struct Placement {
    scale: vec3<f32>,
    spin: f32,
}

fn turn_about_y(v: vec3<f32>, angle: f32) -> vec3<f32> {
    let c = cos(angle);
    let s = sin(angle);
    return vec3<f32>(c * v.x + s * v.z, v.y, c * v.z - s * v.x);
}

// @range(model.scale, 0.1, 10.0)
// @range(model.spin, -3.0, 3.0)
// @range(vertex_normal, -1.0, 1.0)
fn faulty(model: Placement, vertex_normal: vec3<f32>) -> vec3<f32> {
    let stretched = vertex_normal / model.scale;
    let turned = turn_about_y(stretched, model.spin);
    return normalize(turned); // FAULT
}

// @range(model.scale, 0.1, 10.0)
// @range(model.spin, -3.0, 3.0)
// @range(vertex_normal, -1.0, 1.0)
fn fixed(model: Placement, vertex_normal: vec3<f32>) -> vec3<f32> {
    let stretched = vertex_normal / model.scale;
    let turned = turn_about_y(stretched, model.spin);
    if dot(turned, turned) < 1e-12 {
        return vec3<f32>(0.0);
    }
    return normalize(turned);
}
