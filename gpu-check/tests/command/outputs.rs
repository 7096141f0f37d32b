//! Where the command writes, and what it refuses to write over.

use std::fs::{self, File};
use std::path::Path;

use isoquat_gpu_check::Report;

use crate::models::gltf_with_buffer;
use crate::{Ran, command, finish};

const QUICK: [&str; 4] = ["--filter", "real_sin", "--cases", "16"];
const SMALL: [&str; 5] = ["ssao", "--size", "16x16", "--preset", "low"];

fn run_in(folder: &Path, start: &[&str], rest: &[&str]) -> Ran {
    finish(command().current_dir(folder).args(start).args(rest))
}

#[test]
fn an_output_may_be_neither_an_input_nor_another_output() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    let corners = [0.0f32, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0, 0.0]
        .map(f32::to_le_bytes)
        .concat();
    let inputs = [
        ("m.gltf", gltf_with_buffer("m.bin").into_bytes()),
        ("m.bin", corners),
    ];
    for (name, bytes) in &inputs {
        fs::write(folder.join(name), bytes).unwrap();
    }
    let mut cases = vec![
        ("m.gltf", "an input"),
        ("o/../m.bin", "an input"),
        ("o/lit.png", "two outputs"),
    ];
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink("m.gltf", folder.join("link")).unwrap();
        cases.push(("link", "an input"));
    }
    for (output, cause) in cases {
        run_in(folder, &SMALL, &["m.gltf", "--out", "o", "--json", output])
            .expect(2, &[output, cause]);
    }
    for (name, bytes) in inputs {
        assert_eq!(fs::read(folder.join(name)).unwrap(), bytes);
    }
}

#[test]
fn a_report_on_standard_output_has_it_to_itself() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    let checked = run_in(folder, &QUICK, &["--json", "-"]);
    let drawn = run_in(folder, &SMALL, &["--out", "o", "--json", "-"]);
    for ran in [checked, drawn] {
        assert!(ran.code == 0 && ran.err.contains("AGREES"), "{}", ran.err);
        assert!(Report::from_json(ran.out.as_bytes()).unwrap().agrees());
    }
    assert!(!folder.join("-").exists());
    run_in(folder, &QUICK, &["--json", "-", "--html", "/dev/stdout"]).expect(2, &["two outputs"]);
}

#[test]
#[cfg(unix)]
fn a_log_that_the_shell_appends_to_keeps_its_past() {
    let folder = tempfile::tempdir().unwrap();
    let log = folder.path().join("log");
    for name in ["/dev/stdout", "/dev/fd/1", "log", "/dev/stderr"] {
        fs::write(&log, "before\n").unwrap();
        let (mut command, file) = (command(), File::options().append(true).open(&log).unwrap());
        command
            .current_dir(&folder)
            .args(QUICK)
            .args(["--json", name]);
        finish(if name == "/dev/stderr" {
            command.stderr(file)
        } else {
            command.stdout(file)
        })
        .expect(0, &["AGREES"]);
        let text = fs::read_to_string(&log).unwrap();
        let after = text.strip_prefix("before\n").expect(name);
        // A driver may have its own say on standard error.
        let start = if name == "/dev/stderr" {
            after.find("{\n").unwrap()
        } else {
            0
        };
        assert!(
            Report::from_json(&after.as_bytes()[start..])
                .unwrap()
                .agrees()
        );
    }
}

#[test]
fn a_picture_that_cannot_be_written_is_found_before_the_render() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir_all(folder.path().join("o/diff.png")).unwrap();
    let ran = run_in(
        folder.path(),
        &SMALL,
        &["--out", "o", "--adapter", "no such thing"],
    );
    assert_eq!(ran.expect(2, &["diff.png", "cannot write it"]).out, "");
}

#[test]
#[cfg(unix)]
fn a_path_stays_text_in_the_terminal() {
    let folder = tempfile::tempdir().unwrap();
    run_in(folder.path(), &SMALL, &["--out", "a\u{1b}[2J\nb"])
        .expect(0, &["to a\u{fffd}[2J\u{fffd}b."]);
}

#[test]
#[cfg(unix)]
fn a_link_to_a_file_that_is_yet_to_be_made_is_followed() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    std::os::unix::fs::symlink("r.json", folder.join("link")).unwrap();
    run_in(folder, &QUICK, &["--json", "link", "--html", "r.json"]).expect(2, &["two outputs"]);
    run_in(folder, &QUICK, &["--json", "link"]).expect(0, &[]);
    assert!(folder.join("link").is_symlink() && folder.join("r.json").is_file());
}

#[test]
#[cfg(unix)]
fn a_shader_on_standard_input_is_an_input_too() {
    let folder = tempfile::tempdir().unwrap();
    let shader = folder.path().join("s.wgsl");
    fs::write(&shader, "fn f() {}").unwrap();
    let arguments = ["shader", "-", "--json", shader.to_str().unwrap()];
    finish(
        command()
            .args(arguments)
            .stdin(File::open(&shader).unwrap()),
    )
    .expect(2, &["an input"]);
}

#[test]
fn a_bad_argument_stays_text_in_the_terminal() {
    let ran = finish(
        command()
            .args(["--inject", "a\u{1b}[2J\u{7}"])
            .env("CLICOLOR_FORCE", "1"),
    );
    assert!(
        !ran.expect(2, &["--inject"])
            .err
            .contains(['\u{1b}', '\u{7}'])
    );
}
