#!/usr/bin/env python3
"""Shows that scripts/certify can fail, with planted faults and grids that are too large for the oracle."""
import os
import resource
import subprocess
from pathlib import Path

from faults import Fault, MutationError
from scratch import Scratch
from stages import MEMORY_LIMIT

SIDE = 272  # `diff` leaves the oracle out above 256 × 256 cells


def run(*command: str | Path) -> subprocess.CompletedProcess[str]:
    def set_limits() -> None:
        resource.setrlimit(resource.RLIMIT_CPU, (20, 25))
        resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_LIMIT, MEMORY_LIMIT))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))

    return subprocess.run(command, capture_output=True, errors="replace", preexec_fn=set_limits)


def large_grids(quartics: Path, folder: Path) -> dict[Path, str]:
    """Each family, sound and damaged, with the list that the command prints for it."""
    folder.mkdir(exist_ok=True)
    lists = {}
    for line in run(quartics, "generate", "--list").stdout.splitlines():
        for damage in ("", "--damage mixed"):
            words = [line.split()[0], *damage.split()]
            grid = folder / ("-".join(words[::2]) + ".txt")
            grid.write_text(run(quartics, "generate", *words, f"--rows={SIDE}", f"--cols={SIDE}").stdout)
            lists[grid] = run(quartics, "list", grid).stdout
    return lists


def verdict_on(root: Path, quartics: Path, lists: dict[Path, str]) -> str | None:
    """Of certify, on the first grid whose list changes, and on later ones whose count does."""
    verdict = None
    for grid, right in lists.items():
        listed = run(quartics, "list", grid)
        if listed.returncode != 0:
            return "a crash"
        if listed.stdout != right and (not verdict or listed.stdout.count("\n") != right.count("\n")):
            done = subprocess.run([root / "scripts/certify", grid.name], cwd=grid.parent, capture_output=True,
                                  errors="replace", env={**os.environ, "QUARTICS": str(quartics)})
            if done.returncode not in (0, 1):
                raise MutationError(f"scripts/certify could not run:\n{done.stderr}")
            verdict = done.stdout.strip()
            if done.returncode == 1:
                break
    return verdict


def score(root: Path, scratch: Scratch, faults: list[Fault]) -> bool:
    """Whether it exposed a fault. One that only moves an occurrence leaves a list that is right."""
    quartics = scratch.binaries / "quartics"
    scratch.build("quartics_command", "the command")
    lists = large_grids(quartics, scratch.logs.parent / "grids")
    verdicts = []
    for fault in faults:
        with scratch.planted(fault):
            scratch.build("quartics_command", fault.name)
            verdicts.append(verdict_on(root, quartics, lists) or "no list changes")
        print(f"{fault.name:<44} {verdicts[-1]}", flush=True)
    exposed, moved, crashed, idle = (sum(verdict.startswith(start) for verdict in verdicts)
                                     for start in ("NOT CERTIFIED", "certified", "a crash", "no list"))
    print(f"\n{len(faults)} faults: {exposed} exposed by the proved solver, {crashed} crash, "
          f"{moved} list other occurrences of the right quartics, {idle} change no list")
    return exposed > 0
