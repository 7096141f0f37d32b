// The vector halfway between the light and the view.
// EXPECT error in f32

// @unit(light)
// @unit(view)
fn faulty(light: vec3f, view: vec3f) -> vec3f {
    let sum = light + view;
    return normalize(sum); // FAULT
}

// @unit(light)
// @unit(view)
fn fixed(light: vec3f, view: vec3f) -> vec3f {
    let sum = light + view;
    return select(view, normalize(sum), dot(sum, sum) > 1e-12);
}
