use std::fs;

use isoquat_gpu_check::{Report, Verdict};
use serde_json::Value;

use crate::{Ran, command, finish};

/// Written by the first release. Every later one must read all of it, so never edit it: add another.
const VERSION_1: &str = include_str!("report-v1.json");

pub fn compare(first: &[u8], second: &[u8]) -> Ran {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("a.json"), first).unwrap();
    fs::write(folder.path().join("b.json"), second).unwrap();
    finish(
        command()
            .current_dir(&folder)
            .args(["compare", "a.json", "b.json"]),
    )
}

pub fn stored() -> Report {
    Report::from_json(VERSION_1.as_bytes()).unwrap()
}

fn assert_kept(old: &Value, new: &Value) {
    match (old, new) {
        (Value::Object(old), _) => old
            .iter()
            .for_each(|(key, value)| assert_kept(value, &new[key])),
        (Value::Array(old), Value::Array(new)) if old.len() == new.len() => {
            old.iter()
                .zip(new)
                .for_each(|(old, new)| assert_kept(old, new));
        }
        _ => assert_eq!(old, new),
    }
}

#[test]
fn a_version_1_report_opens_whole() {
    let report = stored();
    assert!(
        !report.probes.is_empty()
            && !report.throughput.is_empty()
            && !report.rows[0].failures.is_empty()
    );
    assert_kept(
        &VERSION_1.parse().unwrap(),
        &report.to_json().parse().unwrap(),
    );
}

#[test]
fn compare_exits_1_only_on_a_regression() {
    let mut mended = stored();
    mended.rows[0].verdict = Verdict::Agrees;
    let (mended, broken) = (mended.to_json(), VERSION_1.as_bytes());
    compare(mended.as_bytes(), broken)
        .expect(1, &["b.json: real_sin went from agrees to DISAGREES"]);
    compare(broken, mended.as_bytes()).expect(0, &["No regression"]);
    compare(broken, broken).expect(0, &["a.json", "b.json", "real_sin"]);
}

#[test]
fn reports_open_as_editors_and_shells_save_them() {
    let windows = format!("\u{feff}{}", VERSION_1.replace('\n', "\r\n"));
    let utf16: Vec<u8> = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [windows.as_bytes(), &utf16] {
        assert_eq!(Report::from_json(bytes).unwrap(), stored());
    }
}

#[test]
fn a_bad_report_exits_2_with_its_name_and_the_cause() {
    let newer = VERSION_1.replace("\"format_version\": 1", "\"format_version\": 99");
    let huge = vec![b' '; Report::MAX_JSON_BYTES + 1];
    for (bytes, cause) in [
        (&VERSION_1.as_bytes()[..900], "damaged"),
        (newer.as_bytes(), "format version 99"),
        (&huge, "over 64 MB"),
        (b"", "it is empty"),
        (b"{\"name\": 1}", "not a gpu-check report"),
        (
            b"version https://git-lfs.github.com/spec/v1",
            "Git LFS pointer",
        ),
        (b"<?xml", "only the JSON form"),
        (
            b"{\"format_version\": 1, \"findings\": []}",
            "report of a shader",
        ),
        (b"\x89PNG", "not UTF-8"),
    ] {
        compare(VERSION_1.as_bytes(), bytes).expect(2, &["b.json", cause]);
    }
}

#[test]
fn text_from_a_driver_stays_text() {
    let mut report = stored();
    let hostile = "<script>alert(1)</script>]]>\"\u{1b}[2J";
    report.adapter.name = hostile.into();
    report.rows[0].name = hostile.into();
    report.rows[0].note = hostile.into();
    report.probes[0].observed = hostile.into();
    assert!(!report.to_html().contains("<script") && report.to_html().contains("&lt;script&gt;"));
    assert!(!report.to_junit().contains("<script") && !report.to_junit().contains('\u{1b}'));
    assert!(!report.to_string().contains('\u{1b}'));
}

#[test]
fn a_run_replaces_its_files_and_leaves_nothing_else() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("r.xml"), "old").unwrap();
    let files = ["--json", "r.json", "--junit", "r.xml", "--html", "r.html"];
    let arguments = [
        "--filter",
        "real_sin,hex_pick",
        "--cases",
        "64",
        "--inject",
        "sloppy-trig",
    ];
    finish(command().current_dir(&folder).args(files).args(arguments)).expect(1, &[]);
    let read = |name| fs::read_to_string(folder.path().join(name)).unwrap();
    assert!(
        read("r.xml").contains("tests=\"2\" failures=\"1\""),
        "{}",
        read("r.xml")
    );
    assert!(read("r.html").contains("class=\"histogram\"") && !read("r.html").contains("src="));
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 3);
}

#[test]
fn a_path_that_cannot_be_written_is_refused_before_the_run() {
    let folder = tempfile::tempdir().unwrap();
    for (arguments, cause) in [
        (&["--json", "missing/r.json"][..], "cannot write it"),
        (&["--html", "."], "it is a folder"),
        (&["--json", "r", "--html", "./r"], "two outputs"),
    ] {
        let ran = finish(command().current_dir(&folder).args(arguments)).expect(2, &[cause]);
        assert_eq!(ran.out, "");
    }
}
