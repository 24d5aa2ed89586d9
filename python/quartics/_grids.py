"""From grids as people hold them to arrays that the C++ reads, and back."""
from __future__ import annotations

import operator
from collections.abc import Iterable, Mapping, Set
from typing import Any, Protocol, Union

import numpy as np
from numpy.typing import NDArray

from . import _core


class _HasArray(Protocol):
    def __array__(self) -> NDArray[Any]: ...


GridLike = Union[_HasArray, Iterable[Iterable[Any]]]
Grid = NDArray[np.int64]
LARGEST_SIDE = 1 << 28


def whole_number(name: str, value: int, least: int, most: int) -> int:
    try:
        if least <= operator.index(value) <= most:
            return operator.index(value)
    except TypeError:
        pass
    raise ValueError(f"{name} must be a whole number from {least} to {most}, not {value!r}")


def readable(grid: GridLike) -> tuple[NDArray[Any], bool]:
    """An array whose cells are equal when their bytes are, or one of doubles; and whether it is that."""
    array = _array_of(grid)
    if array.ndim != 2:
        raise ValueError(f"a grid has 2 dimensions, but this array has {array.ndim}: "
                         f"its shape is {array.shape}")
    if array.size == 0:
        raise ValueError(f"the grid is empty: its shape is {array.shape}")
    kind = array.dtype.kind
    if kind in "iuSU":
        return array, False
    if kind == "b":
        return array.view(np.uint8) != 0, False  # a view of other data can hold several true bytes
    if kind in "mM":
        return array.view(np.int64), False
    if kind == "f" and array.itemsize <= 8:
        return array.astype(np.float64, copy=False), True
    return _numbered(array.tolist()), False


def _array_of(grid: Any) -> NDArray[Any]:
    if type(grid) is np.ndarray:
        return grid
    # A Sage matrix has `nrows`, and its own way to an array would round its entries.
    if not hasattr(grid, "nrows") and (hasattr(grid, "__array__") or hasattr(grid, "__array_interface__")):
        _refuse_masked(grid)
        return np.asarray(grid)
    if isinstance(grid, (str, bytes)):
        raise ValueError("a grid is a list of rows, not one string; splitlines() makes such a list")
    rows = _in_order(grid, "the grid")
    if all(isinstance(row, str) for row in rows):
        _require_rectangle(rows)
        letters = np.frombuffer("".join(rows).encode("utf-32-le", "surrogatepass"), np.uint32)
        return letters.reshape(len(rows), -1)
    return _numbered([_in_order(row, f"row {k}") for k, row in enumerate(rows)])


def _refuse_masked(array: Any) -> None:
    if isinstance(array, np.ndarray) and hasattr(array, "mask") and np.any(getattr(array, "mask")):
        raise ValueError("the grid has masked cells; filled() gives them a symbol")


def _in_order(items: Any, what: str) -> list[Any]:
    if type(items) is list:
        return items
    if not isinstance(items, (Mapping, Set)):
        _refuse_masked(items)
        try:
            each = iter(items)
        except TypeError:
            pass
        else:
            return list(each)
    raise ValueError(f"a grid has 2 dimensions, but {what} is no sequence: "
                     f"its type is {type(items).__name__}")


def _require_rectangle(rows: list[Any]) -> None:
    for k, row in enumerate(rows):
        if len(row) != len(rows[0]):
            raise ValueError(f"the grid is ragged: row {k} has {len(row)} cells, "
                             f"but row 0 has {len(rows[0])}")
    if not rows or not rows[0]:
        raise ValueError("the grid is empty: it has no " + ("columns" if rows else "rows"))


def _numbered(rows: list[list[Any]]) -> NDArray[np.uint32]:
    """Cells that Python calls equal get one number, and so do all NaNs."""
    _require_rectangle(rows)
    numbers: dict[Any, int] = {}
    try:
        cells = np.array([[numbers.setdefault(cell, len(numbers)) for cell in row] for row in rows],
                         np.uint32)
    except TypeError as error:
        raise ValueError(f"a cell cannot be hashed ({error}); "
                         "a grid has 2 dimensions, not 3 or more") from error
    nans = [k for cell, k in numbers.items() if isinstance(cell, (float, np.floating)) and cell != cell]
    if len(nans) > 1:
        cells[np.isin(cells, nans)] = nans[0]
    return cells


def grid_of(cells: _core.Cells) -> Grid:
    return np.frombuffer(cells[0], np.int64).reshape(-1, cells[1])


def generate(family: str, rows: int, cols: int, seed: int = 1, damage: str | None = None) -> Grid:
    """The grid that `quartics generate` prints, as an array of integers.

    Families include "noise", "unary", "fibonacci" and "ruler"; the error for an unknown one names them all.
    The seed picks a member of a random family, the same on every platform. `damage` is "diagonal", "frame",
    "flecks" or "mixed", and spoils the grid so that its rows and columns do not recur.
    """
    if not isinstance(family, str) or not (damage is None or isinstance(damage, str)):
        raise ValueError(f"family and damage must be names, not {family!r} and {damage!r}")
    return grid_of(_core.generate(family, whole_number("rows", rows, 1, LARGEST_SIDE),
                                  whole_number("cols", cols, 1, LARGEST_SIDE),
                                  whole_number("seed", seed, 0, 2**64 - 1), damage))
