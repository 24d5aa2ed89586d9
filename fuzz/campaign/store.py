"""The folder of a campaign; docs/fuzzing.md gives its layout. A kill at any moment leaves it usable."""
import fcntl
import hashlib
import re
import shutil
import tempfile
from contextlib import suppress
from pathlib import Path

from endings import Refusal
from tally import Tally, read_tally

FORMAT = "quartics-fuzz-1"
MOST_INPUTS = 4000
MOST_FINDINGS = 100


def digest(data: bytes) -> str:
    """The name that libFuzzer gives an input."""
    return hashlib.sha1(data).hexdigest()


def entries(folder: Path) -> list[Path]:
    return sorted(folder.glob("*"))


def whole_inputs(folder: Path) -> dict[Path, bytes]:
    """Oldest first, and without the files that a kill tore, whose names are digests of something else."""
    dated = []
    for path in entries(folder):
        with suppress(FileNotFoundError, IsADirectoryError):  # another job may have moved it
            dated.append((path.stat().st_mtime, path, path.read_bytes()))
    return {path: data for _, path, data in sorted(dated)
            if path.name == digest(data) or not re.fullmatch("[0-9a-f]{40}", path.name)}


class Store:
    """For reading, even while a campaign runs."""

    def __init__(self, path: Path) -> None:
        self.path = path.resolve()
        self._own_tallies: dict[Path, Tally] = {}
        if not (path / FORMAT).exists():  # the version is a name, which cannot be half written
            for other in path.glob("quartics-fuzz-*"):
                raise Refusal(f"{path} has the format {other.name}, and this version reads {FORMAT}")
            raise Refusal(f"{path} is not the folder of a campaign")

    def tally(self, target: str) -> Tally:
        folder = self.path / "tallies" / target
        own = {path: tally for path, tally in self._own_tallies.items() if path.parent == folder}
        return Tally([*own.values(), *(read_tally(path) for path in entries(folder) if path not in own)])

    def findings(self) -> list[Path]:
        return [path for path in entries(self.path / "findings") if path.is_dir()]


class OwnStore(Store):
    """For writing, by one process at a time. A folder that is missing or empty becomes a campaign."""

    def __init__(self, path: Path) -> None:
        with suppress(FileExistsError):  # a file, of which the next lines say more
            path.mkdir(parents=True)
        if path.is_dir() and not entries(path):
            (path / FORMAT).touch()
        super().__init__(path)
        self._lock = open(self.path / FORMAT, "r+b")
        try:
            fcntl.flock(self._lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise Refusal(f"another campaign is using {path}") from None
        self.clear_scratch()

    def folder(self, *names: str) -> Path:
        path = self.path.joinpath(*names)
        path.mkdir(parents=True, exist_ok=True)
        return path

    def clear_scratch(self) -> None:
        shutil.rmtree(self.folder("scratch"))

    def scratch(self) -> Path:
        return Path(tempfile.mkdtemp(dir=self.folder("scratch")))

    def write(self, path: Path, data: bytes) -> None:
        draft = self.scratch() / "draft"
        try:
            draft.write_bytes(data)
            draft.replace(path)
        except OSError as error:
            raise OSError(error.errno, error.strerror, str(path)) from None
        finally:
            shutil.rmtree(draft.parent)

    def save_tallies(self, name: str, tallies: dict[str, Tally]) -> None:
        """Those of one run, by target. They count in this process's report even if the disk is full."""
        own = {self.path / "tallies" / target / name: tally for target, tally in tallies.items()}
        self._own_tallies.update(own)
        for path, tally in own.items():
            if text := tally.text():
                self.write(self.folder("tallies", path.parent.name) / name, text.encode())

    def corpus(self, target: str) -> Path:
        return self.folder("corpus", target)

    def pending(self, target: str) -> Path:
        """What the fast lane found, and the sanitizers have yet to see."""
        return self.folder("pending", target)

    def oldest_pending(self, target: str, most: int) -> list[bytes]:
        return list(whole_inputs(self.pending(target)).values())[:most]

    def admit(self, target: str, data: bytes) -> None:
        self.write(self.corpus(target) / digest(data), data)
        (self.pending(target) / digest(data)).unlink(missing_ok=True)

    def add_inputs(self, folder: Path, source: Path) -> None:
        for data in whole_inputs(source).values():
            if not (folder / digest(data)).exists():
                self.write(folder / digest(data), data)

    def tidy_corpus(self, target: str) -> None:
        """Takes back the inputs that were set aside, and drops torn files and the oldest of too many.
        Requires: no fuzzer is running."""
        for path in entries(self.path / "aside" / target):
            path.replace(self.pending(target) / path.name)
        for folder in (self.corpus(target), self.pending(target)):
            for path in set(entries(folder)) - set(list(whole_inputs(folder))[-MOST_INPUTS:]):
                path.unlink()

    def set_aside(self, target: str, failing: bytes) -> None:
        """A stored input that fails would stop the fuzzer each time that it starts."""
        for folder in (self.corpus(target), self.pending(target)):
            if (path := folder / digest(failing)).exists():
                path.replace(self.folder("aside", target) / path.name)

    def has_room_for(self, finding: str) -> bool:
        return not (self.path / "findings" / finding).exists() and len(self.findings()) < MOST_FINDINGS

    def merge(self, other: Store) -> None:
        """Merging the same folder again changes nothing, since each run's tally has a name of its own."""
        for corpus in entries(other.path / "corpus"):
            self.add_inputs(self.corpus(corpus.name), corpus)
        for waiting in entries(other.path / "pending") + entries(other.path / "aside"):
            self.add_inputs(self.pending(waiting.name), waiting)
        for theirs in other.path.glob("tallies/*/*"):
            ours = self.folder("tallies", theirs.parent.name) / theirs.name
            if sum(read_tally(theirs).counts.values()) > sum(read_tally(ours).counts.values()):
                self.write(ours, theirs.read_bytes())
        for finding in other.findings():
            if self.has_room_for(finding.name):
                draft = shutil.copytree(finding, self.scratch() / finding.name)
                draft.rename(self.folder("findings") / finding.name)
