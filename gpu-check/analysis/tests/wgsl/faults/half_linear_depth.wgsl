// Distance from the camera, from a depth-buffer value.
// EXPECT warning in f16

struct Lens {
    near: f32,
    far: f32,
}

// @range(lens.near, 0.5, 2.0)
// @range(lens.far, 50.0, 400.0)
// @range(depth, 0.0, 1.0)
fn faulty(lens: Lens, depth: f32) -> f32 {
    let clip_z = 2.0 * depth - 1.0;
    let divisor = lens.far + lens.near - clip_z * (lens.far - lens.near); // FAULT
    return 2.0 * lens.near * lens.far / divisor;
}

// @range(lens.near, 0.5, 2.0)
// @range(lens.far, 50.0, 400.0)
// @range(depth, 0.0, 1.0)
fn fixed(lens: Lens, depth: f32) -> f32 {
    let remaining = 1.0 - depth;
    let divisor = remaining * lens.far + depth * lens.near;
    return lens.near * lens.far / divisor;
}
