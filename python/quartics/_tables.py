"""What a grid has: quartics, 2D runs, extreme occurrences and assigned roots."""
from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._grids import GridLike, readable, whole_number

Table = NDArray[np.void]


def _columns(names: str) -> np.dtype[np.void]:
    return np.dtype([(name, "U5" if name == "kind" else "i4") for name in names.split()])


QUARTIC = _columns("row col height width root_height root_width kind")
RUN = _columns("row col height width vertical_period horizontal_period")
ASSIGNED = _columns("row col root_height root_width")


def count(grid: GridLike, *, threads: int = 0) -> int:
    """The number of distinct quartics, in O(n² log n) time.

    Two quartics are the same when they have the same shape and cells. A large grid gets up to `threads`
    threads, or one for each core when that is 0.
    """
    return _core.count(*readable(grid), whole_number("threads", threads, 0, 1 << 20))


def find(grid: GridLike, *, threads: int = 0) -> Table:
    """Each distinct quartic at its last occurrence in reading order, sorted by height, width, row and col.

    The columns are those of `quartics list`: row, col, height, width, root_height, root_width and kind. The
    root is the smallest block that tiles the quartic. The kind is "thick" when the root fits at least five
    times each way, and otherwise "thin". `threads` is as for `count`.
    """
    return np.frombuffer(_core.find(*readable(grid), whole_number("threads", threads, 0, 1 << 20)), QUARTIC)


def runs(grid: GridLike) -> Table:
    """Each 2D run, in O(n² log² n) time, sorted by its first four columns.

    A 2D run is a fragment whose least periods each fit at least twice, and which changes a period when it
    grows by a row or a column. The columns are row, col, height, width, vertical_period and
    horizontal_period.
    """
    return np.frombuffer(_core.runs(*readable(grid)), RUN)


def extreme(grid: GridLike) -> Table:
    """Every extreme occurrence, with the columns and in the order of `find`. This is the paper's set BR.

    An occurrence of a quartic is extreme when that quartic has no other one weakly below and weakly to the
    right. They are found from this definition, in O(n⁴) time, so keep to sides of a few hundred.
    """
    return np.frombuffer(_core.extreme(*readable(grid)), QUARTIC)


def assign(grid: GridLike) -> Table:
    """A row for each anchor (row, col) and each root in the paper's assign(row, col), in sorted order.

    The other columns are root_height and root_width, and the root is the block of that size at the anchor.
    It is assigned when it is the middle of 5 × 5 of the copies that make up a thick extreme occurrence. The
    time is that of `extreme`.
    """
    return np.frombuffer(_core.assign(*readable(grid)), ASSIGNED)
