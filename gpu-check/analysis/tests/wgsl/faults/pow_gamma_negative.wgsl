// Gamma after a sharpening filter, which can overshoot.
// EXPECT error in f32

// @range(middle, 0.0, 1.0)
// @range(around, 0.0, 1.0)
fn faulty(middle: vec3f, around: vec3f) -> vec3f {
    let sharp = middle + 0.002 * (middle - around);
    return pow(sharp, vec3f(0.4545)); // FAULT
}

// @range(middle, 0.0, 1.0)
// @range(around, 0.0, 1.0)
fn fixed(middle: vec3f, around: vec3f) -> vec3f {
    let sharp = middle + 0.002 * (middle - around);
    return pow(max(sharp, vec3f(0.0)), vec3f(0.4545));
}
