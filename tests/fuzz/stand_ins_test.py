"""Stand-ins for the programs of scripts/fuzz. They signal it themselves, so that no test is timed."""
import hashlib
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PRELUDE = r"""#!/bin/bash
tally() { printf 'count\ttotal executions\t%s\n' "$1" >"$QUARTICS_FUZZ_TALLY"; }
stop() { kill -s "${1:-TERM}" $PPID && exec sleep 600; }
fail() { printf x >"$failing"; echo "FINDING: wrong"; exit 77; }
phase=check
for argument; do
  case $argument in
    -runs=0 | /dev/null) phase=trial ;;
    -seed=*) phase=fuzz ;;
    shrink) phase=shrink ;;
    -exact_artifact_path=*) failing=${argument#*=} ;;
  esac
done
echo "${0##*/} $phase" >>starts
"""
CAMPAIGN = ("--minutes", "10")
BRIEF = ("--brief",)
SHRUNK = ("--repeat", "night/findings/shrunk")
WHOLE = ("--repeat", "night/findings/whole")


class WithStandIns(unittest.TestCase):
    script = ROOT / "scripts/fuzz"

    def setUp(self):
        self.folder = Path(tempfile.mkdtemp()).resolve()
        self.addCleanup(shutil.rmtree, self.folder)
        self.night = self.folder / "night"
        self.programs = self.folder / "bin"
        self.program("fuzz_cells")
        self.program("finding")

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
        return path

    def program(self, name, trial=":", fuzz="tally 300; stop", check="echo 'FINDING: wrong'; exit 1",
                shrink='echo 0 >"$4"'):
        """Each argument is what the program does in that phase."""
        phases = f"trial) {trial} ;; fuzz) {fuzz} ;; check) {check} ;; shrink) {shrink} ;;"
        self.write(f"bin/{name}", f"{PRELUDE}case $phase in {phases} esac\n").chmod(0o755)

    def store(self, pending=False, findings=False):
        """A campaign that has run before."""
        shutil.rmtree(self.night, ignore_errors=True)
        self.write("night/quartics-fuzz-1", "")
        self.write("night/tallies/cells/earlier.tsv", "count\ttotal executions\t5\n")
        if pending:
            self.write("night/pending/cells/" + hashlib.sha1(b"abc").hexdigest(), "abc")
        if findings:
            for name in ("shrunk", "whole"):
                for file, text in (("target", "cells\n"), ("input", "abc"), ("report.txt", f"{name} fault")):
                    self.write(f"night/findings/{name}/{file}", text)
            self.write("night/findings/shrunk/specimen.txt", "0 0\n")

    def stored(self):
        return {path: path.read_bytes() for kind in ("findings", "fixed", "pending", "corpus", "aside")
                for path in (self.night / kind).rglob("*") if path.is_file()}

    def starts(self):
        return (self.folder / "starts").read_text().splitlines()

    def path_without(self, tool):
        """A PATH that has all else that the scripts and the stand-ins use."""
        (self.folder / "path").mkdir()
        for name in set("bash cat dirname env readlink setarch setpriv sleep true".split()) - {tool}:
            (self.folder / "path" / name).symlink_to(shutil.which(name))
        (self.folder / "path/python3").symlink_to(os.path.realpath(shutil.which("python3")))
        return str(self.folder / "path")

    def fuzz(self, status, pattern, *arguments, shell='exec "$@"', **streams):
        """Runs scripts/fuzz as "$@" of `shell`, and returns all that it prints."""
        programs = ["--programs", self.programs] if self.programs else []
        command = [self.script, *programs, "--target", "cells", "--no-corpus", "--out", "night", *arguments]
        streams = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, **streams}
        done = subprocess.run(["bash", "-c", shell, "-", *command], cwd=self.folder, errors="replace",
                              timeout=300, **streams)
        output = (done.stdout or "") + (done.stderr or "")
        self.assertEqual(done.returncode, status, output)
        self.assertRegex(output, "(?s)" + pattern)
        self.assertNotIn("Traceback", output)
        return output

    def expect_report(self, pattern):
        self.assertRegex((self.night / "report.txt").read_text(errors="replace"), "(?s)" + pattern)

    def expect_refusal_in_each_mode(self, pattern, **how):
        """With a few lines, and with no change to the inputs and the findings."""
        for mode, stored in ((CAMPAIGN, False), (CAMPAIGN, True), (BRIEF, False),
                             (SHRUNK, True), (WHOLE, True)):
            with self.subTest(pattern, mode=mode, stored=stored):
                self.store(pending=stored, findings=stored)
                before = self.stored()
                output = self.fuzz(2, r"\Aerror: .*" + pattern, *mode, **how)
                self.assertLess(output.count("\n"), 12)
                self.assertEqual(self.stored(), before)
                if mode == CAMPAIGN:
                    self.expect_report("The last run did not pass: .*" + pattern)
