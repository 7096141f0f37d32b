// Brightness of ripples on water.
// EXPECT warning in f16

const TURN: f32 = 6.283185307179586;

// @range(seconds, 0.0, 1800.0)
// @range(uv, 0.0, 1.0)
fn faulty(seconds: f32, uv: vec2<f32>) -> f32 {
    let phase = TURN * (vec2<f32>(0.5 * seconds) + 4.0 * uv); // FAULT
    let wave = sin(phase);
    return 0.6 + 0.15 * (wave.x + wave.y);
}

// @range(seconds, 0.0, 1800.0)
// @range(uv, 0.0, 1.0)
fn fixed(seconds: f32, uv: vec2<f32>) -> f32 {
    let turns = vec2<f32>(fract(0.5 * seconds)) + fract(4.0 * uv);
    let phase = 6.283185 * (fract(turns + 0.5) - 0.5);
    let wave = sin(phase);
    return 0.6 + 0.15 * (wave.x + wave.y);
}
