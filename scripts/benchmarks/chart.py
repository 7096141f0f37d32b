"""The rows that have a target, as an SVG bar chart on a logarithmic axis."""

from math import ceil, floor, log2
from xml.sax.saxutils import escape

from catalogue import Row

WIDTH, LABELS, MARGIN, TOP, LINE = 760, 200, 60, 64, 18
MET, MISSED, INK, GRID = "#2b7bba", "#d9730d", "#222222", "#dddddd"


def text(x: float, y: float, words: str, anchor: str = "start") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="{INK}">{escape(words)}</text>'


def box(x: float, y: float, width: float, height: float, colour: str) -> str:
    return f'<rect x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{height:.1f}" fill="{colour}"/>'


def svg(rows: list[Row]) -> str:
    rows = [row for row in rows if row.family not in ("small", "routes")]
    bars = [(row, row.target) for row in rows if row.target is not None]
    sizes = [log2(size) for row, target in bars for size in (row.ratio, target, 1)]
    low, high = floor(min(sizes)), ceil(max(sizes))
    bottom = TOP + LINE * len(bars)

    def x_of(ratio: float) -> float:
        return LABELS + (log2(ratio) - low) / (high - low) * (WIDTH - LABELS - MARGIN)

    parts = [box(0, 0, WIDTH, bottom + 12, "white"), text(12, 22, "Speed as a multiple of the peer's")]
    for x, width, colour, words in (
        (400, 12, MET, "met"),
        (470, 12, MISSED, "missed"),
        (570, 2, INK, "target"),
    ):
        parts += [box(x - width, 12, width, 12, colour), text(x + 6, 22, words)]
    for ratio in (2.0**power for power in range(low, high + 1)):
        parts.append(box(x_of(ratio) - 0.5, TOP - 4, 1, bottom - TOP + 4, GRID))
        parts.append(text(x_of(ratio), TOP - 10, f"{ratio:g}×", "middle"))
    for index, (row, target) in enumerate(bars):
        y = TOP + LINE * index
        start, end = sorted((x_of(1), x_of(row.ratio)))
        parts += [
            text(LABELS - 8, y + 12, row.label, "end"),
            box(start, y + 2, max(end - start, 1), LINE - 6, MISSED if row.is_missed else MET),
            box(x_of(target) - 1, y, 2, LINE - 2, INK),
            text(max(end, x_of(target)) + 6, y + 12, f"{row.ratio:.2f}×"),
        ]
    size = f'width="{WIDTH}" height="{bottom + 12}" viewBox="0 0 {WIDTH} {bottom + 12}"'
    head = f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="sans-serif" font-size="12">'
    return "\n".join([head, *parts, "</svg>\n"])
