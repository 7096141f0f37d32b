// A bilateral filter in which every weight can vanish.
// EXPECT error in f32

// @range(depths, 0.0, 1.0)
// @range(centre, 0.0, 1.0)
// @range(values, 0.0, 1.0)
fn faulty(depths: array<f32, 5>, values: array<f32, 5>, centre: f32) -> f32 {
    var sum = 0.0;
    var total = 0.0;
    for (var i = 0; i < 5; i++) {
        let weight = max(0.0, 1.0 - 1.05 * abs(depths[i] - centre));
        sum += weight * values[i];
        total += weight;
    }
    return sum / total; // FAULT
}

// @range(depths, 0.0, 1.0)
// @range(centre, 0.0, 1.0)
// @range(values, 0.0, 1.0)
fn fixed(depths: array<f32, 5>, values: array<f32, 5>, centre: f32) -> f32 {
    var sum = 0.0;
    var total = 0.0;
    for (var i = 0; i < 5; i++) {
        let weight = max(0.0, 1.0 - 1.05 * abs(depths[i] - centre));
        sum += weight * values[i];
        total += weight;
    }
    return sum / max(total, 1e-4);
}
