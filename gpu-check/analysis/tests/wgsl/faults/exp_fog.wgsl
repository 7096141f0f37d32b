// Height fog far below its base.
// EXPECT error in f32

// @range(height, -2000.0, 2000.0)
// @range(falloff, 0.001, 0.05)
fn faulty(height: f32, falloff: f32) -> f32 {
    let density = exp(-height * falloff); // FAULT
    return saturate(density * 0.01);
}

// @range(height, -2000.0, 2000.0)
// @range(falloff, 0.001, 0.05)
fn fixed(height: f32, falloff: f32) -> f32 {
    let density = exp(min(-height * falloff, 20.0));
    return saturate(density * 0.01);
}
