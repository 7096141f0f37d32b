//! Any text is refused with a reason, or checked. A proof is never contradicted, and IEEE results lie in their bounds.
#![no_main]

use std::ops::ControlFlow;

use isoquat_wgsl_check::{Arithmetic, File, Latitude, Options, Precision, Program, Proof, Shader};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let read = File::read("fuzz.wgsl", bytes).and_then(|file| Shader::from_files(&[file]));
    match read {
        Ok(shader) => check(&shader, bytes.len()),
        Err(error) => assert_printable(&error.to_string()),
    }
});

fn assert_printable(text: &str) {
    assert!(
        !text.contains(|c: char| c.is_control() && c != '\n' && c != '\t'),
        "{text:?}"
    );
}

fn check(shader: &Shader, length: usize) {
    let mut options = Options::default();
    options.precision = [Precision::F32, Precision::F16][length % 2];
    let report = shader.check(&options);
    assert_printable(&report.to_string());
    for function in &report.functions {
        if let Ok(program) = shader.program(&function.name, options.precision) {
            evaluate(&program, function.proof != Proof::None);
        }
    }
}

fn evaluate(program: &Program, is_proved: bool) {
    let (mut evaluator, mut bounds) = (program.evaluator(Arithmetic::Ieee), program.bounds());
    for arguments in program.draw_arguments(7, 16) {
        let Ok(outcome) = evaluator.run(&arguments, &mut ()) else {
            return;
        };
        assert!(
            !(is_proved && program.is_pure() && outcome.is_undefined),
            "{arguments:?}"
        );
        let mut is_allowed = false;
        let visited = bounds.each_way(Latitude::AsWritten, &arguments, &mut (), &mut |way| {
            is_allowed |= way
                .iter()
                .zip(outcome.numbers)
                .all(|(allowed, &number)| !allowed.is_specified() || allowed.contains(number));
            ControlFlow::Continue(())
        });
        assert!(
            is_allowed || visited.is_err(),
            "{arguments:?} gave {:?}",
            outcome.numbers
        );
    }
}
