//! The WGSL types of arguments and results.

/// The type of one 32-bit word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Float,
    Int,
    Unsigned,
    Bool,
    /// An `f16`, which travels as an `f32`.
    Half,
}

impl Kind {
    pub(crate) fn decode_all<'a>(
        kinds: &'a [Kind],
        words: &'a [u32],
    ) -> impl Iterator<Item = f64> + 'a {
        kinds
            .iter()
            .zip(words)
            .map(|(kind, &word)| kind.decode(word))
    }

    pub(crate) fn encode_all<'a>(
        kinds: &'a [Kind],
        numbers: &'a [f64],
    ) -> impl Iterator<Item = u32> + 'a {
        kinds
            .iter()
            .zip(numbers)
            .map(|(kind, &number)| kind.encode(number))
    }

    /// The word that holds a number.
    pub(crate) fn encode(self, number: f64) -> u32 {
        match self {
            Kind::Float | Kind::Half => (number as f32).to_bits(),
            _ => number as i64 as u32,
        }
    }

    /// The number in a word. Every value of every kind is exact in `f64`.
    pub(crate) fn decode(self, word: u32) -> f64 {
        match self {
            Kind::Float | Kind::Half => f32::from_bits(word).into(),
            Kind::Int => word.cast_signed().into(),
            Kind::Unsigned | Kind::Bool => word.into(),
        }
    }
}

/// A WGSL type.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Shape {
    /// One word.
    Scalar(Kind),
    /// Two to four words.
    Vector(Kind, usize),
    /// Columns, then rows.
    Matrix(usize, usize),
    /// An element type and a length.
    Array(Box<Shape>, usize),
    /// A type name and named members.
    Struct(String, Vec<(String, Shape)>),
}

impl Shape {
    /// A Rust tuple, whose type and members have no names yet.
    pub(crate) fn tuple(members: Vec<Shape>) -> Self {
        let named = members
            .into_iter()
            .enumerate()
            .map(|(index, shape)| (format!("item{index}"), shape));
        Shape::Struct(String::new(), named.collect())
    }

    /// A vector where WGSL has one, and otherwise an array.
    pub(crate) fn sequence(element: Shape, length: usize) -> Self {
        match element {
            Shape::Scalar(kind) if (2..=4).contains(&length) => Shape::Vector(kind, length),
            _ => Shape::Array(Box::new(element), length),
        }
    }

    pub(crate) fn type_name(&self) -> String {
        match self {
            Shape::Scalar(kind) => ["f32", "i32", "u32", "bool", "f16"][*kind as usize].into(),
            Shape::Vector(kind, size) => {
                format!(
                    "vec{size}{}",
                    ["f", "i", "u", "<bool>", "h"][*kind as usize]
                )
            }
            Shape::Matrix(columns, rows) => format!("mat{columns}x{rows}f"),
            Shape::Array(element, length) => format!("array<{}, {length}>", element.type_name()),
            Shape::Struct(name, _) => name.clone(),
        }
    }

    /// The direct members, each with the WGSL that selects it.
    pub(crate) fn members(&self) -> Vec<(String, Shape)> {
        let indexed = |count, shape: Shape| {
            (0..count)
                .map(|i| (format!("[{i}]"), shape.clone()))
                .collect()
        };
        match self {
            Shape::Scalar(_) => Vec::new(),
            Shape::Vector(kind, size) => "xyzw"
                .chars()
                .take(*size)
                .map(|axis| (format!(".{axis}"), Shape::Scalar(*kind)))
                .collect(),
            Shape::Matrix(columns, rows) => indexed(*columns, Shape::Vector(Kind::Float, *rows)),
            Shape::Array(element, length) => indexed(*length, (**element).clone()),
            Shape::Struct(_, members) => members
                .iter()
                .map(|(name, shape)| (format!(".{name}"), shape.clone()))
                .collect(),
        }
    }

    /// Every word in buffer order, each with the WGSL that selects it.
    pub(crate) fn words(&self) -> Vec<(String, Kind)> {
        if let Shape::Scalar(kind) = self {
            return vec![(String::new(), *kind)];
        }
        let mut words = Vec::new();
        for (outer, member) in self.members() {
            words.extend(
                member
                    .words()
                    .into_iter()
                    .map(|(inner, kind)| (format!("{outer}{inner}"), kind)),
            );
        }
        words
    }

    /// Writes a value of this type as text, taking each number from `next`.
    pub(crate) fn format(&self, next: &mut impl FnMut(Kind) -> String) -> String {
        if let Shape::Scalar(kind) = self {
            return next(*kind);
        }
        let members: Vec<_> = self
            .members()
            .iter()
            .map(|(_, member)| member.format(next))
            .collect();
        format!("{}({})", self.type_name(), members.join(", "))
    }

    /// Writes a value of this type as a WGSL expression, with digits enough to give the same bits again.
    pub(crate) fn format_words<'a>(&self, words: &mut impl Iterator<Item = &'a u32>) -> String {
        self.format(
            &mut |kind| match (kind, words.next().copied().unwrap_or_default()) {
                (Kind::Float | Kind::Half, word) => format!("{:?}", f32::from_bits(word)),
                (Kind::Bool, word @ (0 | 1)) => (word == 1).to_string(),
                (_, word) => kind.decode(word).to_string(),
            },
        )
    }
}

/// The name, parameters and result of a WGSL function.
#[derive(Clone, Debug)]
pub(crate) struct Signature {
    pub name: String,
    pub parameters: Vec<(String, Shape)>,
    pub result: Shape,
}

impl Signature {
    /// `arguments` is a tuple, or the only argument. `members` names the parts of a tuple `result`.
    pub(crate) fn new(
        name: &str,
        names: &[&str],
        arguments: Shape,
        members: &[&str],
        result: Shape,
    ) -> Self {
        let parameters = match arguments {
            Shape::Struct(name, parameters) if name.is_empty() => parameters,
            single => vec![("item0".into(), single)],
        };
        let result = match result {
            Shape::Struct(unnamed, parts) if unnamed.is_empty() => {
                let first = parts[0].1.clone();
                if members.is_empty() && parts.iter().all(|(_, shape)| *shape == first) {
                    Shape::sequence(first, parts.len())
                } else {
                    Shape::Struct(result_name(name), rename(parts, members))
                }
            }
            other => other,
        };
        Self {
            name: name.into(),
            parameters: rename(parameters, names),
            result,
        }
    }

    pub(crate) fn rename(&mut self, name: &str) {
        self.name = name.into();
        if let Shape::Struct(result, _) = &mut self.result {
            *result = result_name(name);
        }
    }

    pub(crate) fn input_kinds(&self) -> Vec<Kind> {
        self.parameters
            .iter()
            .flat_map(|(_, shape)| shape.words())
            .map(|(_, kind)| kind)
            .collect()
    }

    pub(crate) fn output_kinds(&self) -> Vec<Kind> {
        self.result
            .words()
            .into_iter()
            .map(|(_, kind)| kind)
            .collect()
    }
}

fn rename(mut items: Vec<(String, Shape)>, names: &[&str]) -> Vec<(String, Shape)> {
    for ((old, _), &new) in items.iter_mut().zip(names) {
        *old = new.into();
    }
    items
}

fn result_name(function: &str) -> String {
    let capitalise = |word: &str| {
        let mut letters = word.chars();
        letters
            .next()
            .into_iter()
            .flat_map(char::to_uppercase)
            .chain(letters)
            .collect::<String>()
    };
    function.split('_').map(capitalise).collect::<String>() + "Result"
}
