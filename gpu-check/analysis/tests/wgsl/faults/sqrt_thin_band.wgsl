// A lens whose discriminant is negative only in a thin band.
// EXPECT error in f32

// @range(uv, 0.0, 1.0)
// @range(depth, 1.0, 40.0)
fn faulty(uv: vec2f, depth: f32) -> f32 {
    let offset = vec3f(uv, depth) - vec3f(0.3137, 0.7719, 17.31);
    let gap = dot(offset, offset) - 0.0004;
    return sqrt(gap); // FAULT
}

// @range(uv, 0.0, 1.0)
// @range(depth, 1.0, 40.0)
fn fixed(uv: vec2f, depth: f32) -> f32 {
    let offset = vec3f(uv, depth) - vec3f(0.3137, 0.7719, 17.31);
    let gap = dot(offset, offset) - 0.0004;
    return sqrt(max(gap, 0.0));
}
