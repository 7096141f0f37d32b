// A depth value split into four bytes.
// EXPECT warning in f32

fn to_bytes(word: u32) -> vec4<f32> {
    return vec4<f32>(f32(word & 255u), f32((word >> 8u) & 255u), f32((word >> 16u) & 255u), f32(word >> 24u));
}

// @range(depth, 0.0, 1.0)
fn faulty(depth: f32) -> vec4<f32> {
    let scaled = depth * 4294967296.0;
    let word = u32(scaled); // FAULT
    return to_bytes(word) / 255.0;
}

// @range(depth, 0.0, 1.0)
fn fixed(depth: f32) -> vec4<f32> {
    let scaled = clamp(depth * 4294967296.0, 0.0, 4294967040.0);
    let word = u32(scaled);
    return to_bytes(word) / 255.0;
}
