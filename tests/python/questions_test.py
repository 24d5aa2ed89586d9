"""check_solver and counterexample."""
import traceback

import numpy as np
import pytest
import quartics

ENTRY = ["row", "col", "height", "width"]


@pytest.mark.parametrize("solver", [
    quartics.count,
    quartics.find,
    lambda grid: np.int16(quartics.count(grid)),
    lambda grid: set(quartics.find(grid)[ENTRY].tolist()),
    lambda grid: (list(entry)[:4] for entry in quartics.find(grid)[::-1]),
])
def test_a_right_solver_passes(solver):
    report = quartics.check_solver(solver, size=16)
    assert report and report.passed and report.counterexample is None
    assert " 0 with a mismatch" in report.text


def test_a_wrong_solver_gets_a_shrunk_grid():
    def thin_only(grid):
        table = quartics.find(grid)
        grid[:] = 7  # it has a copy of its own
        return table[table["kind"] == "thin"]

    report = quartics.check_solver(thin_only)
    assert not report and report.counterexample.tolist() == [[0] * 6] * 6
    assert "solver missed 1:\n    6 x 6 at row 0, column 0" in report.text


@pytest.mark.parametrize("said", [None, "0", 0.0, -1, False, [(0, 0, 2)], [(0, 0, 2.0, 2)],
                                  [(0, 0, 2, 2**32 + 2)], np.zeros(4, int), 2**70])
def test_what_is_no_answer_fails(said):
    assert "returns neither a count nor a list" in quartics.check_solver(lambda grid: said, 8).text


def fragile(grid):
    if grid.shape[0] >= 3 and grid.shape[1] >= 2:
        raise KeyError("three rows")
    return quartics.count(grid)


def test_an_exception_of_a_solver_is_reported():
    report = quartics.check_solver(fragile, 12)
    assert report.counterexample.shape == (3, 2)
    assert "in fragile" in report.text and "KeyError: 'three rows'" in report.text


def test_an_exception_of_a_claim_comes_back():
    with pytest.raises(KeyError) as caught:
        quartics.counterexample(lambda grid: fragile(grid) >= 0)
    assert caught.value.grid.shape == (3, 2)
    shown = "".join(traceback.format_exception(caught.type, caught.value, caught.tb))
    assert "in fragile" in shown and "[[0, 0], [0, 0], [0, 0]]" in shown


def test_shrinking_keeps_to_a_false_claim():
    def claim(grid):
        if seen and grid.shape[1] < 4:
            raise IndexError
        seen.extend([1] * (grid.shape[1] > 6))
        return not seen

    seen = []
    assert quartics.counterexample(claim).shape == (1, 4)


@pytest.mark.parametrize("ask", [quartics.check_solver, quartics.counterexample])
def test_an_interrupt_is_no_failure(ask):
    def interrupted(grid):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        ask(interrupted, 8)


def test_a_true_claim_sees_the_suite_and_then_varied_grids():
    def grids(**options):
        seen = []
        assert quartics.counterexample(lambda grid: not seen.append(grid.tolist()), 9, **options) is None
        return seen

    suite, more = grids(tries=0), grids(tries=200)
    assert more[:len(suite)] == suite and len(more) == len(suite) + 200
    assert max(max(len(grid), len(grid[0])) for grid in more) == 9
    assert more == grids(tries=200) != grids(tries=200, seed=2)


def test_no_time_to_shrink_leaves_the_grid_and_lets_the_function_call_us():
    def claim(grid):
        return grid.size < 900 or quartics.count(grid) < 0

    assert quartics.counterexample(claim, shrink_seconds=0).size >= 900


@pytest.mark.parametrize("arguments, cause", [((lambda grid: None,), "returned None"), ((3,), "a function"),
                                              ((bool, 0), "size")])
def test_wrong_usage(arguments, cause):
    with pytest.raises(ValueError, match=cause):
        quartics.counterexample(*arguments)
