//! What each kind of finding says, and its cure.

use crate::evaluate::{Liberties, Way};
use crate::finding::Level;
use crate::number::{Rounding, exact};
use crate::program::{Code, Op, Origin, Program};
use crate::rules::{Function, Hazard};
use crate::search::{Loss, Precondition, Witness};
use crate::types::{Kind, short, with_digits};

pub(super) struct Words {
    pub rule: &'static str,
    pub message: String,
    pub label: String,
    pub help: Option<&'static str>,
}

const CLAMP_DOT: &str = "a dot product of unit vectors can round past 1; clamp it";
const GUARD: &str =
    "keep it away from zero, as `max(x, 1e-6)` does if it is never negative, or test it first";
const GUARD_HALF: &str =
    "keep it away from zero with a guard of at least 6.2e-5: in f16 a smaller one may be flushed";

/// What is at fault, what it can be, the value that shows it, and the cure.
type Claim = (String, String, String, &'static str);

/// Whether a value is computed from a `dot` a few operations back.
fn comes_from_dot(program: &Program, op: &Op, depth: u32) -> bool {
    program.site_of(op.out).name == "dot"
        || (depth > 0
            && op
                .used()
                .iter()
                .any(|&operand| comes_from_dot(program, program.op(operand), depth - 1)))
}

fn zero(name: &str, op: &Op, [a, b]: [String; 2]) -> Claim {
    let guard = if op.kind == Kind::F16 {
        GUARD_HALF
    } else {
        GUARD
    };
    let (subject, predicate, label, help) = match (name, op.code) {
        ("normalize", _) => (
            "the argument of `normalize`".into(),
            "zero",
            "its length is 0".into(),
            "test `dot(v, v)` against a small limit first, and choose a direction for that case",
        ),
        ("smoothstep", _) => (
            "the edges of `smoothstep`".into(),
            "equal",
            "the edges are equal".into(),
            "keep the edges apart, or use `step` where they meet",
        ),
        (_, Code::Divide) => (
            "the divisor".into(),
            "zero",
            format!("this is {a} {name} 0"),
            guard,
        ),
        (_, Code::Call(Function::Atan2)) => (
            "both arguments of `atan2`".into(),
            "zero",
            "this is atan2(0, 0)".into(),
            "choose an angle for the origin with `select`",
        ),
        (_, Code::Call(Function::Pow)) => (
            "the base of `pow`".into(),
            "zero with an exponent that is not positive",
            format!("this is pow(0, {b})"),
            guard,
        ),
        (_, Code::Call(Function::Atanh)) => (
            "the argument of `atanh`".into(),
            "1 or -1",
            format!("the argument is {a}"),
            "clamp it to just inside ±1",
        ),
        _ => (
            format!("the argument of `{name}`"),
            "zero",
            "the argument is 0".into(),
            guard,
        ),
    };
    (subject, predicate.into(), label, help)
}

fn outside(program: &Program, name: &str, op: &Op, [value, _]: [f64; 2]) -> Claim {
    let part = if op.code == Code::Call(Function::Pow) {
        "base"
    } else {
        "argument"
    };
    let (predicate, help, edge) = match op.code {
        Code::Call(Function::Asin | Function::Acos | Function::Atanh) => (
            "outside -1 to 1",
            "clamp it, as `clamp(x, -1.0, 1.0)` does",
            1.0,
        ),
        Code::Call(Function::Acosh) => ("under 1", "clamp it, as `max(x, 1.0)` does", 1.0),
        Code::Call(Function::Pow) => (
            "negative",
            "clamp the base, as `max(x, 0.0)` does, or multiply a whole power out",
            0.0,
        ),
        Code::Call(Function::Sqrt) => ("negative", "clamp it, as `max(x, 0.0)` does", 0.0),
        _ => ("negative", "keep it positive, as `max(x, 1e-6)` does", 0.0),
    };
    let is_slight = (value.abs() - edge).abs() < if op.kind == Kind::F16 { 1e-2 } else { 1e-5 };
    let help = if is_slight && comes_from_dot(program, op, 6) {
        CLAMP_DOT
    } else {
        help
    };
    let shown = if edge == 0.0 {
        short(with_digits(value, 3))
    } else {
        op.kind.show(value)
    };
    (
        format!("the {part} of `{name}`"),
        predicate.into(),
        format!("the {part} is {shown}"),
        help,
    )
}

fn overflow(name: &str, op: &Op, [a, b]: [f64; 2]) -> Claim {
    let subject = match (name, op.code) {
        ("+", _) => "this sum".into(),
        ("-", _) => "this difference".into(),
        ("*", _) => "this product".into(),
        ("/", _) => "this quotient".into(),
        ("", _) => "this value".into(),
        (
            _,
            Code::Call(Function::Exp | Function::Exp2 | Function::Pow)
            | Code::Ldexp
            | Code::Convert(_),
        ) => format!("the result of `{name}`"),
        _ => format!("a step inside `{name}`"),
    };
    let help = match name {
        "tanh" => {
            "a GPU may compute it as sinh / cosh; clamp the argument to ±10, where the result is already ±1"
        }
        "sinh" | "cosh" | "asinh" | "exp" | "exp2" | "pow" => {
            "limit the argument, or subtract the largest one first"
        }
        "length" | "distance" | "normalize" | "dot" => {
            "the squares overflow first; divide the vector by its largest component"
        }
        "/" | "smoothstep" if b.abs() < 1.0 => "the divisor is tiny; keep it further from zero",
        _ if op.kind == Kind::F16 => "scale the values down first, or keep this step in f32",
        _ => "scale the values down first, or limit them",
    };
    let size = exact(op, [a, b, 0.0]);
    let label = match op.code {
        Code::Call(Function::Pow) => {
            format!("this is pow({}, {})", op.kind.show(a), op.kind.show(b))
        }
        Code::Call(_) => format!("the argument is {}", op.kind.show(a)),
        _ => format!(
            "it reaches {}, and {} ends at {}",
            short(with_digits(size, 3)),
            op.kind,
            short(with_digits(op.kind.limits()[1], 5))
        ),
    };
    (subject, format!("too large for {}", op.kind), label, help)
}

fn endless(program: &Program, witness: &Witness) -> Claim {
    let (label, help) = match (witness.register, witness.operands) {
        (None, _) => (
            "no later round can leave it".into(),
            "every way through the body must move towards the end; a `u32` is never below 0, and a float can step over an `==`",
        ),
        (Some(sum), [a, b]) => {
            let (kind, [step, place]) = (
                program.op(sum).kind,
                if a.abs() < b.abs() { [a, b] } else { [b, a] },
            );
            (
                format!(
                    "a step of {} leaves {} unchanged",
                    kind.show(step),
                    kind.show(place)
                ),
                "count the rounds with an integer, or measure from the start so that the sum stays small",
            )
        }
    };
    ("this loop".into(), "endless".into(), label, help)
}

/// `precondition` is what a note says must hold.
pub(super) fn fault(
    program: &Program,
    witness: &Witness,
    level: Level,
    precondition: Option<Precondition>,
) -> Words {
    let (op, name) = (
        program.op(witness.register.unwrap_or_default()),
        program.sites[witness.fault.site as usize].name,
    );
    let operand = |index: usize| {
        program
            .op(op.operands[index])
            .kind
            .show(witness.operands[index])
    };
    let (rule, (subject, predicate, label, help)) = match witness.fault.hazard {
        Hazard::Zero => ("zero", zero(name, op, [operand(0), operand(1)])),
        Hazard::Outside => (
            "out-of-domain",
            outside(program, name, op, witness.operands),
        ),
        Hazard::Overflow => ("overflow", overflow(name, op, witness.operands)),
        Hazard::Endless => ("endless-loop", endless(program, witness)),
        Hazard::Misfit => {
            let help = "WGSL clamps it, and in GLSL it is undefined; clamp it to a float that the integer holds";
            (
                "conversion",
                (
                    "this float".into(),
                    format!("outside the range of {}", op.kind),
                    format!("it is {}", operand(0)),
                    help,
                ),
            )
        }
        Hazard::NotFinite => {
            let help = "a compiler may assume that there is no infinity or NaN; keep such bits in integers";
            (
                "not-finite",
                (
                    "this float".into(),
                    "infinite or NaN".into(),
                    format!("its bits are {}", operand(0)),
                    help,
                ),
            )
        }
    };
    let verb = if subject.starts_with("both") || subject.starts_with("the edges") {
        "are"
    } else {
        "is"
    };
    let message = match (precondition, level, witness.fault.hazard) {
        (Some(Precondition::Rule(rule)), ..) => format!("{rule}, or {subject} {verb} {predicate}"),
        (Some(Precondition::Inputs(names)), ..) => {
            format!("{names} must not make {subject} {predicate}")
        }
        (_, Level::Note, _) => format!("{subject} {verb} {predicate} for some inputs"),
        (_, _, Hazard::Endless) => "this loop can run for ever".into(),
        (_, _, Hazard::Misfit) => format!("{subject} can be {predicate}"),
        (_, _, Hazard::Overflow) => {
            format!("{subject} can overflow {}, which is undefined", op.kind)
        }
        _ => format!("{subject} can be {predicate}, which is undefined"),
    };
    Words {
        rule,
        message,
        label,
        help: Some(help),
    }
}

pub(super) fn loss(program: &Program, Loss { miss, blame, .. }: &Loss) -> Words {
    let (field, kind) = (
        &program.fields[miss.field as usize],
        program.op(blame.register).kind,
    );
    let name = match (
        field.origin,
        field.name.clone() + &field.ty.selector(miss.index as usize),
    ) {
        (Origin::Result, part) if part.is_empty() => "the result".into(),
        (Origin::Result, part) => format!("`{part}` of the result"),
        (_, name) => format!("`{name}`"),
    };
    let (cause, help) = match blame.magnifier {
        Code::Add | Code::Subtract
            if (blame.value - blame.exact).abs() > 1e-3 * blame.exact.abs() =>
        {
            (
                "nearly equal values cancel here",
                Some("rearrange it so that the subtraction comes first, or not at all"),
            )
        }
        Code::Fract | Code::Call(Function::Sin | Function::Cos | Function::Tan) => (
            "this is too large to keep its fraction",
            Some(
                "reduce each large term with `fract` before it is added or scaled; a hash needs integers",
            ),
        ),
        Code::Floor | Code::Ceil | Code::Trunc | Code::Round | Code::Convert(_)
            if kind != Kind::F16 || blame.value.fract() == 0.0 =>
        {
            (
                "rounding tips this to another whole number",
                Some("use integer arithmetic, or add half a step before rounding down"),
            )
        }
        code if code.compares() => ("rounding decides this comparison the other way", None),
        _ => ("precision is lost here", None),
    };
    let wide = |kind: Kind, value: f64| {
        if kind.is_float() {
            short(value)
        } else {
            kind.show(value)
        }
    };
    let [value, exact] = [miss.value, miss.exact].map(|number| {
        wide(
            field.kind,
            with_digits(number, if field.kind.is_float() { 4 } else { 10 }),
        )
    });
    // A large value needs more digits to show that it differs.
    let [rounded, exactly] = if kind.is_float() && blame.exact.abs() > 1e4 {
        [blame.value, blame.exact].map(|number| with_digits(number, 10).to_string())
    } else {
        [kind.show(blame.value), wide(kind, blame.exact)]
    };
    Words {
        rule: "precision",
        message: format!("{cause}, so {name} can be {value} in place of {exact}"),
        label: format!("this is {rounded}, and exactly {exactly}"),
        help,
    }
}

/// What a GPU must do for a fault to show.
pub(super) fn liberties(liberties: Liberties) -> String {
    let rounding = match liberties.way {
        Way::Always(Rounding::Up) => Some("rounds up"),
        Way::Always(Rounding::Down) => Some("rounds down"),
        Way::Always(Rounding::TowardsZero) => Some("rounds towards zero"),
        Way::Mixed(_) => Some("rounds some steps up and others down"),
        Way::Always(Rounding::Nearest) | Way::Wide => None,
    };
    let others = [
        liberties.flushes.then_some("flushes subnormals to zero"),
        liberties.fuses.then_some("fuses a product with a sum"),
        liberties
            .inverts
            .then_some("divides by way of a reciprocal"),
    ];
    let taken: Vec<_> = rounding
        .into_iter()
        .chain(others.into_iter().flatten())
        .collect();
    format!(
        "it takes a GPU that {}, as WGSL allows",
        taken.join(" and ")
    )
}

/// An operation as WGSL in `x` and `y`.
pub(super) fn operation(program: &Program, op: &Op) -> Option<String> {
    let name = program.site_of(op.out).name;
    Some(match op.code {
        Code::Divide if name == "normalize" => "normalize(vec3(x, y, y)).x".into(),
        Code::Divide if name == "%" => "x % y".into(),
        Code::Divide if name == "smoothstep" => "smoothstep(y - y, y, x)".into(),
        Code::Add => "x + y".into(),
        Code::Subtract => "x - y".into(),
        Code::Multiply => "x * y".into(),
        Code::Divide => "x / y".into(),
        Code::Call(Function::Pow | Function::Atan2) => format!("{name}(x, y)"),
        Code::Call(Function::Sqrt) => "sqrt(x)".into(),
        Code::Call(_) => format!("{name}(x)"),
        Code::Convert(from) if from.is_float() && !op.kind.is_float() => format!("{}(x)", op.kind),
        _ => return None,
    })
}
