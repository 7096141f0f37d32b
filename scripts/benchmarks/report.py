"""The results as Markdown, padded so that a terminal shows them well too."""

from statistics import geometric_mean

from catalogue import BESIDE_GLAM, BUILD_TARGET, FAMILIES, MEAN_TARGETS, UNLIKE, Row

#: The columns of the `routes` table, by the first part of a group's name and the peer.
RACES = {
    ("path", "textbook"): "Textbook",
    ("path_large_costs", "textbook"): "Textbook, large costs",
    ("path", "pathfinding"): "`pathfinding`",
    ("path_large_costs", "pathfinding"): "`pathfinding`, large costs",
    ("jump_path", "textbook"): "Jumps: textbook",
    ("jump_path_cutting", "grid_pathfinding"): "Jumps: `grid_pathfinding`",
}
ROUTES_LEGEND = """\
- The first four ratios are those of `path`, and the last two those of `jump_path`.
- `Jumps: textbook` races different algorithms: jump point search, beside A*.
- The target beside each A* is 1×, and 15× for jumps on `wide_maze_512`.
"""


def table(header: list[str], lines: list[list[str]], text_columns: int) -> str:
    """The first `text_columns` are aligned left, and the rest right."""
    widths = [max(len(line[column]) for line in [header, *lines]) for column in range(len(header))]
    rule = [
        "-" * width if column < text_columns else "-" * (width - 1) + ":"
        for column, width in enumerate(widths)
    ]

    def padded(line: list[str]) -> str:
        cells = [
            cell.ljust(width) if column < text_columns else cell.rjust(width)
            for column, (cell, width) in enumerate(zip(line, widths, strict=True))
        ]
        return f"| {' | '.join(cells)} |\n"

    return "".join(map(padded, [header, rule, *lines]))


def nanoseconds(time: float) -> str:
    return f"{time:,.0f}" if time >= 100 else f"{time:.2f}"


def verdict(target: float | None, is_missed: bool) -> str:
    return "" if target is None else f"{target:g}× {'MISSED' if is_missed else 'met'}"


def name_of(row: Row) -> str:
    return row.group if len(FAMILIES[row.family].groups) > 1 else row.work


def line_of(row: Row) -> list[str]:
    if not row.peer:
        return [name_of(row), "", nanoseconds(row.ours), "", "", ""]
    times = [nanoseconds(row.ours), nanoseconds(row.theirs)]
    return [name_of(row), row.peer, *times, f"{row.ratio:.2f}×", verdict(row.target, row.is_missed)]


def family_section(family: str, rows: list[Row]) -> str:
    lines = [line_of(row) for row in rows]
    unit = "instructions" if family == "aarch64" else "ns"
    header = ["Work", "Beside", f"isoquat, {unit}", f"Peer, {unit}", "Ratio", "Target"]
    unlike = {row.work: UNLIKE[row.group] for row in rows if row.group in UNLIKE}
    notes = "".join(f"- `{work}` races different algorithms: {how}.\n" for work, how in unlike.items())
    return "\n".join(filter(None, [heading(family), table(header, lines, 2), notes]))


def heading(family: str) -> str:
    return f"### `{family}`: {FAMILIES[family].about}\n"


def routes_section(rows: list[Row]) -> str:
    """A line for each map, with the time of `path` and a column for each race."""
    lines: dict[str, list[str]] = {}
    for row in sorted(rows, key=lambda row: (int(row.work.rpartition("_")[2]), row.work)):
        race = (row.group.partition("/")[0], row.peer)
        line = lines.setdefault(row.work, [row.work] + [""] * (1 + len(RACES)))
        line[2 + list(RACES).index(race)] = f"{row.ratio:.2f}×{' MISSED' if row.is_missed else ''}"
        if race[0] == "path":
            line[1] = f"{row.ours / 1000:,.0f}"
    grid = table(["Map", "`path`, µs", *RACES.values()], list(lines.values()), 1)
    return f"{heading('routes')}\n{grid}\n{ROUTES_LEGEND}"


def glam_section(rows: list[Row]) -> str:
    """A line for each work, at default flags, and with each side's best time in any build and layout."""
    lines = []
    for row in rows:
        if row.family in BESIDE_GLAM and row.peer != "glam_vec3a":
            alike = [other for other in rows if other.group == row.group]
            best = min(other.theirs for other in alike) / min(other.ours for other in alike)
            cells = [nanoseconds(row.ours), f"{row.ratio:.2f}×", verdict(row.target, row.is_missed)]
            lines.append([row.group, *cells, f"{best:.2f}×"])
    grid = table(["Work", "isoquat, ns", "Default flags", "Target", "Both at their best"], lines, 1)
    return f"### Beside glam\n\n{grid}"


def other_cpu_section(family: str, rows: list[Row]) -> str:
    """A line for each kind of work."""
    lines = []
    for kind in BESIDE_GLAM:
        own = [row for row in rows if row.group.startswith(f"{kind}/") and row.peer == "glam"]
        mean, target = round(geometric_mean(row.ratio for row in own), 2), MEAN_TARGETS.get(kind)
        worst = min(own, key=lambda row: row.ratio)
        outcome = verdict(target, mean < (target or 0))
        lines.append([kind, worst.work, f"{worst.ratio:.2f}×", f"{mean:.2f}×", outcome])
    grid = table(["Work", "Worst row", "Its ratio", "Geometric mean", "Target"], lines, 2)
    return f"{heading(family)}\n{grid}"


def build_section(builds: dict[str, tuple[float, float]]) -> str:
    lines = [[name, f"{debug:.1f}", f"{release:.1f}"] for name, (debug, release) in builds.items()]
    ratios = [ours / theirs for ours, theirs in zip(builds["isoquat-math"], builds["glam"], strict=True)]
    outcomes = [f"{ratio:.2f}× {'MISSED' if ratio > BUILD_TARGET else 'met'}" for ratio in ratios]
    lines.append([f"ratio, with a target of {BUILD_TARGET}× or less", *outcomes])
    grid = table(["Crate and its dependencies", "Debug", "Release"], lines, 1)
    return f"### `build`: a clean build, in CPU seconds\n\n{grid}"


def sections(rows: list[Row], whole_families: set[str]) -> dict[str, str]:
    """A table for each family, and the summaries that the whole families allow, by name."""
    found = {}
    for family in FAMILIES:
        own = [row for row in rows if row.family == family]
        if own:
            found[family] = routes_section(own) if family == "routes" else family_section(family, own)
            if FAMILIES[family].build.target and family in whole_families:
                found[f"{family} summary"] = other_cpu_section(family, own)
    if whole_families >= (both_builds := {*BESIDE_GLAM, "native"}):
        found["glam summary"] = glam_section([row for row in rows if row.family in both_builds])
    return found
