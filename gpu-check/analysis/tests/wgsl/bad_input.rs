//! Files as people save them, mistakes, and shaders that would take for ever.

use isoquat_wgsl_check::{File, Level, Options, Shader};

use crate::{assert_says, check};

/// What is wrong with a text, whether that shows as it is read or as it is checked.
fn refusal(text: &str) -> String {
    match Shader::parse("test.wgsl", text) {
        Ok(shader) => shader
            .check(&Options::default())
            .unchecked
            .first()
            .expect("it was accepted")
            .to_string(),
        Err(error) => error.to_string(),
    }
}

#[test]
fn encodings_and_line_ends_change_nothing() {
    let text = "// Größe\n// @range(x, 0, 1)\nfn f(x: f32) -> f32 {\n    return 1.0 / x;\n}\n";
    let wide = |text: &str, bytes: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(bytes).collect::<Vec<_>>()
    };
    let (marked, expected) = (
        format!("\u{feff}{}", text.replace('\n', "\r\n")),
        check(text),
    );
    let latin_1 = text.chars().map(|c| c as u8).collect();
    let forms = [
        wide(&marked, u16::to_le_bytes),
        wide(&marked, u16::to_be_bytes),
        wide(text, u16::to_le_bytes),
        marked.into(),
        text.replace('\n', "\r").into(),
        latin_1,
    ];
    for bytes in forms {
        let file = File::read("test.wgsl", &bytes[..]).unwrap();
        assert_eq!(
            Shader::from_files(&[file])
                .unwrap()
                .check(&Options::default()),
            expected
        );
    }
    assert_says(
        File::read("a.spv", &[3, 2, 0x23, 7, 0, 0, 1, 0][..]).unwrap_err(),
        &["a.spv is not text"],
    );
}

#[test]
fn a_mistake_is_shown_with_its_line() {
    assert_says(
        refusal("\nfn f() -> f32 { return 1.0 }"),
        &["expected `;`", "test.wgsl:2:28"],
    );
    assert_says(
        refusal("\nfn f() -> f32 {\n return true; }"),
        &["test.wgsl:3:"],
    );
    for (domain, message) in [
        ("@range(x, 0.0)", "is malformed"),
        ("@range(x, 0.0, 1.0", "is malformed"),
        ("@unit()", "is malformed"),
        ("@range(x, low, 1.0)", "`low` is not a finite number"),
        ("@range(x, 0, inf)", "`inf` is not a finite number"),
        ("@range(x, 1.0, 0.0)", "is empty"),
        ("@range(n, 0.2, 0.8)", "no `u32` lies"),
        ("@range(y, 0, 1)", "names nothing"),
        ("@range(v.w, 0, 1)", "`v` has no `w`"),
        ("@unit(x)", "not a vector of floats"),
        ("@allow", "needs a reason"),
    ] {
        assert_says(
            refusal(&format!(
                "\n// {domain}\nfn f(x: f32, n: u32, v: vec3f) -> f32 {{ return v.x; }}"
            )),
            &[message, "test.wgsl:2:4"],
        );
    }
    assert_says(
        refusal("// @range(x, 0, 1) @range(x, 3, 4)\nfn f(x: f32) {}"),
        &["already has another range", ":1:20"],
    );
    assert_says(
        refusal("// @range(x, 0, 1)\nstruct S { x: f32 }"),
        &["belongs to nothing"],
    );
    assert_says(
        refusal("// @unit(v) @range(v, 0, 0.1)\nfn f(v: vec3f) -> f32 { return v.x; }"),
        &["domain of `v` is empty"],
    );
}

#[test]
fn what_cannot_be_modelled_is_named_and_the_rest_is_checked() {
    let report = check(
        "enable wgpu_f64; fn wide(x: f32) -> f32 {\n    return f32(f64(x));\n}\nfn plain(x: f32) -> f32 { return x; }",
    );
    assert_says(
        &report,
        &[
            "`wide` uses a 64-bit number",
            "test.wgsl:2:",
            "1 function: 1 proved safe; 1 problem",
        ],
    );
}

#[test]
fn text_from_a_file_stays_text() {
    let report = Shader::parse(
        "a\x1b[2J.wgsl",
        "// @range(x, 0, 1)\nfn f(x: f32) -> f32 { return 1.0 / x; } // \x1b[2J\u{202e}",
    )
    .unwrap()
    .check(&Options::default());
    assert!(
        report.level() == Some(Level::Error) && !report.to_string().contains(['\x1b', '\u{202e}'])
    );
    let minified = check(&format!(
        "{}/* @range(x, 0, 1) */ fn f(x: f32) -> f32 {{ return 1.0 / x; }}",
        " ".repeat(5000)
    ));
    assert_says(&minified, &["test.wgsl:1:5052"]);
    assert!(minified.to_string().len() < 1000);
}

#[test]
fn a_shader_past_a_limit_is_refused() {
    let chain = |levels: usize, body: &str| {
        let call = |level| {
            format!(
                "fn step{}(x: f32) -> f32 {{ return {}; }}\n",
                level + 1,
                body.replace('F', &format!("step{level}"))
            )
        };
        "fn step0(x: f32) -> f32 { return sin(x); }\n".to_string()
            + &(0..levels).map(call).collect::<String>()
    };
    let nested: String = (0..40)
        .map(|level| format!("struct S{} {{ a: S{level}, b: S{level} }}\n", level + 1))
        .collect();
    for (text, message) in [
        (chain(40, "F(x) + F(x * 0.5)"), "operations"),
        (chain(1000, "F(x)"), "calls over 64 deep"),
        (
            "fn f(i: u32) -> f32 { var big: array<f32, 500000000>; return big[i]; }".into(),
            "larger than the limit",
        ),
        (
            format!("struct S0 {{ x: f32 }}\n{nested}fn f(s: S40) {{}}"),
            "larger than the limit",
        ),
        (
            "fn f(n: u32) -> u32 { var i = 0u; while i != 7u { i += 2u; } return i; }".into(),
            "steps",
        ),
        (
            format!(
                "fn f(x: f32) -> f32 {{ return x{}; }}",
                " + x".repeat(100_000)
            ),
            "operators",
        ),
        (" ".repeat(5 << 20), "4 MiB"),
    ] {
        assert_says(refusal(&text), &[message, "limit"]);
    }
    assert_eq!(
        check(&format!(
            "fn f(x: f32) -> f32 {{ return x{}; }}",
            " + x".repeat(4000)
        ))
        .unchecked,
        []
    );
    let huge = "@group(0) @binding(0) var<storage> big: array<f32, 500000000>; fn f(i: u32) -> f32 { return 1.0 / big[i]; }";
    assert_says(check(huge), &["`big[]` must not be 0"]);
}
