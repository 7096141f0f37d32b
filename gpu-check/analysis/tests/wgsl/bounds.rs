//! Bounds against the specification, and against arithmetic that takes every liberty that it allows.

use std::ops::ControlFlow;

use fastrand::Rng;
use isoquat_wgsl_check::{Interval, Latitude, Precision, Shader};

fn ways(latitude: Latitude, expression: &str, arguments: &[f32]) -> Vec<Interval> {
    let text = format!("fn f(a: f32, b: f32, c: f32, d: f32) -> f32 {{ return {expression}; }}");
    let (program, mut ways) = (
        Shader::parse("test", &text)
            .unwrap()
            .program("f", Precision::F32)
            .unwrap(),
        Vec::new(),
    );
    let arguments: Vec<_> = (0..4)
        .map(|index| arguments.get(index).copied().unwrap_or_default().into())
        .collect();
    let visit = &mut |way: &[Interval]| {
        ways.push(way[0]);
        ControlFlow::Continue(())
    };
    program
        .bounds()
        .each_way(latitude, &arguments, &mut (), visit)
        .unwrap();
    ways
}

fn allows(expression: &str, arguments: &[f32], result: f32) -> bool {
    ways(Latitude::AsWritten, expression, arguments)
        .iter()
        .any(|way| way.contains(result.into()))
}

const TINY: f32 = f32::MIN_POSITIVE;

#[test]
fn reordering_and_flushing_are_allowed() {
    assert!(allows("(a * b) / c", &[1.0, 15.0, 7.0], 2.142_857_8));
    assert!(allows(
        "(a - b) + c",
        &[1.5 * TINY, TINY, 2.0 * TINY],
        2.0 * TINY
    ));
    assert!([-1e-40, 1e-40].into_iter().all(|result| allows(
        "min(a, b)",
        &[-1e-40, 1e-40],
        result
    )));
    assert!(
        [0.0, 1.0]
            .into_iter()
            .all(|result| allows("a + b + c", &[1e8, 1.0, -1e8], result))
    );
    assert!(allows("a + b", &[1.0, 1e-30], 1.0f32.next_up()));
}

#[test]
fn each_bound_is_as_wide_as_the_specification_says() {
    const ULP: f64 = f32::EPSILON as f64;
    for (expression, arguments, half_width) in [
        ("a + b", [1.0, 0.5], 0.0),
        ("a * b", [1.1, 1.1], 0.5 * ULP),
        ("a / b", [4.0, 3.0], 2.5 * ULP),
        ("inverseSqrt(a)", [0.5, 0.0], 2.0 * ULP),
        ("sin(a)", [3.0, 0.0], 1.0 / 2048.0),
        ("exp2(a)", [0.5, 0.0], 4.0 * ULP),
        ("log2(a)", [1.5, 0.0], 4.0 * ULP),
        ("log(a)", [4.0, 0.0], 3.0 * ULP),
        ("atan(a)", [9.0, 0.0], 4096.0 * ULP),
        ("asin(a)", [0.01, 0.0], 6.81e-5),
        ("tanh(a)", [0.5, 0.0], 1e-5),
    ] {
        let [way] = ways(Latitude::AsWritten, expression, &arguments)[..] else {
            panic!("{expression} has several ways")
        };
        assert!(
            ((way.high - way.low) / 2.0 - half_width).abs() <= half_width * 1e-6,
            "{expression}: {way:?}"
        );
    }
    for open in [
        "sin(a * 4.0)",
        "a / b",
        "atan2(a, b)",
        "sqrt(-a)",
        "exp(a * 89.0)",
        "determinant(mat2x2(a, b, b, a))",
        "min(a / b, 1.0)",
    ] {
        assert!(
            !ways(Latitude::AsWritten, open, &[1.0, 0.0])[0].is_specified(),
            "{open}"
        );
    }
}

#[test]
fn a_close_decision_may_go_either_way_and_nowhere_between() {
    let close = [1.0, 3.0, 3.0];
    assert_eq!(
        [0.0, 0.5, 1.0].map(|result| allows("floor(a / b * c)", &close, result)),
        [true, false, true]
    );
    assert_eq!(
        [5.0, 6.0, 7.0].map(|result| allows("select(5.0, 7.0, a / b * c < 1.0)", &close, result)),
        [true, false, true]
    );
}

#[test]
fn factoring_is_allowed_only_as_a_rewrite() {
    let (arguments @ [a, b, c], expression) = ([0.01f32, 0.9, 1.0], "a * c + b * (1.0 - c)");
    let factored = b + c * (a - b);
    assert!(!allows(expression, &arguments, factored));
    assert!(ways(Latitude::Rewritten, expression, &arguments)[0].contains(factored.into()));
}

/// A conforming compiler and GPU with no wish to be accurate. It writes an expression, and computes it too.
struct Sloppy {
    random: Rng,
    arguments: [f32; 4],
}

impl Sloppy {
    /// The `f32` that lies furthest from `exact` on one side, within so many ULPs, and perhaps flushed.
    fn miss(&mut self, exact: f64, ulps: f64) -> f64 {
        let (nearest, upward) = (exact as f32, self.random.bool());
        let step = |value: f32| {
            if upward {
                value.next_up()
            } else {
                value.next_down()
            }
        };
        let ulp = f64::from(nearest.abs() - nearest.abs().next_down());
        let is_allowed = |value: &f32| {
            (f64::from(*value) - exact).abs() <= ulps * ulp
                || (f64::from(nearest) < exact) == upward
                    && f64::from(nearest) != exact
                    && *value == step(nearest)
        };
        let furthest = std::iter::successors(Some(step(nearest)), |&value| Some(step(value)))
            .take(8)
            .take_while(|value| exact != 0.0 && is_allowed(value))
            .last();
        let value = furthest.unwrap_or(nearest);
        if value.is_subnormal() && self.random.bool() {
            0.0
        } else {
            value.into()
        }
    }

    /// Joins values two at a time, in any order.
    fn join(&mut self, mut values: Vec<f64>, operation: fn(f64, f64) -> f64) -> f64 {
        while values.len() > 1 {
            self.random.shuffle(&mut values);
            let joined = operation(values.pop().unwrap(), values.pop().unwrap());
            values.push(self.miss(joined, 0.0));
        }
        values[0]
    }

    fn expression(&mut self, depth: u32) -> (String, f64) {
        if depth == 0 {
            let index = self.random.usize(..4);
            return ("abcd"[index..=index].into(), self.arguments[index].into());
        }
        let (texts, values): (Vec<_>, Vec<_>) = (0..self.random.usize(2..5))
            .map(|_| self.expression(depth - 1))
            .unzip();
        let ([a, b], [x, y]) = ([&texts[0], &texts[1]], [values[0], values[1]]);
        match self.random.u32(0..7) {
            0 | 1 => (
                format!("({})", texts.join(" + ")),
                self.join(values, |a, b| a + b),
            ),
            2 => (
                format!("({})", texts.join(" * ")),
                self.join(values, |a, b| a * b),
            ),
            3 => {
                let reciprocal = self.miss(y.recip(), 2.5);
                (
                    format!("({a} * {a} / {b})"),
                    self.join(vec![x, x, reciprocal], |a, b| a * b),
                )
            }
            4 => (format!("({a} * {b} - {a})"), self.miss(x * y - x, 0.0)),
            5 if x != 0.0 => {
                let inverse = self.miss(x.abs().sqrt().recip(), 2.0);
                (format!("sqrt(abs({a}))"), self.miss(inverse.recip(), 2.5))
            }
            _ => (
                format!("select({a}, -floor({b}), {a} < {b})"),
                if x < y { -y.floor() } else { x },
            ),
        }
    }
}

#[test]
fn sloppy_but_legal_arithmetic_stays_inside_the_bounds() {
    let mut bounded = 0;
    for seed in 0..3000 {
        let mut random = Rng::with_seed(seed);
        let arguments = [(); 4].map(|()| {
            if random.u32(..4) == 0 {
                random.i32(1..9) as f32
            } else {
                random.f32() * 6.0 - 3.0
            }
        });
        let (expression, result) = Sloppy { random, arguments }.expression(1 + seed as u32 % 3);
        let ways = ways(Latitude::AsWritten, &expression, &arguments);
        if ways.iter().all(|way| way.is_specified()) {
            assert!(
                ways.iter().any(|way| way.contains(result)),
                "{expression} of {arguments:?} gave {result}, outside {ways:?}"
            );
            bounded += 1;
        }
    }
    assert!(bounded > 2700, "{bounded}");
}
