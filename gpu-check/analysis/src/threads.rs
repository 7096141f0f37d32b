//! Threads with room for the recursion that a deeply nested shader causes.

use std::thread::Builder;

use rayon::{ThreadBuilder, ThreadPoolBuilder};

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
    let mut threads = Vec::new();
    let start = |thread: ThreadBuilder| {
        let builder = Builder::new().stack_size(STACK_BYTES);
        threads.push(builder.spawn(|| thread.run())?);
        Ok(())
    };
    let builder = ThreadPoolBuilder::new().num_threads(count);
    let result = match builder.spawn_handler(start).build() {
        Ok(pool) => pool.install(work),
        Err(_) => work(),
    };
    // glibc keeps the stack of a thread that is not joined, and a scope does not join.
    threads.into_iter().for_each(|thread| drop(thread.join()));
    result
}
