//! WESL.

use isoquat_wgsl_check::{Arithmetic, Options, Precision, Report, Shader, check_paths};

use crate::{assert_says, folder};

const MAIN: &str = "import optics::{lens::fresnel as schlick, lens};
import package::util;

// @unit(normal) @unit(view)
fn shade(normal: vec3f, view: vec3f) -> f32 {
    @if(CLAMPED)
    let cosine = saturate(dot(normal, view));
    @else
    let cosine = max(dot(normal, view), 0.0);
    return schlick(cosine) * util::scale() + lens::scale();
}";
const LENS: &str = "import super::powers::FIFTH;
fn unused() -> f32 { return undeclared; }
fn scale() -> f32 { return 3.0; }
fn fresnel(cosine: f32) -> f32 {
    @if(NEVER) { return 0.0; }
    return   2. * pow(1.0 -   cosine, package::powers::FIFTH);
}";

fn check(files: &[(&str, &str)], defines: &[(&str, &str)]) -> Report {
    let root = folder(files);
    let mut options = Options::default();
    options
        .imports
        .packages
        .push(("optics".into(), root.path().join("optics")));
    options.imports.defines.extend(
        defines
            .iter()
            .map(|&(name, value)| (name.into(), value.into())),
    );
    check_paths(&[root.path().join(files[0].0)], &options)
}

const PROJECT: [(&str, &str); 5] = [
    ("game/passes/main.wesl", MAIN),
    ("game/util.wgsl", "fn scale() -> f32 { return 2.0; }"),
    ("optics/Cargo.toml", ""),
    ("optics/src/lens.wesl", LENS),
    (
        "optics/src/powers.wesl",
        "const FIFTH = f32(constants::POWER);",
    ),
];

#[test]
fn a_finding_has_the_file_line_and_text_that_the_author_wrote() {
    let report = check(&PROJECT, &[("POWER", "5")]);
    assert_says(
        &report,
        &[
            "lens.wesl:6:19",
            "main.wesl:10",
            "1 function: 1 with an error",
        ],
    );
    assert_eq!(
        report.findings[0].place.split()[1],
        "pow(1.0 -   cosine, package::powers::FIFTH)"
    );
    assert_eq!(
        check(&PROJECT, &[("POWER", "5"), ("CLAMPED", "false")]).summary(),
        report.summary()
    );
    assert_eq!(
        check(&PROJECT, &[("POWER", "5"), ("CLAMPED", "true")]).level(),
        None
    );
    assert_says(
        check(&PROJECT, &[]),
        &["`constants::POWER` is taken to be 1"],
    );

    let (mut accepted, lens) = (PROJECT, LENS.replace("FIFTH);", "FIFTH); // @allow(known)"));
    accepted[3].1 = &lens;
    assert_says(check(&accepted, &[]), &["1 finding accepted"]);
}

#[test]
fn linking_keeps_what_each_name_means() {
    let main = "import package::other;
        const A = 1.0;
        fn f(x: f32) -> f32 { let B = 10.0; return A + other::A + B + other::B + other::abs(x) + abs(x); }";
    let other = "const A = 100.0; const B = 1000.0; fn abs(x: f32) -> f32 { return x * 10000.0; }";
    let (root, options) = (
        folder(&[("main.wesl", main), ("other.wesl", other)]),
        Options::default(),
    );
    let shader = Shader::all_at(&[root.path().join("main.wesl")], &options)
        .next()
        .unwrap()
        .unwrap();
    let program = shader.program("f", Precision::F32).unwrap();
    assert_eq!(
        program
            .evaluator(Arithmetic::Ieee)
            .run(&[-2.0], &mut ())
            .unwrap()
            .numbers,
        [1111.0 - 20000.0 + 2.0]
    );
}

#[test]
fn what_cannot_be_linked_is_named_at_its_place() {
    for (main, phrases) in [
        (
            "\nimport bevy::a::b; fn f() { b(); }",
            ["main.wesl:2:8", "--include bevy=DIR"],
        ),
        (
            "\nimport package::absent::b; fn f() { b(); }",
            ["main.wesl:2:17", "absent.wesl"],
        ),
        (
            "\nimport package::fine::b; fn f() { b(); }",
            ["main.wesl:2:23", "no declaration `b`"],
        ),
        (
            "import package::broken::b; fn f() { b(); }",
            ["broken.wesl:2:", "expected"],
        ),
        (
            "@if(!A) const b = 1;\nfn f() -> i32 { return a; }",
            ["main.wesl:2:24", "--define"],
        ),
    ] {
        let files = [
            ("main.wesl", main),
            ("fine.wesl", "fn a() {}"),
            ("broken.wesl", "\nfn b( {"),
        ];
        assert_says(check(&files, &[]), &phrases);
    }
    let deep = format!(
        "@if(A) fn f() {}{}",
        "{".repeat(100_000),
        "}".repeat(100_000)
    );
    assert_says(check(&[("main.wesl", &deep)], &[]), &["limit"]);
}

#[test]
fn a_name_that_is_needed_turns_on_its_conditions_unless_they_are_set() {
    let files = [
        (
            "main.wesl",
            "import package::view; fn f(v: view::Vertex) -> f32 { return view::depth / v.tint; }",
        ),
        (
            "view.wesl",
            "@if(DEPTH && !FLAT) { var<private> depth: f32; } struct Vertex { a: f32, @if(TINT || X) tint: f32 }",
        ),
    ];
    assert_says(
        check(&files, &[]),
        &[
            "`DEPTH` is taken to be true",
            "`TINT` is taken",
            "`v.tint` must not be 0",
        ],
    );
    assert_says(
        check(&files, &[("DEPTH", "false")]),
        &["no declaration `depth`"],
    );
}

#[test]
fn the_conditions_that_serve_most_names_win_in_every_run() {
    let files = [
        (
            "main.wesl",
            "import package::pass_::{a, b, c}; fn f() -> f32 { return a + b + c; }",
        ),
        (
            "pass_.wesl",
            "@if(FIRST) { const a = 1.0; const b = 1.0; } @if(SECOND) { const a = 2.0; const b = 2.0; const c = 2.0; }",
        ),
    ];
    for _ in 0..8 {
        assert_says(check(&files, &[]), &["`SECOND` is taken", "1 proved safe"]);
    }
}

#[test]
fn a_module_that_another_condition_would_need_may_be_absent() {
    let files = [
        (
            "main.wesl",
            "import package::{p::d, q::b}; fn f() -> f32 { return d + b; }",
        ),
        ("p.wesl", "import package::r::a; const d = a;"),
        ("r.wesl", "@if(A) const a = 1.0;"),
        (
            "q.wesl",
            "@if(!A) import package::gone::c; @if(!A) const b = c; @if(A) const b = 2.0;",
        ),
    ];
    for _ in 0..8 {
        assert_says(check(&files, &[]), &["`A` is taken", "1 proved safe"]);
    }
}

#[test]
fn declarations_may_be_public_or_private() {
    let text = "private const ONE = 1.0;\n// @range(x, 0, 2)\npublic fn f(x: f32) -> f32 { return sqrt(ONE - x); }";
    assert_says(
        check(&[("main.wesl", text)], &[]),
        &["error: the argument of `sqrt`", "main.wesl:3:37"],
    );
}

#[test]
fn every_function_of_a_module_may_be_imported_and_so_is_checked() {
    let text = "fn root(x: f32) -> f32 { return sqrt(x); } fn safe(x: f32) -> f32 { return root(abs(x)); }";
    assert_says(
        check(&[("a.wesl", text)], &[]),
        &["2 functions: 1 with a note"],
    );
    assert_says(
        check(&[("a.wgsl", text)], &[]),
        &["1 function: 1 proved safe"],
    );
}
