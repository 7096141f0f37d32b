//! The compute entry point that feeds a function from a buffer, and stores what it returns.
//!
//! Buffers are plain words, so no layout rule stands between the inputs and the function.

use std::fmt::Write;

use super::half::in_half_types;
use crate::Fault;
use crate::device::WORKGROUP_SIZE;
use crate::value::{Kind, Shape, Signature};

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
            Kind::Float if !half => format!("bitcast<f32>({word}{keep})"),
            Kind::Float | Kind::Half => format!("f16(bitcast<f32>({word}))"),
            Kind::Int => format!("bitcast<i32>({word})"),
            Kind::Unsigned => word,
            Kind::Bool => format!("({word} != 0u)"),
        }
    };
    let mut call = format!("{}(\n", signature.name);
    for (_, shape) in &signature.parameters {
        let value = shape.format(&mut load);
        let value = if half { in_half_types(&value) } else { value };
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
            Kind::Float | Kind::Half => format!("bitcast<u32>(f32(check_result{selector})){keep}"),
            Kind::Int => format!("bitcast<u32>(check_result{selector})"),
            Kind::Unsigned | Kind::Bool => format!("u32(check_result{selector})"),
        };
        let _ = writeln!(stores, "    check_outputs[check_out + {offset}u] = {word};");
    }

    let skip = if fault == Some(Fault::Unwritten) {
        format!(" || check_id.x % {WORKGROUP_SIZE}u == 0u")
    } else {
        String::new()
    };
    format!(
        "
@group(0) @binding(0) var<storage, read> check_inputs: array<u32>;
@group(0) @binding(1) var<storage, read_write> check_outputs: array<u32>;

@compute @workgroup_size({WORKGROUP_SIZE})
fn check_main(@builtin(global_invocation_id) check_id: vec3u) {{
    if check_id.x >= check_inputs[0]{skip} {{
        return;
    }}
    let check_in = 1u + check_id.x * {}u;
    let check_out = check_id.x * {}u;
    let check_result = {call};
{stores}}}
",
        signature.input_kinds().len(),
        words.len(),
    )
}
