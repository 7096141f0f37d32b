// A blend mode whose divisor vanishes inside its range, behind an exact test.
// EXPECT error in f32

// @range(mode, 0, 4000)
// @range(base, 0.0, 1.0)
// @range(blend, 0.0, 1.0)
fn faulty(mode: u32, base: f32, blend: f32) -> f32 {
    if mode * 3u + 1u != 5182u {
        return base * blend;
    }
    let rest = 1.0 - 1.7 * blend;
    return min(base / rest, 1.0); // FAULT
}

// @range(mode, 0, 4000)
// @range(base, 0.0, 1.0)
// @range(blend, 0.0, 1.0)
fn fixed(mode: u32, base: f32, blend: f32) -> f32 {
    if mode * 3u + 1u != 5182u {
        return base * blend;
    }
    let rest = 1.0 - 1.7 * blend;
    return min(base / max(rest, 1e-4), 1.0);
}
