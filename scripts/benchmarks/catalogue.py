"""The families of benchmarks, their targets, and the ratios that their times make."""

from dataclasses import dataclass
from math import nan


@dataclass(frozen=True)
class Build:
    """A benchmark binary, and the way to compile it."""

    bench: str
    options: tuple[str, ...] = ()
    rustflags: str = ""
    #: Empty for this machine.
    target: str = ""


MATH = Build("math", ("--features", "ultraviolet"))
NATIVE = Build("math", MATH.options, "-C target-cpu=native")
NALGEBRA = Build("math", ("--features", "nalgebra"))
NO_STD = Build("math", ("--no-default-features",))
WASM = Build("math", rustflags="-C target-feature=+simd128", target="wasm32-unknown-unknown")
AARCH64 = Build("math", target="aarch64-unknown-linux-gnu")
TILES = Build("tiles", ("--features", "peers"))
HEXX_FOR_BEVY = Build("tiles", ("--features", "peers,hexx-bevy"))
SSAO = Build("ssao", TILES.options)


@dataclass(frozen=True)
class Family:
    about: str
    #: The first parts of its groups' names.
    groups: tuple[str, ...]
    build: Build = MATH
    #: A second build, in which only the peers count, with `_native` after their names.
    native_peers: Build | None = None
    #: Whether a sample takes so long that it runs only in every fourth round.
    is_slow: bool = False
    #: Whether even a round's samples would take too long, so that it takes two.
    is_very_slow: bool = False


BESIDE_GLAM = ("formula", "packed", "frame", "batch", "single")
FAMILIES = {
    "formula": Family("your own formula on plain slices", ("formula",)),
    "packed": Family("formulas on storage in lane order", ("packed",)),
    "frame": Family("200 characters with 60 joints", ("frame",)),
    "batch": Family("1,000 values beside a glam loop", ("batch",)),
    "single": Family("one value at a time beside glam", ("single",)),
    "native": Family("those five, both sides with target-cpu=native", BESIDE_GLAM, NATIVE),
    "ultraviolet": Family("default flags beside 8-wide types", ("ultraviolet",), native_peers=NATIVE),
    "wasm": Family("WebAssembly with SIMD beside glam, timed in Node", BESIDE_GLAM, WASM),
    "aarch64": Family("NEON beside glam, in instructions counted by QEMU, not time", BESIDE_GLAM, AARCH64),
    "tiles": Family("hex grids beside hexx", ("tiles",), TILES),
    "tiles_bevy": Family("beside hexx with Bevy's faster hash maps", ("tiles",), HEXX_FOR_BEVY),
    "routes": Family(
        "square maps beside a textbook A* and two crates",
        ("path", "path_large_costs", "jump_path", "jump_path_cutting"),
        TILES,
        is_slow=True,
        is_very_slow=True,
    ),
    "crowds": Family("routes that need no search", ("crowds",), TILES, is_slow=True, is_very_slow=True),
    "ssao": Family("a frame beside a scalar port to glam", ("ssao",), SSAO, is_slow=True),
    "nalgebra": Family("1,000 values beside a nalgebra loop", ("nalgebra",), NALGEBRA),
    "large": Family("1,000,000 values beside glam and a copy", ("large",), is_slow=True),
    "small": Family("8 values beside isoquat's own loop", ("small",)),
    "simd128": Family("batch on a CPU without AVX2", ("simd128",)),
    "no_std": Family("no default features, beside glam with libm", ("batch", "single"), NO_STD),
}

#: For the geometric mean of these groups on another CPU.
MEAN_TARGETS = {"batch": 2.0, "single": 0.95}
#: For the clean build, as a multiple of glam's.
BUILD_TARGET = 1.2
FAMILY_TARGETS = {"single": 0.97, "small": 1.0, "routes": 1.0}
TARGETS = {
    "formula/aim": 4.5,
    "formula/aim_out_of_line": 1.0,
    "packed/points": 3.5,
    "packed/quat_product": 5.0,
    "packed/ray_sphere": 5.0,
    "frame/characters": 4.0,
    "single/try_inverse": 0.7,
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
    "batch/affine_product": 2.0,
    "batch/skinning": 2.0,
    "ultraviolet/points": 0.9,
    "ultraviolet/quat_product": 0.9,
    "ultraviolet/ray_sphere": 0.9,
    "ultraviolet/slerp": 0.9,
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
RIVALS = {
    "glam_aligned": "glam",
    "glam_branchless": "glam",
    "glam_matrices": "glam",
    "textbook_ties": "textbook",
}
#: Entrants that have a layout or tables of their own, and so no target.
WITHOUT_TARGET = {"copy", "glam_vec3a", "grid_pathfinding"}

#: Nanoseconds or instructions for each item, by family and group, and then by entrant.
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
    def ratio(self) -> float:
        return self.theirs / self.ours

    @property
    def target(self) -> float | None:
        if FAMILIES[self.family].build in (NATIVE, NO_STD, WASM, AARCH64) or self.peer in WITHOUT_TARGET:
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
