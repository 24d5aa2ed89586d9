#!/usr/bin/env python3
"""Gives the fast lane of the fuzzers a minute for each of some wrong mutants, from an empty corpus."""
import random
import statistics
import sys
import time
from pathlib import Path

from by_rule import Fate
from endings import Stop
from programs import Programs
from rules import Mutant
from schemata import sources_with
from scratch import Scratch
from targets import all_targets
from turn import run, workplace

COMPARING = ("varied", "cells", "recipe", "antichain", "damaged")
MINUTE = 60.0


def chosen(fates: list[Fate], seed: int, count: int) -> list[Mutant]:
    """Those that the suite missed, and then other wrong ones at random."""
    wrong = [fate for fate in fates if fate.exposures]
    random.Random(seed).shuffle(wrong)
    return [fate.mutant for fate in sorted(wrong, key=Fate.exposed)[:count]]


def exposure(programs: Programs, number: int, seed: int) -> tuple[str, float] | None:
    """The target that fails first, and when. Each takes its turn as in a campaign."""
    targets = [target for target in all_targets() if target.name in COMPARING]
    began = time.monotonic()
    for target in targets:
        seconds = MINUTE * target.share / sum(each.share for each in targets)
        environment = {"QUARTICS_MUTANT": str(number), "QUARTICS_FUZZ_MILLISECONDS": f"{1000 * seconds:.0f}"}
        with workplace() as corpus:
            options = f"-seed={seed}", f"-artifact_prefix={corpus}/"
            ending = run(programs.fuzzer(target, *options, corpus, fast=True), Stop(), environment)
        if ending.status != 0:
            return target.name, time.monotonic() - began
    return None


def score(root: Path, mutants: list[Mutant], seed: int) -> bool:
    """Prints each outcome and the summary, and returns whether at most one in 30 survived."""
    scratch = Scratch(root, root / "build/mutants-fuzzed")
    with scratch.configured("switched.cmake", "-C", str(root / "fuzz/fast_lane.cmake"),
                            replaced=sources_with(root, mutants)):
        print(f"Building {len(mutants)} mutants into the fuzzers", file=sys.stderr)
        for name in COMPARING:
            scratch.build(f"fast_{name}", "the fuzzers")
        programs = Programs(scratch.binaries / "fuzz")
        for name in COMPARING:  # one that cannot start would seem to expose every mutant
            programs.try_fuzzer("fast", name, Stop())
        times = []
        for number, mutant in enumerate(mutants):
            found = exposure(programs, number, seed % 2**31 + 1)
            times += [found[1]] if found else []
            print(f"{f'{found[1]:4.1f} s in {found[0]}' if found else 'SURVIVED':<20} {mutant}", flush=True)
    print(f"the fuzzers exposed {len(times)} of {len(mutants)}"
          + (f": median {statistics.median(times):.1f} s, longest {max(times):.1f} s" if times else ""))
    return 30 * len(times) >= 29 * len(mutants)
