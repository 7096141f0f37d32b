//! Verdicts that could mislead.

use std::fs;

use isoquat_gpu_check::{Finding, Report};

use crate::reports::{compare, stored};
use crate::ssao::ssao;
use crate::{command, finish, run};

fn report_of(arguments: &[&str], code: i32) -> Report {
    let ran = finish(command().args(arguments).args(["--json", "-"])).expect(code, &[]);
    Report::from_json(ran.out.as_bytes()).unwrap()
}

#[test]
fn a_model_that_covers_no_pixel_is_not_blamed_on_the_adapter() {
    let folder = tempfile::tempdir().unwrap();
    let (out, model) = (
        folder.path().to_str().unwrap(),
        folder.path().join("edge.obj"),
    );
    fs::write(&model, "v 0 0 0\nv 1 0 1\nv 0 1 0\nf 1 2 3\n").unwrap();
    for ran in [
        ssao(folder.path(), &[model.to_str().unwrap()]),
        ssao(folder.path(), &[model.to_str().unwrap(), "--camera", "iso"]),
        run(&["ssao", "--out", out, "--size", "1x2048"]),
    ] {
        assert_eq!(ran.expect(2, &["nothing is visible"]).out, "");
    }
    // Here the picture is blank by the adapter's fault.
    ssao(folder.path(), &["--inject", "transposed"]).expect(1, &["DISAGREES", "ssao_gbuffer"]);
}

#[test]
#[cfg(target_os = "linux")]
fn a_fault_in_simulated_half_precision_is_caught_or_refused() {
    // wgpu has no f16 on OpenGL.
    let simulate = |fault| {
        let arguments = [
            "--precision",
            "f16",
            "--filter",
            "mat4_mul_vec4",
            "--cases",
            "16",
            "--inject",
            fault,
        ];
        finish(command().env("WGPU_BACKEND", "gl").args(arguments))
    };
    simulate("unwritten").expect(1, &["simulated", "never wrote", "DISAGREES"]);
    for fault in ["sloppy-trig", "half-precision", "transposed"] {
        simulate(fault).expect(2, &[fault, "means nothing"]);
    }
}

#[test]
fn compare_says_what_is_missing_or_new() {
    let against = |first: &Report, change: &dyn Fn(&mut Report)| {
        let mut later = first.clone();
        change(&mut later);
        compare(first.to_json().as_bytes(), later.to_json().as_bytes())
    };
    let mut first = stored();
    first.rows[0].verdict = isoquat_gpu_check::Verdict::Agrees;
    first.probes[0].finding = Finding::Sound;
    let probe = format!(
        "the probe {} went from sound to VIOLATION",
        first.probes[0].name
    );
    against(&first, &|later| {
        later.probes[0].finding = Finding::Violation
    })
    .expect(0, &[&probe]);
    against(&first, &|later| later.rows[0].name = "other".into()).expect(
        0,
        &[
            "b.json lacks 1 of",
            "checks: real_sin.",
            "b.json has new checks: other.",
            "they differ",
        ],
    );
    let ran = against(&first, &|later| {
        later.rows.iter_mut().for_each(|row| row.name += "_2");
        later.probes.clear();
        later.throughput.clear();
    });
    assert!(
        !ran.expect(0, &["NOT COMPARED", "probes:", "timings:"])
            .out
            .contains("No regression")
    );
}

#[test]
fn every_violation_comes_with_advice_that_names_real_functions() {
    let mut report = report_of(&["probe"], 0);
    // The others can only be quirks.
    report.probes.retain(|probe| {
        ["allowed error", "wrong", "lose bits"]
            .iter()
            .any(|words| probe.observed.contains(words))
    });
    assert!(report.probes.len() > 20);
    report
        .probes
        .iter_mut()
        .for_each(|probe| probe.finding = Finding::Violation);
    let text = report.to_string();
    for form in [&text, &report.to_html(), &report.to_junit()] {
        for probe in &report.probes {
            assert!(
                form.contains(&format!("{}: ", probe.name)),
                "{}",
                probe.name
            );
        }
    }
    assert!(
        text.contains("A VIOLATION breaks") && text.contains("`real_asin`"),
        "{text}"
    );
    let names: Vec<_> = text
        .split('`')
        .skip(1)
        .step_by(2)
        .filter(|name| name.contains('_'))
        .collect();
    isoquat_gpu_check::library_wgsl(&names).unwrap();
}

#[test]
fn junit_has_a_test_for_each_probe_and_timing() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("r.xml");
    for (arguments, phrase) in [
        (&["probe"][..], "of the allowed error"),
        (&["bench", "--filter", "real_sin"], "ns a case: kernel"),
    ] {
        let report = report_of(
            &[arguments, &["--junit", file.to_str().unwrap()]].concat(),
            0,
        );
        let (xml, count) = (
            fs::read_to_string(&file).unwrap(),
            report.probes.len() + report.throughput.len(),
        );
        assert!(
            xml.contains(&format!("tests=\"{count}\" failures=\"0\"")) && xml.contains(phrase),
            "{xml}"
        );
        assert_eq!(xml.matches("<testcase ").count(), count);
    }
}

#[test]
fn a_row_keeps_its_median_bound_when_it_fails() {
    let filter = ["--filter", "real_sin,mat4_mul_vec4", "--cases", "256"];
    let clean = report_of(&filter, 0);
    for (fault, at) in [("sloppy-trig", 0), ("transposed", 1)] {
        let row = &report_of(&[&filter[..], &["--inject", fault]].concat(), 1).rows[at];
        let ratio = row.median_half_width / clean.rows[at].median_half_width;
        assert!(row.failed > 128 && (0.5..2.0).contains(&ratio), "{row:?}");
    }
}
