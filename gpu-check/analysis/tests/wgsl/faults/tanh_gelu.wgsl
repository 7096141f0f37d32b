// A bias and a GELU activation.
// EXPECT error in f32

// @range(sums, -30.0, 30.0)
// @range(bias, -2.0, 2.0)
fn faulty(sums: vec4<f32>, bias: vec4<f32>) -> vec4<f32> {
    let x = sums + bias;
    let inner = 0.7978846 * (x + 0.044715 * x * x * x);
    let gate = tanh(inner); // FAULT
    return 0.5 * x * (1.0 + gate);
}

// @range(sums, -30.0, 30.0)
// @range(bias, -2.0, 2.0)
fn fixed(sums: vec4<f32>, bias: vec4<f32>) -> vec4<f32> {
    let x = sums + bias;
    let inner = 0.7978846 * (x + 0.044715 * x * x * x);
    let gate = tanh(clamp(inner, vec4<f32>(-10.0), vec4<f32>(10.0)));
    return 0.5 * x * (1.0 + gate);
}
