"""Builds and runs the criterion benchmarks, and times clean builds."""

import json
import os
import platform
import re
import resource
import shutil
import subprocess
import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from catalogue import FAMILIES, Build, Times

# Many short samples make it likely that one runs undisturbed. Criterion's own estimates go unused.
SAMPLING = ["--warm-up-time=0.005", "--measurement-time=0.025", "--sample-size=20", "--nresamples=1001"]
QUICK_SAMPLING = ["--quick", "--measurement-time=0.05", "--nresamples=1001"]


def say(text: str) -> None:
    print(text, file=sys.stderr)


def run(command: list[str], env: dict[str, str] | None = None, is_quiet: bool = False) -> str:
    """The command's output. Its failure ends the script."""
    errors = subprocess.PIPE if is_quiet else None
    done = subprocess.run(
        command, env=os.environ | (env or {}), stdout=subprocess.PIPE, stderr=errors, text=True, check=False
    )
    if done.returncode != 0:
        sys.exit(f"{done.stderr or ''}scripts/bench: `{' '.join(command)}` failed")
    return done.stdout


def executable(build: Build, bench: str) -> str:
    command = ["cargo", "bench", "-p", "isoquat-benches", "--bench", bench, "--no-run", *build.options]
    output = run([*command, "--message-format=json-render-diagnostics"], {"RUSTFLAGS": build.rustflags})
    paths = [json.loads(line).get("executable") for line in output.splitlines()]
    return str(next(path for path in reversed(paths) if path))


def best_samples(binary: str, pattern: str, is_quick: bool) -> Iterator[tuple[str, str, float]]:
    """Each benchmark's group and entrant, with the nanoseconds for an item in its fastest sample."""
    with tempfile.TemporaryDirectory() as home:
        sampling = QUICK_SAMPLING if is_quick else SAMPLING
        run([binary, "--bench", pattern, "--noplot", *sampling], {"CRITERION_HOME": home}, is_quiet=True)
        for path in Path(home).glob("**/new/benchmark.json"):
            about = json.loads(path.read_text(encoding="utf-8"))
            sample = json.loads(path.with_name("sample.json").read_text(encoding="utf-8"))
            best = min(time / count for time, count in zip(sample["times"], sample["iters"], strict=True))
            yield about["group_id"], about["function_id"], best / about["throughput"]["Elements"]


def best_times(families: list[str], work: str, rounds: int) -> Times:
    """The best time of each entrant in the families, for the rows that start with `work`."""
    # A work is matched up to the next slash, so that both sides of a group always run.
    start = re.escape(work.partition("/")[0])
    runs = [
        (name, executable(FAMILIES[name].build, bench), f"^({groups})/{start}")
        for name in families
        for bench, groups in FAMILIES[name].sources.items()
    ]
    times: Times = defaultdict(dict)
    # Rounds are outermost, so that a busy spell cannot cover every run of one benchmark.
    for number in range(1, rounds + 1 if runs else 0):
        say(f"Round {number} of {rounds}")
        for family, binary, pattern in runs:
            if FAMILIES[family].is_slow and number % 4 != 1:
                continue
            for group, entrant, time in best_samples(binary, pattern, FAMILIES[family].is_very_slow):
                entrants = times[family, group]
                entrants[entrant] = min(time, entrants.get(entrant, time))
    return times


def peer_versions() -> dict[str, str]:
    tree = run(["cargo", "tree", "-p", "isoquat-benches", "--features=peers", "--depth=1", "--prefix=none"])
    return dict(re.findall(r"^(glam|hexx|nalgebra|ultraviolet|\w*pathfinding) v(\S+)", tree, re.MULTILINE))


def build_times() -> dict[str, tuple[float, float]]:
    """CPU seconds for a clean debug and release build of a crate that has one dependency."""
    math = f"path = {json.dumps(str(Path('math').resolve()))}"
    dependencies = {
        "isoquat-math": f"isoquat-math = {{ {math} }}",
        "isoquat-math, no default features": f"isoquat-math = {{ {math}, default-features = false }}",
        "glam": f'glam = "={peer_versions()["glam"]}"',
    }
    times = {}
    for name, dependency in dependencies.items():
        say(f"Timing clean builds of {name}")
        times[name] = (clean_build_time(dependency, "dev"), clean_build_time(dependency, "release"))
    return times


def clean_build_time(dependency: str, profile: str) -> float:
    with tempfile.TemporaryDirectory() as folder:
        manifest = Path(folder, "Cargo.toml")
        package = '[workspace]\n[package]\nname = "user"\nedition = "2024"\n[lib]\npath = "lib.rs"\n'
        manifest.write_text(f"{package}[dependencies]\n{dependency}\n", encoding="utf-8")
        Path(folder, "lib.rs").touch()
        shutil.copy("Cargo.lock", folder)
        run(["cargo", "fetch", f"--manifest-path={manifest}"], is_quiet=True)
        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        command = ["cargo", "build", f"--manifest-path={manifest}", f"--profile={profile}"]
        run([*command, f"--target-dir={folder}/target"], {"RUSTFLAGS": "", "RUSTC_WRAPPER": ""}, True)
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
        return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def cpu_name() -> str:
    path = Path("/proc/cpuinfo")
    text = path.read_text(encoding="utf-8") if path.exists() else ""
    fields = dict(re.findall(r"^(.+?)\s*: (.*)$", text, re.MULTILINE))
    if "model name" not in fields or "cpu family" not in fields:
        return platform.processor() or platform.machine()
    flags = fields.get("flags", "").split()
    details = [f"family {fields['cpu family']}", f"model {fields['model']}"]
    details += [name for flag, name in (("avx2", "AVX2"), ("avx512f", "AVX-512")) if flag in flags]
    details += ["virtual machine"] if "hypervisor" in flags else []
    return f"{fields['model name']} ({', '.join(details)})"


def setting() -> str:
    """A sentence that names the CPU, the compiler and the peers."""
    peers = ", ".join(f"{name} {version}" for name, version in sorted(peer_versions().items()))
    return f"Measured on {cpu_name()} with Rust {run(['rustc', '-V']).split()[1]}, beside {peers}."
