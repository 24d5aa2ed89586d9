"""The fuzzers and `finding`: building them, their command lines, and whether they start."""
from __future__ import annotations

import os
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

from endings import Refusal, Stop
from tally import Tally, read_tally
from targets import ROOT, Target
from turn import Ending, run, run_fuzzer, workplace

# Few features count as rare, or their upkeep would take half of the time.
SCHEDULE = ("-entropic_feature_frequency_threshold=1", "-entropic_number_of_rarest_features=30")
# Each input that it keeps costs a run under the sanitizers, so a shorter one is not kept for that alone.
FAST_LANE = ("-reduce_inputs=0", "-reload=0")
SECONDS_TO_START = 120.0


def terminate_tree(pid: int) -> None:
    children = []
    with suppress(OSError):
        for listing in Path(f"/proc/{pid}/task").glob("*/children"):
            children += listing.read_text().split()
    with suppress(OSError):
        os.kill(pid, signal.SIGTERM)
    for child in children:
        terminate_tree(int(child))


def build(stop: Stop) -> Path:
    """The build stays in this process group, since sudo may ask for a password."""
    with subprocess.Popen([ROOT / "fuzz" / "campaign" / "build"],
                          stderr=None if sys.stderr else subprocess.DEVNULL) as builder:
        while builder.poll() is None and not stop.wanted:
            time.sleep(0.02)
        if builder.poll() is None:
            terminate_tree(builder.pid)
    if builder.returncode != 0:
        stop.expect()
        stop.check("during the build")
        raise Refusal("the fuzz targets were not built")
    return ROOT / "build" / "fuzz" / "fuzz"


def require_start(trial: Ending, stop: Stop) -> None:
    if not stop.wanted and (trial.status != 0 or trial.reported):
        raise trial.refusal("cannot start")


class Programs:
    def __init__(self, folder: Path) -> None:
        self.folder = folder.resolve()

    def command(self, program: str, *arguments: str | Path) -> list[str]:
        if not os.access(self.folder / program, os.X_OK):
            raise Refusal(f"there is no program {self.folder / program}")
        return [str(self.folder / program), *map(str, arguments)]

    def lanes(self, target: str) -> list[str]:
        return ["fuzz", "fast"] if os.access(self.folder / f"fast_{target}", os.X_OK) else ["fuzz"]

    def fuzzer(self, target: Target, *arguments: str | Path, fast: bool = False) -> list[str]:
        """The engine's own timeout is off, since it reads the clock. The program finds its hangs itself."""
        return self.command(f"{'fast' if fast else 'fuzz'}_{target.name}", f"-max_len={target.max_bytes}",
                            "-len_control=0", "-timeout=0", "-report_slow_units=1000000", "-verbosity=0",
                            f"-entropic_scale_per_exec_time={target.quick_first}", *SCHEDULE,
                            *(FAST_LANE if fast else ()), *arguments)

    def try_fuzzer(self, lane: str, target: str, stop: Stop) -> Tally:
        """Starts it with its time already up, so that no fault of the target can fail the trial. Returns its
        tally."""
        with workplace() as work:
            command = self.command(f"{lane}_{target}", "-runs=0", f"-exact_artifact_path={work / 'failing'}")
            if not stop.wanted:
                require_start(run_fuzzer(command, stop, -1, work / "tally", SECONDS_TO_START), stop)
            return read_tally(work / "tally")

    def try_finding(self, stop: Stop) -> None:
        """Shrinks an empty file, for which nothing is judged."""
        with workplace() as work:
            command = self.command("finding", "shrink", "text", os.devnull, work / "empty")
            if not stop.wanted:
                require_start(run(command, stop, {}, SECONDS_TO_START), stop)
