//! Tells WESL from WGSL, and names the shader languages that cannot be read.

use super::comments::{Token, tokens};
use super::files::File;
use crate::error::Error;
use crate::source::Sources;

fn code(file: &File) -> Vec<Token<'_>> {
    tokens(&file.text)
        .filter(|token| !token.is_comment())
        .collect()
}

pub(super) fn error_at(file: &File, token: Token, message: &str) -> Error {
    let mut sources = Sources::default();
    let number = sources.add_file(&file.name, &file.text);
    Error::new(message).at(sources.place_in(number, token.span()))
}

/// The first thing in a file that is WESL and not WGSL.
pub(super) fn wesl_in(file: &File) -> Option<Token<'_>> {
    let is_wesl = |pair: &&[Token]| {
        matches!(
            [pair[0].text, pair[1].text],
            ["import" | "public", _] | ["@", "if"] | [":", ":"]
        )
    };
    code(file).windows(2).find(is_wesl).map(|pair| pair[0])
}

/// Refuses GLSL, HLSL, Metal and text that needs a preprocessor, with what to do about each.
pub(super) fn refuse_others(file: &File) -> Result<(), Error> {
    let code = code(file);
    let is_name = |text: &str| text.starts_with(|c: char| c.is_alphabetic() || c == '_');
    // In WGSL a name never follows a type.
    let language = |pair: &[Token]| match [pair[0].text, pair[1].text] {
        ["#", "version"] => Some("GLSL"),
        [
            "vec2" | "vec3" | "vec4" | "mat3" | "mat4" | "sampler2D" | "precision",
            name,
        ] if is_name(name) => Some("GLSL"),
        [
            "float2" | "float3" | "float4" | "float4x4" | "half3" | "half4" | "cbuffer",
            name,
        ] if is_name(name) => Some("HLSL or Metal"),
        _ => None,
    };
    let is_c_like =
        |pair: &&[Token]| matches!(pair[0].text, "void" | "float") && is_name(pair[1].text);
    let foreign = code
        .windows(2)
        .find_map(|pair| Some((pair[0], language(pair)?)));
    let foreign = foreign.or_else(|| {
        code.windows(2)
            .find(is_c_like)
            .map(|pair| (pair[0], "GLSL"))
    });
    if let Some((token, language)) =
        foreign.filter(|_| !code.iter().any(|token| token.text == "fn"))
    {
        let error = error_at(
            file,
            token,
            &format!("this looks like {language}, and only WGSL can be checked"),
        );
        return Err(error.note(match language {
            "GLSL" => "translate it first, for example with `naga shader.frag shader.wgsl`",
            _ => "translate it to WGSL first, for example with Slang, or through SPIR-V and naga",
        }));
    }
    let Some(pair) = code.windows(2).find(|pair| pair[0].text == "#") else {
        return Ok(());
    };
    let advice = match pair[1].text {
        "import" | "define_import_path" | "{" => {
            "this is naga_oil's syntax: check the WGSL that it composes, or port the file to WESL's `import`"
        }
        "include" => {
            "remove the line and name both files, which are then read as one; or pipe your preprocessor's output to `-`"
        }
        _ => "pipe your preprocessor's output to `-`, or port the file to WESL's `@if`",
    };
    let message = format!("`#{}` needs a preprocessor, and is not WGSL", pair[1].text);
    Err(error_at(file, pair[0], &message).note(advice))
}
