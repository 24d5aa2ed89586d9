"""What a signal, a lost stream, a failed write, a failed build or a damaged folder leaves the user with."""
import os
import select
import shutil
import signal
import subprocess

from stand_ins_test import BRIEF, CAMPAIGN, ROOT, SHRUNK, WHOLE, WithStandIns

SIGNALS = {name: 128 + signal.Signals["SIG" + name] for name in ("INT", "TERM", "HUP")}


class Signals(WithStandIns):
    def setUp(self):
        super().setUp()
        self.addCleanup(signal.signal, signal.SIGHUP, signal.signal(signal.SIGHUP, signal.SIG_DFL))

    def test_while_fuzzing(self):
        for runs, name in enumerate(SIGNALS, 1):
            self.program("fuzz_cells", fuzz=f"tally 7; stop {name}")
            self.fuzz(0, f"\n{7 * runs} executions.*findings: 0\n$", *CAMPAIGN)
            self.expect_report(f"\n{7 * runs} executions.*findings: 0\n$")

    def test_nohup(self):
        self.program("fuzz_cells", fuzz="kill -s HUP $PPID; stop TERM")
        self.fuzz(143, "stopped by SIGTERM", *CAMPAIGN, shell='trap "" HUP; exec "$@"')

    def test_while_python_starts(self):
        if subprocess.call(["env", "--block-signal=INT", "true"]) != 0:
            self.skipTest("this env cannot hold a signal back")
        self.write("site/sitecustomize.py", "import os, signal\nos.kill(os.getpid(), signal.SIGINT)\n")
        self.fuzz(130, "stopped by SIGINT before the first", *CAMPAIGN, shell='PYTHONPATH=site exec "$@"')

    def test_before_the_first_input(self):
        for name, status in SIGNALS.items():
            for program, phase in (("finding", "trial"), ("fuzz_cells", "trial"), ("fuzz_cells", "fuzz")):
                self.store()
                self.program(program, **{phase: f"stop {name}"})
                self.fuzz(status, f"5 executions.*stopped by SIG{name} before the first input\n$", *CAMPAIGN)
                self.expect_report("The last run did not pass: stopped")
                self.program(program)

    def test_while_old_findings_are_checked(self):
        self.store(findings=True)
        before = self.stored()
        self.program("finding", check="stop")
        self.program("fuzz_cells", check="sleep 600")
        self.fuzz(1, "findings: 2\n$", *CAMPAIGN)
        self.assertEqual(self.stored(), before)

    def test_while_shrinking(self):
        self.program("fuzz_cells", fuzz="tally 1; fail")
        for act, state in (("stop", "Not shrunk: input"),
                           ('echo 0 >"$4"; stop', "Partly shrunk: specimen.txt")):
            self.store()
            self.program("finding", shrink=act, check="sleep 600")
            self.fuzz(1, "findings: 1\n$", *CAMPAIGN)
            report, = self.night.glob("findings/*/report.txt")
            self.assertRegex(report.read_text(), f"(?s)^wrong\n\n{state}\nRepeat: .*FINDING: wrong")

    def test_in_the_modes_that_check(self):
        self.store(findings=True)
        (self.folder / "tmp").mkdir()
        for name, status in SIGNALS.items():
            for program in ("finding", "fuzz_cells"):
                self.program(program, fuzz=f"stop {name}", check=f"stop {name}")
            for mode in (BRIEF, SHRUNK, WHOLE):
                self.fuzz(status, rf"\Astopped by SIG{name} before .* a verdict\n$", *mode,
                          shell='TMPDIR=$PWD/tmp exec "$@"')
        self.assertEqual(list(self.folder.glob("tmp/*")), [])

    def test_while_merging(self):
        """The merge reads an input from a pipe, whose writer sends the signal first."""
        self.store()
        self.write("slow/quartics-fuzz-1", "")
        (self.folder / "slow/corpus/cells").mkdir(parents=True)
        os.mkfifo(self.folder / "slow/corpus/cells/pipe")
        self.fuzz(143, "stopped by SIGTERM before .*/night was merged",
                  "--merge", "slow", "night", "--out", "all",
                  shell='{ kill -s TERM $$; echo x; } >slow/corpus/cells/pipe & exec "$@"')


class Streams(WithStandIns):
    def test_a_lost_answer_is_an_error_and_the_report_is_saved(self):
        reader, writer = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, writer)
        for redirection, cause in (("", "Broken pipe"), (">&-", "Bad file"), (">/dev/full", "No space")):
            self.store(findings=True)
            for mode in (CAMPAIGN, ("--report",), ("--merge", "night"), ("--build",), SHRUNK):
                self.fuzz(2, f"error: standard output: {cause}.*\n$", *mode, shell=f'exec "$@" {redirection}',
                          stdout=writer, stderr=subprocess.PIPE)
            self.expect_report("305 executions.*findings: 2\n$")
            self.assertEqual((self.night / "quartics-fuzz-1").read_text(), "")

    def test_lost_remarks_change_nothing(self):
        for redirection in ("2>&-", "2>/dev/full", "<&- 2>&-"):
            self.fuzz(0, r"\Atarget .*findings: 0\n$", *CAMPAIGN, shell=f'exec "$@" {redirection}')
            self.fuzz(2, r"\A\Z", "--report", "--out", "bin", shell=f'exec "$@" {redirection}')


class Folders(WithStandIns):
    def test_out(self):
        self.fuzz(0, "findings: 0", *CAMPAIGN, "--out", "missing/folders/night")
        self.write("file", "")
        self.fuzz(2, r"\Aerror: file is not the folder of a campaign\n$", *CAMPAIGN, "--out", "file")
        self.fuzz(2, r"\Aerror: file/night: Not a directory\n$", *CAMPAIGN, "--out", "file/night")
        self.fuzz(2, "cannot go to standard output", *CAMPAIGN, "--out", "-")
        self.assertFalse((self.folder / "-").exists())
        self.fuzz(0, "findings: 0", *CAMPAIGN, "--out", "./-")
        self.fuzz(0, "findings: 0", "--report", "--out", "-")

    def test_a_name_that_is_not_utf8(self):
        self.program("fuzz_cells", fuzz="[[ -e once ]] && stop; touch once; tally 1; fail")
        self.fuzz(1, "findings: 1\n$", *CAMPAIGN, "--out", b"nuit-\xe9")

    def test_a_failed_write_leaves_the_printed_report(self):
        self.program("fuzz_cells", fuzz="tally 7; rm -rf night/scratch; touch night/scratch; stop")
        self.fuzz(2, "\n7 executions.*findings: 0\nerror: .*/night/scratch: File exists\n$", *CAMPAIGN)

    def test_a_report_that_cannot_be_saved_is_printed(self):
        self.store()
        (self.night / "report.txt").mkdir()
        self.fuzz(2, "305 executions.*error: .*/report.txt: Is a directory\n$", *CAMPAIGN)

    def test_an_error_keeps_the_counts(self):
        self.program("fuzz_cells", fuzz="tally 7; echo 'error: cannot write'; exit 2")
        self.fuzz(2, "\n7 executions.*error: fuzz_cells failed.*cannot write", *CAMPAIGN)
        self.expect_report("\n7 executions.*The last run did not pass")

    def test_a_damaged_tally(self):
        self.store()
        self.write("night/tallies/cells/torn.tsv", "count\ttot")
        for mode in (CAMPAIGN, ("--report",), ("--merge", "night", "--out", "all")):
            self.fuzz(2, r"\Aerror: \S*/torn.tsv is not a tally; remove it[^\n]*\n$", *mode)

    def test_a_damaged_finding_stays_and_stops_nothing(self):
        for lost in ("target", "input", "report.txt"):
            self.store(findings=True)
            self.write("night/findings/.DS_Store", "")
            (self.night / "findings/whole" / lost).unlink()
            for mode in (CAMPAIGN, ("--report",), ("--merge", "night", "--out", lost)):
                self.fuzz(1, "shrunk fault.*305 executions.*findings: 2\n$", *mode)
            if lost != "report.txt":
                self.fuzz(2, f"error: night/findings/whole .*'{lost}'", *WHOLE)


class Builds(WithStandIns):
    """In a copy of the scripts, whose build is a stand-in."""

    def build_with(self, text):
        for part in ("scripts", "fuzz/campaign"):
            shutil.copytree(ROOT / part, self.folder / part)
        shutil.copy(ROOT / "fuzz/targets.tsv", self.folder / "fuzz")
        self.write("fuzz/campaign/build", f"#!/bin/bash\n{text}\n")
        self.script, self.programs = self.folder / "scripts/fuzz", None
        self.store(findings=True)

    def test_it_fails(self):
        self.build_with("echo no compiler >&2; exit 2")
        for mode in (CAMPAIGN, BRIEF, SHRUNK, ("--build",)):
            self.fuzz(2, r"\Ano compiler\nerror: the fuzz targets were not built\n$", *mode)
        self.expect_report("The last run did not pass: the fuzz targets were not built")

    def test_a_signal_ends_the_compiler_too(self):
        """The compiler holds a pipe open for as long as it lives."""
        self.build_with("(kill -s TERM $PPID; exec sleep 600) >compiler 2>&1 & wait")
        os.mkfifo(self.folder / "compiler")
        shutil.rmtree(self.night / "findings/whole")
        for mode in (BRIEF, SHRUNK, ("--build",), (*CAMPAIGN, "--out", "new")):
            pipe = os.open(self.folder / "compiler", os.O_RDONLY | os.O_NONBLOCK)
            self.addCleanup(os.close, pipe)
            self.fuzz(143, "stopped by SIGTERM during the build\n$", *mode)
            self.assertEqual(select.select([pipe], [], [], 60)[0], [pipe])
