// A short shadow ray marched over a floor.
// EXPECT error in f16

// @range(start, 0.0, 150.0)
// @range(span, 0.0, 2.0)
// @range(clearance, 0.02, 1.0)
fn faulty(start: f32, span: f32, clearance: f32) -> f32 {
    let finish = start + span;
    var along = start;
    var light: f32 = 1.0;
    while along < finish {
        let room = clearance + 0.01 * (along - start);
        light = min(light, 4.0 * room);
        along += room; // FAULT
    }
    return light;
}

// @range(start, 0.0, 150.0)
// @range(span, 0.0, 2.0)
// @range(clearance, 0.02, 1.0)
fn fixed(start: f32, span: f32, clearance: f32) -> f32 {
    var travelled: f32 = 0.0;
    var light: f32 = 1.0;
    for (var i = 0; i < 128 && travelled < span; i++) {
        let room = clearance + 0.01 * travelled;
        light = min(light, 4.0 * room);
        travelled += room;
    }
    return light;
}
