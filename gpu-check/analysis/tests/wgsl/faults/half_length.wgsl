// Diffuse light from a lamp.
// EXPECT error in f16

struct Lamp {
    position: vec3<f32>,
    power: f32,
}

// @range(lamp.position, -200.0, 200.0)
// @range(lamp.power, 0.0, 100.0)
// @range(point, -200.0, 200.0)
// @unit(normal)
fn faulty(lamp: Lamp, point: vec3<f32>, normal: vec3<f32>) -> f32 {
    let offset = lamp.position - point;
    let gap = length(offset); // FAULT
    let nearness = 1.0 / max(gap, 0.1);
    let facing = max(dot(normal, offset * nearness), 0.0);
    return lamp.power * nearness * nearness * facing;
}

// @range(lamp.position, -200.0, 200.0)
// @range(lamp.power, 0.0, 100.0)
// @range(point, -200.0, 200.0)
// @unit(normal)
fn fixed(lamp: Lamp, point: vec3<f32>, normal: vec3<f32>) -> f32 {
    let offset = lamp.position - point;
    let widest = max(max(abs(offset.x), abs(offset.y)), max(abs(offset.z), 0.1));
    let gap = widest * length(offset / widest);
    let nearness = 1.0 / max(gap, 0.1);
    let facing = max(dot(normal, offset * nearness), 0.0);
    return lamp.power * nearness * nearness * facing;
}
