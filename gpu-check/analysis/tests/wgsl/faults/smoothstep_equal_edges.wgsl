// A disc with a soft rim.
// EXPECT error in f32

// @range(offset, -200.0, 200.0)
// @range(radius, 1.0, 100.0)
// @range(feather, 0.0, 8.0)
// @range(paint, 0.0, 1.0)
fn faulty(offset: vec2<f32>, radius: f32, feather: f32, paint: vec4<f32>) -> vec4<f32> {
    let reach = length(offset);
    let outside = smoothstep(radius - feather, radius, reach); // FAULT
    let alpha = paint.a * (1.0 - outside);
    return vec4<f32>(paint.rgb * alpha, alpha);
}

// @range(offset, -200.0, 200.0)
// @range(radius, 1.0, 100.0)
// @range(feather, 0.0, 8.0)
// @range(paint, 0.0, 1.0)
fn fixed(offset: vec2<f32>, radius: f32, feather: f32, paint: vec4<f32>) -> vec4<f32> {
    let reach = length(offset);
    var outside = step(radius, reach);
    if feather > 0.001 {
        outside = smoothstep(-feather, 0.0, reach - radius);
    }
    let alpha = paint.a * (1.0 - outside);
    return vec4<f32>(paint.rgb * alpha, alpha);
}
