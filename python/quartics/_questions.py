"""The suite, put to a user's function: a solver, or a claim."""
from __future__ import annotations

import operator
import reprlib
import sys
import traceback
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np

from . import _core
from ._grids import LARGEST_SIDE, Grid, grid_of, whole_number

ENTRY = ["row", "col", "height", "width"]


@dataclass(frozen=True, repr=False, eq=False)
class Report:
    """How a solver fared. It is true when it passed, so `assert report, report.text` is a whole test."""

    passed: bool
    """Whether every answer was right."""
    counterexample: Grid | None
    """The first grid with a wrong answer or an exception, shrunk."""
    text: str
    """For people: what was missed or invented there, or the traceback; the grid; and the cases tried."""

    def __bool__(self) -> bool:
        return self.passed

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        if self.counterexample is None:
            return f"<Report: {self.text.strip()}>"
        return f"<Report: fails on {self.counterexample.tolist()}>"


def _require_function(name: str, function: object, shrink_seconds: float) -> None:
    if not callable(function):
        raise ValueError(f"{name} must be a function, not {reprlib.repr(function)}")
    if not (isinstance(shrink_seconds, (int, float)) and shrink_seconds >= 0):
        raise ValueError(f"shrink_seconds must be a number from 0 up, not {shrink_seconds!r}")


def _encodable(text: str) -> str:
    return text.encode(errors="backslashreplace").decode()


def _entries(said: Any) -> _core.Answer:
    """Raises TypeError, ValueError or OverflowError for what is no list of quartics."""
    if isinstance(said, np.ndarray) and said.dtype.names:
        said = np.stack([said[column] for column in ENTRY], axis=1)
    if isinstance(said, (str, bytes)):
        raise TypeError
    entries = said if isinstance(said, np.ndarray) else np.array([tuple(entry) for entry in said])
    if entries.shape[:1] == (0,):
        return np.empty((0, 4), np.int32)
    if entries.dtype.kind not in "iu" or entries.shape[1:] != (4,) or np.abs(entries).max() > LARGEST_SIDE:
        raise ValueError
    return np.ascontiguousarray(entries, np.int32)


def _answer(said: Any) -> _core.Answer:
    try:
        if isinstance(said, bool) or not hasattr(said, "__index__") or getattr(said, "shape", ()) != ():
            return _entries(said)
        if 0 <= operator.index(said) < 1 << 63:
            return int(operator.index(said))
    except (TypeError, ValueError, OverflowError):
        pass
    return ("no answer", "returns neither a count nor a list of (row, col, height, width)",
            ": " + _encodable(reprlib.repr(said)))


def _breakdown(error: Exception) -> _core.Answer:
    in_the_solver = error.__traceback__.tb_next if error.__traceback__ else None
    lines = "".join(traceback.format_exception(type(error), error, in_the_solver)).splitlines()
    name = type(error).__qualname__
    return name, f"raises {name}", _encodable(":" + "".join("\n    " + line for line in lines))


def check_solver(function: Callable[[Grid], Any], size: int | None = None, *,
                 shrink_seconds: float = 30) -> Report:
    """Runs a solver on the suite of hard grids, smallest first, and shrinks the first that it gets wrong.

    The function gets an array of integers. It returns the number of distinct quartics, or a list with one
    (row, col, height, width) for each, in any order and at any occurrence; a table like that of `find` will
    do. An exception counts as a failure, and the report has its traceback.

    `size` leaves out the grids with a longer side. The suite goes beyond 1000, so give a slow solver a size
    such as 20.
    """
    _require_function("the solver", function, shrink_seconds)

    def solve(cells: _core.Cells) -> _core.Answer:
        try:
            said = function(grid_of(cells))
            return _answer(list(said) if isinstance(said, Iterator) else said)
        except Exception as error:
            return _breakdown(error)

    side = LARGEST_SIDE if size is None else whole_number("size", size, 1, sys.maxsize)
    passed, smallest, text = _core.check_solver(solve, min(side, LARGEST_SIDE), shrink_seconds)
    return Report(passed, None if smallest is None else grid_of(smallest), text)


def _with_grid(error: Exception, grid: Grid) -> Exception:
    note = f"The claim raised this on the shrunk grid {grid.tolist()}"
    setattr(error, "grid", grid)
    if sys.version_info >= (3, 11):
        error.add_note(note)
    else:  # a traceback then shows no notes, but it does show causes
        first: BaseException = error
        while (earlier := first.__cause__ or first.__context__) is not None:
            first = earlier
        first.__cause__ = Exception(note)
    return error


def counterexample(claim: Callable[[Grid], object], size: int = 32, *, tries: int = 2000, seed: int = 1,
                   shrink_seconds: float = 30) -> Grid | None:
    """A shrunk grid for which `claim(grid)` is false, or None, which proves nothing.

    The claim gets arrays of integers with sides of up to `size`: those of the suite, smallest first, and
    then `tries` varied ones, which the seed picks. Unless time runs out, the claim holds once any row or
    column is dropped from the result.

    If the claim raises an exception, that grid is shrunk too, and the exception is raised again from here
    with the grid as its attribute `grid`.
    """
    _require_function("the claim", claim, shrink_seconds)
    # Shrinking keeps to the first kind of failure, so the last failure of that kind is on the result.
    kinds: list[str] = []
    errors: dict[str, Exception] = {}

    def failure_on(cells: _core.Cells) -> str:
        try:
            verdict = claim(grid_of(cells))
            kind = "" if verdict else "false"
        except Exception as error:
            verdict, kind = False, "raises " + type(error).__qualname__
            errors[kind] = error
        if verdict is None:
            raise ValueError("the claim returned None; it must return true or false")
        if kind and not kinds:
            kinds.append(kind)
        return kind

    found = _core.refute(failure_on, whole_number("size", size, 1, 1 << 14),
                         whole_number("tries", tries, 0, sys.maxsize),
                         whole_number("seed", seed, 0, 2**64 - 1), shrink_seconds)
    if found is None:
        return None
    if kinds[0] in errors:
        raise _with_grid(errors[kinds[0]], grid_of(found))
    return grid_of(found)
