//! `gpu-check shader`.

use std::io::{self, IsTerminal};
use std::path::PathBuf;
use std::sync::atomic::Ordering;
use std::sync::{Mutex, Once};

use clap::Args;
use isoquat_gpu_check::{Error, Gpu, Precision, ShaderReport};
use isoquat_wgsl_check::{self as wgsl, Shader};

use crate::arguments::{ReportFiles, precisions};
use crate::files::{is_standard_output, write_atomically};
use crate::process::stop_flag;
use crate::terminal::{print_aside, progress_bar, progress_bar_of_shares};

const AFTER_HELP: &str = "\
State what a function's inputs may be in comments above it, or above a binding:
  // @unit(normal)
  // @range(roughness, 0.0, 1.0)
Accept the findings on one line with  // @allow(reason)

Examples:
  gpu-check shader water.wgsl
  gpu-check shader common.wgsl light.wgsl --function shade
  gpu-check shader bloom.wgsl --precision f16
  gpu-check shader assets --baseline shaders.json --sarif shaders.sarif
  gpu-check shader sky.wesl --include bevy_pbr=../bevy/crates/bevy_pbr --define FOG

Exit codes: 0 no error, 1 an error, 2 bad usage or input, 3 no usable adapter for --run.";

#[derive(Args)]
#[command(after_help = AFTER_HELP)]
pub struct ShaderArguments {
    /// WGSL files, which are read as one shader; WESL files; or folders of either. - is standard input
    #[arg(required = true, value_name = "FILE")]
    paths: Vec<PathBuf>,
    /// Start from this function alone
    #[arg(long, value_name = "NAME")]
    function: Option<String>,
    /// With f16, treat every f32 as f16, as mediump may [default: f32]
    #[arg(long, value_name = "WIDTH", value_parser = precisions())]
    precision: Option<Precision>,
    /// Fail on a warning too
    #[arg(long)]
    strict: bool,
    /// Also run each pure function on the adapter, to check its results and time it
    #[arg(long)]
    run: bool,
    /// The seed of the search
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// The folder of a WESL package that is imported
    #[arg(long, value_name = "PACKAGE=DIR", value_parser = package)]
    include: Vec<(String, PathBuf)>,
    /// Set a WESL condition, and the value of constants::NAME
    #[arg(long, short = 'D', value_name = "NAME[=VALUE]", value_parser = definition)]
    define: Vec<(String, String)>,
    /// Accept the findings that this file lists
    #[arg(long, value_name = "FILE")]
    baseline: Option<PathBuf>,
    /// Accept today's findings, and list them in this file
    #[arg(long, value_name = "FILE", conflicts_with = "baseline")]
    write_baseline: Option<PathBuf>,
    /// Write the findings as SARIF 2.1.0
    #[arg(long, value_name = "FILE")]
    sarif: Option<PathBuf>,
    #[command(flatten)]
    files: ReportFiles,
}

fn name(text: &str) -> Result<String, String> {
    let is_name = text.chars().all(|c| c.is_alphanumeric() || c == '_')
        && text.starts_with(|c: char| !c.is_numeric());
    is_name
        .then(|| text.into())
        .ok_or(format!("{text:?} is not a name"))
}

fn package(text: &str) -> Result<(String, PathBuf), String> {
    let (package, folder) = text.split_once('=').ok_or("write it as PACKAGE=DIR")?;
    match PathBuf::from(folder) {
        // A crate may be named with hyphens, and is imported with underscores.
        folder if folder.is_dir() => Ok((name(&package.replace('-', "_"))?, folder)),
        folder => Err(format!("{folder:?} is not a folder")),
    }
}

fn definition(text: &str) -> Result<(String, String), String> {
    let (defined, value) = text.split_once('=').unwrap_or((text, "true"));
    let is_literal = !value.is_empty()
        && value
            .chars()
            .all(|c| c.is_ascii_alphanumeric() || "+-.".contains(c));
    let value = is_literal
        .then(|| value.into())
        .ok_or("the value must be a number, true or false")?;
    Ok((name(defined)?, value))
}

/// The adapter, which is opened when it is first wanted.
struct Adapter<'a> {
    name: Option<&'a str>,
    gpu: Option<Result<Gpu, Error>>,
}

impl Adapter<'_> {
    async fn gpu(&mut self) -> Option<&Gpu> {
        if self.gpu.is_none() {
            self.gpu = Some(Gpu::open(self.name).await);
        }
        self.gpu.as_ref()?.as_ref().ok()
    }
}

fn is_stopped() -> bool {
    stop_flag().load(Ordering::Relaxed)
}

impl ShaderArguments {
    fn options(&self) -> wgsl::Options {
        let mut options = wgsl::Options::default();
        options.function.clone_from(&self.function);
        options.seed = self.seed;
        options.imports.packages.clone_from(&self.include);
        options.imports.defines.clone_from(&self.define);
        if self.precision == Some(Precision::F16) {
            options.precision = wgsl::Precision::F16;
        }
        options
    }

    /// Checks one shader, and adds it to the report with what an adapter gives.
    async fn add(&self, shader: &Shader, adapter: &mut Adapter<'_>, report: &mut ShaderReport) {
        let bar = Mutex::new(progress_bar_of_shares());
        let mut analysis = shader.check_with_progress(&self.options(), &|name, share| {
            bar.lock().expect("no thread panics with it")(name, share)
        });
        drop(bar);
        let can_replay =
            |finding: &wgsl::Finding| finding.replay.is_some() && finding.accepted.is_none();
        if (self.run || analysis.findings.iter().any(can_replay))
            && let Some(gpu) = adapter.gpu().await
        {
            if let Err(error) = gpu.witness(shader, &mut analysis).await {
                // A lost device fails in the same way for each file.
                static TOLD: Once = Once::new();
                TOLD.call_once(|| print_aside(format_args!("warning: {error}")));
            }
            if self.run {
                let mut options = isoquat_gpu_check::Options::default();
                options.seed = self.seed;
                let names = self
                    .function
                    .as_deref()
                    .map_or_else(|| shader.functions().collect(), |name| vec![name]);
                report.add_run(
                    gpu.run_shader(shader, &names, &options, progress_bar())
                        .await,
                );
            }
        }
        report.analysis.merge(analysis);
    }

    /// Refuses a bad baseline, or an output that cannot be written, before the work that it would waste.
    fn check_paths(&self, empty: &mut wgsl::Report) -> Result<(), Error> {
        let outputs = Vec::from_iter(self.sarif.iter().chain(&self.write_baseline).cloned());
        let is_shader = |path: &&PathBuf| {
            path.extension()
                .is_some_and(|ending| ending == "wgsl" || ending == "wesl")
        };
        // Such a file may be in a folder that is searched, or be imported.
        let named = outputs.iter().chain(
            [&self.files.json, &self.files.junit, &self.files.html]
                .into_iter()
                .flatten(),
        );
        let inputs = self
            .paths
            .iter()
            .chain(&self.baseline)
            .chain(named.filter(is_shader));
        self.files
            .check_writable(&outputs, &Vec::from_iter(inputs.cloned()))?;
        self.accept(empty)
    }

    fn accept(&self, analysis: &mut wgsl::Report) -> Result<(), Error> {
        let accepted = self
            .baseline
            .iter()
            .try_for_each(|path| analysis.accept_baseline(path));
        accepted.map_err(|error| Error::Input(error.message))
    }

    fn write_baseline(&self, analysis: &mut wgsl::Report) -> Result<(), Error> {
        let Some(path) = &self.write_baseline else {
            return self.accept(analysis);
        };
        // It would forget what was accepted before.
        if is_stopped() || (analysis.functions.is_empty() && !analysis.unchecked.is_empty()) {
            print_aside(format_args!(
                "warning: the check is not whole, so {} is left as it was",
                path.display()
            ));
            return Ok(());
        }
        write_atomically(path, analysis.accept_all(path).as_bytes())
    }

    fn tell(&self, report: &ShaderReport) -> Result<(), Error> {
        // With nothing checked, all that there is to say is the error.
        let is_aside = self.files.takes_standard_output()
            || self
                .sarif
                .iter()
                .chain(&self.write_baseline)
                .any(|path| is_standard_output(path))
            || (report.analysis.functions.is_empty() && !report.analysis.unchecked.is_empty());
        let is_terminal = if is_aside {
            io::stderr().is_terminal()
        } else {
            io::stdout().is_terminal()
        };
        let colour =
            is_terminal && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
        crate::terminal::print_styled(&report.render(colour), is_aside)
    }

    /// Returns the exit code.
    pub async fn run(&self, adapter: Option<&str>) -> Result<u8, Error> {
        let options = self.options();
        let mut report = ShaderReport::new(wgsl::Report::empty(&options), self.strict);
        self.check_paths(&mut report.analysis)?;
        let mut adapter = Adapter {
            name: adapter,
            gpu: None,
        };
        for shader in Shader::all_at(&self.paths, &options) {
            match shader {
                Ok(shader) => self.add(&shader, &mut adapter, &mut report).await,
                Err(error) => report.analysis.merge(wgsl::Report::unread(error, &options)),
            }
        }
        let accepted = self.write_baseline(&mut report.analysis);
        let told = self.tell(&report);
        let sarif = self
            .sarif
            .iter()
            .try_for_each(|path| write_atomically(path, report.analysis.to_sarif().as_bytes()));
        let written =
            self.files
                .write_forms([&|| report.to_json(), &|| report.to_junit(), &|| {
                    report.to_html()
                }]);
        accepted.and(told).and(sarif).and(written)?;
        // Without `--run`, no adapter is needed.
        match adapter.gpu {
            Some(Err(error)) if self.run => return Err(error),
            Some(Err(error)) if adapter.name.is_some() => {
                print_aside(format_args!("warning: {error}"))
            }
            _ => {}
        }
        let is_whole = report.analysis.unchecked.is_empty();
        Ok(
            u8::from(!report.passes()).max(match (is_whole, is_stopped()) {
                (true, _) => 0,
                (false, true) => 1,
                (false, false) => 2,
            }),
        )
    }
}
