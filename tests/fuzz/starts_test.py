"""A program that cannot start is an error with a cause: never a pass, and never a finding."""
from stand_ins_test import BRIEF, CAMPAIGN, SHRUNK, WHOLE, WithStandIns

NO_SHADOW = "echo '==1==ERROR: AddressSanitizer failed to allocate'; echo 'ReserveShadowMemoryRange failed'"


class Starts(WithStandIns):
    def test_no_program_starts(self):
        for act, cause in ((f"{NO_SHADOW}; kill -s ABRT $$", "failed to allocate"),
                           ("echo 'error while loading shared libraries: libz'; exit 127", "libz"),
                           ("echo 'ERROR: Invalid value for bool option'", "Invalid value"),
                           ("kill -s KILL $$", "signal 9")):
            for name in ("fuzz_cells", "finding"):
                self.program(name, trial=act, fuzz=act, check=act, shrink=act)
            self.expect_refusal_in_each_mode(cause, shell='ulimit -c 0; exec "$@"')

    def test_no_setpriv(self):
        self.expect_refusal_in_each_mode("no setpriv", shell=f'PATH={self.path_without("setpriv")} exec "$@"')

    def test_a_limit_on_memory_is_named(self):
        self.program("finding", trial=f"{NO_SHADOW}; exit 1")
        self.fuzz(2, "`ulimit -v` is 4000000", *CAMPAIGN, shell='ulimit -v 4000000; exec "$@"')

    def test_every_fuzzer_is_tried_before_any_runs(self):
        self.program("fast_cells")
        self.program("fuzz_png", trial="echo no libpng; exit 127")
        self.fuzz(2, r"fuzz_png cannot start \(status 127\)\n  no libpng", *CAMPAIGN, "--target", "png")
        self.assertEqual(self.starts(), [f"{name} trial" for name in
                                         ("finding", "fuzz_cells", "fast_cells", "fuzz_png")])

    def test_a_fuzzer_that_stops_starting_blames_no_input(self):
        for pending in (False, True):
            for act, cause in (("seq 99; echo 'ERROR: bad option'; seq 99; exit 1", "not on an input.*bad"),
                               ("echo 'LeakSanitizer has encountered a fatal error'; fail",
                                "cannot run here")):
                self.store(pending=pending)
                before = self.stored()
                self.program("fuzz_cells", fuzz=act, check=act)
                self.fuzz(2, cause, *CAMPAIGN)
                self.assertEqual(self.stored(), before)

    def test_a_fuzzer_that_ends_at_once_is_given_up(self):
        for pending, act in ((False, "exit 0"), (True, "exit 0"), (False, "kill -s KILL $$")):
            self.store(pending=pending)
            self.write("starts", "")
            self.program("fuzz_cells", fuzz=act, check=act)
            self.fuzz(2, "fuzz_cells ended at once, 5 times in a row", *CAMPAIGN)
            self.assertEqual(len(self.starts()), 2 + 5)

    def test_silence_is_no_pass(self):
        self.store(findings=True)
        before = self.stored()
        self.program("fuzz_cells", fuzz="tally 3", check=":")
        self.program("finding", check=":")
        for mode in (CAMPAIGN, SHRUNK, WHOLE):
            self.fuzz(2, "gave no verdict", *mode)
        self.assertEqual(self.stored(), before)
        self.fuzz(2, "ended after 3 of 300 runs", *BRIEF)

    def test_a_check_that_is_killed_decides_nothing(self):
        self.store(findings=True)
        self.program("finding", check="kill -s KILL $$")
        self.fuzz(2, r"gave no verdict \(signal 9", *SHRUNK)
        self.fuzz(1, "findings: 2", *CAMPAIGN)

    def test_a_report_fails_whatever_the_status(self):
        """As with ASAN_OPTIONS=exitcode=0."""
        self.store(findings=True)
        self.program("fuzz_cells", fuzz="tally 300; echo ERROR: overflow", check="echo ERROR: overflow")
        self.fuzz(1, "overflow", *WHOLE)
        self.fuzz(1, "cells: FAILED", *BRIEF)

    def test_the_specimen_stays_when_its_check_cannot_start(self):
        self.program("fuzz_cells", fuzz="tally 1; fail")
        self.program("finding", trial="[[ ! -e broken ]]", shrink='echo 0 >"$4"; touch broken', check=":")
        self.fuzz(2, "findings: 1\nerror: finding cannot start", *CAMPAIGN)
        self.assertEqual(len(list(self.night.glob("findings/*/specimen.txt"))), 1)

    def test_a_run_of_no_input_has_not_passed(self):
        self.program("fuzz_cells", fuzz="sleep 0.2")
        self.fuzz(2, "error: the fuzzers ran no input", "--minutes", "0.001")
        self.fuzz(2, "0 executions.*error: .* has run no input", "--report")
        self.fuzz(2, "0 executions.*error: .* has run no input", "--merge", "night", "--out", "all")
        self.store()
        self.fuzz(2, "error: the fuzzers ran no input", "--minutes", "0.001")
        self.fuzz(0, "5 executions", "--report")
