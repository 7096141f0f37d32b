//! Liberties that WGSL lets a compiler take, and faults that have been reported on real devices.

use web_time::Instant;

use super::{Experiment, Finding, Observation, call};
use crate::device::{Device, Kernel};
use crate::run::pace::CHUNK_TIME;
use crate::{Error, Inputs};

pub(super) fn experiments() -> impl Iterator<Item = (&'static str, Experiment)> {
    macro_rules! list {
        ($($name:literal => $function:ident($($argument:expr),*),)+) => {
            [$(($name, Box::new((|gpu| Box::pin($function(gpu $(, $argument)*))) as Start) as Experiment)),+]
        };
    }
    type Start =
        for<'a> fn(&'a Device) -> std::pin::Pin<Box<dyn Future<Output = Observation> + 'a>>;
    list! {
        "subnormals" => flushing(),
        "fusing" => fusing(),
        "reassociation" => reassociation(),
        "sin of large angles" => large_sine(),
        "pow of a negative base" => negative_base(),
        "f16 length and dot" => half_overflow(),
        "normalize of zero" => zero_normal(),
        "atan2 on the y axis" => vertical_angle(),
        "x != x" => nan_test(),
        "float remainder" => float_remainder(),
        "signed remainder" => signed_remainder(),
        "top 16 bits of a u32" => top_bits(),
        "matrices in a storage buffer" => buffer_layout("storage, read"),
        "matrices in a uniform buffer" => buffer_layout("uniform"),
        "a long dispatch" => long_dispatch(),
    }
    .into_iter()
}

async fn evaluate(gpu: &Device, expression: &str, [a, b, c]: [f32; 3]) -> Result<f32, Error> {
    let source = format!("fn probe(a: f32, b: f32, c: f32) -> f32 {{ return {expression}; }}");
    Ok(call(gpu, &source, &[(a, b, c)]).await?[0])
}

fn quirk_if(seen: bool, if_seen: &str, otherwise: &str) -> Observation {
    Ok((
        Finding::Quirk.unless(!seen),
        if seen { if_seen } else { otherwise }.into(),
    ))
}

async fn flushing(gpu: &Device) -> Observation {
    let half_of_smallest = evaluate(gpu, "a * b", [f32::MIN_POSITIVE, 0.5, 0.0]).await?;
    quirk_if(half_of_smallest == 0.0, "flushed to zero", "kept")
}

async fn fusing(gpu: &Device) -> Observation {
    // The product is 1 - 2^-26, which no rounding keeps.
    let step = 1.0 / 8192.0;
    let result = evaluate(gpu, "a * b + c", [1.0 + step, 1.0 - step, -1.0]).await?;
    quirk_if(
        result == -step * step,
        "a * b + c is fused",
        "a * b + c rounds twice",
    )
}

async fn reassociation(gpu: &Device) -> Observation {
    let result = evaluate(gpu, "(a + b) - b", [1.0, 1e10, 0.0]).await?;
    quirk_if(
        result == 1.0,
        "(a + b) - b becomes a",
        "(a + b) - b runs as written",
    )
}

async fn large_sine(gpu: &Device) -> Observation {
    let angles: Vec<_> = (0..4096)
        .map(|step| 10_000.0 + step as f32 * 21.97)
        .collect();
    let sines: Vec<f32> = call(gpu, "fn probe(x: f32) -> f32 { return sin(x); }", &angles).await?;
    let errors = angles
        .iter()
        .zip(sines)
        .map(|(&angle, sine)| (f64::from(angle).sin() - f64::from(sine)).abs());
    let worst = errors.max_by(f64::total_cmp).unwrap_or_default();
    Ok((
        Finding::Quirk.unless(worst <= 1.0 / 2048.0),
        format!("off by {worst:.1e} from 1e4 to 1e5, where nothing is promised"),
    ))
}

async fn negative_base(gpu: &Device) -> Observation {
    let result = evaluate(gpu, "pow(a, b)", [-2.0, 2.0, 0.0]).await?;
    Ok((
        Finding::Quirk.unless((result - 4.0).abs() < 1e-3),
        format!("pow(-2, 2) is {result}"),
    ))
}

async fn half_overflow(gpu: &Device) -> Observation {
    if !gpu.adapter.f16 {
        return Ok((Finding::NotRun, "the adapter has no f16".into()));
    }
    let source = "enable f16;
        fn probe(v: vec3f) -> vec2f { let h = vec3h(v); return vec2f(f32(length(h)), f32(dot(h, h))); }";
    let [length, dot]: [f32; 2] = call(gpu, source, &[[300.0f32, 400.0, 0.0]]).await?[0];
    let observed = format!("for (300, 400, 0), length is {length} and dot(v, v) is {dot}");
    Ok((
        Finding::Quirk.unless((length - 500.0).abs() < 2.0),
        observed,
    ))
}

async fn zero_normal(gpu: &Device) -> Observation {
    let result = evaluate(gpu, "normalize(vec3f(a, b, c)).x", [0.0; 3]).await?;
    Ok((
        Finding::Quirk.unless(result.is_finite()),
        format!("normalize(0).x is {result}"),
    ))
}

async fn vertical_angle(gpu: &Device) -> Observation {
    let result = evaluate(gpu, "atan2(a, b)", [1.0, 0.0, 0.0]).await?;
    let is_upward = (result - std::f32::consts::FRAC_PI_2).abs() < 1e-3;
    Ok((
        Finding::Quirk.unless(is_upward),
        format!("atan2(1, 0) is {result}"),
    ))
}

async fn nan_test(gpu: &Device) -> Observation {
    let result = evaluate(gpu, "f32(a != a)", [f32::NAN, 0.0, 0.0]).await?;
    quirk_if(result != 1.0, "misses NaN", "finds NaN")
}

fn count_wrong(wrong: usize, total: usize, finding: Finding, what: &str) -> Observation {
    Ok((
        finding.unless(wrong == 0),
        format!("{wrong} of {total} {what}"),
    ))
}

async fn float_remainder(gpu: &Device) -> Observation {
    // Near-multiples of the divisor are where `x - y * trunc(x / y)` slips.
    let draw = |case| {
        let mut inputs = Inputs::new(1, "remainder", case, false);
        let divisor = inputs.uniform(0.1, 10.0);
        (divisor * inputs.integer(1, 1000) as f32, divisor)
    };
    let cases: Vec<_> = (0..4096).map(draw).collect();
    let results: Vec<f32> = call(
        gpu,
        "fn probe(x: f32, y: f32) -> f32 { return x % y; }",
        &cases,
    )
    .await?;
    let wrong = cases
        .iter()
        .zip(results)
        .filter(|((_, y), result)| !(0.0..*y).contains(result))
        .count();
    count_wrong(
        wrong,
        cases.len(),
        Finding::Quirk,
        "results of x % y leave [0, y)",
    )
}

async fn signed_remainder(gpu: &Device) -> Observation {
    let cases: Vec<(i32, i32)> = (-20..=20)
        .flat_map(|x| [-7, -2, 3, 6].map(|y| (x, y)))
        .collect();
    let results: Vec<i32> = call(
        gpu,
        "fn probe(x: i32, y: i32) -> i32 { return x % y; }",
        &cases,
    )
    .await?;
    let wrong = cases
        .iter()
        .zip(results)
        .filter(|((x, y), result)| x % y != *result)
        .count();
    count_wrong(wrong, cases.len(), Finding::Violation, "results are wrong")
}

async fn top_bits(gpu: &Device) -> Observation {
    let source = "struct Pair { first: u32, second: u32 }
        fn pair(x: u32) -> Pair { return Pair(x, ~x); }
        fn probe(x: u32) -> vec3u { let p = pair(x); return vec3u(p.first, p.second, p.first >> 16u); }";
    let cases: Vec<u32> = (1..=256u32).map(|n| n.wrapping_mul(0x9e37_79b9)).collect();
    let results: Vec<[u32; 3]> = call(gpu, source, &cases).await?;
    let wrong = cases
        .iter()
        .zip(results)
        .filter(|&(&x, result)| result != [x, !x, x >> 16])
        .count();
    count_wrong(
        wrong,
        cases.len(),
        Finding::Violation,
        "values lose bits, plain or in a struct",
    )
}

async fn buffer_layout(gpu: &Device, address_space: &str) -> Observation {
    let shader = format!(
        "struct Data {{ count: u32, matrix: mat3x3f, vectors: array<vec3f, 2>, last: mat4x4f }}
        @group(0) @binding(0) var<{address_space}> data: Data;
        @group(0) @binding(1) var<storage, read_write> results: array<f32>;
        @compute @workgroup_size(1) fn check_main() {{
            let columns = array(data.matrix[0], data.matrix[1], data.matrix[2], data.vectors[0], data.vectors[1],
                data.last[0].xyz, (data.last * vec4f(0.0, 0.0, 0.0, 1.0)).xyz);
            for (var i = 0u; i < 21u; i++) {{ results[i] = columns[i / 3u][i % 3u]; }}
        }}"
    );
    // Each word holds its own position. Word 0 is the kernel's count, and every column starts on 16 bytes.
    let words: Vec<_> = (1..40)
        .map(|position| (position as f32).to_bits())
        .collect();
    let expected = [4, 8, 12, 16, 20, 24, 36]
        .into_iter()
        .flat_map(|start| start..start + 3);
    let results = Kernel::new(gpu, "layout", &shader, [words.len(), 21], 1)
        .await?
        .run(&words)
        .await?;
    let wrong = expected
        .zip(&results)
        .filter(|&(position, &word)| f32::from_bits(word) != position as f32)
        .count();
    count_wrong(
        wrong,
        results.len(),
        Finding::Violation,
        "elements of mat3x3f, vec3f and mat4x4f load wrongly",
    )
}

/// Stops at the length of the longest submission that a check makes: tripping a watchdog can reset a phone's GPU.
async fn long_dispatch(gpu: &Device) -> Observation {
    const ROUNDS: u32 = 4096;
    const MOST_CASES: usize = 1 << 20;
    let shader = format!(
        "@group(0) @binding(0) var<storage, read> seeds: array<u32>;
        @group(0) @binding(1) var<storage, read_write> results: array<u32>;
        @compute @workgroup_size(64) fn check_main(@builtin(global_invocation_id) id: vec3u) {{
            var state = seeds[id.x + 1u];
            for (var i = 0u; i < {ROUNDS}u; i++) {{ state = (state ^ (state >> 15u)) * 747796405u + i; }}
            results[id.x] = state;
        }}"
    );
    let expected = (0..ROUNDS).fold(1u32, |state, i| {
        (state ^ (state >> 15))
            .wrapping_mul(747_796_405)
            .wrapping_add(i)
    });
    let kernel = Kernel::new(gpu, "long dispatch", &shader, [1, 1], MOST_CASES).await?;
    kernel.run(&[1; 64]).await?;
    let mut cases = 256;
    loop {
        let began = Instant::now();
        let wrong = kernel
            .run(&vec![1; cases])
            .await?
            .iter()
            .filter(|&&result| result != expected)
            .count();
        let took = began.elapsed();
        if wrong > 0 || took >= CHUNK_TIME * 3 / 4 || cases == MOST_CASES {
            let what = format!(
                "results are unwritten or wrong after {} ms; longer was not tried",
                took.as_millis()
            );
            return count_wrong(wrong, cases, Finding::Violation, &what);
        }
        cases *= 2;
    }
}
