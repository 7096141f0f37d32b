// The part of a colour that feeds a bloom.
// EXPECT error in f16

// @range(colour, 0.0, 100.0)
// @range(threshold, 0.5, 4.0)
fn faulty(colour: vec3<f32>, threshold: f32) -> vec3<f32> {
    let peak = max(colour.r, max(colour.g, colour.b));
    let ramp = clamp(peak - 0.5 * threshold, 0.0, threshold);
    let excess = max(0.5 * ramp * ramp / threshold, peak - threshold);
    let share = excess / max(peak, 0.00002); // FAULT
    return colour * share;
}

// @range(colour, 0.0, 100.0)
// @range(threshold, 0.5, 4.0)
fn fixed(colour: vec3<f32>, threshold: f32) -> vec3<f32> {
    let peak = max(colour.r, max(colour.g, colour.b));
    let ramp = clamp(peak - 0.5 * threshold, 0.0, threshold);
    let excess = max(0.5 * ramp * ramp / threshold, peak - threshold);
    let share = excess / max(peak, 0.0002);
    return colour * share;
}
