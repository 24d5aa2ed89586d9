"""scripts/figures [QUARTICS]: measures four families and redraws proofs-notes/figures/.

QUARTICS is the program to measure with; the default is scripts/run.
"""
import math
import subprocess
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
FIGURES = ROOT / "proofs-notes" / "figures"
WIDTH, HEIGHT = 520, 320
LEFT, RIGHT, TOP, BOTTOM = 50, 490, 60, 265


@dataclass
class Figure:
    name: str
    title: str
    quantity: str
    tick: float
    points: dict[int, float]


def output_lines(program: str, command: str, family: str, side: int) -> Iterator[str]:
    """What `quartics COMMAND` prints for the square grid of the family."""
    shape = ["--rows", str(side), "--cols", str(side)]
    grid = subprocess.check_output([program, "generate", family, *shape])
    yield from subprocess.check_output([program, *command.split(), "-"], input=grid).decode().splitlines()


def anchors(index: int, start: int, length: int, root: int) -> bool:
    """Whether `index` starts a copy of the root that has two before and two after it in the quartic."""
    return index in range(start + 2 * root, start + length - 2 * root, root)


def assigned_to_centre(program: str, side: int) -> int:
    """Each listed occurrence is extreme, so each root counted here is in assign(side / 2, side / 2)."""
    roots = set()
    for line in output_lines(program, "list", "ruler7", side):
        if line.endswith("thick"):
            row, col, height, width, root_height, root_width = map(int, line.split()[:6])
            if anchors(side // 2, row, height, root_height) and anchors(side // 2, col, width, root_width):
                roots.add((root_height, root_width))
    return len(roots)


def per_cell(program: str, command: str, family: str, sides: list[int]) -> dict[int, float]:
    return {side: int(next(output_lines(program, command, family, side))) / side**2 for side in sides}


def label(x: float, y: float, text: str, style: str = 'text-anchor="middle"') -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" {style}>{text}</text>'


def marks(figure: Figure) -> Iterator[str]:
    """A line through the points, over a logarithmic n and a linear quantity."""
    ticks = math.floor(max(figure.points.values()) / figure.tick) + 1
    low, high = min(figure.points) / 1.5, max(figure.points) * 1.5

    def x_of(side: int) -> float:
        return LEFT + (RIGHT - LEFT) * math.log(side / low, high / low)

    def y_of(value: float) -> float:
        return BOTTOM - (BOTTOM - TOP) * value / (ticks * figure.tick)

    for value in (k * figure.tick for k in range(ticks + 1)):
        yield f'<path d="M{LEFT} {y_of(value):.1f}H{RIGHT}" stroke="#ddd"/>'
        yield label(LEFT - 8, y_of(value) + 4, f"{value:g}", 'text-anchor="end"')
    path = " ".join(f"{x_of(side):.1f},{y_of(value):.1f}" for side, value in figure.points.items())
    yield f'<polyline points="{path}" fill="none" stroke="#1f5fa8" stroke-width="2"/>'
    for side, value in figure.points.items():
        yield f'<circle cx="{x_of(side):.1f}" cy="{y_of(value):.1f}" r="4" fill="#1f5fa8"/>'
        yield label(x_of(side) - 6, y_of(value) - 10, f"{round(value, 2):g}")
        yield label(x_of(side), BOTTOM + 18, str(side))


def svg(figure: Figure) -> list[str]:
    return [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{HEIGHT}"'
        f' viewBox="0 0 {WIDTH} {HEIGHT}" font-family="sans-serif" font-size="12" fill="#222">',
        f"<title>{figure.title}</title>",
        '<rect width="100%" height="100%" fill="white"/>',
        label(16, 24, figure.title, 'font-size="15" font-weight="bold"'),
        label(16, 44, figure.quantity, 'text-anchor="start"'),
        *marks(figure),
        label((LEFT + RIGHT) / 2, BOTTOM + 40, "side n, on a logarithmic scale"),
        "</svg>",
    ]


def write(figure: Figure) -> None:
    table = [f"n\t{figure.quantity}", *(f"{side}\t{value:g}" for side, value in figure.points.items())]
    for suffix, lines in ((".tsv", table), (".svg", svg(figure))):
        (FIGURES / figure.name).with_suffix(suffix).write_text("\n".join(lines) + "\n", encoding="utf-8")
    print(f"wrote {FIGURES / figure.name}.svg and .tsv", file=sys.stderr)


def redraw(program: str) -> None:
    write(Figure("quartics", "The ruler in base 3 has Θ(n² log n) quartics", "distinct quartics / n²", 0.2,
                 per_cell(program, "count", "ruler", [3**k - 1 for k in range(2, 8)])))
    write(Figure("binary-ruler", "Over two symbols too, there are Θ(n² log n) quartics",
                 "distinct quartics / n²", 0.1,
                 per_cell(program, "count", "binary-ruler", [3 * (3**k - 1) for k in range(2, 7)])))
    write(Figure("antidiagonals", "The anti-diagonals have Θ(n² log n) 2D runs", "2D runs / n²", 0.1,
                 per_cell(program, "runs --count", "antidiagonals", [4**k for k in range(2, 6)])))
    write(Figure("assign", "On the ruler in base 7, assign grows with log n",
                 "roots found in assign(n/2, n/2)", 1,
                 {7**k - 1: assigned_to_centre(program, 7**k - 1) for k in range(1, 5)}))


if __name__ == "__main__":
    if len(sys.argv) > 2 or sys.argv[-1].startswith("-"):
        print(__doc__, end="", file=sys.stderr)
        sys.exit(0 if sys.argv[-1] in ("-h", "--help") else 2)
    try:
        redraw(sys.argv[1] if len(sys.argv) == 2 else str(ROOT / "scripts" / "run"))
    except (OSError, subprocess.CalledProcessError) as error:
        print(f"error: {error}", file=sys.stderr)
        sys.exit(2)
