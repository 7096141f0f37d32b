//! The arguments and outputs of `map!`, which nests them in pairs: `(a, (b, (out, ())))`.
#![allow(unsafe_code, reason = "bounds checks slow a short formula")]
#![allow(missing_docs, reason = "only macros name these")]

use core::slice;

use super::slot::Slot;
use crate::item::{Compound, Item, from_parts, numbers};
use crate::width::{Order, Width};
use crate::{Clip, EulerRot};

/// A slice's length, and how many items each element holds.
#[derive(Clone, Copy)]
pub struct Extent {
    pub(super) slots: usize,
    pub(super) per_slot: usize,
}

/// One operand, or a list of them.
pub trait Operand {
    /// What it gives to the formula.
    type In<L: Width>: Copy;
    /// What it takes from the formula.
    type Out<L: Width>;

    const ALLOWS_DEALT: bool = true;
    const PREFERS_DEALT: bool = false;

    /// Shows each operand in turn: a slice's extent, or `None` for a shared value.
    fn extents(&self, visit: &mut impl FnMut(Option<Extent>));

    /// # Safety
    ///
    /// Each extent must hold the whole group.
    unsafe fn read<L: Width>(&self, group: usize, order: Order) -> Self::In<L>;

    /// # Safety
    ///
    /// As for `read`.
    #[inline(always)]
    unsafe fn write<L: Width>(&mut self, _group: usize, _order: Order, _value: Self::Out<L>) {}

    /// As [`Slot::pad`], for each slice that is written.
    #[inline(always)]
    fn pad(&mut self, _len: usize) {}
}

impl Operand for () {
    type In<L: Width> = ();
    type Out<L: Width> = ();

    #[inline(always)]
    fn extents(&self, _: &mut impl FnMut(Option<Extent>)) {}

    #[inline(always)]
    unsafe fn read<L: Width>(&self, _: usize, _: Order) {}
}

impl<A: Operand, B: Operand> Operand for (A, B) {
    type In<L: Width> = (A::In<L>, B::In<L>);
    type Out<L: Width> = (A::Out<L>, B::Out<L>);

    const ALLOWS_DEALT: bool = A::ALLOWS_DEALT && B::ALLOWS_DEALT;
    const PREFERS_DEALT: bool = A::PREFERS_DEALT || B::PREFERS_DEALT;

    #[inline(always)]
    fn extents(&self, visit: &mut impl FnMut(Option<Extent>)) {
        self.0.extents(visit);
        self.1.extents(visit);
    }

    #[inline(always)]
    unsafe fn read<L: Width>(&self, group: usize, order: Order) -> Self::In<L> {
        // SAFETY: the caller's promise covers both.
        unsafe { (self.0.read(group, order), self.1.read(group, order)) }
    }

    #[inline(always)]
    unsafe fn write<L: Width>(&mut self, group: usize, order: Order, value: Self::Out<L>) {
        // SAFETY: the caller's promise covers both.
        unsafe {
            self.0.write(group, order, value.0);
            self.1.write(group, order, value.1);
        }
    }

    #[inline(always)]
    fn pad(&mut self, len: usize) {
        self.0.pad(len);
        self.1.pad(len);
    }
}

pub struct Read<'a, S>(&'a [S]);
pub struct Write<'a, S>(&'a mut [S]);
pub struct Update<'a, S>(&'a mut [S]);

macro_rules! slices {
    ($($name:ident: $read:ident, $write:ident;)+) => {$(
        impl<S: Slot> Operand for $name<'_, S> {
            const ALLOWS_DEALT: bool = S::ALLOWS_DEALT;
            const PREFERS_DEALT: bool = S::PREFERS_DEALT;

            #[inline(always)]
            fn extents(&self, visit: &mut impl FnMut(Option<Extent>)) {
                visit(Some(Extent { slots: self.0.len(), per_slot: S::ITEMS }));
            }

            slices!(@$read);
            slices!(@$write);
        }
    )+};
    (@reads) => {
        type In<L: Width> = S::Value<L>;

        #[inline(always)]
        unsafe fn read<L: Width>(&self, group: usize, order: Order) -> S::Value<L> {
            // SAFETY: by the caller's promise.
            unsafe { S::read::<L>(self.0, group, order) }
        }
    };
    (@gives_nothing) => {
        type In<L: Width> = ();

        #[inline(always)]
        unsafe fn read<L: Width>(&self, _: usize, _: Order) {}
    };
    (@writes) => {
        type Out<L: Width> = S::Value<L>;

        #[inline(always)]
        unsafe fn write<L: Width>(&mut self, group: usize, order: Order, value: S::Value<L>) {
            // SAFETY: by the caller's promise.
            unsafe { S::write::<L>(self.0, group, order, value) }
        }

        #[inline(always)]
        fn pad(&mut self, len: usize) {
            S::pad(self.0, len);
        }
    };
    (@takes_nothing) => {
        type Out<L: Width> = ();
    };
}

slices! {
    Read: reads, takes_nothing;
    Write: gives_nothing, writes;
    Update: reads, writes;
}

/// A value that is the same for every item.
pub trait Share: Copy {
    type Value<L: Width>: Copy;

    fn widen<L: Width>(&self) -> Self::Value<L>;
}

impl<I: Item> Share for I {
    type Value<L: Width> = I::Of<L>;

    #[inline(always)]
    fn widen<L: Width>(&self) -> I::Of<L> {
        let numbers = numbers(slice::from_ref(self));
        from_parts::<I, L>(
            #[inline(always)]
            |part| L::from_f32(numbers[part]),
        )
    }
}

macro_rules! as_they_are {
    ($($name:ty),+) => {$(
        impl Share for $name {
            type Value<L: Width> = Self;

            #[inline(always)]
            fn widen<L: Width>(&self) -> Self {
                *self
            }
        }
    )+};
}

as_they_are!(bool, i32, u32, usize, Clip, EulerRot);

pub struct Shared<T>(T);

impl<T: Share> Operand for Shared<T> {
    type In<L: Width> = T::Value<L>;
    type Out<L: Width> = ();

    #[inline(always)]
    fn extents(&self, visit: &mut impl FnMut(Option<Extent>)) {
        visit(None);
    }

    // The compiler moves this out of the loop.
    #[inline(always)]
    unsafe fn read<L: Width>(&self, _: usize, _: Order) -> T::Value<L> {
        self.0.widen()
    }
}

/// Makes an argument an operand. As a method, it sees through references, arrays and `Vec`.
pub trait Argument {
    type Operand<'a>
    where
        Self: 'a;

    fn as_batch_argument(&self) -> Self::Operand<'_>;
}

impl<S: Slot> Argument for [S] {
    type Operand<'a>
        = Read<'a, S>
    where
        S: 'a;

    #[inline(always)]
    fn as_batch_argument(&self) -> Read<'_, S> {
        Read(self)
    }
}

impl<T: Share> Argument for T {
    type Operand<'a>
        = Shared<T>
    where
        T: 'a;

    #[inline(always)]
    fn as_batch_argument(&self) -> Shared<T> {
        Shared(*self)
    }
}

/// As [`Argument`], for a slice that is written.
pub trait Output<S> {
    fn as_batch_output(&mut self) -> Write<'_, S>;

    fn as_batch_update(&mut self) -> Update<'_, S>;
}

impl<S> Output<S> for [S] {
    #[inline(always)]
    fn as_batch_output(&mut self) -> Write<'_, S> {
        Write(self)
    }

    #[inline(always)]
    fn as_batch_update(&mut self) -> Update<'_, S> {
        Update(self)
    }
}

/// Hands a value to a parameter, which may take it by value or by reference.
#[diagnostic::on_unimplemented(
    message = "the formula takes `{Parameter}`, but its argument gives `{Self}`",
    note = "the formula must be generic over `Real`: write `Vector3<T>`, not `Vec3`"
)]
pub trait Pass<Parameter> {
    fn pass(self) -> Parameter;
}

impl<T: Copy> Pass<T> for &T {
    #[inline(always)]
    fn pass(self) -> T {
        *self
    }
}

// Not for single numbers, where `&T` would be as good a guess at the formula's number type as `T`.
impl<'a, T: Compound> Pass<&'a T> for &'a T {
    #[inline(always)]
    fn pass(self) -> Self {
        self
    }
}
