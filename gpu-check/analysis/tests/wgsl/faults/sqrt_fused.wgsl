// The short side of a triangle, from two sides that may be equal.
// EXPECT error in f32

// @range(a, 0.1, 10.0)
// @range(b, 0.1, 10.0)
fn faulty(a: f32, b: f32) -> f32 {
    let long = max(a, b);
    let short = min(a, b);
    return sqrt(long * long - short * short); // FAULT
}

// @range(a, 0.1, 10.0)
// @range(b, 0.1, 10.0)
fn fixed(a: f32, b: f32) -> f32 {
    let long = max(a, b);
    let short = min(a, b);
    return sqrt(abs(long - short) * (long + short));
}
