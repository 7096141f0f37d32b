//! naga's types as ours.

use naga::{ArraySize, Handle, Module, Scalar, TypeInner};

use crate::limits::TYPE_DEPTH;
use crate::types::{Kind, Type};

/// What a type has that cannot be modelled.
pub(super) type Unmodelled = &'static str;

/// Each type of a module, with `f32` as it is written and as `f16`.
pub(super) struct Types([Vec<Result<Type, Unmodelled>>; 2]);

/// `float` is what an `f32` is taken to be.
pub(super) fn kind_of(scalar: Scalar, float: Kind) -> Result<Kind, Unmodelled> {
    Ok(match scalar {
        Scalar::F32 => float,
        Scalar::F16 => Kind::F16,
        Scalar::I32 => Kind::I32,
        Scalar::U32 => Kind::U32,
        Scalar::BOOL => Kind::Bool,
        _ => return Err("a 64-bit number or a 16-bit integer"),
    })
}

impl Types {
    pub(super) fn new(module: &Module) -> Self {
        Self([Kind::F32, Kind::F16].map(|float| {
            // A type refers only to those before it.
            let (mut types, mut depths) = (Vec::new(), Vec::<usize>::new());
            for (_, ty) in module.types.iter() {
                let mut depth = 0;
                let converted = convert(ty, float, |part| {
                    depth = depth.max(depths[part.index()] + 1);
                    Result::clone(&types[part.index()])
                });
                types.push(if depth > TYPE_DEPTH {
                    Err("a type that is nested over 255 deep")
                } else {
                    converted
                });
                depths.push(depth);
            }
            types
        }))
    }

    pub(super) fn get(&self, handle: Handle<naga::Type>, float: Kind) -> Result<Type, Unmodelled> {
        self.0[usize::from(float == Kind::F16)][handle.index()].clone()
    }
}

fn convert(
    ty: &naga::Type,
    float: Kind,
    mut part: impl FnMut(Handle<naga::Type>) -> Result<Type, Unmodelled>,
) -> Result<Type, Unmodelled> {
    Ok(match ty.inner {
        TypeInner::Scalar(scalar) | TypeInner::Atomic(scalar) => {
            Type::Scalar(kind_of(scalar, float)?)
        }
        TypeInner::Vector { size, scalar } => Type::Vector(kind_of(scalar, float)?, size as usize),
        TypeInner::Matrix {
            columns,
            rows,
            scalar,
        } => Type::Matrix(kind_of(scalar, float)?, columns as usize, rows as usize),
        TypeInner::Array { base, size, .. } | TypeInner::BindingArray { base, size } => {
            let length = match size {
                ArraySize::Constant(length) => Some(length.get() as usize),
                _ => None,
            };
            Type::Array(part(base)?.into(), length)
        }
        TypeInner::Struct { ref members, .. } => {
            let members = members
                .iter()
                .map(|member| Ok((member.name.clone().unwrap_or_default(), part(member.ty)?)));
            Type::Struct(
                ty.name.as_deref().unwrap_or_default().into(),
                members.collect::<Result<_, _>>()?,
            )
        }
        TypeInner::Pointer { .. }
        | TypeInner::ValuePointer { .. }
        | TypeInner::Image { .. }
        | TypeInner::Sampler { .. } => Type::Opaque,
        TypeInner::CooperativeMatrix { .. } => return Err("a cooperative matrix"),
        TypeInner::AccelerationStructure { .. }
        | TypeInner::RayQuery { .. }
        | TypeInner::HitObject => return Err("ray tracing"),
    })
}
