//! The command line.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, value_parser};
use isoquat_gpu_check::{Fault, Options, Precision};

const AFTER_HELP: &str = "\
Examples:
  gpu-check                                   check everything on the best adapter
  gpu-check shader water.wgsl                 find the input that breaks your own shader
  gpu-check --filter quat --cases 100000      one family, in more depth
  WGPU_BACKEND=gl gpu-check --json gl.json    on OpenGL, keeping a report
  gpu-check compare gl.json vulkan.json       two reports side by side
  gpu-check --inject sloppy-trig              see the checks fail
  gpu-check ssao castle.obj --out pictures    ambient occlusion on a model
  gpu-check wgsl quat_slerp hex_pick          WGSL for your own shader

Exit codes: 0 agrees, 1 disagrees, 2 bad usage or input, 3 no usable adapter.";

/// Runs isoquat's WGSL as compute shaders, and checks each result against what WGSL's accuracy rules allow.
#[derive(Parser)]
#[command(name = "gpu-check", version, after_help = AFTER_HELP)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Option<Command>,
    /// Use the adapter whose name, driver or back end contains NAME. WGPU_BACKEND also limits the choice
    #[arg(long, global = true, value_name = "NAME")]
    pub adapter: Option<String>,
    #[command(flatten)]
    pub check: CheckArguments,
}

#[derive(Subcommand)]
pub enum Command {
    /// Find the inputs that make your own WGSL undefined or inaccurate. It needs no GPU
    Shader(crate::shader::ShaderArguments),
    /// List the adapters, with their limits and features
    Adapters,
    /// Measure the driver's own built-ins. The findings inform, and do not decide the exit code
    Probe {
        #[command(flatten)]
        files: ReportFiles,
    },
    /// Time functions on the adapter and on the CPU
    #[command(
        after_help = "Examples:\n  gpu-check bench\n  gpu-check bench --filter hex --html speed.html"
    )]
    Bench {
        /// Families, names or parts of names, with commas between [default: the functions that `batch` has]
        #[arg(long, value_name = "TERMS")]
        filter: Option<String>,
        #[command(flatten)]
        files: ReportFiles,
    },
    /// Draw a model with SSAO, and compare every pixel with the CPU's
    Ssao(crate::ssao::SsaoArguments),
    /// Set JSON reports side by side. Exits 1 if a later one has regressed from the first
    Compare {
        /// Reports written by --json, or saved from the web page
        #[arg(required = true, num_args = 2.., value_name = "REPORT")]
        reports: Vec<PathBuf>,
    },
    /// Print library functions, with what they call
    #[command(
        after_help = "Examples:\n  gpu-check wgsl quat_slerp,hex_pick\n  gpu-check wgsl ssao\n  gpu-check wgsl --list quat"
    )]
    Wgsl {
        /// Functions, structs, constants or families, with spaces or commas between [default: everything]
        #[arg(value_name = "NAME")]
        names: Vec<String>,
        /// List the names and signatures by family, in place of the code
        #[arg(long)]
        list: bool,
        /// Write the whole library into this folder as a WESL package, with the modules math and tiles
        #[arg(long, value_name = "DIR", conflicts_with_all = ["names", "list"])]
        package: Option<PathBuf>,
    },
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  source <(gpu-check completions bash)")]
    Completions { shell: clap_complete::Shell },
}

#[derive(Args, Default, PartialEq)]
pub struct CheckArguments {
    /// Families, names or parts of names, with commas between
    #[arg(long, value_name = "TERMS")]
    pub filter: Option<String>,
    /// Cases for each function, up to 1,000,000,000 [default: 4096]
    #[arg(long, value_name = "N", value_parser = value_parser!(u64).range(1..=1_000_000_000))]
    cases: Option<u64>,
    /// Run only the case with this number, as a failure's replay line does
    #[arg(long, value_name = "N", conflicts_with = "cases")]
    case: Option<u64>,
    /// The seed of the inputs [default: 1]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// With f16, rate each float formula as safe or unsafe in half precision [default: f32]
    #[arg(long, value_name = "WIDTH", value_parser = precisions())]
    precision: Option<Precision>,
    /// Put a fault into the shaders, to see that the checks catch it
    #[arg(long, value_name = "FAULT", value_parser = faults())]
    inject: Option<Fault>,
    /// Show a row for each check, as a filtered run does
    #[arg(long, short)]
    pub verbose: bool,
    #[command(flatten)]
    pub files: ReportFiles,
}

#[derive(Args, Default, PartialEq)]
pub struct ReportFiles {
    /// Write the report as JSON; `compare` reads an adapter's. For any report, - is standard output
    #[arg(long, value_name = "FILE")]
    pub json: Option<PathBuf>,
    /// Write the report as JUnit XML
    #[arg(long, value_name = "FILE")]
    pub junit: Option<PathBuf>,
    /// Write the report as one self-contained web page
    #[arg(long, value_name = "FILE")]
    pub html: Option<PathBuf>,
}

pub fn precisions() -> impl TypedValueParser<Value = Precision> {
    PossibleValuesParser::new(["f32", "f16"]).map(|name| {
        if name == "f16" {
            Precision::F16
        } else {
            Precision::F32
        }
    })
}

pub fn faults() -> impl TypedValueParser<Value = Fault> {
    PossibleValuesParser::new(Fault::ALL.iter().map(|fault| fault.name())).try_map(|name| {
        Fault::ALL
            .iter()
            .copied()
            .find(|fault| fault.name() == name)
            .ok_or("no such fault")
    })
}

impl CheckArguments {
    pub fn options(&self) -> Options {
        let mut options = Options::default();
        options.cases = self.cases.unwrap_or(options.cases);
        if let Some(case) = self.case {
            (options.first_case, options.cases) = (case, 1);
        }
        options.seed = self.seed.unwrap_or(options.seed);
        options.precision = self.precision.unwrap_or_default();
        options.fault = self.inject;
        options
    }
}
