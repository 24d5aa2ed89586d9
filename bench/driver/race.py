"""Who runs on which grid, and how often."""
import math
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

from .grids import (DAMAGED, HEADLINE_SIDE, HUGE_SIDE, NINE, OPTIMAL, TWO_THREADS, WORST, YARDSTICK, Grid,
                    square)
from .process import run_once
from .results import FAILED, FINISHED, Results, Run

PATIENCE = 3  # a run is killed at this many times the limit


def predicted_seconds(history: list[tuple[Grid, Run]], grid: Grid) -> float:
    """Goes on at the exponent of the last two runs, and at least in proportion to the cells."""
    if not history:
        return 0
    last_grid, last = history[-1]
    if last.outcome != FINISHED:
        return math.inf
    exponent = 1.0
    if len(history) > 1:
        earlier_grid, earlier = history[-2]
        exponent = max(1, math.log(last.seconds / earlier.seconds, last_grid.cells / earlier_grid.cells))
    return last.seconds * math.pow(grid.cells / last_grid.cells, exponent)


def required(contender: str, grid: Grid) -> bool:
    """Whether the run takes place however long it needs."""
    if contender == YARDSTICK:
        return grid.family in NINE + DAMAGED + WORST and grid == square(grid.family, HEADLINE_SIDE)
    return contender in (OPTIMAL, TWO_THREADS)


def median(runs: list[Run], contender: str, grid: Grid) -> Run:
    if runs[-1].outcome != FINISHED:
        return runs[-1]
    if len({run.count for run in runs}) > 1:
        print(f"{grid}: the count of {contender} changes from run to run", file=sys.stderr)
        return Run(FAILED, runs[0].seconds)
    return sorted(runs, key=lambda run: run.seconds)[len(runs) // 2]


@dataclass
class Race:
    program: Path
    yardstick: Path
    stopwatch: Path
    scratch: Path
    contenders: list[str]
    limit: float
    repeat_below: float
    memory_cap: int
    repeats: int = 3

    def command(self, contender: str) -> list[str]:
        if contender == YARDSTICK:
            return [str(self.yardstick)]
        algorithm, threads = (OPTIMAL, "2") if contender == TWO_THREADS else (contender, "1")
        return [str(self.program), "count", "--stats", "--algorithm", algorithm, "--threads", threads]

    def enters(self, contender: str, grid: Grid, results: Results) -> bool:
        if required(contender, grid):
            return True
        history = [(other, runs[contender]) for other, runs in results.items()
                   if other.series == grid.series and contender in runs]
        return grid != square(grid.family, HUGE_SIDE) and predicted_seconds(history, grid) <= self.limit

    def attempt(self, contender: str, grid: Grid, file: Path) -> Run:
        patience = None if required(contender, grid) else PATIENCE * self.limit
        return run_once(self.stopwatch, [*self.command(contender), str(file)], patience, self.memory_cap)

    def measure(self, entrants: list[str], grid: Grid, file: Path) -> dict[str, list[Run]]:
        """A long run once, and short ones in turn, so that a slow spell of the machine hits them alike."""
        runs = {contender: [self.attempt(contender, grid, file)] for contender in entrants}
        for _ in range(1, self.repeats):
            for contender, own in runs.items():
                if own[0].seconds < self.repeat_below and own[-1].outcome == FINISHED:
                    own.append(self.attempt(contender, grid, file))
        return runs

    def run_on(self, grid: Grid, results: Results) -> dict[str, Run]:
        """Requires: `results` has the smaller grids of the series, in order."""
        entrants = [contender for contender in self.contenders if self.enters(contender, grid, results)]
        if not entrants:
            return {}
        file = self.scratch / "grid.txt"
        with file.open("wb") as text:
            subprocess.run([str(self.program), "generate", *grid.arguments], stdout=text, check=True)
        runs = {contender: median(own, contender, grid)
                for contender, own in self.measure(entrants, grid, file).items()}
        for contender, run in runs.items():
            print(f"{grid!s:<34} {contender:<10} {run.seconds:8.3f} s  {run.outcome}", file=sys.stderr)
        return runs
