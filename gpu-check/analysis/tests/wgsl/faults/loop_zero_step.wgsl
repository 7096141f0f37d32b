// A walk along a line whose step can be zero.
// EXPECT error in f32

// @range(length, 1.0, 4.0)
// @range(slope, -1.0, 1.0)
fn faulty(length: f32, slope: f32) -> f32 {
    let stride = abs(floor(slope * 8.0)) * 0.125;
    var at = 0.0;
    while at < length {
        at += stride; // FAULT
    }
    return at;
}

// @range(length, 1.0, 4.0)
// @range(slope, -1.0, 1.0)
fn fixed(length: f32, slope: f32) -> f32 {
    let stride = abs(floor(slope * 8.0)) * 0.125;
    var at = 0.0;
    while at < length {
        at += max(stride, 0.125);
    }
    return at;
}
