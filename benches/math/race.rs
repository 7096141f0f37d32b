//! Times several ways to do one piece of work, and checks that they agree.

use std::hint::black_box;

use criterion::measurement::WallTime;
use criterion::{Bencher, BenchmarkGroup, Criterion, Throughput};

const PAGE: usize = 4096;

/// A result whose numbers can be compared across libraries.
pub trait Output: Copy + Default {
    fn numbers(&self) -> Vec<f64>;
}

macro_rules! output {
    ($method:ident: $($name:ty),+) => {$(
        impl Output for $name {
            fn numbers(&self) -> Vec<f64> {
                self.$method().map(f64::from).to_vec()
            }
        }
    )+};
}

output!(to_array: isoquat_math::Vec3, isoquat_math::Vec4, isoquat_math::Quat);
output!(to_array: glam::Vec3, glam::Vec3A, glam::Vec4, glam::Quat);
output!(to_cols_array: isoquat_math::Mat4, glam::Mat4, isoquat_math::Affine3, glam::Affine3A);

impl Output for u64 {
    fn numbers(&self) -> Vec<f64> {
        (0..64).map(|bit| (self >> bit & 1) as f64).collect()
    }
}

/// A criterion group, named `family/work`, whose entrants all fill a slice with the same results.
pub struct Race<'a> {
    group: BenchmarkGroup<'a, WallTime>,
    outputs: usize,
    first_results: Option<Vec<f64>>,
}

impl<'a> Race<'a> {
    pub fn new(criterion: &'a mut Criterion, family: &str, work: &str, items: usize) -> Self {
        let mut group = criterion.benchmark_group(format!("{family}/{work}"));
        group.throughput(Throughput::Elements(items as u64));
        Self {
            group,
            outputs: items,
            first_results: None,
        }
    }

    /// For work that does not give one output for each item.
    pub fn with_outputs(mut self, outputs: usize) -> Self {
        self.outputs = outputs;
        self
    }

    pub fn enter<T: Output>(&mut self, name: &str, mut work: impl FnMut(&mut [T])) -> &mut Self {
        let slack = PAGE / size_of::<T>();
        let mut buffer = vec![T::default(); self.outputs + slack];
        let out = &mut buffer[..self.outputs];
        work(out);
        self.check(name, out.iter().take(1000).flat_map(T::numbers).collect());

        // A loop can lose a third of its speed when its stores share their low address bits with the
        // loads that follow. Each sample moves the output, so that no entrant is stuck with such a place.
        let (outputs, mut start) = (self.outputs, 0);
        self.time(name, &mut |bencher| {
            start = (start + ((slack / 5) | 1)) % slack;
            let out = &mut buffer[start..start + outputs];
            bencher.iter(|| work(black_box(&mut *out)));
        });
        self
    }

    /// For an entrant whose results are not comparable.
    pub fn enter_unchecked(&mut self, name: &str, work: &mut dyn FnMut()) {
        self.time(name, &mut |bencher| bencher.iter(&mut *work));
    }

    // A trait object keeps criterion from being compiled anew for each entrant.
    fn time(&mut self, name: &str, sample: &mut dyn FnMut(&mut Bencher)) {
        self.group.bench_function(name, sample);
    }

    fn check(&mut self, name: &str, results: Vec<f64>) {
        let first = self.first_results.get_or_insert_with(|| results.clone());
        assert_eq!(first.len(), results.len());
        for (expected, found) in first.iter().zip(results) {
            let is_close = (expected - found).abs() <= 1e-3 * expected.abs().max(1.0);
            assert!(
                is_close,
                "{name} gives {found} where the first entrant gives {expected}"
            );
        }
    }
}

// The loops are functions of their own so that the compiler knows that `out` overlaps no input.

#[inline(never)]
pub fn map<A: Copy, T>(a: &[A], out: &mut [T], work: impl Fn(A) -> T) {
    for (out, &a) in out.iter_mut().zip(a) {
        *out = work(a);
    }
}

#[inline(never)]
pub fn map2<A: Copy, B: Copy, T>(a: &[A], b: &[B], out: &mut [T], work: impl Fn(A, B) -> T) {
    for ((out, &a), &b) in out.iter_mut().zip(a).zip(b) {
        *out = work(a, b);
    }
}

#[inline(never)]
pub fn map3<A: Copy, B: Copy, C: Copy, T>(
    a: &[A],
    b: &[B],
    c: &[C],
    out: &mut [T],
    work: impl Fn(A, B, C) -> T,
) {
    for (((out, &a), &b), &c) in out.iter_mut().zip(a).zip(b).zip(c) {
        *out = work(a, b, c);
    }
}
