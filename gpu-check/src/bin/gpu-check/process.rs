//! The process itself: its memory limit, a person's signals, and a driver that would keep it from ending.

use std::process::ExitCode;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};
use std::thread;
use std::time::Duration;

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::flag;

/// `timeout` and some shells deliver one signal twice. A second only counts after this long.
const ECHO: Duration = Duration::from_millis(50);
/// How long a driver's exit handlers may take.
const FAREWELL: Duration = Duration::from_secs(2);

/// Under `ulimit -v`, starts the command again with one heap. glibc reserves 64 MB for each of a driver's threads,
/// which would use up any limit, and reads the setting only as a program starts.
pub fn fit_address_limit() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    {
        use std::env;
        use std::os::unix::process::CommandExt;

        const SETTING: &str = "MALLOC_ARENA_MAX";
        let limits = std::fs::read_to_string("/proc/self/limits").unwrap_or_default();
        let limit = limits
            .lines()
            .find_map(|line| line.strip_prefix("Max address space"));
        let is_limited = limit.is_some_and(|limit| !limit.trim_start().starts_with("unlimited"));
        if is_limited
            && env::var_os(SETTING).is_none()
            && let Ok(program) = env::current_exe()
        {
            // It returns only if it fails, and the command then goes on as it is.
            let _ = std::process::Command::new(program)
                .args(env::args_os().skip(1))
                .env(SETTING, "1")
                .exec();
        }
    }
}

/// Without a thread to spare, the command still does its work.
fn in_background(work: impl FnOnce() + Send + 'static) {
    let _ = thread::Builder::new().stack_size(64 << 10).spawn(work);
}

/// A flag that Ctrl-C or SIGTERM raises. A second signal ends the process, as any does before the first call, when
/// there is nothing to lose.
pub fn stop_flag() -> &'static AtomicBool {
    static ASKED: OnceLock<Arc<AtomicBool>> = OnceLock::new();
    ASKED.get_or_init(|| {
        let [asked, is_final] = [(); 2].map(|()| Arc::new(AtomicBool::new(false)));
        for signal in [SIGINT, SIGTERM] {
            let _ = flag::register_conditional_default(signal, is_final.clone())
                .and_then(|_| flag::register(signal, asked.clone()));
        }
        let watched = asked.clone();
        in_background(move || {
            while !watched.load(Ordering::Relaxed) {
                thread::sleep(ECHO);
            }
            thread::sleep(ECHO);
            is_final.store(true, Ordering::Relaxed);
        });
        asked
    })
}

/// wgpu panics when a wait finds the device lost. The library catches that, and the report has the cause.
pub fn hush_lost_devices() {
    let usual = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        let text = panic.payload().downcast_ref::<String>();
        if !text.is_some_and(|text| text.starts_with("Error in Device::poll")) {
            usual(panic);
        }
    }));
}

/// For `main` to return. A driver that has hung may wait for its own threads as the process exits.
pub fn exit_code(code: u8) -> ExitCode {
    in_background(move || {
        thread::sleep(FAREWELL);
        signal_hook::low_level::exit(code.into());
    });
    code.into()
}
