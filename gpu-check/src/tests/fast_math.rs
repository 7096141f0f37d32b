//! Sends every recorded function through an optimising C compiler with fast math, which stands in for Metal's.

use std::fs;
use std::process::Command;

use super::Cases;
use crate::value::Kind;
use crate::{Verdict, catalogue};

const CASES: u64 = 1024;

/// The results of each check's cases, compiled by `$CC`.
fn compiled(all: &[Cases]) -> Vec<Vec<u32>> {
    let (mut source, mut calls, mut inputs) = (
        String::from("#include <math.h>\n#include <stdio.h>\n"),
        String::new(),
        Vec::new(),
    );
    for cases in all {
        let (name, [input_words, output_words]) = (&cases.check.name, cases.function.words());
        source += &cases.check.program().unwrap().unwrap().to_c().expect(name);
        let count = cases.inputs.len() / input_words;
        calls += &format!("    run({name}, {input_words}, {output_words}, {count});\n");
        inputs.extend(
            Kind::decode_all(
                &cases.function.signature.input_kinds().repeat(count),
                &cases.inputs,
            )
            .map(|number| number as f32),
        );
    }
    source += "static void run(void (*volatile function)(const float *, float *), int inputs, int outputs, int cases) {
    float in[256], out[256];
    while (cases-- && fread(in, 4, inputs, stdin)) {
        function(in, out);
        fwrite(out, 4, outputs, stdout);
    }
}
";
    let folder = tempfile::tempdir().unwrap();
    let [c_file, program, input_file] =
        ["fast.c", "fast", "inputs"].map(|name| folder.path().join(name));
    fs::write(&c_file, format!("{source}int main(void) {{\n{calls}}}\n")).unwrap();
    fs::write(&input_file, bytemuck::cast_slice(&inputs)).unwrap();
    let mut compiler = Command::new(std::env::var("CC").unwrap_or("cc".into()));
    compiler
        .args(["-O2", "-ffast-math", "-march=native", "-o"])
        .args([&program, &c_file])
        .arg("-lm");
    assert!(compiler.status().unwrap().success());
    let output = Command::new(program)
        .stdin(fs::File::open(input_file).unwrap())
        .output()
        .unwrap();
    let mut numbers = output
        .stdout
        .as_chunks()
        .0
        .iter()
        .map(|&bytes| f64::from(f32::from_ne_bytes(bytes)));
    let results = |cases: &Cases| {
        let kinds = cases.function.signature.output_kinds();
        kinds
            .iter()
            .cycle()
            .take(cases.cpu.len())
            .map(|kind| kind.encode(numbers.next().unwrap()))
            .collect()
    };
    all.iter().map(results).collect()
}

#[test]
#[ignore = "needs gcc or clang as $CC"]
fn no_function_disagrees_under_fast_math() {
    let recorded = catalogue().iter().filter(|check| check.callee().is_some());
    let all: Vec<_> = recorded
        .filter_map(|check| Cases::of(check, CASES))
        .collect();
    let (mut complaints, mut rewritten, mut identical) = (Vec::new(), 0, 0);
    for (cases, results) in all.iter().zip(compiled(&all)) {
        let row = cases.judge(&results, |_| false);
        (rewritten, identical) = (rewritten + row.rewritten, identical + row.identical);
        if row.verdict != Verdict::Agrees {
            complaints.push((
                &cases.check.name,
                row.failed,
                row.failures.into_iter().next(),
            ));
        }
    }
    let total = CASES * all.len() as u64;
    println!(
        "Of {total} cases, {identical} have the CPU's bits, and {rewritten} pass as rewritten."
    );
    assert!(complaints.is_empty(), "{complaints:#?}");
    assert!(
        identical < total * 9 / 10,
        "the compiler changed too little to show anything"
    );
}

#[test]
#[ignore = "needs gcc or clang as $CC"]
fn the_sine_keeps_its_accuracy_under_fast_math() {
    let check = catalogue()
        .iter()
        .find(|check| check.name == "real_sin")
        .unwrap();
    let angles: Vec<_> = (0..=16_384)
        .map(|step| step as f32 * 0.499_97)
        .chain([7389.0, -8192.0])
        .collect();
    let cases = Cases {
        inputs: bytemuck::cast_slice(&angles).into(),
        cpu: vec![0; angles.len()],
        ..Cases::of(check, 0).unwrap()
    };
    for (&angle, &sine) in angles.iter().zip(&compiled(&[cases])[0]) {
        assert!(
            (f64::from(f32::from_bits(sine)) - f64::from(angle).sin()).abs() < 5e-7,
            "{angle}"
        );
    }
}
