//! Threads with room for the recursion that a deeply nested shader causes.

use rayon::{ThreadBuilder, ThreadPool, ThreadPoolBuilder};

/// Only the part that is touched takes memory. The threads end with their work, since a process may have a limit on
/// its address space too.
const STACK_BYTES: usize = 128 << 20;
const MOST_THREADS: usize = 8;

/// Runs `work` where it may recurse deeply.
pub(crate) fn with_room<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    on_threads(1, work)
}

/// The same, where rayon has every core.
pub(crate) fn with_cores<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    on_threads(cores.min(MOST_THREADS), work)
}

/// A browser has no threads, so there the work runs in place.
fn on_threads<T: Send>(count: usize, work: impl FnOnce() -> T + Send) -> T {
    let mut work = Some(work);
    let mut run = || {
        work.take()
            .expect("a pool that fails to start runs nothing")()
    };
    let builder = ThreadPoolBuilder::new().num_threads(count);
    let in_pool = |pool: &ThreadPool| pool.install(&mut run);
    let result = builder
        .stack_size(STACK_BYTES)
        .build_scoped(ThreadBuilder::run, in_pool);
    result.unwrap_or_else(|_| run())
}
