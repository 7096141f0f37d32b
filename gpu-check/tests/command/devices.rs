//! What each command keeps when a driver fails, memory runs out or a person stops it.

use std::fs;
use std::os::unix::process::ExitStatusExt;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use isoquat_gpu_check::Report;
use serde_json::Value;
use tempfile::TempDir;

use crate::{Ran, finish};

const CHECK: &[&str] = &["--filter", "real", "--cases", "16"];
const SSAO: &[&str] = &["ssao", "--size", "32x24", "--preset", "low", "--out", "o"];
/// Each command, a wait in the middle of its run, and something that its report has by then.
const COMMANDS: [(&[&str], u32, &str); 5] = [
    (CHECK, 3, "/rows/0"),
    (&["probe"], 3, "/probes/0"),
    (&["bench", "--filter", "real"], 70, "/throughput/0"),
    (&["shader", "s.wgsl", "--run"], 5, "/run/rows/0"),
    (SSAO, 8, "/drawing/model"),
];

static DRIVER: LazyLock<PathBuf> = LazyLock::new(|| {
    let library = Path::new(env!("CARGO_TARGET_TMPDIR")).join("faulty_driver.so");
    let draft = library.with_extension(std::process::id().to_string());
    let source = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/command/faulty_driver.c");
    let flags = [
        "-shared",
        "-fPIC",
        "-Wl,--no-as-needed",
        "-l:libEGL.so.1",
        "-ldl",
        "-o",
    ];
    finish(Command::new("cc").arg(source).args(flags).arg(&draft)).expect(0, &[]);
    fs::rename(draft, &library).unwrap();
    library
});

struct Trial {
    folder: TempDir,
    command: Command,
}

impl Trial {
    /// `prelude` runs in the shell that becomes the command.
    fn new(prelude: &str, arguments: &[&str]) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let functions = ["a", "b", "c"].map(|name| {
            format!("// @range(x, 0.0, 1.0)\nfn {name}(x: f32) -> f32 {{ return x * x; }}\n")
        });
        fs::write(folder.path().join("s.wgsl"), functions.concat()).unwrap();
        let mut command = Command::new("timeout");
        command
            .args([
                "--signal=KILL",
                "200",
                "sh",
                "-c",
                &format!("{prelude}; exec \"$@\""),
                "sh",
            ])
            .arg(env!("CARGO_BIN_EXE_gpu-check"))
            .args(arguments)
            .args(["--json", "r.json"])
            .current_dir(&folder);
        Self { folder, command }
    }

    fn faulty(backend: &str, fault: &str, wait: u32, arguments: &[&str]) -> Self {
        let mut trial = Self::new("export LD_PRELOAD=\"$DRIVER\"", arguments);
        let settings = [
            ("WGPU_BACKEND", backend),
            ("FAULT", fault),
            ("FAULT_AT", &wait.to_string()),
        ];
        trial.command.env("DRIVER", &*DRIVER).envs(settings);
        trial
    }

    fn run(&mut self) -> Ran {
        let ran = finish(&mut self.command);
        assert!(!ran.err.contains("panicked"), "{}", ran.err);
        ran
    }

    fn json(&self) -> Vec<u8> {
        fs::read(self.folder.path().join("r.json")).unwrap()
    }

    /// Asserts that the text and the file give the cause, and returns the file.
    fn expect_stop(&mut self, cause: &str) -> Value {
        self.run().expect(1, &["STOPPED", cause]);
        let json: Value = serde_json::from_slice(&self.json()).unwrap();
        let stopped = &json.get("run").unwrap_or(&json)["stopped"];
        assert!(stopped.as_str().unwrap().contains(cause), "{json}");
        json
    }
}

fn assert_every_command_keeps_its_results(fault: &str, cause: &str) {
    for (arguments, wait, kept) in COMMANDS {
        let json = Trial::faulty("vulkan", fault, wait, arguments).expect_stop(cause);
        assert!(
            json.pointer(kept).is_some(),
            "{arguments:?} kept nothing: {json}"
        );
    }
}

#[test]
fn a_device_that_is_lost_in_a_wait_leaves_the_results_so_far() {
    assert_every_command_keeps_its_results("lose", "the device was lost");
}

#[test]
fn ctrl_c_leaves_an_old_baseline_alone() {
    let arguments = [
        "shader",
        "a.wgsl",
        "shaders",
        "--run",
        "--write-baseline",
        "b.json",
    ];
    let mut trial = Trial::faulty("vulkan", "interrupt", 1, &arguments);
    let folder = trial.folder.path().to_owned();
    fs::create_dir(folder.join("shaders")).unwrap();
    for name in ["a.wgsl", "shaders/b.wgsl", "b.json"] {
        fs::write(folder.join(name), "fn f(x: f32) -> f32 { return 1.0 / x; }").unwrap();
    }
    trial.run().expect(1, &["b.json is left as it was"]);
    assert!(
        fs::read_to_string(folder.join("b.json"))
            .unwrap()
            .starts_with("fn f")
    );
}

#[test]
fn a_device_that_hangs_leaves_the_results_so_far_and_the_command_exits() {
    assert_every_command_keeps_its_results("hang", "did not answer within 30s");
    Trial::faulty("gl", "hang", 3, CHECK).expect_stop("did not answer within 30s");
}

#[test]
fn ctrl_c_leaves_the_results_so_far() {
    assert_every_command_keeps_its_results("interrupt", "cancelled");
    Trial::faulty("vulkan", "terminate", 3, CHECK).expect_stop("cancelled");
}

#[test]
fn a_second_ctrl_c_ends_a_command_that_is_stuck() {
    let output = Trial::faulty("vulkan", "interrupt twice", 3, CHECK)
        .command
        .output()
        .unwrap();
    assert_eq!(output.status.signal(), Some(2), "{output:?}");
}

#[test]
fn opengl_may_take_longer_than_one_of_its_waits() {
    Trial::faulty("gl", "dawdle", 3, CHECK)
        .run()
        .expect(0, &["AGREES"]);
}

#[test]
fn a_device_with_no_memory_left_is_named() {
    let large = ["ssao", "--size", "1024x1024", "--out", "o"];
    for arguments in [&large[..], &["bench", "--filter", "real_sin,mat4_mul_mat4"]] {
        Trial::faulty("vulkan", "fill", 1, arguments).expect_stop("memory ran out");
    }
}

#[test]
fn a_process_with_too_little_memory_says_so() {
    // One polygon, over and over, makes 2,000,000 triangles from a small file.
    let corners = (0..102).map(|at| (at as f32 / 17.0).sin_cos());
    let corners: String = corners.map(|(x, y)| format!("v {x} {y} 0\n")).collect();
    let face: String = (1..=102).map(|at| format!(" {at}")).collect();
    let mut trial = Trial::new("ulimit -v 300000", &["ssao", "m.obj", "--out", "o"]);
    fs::write(
        trial.folder.path().join("m.obj"),
        corners + &format!("f{face}\n").repeat(20_000),
    )
    .unwrap();
    trial.run().expect(2, &["m.obj: memory ran out"]);

    for arguments in [CHECK, &["adapters"]] {
        let script = "ulimit -v 300000; exec \"$@\"";
        let shell = ["-c", script, "sh", env!("CARGO_BIN_EXE_gpu-check")];
        finish(Command::new("sh").args(shell).args(arguments)).expect(1, &["memory ran out"]);
    }

    // The stacks of a thread for each core would take the whole limit on a large machine. So might glibc's arenas,
    // of 64 MB each.
    let prelude = "ulimit -v 700000; export LP_NUM_THREADS=2 MALLOC_ARENA_MAX=1";
    Trial::new(prelude, SSAO).run().expect(0, &["AGREES"]);
    let mut trial = Trial::new(prelude, &["ssao", "--size", "2048x2048", "--out", "o"]);
    trial.expect_stop("memory ran out");
    assert_eq!(
        Report::from_json(&trial.json())
            .unwrap()
            .drawing
            .unwrap()
            .width,
        2048
    );
}
