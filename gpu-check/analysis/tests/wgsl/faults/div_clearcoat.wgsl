// The clear-coat layer of a material.
// EXPECT error in f32

fn coat_visibility(cosine: f32) -> f32 {
    return 0.25 / (cosine * cosine); // FAULT
}

// @unit(light)
// @unit(halfway)
// @range(lobe, 0.0, 100.0)
// @range(coat, 0.0, 1.0)
fn faulty(light: vec3<f32>, halfway: vec3<f32>, lobe: f32, coat: f32) -> f32 {
    var shine = 0.0;
    if coat > 0.0 {
        let cosine = saturate(dot(light, halfway));
        shine = coat_visibility(cosine) * (0.01 * lobe) * coat;
    }
    return shine;
}

// @unit(light)
// @unit(halfway)
// @range(lobe, 0.0, 100.0)
// @range(coat, 0.0, 1.0)
fn fixed(light: vec3<f32>, halfway: vec3<f32>, lobe: f32, coat: f32) -> f32 {
    var shine = 0.0;
    if coat > 0.0 {
        let cosine = clamp(dot(light, halfway), 0.001, 1.0);
        shine = 0.25 / (cosine * cosine) * (0.01 * lobe) * coat;
    }
    return shine;
}
