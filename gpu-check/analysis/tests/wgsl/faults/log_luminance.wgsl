// The log average of a pixel, for exposure.
// EXPECT error in f32

// @range(colour, 0.0, 500.0)
fn faulty(colour: vec3f) -> f32 {
    let luminance = dot(colour, vec3f(0.2126, 0.7152, 0.0722));
    return log2(luminance); // FAULT
}

// @range(colour, 0.0, 500.0)
fn fixed(colour: vec3f) -> f32 {
    let luminance = dot(colour, vec3f(0.2126, 0.7152, 0.0722));
    return log2(max(luminance, 1e-5));
}
