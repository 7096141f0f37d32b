//! Pointers: to the program's own variables, and to memory outside it.

use naga::{Handle, ImageClass, ImageDimension, TypeInner};

use super::domains::{self, Scope};
use super::inputs::Role;
use super::lower::{Item, Lowerer, Value};
use crate::error::Error;
use crate::program::{Code, Field, Origin, Register, Step, Table};
use crate::types::{Kind, Type};

/// Where a part starts among the numbers of a whole.
#[derive(Clone, Default)]
pub(super) struct Offset {
    fixed: u32,
    /// Indices that are known only when the program runs, each with its stride and its length.
    indices: Vec<(Register, u32, u32)>,
}

/// Part of a variable, whose slots are listed from `cells` on.
#[derive(Clone)]
pub(super) struct Local {
    pub ty: Type,
    cells: u32,
    offset: Offset,
}

#[derive(Clone)]
pub(super) struct Outside {
    pub name: String,
    pub ty: Type,
    pub origin: Origin,
    pub role: Role,
    pub is_parameter: bool,
    pub keys: Vec<Register>,
    /// The product of the lengths of the arrays that the keys index.
    pub elements: Option<u32>,
    /// If it points into a vector or matrix: the type of that, and where.
    pub within: Option<(Type, Offset)>,
    pub image: Option<(ImageDimension, ImageClass)>,
}

impl Outside {
    pub(super) fn new(name: &str, ty: Type, origin: Origin) -> Self {
        let (keys, within, image) = Default::default();
        Self {
            name: name.into(),
            ty,
            origin,
            role: Role::Plain,
            is_parameter: false,
            keys,
            elements: Some(1),
            within,
            image,
        }
    }
}

#[derive(Clone, Copy)]
pub(super) enum Index {
    Fixed(usize),
    Computed(Register),
}

fn greatest_common_divisor(a: u32, b: u32) -> u32 {
    if b == 0 {
        a
    } else {
        greatest_common_divisor(b, a % b)
    }
}

impl Lowerer<'_> {
    pub(super) fn declare(&mut self, handle: Handle<naga::Type>) -> Result<Local, Error> {
        self.within_limits()?;
        let ty = self.value_type(handle)?;
        Ok(Local {
            cells: self.b.variable(&ty.kinds()),
            ty,
            offset: Offset::default(),
        })
    }

    pub(super) fn zero(&mut self, ty: Type) -> Value {
        let numbers: Vec<_> = ty
            .kinds()
            .into_iter()
            .map(|kind| self.b.constant(kind, 0.0))
            .collect();
        self.b.size += numbers.len() / 16;
        Value {
            ty,
            numbers: numbers.into(),
        }
    }

    pub(super) fn initialise(&mut self, local: &Local, init: Option<Item>) -> Result<(), Error> {
        let value = match init {
            Some(Item::Value(value)) => value,
            _ => self.zero(local.ty.clone()),
        };
        self.store(&Item::Local(local.clone()), &value.numbers)
    }

    pub(super) fn outside(
        &self,
        name: &str,
        handle: Handle<naga::Type>,
        origin: Origin,
        is_parameter: bool,
    ) -> Result<Outside, Error> {
        let types = &self.shader.module.types;
        let element = match types[handle].inner {
            TypeInner::BindingArray { base, .. } => base,
            _ => handle,
        };
        let image = match types[element].inner {
            TypeInner::Image { dim, class, .. } => Some((dim, class)),
            _ => None,
        };
        Ok(Outside {
            is_parameter,
            image,
            ..Outside::new(name, self.ty(handle)?, origin)
        })
    }

    /// An index that lies within `length`, as a `u32`.
    fn in_bounds(&mut self, index: Register, length: usize) -> Register {
        let length = self.b.constant(Kind::U32, length as f64);
        self.b.op(Code::Index, Kind::U32, &[index, length])
    }

    fn advance(&mut self, offset: &mut Offset, ty: &Type, index: Index) -> Type {
        match index {
            Index::Fixed(index) => {
                offset.fixed += ty.offset_of(index) as u32;
                ty.part(index)
            }
            Index::Computed(index) => {
                let length = ty.length().unwrap_or(1);
                let index = self.in_bounds(index, length);
                match self.b.value_of(index) {
                    Some(index) => offset.fixed += ty.offset_of(index as usize) as u32,
                    None => offset
                        .indices
                        .push((index, ty.offset_of(1) as u32, length as u32)),
                }
                ty.part(0)
            }
        }
    }

    /// A member, element, column or component.
    pub(super) fn part(&mut self, whole: Item, index: Index) -> Item {
        match whole {
            Item::Value(value) => {
                let mut offset = Offset::default();
                let ty = self.advance(&mut offset, &value.ty, index);
                Item::Value(self.pick(&value.numbers, &offset, ty))
            }
            Item::Local(mut local) => {
                local.ty = self.advance(&mut local.offset, &local.ty, index);
                Item::Local(local)
            }
            Item::Outside(place) => Item::Outside(self.part_outside(place, index)),
        }
    }

    fn part_outside(&mut self, mut place: Outside, index: Index) -> Outside {
        place.ty = match (&place.ty, index) {
            (Type::Struct(_, members), Index::Fixed(index)) => {
                place.name = format!("{}.{}", place.name, members[index].0);
                members[index].1.clone()
            }
            (Type::Array(element, length), _) => {
                let key = match (index, length) {
                    (Index::Fixed(index), _) => self.b.constant(Kind::U32, index as f64),
                    (Index::Computed(index), Some(length)) => self.in_bounds(index, *length),
                    (Index::Computed(index), None) => index,
                };
                place.name += "[]";
                place.keys.push(key);
                place.elements = place
                    .elements
                    .zip(*length)
                    .map(|(so_far, length)| so_far.saturating_mul(length as u32));
                (**element).clone()
            }
            (ty, _) => {
                let (_, offset) = place
                    .within
                    .get_or_insert_with(|| (ty.clone(), Offset::default()));
                self.advance(offset, ty, index)
            }
        };
        place
    }

    /// The one index that stands for all those of an offset, and the table of the first number that it chooses.
    fn choice(&mut self, cells: u32, offset: &Offset) -> Option<(Register, Table)> {
        let stride = offset
            .indices
            .iter()
            .map(|&(_, stride, _)| stride)
            .reduce(greatest_common_divisor)?;
        let (mut sum, mut last) = (None, 0);
        for &(index, own_stride, length) in &offset.indices {
            let factor = self.b.constant(Kind::U32, f64::from(own_stride / stride));
            let term = if own_stride == stride {
                index
            } else {
                self.b.like(Code::Multiply, &[index, factor])
            };
            sum = Some(sum.map_or(term, |sum| self.b.like(Code::Add, &[sum, term])));
            last += (length - 1) * (own_stride / stride);
        }
        Some((
            sum?,
            Table {
                start: cells + offset.fixed,
                stride,
                length: last + 1,
            },
        ))
    }

    fn gather(&mut self, (index, table): (Register, Table), ty: Type) -> Value {
        let numbers = (table.start..)
            .take(ty.count())
            .map(|start| self.b.gather(Table { start, ..table }, index));
        Value {
            numbers: numbers.collect(),
            ty,
        }
    }

    fn pick(&mut self, numbers: &[Register], offset: &Offset, ty: Type) -> Value {
        let cells = if offset.indices.is_empty() {
            0
        } else {
            self.b.cells(numbers)
        };
        match self.choice(cells, offset) {
            Some(choice) => self.gather(choice, ty),
            None => Value {
                numbers: numbers[offset.fixed as usize..][..ty.count()].into(),
                ty,
            },
        }
    }

    pub(super) fn load(&mut self, place: &Item) -> Result<Value, Error> {
        self.within_limits()?;
        Ok(match place {
            Item::Value(value) => value.clone(),
            Item::Local(Local { ty, cells, offset }) => match self.choice(*cells, offset) {
                Some(choice) => self.gather(choice, ty.clone()),
                None => Value {
                    numbers: (cells + offset.fixed..)
                        .take(ty.count())
                        .map(|cell| self.b.load(cell))
                        .collect(),
                    ty: ty.clone(),
                },
            },
            Item::Outside(place) => match &place.within {
                Some((whole, offset)) => {
                    let numbers = self.read_field(place, whole);
                    self.pick(&numbers, offset, place.ty.clone())
                }
                None if place.ty.kind().is_some() => Value {
                    numbers: self.read_field(place, &place.ty).into(),
                    ty: place.ty.clone(),
                },
                None => {
                    let length = place.ty.length().ok_or_else(|| {
                        self.unmodelled("the whole of an array whose length is an override")
                    })?;
                    let mut numbers = Vec::new();
                    for index in 0..length {
                        let part = self.part_outside(place.clone(), Index::Fixed(index));
                        numbers.extend(self.load(&Item::Outside(part))?.numbers.iter());
                    }
                    Value {
                        ty: place.ty.clone(),
                        numbers: numbers.into(),
                    }
                }
            },
        })
    }

    pub(super) fn store(&mut self, place: &Item, numbers: &[Register]) -> Result<(), Error> {
        match place {
            Item::Local(Local { cells, offset, .. }) => {
                let choice = self.choice(*cells, offset);
                for (number, &value) in (0..).zip(numbers) {
                    match choice {
                        Some((index, table)) => self.b.scatter(
                            Table {
                                start: table.start + number,
                                ..table
                            },
                            index,
                            value,
                        ),
                        None => self.b.assign(cells + offset.fixed + number, value),
                    }
                }
                Ok(())
            }
            Item::Outside(place) => self.store_outside(place, numbers),
            Item::Value(_) => Err(self.unmodelled("a store to a value")),
        }
    }

    pub(super) fn store_outside(
        &mut self,
        place: &Outside,
        numbers: &[Register],
    ) -> Result<(), Error> {
        self.within_limits()?;
        let (whole, first, values) = match &place.within {
            Some((whole, offset)) if offset.indices.is_empty() => {
                (whole, offset.fixed, numbers.into())
            }
            // The part is not known yet, so the whole is read, changed and written.
            Some((whole, offset)) => {
                let local = |ty: &Type, cells, offset| {
                    Item::Local(Local {
                        ty: ty.clone(),
                        cells,
                        offset,
                    })
                };
                let (cells, before) = (
                    self.b.variable(&whole.kinds()),
                    self.read_field(place, whole),
                );
                self.store(&local(whole, cells, Offset::default()), &before)?;
                self.store(&local(&place.ty, cells, offset.clone()), numbers)?;
                (
                    whole,
                    0,
                    self.load(&local(whole, cells, Offset::default()))?
                        .numbers
                        .to_vec(),
                )
            }
            None if place.ty.kind().is_some() => (&place.ty, 0, numbers.into()),
            None => {
                let mut rest = numbers;
                for index in 0..place.ty.length().unwrap_or(0) {
                    let part = self.part_outside(place.clone(), Index::Fixed(index));
                    let (own, others) = rest.split_at(part.ty.count());
                    self.store_outside(&part, own)?;
                    rest = others;
                }
                return Ok(());
            }
        };
        let field = self.field(place, whole);
        self.b.program.fields[field as usize].is_written = true;
        self.b.push(Step::Output {
            field,
            keys: place.keys.clone(),
            first,
            values,
            site: self.b.site,
        });
        Ok(())
    }

    /// The field at a place, which holds a scalar, vector or matrix of type `ty`.
    fn field(&mut self, place: &Outside, ty: &Type) -> u32 {
        let key = (place.name.clone(), place.is_parameter, place.role);
        if let Some(&field) = self
            .fields
            .get(&key)
            .filter(|&&field| self.b.program.fields[field as usize].ty == *ty)
        {
            return field;
        }
        let scope = Scope {
            function: self.b.program.name(),
            is_parameter: place.is_parameter,
        };
        let statements = domains::about(&self.shader.statements, &place.name, scope);
        // A stated range that `f16` cannot hold comes in as `f32`, and then overflows.
        let is_too_wide = statements
            .iter()
            .any(|statement| statement.magnitude() > Kind::F16.limits()[1]);
        let kind = ty.kind().unwrap_or(Kind::U32);
        let kind = if kind == self.float && is_too_wide {
            Kind::F32
        } else {
            kind
        };
        let mut field = Field {
            name: place.name.clone(),
            ty: ty.clone(),
            kind,
            origin: place.origin,
            domains: (0..ty.count())
                .map(|component| place.role.domain(kind, component))
                .collect(),
            elements: place.elements,
            has_coordinates: place.keys.iter().any(|&key| self.b.kind(key).is_float()),
            is_written: false,
        };
        statements
            .iter()
            .for_each(|statement| statement.apply(&mut field));
        self.b.program.fields.push(field);
        let number = self.b.program.fields.len() as u32 - 1;
        self.fields.insert(key, number);
        number
    }

    pub(super) fn read_field(&mut self, place: &Outside, ty: &Type) -> Vec<Register> {
        let field = self.field(place, ty);
        let numbers = self.b.fetch(field, &place.keys);
        numbers
            .into_iter()
            .map(|number| self.convert(number, ty.kind().unwrap_or(Kind::U32)))
            .collect()
    }
}
