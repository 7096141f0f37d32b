//! A hash of results that does not depend on the word size, the byte order or the bits of a NaN.

pub struct Digest(u64);

impl Digest {
    pub fn new() -> Self {
        Self(0)
    }

    #[inline(never)]
    pub fn add(&mut self, word: u64) {
        self.0 = mix(self.0.wrapping_add(GOLDEN_STEP) ^ word);
    }

    /// A digest of the first `limit` items, which a case can return in place of an iterator.
    pub fn of_first<V: Absorb>(limit: usize, items: impl IntoIterator<Item = V>) -> u64 {
        let mut digest = Self::new();
        for item in items.into_iter().take(limit) {
            item.absorb(&mut digest);
        }
        digest.finish()
    }

    pub fn finish(&self) -> u64 {
        self.0
    }
}

/// The increment of SplitMix64.
pub const GOLDEN_STEP: u64 = 0x9e37_79b9_7f4a_7c15;

/// The finaliser of SplitMix64. It is a bijection, so one changed word always changes a digest.
pub fn mix(word: u64) -> u64 {
    let word = (word ^ (word >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let word = (word ^ (word >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    word ^ (word >> 31)
}

/// A result that can be added to a digest.
pub trait Absorb {
    fn absorb(&self, digest: &mut Digest);
}

macro_rules! absorb_word {
    ($($type:ty),+; |$value:ident| $word:expr) => {$(
        impl Absorb for $type {
            #[inline(never)]
            fn absorb(&self, digest: &mut Digest) {
                let $value = *self;
                digest.add($word);
            }
        }
    )+};
}

absorb_word!(bool, u8, u16, u32, i32, usize; |value| value as u64);
absorb_word!(u64; |value| value);
absorb_word!(f32; |value| if value.is_nan() { u64::MAX } else { value.to_bits().into() });
absorb_word!(f64; |value| if value.is_nan() { u64::MAX } else { value.to_bits() });

impl Absorb for () {
    fn absorb(&self, _: &mut Digest) {}
}

impl<V: Absorb, const N: usize> Absorb for [V; N] {
    #[inline(never)]
    fn absorb(&self, digest: &mut Digest) {
        self.iter().for_each(|value| value.absorb(digest));
    }
}

impl<V: Absorb> Absorb for Option<V> {
    fn absorb(&self, digest: &mut Digest) {
        self.is_some().absorb(digest);
        self.iter().for_each(|value| value.absorb(digest));
    }
}

impl<V: Absorb, E> Absorb for Result<V, E> {
    fn absorb(&self, digest: &mut Digest) {
        self.is_ok().absorb(digest);
        self.iter().for_each(|value| value.absorb(digest));
    }
}

macro_rules! absorb_tuple {
    ($($part:ident $index:tt),+) => {
        impl<$($part: Absorb),+> Absorb for ($($part,)+) {
            fn absorb(&self, digest: &mut Digest) {
                $(self.$index.absorb(digest);)+
            }
        }
    };
}

absorb_tuple!(A 0, B 1);
absorb_tuple!(A 0, B 1, C 2);
absorb_tuple!(A 0, B 1, C 2, D 3);
