// Coverage of a blurred shadow edge.
// EXPECT error in f32

// @range(edge_distance, -20.0, 20.0)
// @range(sigma, 0.0, 8.0)
fn faulty(edge_distance: f32, sigma: f32) -> f32 {
    var covered = 0.0;
    var total = 0.0;
    for (var i = -4; i <= 4; i++) {
        let reach = f32(i);
        let weight = exp(-0.5 * reach * reach / (sigma * sigma)); // FAULT
        covered += weight * saturate(0.5 - edge_distance - reach);
        total += weight;
    }
    return covered / total;
}

// @range(edge_distance, -20.0, 20.0)
// @range(sigma, 0.0, 8.0)
fn fixed(edge_distance: f32, sigma: f32) -> f32 {
    if sigma < 0.1 {
        return saturate(0.5 - edge_distance);
    }
    var covered = 0.0;
    var total = 0.0;
    for (var i = -4; i <= 4; i++) {
        let reach = f32(i);
        let weight = exp(-0.5 * reach * reach / (sigma * sigma));
        covered += weight * saturate(0.5 - edge_distance - reach);
        total += weight;
    }
    return covered / total;
}
