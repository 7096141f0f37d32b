"""The results as Markdown, padded so that a terminal shows them well too."""

from statistics import geometric_mean

from catalogue import FAMILIES, NATIVE, NO_STD, SINGLE_MEAN_TARGET, UNLIKE, Row

#: Families that repeat others under other conditions. A whole report gives each a column.
COLUMNS = ("native", "no_std", "simd128", "small")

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
    return row.group if FAMILIES[row.family].build in (NATIVE, NO_STD) else row.work


def line_of(row: Row) -> list[str]:
    if not row.peer:
        return [name_of(row), "", nanoseconds(row.ours), "", "", ""]
    times = [nanoseconds(row.ours), nanoseconds(row.theirs)]
    return [name_of(row), row.peer, *times, f"{row.ratio:.2f}×", verdict(row.target, row.is_missed)]


def family_section(family: str, rows: list[Row], is_complete: bool) -> str:
    lines = [line_of(row) for row in rows]
    if family == "single" and is_complete:
        mean = round(geometric_mean(row.ratio for row in rows), 2)
        outcome = verdict(SINGLE_MEAN_TARGET, mean < SINGLE_MEAN_TARGET)
        lines.append(["geometric mean", "glam", "", "", f"{mean:.2f}×", outcome])
    header = ["Work", "Beside", "isoquat, ns", "Peer, ns", "Ratio", "Target"]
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


def conditions_section(rows: list[Row]) -> str:
    lines: dict[str, list[str]] = {}
    for row in rows:
        if row.family in COLUMNS and row.peer != "glam_vec3a":
            group = f"batch/{row.work}" if row.family in ("simd128", "small") else row.group
            cell = f"{row.ratio:.2f}×{' MISSED' if row.is_missed else ''}"
            lines.setdefault(group, [""] * len(COLUMNS))[COLUMNS.index(row.family)] = cell
    legend = "".join(f"- `{family}`: {FAMILIES[family].about}.\n" for family in COLUMNS)
    grid = table(["Work", *COLUMNS], [[group, *cells] for group, cells in lines.items()], 1)
    return f"### Ratios under other conditions\n\n{legend}\n{grid}"


def build_section(builds: dict[str, tuple[float, float]]) -> str:
    lines = [[name, f"{debug:.1f}", f"{release:.1f}"] for name, (debug, release) in builds.items()]
    grid = table(["Crate and its dependencies", "Debug", "Release"], lines, 1)
    return f"### `build`: a clean build, in CPU seconds\n\n{grid}"


def summary(rows: list[Row]) -> str:
    aimed = [row for row in rows if row.target is not None]
    missed = [f"`{row.label}`" for row in aimed if row.is_missed]
    text = f"Rows that meet their target: {len(aimed) - len(missed)} of {len(aimed)}."
    return f"{text} Missed: {', '.join(missed)}.\n" if missed else f"{text}\n"


def markdown(
    rows: list[Row], builds: dict[str, tuple[float, float]], setting: str, is_whole: bool, has_all_works: bool
) -> str:
    sections = [f"{setting}\n"]
    if any(row.target is not None for row in rows):
        sections.append(summary(rows))
    for family in FAMILIES:
        own = [row for row in rows if row.family == family]
        if own and family == "routes":
            sections.append(routes_section(own))
        elif own and not (is_whole and family in COLUMNS):
            sections.append(family_section(family, own, has_all_works))
    if is_whole:
        sections.append(conditions_section(rows))
    if builds:
        sections.append(build_section(builds))
    return "\n".join(sections)
