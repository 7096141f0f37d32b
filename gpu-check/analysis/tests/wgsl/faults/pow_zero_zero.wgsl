// A Blinn-Phong highlight.
// EXPECT error in f32

// @unit(normal)
// @unit(halfway)
// @range(shininess, 0.0, 200.0)
// @range(tint, 0.0, 1.0)
fn faulty(normal: vec3<f32>, halfway: vec3<f32>, shininess: f32, tint: vec3<f32>) -> vec3<f32> {
    let alignment = saturate(dot(normal, halfway));
    let lobe = pow(alignment, shininess); // FAULT
    let energy = (shininess + 8.0) * 0.0397887;
    return tint * (lobe * energy);
}

// @unit(normal)
// @unit(halfway)
// @range(shininess, 0.0, 200.0)
// @range(tint, 0.0, 1.0)
fn fixed(normal: vec3<f32>, halfway: vec3<f32>, shininess: f32, tint: vec3<f32>) -> vec3<f32> {
    let alignment = clamp(dot(normal, halfway), 0.000001, 1.0);
    let lobe = pow(alignment, shininess);
    let energy = (shininess + 8.0) * 0.0397887;
    return tint * (lobe * energy);
}
