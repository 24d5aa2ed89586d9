"""The pages of the manual, and a scratch checkout in which their commands can run."""
import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ["BUILD"])
README = ROOT / "README.md"
PAGES = [README, *sorted(ROOT.glob("docs/*.md"))]


def blocks(page, language):
    """The fenced blocks of a page that are marked with this language."""
    return re.findall(rf"^```{language}\n(.*?)^```$", page.read_text(), re.S | re.M)


def block_with(page, language, word):
    [block] = [block for block in blocks(page, language) if word in block]
    return block


class InScratchCheckout(unittest.TestCase):
    """The scripts are the real ones, but they take the build under test in place of making their own."""

    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        shutil.copytree(ROOT / "scripts", self.folder / "scripts")
        with open(self.folder / "scripts/common.sh", "a") as common:
            common.write("need() { :; }\nbuild() { :; }\nrun_tests() { :; }\n")
        for name in ("bench", "examples", "fuzz", "proofs-notes"):
            (self.folder / name).symlink_to(ROOT / name)
        (self.folder / "build").mkdir()
        (self.folder / "build/release").symlink_to(BUILD)

    def shell(self, script, status=0, **environment):
        """Runs the lines with the command on the path, requires the status, and returns standard output."""
        environment = {**os.environ, "PATH": f"{BUILD}:{os.environ['PATH']}", **environment}
        done = subprocess.run(["bash", "-euo", "pipefail", "-c", script], cwd=self.folder, env=environment,
                              capture_output=True, text=True)
        self.assertEqual(done.returncode, status, f"{script}\n{done.stdout}{done.stderr}")
        return done.stdout
