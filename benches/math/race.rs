//! Times several ways to do one piece of work, and checks that they agree.

use std::hint::black_box;

use isoquat_math::batch::{Item, Pack};

use crate::timer::Timer;

const PAGE: usize = 4096;

/// A result whose numbers can be compared across libraries.
pub trait Output: Copy + Default {
    const ITEMS: usize = 1;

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

output!(to_array: isoquat_math::Vec3, isoquat_math::Vec3A, isoquat_math::Vec4, isoquat_math::Quat);
output!(to_array: glam::Vec3, glam::Vec3A, glam::Vec4, glam::Quat);
output!(to_cols_array: isoquat_math::Mat4, glam::Mat4, isoquat_math::Affine3, isoquat_math::Affine3A, glam::Affine3A);

impl Output for f32 {
    fn numbers(&self) -> Vec<f64> {
        vec![f64::from(*self)]
    }
}

impl<I: Item + Output> Output for Pack<I> {
    const ITEMS: usize = 8;

    fn numbers(&self) -> Vec<f64> {
        (0..8).flat_map(|lane| self.get(lane).numbers()).collect()
    }
}

impl Output for u64 {
    const ITEMS: usize = 64;

    fn numbers(&self) -> Vec<f64> {
        (0..64).map(|bit| (self >> bit & 1) as f64).collect()
    }
}

/// A group, named `family/work`, whose entrants all fill a slice with the same results.
pub struct Race<'a> {
    timer: &'a Timer,
    group: String,
    items: usize,
    first_results: Option<Vec<f64>>,
}

impl<'a> Race<'a> {
    pub fn new(timer: &'a Timer, family: &str, work: &str, items: usize) -> Self {
        Self {
            timer,
            group: format!("{family}/{work}"),
            items,
            first_results: None,
        }
    }

    pub fn enter<T: Output>(&mut self, name: &str, mut work: impl FnMut(&mut [T])) -> &mut Self {
        self.enter_any(name, &mut work);
        self
    }

    // A trait object keeps this from being compiled anew for each entrant.
    fn enter_any<T: Output>(&mut self, name: &str, work: &mut dyn FnMut(&mut [T])) {
        if !self.timer.runs(&self.group) {
            return;
        }
        let (outputs, slack) = (self.items.div_ceil(T::ITEMS), PAGE / size_of::<T>());
        let mut buffer = vec![T::default(); outputs + slack];
        work(&mut buffer[..outputs]);
        self.check(name, &buffer[..outputs]);

        // A loop can lose a third of its speed when its stores share their low address bits with the
        // loads that follow. Each sample moves the output, so that no entrant is stuck with such a place.
        let mut start = 0;
        self.timer
            .measure(&self.group, name, self.items, &mut |repeats| {
                start = (start + ((slack / 5) | 1)) % slack;
                (0..repeats).for_each(|_| work(black_box(&mut buffer[start..start + outputs])));
            });
    }

    /// For an entrant whose results are not comparable as they are.
    pub fn enter_unchecked(&mut self, name: &str, work: &mut dyn FnMut()) {
        if self.timer.runs(&self.group) {
            work();
            self.timer
                .measure(&self.group, name, self.items, &mut |repeats| {
                    (0..repeats).for_each(|_| work())
                });
        }
    }

    /// Panics unless the first thousand results are near those of the first entrant.
    pub fn check<T: Output>(&mut self, name: &str, outputs: &[T]) {
        // An emulator would take long to trace this.
        if self.timer.is_counting {
            return;
        }
        let results: Vec<f64> = outputs.iter().take(1000).flat_map(T::numbers).collect();
        let first = self.first_results.get_or_insert_with(|| results.clone());
        assert_eq!(first.len(), results.len());
        for (expected, found) in first.iter().zip(results) {
            let is_close = (expected - found).abs() <= 1e-3 * expected.abs().max(1.0);
            assert!(
                is_close,
                "{}: {name} gives {found} where the first entrant gives {expected}",
                self.group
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
