// A highlight of a bright light.
// EXPECT error in f16

// @range(power, 0.0, 5000.0)
// @range(gap, 0.1, 50.0)
fn faulty(power: f32, gap: f32) -> f32 {
    let light = power / (gap * gap); // FAULT
    return min(light, 100.0);
}

// @range(power, 0.0, 5000.0)
// @range(gap, 0.1, 50.0)
fn fixed(power: f32, gap: f32) -> f32 {
    let light = power / max(gap * gap, 0.1);
    return min(light, 100.0);
}
