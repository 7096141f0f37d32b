// Cone falloff of a spot light whose axis is stored as two components and a sign.
// EXPECT error in f32

struct Cone {
    gain: f32,
    cutoff: f32,
}

// @range(cone.gain, 1.0, 50.0)
// @range(cone.cutoff, 0.0, 0.99)
// @unit(axis)
// @unit(to_surface)
fn faulty(cone: Cone, axis: vec3<f32>, to_surface: vec3<f32>) -> f32 {
    let stored = axis.xz;
    var height = sqrt(1.0 - stored.x * stored.x - stored.y * stored.y); // FAULT
    if axis.y < 0.0 {
        height = -height;
    }
    let rebuilt = vec3<f32>(stored.x, height, stored.y);
    let inside = saturate((dot(rebuilt, to_surface) - cone.cutoff) * cone.gain);
    return inside * inside;
}

// @range(cone.gain, 1.0, 50.0)
// @range(cone.cutoff, 0.0, 0.99)
// @unit(axis)
// @unit(to_surface)
fn fixed(cone: Cone, axis: vec3<f32>, to_surface: vec3<f32>) -> f32 {
    let stored = axis.xz;
    var height = sqrt(max(1.0 - stored.x * stored.x - stored.y * stored.y, 0.0));
    if axis.y < 0.0 {
        height = -height;
    }
    let rebuilt = vec3<f32>(stored.x, height, stored.y);
    let inside = saturate((dot(rebuilt, to_surface) - cone.cutoff) * cone.gain);
    return inside * inside;
}
