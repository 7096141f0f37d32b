// The texel centre that holds a numbered cell.
// EXPECT warning in f32

// @range(cell, 0.0, 65535.0)
// @range(columns, 1.0, 512.0)
fn faulty(cell: u32, columns: u32) -> vec2<f32> {
    let width = f32(columns);
    let per_column = 1.0 / width;
    let row = floor(f32(cell) * per_column); // FAULT
    let column = f32(cell) - row * width;
    return vec2<f32>(column, row) + vec2<f32>(0.5);
}

// @range(cell, 0.0, 65535.0)
// @range(columns, 1.0, 512.0)
fn fixed(cell: u32, columns: u32) -> vec2<f32> {
    let row = cell / columns;
    let column = cell % columns;
    return vec2<f32>(f32(column), f32(row)) + vec2<f32>(0.5);
}
