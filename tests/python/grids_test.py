"""Grids as people hold them."""
import re
from fractions import Fraction

import numpy as np
import pytest
import quartics

GRID = quartics.generate("fibonacci", 23, 30, damage="flecks")
SYMBOLS = np.unique(GRID, return_inverse=True)[1].reshape(GRID.shape)
LIST = quartics.find(GRID)


class SageMatrix:
    """Like one, it gives its rows when iterated, and rounds its entries on the way to an array."""

    def __init__(self, rows):
        self.rows = rows

    def nrows(self):
        return len(self.rows)

    def __iter__(self):
        return (tuple(row) for row in self.rows)

    def __array__(self):
        return np.array(self.rows, float)


def cells(convert):
    return [[convert(cell) for cell in row] for row in SYMBOLS.tolist()]


def read_only(array):
    array.flags.writeable = False
    return array


HELD = {
    **{code: SYMBOLS.astype(code)
       for code in "i1 u1 <i2 >u2 <u4 >i4 <u8 >i8 f2 f4 >f8 g c16 U3 S2 O".split()},
    "negative": -SYMBOLS,
    "equal in the low 32 bits": SYMBOLS << 32,
    "near 2^64": np.uint64(2**64 - 1) - SYMBOLS.astype(np.uint64),
    "halves": SYMBOLS / 2,
    "whole floats beyond 32 bits": SYMBOLS * 2.0**32,
    "equal as 32-bit floats": 1 + SYMBOLS * 1e-15,
    "equal as doubles": cells(lambda cell: 2**80 + cell),
    "times": SYMBOLS.astype("datetime64[s]"),
    "fortran": np.asfortranarray(SYMBOLS),
    "strided": np.repeat(np.repeat(SYMBOLS, 2, 0), 3, 1)[::2, ::3],
    "backwards": SYMBOLS[::-1, ::-1].copy()[::-1, ::-1],
    "unaligned": np.frombuffer(b"x" + SYMBOLS.tobytes(), SYMBOLS.dtype, offset=1).reshape(GRID.shape),
    "read-only": read_only(SYMBOLS.copy()),
    "nothing masked": np.ma.array(SYMBOLS),
    "records": np.rec.fromarrays([SYMBOLS // 2, SYMBOLS % 2]),
    "lists": SYMBOLS.tolist(),
    "rows that are arrays": list(SYMBOLS),
    "tuples as cells": cells(lambda cell: (cell, None)),
    "numbers beside their digits": cells(lambda cell: cell // 2 if cell % 2 else str(cell // 2)),
    "strings": ["".join(row) for row in cells(lambda cell: chr(0x1f600 + cell if cell else 0))],
    "sage": SageMatrix(cells(lambda cell: 1 + Fraction(cell, 10**30))),
}


@pytest.mark.parametrize("name", HELD)
def test_only_equality_matters(name):
    assert len(LIST) > 20
    assert quartics.find(HELD[name]).tolist() == LIST.tolist()


def test_a_transposed_view_is_the_transposed_grid():
    assert quartics.find(GRID.T).tolist() == quartics.find(GRID.T.tolist()).tolist() != LIST.tolist()


def test_a_large_grid_is_read_in_pieces():
    grid = quartics.generate("ruler", 500, 400)
    grid[-1, -1] += 1 << 32
    assert quartics.count(grid) == quartics.count(grid.tolist()) == quartics.count(np.asfortranarray(grid))


@pytest.mark.parametrize("hold", [list, np.array, lambda rows: np.array(rows, np.longdouble)])
def test_zeros_are_one_symbol_and_so_are_nans(hold):
    assert quartics.count(hold([[0.0, -0.0], [-0.0, 0.0]])) == 1
    assert quartics.count(hold([[float("nan"), -float("nan")], [float("nan"), np.nan]])) == 1


def test_any_true_byte_is_true():
    assert quartics.count(np.array([[1, 2], [3, 4]], np.uint8).view(bool)) == 1


@pytest.mark.parametrize("grid, cause", [
    ([[1, 2], [3]], "row 1 has 1 cells, but row 0 has 2"),
    (["ab", "abc"], "ragged"),
    ([], "no rows"),
    ([[], []], "no columns"),
    ([""], "no columns"),
    (np.zeros((0, 3)), "empty"),
    (np.zeros((2, 2, 3)), "has 3: its shape is (2, 2, 3)"),
    ([[[1], [1]], [[1], [1]]], "not 3 or more"),
    ([1, 2], "row 0 is no sequence"),
    ("ab\nab", "not one string"),
    ({"ab", "cd"}, "its type is set"),
    (None, "its type is NoneType"),
    (np.ma.array([[1, 1]], mask=[[0, 1]]), "masked"),
    (np.broadcast_to(np.uint8(0), (1 << 15, 1 << 15)), "over the limit"),
])
def test_bad_input_names_its_cause(grid, cause):
    for function in (quartics.count, quartics.find, quartics.runs, quartics.extreme, quartics.assign):
        with pytest.raises(ValueError, match=re.escape(cause)):
            function(grid)


@pytest.mark.parametrize("arguments, cause", [
    (("nose", 2, 2), "noise"), (("noise", 0, 2), "rows"), (("noise", 2, 2.5), "cols"),
    (("noise", 2, 2, -1), "seed"), (("noise", 2, 2, 1, "dents"), "flecks"), ((None, 2, 2), "names"),
])
def test_generate_refuses(arguments, cause):
    with pytest.raises(ValueError, match=cause):
        quartics.generate(*arguments)
