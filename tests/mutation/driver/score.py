#!/usr/bin/env python3
"""Plants faults one at a time in a scratch copy, and counts those that the tests kill. With --seed,
makes mutants by rule instead, and counts those that `quartics diff --suite` exposes."""
import argparse
import sys
from fnmatch import fnmatchcase
from pathlib import Path

import by_fuzzers
import by_proof
import by_rule
from endings import Refusal
from faults import ROOT, Fault, MutationError, load_faults
from rules import all_mutants
from scratch import Scratch
from stages import EVERYTHING, GENERATED, Kill, Stage, own_tests, require_passing, try_to_kill


def selected(faults: list[Fault], patterns: list[str]) -> list[Fault]:
    def matches(fault: Fault, pattern: str) -> bool:
        return fnmatchcase(fault.name, pattern) or fnmatchcase(fault.file, pattern)

    for pattern in patterns:
        if not any(matches(fault, pattern) for fault in faults):
            raise MutationError(f"no fault matches '{pattern}'; --list names them")
    return [fault for fault in faults if any(matches(fault, pattern) for pattern in patterns or ["*"])]


def kills_of(scratch: Scratch, stage: Stage, faults: list[Fault]) -> dict[Fault, Kill]:
    if not faults:
        return {}
    print(f"Building the {stage.name} tests, to try them on {len(faults)} faults", file=sys.stderr)
    require_passing(scratch, stage)
    kills = {}
    for fault in faults:
        if kill := try_to_kill(scratch, stage, fault):
            kills[fault] = kill
        outcome = f"{kill.cause} in {kill.test}, {kill.seconds:.1f} s" if kill else "not killed"
        print(f"{fault.name:<44} {stage.name:<10} {outcome}", flush=True)
    return kills


def all_kills(scratch: Scratch, faults: list[Fault]) -> dict[Fault, Kill]:
    """Each fault meets the generated inputs, then the tests of its folder, then the whole suite."""
    def survivors() -> list[Fault]:
        return [fault for fault in faults if fault not in kills and not fault.equivalent]

    kills = kills_of(scratch, GENERATED, faults)
    for stage in dict.fromkeys(map(own_tests, survivors())):
        kills |= kills_of(scratch, stage, [fault for fault in survivors() if own_tests(fault) == stage])
    return kills | kills_of(scratch, EVERYTHING, survivors())


def report(faults: list[Fault], kills: dict[Fault, Kill]) -> bool:
    """Prints the scores, and returns whether every fault met the fate that its entry foretells."""
    print()
    counted = [fault for fault in faults if fault in kills or not fault.equivalent]
    for fault in faults:
        if fault not in counted:
            print(f"equivalent, not counted: {fault.name}: {fault.equivalent}")
        elif fault not in kills:
            print(f"SURVIVED: {fault.name} in {fault.file}")
        elif fault.equivalent:
            print(f"NOT EQUIVALENT: {fault.name} was killed")
    alone = {fault.name: kill.seconds for fault, kill in kills.items() if kill.stage == GENERATED}
    if alone:
        slowest = max(alone, key=alone.__getitem__)
        print(f"slowest kill by generated inputs: {slowest}, {alone[slowest]:.1f} s")
        print(f"generated inputs alone: {len(alone)} of {len(counted)} ({len(alone) / len(counted):.1%})")
    else:
        print(f"generated inputs alone: 0 of {len(counted)}")
    print(f"killed {len(kills)} of {len(counted)}")
    return all((fault in kills) != bool(fault.equivalent) for fault in faults)


def score_suite(root: Path, options: argparse.Namespace) -> int:
    mutants = [mutant for mutant in all_mutants(root)
               if any(fnmatchcase(text, pattern)
                      for text in (mutant.span.file, str(mutant)) for pattern in options.patterns or ["*"])]
    if not mutants:
        raise MutationError("no mutant matches")
    print(f"The rules make {len(mutants)} mutants", file=sys.stderr)
    mutants = by_rule.drawn(mutants, options.seed, options.mutants)
    if options.list:
        print("\n".join(map(str, mutants)))
        return 0
    search = by_rule.Search(int(options.search * 1e6), options.seed, options.corpus.resolve())
    fates = by_rule.fates_of(root, root / "build/mutants", mutants, search)
    good = by_rule.report(fates)
    if options.fuzz:
        good &= by_fuzzers.score(root, by_fuzzers.chosen(fates, options.seed, options.fuzz), options.seed)
    return 0 if good else 1


def main(root: Path, arguments: list[str]) -> int:
    parser = argparse.ArgumentParser(prog="scripts/mutate", description=__doc__)
    parser.add_argument("--list", action="store_true", help="name the faults and stop")
    parser.add_argument("patterns", nargs="*", metavar="PATTERN",
                        help="only the faults whose name or file matches, such as 'E11-*' or 'oracle/*'")
    parser.add_argument("--certify", action="store_true",
                        help="try the faults of optimized/ against the proved solver, on large grids")
    parser.add_argument("--seed", type=int, help="draw mutants that are made by rule, and score the suite")
    parser.add_argument("--mutants", type=int, default=300, metavar="N",
                        help="how many to draw (default: 300)")
    parser.add_argument("--search", type=float, default=30, metavar="MILLIONS",
                        help="cells of random grids to try on those that the suite passes (default: 30)")
    parser.add_argument("--corpus", type=Path, default=root / "fuzz/corpus", metavar="DIR",
                        help="fuzzer inputs to try on them too, such as the corpus of a campaign")
    parser.add_argument("--fuzz", type=int, metavar="N",
                        help="then give the fuzzers a minute for each of N wrong ones, the misses first")
    options = parser.parse_args(arguments)
    try:
        if options.seed is not None:
            return score_suite(root, options)
        faults = selected(load_faults(root), options.patterns)
        if options.list:
            print("\n".join(f"{fault.name}\t{fault.file}" for fault in faults))
            return 0
        if options.certify:
            scratch = Scratch(root, root / "build/mutate-certify")
            with scratch.configured("recompile.cmake", "-DCMAKE_CXX_FLAGS_RELEASE=-O1"):
                return 0 if by_proof.score(root, scratch, selected(faults, ["optimized/*"])) else 1
        scratch = Scratch(root, root / "build/mutate")
        with scratch.configured("recompile.cmake", "-DQUARTICS_CHECKED=ON", "-DCMAKE_CXX_FLAGS_RELEASE=-O1"):
            return 0 if report(faults, all_kills(scratch, faults)) else 1
    except (MutationError, Refusal, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main(ROOT, sys.argv[1:]))
