// The GGX distribution of microfacets.
// EXPECT error in f16

// @unit(normal)
// @unit(halfway)
// @range(roughness, 0.04, 1.0)
fn faulty(normal: vec3<f32>, halfway: vec3<f32>, roughness: f32) -> f32 {
    let cosine = saturate(dot(normal, halfway));
    let width = roughness * roughness;
    let width2 = width * width;
    let bowl = cosine * cosine * (width2 - 1.0) + 1.0;
    return width2 / (3.14159 * bowl * bowl); // FAULT
}

// @unit(normal)
// @unit(halfway)
// @range(roughness, 0.04, 1.0)
fn fixed(normal: vec3<f32>, halfway: vec3<f32>, roughness: f32) -> f32 {
    let cosine = saturate(dot(normal, halfway));
    let width = max(roughness * roughness, 0.01);
    let scaled = cosine * width;
    let bowl = (1.0 - cosine) * (1.0 + cosine) + scaled * scaled;
    let ratio = width / max(bowl, 0.0001);
    return ratio * ratio * 0.31831;
}
