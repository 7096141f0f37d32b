use isoquat_gpu_check::{Report, Verdict, catalogue};

use crate::{command, finish, run};

fn json_of(arguments: &[&str], code: i32) -> Report {
    text_and_json_of(arguments, code).1
}

fn text_and_json_of(arguments: &[&str], code: i32) -> (String, Report) {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("report.json");
    let ran = finish(command().args(arguments).arg("--json").arg(&file)).expect(code, &[]);
    (
        ran.out,
        Report::from_json(&std::fs::read(file).unwrap()).unwrap(),
    )
}

#[test]
fn the_whole_catalogue_agrees_on_one_screen() {
    let (text, mut report) = text_and_json_of(&["--cases", "1024"], 0);
    assert!(
        text.lines().count() <= 40 && text.lines().all(|line| line.chars().count() <= 100),
        "{text}"
    );
    assert!(
        text.lines().last().unwrap().starts_with("AGREES") && !text.contains("GPU/s"),
        "{text}"
    );
    let has_line = |text: &str, name: &str| {
        text.lines()
            .any(|line| line.split(' ').next() == Some(name))
    };
    let verbose = format!("{report:#}");
    for check in catalogue() {
        assert!(
            has_line(&text, check.family()) && has_line(&verbose, check.name()),
            "{check:?}"
        );
    }

    assert_eq!(report.rows.len(), catalogue().len());
    for row in &report.rows {
        assert_eq!(row.verdict, Verdict::Agrees, "{}", row.name);
        assert!(
            row.unspecified_ordinary * 100 < row.cases * 3 / 4,
            "{row:?}"
        );
        let is_fixed_function = ["shading_blend_unit", "ssao_gbuffer"].contains(&row.name.as_str());
        assert_eq!(row.gpu_per_second == 0.0, is_fixed_function, "{row:?}");
        if ["iso", "hex"].contains(&row.family.as_str()) {
            assert_eq!(row.identical, row.cases, "{}", row.name);
        }
    }

    report.rows[1].verdict = Verdict::Disagrees;
    let text = report.to_string();
    assert!(
        text.contains("DISAGREES in 1  ") && has_line(&text, &report.rows[1].name),
        "{text}"
    );
    assert!(!has_line(&text, &report.rows[0].name), "{text}");
}

#[test]
fn a_verbose_or_filtered_run_shows_every_row() {
    run(&["--cases", "16", "--verbose"]).expect(0, &["\nvec3_cross "]);
    run(&["--filter", "vec", "--cases", "16"]).expect(0, &["\nvec3_cross "]);
}

#[test]
fn each_fault_exits_1_and_names_just_the_rows_that_it_breaks() {
    let filter = "quat_from_euler_xyz,mat4_mul_vec4,hex_pick";
    for (fault, rows) in [
        ("sloppy-trig", "1 of 3 checks: quat_from_euler_xyz."),
        (
            "half-precision",
            "2 of 3 checks: quat_from_euler_xyz, mat4_mul_vec4.",
        ),
        ("transposed", "1 of 3 checks: mat4_mul_vec4."),
        (
            "unwritten",
            "3 of 3 checks: quat_from_euler_xyz, mat4_mul_vec4, hex_pick.",
        ),
    ] {
        run(&["--filter", filter, "--cases", "256", "--inject", fault])
            .expect(1, &[rows, "input", "CPU", "GPU", "interval"]);
    }
}

#[test]
fn the_replay_line_gives_the_same_failure() {
    let report = json_of(
        &[
            "--filter",
            "real_sin",
            "--seed",
            "9",
            "--cases",
            "64",
            "--inject",
            "sloppy-trig",
        ],
        1,
    );
    let failure = &report.rows[0].failures[2];
    let (arguments, adapter) = failure
        .replay
        .split_once("gpu-check ")
        .unwrap()
        .1
        .split_once(" --adapter ")
        .unwrap();
    let arguments: Vec<_> = arguments
        .split(' ')
        .chain(["--adapter", adapter.trim_matches('\'')])
        .collect();
    assert_eq!(
        json_of(&arguments, 1).rows[0].failures,
        std::slice::from_ref(failure)
    );
}

#[test]
fn half_precision_is_rated_and_does_not_fail_the_run() {
    let report = json_of(
        &[
            "--precision",
            "f16",
            "--filter",
            "quat_mul_quat,quat_from_rotation_x,mat4_orthographic,mat4_inverse,hex_pick",
        ],
        0,
    );
    let verdict = |name| {
        report
            .rows
            .iter()
            .find(|row| row.name == name)
            .map(|row| row.verdict)
    };
    assert_eq!(verdict("quat_mul_quat"), Some(Verdict::SafeInF16));
    // The sine's clamp is at a number that f16 cannot hold.
    assert_eq!(verdict("quat_from_rotation_x"), Some(Verdict::SafeInF16));
    assert_eq!(verdict("mat4_inverse"), Some(Verdict::UnsafeInF16));
    assert_eq!(verdict("hex_pick"), None);
    assert_eq!(report.fallbacks.is_empty(), report.adapter.f16);
}

#[test]
fn probes_inform_and_exit_0() {
    let report = json_of(&["probe"], 0);
    let observed = |name| {
        &report
            .probes
            .iter()
            .find(|probe| probe.name == name)
            .unwrap()
            .observed
    };
    assert!(
        observed("x * y").starts_with("50% of the allowed error")
            || observed("x * y").starts_with("100%")
    );
    assert!(observed("matrices in a uniform buffer").starts_with("0 of 21"));
}

#[test]
fn bench_times_the_kernel_and_the_transfer_beside_the_batch() {
    let report = json_of(&["bench", "--filter", "quat_mul_quat"], 0);
    let [timing] = &report.throughput[..] else {
        panic!("{report}")
    };
    assert!(
        timing.cpu_is_batch && timing.kernel.median_ns > 0.0 && timing.cpu.median_ns > 0.0,
        "{timing:?}"
    );
    assert_eq!(report.fallbacks.is_empty(), timing.from_timestamps);
}

#[test]
fn adapters_are_listed_with_their_abilities() {
    run(&["adapters"]).expect(
        0,
        &["back end", "mobile floor  yes", "f16", "timestamps", "MSAA"],
    );
}

#[test]
fn no_usable_adapter_exits_3_and_says_what_to_install() {
    run(&["--adapter", "no such thing"]).expect(3, &["Found:", "back end", "apt-get install"]);
    for arguments in [&[][..], &["adapters"]] {
        finish(command().args(arguments).env("WGPU_BACKEND", "none"))
            .expect(3, &["none was found", "WGPU_BACKEND"]);
    }
}

#[test]
fn bad_usage_exits_2_and_names_the_cause() {
    run(&["--filter", "quat,nothing"]).expect(2, &["\"nothing\"", "projection"]);
    run(&["--cases", "0"]).expect(2, &["--cases"]);
    run(&["--inject", "gremlins"]).expect(2, &["sloppy-trig"]);
    run(&["--seed", "2", "probe"]).expect(2, &["after it"]);
    run(&["--precision", "f16", "--filter", "hex"]).expect(2, &["no float formula"]);
    run(&["wgsl", "slerp"]).expect(2, &["quat_slerp"]);
}

#[test]
fn wgsl_prints_a_function_with_what_it_calls() {
    let printed = run(&["wgsl", "hex_pick", "CLIP_VULKAN"])
        .expect(0, &["fn hex_pick(", "fn tile_floor_div(", "CLIP_VULKAN ="]);
    assert!(!printed.out.contains("fn iso_pick("));
}

#[test]
fn wgsl_of_a_family_has_all_that_a_shader_needs() {
    run(&["wgsl", "ssao"]).expect(
        0,
        &[
            "fn ssao_pixel(",
            "fn ssao_pixel_mobile(",
            "fn ssao_blur(",
            "fn ssao_upsample_block(",
            "const SSAO_POSITIONS",
            "struct SsaoParams {\n    // View x",
            "// Textures come in",
        ],
    );
    let printed = run(&["wgsl", "hex_pick, projection", "real_sin,REAL_COS"]).expect(
        0,
        &[
            "// shape: ",
            "CLIP_OPENGL_LH =",
            "// Values for `clip`",
            "fn real_sin(",
            "fn real_cos(",
        ],
    );
    naga::front::wgsl::parse_str(&printed.out).unwrap();
    run(&["wgsl", "hex,"]).expect(2, &["--list"]);
}

#[test]
fn wgsl_lists_what_there_is() {
    let all = run(&["wgsl", "--list"]).expect(
        0,
        &[
            "\nquat\n",
            "  fn quat_slerp(start: vec4f, end: vec4f, t: f32) -> vec4f\n",
            "  fn ssao_pixel(params: SsaoParams, inputs: u32, ",
            "  struct SsaoParams\n",
            "  const CLIP_VULKAN\n",
        ],
    );
    assert!(!all.out.contains("helper") && !all.out.contains("return"));
    assert_eq!(
        run(&["wgsl", "--list", "real_tan"]).out,
        "real\n  fn real_tan(angle: f32) -> f32\n"
    );
}

#[test]
fn completions_know_the_flags() {
    run(&["completions", "bash"]).expect(0, &["--inject", "sloppy-trig", "compare"]);
}
