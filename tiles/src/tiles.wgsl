// Isometric and hexagonal tile logic. Each function equals the isoquat-tiles call of that name.
//
// Some drivers get signed `/` and `%` wrong for negative numbers, so only unsigned ones are used.
//
// stagger: 0 odd rows, 1 even rows, 2 odd columns, 3 even columns, 4 none.
// shape:   (half width, row step, slant) in half pixels, then 1 for flat hexes, -1 for Tiled's
//          isometric tiles of an odd size, and otherwise 0.
// origin:  the top-left corner of cell zero, in half pixels.

fn tile_halve(v: vec2i) -> vec2i {
    return v >> vec2u(1u);
}

// The quotient rounded down, for d > 0. For negative n, floor(n / d) = ~(~n / d).
fn tile_floor_div(n: vec2i, d: vec2i) -> vec2i {
    let flip = n >> vec2u(31u);
    return vec2i(vec2u(n ^ flip) / vec2u(d)) ^ flip;
}

fn tile_swap_if(flat_top: bool, v: vec2i) -> vec2i {
    return select(v, v.yx, flat_top);
}

fn tile_shifts_columns(stagger: u32) -> bool {
    return (stagger & 2u) != 0u;
}

fn tile_doubled_to_offset(doubled: vec2i, stagger: u32) -> vec2i {
    let columns = tile_shifts_columns(stagger);
    let v = tile_swap_if(columns, doubled);
    return tile_swap_if(columns, vec2i((v.x + i32(stagger & 1u)) >> 1u, v.y));
}

fn tile_offset_to_doubled(offset: vec2i, stagger: u32) -> vec2i {
    let columns = tile_shifts_columns(stagger);
    let v = tile_swap_if(columns, offset);
    let shift = 1 - 2 * i32(stagger & 1u);
    return tile_swap_if(columns, vec2i(2 * v.x + shift * (v.y & 1), v.y));
}

fn tile_place_doubled(doubled: vec2i, shape: vec4i, origin: vec2i) -> vec2i {
    let nudge = select(vec2i(0), (shape.xy & vec2i(1)) * vec2i(1, 2), shape.w < 0);
    return tile_halve(doubled * tile_swap_if(shape.w > 0, shape.xy) + origin + nudge);
}

fn tile_half_size(shape: vec4i) -> vec2i {
    return tile_halve(tile_swap_if(shape.w > 0, vec2i(shape.x, (shape.y + shape.z) >> 1u)));
}

fn tile_pick_doubled(pixel: vec2i, shape: vec4i, origin: vec2i) -> vec2i {
    let point = tile_swap_if(shape.w > 0, 2 * pixel + 1 - origin);
    let block = tile_floor_div(point, shape.xy);
    let inside = point - block * shape.xy;
    // Each block holds the left or right half of a tile, and above that tile's slanted edge, a
    // corner of a tile in the row before.
    let right_half = (block.x ^ block.y) & 1;
    let from_tip = select(shape.x - inside.x, inside.x, right_half == 1);
    let above = i32((inside.y * shape.x) < (from_tip * shape.z));
    return tile_swap_if(shape.w > 0, block - vec2i(right_half ^ above, above));
}

fn tile_turn(dir: u32, turn: u32, count: u32) -> u32 {
    return (dir % count + turn % count) % count;
}

fn tile_turn_to(dir: u32, goal: u32, count: u32) -> u32 {
    return (goal % count + count - dir % count) % count;
}

// `xs` and `ys` hold each direction's step plus one, two bits a direction.
fn tile_step(dir: u32, xs: u32, ys: u32) -> vec2i {
    return vec2i((vec2u(xs, ys) >> vec2u(2u * dir)) & vec2u(3u)) - 1;
}

fn hex_to_doubled(cell: vec2i, flat_top: bool) -> vec2i {
    return select(vec2i(2 * cell.x + cell.y, cell.y), vec2i(cell.x, 2 * cell.y + cell.x), flat_top);
}

fn hex_from_doubled(doubled: vec2i, flat_top: bool) -> vec2i {
    let v = tile_swap_if(flat_top, doubled);
    return tile_swap_if(flat_top, vec2i((v.x - v.y) >> 1u, v.y));
}

fn hex_to_offset(cell: vec2i, stagger: u32) -> vec2i {
    let doubled = hex_to_doubled(cell, tile_shifts_columns(stagger));
    return select(tile_doubled_to_offset(doubled, stagger), cell, stagger == 4u);
}

fn hex_from_offset(offset: vec2i, stagger: u32) -> vec2i {
    let doubled = tile_offset_to_doubled(offset, stagger);
    return select(hex_from_doubled(doubled, tile_shifts_columns(stagger)), offset, stagger == 4u);
}

fn hex_neighbor(cell: vec2i, dir: u32) -> vec2i {
    return cell + tile_step(dir % 6u, 0x906u, 0x069u);
}

fn hex_turn(dir: u32, turn: u32) -> u32 {
    return tile_turn(dir, turn, 6u);
}

fn hex_turn_to(dir: u32, goal: u32) -> u32 {
    return tile_turn_to(dir, goal, 6u);
}

fn hex_distance(a: vec2i, b: vec2i) -> u32 {
    let d = b - a;
    return u32(max(max(abs(d.x), abs(d.y)), abs(d.x + d.y)));
}

fn hex_top_left(cell: vec2i, shape: vec4i, origin: vec2i) -> vec2i {
    return tile_place_doubled(hex_to_doubled(cell, shape.w > 0), shape, origin);
}

fn hex_center(cell: vec2i, shape: vec4i, origin: vec2i) -> vec2i {
    return hex_top_left(cell, shape, origin) + tile_half_size(shape);
}

fn hex_pick(pixel: vec2i, shape: vec4i, origin: vec2i) -> vec2i {
    return hex_from_doubled(tile_pick_doubled(pixel, shape, origin), shape.w > 0);
}

fn iso_to_doubled(cell: vec2i) -> vec2i {
    return vec2i(cell.x - cell.y, cell.x + cell.y);
}

fn iso_from_doubled(doubled: vec2i) -> vec2i {
    return tile_halve(vec2i(doubled.x + doubled.y, doubled.y - doubled.x));
}

fn iso_to_offset(cell: vec2i, stagger: u32) -> vec2i {
    return select(tile_doubled_to_offset(iso_to_doubled(cell), stagger), cell, stagger == 4u);
}

fn iso_from_offset(offset: vec2i, stagger: u32) -> vec2i {
    return select(iso_from_doubled(tile_offset_to_doubled(offset, stagger)), offset, stagger == 4u);
}

fn iso_neighbor(cell: vec2i, dir: u32) -> vec2i {
    return cell + tile_step(dir % 8u, 0x406au, 0x06a4u);
}

fn iso_turn(dir: u32, turn: u32) -> u32 {
    return tile_turn(dir, turn, 8u);
}

fn iso_turn_to(dir: u32, goal: u32) -> u32 {
    return tile_turn_to(dir, goal, 8u);
}

fn iso_distance(a: vec2i, b: vec2i) -> u32 {
    let d = abs(b - a);
    return u32(max(d.x, d.y));
}

fn iso_manhattan_distance(a: vec2i, b: vec2i) -> u32 {
    let d = abs(b - a);
    return u32(d.x + d.y);
}

fn iso_top_left(cell: vec2i, shape: vec4i, origin: vec2i) -> vec2i {
    return tile_place_doubled(iso_to_doubled(cell), shape, origin);
}

fn iso_center(cell: vec2i, shape: vec4i, origin: vec2i) -> vec2i {
    return iso_top_left(cell, shape, origin) + tile_half_size(shape);
}

fn iso_pick(pixel: vec2i, shape: vec4i, origin: vec2i) -> vec2i {
    return iso_from_doubled(tile_pick_doubled(pixel, shape, origin));
}
