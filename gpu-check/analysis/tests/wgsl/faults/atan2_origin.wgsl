// Polar texture coordinates from the tilt of a water surface.
// EXPECT error in f32

fn bearing(y: f32, x: f32) -> f32 {
    let longer = max(abs(x), abs(y));
    if longer < 1e-6 {
        return 0.0;
    }
    var angle = atan(min(abs(x), abs(y)) / longer);
    if abs(y) > abs(x) {
        angle = 1.5707963 - angle;
    }
    if x < 0.0 {
        angle = 3.1415926 - angle;
    }
    return select(angle, -angle, y < 0.0);
}

// @unit(normal)
// @range(drift, 0.0, 1.0)
fn faulty(normal: vec3<f32>, drift: f32) -> vec2<f32> {
    let steepness = length(normal.xz);
    let angle = atan2(normal.z, normal.x); // FAULT
    let around = angle * 0.1591549 + 0.5;
    return vec2<f32>(around, steepness + drift);
}

// @unit(normal)
// @range(drift, 0.0, 1.0)
fn fixed(normal: vec3<f32>, drift: f32) -> vec2<f32> {
    let steepness = length(normal.xz);
    let angle = bearing(normal.z, normal.x);
    let around = angle * 0.1591549 + 0.5;
    return vec2<f32>(around, steepness + drift);
}
