"""Distinct quartics and 2D runs of a grid, and tests for your own solver or conjecture.

A quartic is a block laid twice across and twice down. A grid is a 2D NumPy array, a list of lists or a list
of strings, and only equality of its cells matters. A table is a NumPy structured array. Rows and columns
count from 0, from the top left. Bad input raises ValueError with the cause.

    >>> count(["abab", "abab"])
    1
"""
from ._core import version as __version__
from ._grids import generate
from ._questions import Report, check_solver, counterexample
from ._tables import assign, count, extreme, find, runs

__all__ = ["Report", "__version__", "assign", "check_solver", "count", "counterexample", "extreme", "find",
           "generate", "runs"]
