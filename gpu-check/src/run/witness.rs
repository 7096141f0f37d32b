//! Shows what a device gives for each finding of a shader check.

use std::collections::HashMap;

use isoquat_wgsl_check::{Finding, Precision, Replay, Shader};

use super::harness::harness;
use crate::Error;
use crate::check::signature_of;
use crate::device::{Device, Kernel};
use crate::value::{Kind, Shape, Signature};

/// Compiling takes far longer than running, so only this many shaders are compiled for one report.
const MOST_KERNELS: usize = 48;

struct Witness<'a> {
    gpu: &'a Device,
    /// By the text of the harness and the operation. `None` where the driver refused it.
    kernels: HashMap<String, Option<Kernel<'a>>>,
}

impl<'a> Witness<'a> {
    /// The result of one call, as text. `key` tells this function from others with its signature.
    async fn call(
        &mut self,
        key: &str,
        source: &str,
        signature: &Signature,
        arguments: &[f64],
    ) -> Result<Option<String>, Error> {
        let (input_kinds, output_kinds) = (signature.input_kinds(), signature.output_kinds());
        if !self.kernels.contains_key(key) && self.kernels.len() < MOST_KERNELS {
            let text = format!("{source}\n{}", harness(signature, None, false));
            let kernel = match Kernel::new(
                self.gpu,
                "witness",
                &text,
                [input_kinds.len(), output_kinds.len()],
                1,
            )
            .await
            {
                Err(Error::Refused(_)) => None,
                kernel => Some(kernel?),
            };
            self.kernels.insert(key.into(), kernel);
        }
        let Some(Some(kernel)) = self.kernels.get(key) else {
            return Ok(None);
        };
        let result = kernel
            .run(&Vec::from_iter(Kind::encode_all(&input_kinds, arguments)))
            .await?;
        let is_all_nan = Kind::decode_all(&output_kinds, &result).all(f64::is_nan);
        Ok(Some(if is_all_nan {
            "NaN".into()
        } else {
            signature.result.format_words(&mut result.iter())
        }))
    }

    async fn whole_function(
        &mut self,
        shader: &Shader,
        root: &str,
        replay: &Replay,
    ) -> Result<Option<String>, Error> {
        let signature = shader
            .program(root, Precision::F32)
            .ok()
            .and_then(|program| signature_of(&program));
        match signature.zip(replay.arguments.as_ref()) {
            Some((signature, arguments)) => {
                self.call(root, shader.text(), &signature, arguments).await
            }
            None => Ok(None),
        }
    }

    async fn operation(&mut self, replay: &Replay) -> Result<Option<String>, Error> {
        let Some(operation) = replay
            .operation
            .as_ref()
            .filter(|_| self.gpu.adapter.f16 || !replay.is_half)
        else {
            return Ok(None);
        };
        let (directive, kind) = if replay.is_half {
            ("enable f16;", Kind::Half)
        } else {
            ("", Kind::Float)
        };
        let integer = [Kind::Int, Kind::Unsigned]
            .into_iter()
            .find(|&kind| operation.starts_with(&Shape::Scalar(kind).type_name()));
        let (operand, result) = (Shape::Scalar(kind), Shape::Scalar(integer.unwrap_or(kind)));
        let source = format!(
            "{directive} fn alone(x: {0}, y: {0}) -> {1} {{ return {operation}; }}",
            operand.type_name(),
            result.type_name()
        );
        let signature = Signature::new(
            "alone",
            &[],
            Shape::tuple(vec![operand.clone(), operand]),
            &[],
            result,
        );
        let result = self
            .call(&source, &source, &signature, &replay.operands)
            .await?;
        Ok(result.map(|result| result + " for this operation alone"))
    }
}

/// Runs the whole function where that is pure, and otherwise the one operation.
pub(crate) async fn witness(
    gpu: &Device,
    shader: &Shader,
    findings: &mut [Finding],
) -> Result<(), Error> {
    let mut witness = Witness {
        gpu,
        kernels: HashMap::new(),
    };
    let name = gpu
        .adapter
        .name
        .split(" (")
        .next()
        .filter(|name| !name.is_empty());
    let name = name.unwrap_or("this device");
    let label = if gpu.adapter.software {
        " (a software adapter)"
    } else {
        ""
    };
    for finding in findings
        .iter_mut()
        .filter(|finding| finding.accepted.is_none())
    {
        let Some(replay) = &finding.replay else {
            continue;
        };
        let result = match witness
            .whole_function(shader, finding.root(), replay)
            .await?
        {
            None => witness.operation(replay).await?,
            result => result,
        };
        finding.on_adapter = result.map(|result| format!("{name} gives {result}{label}"));
    }
    Ok(())
}
