// Layer normalisation with the moments gathered in one pass.
// EXPECT warning in f32

// @range(row, -10000.0, 10000.0)
fn faulty(row: vec4<f32>) -> vec4<f32> {
    var sum = 0.0;
    var squares = 0.0;
    for (var i = 0; i < 4; i++) {
        sum += row[i];
        squares += row[i] * row[i];
    }
    let mean = 0.25 * sum;
    let variance = 0.25 * squares - mean * mean; // FAULT
    return (row - vec4<f32>(mean)) * inverseSqrt(max(variance, 0.0) + 0.00001);
}

// @range(row, -10000.0, 10000.0)
fn fixed(row: vec4<f32>) -> vec4<f32> {
    let shifted = row - vec4<f32>(row.x);
    var sum = 0.0;
    for (var i = 0; i < 4; i++) {
        sum += shifted[i];
    }
    let centred = shifted - vec4<f32>(0.25 * sum);
    let variance = 0.25 * dot(centred, centred);
    return centred * inverseSqrt(variance + 0.00001);
}
