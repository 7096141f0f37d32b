//! What the shader page's worker calls.

#![cfg(target_family = "wasm")]

use std::ops::ControlFlow;

use isoquat_gpu_check::{Gpu, ShaderReport};
use isoquat_wgsl_check::{Error, File, Finding, Options, Place, Precision, Report, Shader};
use serde_json::{Value, json};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// The worker defines it.
    #[wasm_bindgen(js_name = showProgress)]
    fn show_progress(function: &str, share: f64);
}

/// One shader, and what was found in it.
#[wasm_bindgen]
pub struct Checked {
    shader: Option<Shader>,
    report: Report,
}

fn card(
    level: &str,
    message: &str,
    place: Option<&Place>,
    label: &str,
    details: &[String],
) -> Value {
    let place = place.map(|place| json!({ "line": place.line, "column": place.column, "length": place.length, "parts": place.split() }));
    json!({ "level": level, "message": message, "place": place, "label": label, "details": details })
}

#[wasm_bindgen]
impl Checked {
    /// Analyses a text. It needs no WebGPU.
    #[wasm_bindgen(constructor)]
    pub fn new(name: &str, text: &str, is_half: bool) -> Self {
        let mut options = Options::default();
        options.precision = if is_half {
            Precision::F16
        } else {
            Precision::F32
        };
        let shader = File::read(name, text.as_bytes()).and_then(|file| Shader::from_files(&[file]));
        let report = match &shader {
            Ok(shader) => shader.check_with_progress(&options, &|function, share| {
                show_progress(function, share);
                ControlFlow::Continue(())
            }),
            Err(error) => Report::unread(error.clone(), &options),
        };
        Self {
            shader: shader.ok(),
            report,
        }
    }

    /// Adds what this device gives for each finding.
    pub async fn witness(&mut self) -> Result<(), JsError> {
        if let Some(shader) = &self.shader {
            Gpu::open(None)
                .await?
                .witness(shader, &mut self.report)
                .await?;
        }
        Ok(())
    }

    /// What the page shows, as JSON. Every string in it is plain text.
    pub fn view(&self) -> String {
        let Report {
            unchecked,
            findings,
            functions,
            precision,
            ..
        } = &self.report;
        let unchecked = unchecked.iter().map(
            |Error {
                 message,
                 place,
                 notes,
                 ..
             }| card("cannot check", message, place.as_deref(), "", notes),
        );
        let findings = findings.iter().map(
            |finding @ Finding {
                 message,
                 place,
                 label,
                 ..
             }| {
                let level = finding
                    .accepted
                    .as_ref()
                    .map_or(finding.level.to_string(), |_| "accepted".into());
                card(&level, message, Some(place), label, &finding.details())
            },
        );
        let report = ShaderReport::new(self.report.clone(), false);
        json!({
            "summary": self.report.summary(),
            "passes": report.passes(),
            "cards": Value::from_iter(unchecked.chain(findings)),
            "functions": Value::from_iter(functions.iter().map(|function| json!([function.name, function.outcome(*precision)]))),
            "report": report.to_json(),
        })
        .to_string()
    }
}
