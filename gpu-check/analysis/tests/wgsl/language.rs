//! Evaluation of what a test on a GPU cannot reach: bindings, stores, `f16` and runs that do not end.

use isoquat_wgsl_check::{Arithmetic, Bindings, Precision, Shader};

use crate::assert_says;

fn evaluate(
    arithmetic: Arithmetic,
    text: &str,
    arguments: &[f64],
    bindings: &mut dyn Bindings,
) -> Result<Vec<f64>, String> {
    let program = Shader::parse("test.wgsl", text)
        .unwrap()
        .program("f", Precision::F32)
        .unwrap();
    program
        .evaluator(arithmetic)
        .run(arguments, bindings)
        .map(|outcome| outcome.numbers.into())
        .map_err(|error| error.to_string())
}

/// Each number is 100 times the sum of the keys, plus its own index.
struct ByKeys;

impl Bindings for ByKeys {
    fn read(&mut self, name: &str, keys: &[f64], numbers: &mut [f64]) -> bool {
        (0..).zip(numbers).for_each(|(index, number)| {
            *number = 100.0 * keys.iter().sum::<f64>() + f64::from(index)
        });
        ["scene.lamps[].place", "image[]", "counts[]"].contains(&name)
    }
}

#[test]
fn the_caller_supplies_bindings_and_a_run_sees_its_own_stores() {
    let text = "
        struct Lamp { place: vec3f }
        struct Scene { lamps: array<Lamp, 4> }
        @group(0) @binding(0) var<uniform> scene: Scene;
        @group(0) @binding(1) var image: texture_2d<f32>;
        @group(0) @binding(2) var<storage, read_write> counts: array<vec2f>;
        var<private> calls = 5.0;
        fn f(i: u32) -> vec4f {
            counts[i][i - 1u] += 0.5;
            calls *= 2.0;
            return vec4(scene.lamps[i].place[i], textureLoad(image, vec2(i, 1u), 0).w, counts[i].y + counts[3].x, calls);
        }";
    assert_eq!(
        evaluate(Arithmetic::Ieee, text, &[2.0], &mut ByKeys),
        Ok(vec![202.0, 303.0, 501.5, 10.0])
    );
    assert_says(
        evaluate(Arithmetic::Ieee, text, &[2.0], &mut ()).unwrap_err(),
        &["no value was supplied for `", "test.wgsl:"],
    );
}

#[test]
fn each_arithmetic_rounds_in_its_own_way() {
    let text = "enable f16; fn f(x: f32) -> vec4f { return vec4(1.0 + x, f32(1.0h + f16(x)), f32(f16(x) * 0.01h), f32(bitcast<vec2h>(0x3c00c000u).x)); }";
    let x = f64::from(0.001f32);
    let half = |value: f64| half::f16::from_f64(value).to_f64();
    let run = |arithmetic| evaluate(arithmetic, text, &[x], &mut ()).unwrap();
    assert_eq!(
        run(Arithmetic::Ieee),
        [
            f64::from(1.001f32),
            1.0 + 1.0 / 1024.0,
            half(half(x) * half(0.01)),
            -2.0
        ]
    );
    assert_eq!(run(Arithmetic::Flushing)[2], 0.0);
    assert_eq!(run(Arithmetic::Wide)[..2], [1.0 + x; 2]);
}

#[test]
fn a_determinant_has_a_value_although_it_has_no_bound() {
    let text = "fn f(m: mat4x4f) -> f32 { return determinant(m); }";
    let matrix = [2, 0, 1, 3, 1, 4, 0, 2, 0, 1, 5, 1, 3, 2, 1, 0].map(f64::from);
    assert_eq!(
        evaluate(Arithmetic::Ieee, text, &matrix, &mut ()),
        Ok(vec![-193.0])
    );
}

#[test]
fn a_run_that_cannot_end_says_so() {
    let text =
        "fn f(step: f32) -> f32 {\n var x = 0.0;\n while x < 1.0 { x += step; }\n return x; }";
    assert_eq!(
        evaluate(Arithmetic::Ieee, text, &[0.001953125], &mut ()),
        Ok(vec![1.0])
    );
    assert_says(
        evaluate(Arithmetic::Ieee, text, &[0.0], &mut ()).unwrap_err(),
        &["never ends", "test.wgsl:3:"],
    );
}
