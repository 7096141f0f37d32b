//! `gpu-check shader`.

use std::fs::{self, File};

use crate::{command, finish, run};

const WATER: &str = "fn fresnel(cosine: f32) -> f32 {
    return pow(1.0 - cosine, 5.0); // <script>
}

// @unit(normal)
// @unit(view)
fn reflectance(normal: vec3f, view: vec3f) -> f32 {
    return fresnel(max(dot(normal, view), 0.0));
}
";

/// A folder with these files in it, and the path of each.
fn files<const N: usize>(files: [(&str, &str); N]) -> (tempfile::TempDir, [String; N]) {
    let folder = tempfile::tempdir().unwrap();
    let paths = files.map(|(name, text)| {
        let path = folder.path().join(name);
        fs::write(&path, text).unwrap();
        path.to_str().unwrap().into()
    });
    (folder, paths)
}

#[test]
fn an_error_exits_1_with_or_without_an_adapter() {
    let (_folder, [water]) = files([("water.wgsl", WATER)]);
    let phrases = [
        "water.wgsl:2:12",
        "the base is -1.19e-7",
        "1 function: 1 with an error",
    ];
    run(&["shader", &water])
        .expect(1, &phrases)
        .expect(1, &[" gives "]);
    let alone = run(&["shader", &water, "--adapter", "no such adapter"]).expect(1, &phrases);
    assert!(!alone.out.contains(" gives ") && !alone.out.contains('\x1b'));
    finish(
        command()
            .args(["shader", "-"])
            .stdin(File::open(&water).unwrap()),
    )
    .expect(1, &["<stdin>:2:12"]);
    run(&["shader", &water, "--function", "fresnel"])
        .expect(0, &["note: ", "`cosine` must be at most 1"]);
}

#[test]
fn a_warning_fails_only_when_strict() {
    let (_folder, [path]) = files([(
        "a.wgsl",
        "// @range(x, -2, 2)\nfn f(x: f32) -> u32 { return u32(x); }",
    )]);
    run(&["shader", &path]).expect(0, &["warning: this float can be outside the range of u32"]);
    run(&["shader", &path, "--strict"]).expect(1, &[]);
}

#[test]
fn bad_input_exits_2() {
    let (_folder, [broken, water]) = files([("broken.wgsl", "\nfn f( {"), ("water.wgsl", WATER)]);
    run(&["shader", &broken]).expect(2, &["broken.wgsl:2:"]);
    run(&["shader", "absent.wgsl"]).expect(2, &["cannot read absent.wgsl"]);
    run(&["shader", &water, "--function", "glow"])
        .expect(2, &["no function `glow`", "fresnel, reflectance"]);
    run(&["shader", &water, "--json", &water]).expect(2, &["it is an input"]);
}

#[test]
fn reports_hold_the_findings_and_keep_source_as_text() {
    let (_folder, [water, json, junit, html]) = files([
        ("water.wgsl", WATER),
        ("r.json", ""),
        ("r.xml", ""),
        ("r.html", ""),
    ]);
    run(&[
        "shader", &water, "--json", &json, "--junit", &junit, "--html", &html,
    ])
    .expect(1, &[]);
    let [json, junit, html] = [json, junit, html].map(|path| fs::read_to_string(path).unwrap());
    let report: isoquat_gpu_check::ShaderReport = serde_json::from_str(&json).unwrap();
    assert_eq!(
        (report.analysis.findings[0].place.line, report.passes()),
        (2, false)
    );
    assert!(
        junit.contains(r#"failures="1""#) && html.contains("<mark>pow(1.0 - cosine, 5.0)</mark>")
    );
    assert!(!junit.contains("<script>") && !html.contains("<script>"));
}

#[test]
fn run_checks_and_times_each_pure_function() {
    let text = "struct Surface { normal: vec3f, gloss: f32 }
        @group(0) @binding(0) var<uniform> tint: vec3f;
        // @unit(surface.normal) @range(surface.gloss, 1, 64) @unit(light)
        fn highlight(surface: Surface, light: vec3f) -> vec2f {
            let facing = clamp(dot(surface.normal, light), 0.01, 1.0);
            return vec2(facing, pow(facing, surface.gloss));
        }
        fn tinted(x: f32) -> vec3f { return tint * x; }";
    let (_folder, [path]) = files([("a.wgsl", text)]);
    let ran = run(&["shader", &path, "--run"])
        .expect(0, &["`highlight` agrees in 4096 cases", "ns a case"]);
    assert!(!ran.out.contains("`tinted`"));
    run(&["shader", &path, "--run", "--adapter", "no such adapter"]).expect(3, &["proved safe"]);
}

#[test]
fn run_takes_a_file_with_a_kernel_of_its_own() {
    let text = "override gain: f32;
        @group(0) @binding(0) var<storage, read_write> out: array<f32>;
        // @range(x, 1, 2)
        fn id(x: f32) -> f32 { return x * x; }
        @compute @workgroup_size(1) fn main() { out[0] = id(1.5) * gain; }";
    let (_folder, [path]) = files([("a.wgsl", text)]);
    run(&["shader", &path, "--run"]).expect(0, &["`id` agrees in 4096 cases"]);
}

#[test]
fn a_baseline_accepts_old_findings_and_sarif_has_them_all() {
    let (folder, [water, baseline]) = files([("water.wgsl", WATER), ("accepted.json", "")]);
    let all = folder.path().to_str().unwrap();
    run(&["shader", all, "--baseline", &baseline]).expect(2, &["cannot read the baseline"]);
    run(&["shader", all, "--write-baseline", &baseline]).expect(0, &["1 finding accepted"]);
    run(&["shader", all, "--sarif", &water]).expect(2, &["it is an input"]);
    let worse = format!("// @range(x, 0, 1)\nfn f(x: f32) -> f32 {{ return log(x); }}\n{WATER}");
    fs::write(&water, worse).unwrap();
    let ran = run(&["shader", &water, "--baseline", &baseline, "--sarif", "-"])
        .expect(1, &["1 with an error, 1 with only accepted"]);
    let log: serde_json::Value = serde_json::from_str(&ran.out).unwrap();
    assert_eq!(log["runs"][0]["results"].as_array().unwrap().len(), 2);
}

#[test]
fn the_package_replaces_only_its_own_files() {
    let (folder, [tiles]) = files([("tiles.wesl", "// mine")]);
    let arguments = ["wgsl", "--package", folder.path().to_str().unwrap()];
    run(&arguments).expect(2, &["will not replace it"]);
    fs::remove_file(&tiles).unwrap();
    run(&arguments).expect(0, &[]);
    run(&arguments).expect(0, &[]);
    assert!(
        fs::read_to_string(tiles)
            .unwrap()
            .contains("\npublic fn hex_pick(")
    );
}
