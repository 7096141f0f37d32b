//! Threads with room for the recursion that a deeply nested shader causes.

use std::sync::LazyLock;

use rayon::{ThreadPool, ThreadPoolBuilder};

/// Only the part that is touched takes memory.
const STACK_BYTES: usize = 128 << 20;
const MOST_THREADS: usize = 8;

/// Runs `work` where it may use rayon and recurse deeply. A browser has no threads, so there it runs in place.
pub(crate) fn with_room<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    static POOL: LazyLock<Option<ThreadPool>> = LazyLock::new(|| {
        let cores = std::thread::available_parallelism().map_or(1, usize::from);
        let builder = ThreadPoolBuilder::new().num_threads(cores.min(MOST_THREADS));
        builder.stack_size(STACK_BYTES).build().ok()
    });
    match &*POOL {
        Some(pool) => pool.install(work),
        None => work(),
    }
}
