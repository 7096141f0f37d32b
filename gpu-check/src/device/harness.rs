//! The compute entry point that feeds a function from a buffer, and stores what it returns.
//!
//! Buffers are plain words, so no layout rule stands between the inputs and the function.

use std::fmt::Write;

use super::Fault;
use crate::formula::{Kind, Shape, Signature};
use crate::wgsl::tokens;

pub(super) const WORKGROUP_SIZE: usize = 64;

/// What an output word holds until the shader writes it. As a float it is a NaN that no arithmetic makes.
pub(crate) const SENTINEL: u32 = 0x7fc5_a5a5;

/// The first input word is the number of cases. `half` passes floats as `f16`.
pub(crate) fn harness(signature: &Signature, fault: Option<Fault>, half: bool) -> String {
    let keep = if fault == Some(Fault::HalfPrecision) {
        " & 0xffffe000u"
    } else {
        ""
    };
    let transposes = |shape: &Shape| {
        fault == Some(Fault::Transposed)
            && matches!(shape, Shape::Matrix(columns, rows) if columns == rows)
    };

    let mut offsets = 0..;
    let mut load = |kind| {
        let word = format!(
            "check_inputs[check_in + {}u]",
            offsets.next().unwrap_or_default()
        );
        match kind {
            Kind::Float if half => format!("f16(bitcast<f32>({word}))"),
            Kind::Float => format!("bitcast<f32>({word}{keep})"),
            Kind::Int => format!("bitcast<i32>({word})"),
            Kind::Unsigned => word,
            Kind::Bool => format!("({word} != 0u)"),
        }
    };
    let mut call = format!("{}(\n", signature.name);
    for (_, shape) in &signature.parameters {
        let value = shape.format(&mut load);
        let value = if half {
            tokens(&value).map(half_type).collect()
        } else {
            value
        };
        let _ = writeln!(
            call,
            "        {}({value}),",
            if transposes(shape) { "transpose" } else { "" }
        );
    }
    call += "    )";
    if transposes(&signature.result)
        && !signature
            .parameters
            .iter()
            .any(|(_, shape)| transposes(shape))
    {
        call = format!("transpose({call})");
    }

    let words = signature.result.words();
    let mut stores = String::new();
    for (offset, (selector, kind)) in words.iter().enumerate() {
        let word = match kind {
            Kind::Float => format!("bitcast<u32>(f32(check_result{selector})){keep}"),
            Kind::Int => format!("bitcast<u32>(check_result{selector})"),
            Kind::Unsigned | Kind::Bool => format!("u32(check_result{selector})"),
        };
        let _ = writeln!(stores, "    check_outputs[check_out + {offset}u] = {word};");
    }

    let skip = if fault == Some(Fault::Unwritten) {
        format!(" || id.x % {WORKGROUP_SIZE}u == 0u")
    } else {
        String::new()
    };
    format!(
        "
@group(0) @binding(0) var<storage, read> check_inputs: array<u32>;
@group(0) @binding(1) var<storage, read_write> check_outputs: array<u32>;

@compute @workgroup_size({WORKGROUP_SIZE})
fn check_main(@builtin(global_invocation_id) id: vec3u) {{
    if id.x >= check_inputs[0]{skip} {{
        return;
    }}
    let check_in = 1u + id.x * {}u;
    let check_out = id.x * {}u;
    let check_result = {call};
{stores}}}
",
        signature.input_kinds().len(),
        words.len(),
    )
}

fn half_type(token: &str) -> String {
    let is_composite = (token.starts_with("vec") && token.len() == 5)
        || (token.starts_with("mat") && token.len() == 7);
    match token.strip_suffix('f') {
        Some(stem) if is_composite && stem.ends_with(['2', '3', '4']) => format!("{stem}h"),
        _ => token.into(),
    }
}

/// Recorded functions with every type and literal in `f16`. Literals beyond its range stop at its ends.
pub(crate) fn half_precision(functions: &str) -> String {
    let convert = |token: &str| {
        let literal = token
            .strip_suffix('f')
            .filter(|digits| digits.starts_with(|c: char| c.is_ascii_digit()));
        match literal.and_then(|digits| digits.parse().ok()) {
            Some(value) => format!("{:e}h", f64::from(crate::verdict::half_constant(value))),
            None if token == "f32" => "f16".into(),
            None => half_type(token),
        }
    };
    std::iter::once("enable f16;\n".into())
        .chain(tokens(functions).map(convert))
        .collect()
}
