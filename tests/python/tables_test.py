"""The tables, against the command and the definitions. $QUARTICS is the command."""
import json
import os
import subprocess

import quartics


def command(*arguments, text=None):
    return subprocess.run([os.environ["QUARTICS"], *arguments], input=text, capture_output=True, text=True,
                          check=True).stdout


def as_json(table):
    return [dict(zip(table.dtype.names, row)) for row in table.tolist()]


def test_are_those_of_the_command():
    text = command("generate", "product", "--rows", "300", "--cols", "130", "--seed", "5",
                   "--damage", "mixed")
    grid = quartics.generate("product", 300, 130, seed=5, damage="mixed")
    assert grid.tolist() == [[int(cell) for cell in line.split()] for line in text.splitlines()]
    count = int(command("count", "-", text=text))
    assert quartics.count(grid) == quartics.count(grid, threads=1) == count > 0
    assert as_json(quartics.find(grid)) == json.loads(command("list", "-", "--format", "json", text=text))
    assert as_json(quartics.runs(grid)) == json.loads(command("runs", "-", "--format", "json", text=text))


def test_keep_their_columns_when_empty_and_can_be_sorted():
    assert quartics.find([[1]])["kind"].tolist() == quartics.assign([[1]])["root_width"].tolist() == []
    table = quartics.find(["aaaaaa"] * 6)
    table.sort(order="kind")
    assert table["kind"].tolist() == ["thick"] + ["thin"] * 8


def test_the_staircase_has_n_minus_2_extreme_occurrences_of_its_zeros():
    grid = quartics.generate("staircase", 9, 9)
    small = [(i, j) for i, j, h, w, *_ in quartics.extreme(grid).tolist() if h == w == 2 and grid[i, j] == 0]
    assert small == [(i, 6 - i) for i in range(7)]


def test_assign_has_the_middle_of_each_five_by_five():
    assert quartics.assign(["ab" * 6] * 6).tolist() == [(i, j, 1, 2) for i in (2, 3) for j in (4, 6)]
