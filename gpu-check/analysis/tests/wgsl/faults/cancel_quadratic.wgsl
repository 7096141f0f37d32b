// The small root of a quadratic.
// EXPECT warning in f32

// @range(b, 1.0, 10000.0)
// @range(c, 0.1, 0.2)
fn faulty(b: f32, c: f32) -> f32 {
    let root = sqrt(b * b - 4.0 * c);
    return b * (b - root); // FAULT
}

// @range(b, 1.0, 10000.0)
// @range(c, 0.1, 0.2)
fn fixed(b: f32, c: f32) -> f32 {
    let root = sqrt(b * b - 4.0 * c);
    return b * (4.0 * c / (b + root));
}
