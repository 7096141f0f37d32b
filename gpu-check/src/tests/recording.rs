//! The WGSL that users' formulas are recorded as.

use isoquat_math::{EulerRot, Matrix3, Quaternion, Real, Vector2, Vector3, Vector4, shading};
use naga::keywords::wgsl::{BUILTIN_IDENTIFIERS, RESERVED};
use naga::valid::{Capabilities, ValidationFlags, Validator};

use crate::library::Library;
use crate::{Check, Gpu, Options, Symbol, catalogue, formula};

/// The statements of the last function in its WGSL, on one line.
fn body(check: &Check) -> String {
    let wgsl = check.wgsl();
    let function = &wgsl[wgsl.rfind("\nfn ").unwrap_or(0)..];
    let statements = function
        .split_once('{')
        .unwrap()
        .1
        .trim_end()
        .trim_end_matches('}');
    statements.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Each has this body, and agrees on the adapter.
#[track_caller]
fn assert_bodies(expected: &[(Check, &str)]) {
    for (check, statements) in expected {
        assert_eq!(body(check), *statements);
    }
    let gpu = pollster::block_on(Gpu::open(None)).unwrap();
    let options = Options {
        cases: 64,
        ..Options::default()
    };
    let report = pollster::block_on(gpu.check(expected.iter().map(|(check, _)| check), &options));
    assert!(report.agrees(), "{report}");
}

#[test]
fn a_call_is_written_only_where_rust_makes_one() {
    assert_bodies(&[
        (
            formula!(called(a, b, c, d) = shading::blend::<T>, |i| (
                i.vec4(),
                i.vec4(),
                i.vec4(),
                i.vec4()
            )),
            "return shading_blend(a, b, c, d);",
        ),
        (
            formula!(
                alike(a, b, c, d) =
                    |a: Vector4<T>, b: Vector4<T>, c: Vector4<T>, d: Vector4<T>| a * c + b * d,
                |i| (i.vec4(), i.vec4(), i.vec4(), i.vec4())
            ),
            "return a * c + b * d;",
        ),
        (
            formula!(
                order(v) = |v: Vector3<T>| Quaternion::from_euler(EulerRot::YZXEx, v.x, v.y, v.z),
                |i| i.direction()
            ),
            "return quat_from_euler_yzx_ex(v.x, v.y, v.z);",
        ),
        (
            formula!(unread(q) = |q: Quaternion<T>| q.conjugate() * T::TWO, |i| i
                .rotation()),
            "return quat_conjugate(q) * 2.0f;",
        ),
    ]);
}

#[test]
fn the_shipped_math_calls_no_shading_or_ssao() {
    for check in catalogue()
        .iter()
        .filter(|check| !["shading", "ssao"].contains(&check.family()))
    {
        let needed = Library::shipped().needed_by(&check.name);
        let mut names = needed.iter().map(|item| &item.name);
        assert_eq!(
            names.find(|name| name.starts_with("shading_") || name.starts_with("ssao_")),
            None,
            "{check:?}"
        );
    }
}

#[test]
fn built_ins_stand_in_only_for_the_same_operations() {
    assert_bodies(&[
        (
            formula!(
                volume(m, v) = |m: Matrix3<T>, v: Vector3<T>| (m * v).cross(v).dot(m.x_axis),
                |i| (i.mat3(), i.direction())
            ),
            "return dot(cross(m * v, v), m[0]);",
        ),
        (
            formula!(ordered(v) = |v: Vector2<T>| v.saturate(), |i| i.vec2()),
            "return clamp(v, vec2f(0.0f), vec2f(1.0f));",
        ),
        (
            formula!(
                crossed(x) = |x: T| Real::min(Real::max(x, T::ONE), T::ZERO),
                |i| i.fraction()
            ),
            "return min(max(x, 1.0f), 0.0f);",
        ),
        (
            formula!(
                unknown(x, y) = |x: T, y: T| Real::min(Real::max(x, y), T::ONE),
                |i| (i.fraction(), i.fraction())
            ),
            "return min(max(x, y), 1.0f);",
        ),
    ]);
}

fn idle<T: Real>(x: T, y: T) -> T {
    let _unused = x.sqrt() + y;
    let zero = T::select(x.cmplt(y), T::ZERO, T::ZERO);
    let kept = T::select(!!T::ONE.cmplt(T::TWO), x * T::ONE, y);
    (kept * y).max(zero) + x * y
}

fn conditions<T: Real>(v: Vector2<T>) -> (T::Mask, T::Mask, T::Mask) {
    (v.x.cmplt(v.y), v.x.cmpgt(T::ZERO), T::ONE.cmpeq(T::ONE))
}

#[test]
fn dead_and_repeated_code_is_dropped() {
    assert_bodies(&[
        (
            formula!(idle(x, y), |i| (i.fraction(), i.fraction())),
            "let product = x * y; return max(product, 0.0f) + product;",
        ),
        (
            formula!(conditions(v), |i| i.vec2()),
            "return vec3<bool>((v.x < v.y), (v.x > 0.0f), true);",
        ),
    ]);
}

#[test]
fn values_keep_their_rust_names() {
    let check = catalogue()
        .iter()
        .find(|check| check.name == "quat_mul_vec3")
        .unwrap();
    assert!(body(check).contains("let twice = "), "{}", body(check));
}

#[test]
fn any_rust_name_gives_valid_wgsl() {
    fn sample<T: Real>((a, b): (Vector3<T>, Vector3<T>)) -> (Vector3<T>, T) {
        (a.cross(b).saturate(), Real::sin(a.dot(b)))
    }
    let odd = ["r#type", "__x", "_", "product", "real_sin", "check_result"];
    for &name in RESERVED.iter().chain(BUILTIN_IDENTIFIERS).chain(&odd) {
        let function = if name == "real_sin" { "f" } else { name };
        let names = [name, &format!("{name}_")];
        let check = Check::record(
            function,
            &names,
            &names,
            sample::<f32>,
            sample::<Symbol>,
            |i| (i.vec3(), i.vec3()),
        );
        let wgsl = check.calling(catalogue).wgsl();
        let module = naga::front::wgsl::parse_str(&wgsl)
            .unwrap_or_else(|error| panic!("{}", error.emit_to_string(&wgsl)));
        Validator::new(ValidationFlags::all(), Capabilities::empty())
            .validate(&module)
            .expect(&wgsl);
    }
    assert_bodies(&[(
        formula!(switch(switch, r#loop) -> (case, length) = |a: T, b: T| (a + b, a - b), |i| (i.fraction(), i.fraction())),
        "return SwitchResult(switch_ + loop_, switch_ - loop_);",
    )]);
}

/// A seeded jumble of vector and scalar operations, calls, constants and repeats.
fn jumble<T: Real>(seed: u64, a: Vector4<T>, b: Vector4<T>) -> (Vector4<T>, Vector3<T>, T) {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut values = vec![a, b, Vector4::W, Vector4::splat(T::HALF)];
    for _ in 0..10 {
        let [p, q, r] = [(); 3].map(|()| values[random.usize(..values.len())]);
        values.push(match random.u8(..14) {
            0 => p + q,
            1 => p * q - r,
            2 => -(-p * r.y),
            3 => (p.xyz() * q.w).extend(r.x * q.w),
            4 => p.xyz().cross(q.xyz()).extend(p.xyz().dot(r.xyz())),
            5 => Vector4::new(p.z, q.x, r.w, T::ONE) * p,
            6 => T::choose(p.x.cmplt(q.y) & !r.z.cmpeq(T::ZERO), || q, || r),
            7 => Vector4::select(p.cmple(q), r, p),
            8 => T::choose(p.xyz().cmplt(r.xyz()).any(), || p.abs(), || p.saturate()),
            9 => Quaternion::from_vec4(p).conjugate().to_vec4(),
            10 => (Matrix3::from_cols(p.xyz(), q.xyz(), r.xyz()).transpose() * q.xyz()).extend(p.w),
            11 => p.xy().perp().extend(q.x + r.x).extend(q.y + r.y),
            12 => p.lerp(q, r.w).min(Vector4::ONE),
            _ => Vector4::splat(p.dot(q)) / (r.abs() + Vector4::ONE),
        });
    }
    let last = |back: usize| values[values.len() - back];
    (last(1), (last(2) + last(3)).xyz(), last(4).y)
}

#[test]
fn random_formulas_are_printed_faithfully() {
    let check = |seed| {
        formula!(jumble(a, b) = move |a, b| jumble::<T>(seed, a, b), |i| {
            [(); 2]
                .map(|()| Vector4::from_array([(); 4].map(|()| i.uniform(-1.0, 1.0))))
                .into()
        })
    };
    let checks: Vec<_> = (0..40).map(check).collect();
    let gpu = pollster::block_on(Gpu::open(None)).unwrap();
    let options = Options {
        cases: 16,
        ..Options::default()
    };
    for (check, row) in checks
        .iter()
        .zip(pollster::block_on(gpu.check(&checks, &options)).rows)
    {
        assert!(
            row.cases == 16 && row.failed == 0,
            "{row:?}\n{}",
            check.wgsl()
        );
    }
}
