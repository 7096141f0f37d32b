//! Twins of the matrix formulas that keep each column in a block of lanes.
//!
//! Products do too little arithmetic to pay for moving one matrix into each lane.

use core::{mem, slice};

use super::twins::{load, unload};
use super::{Lanes4, Register, pick};
use crate::batch::skinning::Skin;
use crate::item::{numbers, numbers_mut};
use crate::{Affine3, Mat4, Vec3};

/// A matrix in each block.
#[derive(Clone, Copy)]
pub(crate) struct Columns<L>([L; 4]);

impl<L: Register> Columns<L> {
    /// The same matrix in every block.
    #[inline(always)]
    pub(crate) fn new(matrix: &Mat4) -> Self {
        let numbers = numbers(slice::from_ref(matrix));
        Self([
            L::load_blocks(numbers, 0),
            L::load_blocks(&numbers[4..], 0),
            L::load_blocks(&numbers[8..], 0),
            L::load_blocks(&numbers[12..], 0),
        ])
    }

    /// The weighted matrices of the vertices from `first` on.
    #[inline(always)]
    fn blended(skin: Skin<'_>, first: usize) -> Self {
        let mut sums = [L::ZERO; 4];
        let parts = 4 / L::BLOCKS;
        for block in 0..L::BLOCKS {
            let (matrices, weights) = skin.influences(first + block);
            for part in 0..parts {
                let mut terms = [L::ZERO; 4];
                for (index, term) in terms.iter_mut().enumerate() {
                    let matrix = numbers(slice::from_ref(matrices[index]));
                    *term = L::load(&matrix[part * L::LEN..]) * L::from_f32(weights[index]);
                }
                sums[block * parts + part] = terms[0] + terms[1] + terms[2] + terms[3];
            }
        }
        Self(L::columns_by_block(sums))
    }

    #[inline(always)]
    fn transform_vector3(self, vector: L) -> L {
        let [x_axis, y_axis, z_axis, _] = self.0;
        x_axis * vector.swizzle::<{ pick(0, 0, 0, 0) }>()
            + y_axis * vector.swizzle::<{ pick(1, 1, 1, 1) }>()
            + z_axis * vector.swizzle::<{ pick(2, 2, 2, 2) }>()
    }

    #[inline(always)]
    fn transform_point3(self, point: L) -> L {
        self.transform_vector3(point) + self.0[3]
    }

    #[inline(always)]
    pub(super) fn mul_vec4(self, vector: L) -> L {
        self.transform_vector3(vector) + self.0[3] * vector.swizzle::<{ pick(3, 3, 3, 3) }>()
    }

    #[inline(always)]
    pub(crate) fn mul_mat4(self, rhs: &Mat4) -> Mat4 {
        let mut product = [Mat4::ZERO];
        for part in 0..4 / L::BLOCKS {
            let columns = L::load(&numbers(slice::from_ref(rhs))[part * L::LEN..]);
            self.mul_vec4(columns)
                .store(&mut numbers_mut(&mut product)[part * L::LEN..]);
        }
        product[0]
    }
}

/// Multiplies all but the last pair, and returns how many that is.
///
/// A block is wider than a column, and spills into the next item, which is written later.
#[inline(always)]
pub(crate) fn mul_affines<L: Register>(
    left: &[Affine3],
    right: &[Affine3],
    out: &mut [Affine3],
) -> usize {
    let (left, right) = (&left[..out.len()], &right[..out.len()]);
    let is_last_block =
        L::load(&[0.0, 0.0, 0.0, 0.0, 1.0, 1.0, 1.0, 1.0][8 - L::LEN..]).cmpeq(L::ONE);
    for end in 1..out.len() {
        let (left, right) = (
            numbers(&left[end - 1..][..2]),
            numbers(&right[end - 1..][..2]),
        );
        let out = numbers_mut(&mut out[end - 1..][..2]);
        let left = Columns([
            L::load_blocks(left, 0),
            L::load_blocks(&left[3..], 0),
            L::load_blocks(&left[6..], 0),
            L::load_blocks(&left[9..], 0),
        ]);
        for part in 0..4 / L::BLOCKS {
            let at = 3 * L::BLOCKS * part;
            let mut columns = left.transform_vector3(L::load_blocks(&right[at..], 3));
            if part == 4 / L::BLOCKS - 1 {
                columns = L::select(is_last_block, columns + left.0[3], columns);
            }
            columns.store_blocks(&mut out[at..], 3);
        }
    }
    out.len().saturating_sub(1)
}

/// Skins every vertex, and returns how many that is.
#[inline(always)]
pub(crate) fn skin<L: Register>(
    skin: Skin<'_>,
    points: &[Vec3],
    out_points: &mut [Vec3],
    mut normals: Option<(&[Vec3], &mut [Vec3])>,
) -> usize {
    let mut groups = skin.groups(L::BLOCKS);
    let mut first = 0;
    if let Some(group) = groups.next() {
        let mut ahead = Columns::<L>::blended(group, 0);
        for group in groups {
            // Blending one step ahead gives the CPU independent work while it waits for the palette.
            let matrices = mem::replace(&mut ahead, Columns::blended(group, 0));
            // A block is wider than a vertex, and spills into the next one, which is written later.
            let end = first + L::BLOCKS + 1;
            let moved = matrices.transform_point3(L::load_blocks(numbers(&points[first..end]), 3));
            moved.store_blocks(numbers_mut(&mut out_points[first..end]), 3);
            if let Some((normals, out_normals)) = &mut normals {
                let turned =
                    matrices.transform_vector3(L::load_blocks(numbers(&normals[first..end]), 3));
                turned.store_blocks(numbers_mut(&mut out_normals[first..end]), 3);
            }
            first += L::BLOCKS;
        }
    }
    for index in first..points.len() {
        let matrix = Columns::<Lanes4>::blended(skin, index);
        out_points[index] = unload(matrix.transform_point3(load(&points[index].extend(0.0)))).xyz();
        if let Some((normals, out_normals)) = &mut normals {
            out_normals[index] =
                unload(matrix.transform_vector3(load(&normals[index].extend(0.0)))).xyz();
        }
    }
    points.len()
}
