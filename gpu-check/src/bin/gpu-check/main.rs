//! The `gpu-check` command: a thin shell over the library.

mod arguments;
mod files;
mod package;
mod process;
mod shader;
mod ssao;
mod terminal;

use std::path::PathBuf;
use std::process::ExitCode;

use clap::{CommandFactory, Parser};
use isoquat_gpu_check::{
    Adapter, Check, Comparison, Error, Gpu, Report, adapters, catalogue, catalogue_matching,
    library_list, library_wgsl,
};

use arguments::{Arguments, CheckArguments, Command, ReportFiles};
use terminal::{print, print_aside, progress_bar, shown};

/// Whether everything agreed.
type Outcome = Result<bool, Error>;

fn main() -> ExitCode {
    process::fit_address_limit();
    process::hush_lost_devices();
    process::exit_code(match pollster::block_on(parse_and_run()) {
        Ok(code) => code,
        Err(error) => {
            print_aside(format_args!("error: {error}"));
            match error {
                Error::Input(_) => 2,
                Error::NoAdapter(_) => 3,
                _ => 1,
            }
        }
    })
}

async fn parse_and_run() -> Result<u8, Error> {
    let has_control = |word: std::ffi::OsString| word.to_string_lossy().contains(char::is_control);
    match Arguments::try_parse() {
        Ok(arguments) => run(arguments).await,
        // clap quotes a bad argument as it is, and a terminal would obey it.
        Err(error) if error.use_stderr() && std::env::args_os().any(has_control) => {
            print_aside(error);
            Ok(2)
        }
        Err(error) => error.exit(),
    }
}

/// Returns the exit code.
async fn run(arguments: Arguments) -> Result<u8, Error> {
    let adapter = arguments.adapter.as_deref();
    let Some(command) = arguments.command else {
        return check(adapter, &arguments.check)
            .await
            .map(|agrees| u8::from(!agrees));
    };
    if arguments.check != CheckArguments::default() {
        return Err(Error::Input(
            "only --adapter can come before a command. Put its options after it.".into(),
        ));
    }
    let outcome = match command {
        Command::Shader(arguments) => return arguments.run(adapter).await,
        Command::Adapters => list_adapters().await,
        Command::Probe { files } => {
            let gpu = open(adapter, &files).await?;
            let report = gpu.probe(gpu.blank_report(), progress_bar()).await;
            publish(&report, &files).map(|()| report.stopped.is_none())
        }
        Command::Bench { filter, files } => {
            let checks = select(filter.as_deref(), Check::has_batch_form)?;
            let gpu = open(adapter, &files).await?;
            let report = gpu.bench(gpu.blank_report(), checks, progress_bar()).await;
            if report.throughput.is_empty() && report.stopped.is_none() {
                return Err(Error::Input(
                    "the filter selects only scenes, which `gpu-check ssao` times".into(),
                ));
            }
            publish(&report, &files).map(|()| report.stopped.is_none())
        }
        Command::Ssao(arguments) => arguments.run(adapter).await,
        Command::Compare { reports } => compare(&reports),
        Command::Wgsl {
            package: Some(folder),
            ..
        } => package::write_package(&folder).map(|()| true),
        Command::Wgsl { names, list, .. } => {
            let names: Vec<_> = names.iter().map(String::as_str).collect();
            let text = if list { library_list } else { library_wgsl };
            print(text(&names)?).map(|()| true)
        }
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "gpu-check", &mut script);
            print(String::from_utf8_lossy(&script)).map(|()| true)
        }
    };
    outcome.map(|agrees| u8::from(!agrees))
}

fn select(
    filter: Option<&str>,
    by_default: fn(&Check) -> bool,
) -> Result<Vec<&'static Check>, Error> {
    filter.map_or_else(
        || {
            Ok(catalogue()
                .iter()
                .filter(|check| by_default(check))
                .collect())
        },
        catalogue_matching,
    )
}

async fn open(adapter: Option<&str>, files: &ReportFiles) -> Result<Gpu, Error> {
    files.check_writable(&[], &[])?;
    Gpu::open(adapter).await
}

fn publish(report: &Report, files: &ReportFiles) -> Result<(), Error> {
    files.tell(report).and(files.write(report))
}

async fn check(adapter: Option<&str>, arguments: &CheckArguments) -> Outcome {
    let checks = select(arguments.filter.as_deref(), |_| true)?;
    let options = arguments.options();
    if let Some(why) = options.idle_fault() {
        return Err(Error::Input(why));
    }
    let gpu = open(adapter, &arguments.files).await?;
    let report = gpu
        .check_with_progress(checks, &options, progress_bar())
        .await;
    if report.rows.is_empty() && report.stopped.is_none() {
        return Err(Error::Input(
            "the filter selects no float formula to run in half precision".into(),
        ));
    }
    let text = if arguments.verbose || arguments.filter.is_some() {
        format!("{report:#}")
    } else {
        report.to_string()
    };
    arguments
        .files
        .tell(text)
        .and(arguments.files.write(&report))
        .map(|()| report.agrees())
}

fn compare(paths: &[PathBuf]) -> Outcome {
    let labels: Vec<_> = paths.iter().map(|path| shown(path)).collect();
    let reports = paths
        .iter()
        .map(|path| files::read_report(path))
        .collect::<Result<Vec<_>, _>>()?;
    let labelled: Vec<_> = labels.iter().map(String::as_str).zip(&reports).collect();
    let comparison = Comparison::new(&labelled);
    print(&comparison).map(|()| comparison.regressions().is_empty())
}

async fn list_adapters() -> Outcome {
    let found = adapters().await;
    if !found.is_empty() {
        print(found.iter().map(describe).collect::<Vec<_>>().join("\n"))?;
    }
    if !found.iter().any(|adapter| adapter.compute) {
        // Its error says what to install.
        Gpu::open(None).await?;
    }
    Ok(true)
}

fn describe(adapter: &Adapter) -> String {
    let Adapter {
        invocations,
        storage_buffers,
        workgroups,
        ..
    } = adapter;
    let has = |has: bool, fallback: &str| {
        if has {
            "yes".into()
        } else {
            format!("no: {fallback}")
        }
    };
    let msaa: Vec<_> = adapter
        .msaa
        .iter()
        .map(|count| format!("{count}×"))
        .collect();
    let binding = adapter.binding_bytes >> 20;
    [
        ("mobile floor", has(adapter.meets_mobile_floor(), "it offers less than OpenGL ES 3.1 and Vulkan 1.0 promise")),
        ("compute", has(adapter.compute, "it cannot run the checks")),
        ("limits", format!("{invocations} invocations, {storage_buffers} storage buffers, {binding} MiB a binding, {workgroups} workgroups")),
        ("f16", has(adapter.f16, "--precision f16 is simulated on the CPU")),
        ("timestamps", has(adapter.timestamps, "the wall clock times kernels")),
        ("MSAA", msaa.join(", ")),
    ]
    .iter()
    .fold(format!("{adapter}\n"), |text, (label, value)| text + &format!("  {label:<13} {value}\n"))
}
