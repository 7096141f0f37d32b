//! The shipped text against the Rust that it stands for, with no GPU.

use isoquat_wgsl_check::Arithmetic;

use super::Cases;
use crate::catalogue;
use crate::value::Kind;

#[test]
fn each_shipped_function_gives_the_bits_of_its_rust_formula() {
    let mut differing = Vec::new();
    for cases in catalogue()
        .iter()
        .filter_map(|check| Cases::of(check, 1024))
    {
        let (evaluated, kinds) = (
            cases
                .evaluate(&cases.check.wgsl(), Arithmetic::Ieee)
                .unwrap(),
            cases.function.signature.output_kinds(),
        );
        assert_eq!(evaluated.len(), cases.cpu.len());
        // NaN has no promised bits.
        let differs = |at: &usize| {
            let [ours, theirs] = [evaluated[*at], cases.cpu[*at]];
            ours != theirs
                && ![ours, theirs].iter().all(|&word| {
                    kinds[at % kinds.len()] == Kind::Float && f32::from_bits(word).is_nan()
                })
        };
        if let Some(at) = (0..evaluated.len()).find(differs) {
            let (name, case) = (&cases.check.name, at / kinds.len());
            differing.push(format!(
                "{name}, case {case}: {:#x}, not {:#x}",
                evaluated[at], cases.cpu[at]
            ));
        }
    }
    assert!(differing.is_empty(), "{differing:#?}");
}
