"""The command line of scripts/fuzz."""
import argparse
import re
from pathlib import Path

from targets import ROOT, all_targets


def minutes(text: str) -> float:
    if not 0 < float(text) < 10**6:
        raise ValueError
    return float(text)


def jobs(text: str) -> int:
    if not 0 < int(text) <= 1024:
        raise ValueError
    return int(text)


def shard(text: str) -> tuple[int, int]:
    found = re.fullmatch(r"(\d{1,5})/(\d{1,5})", text)
    if not found or int(found[1]) >= int(found[2]):
        raise argparse.ArgumentTypeError(f"'{text}' is not I/N with I from 0 to N - 1")
    return int(found[1]), int(found[2])


def folder(text: str) -> Path:
    if text == "-" and not Path(text).is_dir():
        raise argparse.ArgumentTypeError("a campaign is a folder, and cannot go to standard output")
    return Path(text)


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="scripts/fuzz", allow_abbrev=False, description=(
        "Fuzzes the algorithms and the readers. Exits 1 on a finding. See docs/fuzzing.md."))
    mode = parser.add_mutually_exclusive_group(required=True).add_argument
    mode("--minutes", type=minutes, metavar="M", help="run a campaign, or resume the one in --out")
    mode("--report", action="store_true", help="print the report of --out")
    mode("--merge", type=Path, nargs="+", metavar="DIR", help="add other campaigns to --out")
    mode("--repeat", type=Path, metavar="FINDING", help="check the folder of a finding again")
    mode("--brief", action="store_true", help="run each target a fixed number of times, and keep nothing")
    mode("--build", action="store_true", help="build the targets, and print their folder")
    option = parser.add_argument
    option("--jobs", type=jobs, default=1, metavar="J", help="fuzzers at a time (default 1)")
    option("--out", type=folder, default=ROOT / "build" / "campaign", metavar="DIR",
           help="the folder of the campaign (default build/campaign)")
    option("--shard", type=shard, default=(0, 1), metavar="I/N", help="the seeds of shard I, from 0, of N")
    option("--seed", type=int, default=1, metavar="S", help="default 1")
    option("--target", action="append", choices=[target.name for target in all_targets()],
           help="only this target; may be repeated")
    option("--no-corpus", action="store_true", help="do not add the inputs of fuzz/corpus")
    option("--programs", type=Path, metavar="DIR", help="use the targets built there, and build nothing")
    return parser.parse_args()
