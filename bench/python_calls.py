"""What a call from Python costs, beside the C++ call alone. Run it as scripts/bench --python."""
import statistics
import time
import timeit
from typing import Any, Callable

import numpy as np
import quartics
from quartics import _core

SIDE = 2048
HOLDERS: dict[str, Callable[[Any], Any]] = {
    "int64": lambda grid: grid,
    "uint8": lambda grid: grid.astype(np.uint8),
    "float64": lambda grid: grid.astype(float),
    "transposed": lambda grid: np.asfortranarray(grid),
    "over 32 bits": lambda grid: grid << 40,
}


def microseconds(function: Callable[[Any], object], grid: object) -> float:
    return min(timeit.repeat(lambda: function(grid), number=500, repeat=9)) / 500 * 1e6


def small_calls() -> None:
    print("| 8 × 8 | count, µs | find, µs | runs, µs | count of a list of lists, µs |\n|---|--:|--:|--:|--:|")
    for family in ("noise", "unary", "fibonacci", "staircase", "ruler"):
        grid = quartics.generate(family, 8, 8)
        times = [microseconds(getattr(quartics, name), grid) for name in ("count", "find", "runs")]
        times.append(microseconds(quartics.count, grid.tolist()))
        print(f"| {family} | " + " | ".join(f"{each:.0f}" for each in times) + " |")


def ratio(grid: Any, held: Any, count_only: bool) -> tuple[float, float]:
    """The seconds in C++, and the median ratio of nine pairs of calls that take turns."""
    pairs = []
    for _ in range(9):
        alone = _core.seconds_in_cpp(grid, False, 1, count_only)
        start = time.perf_counter()
        result = (quartics.count if count_only else quartics.find)(held, threads=1)
        pairs.append((alone, (time.perf_counter() - start) / alone))
        del result
    return statistics.median(pair[0] for pair in pairs), statistics.median(pair[1] for pair in pairs)


def large_calls() -> None:
    print(f"\n| {SIDE} × {SIDE}, one thread | held as | call | C++, s | Python / C++ |")
    print("|---|---|---|--:|--:|")
    for family in ("noise", "ruler", "thue-morse"):
        grid = quartics.generate(family, SIDE, SIDE)
        calls = [("int64", False)] + [(name, True) for name in (["int64"] if family == "ruler" else HOLDERS)]
        for name, count_only in calls:
            alone, times = ratio(grid, HOLDERS[name](grid), count_only)
            print(f"| {family} | {name} | {'count' if count_only else 'find'} | {alone:.3f} | {times:.2f} |",
                  flush=True)


if __name__ == "__main__":
    small_calls()
    large_calls()
