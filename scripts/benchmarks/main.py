"""The command line of scripts/bench."""

import argparse
import re
import sys
from pathlib import Path

import chart
import measure
import report
from catalogue import FAMILIES, rows_of

PAGE = Path("docs/performance.md")
CHART = Path("docs/images/performance.svg")
GENERATED = re.compile(r"(?<=<!-- results -->\n).*(?=<!-- end of results -->)", re.DOTALL)


def parse_arguments() -> argparse.Namespace:
    about = [(name, family.about) for name, family in FAMILIES.items()] + [("build", "clean build time")]
    parser = argparse.ArgumentParser(
        prog="scripts/bench",
        description="Runs the benchmarks beside their peers, and prints the ratios with their targets.",
        epilog="families:\n" + "\n".join(f"  {name:12} {text}" for name, text in about),
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("filter", nargs="?", help="a family, or the start of a row such as batch/slerp")
    parser.add_argument("--rounds", type=int, default=10, help="runs of each benchmark (default: 10)")
    parser.add_argument("--write", action="store_true", help=f"put the results in {PAGE} and {CHART}")
    parser.add_argument("--once", action="store_true", help="only check that each benchmark runs")
    arguments = parser.parse_args()
    if arguments.once:
        parser.error("--once takes no other argument")
    if arguments.rounds < 1:
        parser.error("--rounds must be at least 1")
    if arguments.filter is not None:
        if arguments.write:
            parser.error("--write needs every family, so it takes no filter")
        if arguments.filter.partition("/")[0] not in dict(about):
            parser.error(f"no family in '{arguments.filter}': choose from {', '.join(dict(about))}")
    return arguments


def main() -> None:
    arguments = parse_arguments()
    only, _, work = (arguments.filter or "").partition("/")
    families = [name for name in FAMILIES if only in ("", name)]
    rows = rows_of(measure.best_times(families, work, arguments.rounds))
    builds = measure.build_times() if only in ("", "build") else {}
    if not rows and not builds:
        sys.exit(f"scripts/bench: no benchmark on this machine starts with '{arguments.filter}'")

    text = report.markdown(rows, builds, measure.setting(), is_whole=not only, has_all_works=not work)
    print(text)
    if arguments.write:
        page, places = GENERATED.subn(lambda _: text, PAGE.read_text(encoding="utf-8"))
        if places != 1:
            sys.exit(f"scripts/bench: {PAGE} has lost the comments that mark its results")
        PAGE.write_text(page, encoding="utf-8")
        CHART.write_text(chart.svg(rows), encoding="utf-8")
        measure.say(f"Wrote {PAGE} and {CHART}.")


if __name__ == "__main__":
    main()
