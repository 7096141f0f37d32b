//! Folders, baselines, SARIF, and files in other dialects.

use std::path::Path;

use isoquat_wgsl_check::{Level, Options, Report, Shader, assert_no_errors, check_paths};
use serde_json::Value;

use crate::{assert_says, folder};

const DIVIDES: &str = "// @range(x, 0, 1)\nfn inverse(x: f32) -> f32 { return 1.0 / x; }\n";
const ROOTS: &str = "fn root(y: f32) -> f32 { return sqrt(y); }\n";

fn check(path: &Path) -> Report {
    check_paths(&[path], &Options::default())
}

#[test]
fn a_folder_is_searched_and_a_broken_file_stops_no_other() {
    let root = folder(&[
        ("a.wgsl", "fn f( {"),
        ("deep/er/b.WGSL", DIVIDES),
        ("same_name.wgsl", "fn inverse() {}"),
        ("notes.txt", "fn ("),
        (".git/c.wgsl", "fn ("),
        ("target/CACHEDIR.TAG", ""),
        ("target/d.wgsl", "fn ("),
    ]);
    let report = check(root.path());
    assert_says(
        &report,
        &[
            "a.wgsl:1:7",
            "b.WGSL:2:36",
            "2 functions: 1 with an error, 1 proved safe; 1 problem",
        ],
    );

    let mut options = Options::default();
    options.function = Some("inverse".into());
    let one = folder(&[("a.wgsl", ROOTS), ("b.wgsl", DIVIDES)]);
    assert_eq!(
        check_paths(&[one.path()], &options).summary(),
        "1 function: 1 with an error"
    );
    options.function = Some("absent".into());
    assert_says(
        check_paths(&[one.path()], &options),
        &["there is no function `absent`"],
    );
}

#[test]
fn the_assertion_passes_notes_and_nothing_worse() {
    assert_no_errors(folder(&[("a.wgsl", ROOTS)]).path());
    for files in [&[("a.wgsl", DIVIDES)][..], &[("a.wgsl", "fn (")], &[]] {
        let root = folder(files);
        assert!(std::panic::catch_unwind(|| assert_no_errors(root.path())).is_err());
    }
}

#[test]
fn a_baseline_outlives_moved_lines_and_a_moved_project() {
    let old = folder(&[("shaders/a.wgsl", &format!("{DIVIDES}{ROOTS}"))]);
    let mut report = check(old.path());
    let baseline = report.accept_all(old.path().join("accepted.json"));
    assert_eq!((report.level(), report.functions[0].level), (None, None));

    let level_of = |text: &str| {
        let new = folder(&[
            ("shaders/a.wgsl", text),
            ("accepted.json", &format!("\u{feff}{baseline}")),
        ]);
        let mut report = check(&new.path().join("shaders"));
        report
            .accept_baseline(new.path().join("accepted.json"))
            .unwrap();
        report.level()
    };
    assert_eq!(
        level_of(&format!(
            "\n\n{ROOTS}\n{}",
            DIVIDES.replace("1.0 / x", "\n  1.0/x")
        )),
        None
    );
    assert_eq!(
        level_of(&DIVIDES.replace("inverse", "another")),
        Some(Level::Error)
    );
    assert_eq!(
        level_of(&format!("// @range(y, -1, 1)\n{ROOTS}")),
        Some(Level::Error)
    );
    let twice = DIVIDES
        .replace(
            "return",
            "if x < 0.5 { let x = x - 0.25; return 1.0 / x; }\nreturn",
        )
        .replace("0.5", "0.5 && x > 0.1");
    assert_eq!(level_of(&twice), Some(Level::Error));
    // The input that breaks the old division breaks these too.
    for added in ["log(x)", "2.0 / x", "sqrt(x - 0.5)"] {
        let text = DIVIDES.replace("1.0 / x", &format!("1.0 / x +\n{added}"));
        assert_eq!(level_of(&text), Some(Level::Error), "{added}");
    }

    for (text, phrase) in [
        ("{", "EOF"),
        (
            r#"{"format_version": 2, "accepted": []}"#,
            "format_version is 2",
        ),
    ] {
        let path = folder(&[("b.json", text)]);
        assert_says(
            report
                .accept_baseline(path.path().join("b.json"))
                .unwrap_err(),
            &["b.json", phrase],
        );
    }
}

#[test]
fn sarif_has_every_finding_with_its_place() {
    let accepted = "fn f(x: f32) -> f32 { /* é */ return log(x); } // @allow(never 0)";
    let root = folder(&[
        ("my shader#1.wgsl", &format!("{DIVIDES}{ROOTS}{accepted}")),
        ("z.wgsl", "fn ("),
    ]);
    let log: Value = serde_json::from_str(&check(root.path()).to_sarif()).unwrap();
    let run = &log["runs"][0];
    let results = run["results"].as_array().unwrap();
    let seen = results.iter().map(|result| {
        let place = &result["locations"][0]["physicalLocation"];
        assert!(
            place["artifactLocation"]["uri"]
                .as_str()
                .unwrap()
                .ends_with("/my%20shader%231.wgsl")
        );
        assert!(
            run["tool"]["driver"]["rules"]
                .as_array()
                .unwrap()
                .iter()
                .any(|rule| rule["id"] == result["ruleId"])
        );
        let region = &place["region"];
        format!(
            "{} {}:{}-{} {}",
            result["level"],
            region["startLine"],
            region["startColumn"],
            region["endColumn"],
            result["suppressions"][0]["kind"]
        )
    });
    assert_eq!(
        Vec::from_iter(seen),
        [
            r#""error" 2:36-43 null"#,
            r#""note" 3:33-40 null"#,
            r#""note" 4:38-44 "inSource""#
        ]
    );
    assert_eq!(run["invocations"][0]["executionSuccessful"], false);
}

#[test]
fn other_dialects_are_named_with_what_to_do() {
    let mut cases = vec![
        (
            "#import bevy_pbr::utils\nfn f() {}",
            ["`#import`", "naga_oil"],
        ),
        (
            "#include \"common.wgsl\"\nfn f() {}",
            ["`#include`", "name both files"],
        ),
        ("fn f() {\n#ifdef FOG\n#endif\n}", ["a:2:1", "`@if`"]),
        (
            "#version 300 es\nvoid main() {}",
            ["GLSL", "naga shader.frag"],
        ),
        (
            "float half_of(float x) { return x * 0.5; }",
            ["GLSL", "translate"],
        ),
        (
            "float4 main(float2 uv : TEXCOORD) : SV_Target { return 0; }",
            ["HLSL", "translate"],
        ),
    ];
    if cfg!(not(feature = "wesl")) {
        cases.extend(
            ["import package::a;", "@if(FOG) fn f() {}"]
                .map(|text| (text, ["WESL", "--features wesl"])),
        );
    }
    for (text, phrases) in cases {
        assert_says(Shader::parse("a", text).unwrap_err(), &phrases);
    }
    Shader::parse(
        "a",
        "// #import a::b, void main\nfn f(float: f32) -> vec3f { return vec3(float); }",
    )
    .unwrap();
}
