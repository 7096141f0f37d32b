"""The command line of scripts/bench."""

import argparse
import re
import sys
from pathlib import Path

import measure
import report
from catalogue import BESIDE_GLAM, FAMILIES, rows_of

PAGE = Path("docs/performance.md")
GENERATED = re.compile(r"<!-- results: (.+?) -->\n(.*?)<!-- end -->", re.DOTALL)
GLAM = (*BESIDE_GLAM, "native")


def parse_arguments() -> argparse.Namespace:
    about = {name: family.about for name, family in FAMILIES.items()}
    about |= {"build": "clean build time", "glam": f"short for {' '.join(GLAM)}"}
    parser = argparse.ArgumentParser(
        prog="scripts/bench",
        description="Runs the benchmarks beside their peers, and prints the ratios with their targets.",
        epilog="families:\n" + "\n".join(f"  {name:12} {text}" for name, text in about.items()),
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("filters", nargs="*", help="families, or the start of a row such as batch/slerp")
    parser.add_argument("--rounds", type=int, default=10, help="runs of each benchmark (default: 10)")
    parser.add_argument("--write", action="store_true", help=f"replace the tables of {PAGE} that were run")
    parser.add_argument("--once", action="store_true", help="only check that each benchmark runs")
    arguments = parser.parse_args()
    if arguments.once:
        parser.error("--once takes no other argument")
    if arguments.rounds < 1:
        parser.error("--rounds must be at least 1")
    arguments.works = {}
    for text in arguments.filters or [*FAMILIES, "build"]:
        # A work is matched up to the next slash, so that both sides of a group always run.
        family, work, *_ = f"{text}/".split("/")
        if family not in about:
            parser.error(f"no family in '{text}': choose from {', '.join(about)}")
        if work and arguments.write:
            parser.error(f"--write needs whole families, not '{text}'")
        for name in GLAM if family == "glam" else [family]:
            if arguments.works.setdefault(name, work) != work:
                parser.error(f"the family '{name}' can take only one filter")
    return arguments


def write(sections: dict[str, str]) -> None:
    page = PAGE.read_text(encoding="utf-8")
    names = [name for name, _ in GENERATED.findall(page) if name in sections]
    if not names:
        sys.exit(f"scripts/bench: {PAGE} has no table of these results")

    def renewed(table: re.Match[str]) -> str:
        return f"<!-- results: {table[1]} -->\n{sections.get(table[1], table[2])}<!-- end -->"

    PAGE.write_text(GENERATED.sub(renewed, page), encoding="utf-8")
    measure.say(f"Wrote to {PAGE}: {', '.join(names)}.")


def main() -> None:
    arguments = parse_arguments()
    works = {name: work for name, work in arguments.works.items() if name in FAMILIES}
    rows = rows_of(measure.best_times(works, arguments.rounds))
    sections = report.sections(rows, {name for name, work in works.items() if not work})
    if "build" in arguments.works:
        sections["build"] = report.build_section(measure.build_times())
    if not sections:
        sys.exit(f"scripts/bench: no benchmark on this machine starts with '{' '.join(arguments.filters)}'")
    sections = {"setting": f"{measure.setting()}\n"} | sections
    print("\n".join(sections.values()))
    if arguments.write:
        write(sections)


if __name__ == "__main__":
    main()
