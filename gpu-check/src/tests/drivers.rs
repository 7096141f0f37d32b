//! Tests the evaluator against a real compiler and GPU: whatever the adapter gives must lie inside the bounds.

mod programs;

use std::fmt::Write;

use isoquat_wgsl_check::{Precision, Shader};
use pollster::block_on;

use crate::Gpu;
use crate::device::Kernel;
use crate::run::harness;
use crate::value::{Kind, Signature, Value};
use crate::verdict::{Standing, Ways};

/// Every function under test has these parameters.
const PARAMETERS: &str = "a: vec4f, b: vec4f, c: vec4f, i: vec4i, j: vec4i, u: vec4u, v: vec4u";
type Arguments = (
    [f32; 4],
    [f32; 4],
    [f32; 4],
    [i32; 4],
    [i32; 4],
    [u32; 4],
    [u32; 4],
);
const CASES: usize = 256;

/// `a` and `b` lie within ±3, `c` between 0 and 1, and the integers anywhere, or near zero.
fn draw(random: &mut fastrand::Rng) -> Arguments {
    let mut floats = |low: f32, high: f32| [(); 4].map(|()| low + (high - low) * random.f32());
    let (a, b, c) = (floats(-3.0, 3.0), floats(-3.0, 3.0), floats(0.01, 0.99));
    let mut words = || {
        [(); 4].map(|()| {
            [
                random.u32(..),
                random.u32(0..40),
                random.i32(-4..4).cast_unsigned(),
                1 << 31,
            ][random.usize(0..7) / 2]
        })
    };
    (
        a,
        b,
        c,
        words().map(u32::cast_signed),
        words().map(u32::cast_signed),
        words(),
        words(),
    )
}

/// For each function body, which returns four numbers of a kind: how many cases are wrong and how many unspecified,
/// and the first that is wrong.
fn try_bodies(
    gpu: &Gpu,
    kind: Kind,
    bodies: &[String],
    helpers: &str,
) -> Vec<(usize, usize, String)> {
    let result = if kind == Kind::Float {
        "vec4f"
    } else {
        "vec4u"
    };
    let mut text = format!("{helpers}\n");
    for (number, body) in bodies.iter().enumerate() {
        writeln!(
            text,
            "fn f{number}({PARAMETERS}) -> {result} {{\n{body}\n}}"
        )
        .unwrap();
    }
    let calls: Vec<_> = (0..bodies.len())
        .map(|number| format!("f{number}(a, b, c, i, j, u, v)"))
        .collect();
    writeln!(
        text,
        "fn each({PARAMETERS}) -> array<{result}, {}> {{ return array({}); }}",
        bodies.len(),
        calls.join(", ")
    )
    .unwrap();
    let shader = Shader::parse("test", &text).unwrap();

    let shape =
        crate::value::Shape::Array(crate::value::Shape::Vector(kind, 4).into(), bodies.len());
    let signature = Signature::new("each", &[], Arguments::shape(), &[], shape);
    let (mut random, mut inputs) = (fastrand::Rng::with_seed(5), Vec::new());
    (0..CASES).for_each(|_| draw(&mut random).write(&mut |word| inputs.push(word)));
    let (text, words) = (
        text + &harness(&signature, None, false),
        [Arguments::WORDS, bodies.len() * 4],
    );
    let outputs = block_on(
        block_on(Kernel::new(&gpu.device, "test", &text, words, CASES))
            .unwrap()
            .run(&inputs),
    )
    .unwrap();

    let judge = |number: usize| {
        let program = shader
            .program(&format!("f{number}"), Precision::F32)
            .unwrap();
        let (mut bounds, mut allowed, mut counts) =
            (program.bounds(), Vec::new(), (0, 0, String::new()));
        for (input, output) in inputs.chunks(words[0]).zip(outputs.chunks(words[1])) {
            let arguments: Vec<_> = Kind::decode_all(&signature.input_kinds(), input).collect();
            let gpu: Vec<_> = Kind::decode_all(&[kind; 4], &output[number * 4..]).collect();
            match (Ways {
                bounds: &mut bounds,
                arguments: &arguments,
                bindings: &mut (),
            })
            .judge(&[], &gpu, &mut allowed)
            .unwrap()
            {
                Standing::Wrong(_) if counts.0 == 0 => {
                    counts = (
                        1,
                        counts.1,
                        format!("{arguments:?} gave {gpu:?}, outside {allowed:?}"),
                    )
                }
                Standing::Wrong(_) => counts.0 += 1,
                Standing::Unspecified => counts.1 += 1,
                _ => {}
            }
        }
        counts
    };
    (0..bodies.len()).map(judge).collect()
}

#[rustfmt::skip]
const FLOATS: &[&str] = &[
    "a + b", "a - b", "a * b", "a / b", "a % b", "-a", "a * b.x + c", "abs(a)", "sign(a)", "min(a, b)", "max(a, b)",
    "clamp(a, -c, c)", "saturate(a)", "floor(a)", "ceil(a)", "round(a)", "trunc(a)", "fract(a)", "step(a, b)",
    "mix(a, b, c)", "mix(a, b, c.x)", "smoothstep(-c, c, a)", "fma(a, b, c)", "degrees(a)", "radians(a)",
    "sqrt(abs(a))", "inverseSqrt(abs(a))", "exp(a * b)", "exp2(a * b)", "log(abs(a))", "log2(abs(a))", "pow(abs(a), b)",
    "sin(a)", "cos(a)", "tan(a)", "asin(c * sign(a))", "acos(c * sign(a))", "atan(a)", "atan2(a, b)",
    "sinh(a)", "cosh(a)", "tanh(a)", "asinh(a)", "acosh(abs(a) + 1.0)", "atanh(c * sign(a))",
    "modf(a).fract", "modf(a).whole", "frexp(a).fract", "vec4f(frexp(a).exp)", "ldexp(a, i % 20)", "quantizeToF16(a)",
    "vec4(dot(a, b), length(a), distance(a, b), length(a.x))", "vec4(cross(a.xyz, b.xyz), 0.0)", "normalize(a)",
    "reflect(a, b)", "refract(normalize(a), normalize(b), c.x * 2.0)", "faceForward(a, b, c)",
    "mat4x4(a, b, c, a.wzyx) * b", "b * mat4x4(a, b, c, a.wzyx)", "mat3x4(a, b, c) * a.xyz", "(mat2x4(a, b) * mat2x2(c.xy, c.zw))[1]",
    "(mat2x4(a, b) + mat2x4(c, a) * c.x - mat2x4(b, c))[u.x % 2u]", "vec4(transpose(mat3x4(a, b, c))[2], 0.0)",
    "vec4f(i)", "vec4f(u)", "vec4f(a < b)", "select(a, b, a > c)", "select(a, b, a.x >= c.y)", "bitcast<vec4f>((u >> vec4(9u)) | vec4(0x3f800000u))",
    "unpack4x8snorm(u.x)", "unpack4x8unorm(u.x)", "vec4(unpack2x16snorm(u.x), unpack2x16unorm(u.y))", "unpack2x16float(u.x & 0xbfffbfffu).xyxy",
];

#[rustfmt::skip]
const INTEGERS: &[&str] = &[
    "i + j", "i - j", "i * j", "i / j", "i % j", "-i", "u + v", "u - v", "u * v", "u / v", "u % v", "i & j", "u | v", "u ^ v", "~i",
    "i << u", "i >> u", "u << v", "u >> v", "abs(i)", "sign(i)", "min(i, j)", "max(u, v)", "clamp(i, min(i.yzwx, j), max(i.yzwx, j))", "vec4(dot(i, j))",
    "countOneBits(i)", "countLeadingZeros(i)", "countLeadingZeros(u)", "countTrailingZeros(u)", "reverseBits(i)",
    "firstLeadingBit(i)", "firstLeadingBit(u)", "firstTrailingBit(i)", "extractBits(i, u.x, u.y)", "extractBits(v, u.x, u.y)",
    "insertBits(i, j, u.x, u.y)", "i < j", "u <= v", "i == j", "a != b", "!(a < b) & (i > j) | (u == v)", "vec4<bool>(i)",
    "vec4(all(a < b), any(a < c), a.x < b.x && i.x > 0, a.y < b.y || i.y > 0)", "vec4i(a * 1e9)", "vec4u(a * 2e9)", "bitcast<vec4u>(a)",
    "vec4(pack4x8snorm(a), pack4x8unorm(a), pack2x16snorm(a.xy), pack2x16unorm(c.xy))", "vec4(pack2x16float(a.xy) & 0xfff0fff0u)",
    "vec4(pack4xI8(i), pack4xU8(u), pack4xI8Clamp(i), pack4xU8Clamp(u))", "unpack4xI8(u.x)", "unpack4xU8(u.x)",
    "vec4(dot4I8Packed(u.x, v.x))", "vec4(dot4U8Packed(u.x, v.x))",
];

/// Where a software driver is outside the specification: part of its name, the expression, and the symptom.
const DRIVER_FAULTS: &[(&str, &str, &str)] = &[];

#[test]
fn every_operator_and_built_in_lies_inside_its_bounds() {
    let gpu = block_on(Gpu::open(None)).unwrap();
    let (adapter, mut complaints) = (gpu.adapter().to_string(), Vec::new());
    for (kind, expressions, conversion) in [
        (Kind::Float, FLOATS, ""),
        (Kind::Unsigned, INTEGERS, "vec4u"),
    ] {
        for group in expressions.chunks(16) {
            let bodies: Vec<_> = group
                .iter()
                .map(|expression| format!("return {conversion}({expression});"))
                .collect();
            for (expression, (wrong, unspecified, first)) in
                group.iter().zip(try_bodies(&gpu, kind, &bodies, ""))
            {
                let is_known = DRIVER_FAULTS
                    .iter()
                    .any(|(driver, faulty, _)| adapter.contains(driver) && faulty == expression);
                if (wrong > 0 && !is_known) || unspecified > CASES / 20 {
                    complaints.push(format!(
                        "{expression}: {wrong} wrong, {unspecified} unspecified. {first}"
                    ));
                }
            }
        }
    }
    assert!(complaints.is_empty(), "{adapter}: {complaints:#?}");
}

#[test]
fn random_programs_lie_inside_their_bounds() {
    let gpu = block_on(Gpu::open(None)).unwrap();
    let (mut unspecified, mut programs) = (0, 0);
    for seed in 0..12 {
        let bodies: Vec<_> = (0..4).map(|part| programs::body(seed * 4 + part)).collect();
        for (body, counts) in
            bodies
                .iter()
                .zip(try_bodies(&gpu, Kind::Float, &bodies, programs::HELPERS))
        {
            assert!(
                counts.0 == 0,
                "{} wrong on {}:\n{body}\n{}",
                counts.0,
                gpu.adapter(),
                counts.2
            );
            (unspecified, programs) = (unspecified + counts.1, programs + 1);
        }
    }
    assert!(
        unspecified < programs * CASES / 10,
        "{unspecified} cases are unspecified"
    );
}
