//! Real shaders from webgpu-samples, which are not part of the repository.

use std::path::PathBuf;

use isoquat_wgsl_check::{Arithmetic, Bindings, Level, Precision, Report, Shader};

use crate::check;

fn folder() -> PathBuf {
    let data = std::env::var("ISOQUAT_DATA")
        .unwrap_or(concat!(env!("CARGO_MANIFEST_DIR"), "/../../../shared/data").into());
    PathBuf::from(data).join("shaders/webgpu-samples")
}

#[test]
#[ignore = "needs the outside data"]
fn every_sample_is_analysed_with_few_alarms() {
    let paths = std::fs::read_dir(folder())
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let reports: Vec<_> = paths
        .filter(|path| path.extension().is_some_and(|ending| ending == "wgsl"))
        .map(|path| check(&std::fs::read_to_string(path).unwrap()))
        .collect();
    let count = |level| {
        reports
            .iter()
            .flat_map(|report| &report.findings)
            .filter(|finding| finding.level == level)
            .count()
    };
    assert!(reports.iter().all(|report| report.unchecked.is_empty()));
    assert_eq!(
        (reports.len(), count(Level::Error), count(Level::Warning)),
        (25, 2, 0)
    );
}

/// The file, a guard in it, and what is left without the guard.
const GUARDS: [[&str; 3]; 8] = [
    ["particles__probabilityMap", "max(sum, 0.0001)", "sum"],
    ["computeBoids__updateSprites", "cMassCount > 0", "true"],
    ["computeBoids__updateSprites", "cVelCount > 0", "true"],
    [
        "cornell__common",
        "max(0.0, 1.0 - d.x * d.x - d.y * d.y)",
        "1.0 - d.x * d.x - d.y * d.y",
    ],
    [
        "cornell__common",
        "uOffset.x == 0 && uOffset.y == 0",
        "false",
    ],
    ["cornell__common", "abs(uOffset.x) > abs(uOffset.y)", "true"],
    [
        "deferredRendering__fragmentDeferredRendering",
        "distance > lightsBuffer.lights[i].radius",
        "false",
    ],
    [
        "imageBlur__blur",
        "f < params.filterDim",
        "f <= params.filterDim",
    ],
];

/// Uniform values from 0 to 1, or whole ones from 1 to 8.
struct Uniform(fastrand::Rng);

impl Bindings for Uniform {
    fn read(&mut self, name: &str, _: &[f64], numbers: &mut [f64]) -> bool {
        let is_count = ["Length", "Dim", "num", "width", "flip", "seed"]
            .iter()
            .any(|part| name.contains(part));
        numbers.fill_with(|| {
            if is_count {
                self.0.u32(1..9).into()
            } else {
                self.0.f32().into()
            }
        });
        true
    }
}

fn uniform_inputs_find_a_fault(text: &str) -> bool {
    let shader = Shader::parse("planted", text).unwrap();
    shader.functions().any(|name| {
        let program = shader.program(name, Precision::F32).unwrap();
        let (mut evaluator, bindings) = (
            program.evaluator(Arithmetic::Ieee),
            &mut Uniform(fastrand::Rng::with_seed(1)),
        );
        let calls = program.draw_arguments(1, 13_333);
        calls
            .chunks(4)
            .flat_map(|calls| calls.iter().take(3))
            .any(|arguments| evaluator.run(arguments, bindings).unwrap().is_undefined)
    })
}

#[test]
#[ignore = "needs the outside data"]
fn removing_a_guard_brings_a_new_finding() {
    let (mut searched, mut uniform) = (Vec::new(), 0);
    for [file, guard, without] in GUARDS {
        let text = std::fs::read_to_string(folder().join(format!("{file}.wgsl"))).unwrap();
        let planted = text.replace(guard, without);
        assert_ne!(planted, text);
        let places = |report: Report| {
            Vec::from_iter(
                report
                    .findings
                    .into_iter()
                    .map(|finding| (finding.place.line, finding.rule, finding.level)),
            )
        };
        let before = places(check(&text));
        searched.push(
            places(check(&planted))
                .iter()
                .any(|place| !before.contains(place)),
        );
        uniform += usize::from(uniform_inputs_find_a_fault(&planted));
    }
    // The two that are missed need a hash to give exactly one half.
    assert_eq!(
        (searched, uniform),
        (vec![true, true, true, true, false, false, true, true], 3)
    );
}
