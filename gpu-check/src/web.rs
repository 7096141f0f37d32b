//! What the web page calls: one whole run.

use std::ops::ControlFlow;

use wasm_bindgen::prelude::*;

use crate::{Error, Fault, Gpu, Options, Progress, catalogue, catalogue_matching};

/// Fewer than the command's default, since a phone's CPU derives the bounds.
const CASES: u64 = 2048;
const PICTURE_WIDTH: u32 = 720;
const PICTURE_HEIGHT: u32 = 520;

#[wasm_bindgen(typescript_custom_section)]
const HOST: &str = "export interface Host {
    name: string;
    driver: string;
    filter: string | null;
    inject: string | null;
    showAdapter(description: string): void;
    advance(name: string, share: number): boolean;
}";

#[wasm_bindgen]
extern "C" {
    /// The page's side of a run.
    #[wasm_bindgen(typescript_type = "Host")]
    pub type Host;
    #[wasm_bindgen(method, getter)]
    fn name(this: &Host) -> String;
    #[wasm_bindgen(method, getter)]
    fn driver(this: &Host) -> String;
    #[wasm_bindgen(method, getter)]
    fn filter(this: &Host) -> Option<String>;
    #[wasm_bindgen(method, getter)]
    fn inject(this: &Host) -> Option<String>;
    #[wasm_bindgen(method, js_name = showAdapter)]
    fn show_adapter(this: &Host, description: &str);
    /// False once the user has cancelled.
    #[wasm_bindgen(method)]
    fn advance(this: &Host, name: &str, share: f64) -> bool;
}

/// The results, ready to show and to save.
#[wasm_bindgen(getter_with_clone)]
pub struct Outcome {
    /// The report's sections, with all text escaped.
    pub html: String,
    /// The report as `gpu-check compare` reads it.
    pub json: String,
    /// RGBA rows of the SSAO picture. Empty if the run did not get that far.
    pub picture: Vec<u8>,
    /// Its width in pixels.
    pub width: u32,
}

fn fault_named(name: String) -> Result<Fault, Error> {
    Fault::ALL
        .iter()
        .copied()
        .find(|fault| fault.name() == name)
        .ok_or_else(|| {
            let names: Vec<_> = Fault::ALL.iter().map(|fault| fault.name()).collect();
            Error::Input(format!(
                "no fault is named {name:?}. The faults are {}.",
                names.join(", ")
            ))
        })
}

/// Runs the checks, the probes, the timings and the SSAO picture.
#[wasm_bindgen]
pub async fn run(host: Host) -> Result<Outcome, JsError> {
    let checks = host.filter().map_or_else(
        || Ok(catalogue().iter().collect()),
        |filter| catalogue_matching(&filter),
    )?;
    let options = Options {
        cases: CASES,
        fault: host.inject().map(fault_named).transpose()?,
        ..Options::default()
    };
    let mut gpu = Gpu::open(None).await?;
    // wgpu passes on only an adapter's description, which browsers leave empty.
    (gpu.device.adapter.name, gpu.device.adapter.driver) = (host.name(), host.driver());
    host.show_adapter(&gpu.adapter().to_string());

    let host = &host;
    let stage = |start: f64, end: f64| {
        move |progress: Progress| match host
            .advance(progress.name, start + (end - start) * progress.share)
        {
            true => ControlFlow::Continue(()),
            false => ControlFlow::Break(()),
        }
    };
    let mut report = gpu
        .check_with_progress(checks.iter().copied(), &options, stage(0.0, 0.75))
        .await;
    if report.stopped.is_none() {
        report = gpu.probe(report, stage(0.75, 0.82)).await;
    }
    if report.stopped.is_none() {
        let timed = checks.into_iter().filter(|check| check.has_batch_form());
        report = gpu.bench(report, timed, stage(0.82, 0.98)).await;
    }
    let mut picture = Vec::new();
    if report.stopped.is_none() && host.advance("the SSAO picture", 0.98) {
        match gpu.ssao_picture(PICTURE_WIDTH, PICTURE_HEIGHT).await {
            Ok(pixels) => picture = pixels,
            Err(error) => report = report.stop_at("the SSAO picture", &error),
        }
    }
    Ok(Outcome {
        html: report.sections().into_string(),
        json: report.to_json(),
        picture,
        width: PICTURE_WIDTH,
    })
}
