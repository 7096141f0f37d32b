"""Builds and runs the benchmarks, and times clean builds."""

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
from functools import cache
from itertools import pairwise
from pathlib import Path

from catalogue import AARCH64, FAMILIES, WASM, Build, Times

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


def for_target(command: list[str]) -> list[str]:
    """The command in a shell that has the functions of scripts/targets.sh."""
    return ["bash", "-c", '. scripts/targets.sh && "$@"', "bash", *command]


@cache
def executable(build: Build) -> str:
    cargo = for_target(["cargo_for", build.target]) if build.target else ["cargo"]
    package = "isoquat-math-benches" if build.bench == "math" else "isoquat-benches"
    command = [*cargo, "bench", "-p", package, "--bench", build.bench, "--no-run", *build.options]
    output = run([*command, "--message-format=json-render-diagnostics"], {"RUSTFLAGS": build.rustflags})
    paths = [json.loads(line).get("executable") for line in output.splitlines()]
    return str(next(path for path in reversed(paths) if path))


#: A group, an entrant, and its cost for an item.
Samples = Iterator[tuple[str, str, float]]


def criterion_samples(binary: str, starts: list[str], is_quick: bool) -> Samples:
    pattern = f"^({'|'.join(map(re.escape, starts))})"
    with tempfile.TemporaryDirectory() as home:
        sampling = QUICK_SAMPLING if is_quick else SAMPLING
        run([binary, "--bench", pattern, "--noplot", *sampling], {"CRITERION_HOME": home}, is_quiet=True)
        for path in Path(home).glob("**/new/benchmark.json"):
            about = json.loads(path.read_text(encoding="utf-8"))
            sample = json.loads(path.with_name("sample.json").read_text(encoding="utf-8"))
            best = min(time / count for time, count in zip(sample["times"], sample["iters"], strict=True))
            yield about["group_id"], about["function_id"], best / about["throughput"]["Elements"]


def timed_samples(command: list[str], starts: list[str]) -> Samples:
    for line in run([*command, "--bench", *starts]).splitlines():
        group, entrant, time = line.split()
        yield group, entrant, float(time)


# Each line of the trace is an instruction, and ends with the name of its function. The marks are calls.
COUNT = """
. scripts/targets.sh && need_emulator qemu-aarch64 && set -o pipefail || exit
one_by_one=-singlestep
[[ $(qemu-aarch64 -h) != *one-insn-per-tb* ]] || one_by_one=-one-insn-per-tb
{ qemu-aarch64 -L /usr/aarch64-linux-gnu $one_by_one -d exec,nochain "$@" 2>&1 >&3 | grep --line-buffered -n count_mark; } 3>&1
"""


def counted_samples(binary: str, starts: list[str]) -> Samples:
    lines = run(["bash", "-c", COUNT, "bash", binary, "--count", *starts]).splitlines()
    traced = [int(number[1]) for line in lines if (number := re.match(r"(\d+):", line))]
    gaps = [after - before - 1 for before, after in pairwise(traced) if after > before + 1]
    entrants = [line.split() for line in lines if re.fullmatch(r"\w+/\w+ \w+ \d+", line)]
    for (group, entrant, items), instructions in zip(entrants, gaps[::2], strict=True):
        yield group, entrant, instructions / int(items)


def samples(build: Build, starts: list[str], is_quick: bool) -> Samples:
    binary = executable(build)
    if build.bench != "math":
        return criterion_samples(binary, starts, is_quick)
    if build == AARCH64:
        return counted_samples(binary, starts)
    node = ["node", "--no-liftoff", "benches/math/run.mjs"] if build == WASM else []
    return timed_samples([*node, binary], starts)


def best_times(works: dict[str, str], rounds: int) -> Times:
    """The best time of each entrant in each family, for the rows that start with the family's work."""
    runs = [
        (name, build, [f"{group}/{work}" for group in FAMILIES[name].groups])
        for name, work in works.items()
        for build in (FAMILIES[name].build, FAMILIES[name].native_peers)
        if build
    ]
    for _, build, _ in runs:
        executable(build)
    times: Times = defaultdict(dict)
    # Rounds are outermost, so that a busy spell cannot cover every run of one benchmark.
    for number in range(1, rounds + 1 if runs else 0):
        say(f"Round {number} of {rounds}")
        for name, build, starts in runs:
            family = FAMILIES[name]
            if (family.is_slow and number % 4 != 1) or (build == AARCH64 and number > 1):
                continue
            for group, entrant, time in samples(build, starts, family.is_very_slow):
                if build == family.build or entrant != "isoquat":
                    entrants = times[name, group]
                    key = entrant if build == family.build else f"{entrant}_native"
                    entrants[key] = min(time, entrants.get(key, time))
    return times


def peer_versions() -> dict[str, str]:
    packages = ["-p", "isoquat-benches", "-p", "isoquat-math-benches", "--all-features"]
    tree = run(["cargo", "tree", *packages, "--depth=1", "--prefix=none"])
    return dict(re.findall(r"^(glam|hexx|nalgebra|ultraviolet|\w*pathfinding) v(\S+)", tree, re.MULTILINE))


def build_times() -> dict[str, tuple[float, float]]:
    """CPU seconds for a clean debug and release build of a crate that has one dependency."""
    math = f"path = {json.dumps(str(Path('math').resolve()))}"
    dependencies = {
        "isoquat-math": f"isoquat-math = {{ {math} }}",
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
