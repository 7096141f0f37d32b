//! Every documented error bound holds, in `f32` and in `f64`.

use isoquat_tests::accuracy::wide::{Wide, wide};
use isoquat_tests::accuracy::{Claim, Inputs, Number, claims, measure};

/// `ISOQUAT_CASES` asks for a longer search.
fn cases() -> u64 {
    std::env::var("ISOQUAT_CASES").map_or(2000, |cases| {
        cases.parse().expect("ISOQUAT_CASES must be a count")
    })
}

fn broken<T: Number>(claims: Vec<Claim<T>>) -> Vec<String> {
    claims
        .iter()
        .filter_map(|claim| claim.judge(cases()).1)
        .collect()
}

macro_rules! families {
    ($($family:ident),+) => {$(
        #[test]
        fn $family() {
            let broken = [broken(claims::$family::all::<f32>()), broken(claims::$family::all::<f64>())].concat();
            assert!(broken.is_empty(), "\n{}", broken.join("\n"));
        }
    )+};
}

families!(
    scalars,
    vectors,
    rotations,
    interpolation,
    matrices,
    cameras,
    geometry,
    sound
);

#[test]
fn the_oracle_is_right_to_thirty_digits() {
    let (sin, cos) = (Wide::PI * 1001.0 / 6.0).sin_cos();
    let errors = [
        sin - 0.5,
        cos * cos - 0.75,
        wide(1.0).atan2(wide(3.0).sqrt()) * 6.0 - Wide::PI,
        (Wide::LN_2 * 2.5).exp() - wide(32.0).sqrt(),
        wide(3.0).ln() + wide(5.0).ln() - wide(15.0).ln(),
        wide(1.0) / 3.0 * 3.0 - 1.0,
    ];
    assert!(
        errors.iter().all(|error| error.size() < 1e-29),
        "{errors:?}"
    );
}

#[test]
fn the_inputs_find_the_faults_of_textbook_formulas() {
    let by_acos = |inputs: &mut Inputs<f32>| {
        claims::rotations::angle_between(inputs, |a, b| a.dot(b).abs().min(1.0).acos() * 2.0)
    };
    assert!(measure(by_acos, 500).error > 1e-4);
    let by_division =
        |inputs: &mut Inputs<f64>| claims::vectors::try_normalize(inputs, |v| Some(v / v.length()));
    assert_eq!(measure(by_division, 500).error, f64::INFINITY);
}
