"""From a fuzzer's last words to a folder with a small specimen that a person can read."""
from __future__ import annotations

import math
import os
import re
import shlex
import shutil
from enum import Enum, auto
from pathlib import Path

from console import encoded, say
from endings import Refusal, Stop
from programs import Programs
from store import OwnStore, digest
from targets import ROOT, all_targets
from turn import Ending, run

SPECIMEN = "specimen.txt"
PASSED = re.compile(r"^(the property holds|Executed )", re.MULTILINE)


class Verdict(Enum):
    HOLDS = auto()
    FAILS = auto()
    CUT_SHORT = auto()


class Damaged(Refusal):
    """A folder that lacks what it takes to repeat a finding."""


def gist_of(log: str) -> str:
    """One line that is the same for each input that shows the same fault."""
    for pattern in (r"^FINDING: (.*)", r"(Assertion .* failed)", r"^SUMMARY: (.*)"):
        if found := re.search(pattern, log, re.MULTILINE):
            line = found[1].replace(f"{ROOT}/", "")
            return re.sub(r"\d+ (?=is above|byte|alloc)|(?<=is above )\d+ ", "", line)
    return "the fuzzer stopped without saying why"


def name_of(gist: str) -> str:
    return "-".join(re.findall(r"[a-z0-9.]+", gist.lower()))[:48] + "-" + digest(gist.encode())[:6]


def text_in(path: Path) -> str:
    """Nothing when it cannot be read, so that one damaged finding does not hide the others."""
    try:
        return path.read_text(encoding="utf-8", errors="replace")
    except OSError:
        return ""


def target_of(finding: Path) -> str:
    target = text_in(finding / "target").strip()
    if target not in [known.name for known in all_targets()]:
        raise Damaged(f"{finding} is not the folder of a finding: no file 'target' there names a target")
    if not (finding / SPECIMEN).is_file() and not (finding / "input").is_file():
        raise Damaged(f"{finding} has neither '{SPECIMEN}' nor 'input'")
    return target


def gist_in(finding: Path) -> str:
    return text_in(finding / "report.txt").partition("\n")[0] or f"{finding.name}, whose report is lost"


def repeat_command(finding: Path) -> str:
    return shlex.join(["scripts/fuzz", "--repeat", str(finding)])


def verdict_of(check: Ending) -> Verdict:
    """Only a program that says so has passed."""
    if check.interrupted:
        return Verdict.CUT_SHORT
    if check.status != 0 or check.reported:
        return Verdict.FAILS
    if not PASSED.search(check.log):
        raise check.refusal("gave no verdict")
    return Verdict.HOLDS


def repeat(programs: Programs, finding: Path, stop: Stop,
           patience: float = math.inf) -> tuple[Verdict, Ending]:
    """Checks the specimen, or the input until there is one, with programs that are known to start."""
    target = target_of(finding)
    if (finding / SPECIMEN).is_file():
        programs.try_finding(stop)
        check = run(programs.command("finding", "repeat", target, finding / SPECIMEN), stop, {}, patience)
        return verdict_of(check), check
    for lane in programs.lanes(target):
        programs.try_fuzzer(lane, target, stop)
        check = run(programs.command(f"{lane}_{target}", finding.resolve() / "input"), stop, {}, patience)
        if verdict_of(check) != Verdict.HOLDS:
            break
    return verdict_of(check), check


def record(store: OwnStore, target: str, failing: bytes, log: str) -> Path | None:
    """The new folder, or None when this fault is known or there is no more room."""
    name = name_of(gist_of(log))
    if not store.has_room_for(name):
        return None
    draft = store.scratch()
    draft.chmod(store.path.stat().st_mode)
    (draft / "target").write_text(target + "\n", encoding="utf-8")
    (draft / "input").write_bytes(failing)
    (draft / "report.txt").write_text(f"{gist_of(log)}\n\n{log}", encoding="utf-8")
    return draft.rename(store.folder("findings") / name)


def shrink(store: OwnStore, programs: Programs, finding: Path, seconds: float, stop: Stop) -> None:
    """Adds the specimen, and makes the report speak of it."""
    command = programs.command("finding", "shrink", target_of(finding), finding / "input", finding / SPECIMEN)
    options = os.environ.get("ASAN_OPTIONS", "") + ":symbolize=0"
    whole = run(command, stop, {"ASAN_OPTIONS": options}, seconds, quiet=True).status == 0
    state, output = "Not shrunk: input", text_in(finding / "report.txt").partition("\n\n")[2]
    if (finding / SPECIMEN).exists():
        verdict, check = repeat(programs, finding, stop, seconds)
        if verdict == Verdict.HOLDS:  # the input stays, or the next run would take the finding for fixed
            (finding / SPECIMEN).unlink()
        else:
            state = f"{'Shrunk' if whole else 'Partly shrunk'}: {SPECIMEN}"
            output = check.log if verdict == Verdict.FAILS else f"The input, before shrinking:\n{output}"
    report = f"{gist_in(finding)}\n\n{state}\nRepeat: {repeat_command(finding)}\n\n{output}"
    store.write(finding / "report.txt", encoded(report))


def retire_fixed(store: OwnStore, programs: Programs, stop: Stop) -> None:
    """Moves the findings that no longer fail to fixed/."""
    for finding in store.findings():
        try:
            if repeat(programs, finding, stop)[0] == Verdict.HOLDS:
                shutil.rmtree(store.folder("fixed", finding.name))
                finding.rename(store.folder("fixed") / finding.name)
                say(f"{finding.name} no longer fails, and has moved to {store.path / 'fixed'}")
        except Damaged as damage:
            say(f"{damage}; it counts as a finding until it is removed")
