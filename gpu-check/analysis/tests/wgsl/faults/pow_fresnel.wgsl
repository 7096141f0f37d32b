// Reflectance that rises towards grazing angles.
// EXPECT error in f32

fn grazing_weight(cosine: f32) -> f32 {
    return pow(1.0 - cosine, 5.0); // FAULT
}

// @unit(normal)
// @unit(view)
// @range(base, 0.0, 1.0)
// @range(roughness, 0.0, 1.0)
fn faulty(normal: vec3<f32>, view: vec3<f32>, base: vec3<f32>, roughness: f32) -> vec3<f32> {
    let facing = max(dot(normal, view), 0.0001);
    let rim = max(vec3<f32>(1.0 - roughness), base);
    let weight = grazing_weight(facing);
    return base + (rim - base) * weight;
}

// @unit(normal)
// @unit(view)
// @range(base, 0.0, 1.0)
// @range(roughness, 0.0, 1.0)
fn fixed(normal: vec3<f32>, view: vec3<f32>, base: vec3<f32>, roughness: f32) -> vec3<f32> {
    let away = 1.0 - clamp(dot(normal, view), 0.0001, 1.0);
    let rim = max(vec3<f32>(1.0 - roughness), base);
    let away2 = away * away;
    let weight = away2 * away2 * away;
    return base + (rim - base) * weight;
}
