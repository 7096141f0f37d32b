//! Seeded choices, and the mood that decides which kind of input a sample gets.

use core::hint::black_box;

use crate::digest::{GOLDEN_STEP, mix};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mood {
    /// Values that a game would use.
    Ordinary,
    /// A few round values, which give ties, axes, gimbal lock and singular matrices.
    Round,
    /// Every argument is nearly the same, or nearly opposite.
    Echo,
    /// Ordinary values, all far smaller or larger by the same factor.
    Scaled,
    /// Ordinary values mixed with the ends of the range, zeros, subnormals, infinities and NaN.
    Edge,
    /// Any bits.
    Wild,
}

pub struct Source {
    state: u64,
    pub mood: Mood,
    /// Random bits that stay the same for a whole sample.
    pub theme: u64,
    /// How many numbers the current argument has taken.
    pub position: u64,
}

impl Source {
    pub fn new(seed: u64) -> Self {
        Self {
            state: seed,
            mood: Mood::Ordinary,
            theme: 0,
            position: 0,
        }
    }

    pub fn start_sample(&mut self, index: u32) {
        self.mood = match index % 6 {
            0 => Mood::Ordinary,
            1 => Mood::Round,
            2 => Mood::Echo,
            3 => Mood::Scaled,
            4 => Mood::Edge,
            _ => Mood::Wild,
        };
        self.theme = self.bits();
    }

    #[inline(never)]
    pub fn bits(&mut self) -> u64 {
        self.state = self.state.wrapping_add(GOLDEN_STEP);
        mix(self.state)
    }

    /// A number from 0 to `count - 1`. Its range is hidden from the optimiser, which could otherwise
    /// drop a panic path that a user's call would keep.
    #[inline(never)]
    pub fn below(&mut self, count: u32) -> u32 {
        black_box((((self.bits() >> 32) * u64::from(count)) >> 32) as u32)
    }

    pub fn between(&mut self, low: i32, high: i32) -> i32 {
        low.wrapping_add(self.below(high.abs_diff(low) + 1) as i32)
    }

    pub fn flip(&mut self) -> bool {
        self.below(2) == 0
    }

    pub fn one_of<V: Copy, const N: usize>(&mut self, options: [V; N]) -> V {
        let chosen = options.get(self.below(N as u32) as usize);
        black_box(*chosen.unwrap_or(&options[0]))
    }
}
