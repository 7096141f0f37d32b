//! Lowers naga's expressions.

use naga::common::wgsl::TryToWgsl;
use naga::{
    BinaryOperator, DerivativeAxis, Expression, Handle, ImageClass, ImageDimension, ImageQuery,
    Literal,
};
use naga::{RelationalFunction, SampleLevel, UnaryOperator};

use super::inputs::{Role, texel_type};
use super::lower::{Call, Item, Lowerer, Value};
use super::places::{Index, Outside};
use super::types::kind_of;
use crate::error::Error;
use crate::program::{Code, Origin, Register};
use crate::types::{Kind, Type};

fn name_of(expression: &Expression) -> &'static str {
    match expression {
        Expression::Math { fun, .. } => fun.try_to_wgsl().unwrap_or_default(),
        Expression::Binary { op, .. } => match op {
            BinaryOperator::Add => "+",
            BinaryOperator::Subtract => "-",
            BinaryOperator::Multiply => "*",
            BinaryOperator::Divide => "/",
            BinaryOperator::Modulo => "%",
            _ => "",
        },
        _ => "",
    }
}

impl Value {
    pub(super) fn kind(&self) -> Kind {
        self.ty.kind().unwrap_or(Kind::Bool)
    }

    /// A scalar or vector.
    pub(super) fn of(kind: Kind, numbers: &[Register]) -> Self {
        let ty = if numbers.len() == 1 {
            Type::Scalar(kind)
        } else {
            Type::Vector(kind, numbers.len())
        };
        Self {
            ty,
            numbers: numbers.into(),
        }
    }
}

impl<'a> Lowerer<'a> {
    /// What an expression stands for. One that needs no `Emit` is lowered when it is first used.
    pub(super) fn item(
        &mut self,
        call: &mut Call<'a>,
        handle: Handle<Expression>,
    ) -> Result<Item, Error> {
        match call.items.get(&handle) {
            Some(item) => Ok(item.clone()),
            None => {
                let site = self.b.site;
                let item = self.expression(call, handle);
                self.b.site = site;
                item
            }
        }
    }

    pub(super) fn value(
        &mut self,
        call: &mut Call<'a>,
        handle: Handle<Expression>,
    ) -> Result<Value, Error> {
        match self.item(call, handle)? {
            Item::Value(value) => Ok(value),
            _ => Err(self.unmodelled("a pointer or a texture as a value")),
        }
    }

    /// The numbers of some values, one after another.
    pub(super) fn numbers(
        &mut self,
        call: &mut Call<'a>,
        handles: impl IntoIterator<Item = Option<Handle<Expression>>>,
    ) -> Result<Vec<Register>, Error> {
        let mut numbers = Vec::new();
        for handle in handles.into_iter().flatten() {
            numbers.extend(self.value(call, handle)?.numbers.iter());
        }
        Ok(numbers)
    }

    pub(super) fn place(
        &mut self,
        call: &mut Call<'a>,
        handle: Handle<Expression>,
    ) -> Result<Outside, Error> {
        match self.item(call, handle)? {
            Item::Outside(place) => Ok(place),
            _ => Err(self.unmodelled("a variable as a resource")),
        }
    }

    pub(super) fn expression(
        &mut self,
        call: &mut Call<'a>,
        handle: Handle<Expression>,
    ) -> Result<Item, Error> {
        let expression = &call.expressions[handle];
        self.at(
            call.frame,
            call.expressions.get_span(handle),
            name_of(expression),
        );
        self.within_limits()?;
        Ok(match *expression {
            Expression::Constant(constant) => match self.constants.get(&constant) {
                Some(item) => item.clone(),
                None => {
                    let item =
                        self.module_expression(self.shader.module.constants[constant].init)?;
                    let is_constant = |number: &Register| self.b.value_of(*number).is_some();
                    if matches!(&item, Item::Value(value) if value.numbers.iter().all(is_constant))
                    {
                        self.constants.insert(constant, item.clone());
                    }
                    item
                }
            },
            Expression::Override(handle) => self.overrides[handle.index()].clone()?,
            Expression::FunctionArgument(index) => call.arguments[index as usize].clone(),
            Expression::LocalVariable(handle) => Item::Local(call.locals[handle.index()].clone()),
            Expression::GlobalVariable(handle) => match self.globals.get(&handle) {
                Some(item) => item.clone()?,
                // It is only named, as in `_ = &buffer`.
                None => Item::Outside(self.outside(
                    "",
                    self.shader.module.global_variables[handle].ty,
                    Origin::Binding,
                    false,
                )?),
            },
            Expression::AccessIndex { base, index } => {
                let whole = self.item(call, base)?;
                self.part(whole, Index::Fixed(index as usize))
            }
            Expression::Access { base, index } => {
                let (whole, index) = (self.item(call, base)?, self.value(call, index)?);
                self.part(whole, Index::Computed(index.numbers[0]))
            }
            _ => Item::Value(self.computed(call, expression)?),
        })
    }

    fn computed(&mut self, call: &mut Call<'a>, expression: &Expression) -> Result<Value, Error> {
        Ok(match *expression {
            Expression::Literal(literal) => self.literal(literal)?,
            Expression::ZeroValue(ty) => self.zero(self.value_type(ty)?),
            Expression::Compose { ty, ref components } => {
                let ty = self.value_type(ty)?;
                let numbers = self.numbers(call, components.iter().copied().map(Some))?;
                self.b.size += numbers.len() / 16;
                Value {
                    ty,
                    numbers: numbers.into(),
                }
            }
            Expression::Splat { size, value } => {
                let value = self.value(call, value)?;
                Value::of(value.kind(), &value.numbers.repeat(size as usize))
            }
            Expression::Swizzle {
                size,
                vector,
                pattern,
            } => {
                let vector = self.value(call, vector)?;
                let numbers: Vec<_> = pattern[..size as usize]
                    .iter()
                    .map(|&axis| vector.numbers[axis as usize])
                    .collect();
                Value::of(vector.kind(), &numbers)
            }
            Expression::Load { pointer } => {
                let place = self.item(call, pointer)?;
                self.load(&place)?
            }
            Expression::Unary { op, expr } => {
                let value = self.value(call, expr)?;
                self.each([&value], |this, [x]| match op {
                    UnaryOperator::Negate => this.b.like(Code::Negate, &[x]),
                    UnaryOperator::LogicalNot => this.b.like(Code::Not, &[x]),
                    UnaryOperator::BitwiseNot => this.complement(x),
                })
            }
            Expression::Binary { op, left, right } => {
                let (left, right) = (self.value(call, left)?, self.value(call, right)?);
                self.binary(op, &left, &right)
            }
            Expression::Select {
                condition,
                accept,
                reject,
            } => {
                let values = [
                    self.value(call, condition)?,
                    self.value(call, accept)?,
                    self.value(call, reject)?,
                ];
                self.each(values.each_ref(), |this, operands| {
                    this.b.like(Code::Select, &operands)
                })
            }
            Expression::Relational {
                fun: fun @ (RelationalFunction::All | RelationalFunction::Any),
                argument,
            } => {
                let code = if fun == RelationalFunction::All {
                    Code::And
                } else {
                    Code::Or
                };
                let value = self.value(call, argument)?;
                Value::of(Kind::Bool, &[self.fold(code, &value.numbers)])
            }
            Expression::Math {
                fun,
                arg,
                arg1,
                arg2,
                arg3,
            } => {
                let arguments = [Some(arg), arg1, arg2, arg3]
                    .into_iter()
                    .flatten()
                    .map(|each| self.value(call, each));
                let arguments = arguments.collect::<Result<Vec<_>, _>>()?;
                self.built_in(fun, &arguments)?
            }
            Expression::As { expr, target } => {
                let (value, kind) = (
                    self.value(call, expr)?,
                    kind_of(target, self.float).map_err(|what| self.unmodelled(what))?,
                );
                self.each([&value], |this, [x]| this.convert(x, kind))
            }
            Expression::Bitcast { expr, ty } => {
                let value = self.value(call, expr)?;
                self.bitcast(&value, self.ty(ty)?)
            }
            _ => self.input(call, expression)?,
        })
    }

    fn literal(&mut self, literal: Literal) -> Result<Value, Error> {
        let kind = kind_of(literal.scalar(), self.float).map_err(|what| self.unmodelled(what))?;
        let value = match literal {
            Literal::F32(value) => value.into(),
            Literal::F16(value) => value.to_f64(),
            Literal::I32(value) => value.into(),
            Literal::U32(value) => value.into(),
            _ => f64::from(literal == Literal::Bool(true)),
        };
        Ok(Value::of(kind, &[self.b.constant(kind, value)]))
    }

    /// An input that is named by its own text.
    pub(super) fn unnamed_input(
        &mut self,
        ty: Type,
        role: Role,
        origin: Origin,
        keys: Vec<Register>,
    ) -> Result<Value, Error> {
        let name = self.shader.sources.quote(&self.span()).replace("[]", "");
        self.load(&Item::Outside(Outside {
            role,
            keys,
            elements: None,
            ..Outside::new(&name, ty, origin)
        }))
    }

    /// An expression whose value comes from outside: a texel, a size or a derivative.
    fn input(&mut self, call: &mut Call<'a>, expression: &Expression) -> Result<Value, Error> {
        match *expression {
            Expression::ImageLoad {
                image,
                coordinate,
                array_index,
                sample,
                level,
            } => {
                let keys = self.numbers(call, [Some(coordinate), array_index, sample, level])?;
                let image = self.place(call, image)?;
                self.texel(image, keys, "load")
            }
            Expression::ImageSample {
                image,
                sampler,
                gather,
                coordinate,
                array_index,
                offset,
                level,
                depth_ref,
                ..
            } => {
                let level = match level {
                    SampleLevel::Exact(level) | SampleLevel::Bias(level) => [Some(level), None],
                    SampleLevel::Gradient { x, y } => [Some(x), Some(y)],
                    SampleLevel::Auto | SampleLevel::Zero => [None; 2],
                };
                let mut keys = self.numbers(
                    call,
                    [Some(coordinate), array_index, offset, depth_ref]
                        .into_iter()
                        .chain(level),
                )?;
                // Two samplers may give different values at one place.
                let sampler = self.place(call, sampler)?;
                let number = self
                    .samplers
                    .iter()
                    .position(|name| *name == sampler.name)
                    .unwrap_or_else(|| {
                        self.samplers.push(sampler.name);
                        self.samplers.len() - 1
                    });
                keys.extend(sampler.keys);
                keys.extend((number > 0).then(|| self.b.constant(Kind::U32, number as f64)));
                let way = gather.map_or("sample", |axis| {
                    ["gather x", "gather y", "gather z", "gather w"][axis as usize]
                });
                let image = self.place(call, image)?;
                self.texel(image, keys, way)
            }
            Expression::ImageQuery { image, query } => {
                let image = self.place(call, image)?;
                let axes = match image.image {
                    Some((ImageDimension::D1, _)) => Type::Scalar(Kind::U32),
                    Some((ImageDimension::D3, _)) => Type::Vector(Kind::U32, 3),
                    _ => Type::Vector(Kind::U32, 2),
                };
                let count = |function| (function, Type::Scalar(Kind::U32), Role::Count, None);
                let (function, ty, role, level) = match query {
                    ImageQuery::Size { level } => {
                        ("textureDimensions", axes, Role::TextureSize, level)
                    }
                    ImageQuery::NumLevels => count("textureNumLevels"),
                    ImageQuery::NumLayers => count("textureNumLayers"),
                    ImageQuery::NumSamples => count("textureNumSamples"),
                };
                let mut level = self.numbers(call, [level])?;
                level.retain(|&level| self.b.value_of(level) != Some(0.0));
                self.property(function, image, ty, role, level)
            }
            Expression::ArrayLength(array) => {
                let array = self.place(call, array)?;
                self.property(
                    "arrayLength",
                    array,
                    Type::Scalar(Kind::U32),
                    Role::ArrayLength,
                    Vec::new(),
                )
            }
            Expression::Derivative { axis, expr, .. } => {
                let value = self.value(call, expr)?;
                let role = if axis == DerivativeAxis::Width {
                    Role::Width
                } else {
                    Role::Derivative
                };
                self.unnamed_input(value.ty, role, Origin::Binding, value.numbers.to_vec())
            }
            Expression::CooperativeLoad { .. } | Expression::CooperativeMultiplyAdd { .. } => {
                Err(self.unmodelled("a cooperative matrix"))
            }
            Expression::RayQueryGetIntersection { .. }
            | Expression::RayQueryVertexPositions { .. }
            | Expression::HitObjectQuery { .. } => Err(self.unmodelled("ray tracing")),
            _ => Err(self.unmodelled("an expression that is not WGSL's")),
        }
    }

    fn property(
        &mut self,
        function: &str,
        of: Outside,
        ty: Type,
        role: Role,
        more_keys: Vec<Register>,
    ) -> Result<Value, Error> {
        let (name, keys) = (
            format!("{function}({})", of.name),
            [of.keys, more_keys].concat(),
        );
        let elements = if keys.is_empty() { Some(1) } else { None };
        self.load(&Item::Outside(Outside {
            role,
            keys,
            elements,
            ..Outside::new(&name, ty, Origin::Binding)
        }))
    }

    /// The place of the texel that `keys` choose, in one way of reading.
    pub(super) fn texel_place(
        &self,
        image: Outside,
        keys: Vec<Register>,
        way: &'static str,
    ) -> Result<Outside, Error> {
        let (_, class) = image
            .image
            .ok_or_else(|| self.unmodelled("a buffer as a texture"))?;
        let ty = texel_type(class, self.float).map_err(|what| self.unmodelled(what))?;
        let (role, origin) = match class {
            ImageClass::Depth { .. } => (Role::Fraction, Origin::Binding),
            ImageClass::Storage { .. } => (Role::Texel(way), Origin::Volatile),
            _ => (Role::Texel(way), Origin::Binding),
        };
        let ty = if way.starts_with("gather") {
            Type::Vector(ty.kind().unwrap_or(self.float), 4)
        } else {
            ty
        };
        Ok(Outside {
            name: image.name.clone() + "[]",
            ty,
            role,
            origin,
            keys: [image.keys.clone(), keys].concat(),
            elements: None,
            ..image
        })
    }

    fn texel(
        &mut self,
        image: Outside,
        keys: Vec<Register>,
        way: &'static str,
    ) -> Result<Value, Error> {
        let place = self.texel_place(image, keys, way)?;
        self.load(&Item::Outside(place))
    }
}
