"""The sets of grids side by side at one size, and the largest and the narrowest grids."""
from statistics import geometric_mean

from .grids import (DAMAGED, GROWTH_SIDE, HEADLINE_SIDE, HUGE_FAMILIES, HUGE_SIDE, LENGTHS, NARROW_FAMILIES,
                    NINE, OPTIMAL, TWO_THREADS, WORST, YARDSTICK, Grid, square)
from .markdown import figure, table
from .results import Results, finished

Column = dict[str, float]  # by family


def quotient(above: Column, below: Column) -> Column:
    return {family: above[family] / below[family] for family in above if family in below}


def mean_cell(column: Column, families: list[str]) -> str:
    """A mean over a part of the set says so, since it cannot be compared with one over the whole."""
    if not column:
        return ""
    mean = figure(geometric_mean(column.values()))
    return mean if len(column) == len(families) else f"{mean} ({len(column)} of {len(families)})"


def set_table(results: Results, families: list[str]) -> str:
    """Empty when none of the families was measured."""
    def seconds(contender: str, side: int = HEADLINE_SIDE) -> Column:
        return {family: run.seconds for family in families
                if (run := finished(results, square(family, side), contender))}

    yardstick, optimal = seconds(YARDSTICK), seconds(OPTIMAL)
    memory = {family: run.peak_bytes / HEADLINE_SIDE**2 for family in families
              if (run := finished(results, square(family, HEADLINE_SIDE), OPTIMAL)) and run.peak_bytes}
    columns = {"yardstick, s": yardstick, "optimal, s": optimal, "ratio": quotient(yardstick, optimal),
               f"growth from {GROWTH_SIDE}": quotient(optimal, seconds(OPTIMAL, GROWTH_SIDE)),
               "bytes a cell": memory, "two-thread speed-up": quotient(optimal, seconds(TWO_THREADS))}
    rows = [[family, *(figure(column.get(family)) for column in columns.values())]
            for family in families if family in optimal or family in yardstick]
    means = ["**geometric mean**", *(mean_cell(column, families) for column in columns.values())]
    return table(["family", *columns], [*rows, means]) if rows else ""


def huge_table(results: Results) -> str:
    rows = []
    for family in HUGE_FAMILIES:
        if run := results.get(square(family, HUGE_SIDE), {}).get(OPTIMAL):
            rows.append([family, run.outcome, "", ""] if run.peak_bytes is None else
                        [family, figure(run.seconds), figure(run.peak_bytes / 1e9), str(run.count)])
    return table(["family", "optimal, s", "GB", "quartics"], rows) if rows else ""


def narrow_table(results: Results) -> str:
    rows = []
    for family in NARROW_FAMILIES:
        grid = Grid(family, 2, LENGTHS[-1])
        yardstick, optimal = (finished(results, grid, contender) for contender in (YARDSTICK, OPTIMAL))
        if yardstick and optimal:
            ratio = yardstick.seconds / optimal.seconds
            rows.append([family, *map(figure, (yardstick.seconds, optimal.seconds, ratio))])
    return table(["family", "yardstick, s", "optimal, s", "ratio"], rows) if rows else ""


def headline(results: Results) -> list[str]:
    tables = {f"At {HEADLINE_SIDE} x {HEADLINE_SIDE}": set_table(results, NINE),
              "Damaged products": set_table(results, DAMAGED),
              "The worst grids that were found": set_table(results, WORST),
              f"At {HUGE_SIDE} x {HUGE_SIDE}": huge_table(results),
              f"At 2 x {LENGTHS[-1]}": narrow_table(results)}
    return [part for title, text in tables.items() if text for part in (f"## {title}", text)]
