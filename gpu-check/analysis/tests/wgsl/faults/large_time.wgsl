// Rolling scan lines.
// EXPECT warning in f32

const TURN: f32 = 6.283185307179586;

// @range(seconds, 0.0, 1000000.0)
// @range(height, 0.0, 1.0)
// @range(colour, 0.1, 1.0)
fn faulty(seconds: f32, height: f32, colour: vec3<f32>) -> vec3<f32> {
    let phase = TURN * (2.0 * seconds + 16.0 * height); // FAULT
    let band = 0.75 + 0.25 * sin(phase);
    return colour * band;
}

// @range(seconds, 0.0, 1000000.0)
// @range(height, 0.0, 1.0)
// @range(colour, 0.1, 1.0)
fn fixed(seconds: f32, height: f32, colour: vec3<f32>) -> vec3<f32> {
    let turns = fract(2.0 * seconds) + fract(16.0 * height);
    let phase = 6.283185 * (fract(turns + 0.5) - 0.5);
    let band = 0.75 + 0.25 * sin(phase);
    return colour * band;
}
