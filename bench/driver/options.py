"""The command line."""
import argparse
import os
from pathlib import Path

from .grids import CONTENDERS, DAMAGES, FAMILIES, HEADLINE_SIDE, HUGE_SIDE, LENGTHS, NARROW_FAMILIES, SIDES
from .process import ROOT
from .race import PATIENCE


def size(text: str) -> int:
    if int(text) < 3:
        raise argparse.ArgumentTypeError("a size is at least 3")
    return int(text)


def amount(text: str) -> float:
    if not 0 <= float(text) <= 1e5:
        raise argparse.ArgumentTypeError("an amount is from 0 to 100000")
    return float(text)


def parse_options(arguments: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="scripts/bench", allow_abbrev=False,
        description="Times whole processes side by side, and prints tables in Markdown. Exits with 1 when "
                    "counts disagree or a contender fails.",
        epilog="scripts/bench --steps [FLAG...] times single steps, with these flags for Google Benchmark. "
               "scripts/bench --attack [OPTION...] searches for the grids that cost most. "
               "scripts/bench --cores [OPTION...] replays measured tasks on simulated cores.")
    add = parser.add_argument
    add("--families", nargs="+", choices=FAMILIES, default=FAMILIES, metavar="F", help="among %(choices)s")
    add("--damage", nargs="*", choices=DAMAGES, metavar="KIND",
        help="also measures the products with these kinds of damage (default %(choices)s, or none when "
             "--families is given)")
    add("--contenders", nargs="+", choices=CONTENDERS, default=CONTENDERS, metavar="C",
        help="among %(choices)s; optimal-2 has two threads")
    add("--sizes", nargs="*", type=size, default=SIDES, metavar="N",
        help="the sides of the square grids (default %(default)s)")
    add("--lengths", nargs="*", type=size, metavar="N",
        help=f"the 2 x N and N x 2 grids of {' and '.join(NARROW_FAMILIES)} (default {LENGTHS}, or none "
             "when --sizes is given)")
    add("--huge", action="store_true", help=f"adds unary and fibonacci at {HUGE_SIDE}, for optimal")
    add("--limit", type=amount, default=10, metavar="SECONDS",
        help=f"skips a run predicted to take longer, and kills one at {PATIENCE} times this (default "
             f"%(default)s); optimal is exempt, and so is the yardstick in the tables at {HEADLINE_SIDE}")
    add("--repeat-below", type=amount, default=1, metavar="SECONDS",
        help="repeats a run that is shorter, and takes the median (default %(default)s)")
    add("--repeats", type=int, choices=range(1, 100), default=3, metavar="N",
        help="the runs behind a median (default %(default)s)")
    add("--memory", type=amount, metavar="GB",
        default=round(0.75 * os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 1e9, 1),
        help="caps the address space of each process; 0 for no cap (default %(default)s, 3/4 of the memory)")
    add("--program", type=Path, metavar="PATH", help="a built quartics command, in place of a release build")
    add("--yardstick", type=Path, default=ROOT / "bench/yardstick.cpp", metavar="SOURCE",
        help="compiles this in place of bench/yardstick.cpp")
    add("--out", type=Path, default=ROOT / "build/bench", metavar="DIR",
        help="where measurements.tsv and growth.svg go (default build/bench)")
    add("--from", type=Path, dest="saved", metavar="TSV", help="redraws from saved measurements")
    options = parser.parse_args(arguments)
    if options.damage is None:
        options.damage = DAMAGES if options.families is FAMILIES else []
    if options.lengths is None:
        options.lengths = LENGTHS if options.sizes is SIDES else []
    return options
