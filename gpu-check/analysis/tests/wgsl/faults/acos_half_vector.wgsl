// The angle between two directions that are made from positions.
// EXPECT error in f32

// @range(eye, 1.0, 50.0)
// @range(lamp, 2.0, 90.0)
fn faulty(eye: vec3f, lamp: vec3f) -> f32 {
    let cosine = dot(normalize(eye), normalize(lamp));
    return acos(cosine); // FAULT
}

// @range(eye, 1.0, 50.0)
// @range(lamp, 2.0, 90.0)
fn fixed(eye: vec3f, lamp: vec3f) -> f32 {
    let cosine = dot(normalize(eye), normalize(lamp));
    return acos(clamp(cosine, -1.0, 1.0));
}
