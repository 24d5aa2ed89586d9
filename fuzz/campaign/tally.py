"""Counts that add up and peaks that do not, in the lines that fuzz/tally.cpp writes."""
from collections import Counter
from pathlib import Path
from typing import Iterable

from endings import Refusal


class Tally:
    def __init__(self, parts: Iterable["Tally"] = ()) -> None:
        self.counts: Counter[str] = Counter()
        self.peaks: Counter[str] = Counter()
        for part in parts:
            self.add(part)

    def add(self, other: "Tally") -> None:
        self.counts += other.counts
        self.peaks |= other.peaks

    def text(self) -> str:
        return "".join(f"{kind}\t{name}\t{number}\n"
                       for kind, numbers in (("count", self.counts), ("peak", self.peaks))
                       for name, number in sorted(numbers.items()))


def read_tally(path: Path) -> Tally:
    """A file that is not there yet counts nothing."""
    tally = Tally()
    try:
        for line in path.read_text(encoding="utf-8").splitlines():
            kind, name, number = line.split("\t")
            {"count": tally.counts, "peak": tally.peaks}[kind][name] = int(number)
    except FileNotFoundError:
        pass
    except (KeyError, ValueError):
        raise Refusal(f"{path} is not a tally; remove it to go on without its counts") from None
    return tally
