"""One process of a fuzzer or of `finding`. Its files lie outside the campaign, whose disk may be full."""
from __future__ import annotations

import math
import os
import re
import resource
import shutil
import signal
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from endings import Refusal, Stop

# As libFuzzer ends on SIGINT or SIGTERM, and as a process does that had no time to set that up.
INTERRUPTED = (72, -signal.SIGINT, -signal.SIGTERM, -signal.SIGHUP, -signal.SIGKILL)
REPORTING = re.compile(r"FINDING:|ERROR:|runtime error:")
# These look like a failing input, and are the machine's doing: no address space, a debugger, no thread.
UNFIT = re.compile(r"ReserveShadowMemoryRange failed|LeakSanitizer has encountered a fatal error"
                   r"|what\(\): +Resource temporarily unavailable")
CAUSE = re.compile(r"\b(ERROR|error|FINDING):|fatal error|terminate called")
# A start that crashes on random addresses says nothing, or this without end.
STUTTER = b"AddressSanitizer:DEADLYSIGNAL\n" * 3
MOST_CRASHED_STARTS = 12


@dataclass(frozen=True)
class Ending:
    program: str
    status: int
    log: str

    @property
    def interrupted(self) -> bool:
        return self.status in INTERRUPTED

    @property
    def reported(self) -> bool:
        return bool(REPORTING.search(self.log))

    def require_no_failure(self) -> None:
        """For a fuzzer that has left no input to blame."""
        if not self.interrupted and (self.status != 0 or self.reported):
            raise self.refusal("failed, and not on an input")

    def refusal(self, what: str) -> Refusal:
        """With a few lines of the log: from the first that speaks of an error, or else the last."""
        how = f"signal {-self.status}, {signal.strsignal(-self.status)}" if self.status < 0 else (
            f"status {self.status}")
        lines = [f"  {line[:300]}" for line in self.log.splitlines() if line.strip()]
        first = next((i for i, line in enumerate(lines) if CAUSE.search(line)), -6)
        return Refusal("\n".join([f"{self.program} {what} ({how})", *lines[first:][:6], *self._advice()]))

    def _advice(self) -> Iterator[str]:
        for flag, limit in (("-v", resource.RLIMIT_AS), ("-d", resource.RLIMIT_DATA)):
            if (size := resource.getrlimit(limit)[0]) != resource.RLIM_INFINITY:
                yield (f"`ulimit {flag}` is {size // 1024}, and AddressSanitizer reserves terabytes."
                       " Lift that limit; Slurm hands it on unless sbatch has --propagate=NONE.")
        if self.status == -signal.SIGSEGV and not fixed_addresses():
            yield "`setarch -R` fails here, and Clang 14's sanitizers need it where vm.mmap_rnd_bits is 32."


@cache
def fixed_addresses() -> list[str]:
    """Clang 14's sanitizers crash at some starts where vm.mmap_rnd_bits is 32. This prefix turns random
    addresses off. It is empty where setarch is missing or refused, as in some containers."""
    prefix = ["setarch", "-R"]
    works = shutil.which("setarch") and subprocess.run([*prefix, "true"], capture_output=True).returncode == 0
    return prefix if works else []


@contextmanager
def workplace() -> Iterator[Path]:
    with tempfile.TemporaryDirectory(prefix="quartics-fuzz-") as name:
        yield Path(name)


def run(command: list[str], stop: Stop, variables: dict[str, str], patience: float = math.inf,
        quiet: bool = False) -> Ending:
    """Until the process ends, or is killed on `stop` or after `patience` seconds. It dies with this one, even
    when that is killed. A `quiet` one has no log."""
    if not shutil.which("setpriv"):
        raise Refusal("there is no setpriv, which ends the fuzzers with the campaign; it is in util-linux")
    inherited = {name: value for name, value in os.environ.items() if not name.startswith("QUARTICS_FUZZ_")}
    for _ in range(1 if fixed_addresses() else MOST_CRASHED_STARTS):
        with subprocess.Popen(["setpriv", "--pdeathsig", "KILL", *fixed_addresses(), *command], bufsize=0,
                              stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                              stderr=subprocess.DEVNULL if quiet else subprocess.STDOUT,
                              env=inherited | variables, start_new_session=True) as process:
            log = follow(process, stop, time.monotonic() + patience)
        status, log = (-signal.SIGSEGV, b"") if STUTTER in log else (process.returncode, log)
        if status != -signal.SIGSEGV or log:
            break
    ending = Ending(Path(command[0]).name, status, log.decode(errors="replace"))
    if UNFIT.search(ending.log):
        raise ending.refusal("cannot run here")
    if ending.interrupted:
        stop.expect()
    return ending


def follow(process: subprocess.Popen[bytes], stop: Stop, end: float) -> bytes:
    """Reads the log until the process is over. One that is writing its report at `stop` may finish."""
    assert process.stdout is not None
    os.set_blocking(process.stdout.fileno(), False)
    log = bytearray()
    try:
        while process.poll() is None and time.monotonic() < end and STUTTER not in log[-200:]:
            stopping = stop.wanted
            log += process.stdout.read(1 << 20) or b""
            if stopping:
                if not REPORTING.search(log.decode(errors="replace")):
                    break
                end = min(end, time.monotonic() + 20)
            time.sleep(0.01)
    finally:
        if process.poll() is None:
            os.killpg(process.pid, signal.SIGKILL)
    return bytes(log + (process.stdout.read(1 << 20) or b""))


def run_fuzzer(command: list[str], stop: Stop, seconds: float | None = None, tally: Path | None = None,
               patience: float = math.inf) -> Ending:
    """The fuzzer ends itself after `seconds`, between two inputs. So a hang outlasts any turn."""
    variables = {} if tally is None else {"QUARTICS_FUZZ_TALLY": str(tally)}
    if seconds is not None:
        variables["QUARTICS_FUZZ_MILLISECONDS"] = str(math.ceil(1000 * seconds))
    return run(command, stop, variables, patience)
