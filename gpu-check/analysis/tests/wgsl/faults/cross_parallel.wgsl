// The side vector of a billboard.
// EXPECT error in f32

// @range(eye, -100.0, 100.0)
// @range(centre, -100.0, 100.0)
fn faulty(eye: vec3f, centre: vec3f) -> vec3f {
    let towards = eye - centre;
    if length(towards) < 0.01 {
        return vec3f(1.0, 0.0, 0.0);
    }
    let side = cross(vec3f(0.0, 1.0, 0.0), towards);
    return normalize(side); // FAULT
}

// @range(eye, -100.0, 100.0)
// @range(centre, -100.0, 100.0)
fn fixed(eye: vec3f, centre: vec3f) -> vec3f {
    let towards = eye - centre;
    if length(towards) < 0.01 {
        return vec3f(1.0, 0.0, 0.0);
    }
    let side = cross(vec3f(0.0, 1.0, 0.0), towards);
    return side / max(length(side), 1e-6);
}
