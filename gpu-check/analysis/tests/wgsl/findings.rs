//! Levels, domains, proofs and what a finding says.

use isoquat_wgsl_check::{File, Level, Options, Precision, Proof, Shader};

use crate::{assert_says, check, check_in};

const WATER: &str = "
fn fresnel(cosine: f32) -> f32 {
    return pow(1.0 - cosine, 5.0);
}

// @unit(normal)
// @unit(view)
fn reflectance(normal: vec3f, view: vec3f) -> f32 {
    return fresnel(max(dot(normal, view), 0.0));
}
";

#[test]
fn a_finding_shows_the_line_the_calls_a_simple_input_and_the_cure() {
    let report = check(WATER);
    assert_says(
        &report,
        &[
            "error: the base of `pow` can be negative, which is undefined",
            "test.wgsl:3:12",
            "^^^^^^^^^^^^^^^^^^^^^^ the base is -1.19e-7",
            "called from `reflectance`, line 9, with normal = view = vec3(",
            "help: a dot product of unit vectors can round past 1; clamp it",
            "1 function: 1 with an error",
        ],
    );
    // The input is replayed here in Rust's own arithmetic.
    let arguments = report.findings[0]
        .replay
        .as_ref()
        .unwrap()
        .arguments
        .as_ref()
        .unwrap();
    assert!(
        (0..3)
            .map(|axis| arguments[axis] as f32 * arguments[axis + 3] as f32)
            .sum::<f32>()
            > 1.0
    );
    assert_eq!(report, check(WATER));
}

#[test]
fn a_particular_value_of_an_unstated_input_is_a_note_in_the_form_of_a_precondition() {
    for (parameters, body, precondition) in [
        (
            "d: f32, radius: f32",
            "d / radius",
            "`radius` must not be 0, or the divisor is zero",
        ),
        ("x: f32", "sqrt(x)", "`x` must not be negative"),
        ("x: f32", "log(x)", "`x` must be positive"),
        ("x: f32", "exp(x)", "`x` must stay under 88.7"),
        ("x: f32", "sqrt(3.0 - x)", "`x` must be at most 3"),
        ("x: f32", "1.0 / (x - 2.5)", "`x` must not be 2.5"),
        ("v: vec3f", "normalize(v).x", "`v` must not be zero"),
        ("v: vec4f", "v.x / v.w", "`v.w` must not be 0"),
        (
            "a: vec3f, b: vec3f",
            "normalize(a - b).x",
            "`a` must not equal `b`",
        ),
        ("n: u32", "1.0 / f32(n)", "`n` must not be 0"),
    ] {
        let report = check(&format!("fn f({parameters}) -> f32 {{ return {body}; }}"));
        assert_eq!(
            (report.level(), report.findings.len()),
            (Some(Level::Note), 1),
            "{report}"
        );
        assert_says(&report, &[precondition]);
    }
}

#[test]
fn rounding_alone_is_an_error_with_no_domain_stated() {
    for body in [
        "acos(dot(normalize(a), normalize(b)))",
        "pow(1.0 - dot(normalize(a), normalize(a + b)), 5.0)",
    ] {
        let report = check(&format!(
            "fn f(a: vec3f, b: vec3f) -> f32 {{ return {body}; }}"
        ));
        let errors: Vec<_> = report
            .findings
            .iter()
            .filter(|finding| finding.level == Level::Error)
            .map(|finding| &finding.rule)
            .collect();
        assert_eq!(errors, ["out-of-domain"], "{report}");
    }
}

#[test]
fn an_unstated_input_that_only_leads_to_the_fault_does_not_excuse_it() {
    let report = check(
        "// @range(x, 0, 1)\nfn f(mode: u32, gain: f32, x: f32) -> f32 { if mode == 3u && gain > 1.5 { return gain / x; } return 0.0; }",
    );
    assert_eq!(report.level(), Some(Level::Error), "{report}");
}

#[test]
fn what_is_harmless_is_proved_and_what_is_not_cured_is_found() {
    let level_of = |body: &str| {
        let report = check(&format!(
            "// @range(x, 0, 1)\nfn f(x: f32) -> f32 {{ {body} }}"
        ));
        (report.level(), report.functions[0].proof)
    };
    for harmless in [
        "return sqrt(x);",
        "return pow(x, 2.2);",
        "return atan2(x, 1.0) + atan2(1.0, x);",
        "return f32(u32(x * 100.0) * 4000000000u / u32(x));",
        "return x * 1e-30 * 1e-30;",
        "return select(0.0, 1.0 / x, x > 0.001);",
        "let unused = 1.0 / x; return x;",
        "let inverse = 1.0 / x; var y = 0.0; if x > 0.5 { y = inverse; } return y;",
        "return f32(x > 0.5 && 1.0 / x < 1.5);",
    ] {
        assert_eq!(level_of(harmless), (None, Proof::Proved), "{harmless}");
    }
    for harmful in [
        "return min(1.0 / x, 1.0);",
        "return saturate(log(x));",
        "if 1.0 / x > 2.0 { return 1.0; } return 0.0;",
        "return select(0.0, 1.0, 1.0 / x > 2.0);",
        "return 0.0 * inverseSqrt(x);",
        "return array(1.0, 2.0)[u32(sqrt(x - 0.5))];",
        "return select(0.0, 1.0 / (x * x), x != 0.0);",
        "return x % x;",
        "var y = x; for (var i = 0; i < 9; i++) { y = y * y + 2.0; } return y;",
        "var y = 1.0; for (var i = 0; i < 4; i++) { if f32(i) > x * 4.0 { break; } y -= 0.5; } return 1.0 / y;",
        "while x >= 0.0 {} return x;",
    ] {
        assert_eq!(
            level_of(harmful),
            (Some(Level::Error), Proof::None),
            "{harmful}"
        );
    }
}

#[test]
fn a_search_never_reads_as_a_proof() {
    let report = check(
        "// @range(x, 0, 1)
        fn bounded(x: f32) -> f32 { return x * x; }
        fn unbounded(x: f32) -> f32 { return x * x; }
        // @range(v, -9, 9)
        fn beyond_intervals(v: vec4f) -> f32 { return 1.0 / (abs(dot(v, v.wzyx) - dot(v.wzyx, v) * 0.99) - abs(dot(v, v.wzyx)) * 0.01 + 0.01); }",
    );
    assert_eq!(
        report.summary(),
        "3 functions: 1 proved safe, 1 proved safe within the default ranges, 1 with nothing found in 200,000 tries"
    );
}

#[test]
fn every_kind_of_input_is_searched_and_may_have_a_domain() {
    let text = "
        struct Light { colour: vec3f, radius: f32 }
        // DOMAIN @range(lights.radius, 0.5, 100.0)
        @group(0) @binding(0) var<storage> lights: array<Light>;
        // DOMAIN @range(image.a, 0.1, 1.0) @range(image.rgb, 0, 1)
        @group(0) @binding(1) var image: texture_2d<f32>;
        @group(0) @binding(2) var filtered: sampler;
        @group(0) @binding(3) var<storage, read_write> sums: array<f32>;
        // DOMAIN @range(gain, 1, 2)
        override gain: f32;
        // DOMAIN @range(shared_size, 1, 2)
        var<workgroup> shared_size: f32;

        // DOMAIN @unit(normal)
        @vertex fn vertex(@location(0) normal: vec3f) -> @builtin(position) vec4f {
            return vec4(normalize(normal), 1.0);
        }
        @fragment fn fragment(@location(0) uv: vec2f) -> @location(0) vec4f {
            let texel = textureSample(image, filtered, uv);
            return texel / texel.a;
        }
        @compute @workgroup_size(8) fn compute(@builtin(global_invocation_id) id: vec3u) {
            sums[id.x] = 1.0 / lights[id.x].radius;
            sums[id.y] = 1.0 / gain;
            sums[id.z] = 1.0 / shared_size;
        }";
    assert_says(
        check(text),
        &[
            "`normal` must not be zero",
            "`image[].w` must not be 0",
            "`lights[].radius` must not be 0",
            "`gain` must",
            "`shared_size` must",
        ],
    );
    assert_says(
        check(&text.replace("DOMAIN ", "")),
        &["3 functions: 3 proved safe"],
    );
    assert_eq!(
        check(&text.replace("DOMAIN ", "").replace("0.5, 100.0", "0, 100")).level(),
        Some(Level::Error)
    );
    let edge =
        check("@fragment fn f(@location(0) d: f32) -> @location(0) f32 { return d / fwidth(d); }");
    assert_says(edge, &["`fwidth(d)` must not be 0"]);
}

#[test]
fn one_cause_is_one_finding() {
    let report = check(
        "fn inverse(x: f32) -> f32 { return 1.0 / x; }
        // @range(x, 0, 1)
        fn first(x: f32) -> f32 { let big = inverse(x) + inverse(x * 2.0); return big * big * big; }
        // @range(x, 0, 1)
        fn second(x: f32) -> vec3f { return vec3(inverse(x)); }",
    );
    assert_eq!(
        (report.findings.len(), report.summary()),
        (1, "2 functions: 2 with an error".into()),
        "{report}"
    );
}

#[test]
fn allow_accepts_the_findings_of_one_line() {
    let text = "// @range(v, 0, 1)
        fn f(v: vec3f) -> vec3f {
            let a = 1.0 / v.x; // @allow(the caller checks it)
            // @allow(so it does here)
            let b = 1.0 / v.y;
            return vec3(a, b, LAST);
        }";
    let accepted = check(&text.replace("LAST", "v.z"));
    assert_eq!(accepted.level(), None);
    assert_says(&accepted, &["2 findings accepted"]);
    assert!(
        !accepted.to_string().contains("nothing found") && !accepted.to_string().contains("proved")
    );
    assert_eq!(
        check(&text.replace("LAST", "2.0 / v.x")).level(),
        Some(Level::Error)
    );
}

#[test]
fn half_precision_gives_the_size_that_a_function_survives() {
    let text = "fn size(offset: vec3f) -> f32 { return length(offset); }\n// @range(x, 0, 1)\nfn twice(x: f32) -> f32 { return x + x; }";
    // Three squares of 147.8 make 65,504.
    assert_says(
        check_in(Precision::F16, None, text),
        &[
            "`offset` must stay under 147",
            "`size` survives while its inputs stay under 147",
            "`twice` survives at every size",
        ],
    );
    let wide_domain = check_in(
        Precision::F16,
        None,
        "// @range(x, 0, 1e6)\nfn f(x: f32) -> f32 { return x * 0.001; }",
    );
    assert_eq!(wide_domain.level(), Some(Level::Error));

    let mixed = "enable f16;\n// @range(x, 0, 1000)\nfn f(x: f32) -> f32 { return x * x; }\n// @range(x, 0, 1000)\nfn g(x: f16) -> f16 { return x * x; }";
    for precision in [Precision::F32, Precision::F16] {
        let report = check_in(precision, None, mixed);
        assert_eq!(
            Vec::from_iter(report.functions.iter().map(|function| function.level)),
            [None, Some(Level::Error)]
        );
    }
}

#[test]
fn several_files_keep_their_own_lines_and_directives() {
    let (helper, user) = WATER.split_at(WATER.find("// @unit").unwrap());
    let files = [
        File::new("user.wgsl", user),
        File::new("helper.wgsl", &format!("enable f16;{helper}")),
    ];
    assert_says(
        Shader::from_files(&files)
            .unwrap()
            .check(&Options::default()),
        &["helper.wgsl:3:12", "`reflectance`, user.wgsl:4"],
    );
}

#[test]
fn an_accepted_fault_hides_no_other() {
    let report = check(
        "// @range(x, 0, 1)
        fn f(x: f32) -> f32 {
            let a = 1.0 / x; // @allow(known)
            return a + log(x);
        }",
    );
    assert_says(report, &["error: the argument of `log` can be zero", ":4:"]);
}

#[test]
fn a_loop_that_moves_and_never_ends_is_an_error() {
    let level = |head: &str, body: &str| {
        let report = check(&format!(
            "// @range(n, 1, 8)
            fn f(n: u32) -> u32 {{ var count = 0u; for ({head}) {{ {body} count++; }} return count; }}"
        ));
        assert!(report.unchecked.is_empty(), "{report}");
        assert!(!report.to_string().contains("unchanged"), "{report}");
        report.level()
    };
    for (head, body) in [
        ("var i = n; i >= 0u; i--", ""),
        (
            "var i = n; i >= 0u; i--",
            "if i % 3u == 0u { count += 2u; }",
        ),
        ("var x = 0.0; x != 1.0; x += 0.1", ""),
        ("var x = 0.0; x < 1.0; x -= 0.1", ""),
        ("var i = 0u; i < 9u;", "if i == n { continue; } i++;"),
    ] {
        assert_eq!(level(head, body), Some(Level::Error), "{head}");
    }
    for (head, body) in [
        ("var i = n; i >= 0u; i++", "if i == 3000u { break; }"),
        ("var x = 0.0; x != 3000.0; x += 1.0", ""),
        (
            "var x = 0.0; x >= 0.0; x += 1.0",
            "if x > 3000.0 { x = -2.0; }",
        ),
        ("var x = 1.0; x < 1e9; x *= 1.01", ""),
    ] {
        assert_eq!(level(head, body), None, "{head}");
    }
}

#[test]
fn obeying_a_note_cures_it() {
    for (function, rule) in [
        (
            "(x: f32) -> f32 { return acos(x); }",
            "`x` must stay within ±1,",
        ),
        (
            "(x: f32) -> f32 { return sqrt(4.0 - x * x); }",
            "`x` must stay within ±2,",
        ),
        (
            "(c: vec3f) -> vec3f { return sqrt(c); }",
            "each component of `c` must not be negative",
        ),
        (
            "(c: vec3f) -> f32 { return sqrt(c.y); }",
            "`c.y` must not be negative",
        ),
    ] {
        assert_says(check(&format!("fn f{function}")), &[rule]);
    }
}

#[test]
fn what_can_fail_is_not_proved() {
    let texture = "@group(0) @binding(0) var t: texture_2d<f32>;
        @group(0) @binding(1) var near: sampler; @group(0) @binding(2) var smooth_: sampler;";
    for text in [
        // The sum may be fused, and get the product before it is rounded down to 1.
        "// @range(a, 0, 2) @range(b, 0, 2)
        fn f(a: f32, b: f32) -> f32 { if a * b <= 1.0 { return sqrt(1.0 - a * b); } return 0.0; }",
        "// @range(a, 0, 2) @range(b, 0, 2)
        fn f(a: f32, b: f32) -> f32 { if a * b <= 1.0 { return sqrt(-(a * b) + 1.0); } return 0.0; }",
        "// @unit(p.xy) @unit(p.yz)
        fn f(p: vec3f) -> f32 { return 1.0 / p.x; }",
        // The squares can vanish, which leaves the quotient far above 1.
        "enable f16;\n// @range(v, -1, 1)
        fn f(v: vec3h) -> f16 { return sqrt(1.5h - v.x / max(length(v), 1e-4h)); }",
        "@group(0) @binding(0) var<storage> data: array<f32>;
        fn f() -> f32 { return sqrt(1e5 - f32(arrayLength(&data))); }",
        &format!(
            "{texture} fn f(uv: vec2f) -> f32 {{
                let a = textureSampleLevel(t, near, uv, 0.0).x;
                if a > 0.5 {{ return log(textureSampleLevel(t, smooth_, uv, 0.0).x); }}
                return 0.0;
            }}"
        ),
    ] {
        let report = check(text);
        assert!(report.unchecked.is_empty(), "{report}");
        assert_ne!(report.functions[0].proof, Proof::Proved, "{text}");
    }
}

#[test]
fn the_index_of_an_atomic_is_a_result() {
    let report = check(
        "@group(0) @binding(0) var<storage, read_write> counts: array<atomic<u32>, 64>;
        // @range(x, 0, 1)
        fn f(x: f32) { atomicAdd(&counts[u32(-log2(x))], 1u); }",
    );
    assert_says(report, &["error: the argument of `log2` can be zero"]);
}

#[test]
fn a_unit_vector_may_be_half_of_a_vector_or_lie_in_a_narrow_cone() {
    let halves = check(
        "// @unit(p.xy) @unit(p.zw)
        fn f(p: vec4f) -> f32 { return sqrt(1.5 - dot(p, p)); }",
    );
    assert_eq!(halves.level(), Some(Level::Error), "{halves}");
    let cone = check(
        "// @unit(n) @range(n.z, 0.9999, 1.0)
        fn f(n: vec3f) -> f32 { return 1.0 / n.z; }",
    );
    assert_says(cone, &["1 proved safe"]);
}
