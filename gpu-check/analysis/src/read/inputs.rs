//! The ranges that inputs have when no comment states one.

use naga::{BuiltIn, ImageClass, Scalar};

use super::types::{Unmodelled, kind_of};
use crate::program::{Basis, Domain};
use crate::types::{Kind, Type};

/// The size up to which an `f32` with no stated domain is tried.
pub(crate) const ASSUMED_SIZE: f64 = 1e4;
const ASSUMED_COUNT: f64 = 65_535.0;
const LARGEST_TEXTURE: f64 = 16_384.0;

/// What an input is, as far as that bears on its range.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Role {
    Plain,
    BuiltIn(BuiltIn, [u32; 3]),
    /// From this way of reading a texture.
    Texel(&'static str),
    /// A depth, or the result of comparing with one.
    Fraction,
    TextureSize,
    /// Of levels, layers or workgroups.
    Count,
    ArrayLength,
    Derivative,
    Width,
}

fn domain(basis: Basis, [low, high]: [f64; 2], ordinary: [f64; 2]) -> Domain {
    Domain {
        low,
        high,
        ordinary: ordinary.map(|end| end.clamp(low, high)),
        basis,
        unit: None,
    }
}

impl Role {
    /// The domain of one number of an input.
    pub(super) fn domain(self, kind: Kind, component: usize) -> Domain {
        use Basis::{Assumed, Promised};
        match self {
            Self::BuiltIn(built_in, workgroup) => match (built_in, component) {
                (BuiltIn::Position { .. }, 0 | 1) => {
                    domain(Promised, [0.5, LARGEST_TEXTURE], [0.5, 1000.0])
                }
                (BuiltIn::Position { .. }, 2) | (BuiltIn::Barycentric { .. }, _) => {
                    Self::Fraction.domain(kind, 0)
                }
                (BuiltIn::Position { .. }, _) => {
                    domain(Assumed, [1.0 / 8192.0, ASSUMED_SIZE], [0.01, 1.0])
                }
                (BuiltIn::LocalInvocationId, _) => domain(
                    Promised,
                    [0.0, f64::from(workgroup[component]) - 1.0],
                    [0.0, 256.0],
                ),
                (BuiltIn::LocalInvocationIndex, _) => domain(
                    Promised,
                    [0.0, workgroup.map(f64::from).iter().product::<f64>() - 1.0],
                    [0.0, 256.0],
                ),
                (BuiltIn::NumWorkGroups | BuiltIn::NumSubgroups, _) => Self::Count.domain(kind, 0),
                (BuiltIn::SubgroupSize, _) => domain(Promised, [4.0, 128.0], [4.0, 64.0]),
                _ => Self::Plain.domain(kind, 0),
            },
            Self::Texel(_) if kind.is_float() => domain(Assumed, [0.0, 1.0], [0.0, 1.0]),
            Self::Fraction => domain(Promised, [0.0, 1.0], [0.0, 1.0]),
            Self::TextureSize => domain(Promised, [1.0, LARGEST_TEXTURE], [16.0, 1024.0]),
            Self::Count => domain(Promised, [1.0, ASSUMED_COUNT], [2.0, 8.0]),
            Self::ArrayLength => domain(Assumed, [1.0, ASSUMED_COUNT], [2.0, 8.0]),
            Self::Derivative => domain(Assumed, [-1.0, 1.0], [-0.05, 0.05]),
            Self::Width => domain(Assumed, [0.0, 2.0], [0.0, 0.1]),
            Self::Plain | Self::Texel(_) => match kind {
                Kind::F32 => domain(Assumed, [-ASSUMED_SIZE, ASSUMED_SIZE], [-1.0, 2.0]),
                Kind::F16 => domain(Assumed, kind.limits(), [-1.0, 2.0]),
                Kind::I32 => domain(Assumed, [-ASSUMED_COUNT, ASSUMED_COUNT], [1.0, 8.0]),
                Kind::U32 => domain(Assumed, [0.0, ASSUMED_COUNT], [1.0, 8.0]),
                Kind::Bool => domain(Promised, [0.0, 1.0], [0.0, 1.0]),
            },
        }
    }
}

/// What a plain read of a texture gives.
pub(super) fn texel_type(class: ImageClass, float: Kind) -> Result<Type, Unmodelled> {
    let scalar = match class {
        ImageClass::Depth { .. } => return Ok(Type::Scalar(float)),
        ImageClass::Sampled { kind, .. } => Scalar { kind, width: 4 },
        ImageClass::Storage { format, .. } => format.into(),
        ImageClass::External => Scalar::F32,
    };
    Ok(Type::Vector(kind_of(scalar, float)?, 4))
}
