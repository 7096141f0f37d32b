//! Takes the measurements, on this CPU, in Node or under an emulator. criterion runs only on the first.
//!
//! The arguments are `--bench` or `--count`, and the starts of the groups to run, such as `batch/slerp`.
//! With neither option, the entrants' results are only compared.

use std::hint::black_box;

/// Many short samples make it likely that one runs undisturbed.
const SAMPLES: usize = 20;
const SAMPLE_NANOSECONDS: f64 = 4e5;

pub struct Timer {
    is_timing: bool,
    pub is_counting: bool,
    starts: Vec<String>,
}

impl Timer {
    pub fn from_arguments() -> Self {
        let (options, starts): (Vec<_>, _) =
            host::arguments().partition(|argument| argument.starts_with('-'));
        let is_counting = options.iter().any(|option| option == "--count");
        Self {
            is_timing: !is_counting && options.iter().any(|option| option == "--bench"),
            is_counting,
            starts,
        }
    }

    /// As many values as stay in cache, or as an emulator can trace.
    pub fn items(&self) -> usize {
        if self.is_counting { 128 } else { 1000 }
    }

    pub fn runs_family(&self, family: &str) -> bool {
        let is_in_family = |start: &String| start.split('/').next() == Some(family);
        self.starts.is_empty() || self.starts.iter().any(is_in_family)
    }

    pub fn runs(&self, group: &str) -> bool {
        self.starts.is_empty() || self.starts.iter().any(|start| group.starts_with(start))
    }

    /// Prints the group, the entrant, and either the nanoseconds for an item in the fastest sample, or how many
    /// items lie between two marks. `sample` does the work as many times as it is told.
    pub fn measure(&self, group: &str, entrant: &str, items: usize, sample: &mut dyn FnMut(u32)) {
        if self.is_counting {
            count_mark();
            sample(1);
            count_mark();
            host::print(&format!("{group} {entrant} {items}"));
        } else if self.is_timing {
            let mut time = |repeats| {
                let start = host::nanoseconds();
                sample(repeats);
                host::nanoseconds() - start
            };
            let mut repeats = 1;
            while time(repeats).min(time(repeats)) < SAMPLE_NANOSECONDS {
                repeats *= 2;
            }
            let best = (0..SAMPLES).map(|_| time(repeats)).fold(f64::MAX, f64::min);
            let each = best / f64::from(repeats) / items as f64;
            host::print(&format!("{group} {entrant} {each:.4}"));
        }
    }
}

/// Shows by its name in an emulator's trace.
#[inline(never)]
fn count_mark() {
    black_box("count_mark");
}

#[cfg(not(target_arch = "wasm32"))]
mod host {
    use std::sync::LazyLock;
    use std::time::Instant;

    pub fn arguments() -> impl Iterator<Item = String> {
        std::env::args().skip(1)
    }

    pub fn nanoseconds() -> f64 {
        static START: LazyLock<Instant> = LazyLock::new(Instant::now);
        START.elapsed().as_nanos() as f64
    }

    pub fn print(line: &str) {
        println!("{line}");
    }
}

/// `run.mjs` is the other side.
#[cfg(target_arch = "wasm32")]
#[allow(unsafe_code)]
mod host {
    // SAFETY: these take and give only numbers.
    #[link(wasm_import_module = "host")]
    unsafe extern "C" {
        pub safe fn nanoseconds() -> f64;
        /// The next byte of the arguments, or 0 at their end.
        safe fn read_byte() -> u8;
        safe fn write_byte(byte: u8);
    }

    pub fn arguments() -> impl Iterator<Item = String> {
        let bytes = std::iter::repeat_with(|| read_byte()).take_while(|&byte| byte != 0);
        let text: String = bytes.map(char::from).collect();
        Vec::from_iter(text.split_whitespace().map(String::from)).into_iter()
    }

    pub fn print(line: &str) {
        line.bytes()
            .chain([b'\n'])
            .for_each(|byte| write_byte(byte));
    }
}
