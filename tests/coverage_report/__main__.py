"""coverage_report ROOT BUILD TRACEFILE: writes the tracefile of the product's source, prints the totals."""
import sys
from itertools import groupby
from pathlib import Path

from .flow import Line
from .measure import Measure

PRODUCT = ["cli", "core", "harness", "include", "optimized", "oracle", "proofs-notes", "reference"]


def branches(measure: Measure, line: Line) -> list[tuple[int, int, int]]:
    """The decision, the way and the count of each branch on the line."""
    decisions = sorted(measure.decisions[line].items())
    return [(rank, way, count) for rank, (_, ways) in enumerate(decisions) for way, count in ways.items()]


def line_count(measure: Measure, line: Line) -> int:
    """A line with branches has run just when one was taken, or lcov 2 calls the trace inconsistent."""
    taken = [hits for _, _, hits in branches(measure, line)]
    if not taken:
        return measure.lines[line]
    return max(measure.lines[line], *taken) if any(taken) else 0


def tracefile(measure: Measure, lines: list[Line]) -> str:
    records = []
    for file, own_lines in groupby(lines, key=lambda line: line[0]):
        records.append(f"SF:{file}")
        for line in own_lines:
            records.append(f"DA:{line[1]},{line_count(measure, line)}")
            records += [f"BRDA:{line[1]},{rank},{way},{hits}" for rank, way, hits in branches(measure, line)]
        records.append("end_of_record")
    return "\n".join(records) + "\n"


def percent(counts: list[int]) -> str:
    """The share that is not zero, rounded down."""
    return f"{1000 * sum(count > 0 for count in counts) // len(counts) / 10:.1f}%"


def main(root: Path, build: Path, output: Path) -> None:
    measure = Measure()
    for notes in sorted(build.rglob("*.gcno")):
        measure.add_object(notes)
    folders = tuple(f"{root / folder}/" for folder in PRODUCT)
    lines = sorted(line for line in measure.written if line[0].startswith(folders))
    output.write_text(tracefile(measure, lines), encoding="utf-8")
    line_counts = [line_count(measure, line) for line in lines]
    branch_counts = [count for line in lines for _, _, count in branches(measure, line)]
    print(f"lines {percent(line_counts)} branches {percent(branch_counts)}")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
