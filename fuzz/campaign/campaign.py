"""Gives each target its share of the time, on several jobs, and carries on past a failure."""
from __future__ import annotations

import math
import threading
import time
import uuid
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import findings
from console import say, show_progress
from endings import Stop
from programs import Programs
from store import OwnStore, entries
from tally import Tally, read_tally
from targets import Target
from turn import Ending, run_fuzzer, workplace

LONGEST_ROUND = 3600.0
# A fuzzer is given up when, so many times in a row, it ends early and within so many seconds.
MOST_FALSE_STARTS = 5
FALSE_START_SECONDS = 2.0


@dataclass(frozen=True)
class Plan:
    targets: list[Target]
    seconds: float
    jobs: int
    seed: int
    shard: int
    shards: int

    def engine_seed(self, start: int) -> int:
        """The seed of the fuzzer that is started as number `start`. No two shards share one."""
        return 1 + (self.seed * 100_003 + start) % ((2**31 - 1) // self.shards) * self.shards + self.shard

    def turns(self, job: int, seconds: float) -> list[tuple[Target, float]]:
        """The shares are laid end to end over the time of all jobs, and each job takes one stretch."""
        scale = seconds * self.jobs / sum(target.share for target in self.targets)
        turns, begin = [], -job * seconds
        for target in self.targets:
            end = begin + target.share * scale
            if (length := min(end, seconds) - max(begin, 0)) > 0.001:
                turns.append((target, length))
            begin = end
        return turns


class Campaign:
    def __init__(self, plan: Plan, store: OwnStore, programs: Programs, stop: Stop) -> None:
        self.plan, self.store, self.programs, self.stop = plan, store, programs, stop
        self._lock = threading.Lock()
        self._name = f"{uuid.uuid4().hex}.tsv"
        self._starts = sum(store.tally(t.name).counts["total starts"] for t in plan.targets)
        self._ended = {target: Tally() for target in plan.targets}
        self._running: dict[Path, Target] = {}
        self._vetted = False

    def ran_an_input(self) -> bool:
        return self._vetted or any(tally.counts["total executions"] for tally in self._ended.values())

    def run(self) -> None:
        """Tries each fuzzer first, so that one which cannot start is known at once and not at its turn."""
        try:
            for target in self.plan.targets:
                for lane in self.programs.lanes(target.name):
                    self._ended[target].add(self.programs.try_fuzzer(lane, target.name, self.stop))
            self._rounds()
        except Exception:
            with suppress(OSError):  # the first error is the cause
                self._save_tallies()
            raise

    def _rounds(self) -> None:
        """Goes in rounds, so that a campaign that is cut short has served every target."""
        deadline = time.monotonic() + self.plan.seconds
        rounds = int(-(-self.plan.seconds // LONGEST_ROUND))
        with ThreadPoolExecutor(self.plan.jobs) as pool:
            try:
                for left in range(rounds, 0, -1):
                    seconds = (deadline - time.monotonic()) / left
                    jobs = [pool.submit(self._job, job, seconds) for job in range(self.plan.jobs)]
                    self._watch(jobs, deadline)
                    for target in self.plan.targets:
                        self.store.tidy_corpus(target.name)
                    if self.stop.wanted:
                        break
            finally:
                self.stop.wanted = True

    def _watch(self, jobs: list[Future[None]], deadline: float) -> None:
        while jobs:
            done, running = wait(jobs, timeout=2)
            for job in done:
                job.result()
            executions = self._save_tallies()
            show_progress(f"{max(0, deadline - time.monotonic()) / 60:.1f} min left, {executions} executions,"
                          f" {len(self.store.findings())} findings")
            jobs = list(running)

    def _save_tallies(self) -> int:
        """Returns the executions of this run."""
        with self._lock:
            tallies = {target: Tally([ended]) for target, ended in self._ended.items()}
            for work, target in self._running.items():
                tallies[target].add(read_tally(work / "tally"))
                tallies[target].counts["total starts"] += 1
        self.store.save_tallies(self._name, {target.name: tally for target, tally in tallies.items()})
        return Tally(tallies.values()).counts["total executions"]

    def _job(self, job: int, seconds: float) -> None:
        for target, length in self.plan.turns(job, seconds):
            if not self.stop.wanted:
                inputs = len(entries(self.store.corpus(target.name)))
                say(f"{target.name}: {length:.0f} s, from {inputs} inputs")
            fast = length * (100 - target.sanitized) / 100 * ("fast" in self.programs.lanes(target.name))
            self._turn(target, fast, fast=True)
            self._turn(target, length - fast, fast=False)

    def _turn(self, target: Target, seconds: float, fast: bool) -> None:
        """One process after another, for as long as they get anywhere."""
        end = time.monotonic() + seconds
        false_starts = 0
        while self._has_time(end):
            waiting = [] if fast else self.store.oldest_pending(target.name, 500)
            ending, got_on = self._vet(target, waiting, end) if waiting else self._fuzz(target, end, fast)
            false_starts = 0 if got_on else false_starts + 1
            if false_starts == MOST_FALSE_STARTS and self._has_time(end):
                raise ending.refusal(f"ended at once, {false_starts} times in a row")

    def _has_time(self, end: float) -> bool:
        return time.monotonic() < end and not self.stop.wanted

    def _fuzz(self, target: Target, end: float, fast: bool) -> tuple[Ending, bool]:
        """One process, up to its first failure or the time `end`. New inputs go to the first folder.
        Also returns whether it got anywhere."""
        with workplace() as work:
            began = time.monotonic()
            with self._lock:
                seed = self.plan.engine_seed(self._starts)
                self._starts += 1
                self._running[work] = target
            try:
                command = self.programs.fuzzer(
                    target, f"-seed={seed}", f"-max_total_time={math.ceil(end - began) + 1}",
                    f"-exact_artifact_path={work / 'failing'}", *([self.store.pending(target.name)] * fast),
                    self.store.corpus(target.name), fast=fast)
                ending = run_fuzzer(command, self.stop, end - began, work / "tally")
            finally:
                with self._lock:
                    del self._running[work]
                    tally = read_tally(work / "tally")
                    self._ended[target].add(tally)
                    self._ended[target].counts["total starts"] += 1
            lasted = self._count_time(target, began)
            if (work / "failing").exists():
                self._note_failure(target, (work / "failing").read_bytes(), ending.log)
                return ending, True
        ending.require_no_failure()
        return ending, tally.counts["total executions"] > 0 and lasted > FALSE_START_SECONDS

    def _vet(self, target: Target, waiting: list[bytes], end: float) -> tuple[Ending, bool]:
        """Runs inputs of the fast lane under the sanitizers, and lets those that pass into the corpus.
        Also returns whether it judged any."""
        with workplace() as work:
            began = time.monotonic()
            for number, data in enumerate(waiting):  # copies, since another job may vet them too
                (work / str(number)).write_bytes(data)
            command = self.programs.fuzzer(target, *(work / str(number) for number in range(len(waiting))))
            ending = run_fuzzer(command, self.stop, end - began)
        passed = ending.log.count(f"\nExecuted {work}")
        for data in waiting[:passed]:
            self._vetted = True
            self.store.admit(target.name, data)
        self._count_time(target, began)
        if ending.reported and ending.log.count(f"Running: {work}") > passed:
            self._note_failure(target, waiting[passed], ending.log)
            return ending, True
        ending.require_no_failure()
        return ending, passed > 0

    def _count_time(self, target: Target, began: float) -> float:
        seconds = time.monotonic() - began
        with self._lock:
            self._ended[target].counts["total milliseconds"] += round(1000 * seconds)
        return seconds

    def _note_failure(self, target: Target, failing: bytes, log: str) -> None:
        with self._lock:
            self._ended[target].counts["total failures"] += 1
            try:
                finding = findings.record(self.store, target.name, failing, log)
            except OSError:
                say(f"{target.name}: could not save that {findings.gist_of(log)};"
                    f" the input, in hexadecimal, is {failing.hex()}")
                raise
            self.store.set_aside(target.name, failing)
        if finding is not None:
            say(f"{target.name}: found that {findings.gist_of(log)}")
            seconds = min(120, max(15, self.plan.seconds / 20))
            findings.shrink(self.store, self.programs, finding, seconds, self.stop)
