//! Seeded random programs, with every kind of control flow, pointer and composite value.

use fastrand::Rng;

pub(super) const HELPERS: &str = "
struct Cell { weight: f32, place: vec3f, counts: array<i32, 3> }
const STEPS = array(0.5, -1.25, 2.0, 0.125);
override gain: f32 = 1.5;
override twice_gain = gain * 2.0;

fn nudge(value: ptr<function, f32>, by: f32) -> f32 {
    let before = *value;
    if by < -1.0 {
        return by;
    }
    *value += by * 0.25;
    return before;
}

fn first_over(row: vec4f, limit: f32) -> i32 {
    for (var at = 0; at < 4; at++) {
        if row[at] > limit {
            return at;
        }
    }
    return -1;
}

fn heavier(cell: Cell, by: f32) -> Cell {
    var copy = cell;
    copy.weight += by;
    copy.counts[1]++;
    return copy;
}
";

/// In a template, `F`, `V`, `I`, `B`, `K` and `S` stand for a float, a `vec4f`, an `i32`, a `bool`, an index and
/// statements. Each letter has leaves, and then templates that go deeper.
#[rustfmt::skip]
const GRAMMAR: &[(char, &[&str], &[&str])] = &[
    ('F', &["a.x", "b.y", "c.z", "s", "t", "cell.weight", "twice_gain"], &[
        "(F + F)", "(F - F)", "(F * F)", "(F / (abs(F) + 0.5))", "min(F, F)", "sqrt(abs(F) + 0.25)", "floor(F)", "select(F, F, B)", "f32(I % 7)",
        "dot(V, c)", "V[K]", "STEPS[K]", "grid[K % 2u][K]", "cell.place[K % 3u]", "nudge(&t, F)", "mix(F, F, c.x)", "sin(clamp(F, -3.0, 3.0))",
    ]),
    ('V', &["a", "b", "c", "w", "grid[1]"], &["(V + V)", "(V * F)", "V.wzxy", "vec4(F, V.xy, F)", "select(V, V, V < c)", "(grid * V.xy)", "clamp(V, -c, c)"]),
    ('I', &["i.x", "j.y", "n", "cell.counts[1]"], &["(I + I)", "(I * I)", "(I / I)", "(I >> K)", "(I ^ I)", "i32(clamp(F, -9.0, 9.0))", "first_over(V, F)", "cell.counts[K % 3u]"]),
    ('B', &["(a.y < b.x)", "(i.z > 0)"], &["(F < F)", "(I >= I)", "(B && B)", "(B || B)", "(!B)", "any(V > c)"]),
    ('K', &["(u.x % 4u)", "(v.y & 3u)"], &["(u32(I) % 4u)"]),
    ('S', &["s = F;", "t += F;", "w = V;", "n = I;", "w[K] = F;", "grid[K % 2u][K] = F;", "cell.counts[K % 3u] = I;", "cell = heavier(cell, F);"], &[
        "S\nS", "S\nS\nS", "if B {\nS\n} else if B {\nS\n} else {\nS\n}", "if B && B {\nreturn V;\n}",
        "for (var k = 0u; k < K; k++) {\nif B {\ncontinue;\n}\nS\nif B {\nbreak;\n}\n}",
        "{\nvar k = 0;\nloop {\nS\ncontinuing {\nk++;\nbreak if k > 2 || B;\n}\n}\n}",
        "switch I % 4 {\ncase 0, -1 {\nS\n}\ncase 2, default {\nif B {\nbreak;\n}\nS\n}\ncase 1 {\nS\n}\n}",
    ]),
];

fn expand(template: &str, depth: u32, random: &mut Rng) -> String {
    let mut text = String::new();
    for piece in template.split_inclusive("STEPS") {
        let (open, name) = piece
            .strip_suffix("STEPS")
            .map_or((piece, ""), |open| (open, "STEPS"));
        for letter in open.chars() {
            let Some((_, leaves, deeper)) = GRAMMAR.iter().find(|rule| rule.0 == letter) else {
                text.push(letter);
                continue;
            };
            let choices = if depth == 0 || random.u32(0..4) == 0 {
                leaves
            } else {
                deeper
            };
            // Even the last statement has whole expressions in it.
            let inner = if letter == 'S' && choices == leaves {
                2
            } else {
                depth.saturating_sub(1)
            };
            text += &expand(choices[random.usize(..choices.len())], inner, random);
        }
        text += name;
    }
    text
}

/// The body of a function that returns a `vec4f`.
pub(super) fn body(seed: u64) -> String {
    let statements = expand("S\nS\nS", 2, &mut Rng::with_seed(seed));
    format!(
        "var s = a.w;\nvar t: f32;\nvar n = j.x;\nvar w = b.yzwx;\nvar grid = mat2x4(a, c);\nvar cell = Cell(c.y, b.xyz, array(1, i.y, 3));
{statements}
return w + grid[0] + grid[1] + vec4(s, t, cell.weight, f32((n ^ cell.counts[0] ^ cell.counts[1] ^ cell.counts[2]) % 16));"
    )
}
