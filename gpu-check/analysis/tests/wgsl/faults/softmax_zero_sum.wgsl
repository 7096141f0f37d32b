// Softmax over a row of four scores.
// EXPECT error in f32

// @range(scores, -200.0, 200.0)
fn faulty(scores: vec4<f32>) -> vec4<f32> {
    var peak = 0.0;
    for (var i = 0; i < 4; i++) {
        peak = max(peak, scores[i]);
    }
    let terms = exp(scores - vec4<f32>(peak));
    let total = terms.x + terms.y + terms.z + terms.w;
    return terms / total; // FAULT
}

// @range(scores, -200.0, 200.0)
fn fixed(scores: vec4<f32>) -> vec4<f32> {
    var peak = scores.x;
    for (var i = 1; i < 4; i++) {
        peak = max(peak, scores[i]);
    }
    let terms = exp(scores - vec4<f32>(peak));
    let total = terms.x + terms.y + terms.z + terms.w;
    return terms / total;
}
