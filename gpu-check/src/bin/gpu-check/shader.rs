//! `gpu-check shader`.

use std::io::{self, IsTerminal};
use std::path::PathBuf;
use std::sync::Mutex;

use clap::Args;
use isoquat_gpu_check::{Error, Gpu, Precision, ShaderReport};
use isoquat_wgsl_check::{self as wgsl, File, Shader};

use crate::arguments::{ReportFiles, precisions};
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

Exit codes: 0 no error, 1 an error, 2 bad usage or input, 3 no usable adapter for --run.";

#[derive(Args)]
#[command(after_help = AFTER_HELP)]
pub struct ShaderArguments {
    /// WGSL files, which are read as one shader. - is standard input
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
    #[command(flatten)]
    files: ReportFiles,
}

impl ShaderArguments {
    fn options(&self) -> wgsl::Options {
        let mut options = wgsl::Options::default();
        options.function.clone_from(&self.function);
        options.seed = self.seed;
        if self.precision == Some(Precision::F16) {
            options.precision = wgsl::Precision::F16;
        }
        options
    }

    fn read(&self) -> Result<Shader, wgsl::Error> {
        let open = |path: &PathBuf| {
            if path.as_os_str() == "-" {
                File::read("<stdin>", io::stdin())
            } else {
                File::open(path)
            }
        };
        Shader::from_files(&self.paths.iter().map(open).collect::<Result<Vec<_>, _>>()?)
    }

    /// Adds what an adapter gives. Without `--run`, none is needed and nothing that it does is an error.
    async fn try_on(
        &self,
        adapter: Option<&str>,
        shader: &Shader,
        report: &mut ShaderReport,
    ) -> Result<(), Error> {
        if !self.run
            && report
                .analysis
                .findings
                .iter()
                .all(|finding| finding.replay.is_none() || finding.accepted.is_some())
        {
            return Ok(());
        }
        let gpu = match Gpu::open(adapter).await {
            Ok(gpu) => gpu,
            Err(error) if self.run => return Err(error),
            Err(error) => {
                adapter.inspect(|_| print_aside(format_args!("warning: {error}")));
                return Ok(());
            }
        };
        if let Err(error) = gpu.witness(shader, &mut report.analysis).await {
            print_aside(format_args!("warning: {error}"));
        }
        if self.run {
            let mut options = isoquat_gpu_check::Options::default();
            options.seed = self.seed;
            let names = self
                .function
                .as_deref()
                .map_or_else(|| shader.functions().collect(), |name| vec![name]);
            report.run = Some(
                gpu.run_shader(shader, &names, &options, progress_bar())
                    .await,
            );
        }
        Ok(())
    }

    /// Returns the exit code.
    pub async fn run(&self, adapter: Option<&str>) -> Result<u8, Error> {
        self.files.check_writable(&[], &self.paths)?;
        let (shader, options) = (self.read(), self.options());
        let analysis = match &shader {
            Ok(shader) => {
                let bar = Mutex::new(progress_bar_of_shares());
                shader.check_with_progress(&options, &|name, share| {
                    bar.lock().expect("no thread panics with it")(name, share)
                })
            }
            Err(error) => wgsl::Report::unread(error.clone(), &options),
        };
        let mut report = ShaderReport::new(analysis, self.strict);
        let tried = match &shader {
            Ok(shader) => self.try_on(adapter, shader, &mut report).await,
            Err(_) => Ok(()),
        };
        // With nothing checked, all that there is to say is the error.
        let is_aside = self.files.takes_standard_output()
            || (report.analysis.functions.is_empty() && !report.analysis.unchecked.is_empty());
        let is_terminal = if is_aside {
            io::stderr().is_terminal()
        } else {
            io::stdout().is_terminal()
        };
        let text = report.render(
            is_terminal && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty()),
        );
        let told = crate::terminal::print_styled(&text, is_aside);
        let written =
            self.files
                .write_forms([&|| report.to_json(), &|| report.to_junit(), &|| {
                    report.to_html()
                }]);
        told.and(written).and(tried)?;
        Ok(if report.analysis.unchecked.is_empty() {
            u8::from(!report.passes())
        } else {
            2
        })
    }
}
