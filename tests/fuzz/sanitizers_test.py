"""The sanitized programs that the variable PROGRAMS holds, where they can start and where they cannot."""
import os
from pathlib import Path

from stand_ins_test import BRIEF, SHRUNK, WHOLE, WithStandIns


class Sanitizers(WithStandIns):
    def setUp(self):
        super().setUp()
        self.programs = Path(os.environ["PROGRAMS"])

    def test_a_limit_on_memory(self):
        for flag in ("-v", "-d"):
            self.expect_refusal_in_each_mode(f"failed to allocate.*`ulimit {flag}` is 4000000",
                                             shell=f'ulimit -c 0 {flag} 4000000; exec "$@"')

    def test_bad_options(self):
        for options in ("detect_leaks=perhaps", "exitcode=0:detect_leaks=perhaps"):
            self.expect_refusal_in_each_mode("perhaps", shell=f'ASAN_OPTIONS={options} exec "$@"')

    def test_they_pass_where_they_can_start(self):
        self.store(findings=True)
        self.fuzz(0, "cells: 300 runs passed", *BRIEF, shell='QUARTICS_FUZZ_MILLISECONDS=0 exec "$@"')
        self.fuzz(0, "the property holds", *SHRUNK)
        self.fuzz(0, "Executed", *WHOLE)
