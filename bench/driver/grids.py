"""The grids that are measured, and the contenders."""
from dataclasses import dataclass

NINE = ["noise", "unary", "staircase", "dots", "fibonacci", "thue-morse", "sierpinski", "sixth-powers",
        "ruler"]
PRODUCTS = ["fibonacci", "thue-morse", "square-rich", "sixth-powers", "product"]
WORST = ["sprinkled", "slanted", "ramp", "ramp-down", "dust", "automaton", "dither", "quasicrystal"]
FAMILIES = list(dict.fromkeys([*NINE, "photo", *PRODUCTS, *WORST]))
DAMAGES = ["diagonal", "frame", "flecks", "mixed"]
DAMAGED = [f"{family}+{damage}" for family in PRODUCTS for damage in DAMAGES]
NARROW_FAMILIES = ["noise", "fibonacci"]
HUGE_FAMILIES = ["unary", "fibonacci"]

SIDES = [64, 128, 256, 512, 1024, 2048, 4096]
LENGTHS = [1000, 4000, 16_000, 64_000, 250_000, 1_000_000]
GROWTH_SIDE, HEADLINE_SIDE, HUGE_SIDE = 512, 2048, 8192

ORACLE, CRRWZ, OPTIMAL, TWO_THREADS, YARDSTICK = "oracle", "crrwz", "optimal", "optimal-2", "yardstick"
CONTENDERS = [ORACLE, CRRWZ, OPTIMAL, TWO_THREADS, YARDSTICK]


@dataclass(frozen=True)
class Grid:
    family: str  # or family+damage
    rows: int
    cols: int

    def __str__(self) -> str:
        return f"{self.family} {self.rows} x {self.cols}"

    @property
    def arguments(self) -> list[str]:
        """For quartics generate."""
        family, _, damage = self.family.partition("+")
        shape = ["--rows", str(self.rows), "--cols", str(self.cols)]
        return [family, *shape, *(["--damage", damage] if damage else [])]

    @property
    def cells(self) -> int:
        return self.rows * self.cols

    @property
    def size(self) -> int:
        """The n of its series."""
        return max(self.rows, self.cols)

    @property
    def narrow(self) -> bool:
        return self.rows != self.cols

    @property
    def series(self) -> str:
        """The name of the grids that differ from this one in size alone."""
        if not self.narrow:
            return self.family
        return f"{self.family} {self.rows} x n" if self.rows < self.cols else f"{self.family} n x {self.cols}"


def square(family: str, side: int) -> Grid:
    return Grid(family, side, side)


def chosen_grids(families: list[str], damages: list[str], sides: list[int], lengths: list[int],
                 huge: bool) -> list[Grid]:
    """Series after series, each from small to large. Of the usual sides, a damaged series has two."""
    grids = []
    for family in families:
        own_sides = [*sides, HUGE_SIDE] if huge and family in HUGE_FAMILIES else sides
        grids += [square(family, side) for side in sorted(own_sides)]
    grids += [square(f"{family}+{damage}", side) for family in families if family in PRODUCTS
              for damage in damages
              for side in ([GROWTH_SIDE, HEADLINE_SIDE] if sides is SIDES else sorted(sides))]
    for family in families:
        if family in NARROW_FAMILIES:
            grids += [Grid(family, 2, length) for length in sorted(lengths)]
            grids += [Grid(family, length, 2) for length in sorted(lengths)]
    return list(dict.fromkeys(grids))
