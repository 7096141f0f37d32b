"""The families of benchmarks, their targets, and the ratios that their times make."""

from dataclasses import dataclass
from math import nan


@dataclass(frozen=True)
class Build:
    """A way to compile the benchmarks."""

    options: tuple[str, ...]
    rustflags: str = ""


DEFAULT = Build(("--features", "peers"))
NATIVE = Build(DEFAULT.options, "-C target-cpu=native")
HEXX_FOR_BEVY = Build(("--features", "peers,hexx-bevy"))
NO_STD = Build(("--no-default-features",))


@dataclass(frozen=True)
class Family:
    about: str
    #: Each criterion binary, with a pattern for the first part of its groups' names.
    sources: dict[str, str]
    build: Build = DEFAULT
    #: Whether a sample takes so long that it runs only in every fourth round.
    is_slow: bool = False
    #: Whether even a round's samples would take too long, so that it takes two.
    is_very_slow: bool = False


FAMILIES = {
    "batch": Family("1,000 values beside a glam loop", {"math": "batch"}),
    "single": Family("one value at a time beside glam", {"math": "single"}),
    "ultraviolet": Family("batch slerp beside 8-wide types", {"peers": "ultraviolet"}),
    "tiles": Family("hex grids beside hexx", {"tiles": "tiles"}),
    "tiles_bevy": Family("beside hexx with Bevy's faster hash maps", {"tiles": "tiles"}, HEXX_FOR_BEVY),
    "routes": Family(
        "square maps beside a textbook A* and two crates",
        {"tiles": "path|path_large_costs|jump_path|jump_path_cutting"},
        is_slow=True,
        is_very_slow=True,
    ),
    "crowds": Family("routes that need no search", {"tiles": "crowds"}, is_slow=True, is_very_slow=True),
    "ssao": Family("a frame beside a scalar port to glam", {"ssao": "ssao"}, is_slow=True),
    "nalgebra": Family("1,000 values beside a nalgebra loop", {"peers": "nalgebra"}),
    "large": Family("1,000,000 values beside glam and a copy", {"math": "large"}, is_slow=True),
    "small": Family("8 values beside isoquat's own loop", {"math": "small"}),
    "simd128": Family("batch on a CPU without AVX2", {"math": "simd128"}),
    "native": Family(
        "both sides with target-cpu=native", {"math": "batch|single", "peers": "ultraviolet"}, NATIVE
    ),
    "no_std": Family("no default features, beside glam with libm", {"math": "batch|single"}, NO_STD),
}

SINGLE_MEAN_TARGET = 1.1
FAMILY_TARGETS = {"single": 0.85, "small": 1.0, "routes": 1.0}
TARGETS = {
    "batch/slerp": 8.0,
    "batch/slerp_each": 8.0,
    "batch/from_euler": 5.0,
    "batch/to_euler": 5.0,
    "batch/cull_spheres": 5.0,
    "batch/transform_points": 3.0,
    "batch/rotate_vectors": 3.0,
    "batch/rotate_vectors_each": 3.0,
    "batch/quat_product": 2.5,
    "batch/normalize_quats": 2.5,
    "batch/mat4_inverse": 2.5,
    "batch/mat4_product": 2.0,
    "batch/skinning": 2.0,
    "ultraviolet/slerp": 2.0,
    "ssao/medium": 3.0,
    "tiles/pick": 3.0,
    "tiles/pick_float": 3.0,
    "tiles/field_of_view": 3.0,
    "tiles/line": 4.0,
    "tiles/a_star": 4.0,
    "tiles/movement_range": 10.0,
    "tiles/ring": 1.0,
    "tiles/range": 1.0,
    "jump_path/wide_maze_512": 15.0,
}

#: Groups whose sides do the same job by different algorithms.
UNLIKE = {
    "tiles/field_of_view": "shadowcasting, beside a line to each cell of the outer ring",
    "tiles/movement_range": "Dijkstra's algorithm, beside repeated passes over the rings",
    "crowds/200_units_512": "one flow field and a walk along it, beside an A* search for each unit",
    "crowds/unreachable_512": "regions labelled beforehand, as `grid_pathfinding` has, beside a failed A*",
}

#: Entrants that are another way to write a peer's code. The faster way counts.
RIVALS = {"glam_branchless": "glam", "textbook_ties": "textbook"}
#: Entrants that have a layout or tables of their own, and so no target.
WITHOUT_TARGET = {"glam_vec3a", "grid_pathfinding"}

#: Nanoseconds for each item, by family and criterion group, and then by entrant.
Times = dict[tuple[str, str], dict[str, float]]


@dataclass(frozen=True)
class Row:
    family: str
    group: str
    peer: str
    ours: float
    theirs: float

    @property
    def work(self) -> str:
        return self.group.partition("/")[2]

    @property
    def label(self) -> str:
        return self.group if self.family == "routes" else f"{self.family}/{self.work}"

    @property
    def ratio(self) -> float:
        return self.theirs / self.ours

    @property
    def target(self) -> float | None:
        if FAMILIES[self.family].build in (NATIVE, NO_STD) or self.peer in WITHOUT_TARGET:
            return None
        return TARGETS.get(self.group, FAMILY_TARGETS.get(self.family))

    @property
    def is_missed(self) -> bool:
        return self.target is not None and round(self.ratio, 2) < self.target


def rows_of(times: Times) -> list[Row]:
    """A row for each peer in each group, by family and then by name. With no peer, its name is empty."""
    rows = []
    for (family, group), entrants in times.items():
        peers: dict[str, float] = {}
        for name, time in entrants.items():
            peer = RIVALS.get(name, name)
            peers[peer] = min(time, peers.get(peer, time))
        ours = peers.pop("isoquat")
        rows += [Row(family, group, peer, ours, theirs) for peer, theirs in (peers or {"": nan}).items()]
    return sorted(rows, key=lambda row: (list(FAMILIES).index(row.family), row.group, row.peer))
