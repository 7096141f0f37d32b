//! Faults of kinds that have been reported in public, each beside a cured twin. They are model-labelled.

use std::fs;

use isoquat_wgsl_check::{Arithmetic, Level, Precision, Proof, Shader};

use crate::check_in;

struct Fault {
    name: String,
    text: String,
    level: Level,
    precision: Precision,
}

fn faults() -> Vec<Fault> {
    let read = |entry: std::io::Result<fs::DirEntry>| {
        let path = entry.unwrap().path();
        let text = fs::read_to_string(&path).unwrap();
        Fault {
            name: path.file_name().unwrap().to_string_lossy().into(),
            level: if text.contains("EXPECT error") {
                Level::Error
            } else {
                Level::Warning
            },
            precision: if text.contains(" in f16\n") {
                Precision::F16
            } else {
                Precision::F32
            },
            text,
        }
    };
    fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/wgsl/faults"))
        .unwrap()
        .map(read)
        .collect()
}

#[test]
fn each_fault_is_one_finding_on_its_line() {
    let faults = faults();
    assert_eq!(faults.len(), 35);
    for Fault {
        name,
        text,
        level,
        precision,
    } in faults
    {
        let report = check_in(precision, Some("faulty"), &text);
        let lines: Vec<_> = report
            .findings
            .iter()
            .filter(|finding| finding.level >= level)
            .map(|finding| (finding.level, finding.place.line))
            .collect();
        let marked = text
            .lines()
            .position(|line| line.ends_with("// FAULT"))
            .unwrap()
            + 1;
        assert_eq!(lines, [(level, marked)], "{name}: {report}");
        assert!(
            level != Level::Error || report.functions[0].proof == Proof::None,
            "{name}"
        );
    }
}

#[test]
fn each_twin_is_clean_and_most_are_proved() {
    let mut proved = 0;
    for Fault {
        name,
        text,
        level,
        precision,
    } in faults()
    {
        let report = check_in(precision, Some("fixed"), &text);
        assert!(report.level() < Some(level), "{name}: {report}");
        proved += usize::from(report.functions[0].proof == Proof::Proved);
    }
    assert_eq!(proved, 32);
}

/// The baseline that the manual sets beside the search.
#[test]
fn uniform_inputs_miss_many_undefined_values() {
    let errors: Vec<_> = faults()
        .into_iter()
        .filter(|fault| fault.level == Level::Error)
        .collect();
    let is_found = |fault: &&Fault| {
        let program = Shader::parse(&fault.name, &fault.text)
            .unwrap()
            .program("faulty", fault.precision)
            .unwrap();
        let (calls, mut evaluator) = (
            program.draw_arguments(1, 133_333),
            program.evaluator(Arithmetic::Ieee),
        );
        let mut uniform = calls.chunks(4).flat_map(|calls| calls.iter().take(3));
        uniform.any(|arguments| {
            evaluator
                .run(arguments, &mut ())
                .map_or(true, |outcome| outcome.is_undefined)
        })
    };
    assert_eq!(
        (errors.iter().filter(is_found).count(), errors.len()),
        (11, 27)
    );
}
