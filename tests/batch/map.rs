//! `map!` gives the bits of the single call, for every kind of operand.

use isoquat_math::batch::{self, Item, Pack};
use isoquat_math::{Aabb, Affine2, Affine3, Clip, EulerRot, Frustum, Mat2, Mat3, Mat4, Plane};
use isoquat_math::{Matrix4, Quat, Quaternion, Ray, Real, Sphere, Vec2, Vec3, Vec4, Vector3};

use crate::support::{Values, assert_same_bits, at_every_level, lengths};

fn every_case(test: impl Fn(&mut Values, usize)) {
    at_every_level(|_| lengths().for_each(|len| test(&mut Values::new(len), len)));
}

fn each<T>(len: usize, item: impl Fn(usize) -> T) -> Vec<T> {
    (0..len).map(item).collect()
}

fn packed<I: Item + Default>(items: &[I]) -> Vec<Pack<I>> {
    let mut packs = vec![Pack::default(); items.len().div_ceil(8)];
    batch::pack(items, &mut packs);
    packs
}

fn words(flags: &[bool]) -> Vec<u64> {
    let word = |flags: &[bool]| {
        flags
            .iter()
            .rfold(0, |word, &flag| word << 1 | u64::from(flag))
    };
    flags.chunks(64).map(word).collect()
}

fn aim<T: Real>(pose: Quaternion<T>, turn: Vector3<T>, forward: Vector3<T>) -> Vector3<T> {
    (Quaternion::from_scaled_axis(turn) * pose).normalize() * forward
}

#[test]
fn slices_and_shared_values() {
    every_case(|values, len| {
        let poses = values.list(len, Values::rotation);
        let (turns, forwards) = (
            values.list(len, Values::vec3),
            values.list(len, Values::vec3),
        );
        let mut out = vec![Vec3::ZERO; len];
        batch::map!(aim(&poses, &turns, &forwards) => &mut out);
        assert_same_bits(
            &out,
            &each(len, |i| aim(poses[i], turns[i], forwards[i])),
            len,
        );

        let (pose, forward, turns) = (values.rotation(), values.vec3(), turns.as_slice());
        batch::map!(self::aim::<_>(pose, turns, &forward,) => &mut out[..]);
        assert_same_bits(&out, &each(len, |i| aim(pose, turns[i], forward)), len);
    });
}

#[test]
fn a_formula_that_makes_calls_changes_width_without_losing_an_item() {
    #[inline(never)]
    fn count<T: Real>(x: T) -> T {
        x + T::ONE
    }
    at_every_level(|level| {
        level.force();
        // The long runs outlast the penalty, so that each starts in the widest lanes again.
        for len in [8, 9, 40_003, 40_003, 40_003, 12, 0] {
            let mut numbers = each(len, |i| i as f32);
            batch::map!(count(&mut numbers));
            assert_eq!(numbers, each(len, |i| (i + 1) as f32));
        }
    });
}

#[test]
fn methods_and_plain_arguments() {
    every_case(|values, len| {
        let (matrices, points) = (
            values.list(len, Values::mat4),
            values.list(len, Values::vec3),
        );
        let mut out = points.clone();
        batch::map!(Matrix4::transform_point3(&matrices, &mut out));
        assert_same_bits(
            &out,
            &each(len, |i| matrices[i].transform_point3(points[i])),
            len,
        );

        let (angles, mut out) = (each(len, |i| points[i].x), vec![Quat::IDENTITY; len]);
        batch::map!(Quaternion::from_euler(EulerRot::ZXY, &angles, 0.5, &angles) => &mut out);
        let expected = each(len, |i| {
            Quat::from_euler(EulerRot::ZXY, angles[i], 0.5, angles[i])
        });
        assert_same_bits(&out, &expected, len);
    });
}

/// Items of four numbers, single numbers and words of bits take a lane order of their own.
#[test]
fn several_results_and_masks() {
    fn flip<T: Real>(q: Quaternion<T>, x: T, is_on: T::Mask) -> (Quaternion<T>, T, T::Mask) {
        let flipped = T::choose(is_on, || -q, || q * x);
        (flipped, q.x + x, is_on & q.y.cmplt(x))
    }
    every_case(|values, len| {
        let (quats, numbers) = (
            values.list(len, Values::rotation),
            values.list(len, Values::fraction),
        );
        let flags = values.list(len, |values| values.0.bool());
        let expected = each(len, |i| flip(quats[i], numbers[i], flags[i]));
        let check = |quats: &[Quat], numbers: &[f32], mask: &[u64]| {
            assert_same_bits(quats, &each(len, |i| expected[i].0), len);
            assert_same_bits(numbers, &each(len, |i| expected[i].1), len);
            assert_eq!(mask, words(&each(len, |i| expected[i].2)));
        };

        let (mut a, mut b, mut c) = (vec![Quat::NAN; len], vec![0.0; len], vec![true; len]);
        batch::map!(flip(&quats, &numbers, &flags) => (&mut a, &mut b, &mut c));
        check(&a, &b, &words(&c));

        let (mut a, mut b, mut c) = (quats.clone(), numbers.clone(), words(&flags));
        batch::map!(flip(&mut a, &mut b, &mut c));
        check(&a, &b, &c);

        let (mut a, mut b, mut c) = (quats.clone(), vec![0.0; len], vec![!0; len.div_ceil(64)]);
        batch::map!(flip(&mut a, &packed(&numbers), &words(&flags)) => (&mut b, &mut c));
        check(&a, &b, &c);
    });
}

#[test]
fn every_type_reaches_its_lanes_and_packs() {
    fn same<V>(value: V) -> V {
        value
    }
    fn check<I: Item + bytemuck::Pod + PartialEq + std::fmt::Debug>() {
        let numbers = each(21 * size_of::<I>() / 4, |i| i as f32);
        let items: &[I] = bytemuck::cast_slice(&numbers);
        let mut packs = [Pack::splat(I::zeroed()); 3];
        batch::pack(items, &mut packs);
        assert_eq!(
            each(24, |i| packs[i / 8].get(i % 8)),
            each(24, |i| items[i.min(20)])
        );
        assert_eq!(
            packs[1],
            Pack::from(<[I; 8]>::try_from(&items[8..16]).unwrap())
        );
        packs[1].set(3, items[0]);
        let mut back = [I::zeroed(); 21];
        batch::unpack(&packs, &mut back);
        assert_eq!(back[..], each(21, |i| items[if i == 11 { 0 } else { i }]));
    }
    at_every_level(|_| {
        macro_rules! check {
            ($($name:ty),+) => { $(check::<$name>();)+ };
        }
        check!(
            f32, Vec2, Vec3, Vec4, Quat, Mat2, Mat3, Mat4, Affine2, Affine3
        );
        check!(Aabb, Frustum, Plane, Ray, Sphere);

        let frustum = Frustum::from_matrix(&Mat4::IDENTITY, Clip::OPENGL);
        let mut copies = [<Frustum as bytemuck::Zeroable>::zeroed(); 13];
        batch::map!(same::<Frustum<_>>(frustum) => &mut copies);
        assert_eq!(copies, [frustum; 13]);
    });
}

#[test]
fn packs_alone_and_beside_slices() {
    every_case(|values, len| {
        let (poses, turns) = (
            values.list(len, Values::rotation),
            values.list(len, Values::vec3),
        );
        let expected = each(len, |i| aim(poses[i], turns[i], Vec3::X));
        let (mut packs, mut out) = (packed(&turns), vec![Vec3::ZERO; len]);
        batch::map!(aim(&packed(&poses), &packs, Vec3::X) => &mut out);
        assert_same_bits(&out, &expected, len);
        batch::map!(aim(&packed(&poses), &mut packs, Vec3::X));
        assert_same_bits(&each(len, |i| packs[i / 8].get(i % 8)), &expected, len);
    });
}

#[test]
fn every_operation_of_real() {
    type Results<T> = [T; 14];
    fn operations<T: Real>(x: T, y: T) -> Results<T> {
        let flag = |mask| T::select(mask, T::ONE, T::ZERO);
        let compared = flag(x.cmplt(y)) + T::TWO * flag(!x.cmple(y) | x.cmpeq(y));
        let (sin, cos) = x.sin_cos();
        let (least, most, angle) = (x.min(y), x.max(y), x.atan2(y));
        let (exp2, log2, floor) = (x.exp2(), x.log2(), x.floor());
        [
            -x,
            x.abs(),
            x.sqrt(),
            x / y,
            x.round_small(),
            floor,
            exp2,
            log2,
            least,
            most,
            sin,
            cos,
            angle,
            compared,
        ]
    }
    fn operation<T: Real>(index: usize, x: T, y: T) -> T {
        operations(x, y)[index]
    }
    // Every exponent, every whole and half number that `exp2` tells apart, and each pair of edges.
    let edges = [
        0.0,
        -0.0,
        1.0,
        1e-45,
        f32::MIN_POSITIVE,
        f32::MAX,
        f32::INFINITY,
        -f32::INFINITY,
        f32::NAN,
    ];
    let mut pairs = each(81, |i| (edges[i / 9], edges[i % 9]));
    let mut rng = fastrand::Rng::with_seed(1);
    pairs.extend((-320..320).map(|halves| (halves as f32 * 0.5, 1.0)));
    pairs.extend((0..8000).map(|_| (f32::from_bits(rng.u32(..)), f32::from_bits(rng.u32(..)))));
    pairs.extend((0..4000).map(|_| (rng.f32() * 320.0 - 160.0, rng.f32() - 0.5)));
    let (xs, ys): (Vec<f32>, Vec<f32>) = pairs.into_iter().unzip();
    at_every_level(|level| {
        for index in 0..14usize {
            let mut out = xs.clone();
            batch::map!(operation(index, &mut out, &ys));
            let expected = each(xs.len(), |i| operation(index, xs[i], ys[i]));
            assert_same_bits(&out, &expected, (level, index));
        }
    });
}

#[test]
fn a_precondition_need_not_hold_on_the_side_that_is_not_chosen() {
    fn heading<T: Real>(v: Vector3<T>) -> Vector3<T> {
        T::choose(v.length().cmpgt(T::ZERO), || v.normalize(), || Vector3::X)
    }
    at_every_level(|_| {
        let mut vectors = each(20, |i| Vec3::Y * (i % 2) as f32);
        batch::map!(heading(&mut vectors));
        assert_eq!(vectors, each(20, |i| [Vec3::X, Vec3::Y][i % 2]));
    });
}

#[test]
fn a_borrowed_slice_is_updated_in_place() {
    fn step(places: &mut [Vec3], by: &[Vec3]) {
        batch::map!(Vector3::midpoint(&mut places, by));
    }
    let mut places = [Vec3::X; 11];
    step(&mut places, &[Vec3::Y; 11]);
    assert_eq!(places, [Vec3::new(0.5, 0.5, 0.0); 11]);
}
