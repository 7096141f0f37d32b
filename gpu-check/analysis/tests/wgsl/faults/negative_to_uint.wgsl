// A tile index from a position that can lie left of the map.
// EXPECT warning in f32

// @range(x, -4.0, 1000.0)
fn faulty(x: f32) -> u32 {
    return u32(floor(x / 16.0)); // FAULT
}

// @range(x, -4.0, 1000.0)
fn fixed(x: f32) -> u32 {
    return u32(max(floor(x / 16.0), 0.0));
}
