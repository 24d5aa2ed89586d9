"""The campaign that each release left opens whole.

A stand-in for a fuzzer passes the inputs that it is given. Told to fuzz, it adds one execution and ends the
campaign.
"""
import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

HERE = Path(__file__).resolve().parent
FINDING = "optimal-misses-a-quartic-f7b3b8"
STAND_IN = """#!/bin/sh
for argument; do
  if [ "$argument" = -runs=0 ]; then exit 0; fi
  if [ -f "$argument" ]; then printf '\\nExecuted %s in 0 ms\\n' "$argument" >&2; fi
done
if [ -f "$argument" ]; then exit 0; fi
printf 'count\\ttotal executions\\t1\\n' >"$QUARTICS_FUZZ_TALLY"
kill -s INT $PPID
exec sleep 600
"""


def files(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


class Campaign(unittest.TestCase):
    released: Path

    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.night = shutil.copytree(self.released, self.folder / "night")
        self.programs = Path(os.environ["BUILD"]) / "fuzz"

    def fuzz(self, status, *arguments):
        done = subprocess.run([HERE.parents[1] / "scripts/fuzz", "--programs", self.programs, *arguments],
                              cwd=self.folder, capture_output=True, text=True)
        self.assertEqual(done.returncode, status, done.stdout + done.stderr)
        return done.stdout

    def use_stand_in(self, target):
        (self.folder / "bin").mkdir()
        (self.folder / "bin/finding").symlink_to(self.programs / "finding")
        self.programs = self.folder / "bin"
        (self.programs / f"fuzz_{target}").write_text(STAND_IN)
        (self.programs / f"fuzz_{target}").chmod(0o755)

    def expect_tables(self, report, *titles):
        """New rows and columns may join the old."""
        *tables, summary = (self.released / "report.txt").read_text().split("\n\n")
        by_title = {table.split()[0]: table for table in tables}
        for row in "\n".join(by_title[title] for title in titles).splitlines():
            if not row.endswith("NEVER"):
                self.assertRegex(report, "(?m)^" + " +".join(map(re.escape, row.split())) + "( |$)")
        self.assertRegex(report, re.sub(r"\d+ of \d+ branches", r"\\d+ of \\d+ branches",
                                        summary.splitlines()[-1]) + "\n$")


class WithAFinding(Campaign):
    """The finding came from a fault that was planted in that release, so it no longer fails."""
    released = HERE / "f72220c/night"

    def expect_released_figures(self, report):
        self.expect_tables(report, "target", "branch", "bound")
        self.assertRegex(report, rf"optimal misses a quartic\n  scripts/fuzz --repeat .*/{FINDING}\n")

    def test_it_reports_and_stays_as_it_is(self):
        self.expect_released_figures(self.fuzz(1, "--report", "--out", "night"))
        self.assertEqual(files(self.night), files(self.released))

    def test_it_merges(self):
        self.expect_released_figures(self.fuzz(1, "--merge", "night", "--out", "all"))

    def test_its_finding_repeats(self):
        finding = self.night / "findings" / FINDING
        self.assertEqual(self.fuzz(0, "--repeat", finding), "the property holds\n")
        (finding / "specimen.txt").write_text("0 0\n0\n")
        self.assertIn("specimen.txt", self.fuzz(1, "--repeat", finding))

    def test_it_resumes_and_loses_nothing(self):
        if not (self.programs / "fuzz_cells").exists():
            self.use_stand_in("cells")
        report = self.fuzz(0, "--minutes", "0.05", "--target", "cells", "--out", "night")
        self.assertGreaterEqual(int(re.search(r"(\d+) executions;.*findings: 0\n$", report)[1]), 350)
        self.assertEqual(len(list(self.night.glob("tallies/cells/*"))), 2)
        for name, data in files(self.released).items():
            if name != Path("report.txt"):
                self.assertEqual((self.night / str(name).replace("findings/", "fixed/")).read_bytes(), data)


class WithPendingInputs(Campaign):
    """The counted branches belong to the code of a release, so their table may change."""
    released = HERE / "31ef0c0/night"

    def test_it_reports_and_stays_as_it_is(self):
        self.expect_tables(self.fuzz(0, "--report", "--out", "night"), "target", "bound")
        self.assertEqual(files(self.night), files(self.released))

    def test_it_merges(self):
        self.expect_tables(self.fuzz(0, "--merge", "night", "--out", "all"), "target", "bound")
        self.assertEqual(files(self.folder / "all/pending"), files(self.released / "pending"))

    def test_it_resumes_with_the_pending_inputs_and_loses_nothing(self):
        self.use_stand_in("varied")
        report = self.fuzz(0, "--minutes", "1", "--target", "varied", "--out", "night")
        self.assertGreaterEqual(int(re.search(r"(\d+) executions;.*findings: 0\n$", report)[1]), 382)
        self.assertEqual(files(self.night / "pending/varied"), {})
        for name, data in files(self.released).items():
            if name != Path("report.txt"):
                now = str(name).replace("pending/varied", "corpus/varied")
                self.assertEqual((self.night / now).read_bytes(), data)
