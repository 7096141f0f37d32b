//! `cargo regenerate`: rewrites the committed files that are derived from the source. It needs only cargo.

use std::collections::BTreeMap;
use std::process::{Command, Stdio};
use std::{env, fs};

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;
type Step = (&'static str, fn() -> Outcome);

const STEPS: [Step; 3] = [("wgsl", wgsl), ("digests", digests), ("accuracy", accuracy)];

/// What a program printed, and its exit code.
fn run(program: &str, arguments: &[&str]) -> Outcome<(String, Option<i32>)> {
    let output = Command::new(program)
        .args(arguments)
        .stderr(Stdio::inherit())
        .output()?;
    Ok((String::from_utf8(output.stdout)?, output.status.code()))
}

fn cargo(arguments: &str) -> Outcome<String> {
    match run(env!("CARGO"), &Vec::from_iter(arguments.split(' ')))? {
        (text, Some(0)) => Ok(text),
        _ => Err(format!("`cargo {arguments}` failed").into()),
    }
}

fn wgsl() -> Outcome {
    let record =
        "run -p isoquat-gpu-check --features record --bin record-wgsl -- math/src/wgsl/generated";
    cargo(record).map(|written| print!("{written}"))
}

fn digests() -> Outcome {
    let (printed, mut digests) = (cargo("run -p isoquat-cross")?, BTreeMap::new());
    for line in printed.lines() {
        let [name, digest, ..] = Vec::from_iter(line.split(' '))[..] else {
            continue;
        };
        if digests
            .insert(name, digest)
            .is_some_and(|other| other != digest)
        {
            return Err(format!("{name} differs between SIMD levels").into());
        }
    }
    let lines = digests
        .iter()
        .map(|(name, digest)| format!("{name} {digest}\n"));
    Ok(fs::write(
        "tests/cross/digests.txt",
        String::from_iter(lines),
    )?)
}

fn accuracy() -> Outcome {
    let tree =
        cargo("tree -p isoquat-tests --features peers --edges normal --depth 1 --prefix none")?;
    let version = |peer: &str| {
        tree.lines()
            .find_map(|line| line.strip_prefix(peer)?.strip_prefix(" v"))
            .unwrap_or_default()
    };
    let (host, _) = run("rustc", &["--print", "host-tuple"])?;
    let setting = format!(
        "glam {} and nalgebra {} on {}",
        version("glam"),
        version("nalgebra"),
        host.trim()
    );
    let measure = "run --release -p isoquat-tests --features peers --bin accuracy --".split(' ');
    let (page, code) = run(
        env!("CARGO"),
        &Vec::from_iter(measure.chain([setting.as_str()])),
    )?;
    // A crash must not empty the page.
    if matches!(code, Some(0 | 1)) {
        fs::write("docs/accuracy.md", page)?;
    }
    (code == Some(0))
        .then_some(())
        .ok_or("the measurement failed, or a documented bound does not hold".into())
}

fn main() -> Outcome {
    env::set_current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/.."))?;
    let wanted: Vec<_> = env::args().skip(1).collect();
    if !wanted
        .iter()
        .all(|name| STEPS.iter().any(|(step, _)| step == name))
    {
        return Err("usage: cargo regenerate [wgsl] [digests] [accuracy]".into());
    }
    let mut chosen = STEPS
        .iter()
        .filter(|(name, _)| wanted.is_empty() || wanted.iter().any(|wanted| wanted == name));
    chosen.try_for_each(|(_, step)| step())
}
