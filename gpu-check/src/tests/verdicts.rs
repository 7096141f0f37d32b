//! What the judge makes of results that are given to it, with no GPU.

use isoquat_math::{Real, Vector3};

use super::{Cases, function_of};
use crate::run::half_program;
use crate::verdict::{Case, HalfJudge, round_to_half};
use crate::{Check, Inputs, Row, Verdict, catalogue, formula};

fn shipped(name: &str) -> &'static Check {
    catalogue().iter().find(|check| check.name == name).unwrap()
}

fn on_cpu(check: &Check) -> Row {
    let cases = Cases::of(check, 1024).unwrap();
    cases.judge(&cases.cpu, |_| false)
}

/// The row for one case, in which the GPU gave `gpu`.
fn one_case(check: &Check, arguments: &[f32], gpu: &[f32]) -> Row {
    let mut cases = Cases {
        inputs: bytemuck::cast_slice(arguments).into(),
        ..Cases::of(check, 1).unwrap()
    };
    (cases.function.compute)(&cases.inputs, &mut cases.cpu);
    cases.judge(bytemuck::cast_slice(gpu), |_| false)
}

#[test]
fn bounds_exist_for_ordinary_inputs_and_are_tight_for_rotations() {
    let is_poor = |(check, row): &(&Check, Row)| {
        let is_rotation = check.family() == "quat" || check.name.ends_with("from_quat");
        row.verdict != Verdict::Agrees
            || row.unspecified_ordinary >= 8
            || (is_rotation && row.median_half_width >= 5e-6)
    };
    let recorded = catalogue().iter().filter(|check| check.callee().is_some());
    let poor: Vec<_> = recorded
        .map(|check| (check, on_cpu(check)))
        .filter(is_poor)
        .collect();
    assert!(poor.is_empty(), "{poor:#?}");
}

#[test]
fn an_error_of_256_units_in_the_last_place_fails() {
    let cases = Cases::of(shipped("quat_slerp"), 1024).unwrap();
    let row = cases.judge(
        &Vec::from_iter(cases.cpu.iter().map(|word| word + 256)),
        |_| false,
    );
    assert_eq!(row.failed, row.cases);
    assert!(row.median_half_width > 0.0);
}

#[test]
fn a_factored_blend_passes_and_is_counted_apart() {
    let (check, [a, b, c]) = (shipped("shading_combine_interpolate"), [0.01f32, 0.9, 1.0]);
    let width = function_of(check).unwrap().words()[1];
    let arguments = [vec![a; width], vec![b; width], vec![c; width], vec![1.0]].concat();
    let factored = one_case(check, &arguments, &vec![b + c * (a - b); width]);
    assert_eq!((factored.verdict, factored.rewritten), (Verdict::Agrees, 1));
    assert_eq!(one_case(check, &arguments, &vec![a; width]).rewritten, 0);
    assert_eq!(
        one_case(check, &arguments, &vec![a + 2e-6; width]).failed,
        1
    );
}

#[test]
fn a_sine_whose_reduction_was_folded_fails() {
    for angle in [7389.0f32, 8191.5, -5000.25, 100.0] {
        let exact = f64::from(angle).sin() as f32;
        let judged = |sine| one_case(shipped("real_sin"), &[angle], &[sine]);
        assert!(judged(exact).median_half_width < 5e-7, "{angle}");
        assert_eq!(
            [
                judged(exact).failed,
                judged(exact + 4.5e-4).failed,
                judged(exact + 3e-6).failed
            ],
            [0, 1, 1],
            "{angle}"
        );
    }
}

#[test]
fn a_row_that_shows_little_says_so() {
    fn reciprocal<T: Real>(x: T) -> T {
        T::ONE / x.floor()
    }
    fn cancelled<T: Real>(x: T) -> T {
        (x + T::from_f32(1e7)) - T::from_f32(1e7)
    }
    let rarely_bounded = on_cpu(&formula!(reciprocal(x), |i| i.uniform(0.0, 1.01)));
    assert!(
        rarely_bounded.verdict == Verdict::Unspecified
            && rarely_bounded.unspecified < rarely_bounded.cases
    );
    let too_wide = on_cpu(&formula!(cancelled(x), |i| i.fraction()));
    assert!(too_wide.verdict == Verdict::Unspecified && too_wide.too_wide > 512);
    let small = formula!(
        small(x) = |x: T| (x + T::from_f32(1e4)) - T::from_f32(1e4),
        |i| i.uniform(0.0, 1e-4)
    );
    assert_eq!(on_cpu(&small).verdict, Verdict::Unspecified);
}

#[test]
fn a_formula_may_have_the_name_of_a_built_in() {
    let sine = formula!(sin(x) = |x: T| x.sin(), |i| i.uniform(-3.0, 3.0));
    let cosine = formula!(cos(x) = |x: T| x.cos(), |i| i.uniform(-3.0, 3.0));
    assert_eq!(
        [sine, cosine].map(|check| on_cpu(&check).verdict),
        [Verdict::Agrees; 2]
    );
}

fn in_half(check: &Check) -> Verdict {
    let Cases {
        function, inputs, ..
    } = Cases::of(check, 512).unwrap();
    let (single, half) = (
        check.program().unwrap().unwrap(),
        half_program(check, function).unwrap(),
    );
    let mut judge = HalfJudge::new(function, &single, &half);
    let inputs: Vec<_> = inputs
        .iter()
        .map(|&word| round_to_half(f32::from_bits(word)).to_bits())
        .collect();
    for (index, input) in (0..).zip(inputs.chunks(function.words()[0])) {
        let gpu = &judge.simulate(input).unwrap();
        judge
            .judge(Case {
                index,
                is_hard: Inputs::is_hard_case(index),
                input,
                cpu: &[],
                gpu,
            })
            .unwrap();
    }
    judge.finish().verdict
}

#[test]
fn half_precision_is_safe_only_where_it_is() {
    fn hidden_overflow<T: Real>(x: T) -> T {
        (x * x).min(T::ONE)
    }
    fn lost_term<T: Real>(x: T) -> T {
        (x + T::from_f32(0.005)) - x
    }
    fn flushed_guard<T: Real>(v: Vector3<T>) -> T {
        v.x / v.x.max(T::from_f32(2e-5))
    }
    fn sound_guard<T: Real>(v: Vector3<T>) -> T {
        v.x / v.x.max(T::from_f32(2e-4))
    }
    let colour = |i: &mut Inputs| {
        Vector3::splat(if i.is_hard() {
            0.0
        } else {
            i.uniform(0.1, 1.0)
        })
    };
    let checks = [
        formula!(hidden_overflow(x), |i| i.uniform(300.0, 400.0)),
        formula!(lost_term(x), |i| i.uniform(50.0, 60.0)),
        formula!(flushed_guard(v), colour),
        formula!(sound_guard(v), colour),
    ];
    use Verdict::{SafeInF16, UnsafeInF16};
    assert_eq!(
        checks.each_ref().map(in_half),
        [UnsafeInF16, UnsafeInF16, UnsafeInF16, SafeInF16]
    );
}
