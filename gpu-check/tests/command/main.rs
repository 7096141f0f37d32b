//! Runs the `gpu-check` command as a user does. Without an adapter these tests fail.

mod checking;
#[cfg(target_os = "linux")]
mod devices;
mod models;
mod outputs;
mod reports;
mod shader;
mod ssao;
mod verdicts;

use std::process::Command;

struct Ran {
    code: i32,
    out: String,
    err: String,
}

fn command() -> Command {
    Command::new(env!("CARGO_BIN_EXE_gpu-check"))
}

fn finish(command: &mut Command) -> Ran {
    let output = command.output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Ran {
        code: output.status.code().expect("it was killed"),
        out: text(output.stdout),
        err: text(output.stderr),
    }
}

fn run(arguments: &[&str]) -> Ran {
    finish(command().args(arguments))
}

impl Ran {
    /// Asserts the exit code, and that either stream holds each phrase.
    #[track_caller]
    fn expect(self, code: i32, phrases: &[&str]) -> Self {
        let all = format!("{}{}", self.out, self.err);
        assert_eq!(self.code, code, "{all}");
        for phrase in phrases {
            assert!(all.contains(phrase), "{phrase:?} is not in:\n{all}");
        }
        self
    }
}
