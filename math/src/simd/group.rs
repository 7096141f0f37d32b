//! Moves values between slices and lanes: eight `Vec3` in memory become one `Vector3<Lanes8>`.

use super::memory::{Floats, numbers, numbers_mut};
use super::{Lanes, Register, pick};
use crate::{Aabb, Affine, Affine3, Frustum, Mat3, Mat4, Matrix3, Matrix4, Plane};
use crate::{Quat, Quaternion, Sphere, Vec3, Vec4, Vector3, Vector4};

/// Which item of a group goes in which lane.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Order {
    /// Item `n` is in lane `n`.
    Rising,
    /// Items are dealt to the blocks in turn. That spares items of four numbers all movement between
    /// blocks. Single numbers can follow suit, and other items cannot.
    Dealt,
}

impl Order {
    /// The cheapest order for these items.
    #[inline(always)]
    pub(crate) fn of<T: Floats>(_items: &[T]) -> Self {
        if matches!(T::COUNT, 1 | 4) {
            Self::Dealt
        } else {
            Self::Rising
        }
    }

    /// A word of [`Lanes::bits`], from several groups in this order, with bit `n` as item `n`.
    #[inline(always)]
    pub(crate) fn bits_by_item<L: Register>(self, word: u64) -> u64 {
        let swap = |word: u64, mask: u64, distance: u32| {
            let differing = (word ^ word >> distance) & mask;
            word ^ differing ^ differing << distance
        };
        const { assert!(L::BLOCKS <= 2) };
        if self == Self::Dealt && L::BLOCKS == 2 {
            // Interleaves the halves of each byte.
            swap(
                swap(word, 0x0c0c_0c0c_0c0c_0c0c, 2),
                0x2222_2222_2222_2222,
                1,
            )
        } else {
            word
        }
    }

    /// The cheapest order that suits both.
    #[inline(always)]
    pub(crate) fn and(self, other: Self) -> Self {
        if self == other { self } else { Self::Rising }
    }
}

/// A type whose items can be read into lanes, `L::LEN` at a time.
pub(crate) trait Load: Floats {
    type Wide<L: Lanes>;
    fn load<L: Lanes>(group: &[Self], order: Order) -> Self::Wide<L>;
}

/// A type whose items can be written from lanes, `L::LEN` at a time.
pub(crate) trait Store: Floats {
    type Wide<L: Lanes>;
    fn store<L: Lanes>(wide: Self::Wide<L>, group: &mut [Self], order: Order);
}

/// A value that can be copied into every lane.
pub(crate) trait Widen {
    type Wide<L: Lanes>;
    fn widen<L: Lanes>(&self) -> Self::Wide<L>;
}

#[inline(always)]
pub(super) fn transpose<L: Lanes>([a, b, c, d]: [L; 4]) -> [L; 4] {
    let (ab_low, ab_high) = a.zip(b);
    let (cd_low, cd_high) = c.zip(d);
    [
        ab_low.shuffle::<{ pick(0, 1, 0, 1) }>(cd_low),
        ab_low.shuffle::<{ pick(2, 3, 2, 3) }>(cd_low),
        ab_high.shuffle::<{ pick(0, 1, 0, 1) }>(cd_high),
        ab_high.shuffle::<{ pick(2, 3, 2, 3) }>(cd_high),
    ]
}

/// The four numbers at `offset` in each item.
#[inline(always)]
fn load_four<L: Lanes, T: Floats>(group: &[T], offset: usize, order: Order) -> Vector4<L> {
    let mut rows = [L::ZERO; 4];
    for (index, row) in rows.iter_mut().enumerate() {
        *row = match order {
            Order::Dealt => L::load(&numbers(group)[index * L::LEN..]),
            Order::Rising => {
                L::load_blocks(&numbers(group)[index * T::COUNT + offset..], 4 * T::COUNT)
            }
        };
    }
    Vector4::from_array(transpose(rows))
}

#[inline(always)]
fn store_four<L: Lanes, T: Floats>(four: [L; 4], group: &mut [T], offset: usize, order: Order) {
    let numbers = numbers_mut(group);
    for (index, row) in transpose(four).iter().enumerate() {
        match order {
            Order::Dealt => row.store(&mut numbers[index * L::LEN..]),
            Order::Rising => {
                row.store_blocks(&mut numbers[index * T::COUNT + offset..], 4 * T::COUNT)
            }
        }
    }
}

macro_rules! load {
    ($item:ty => $wide:ty, |$group:ident, $order:pat_param| $body:expr) => {
        impl Load for $item {
            type Wide<L: Lanes> = $wide;
            #[inline(always)]
            fn load<L: Lanes>($group: &[Self], $order: Order) -> $wide {
                $body
            }
        }
    };
}

load!(f32 => L, |group, order| {
    if order == Order::Rising {
        return L::load(group);
    }
    let mut dealt = [0.0; 16];
    for lane in 0..L::LEN {
        dealt[lane] = group[lane % 4 * L::BLOCKS + lane / 4];
    }
    L::load(&dealt)
});
load!(Quat => Quaternion<L>, |group, order| Quaternion::from_vec4(load_four(group, 0, order)));
load!(Vec3 => Vector3<L>, |group, _| {
    // Three blocks hold four vectors: `x y z x`, `y z x y` and `z x y z`.
    let a = L::load_blocks(numbers(group), 12);
    let b = L::load_blocks(&numbers(group)[4..], 12);
    let c = L::load_blocks(&numbers(group)[8..], 12);
    let late_xy = b.shuffle::<{ pick(2, 3, 1, 2) }>(c);
    let early_yz = a.shuffle::<{ pick(1, 2, 0, 1) }>(b);
    Vector3::new(
        a.shuffle::<{ pick(0, 3, 0, 2) }>(late_xy),
        early_yz.shuffle::<{ pick(0, 2, 1, 3) }>(late_xy),
        early_yz.shuffle::<{ pick(1, 3, 0, 3) }>(c),
    )
});
load!(Mat4 => Matrix4<L>, |group, order| Matrix4::from_cols(
    load_four(group, 0, order),
    load_four(group, 4, order),
    load_four(group, 8, order),
    load_four(group, 12, order),
));
load!(Affine3 => Affine<L>, |group, order| {
    let (a, b, c) = (load_four(group, 0, order), load_four(group, 4, order), load_four(group, 8, order));
    Affine::from_cols_array(&[a.x, a.y, a.z, a.w, b.x, b.y, b.z, b.w, c.x, c.y, c.z, c.w])
});
load!(Sphere => Sphere<L>, |group, order| {
    let four = load_four(group, 0, order);
    Sphere::new(four.xyz(), four.w)
});
load!(Aabb => Aabb<L>, |group, order| {
    let (head, tail) = (load_four(group, 0, order), load_four(group, 2, order));
    Aabb::new(head.xyz(), Vector3::new(head.w, tail.z, tail.w))
});

macro_rules! store {
    ($item:ty => $wide:ty, |$value:pat_param, $group:ident, $order:pat_param| $body:expr) => {
        impl Store for $item {
            type Wide<L: Lanes> = $wide;
            #[inline(always)]
            fn store<L: Lanes>($value: $wide, $group: &mut [Self], $order: Order) {
                $body
            }
        }
    };
}

store!(Quat => Quaternion<L>, |quat, group, order| store_four(quat.to_array(), group, 0, order));
store!(Vec3 => Vector3<L>, |Vector3 { x, y, z }, group, _| {
    let xy = x.shuffle::<{ pick(0, 2, 0, 2) }>(y);
    let yz = y.shuffle::<{ pick(1, 3, 1, 3) }>(z);
    let zx = z.shuffle::<{ pick(0, 2, 1, 3) }>(x);
    let numbers = numbers_mut(group);
    xy.shuffle::<{ pick(0, 2, 0, 2) }>(zx).store_blocks(numbers, 12);
    yz.shuffle::<{ pick(0, 2, 1, 3) }>(xy).store_blocks(&mut numbers[4..], 12);
    zx.shuffle::<{ pick(1, 3, 1, 3) }>(yz).store_blocks(&mut numbers[8..], 12);
});
store!(Mat3 => Matrix3<L>, |matrix, group, order| {
    let [a, b, c, d, e, f, g, h, i] = matrix.to_cols_array();
    store_four([a, b, c, d], group, 0, order);
    store_four([e, f, g, h], group, 4, order);
    store_four([f, g, h, i], group, 5, order);
});
store!(Mat4 => Matrix4<L>, |matrix, group, order| {
    store_four(matrix.x_axis.to_array(), group, 0, order);
    store_four(matrix.y_axis.to_array(), group, 4, order);
    store_four(matrix.z_axis.to_array(), group, 8, order);
    store_four(matrix.w_axis.to_array(), group, 12, order);
});
store!(Affine3 => Affine<L>, |affine, group, order| {
    let [a, b, c, d, e, f, g, h, i, j, k, l] = affine.to_cols_array();
    store_four([a, b, c, d], group, 0, order);
    store_four([e, f, g, h], group, 4, order);
    store_four([i, j, k, l], group, 8, order);
});

macro_rules! widen {
    ($item:ty => $wide:ty, |$value:ident| $body:expr) => {
        impl Widen for $item {
            type Wide<L: Lanes> = $wide;
            #[inline(always)]
            fn widen<L: Lanes>(&self) -> $wide {
                let $value = self;
                $body
            }
        }
    };
}

widen!(f32 => L, |x| L::from_f32(*x));
widen!(Vec4 => Vector4<L>, |v| Vector4::new(v.x.widen(), v.y.widen(), v.z.widen(), v.w.widen()));
widen!(Quat => Quaternion<L>, |q| Quaternion::from_vec4(q.to_vec4().widen()));
widen!(Mat4 => Matrix4<L>, |m| Matrix4::from_cols(
    m.x_axis.widen(),
    m.y_axis.widen(),
    m.z_axis.widen(),
    m.w_axis.widen(),
));
widen!(Frustum => Frustum<L>, |frustum| {
    let mut planes = [Plane::new(Vector3::ZERO, L::ZERO); 6];
    for (wide, plane) in planes.iter_mut().zip(&frustum.planes) {
        let equation = plane.to_vec4().widen();
        *wide = Plane::new(equation.xyz(), equation.w);
    }
    Frustum { planes }
});
