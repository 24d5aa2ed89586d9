"""The table of fuzz targets."""
import csv
from dataclasses import dataclass, fields
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SEEDS = ROOT / "fuzz" / "corpus"


@dataclass(frozen=True)
class Target:
    name: str
    share: int
    max_bytes: int
    brief_runs: int
    quick_first: int  # 1 gives quick inputs more turns, which draws a target towards small grids
    sanitized: int  # per cent of its time


def all_targets() -> list[Target]:
    with open(ROOT / "fuzz" / "targets.tsv", encoding="utf-8") as table:
        return [Target(row["target"], *(int(row[field.name]) for field in fields(Target)[1:]))
                for row in csv.DictReader(table, delimiter="\t")]
