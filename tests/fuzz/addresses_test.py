"""Sanitized programs start with fixed addresses where setarch allows it, and start all the same elsewhere."""
import subprocess

from stand_ins_test import CAMPAIGN, ROOT, WithStandIns

ADDR_NO_RANDOMIZE = 0x0040000
NOTE = "cat /proc/self/personality >>personalities"
RANDOM = "setarch $(uname -m)"  # since these tests may themselves have been started with fixed addresses


class Addresses(WithStandIns):
    def fixed(self):
        notes = (self.folder / "personalities").read_text().split()
        return [bool(int(note, 16) & ADDR_NO_RANDOMIZE) for note in notes]

    def start_everything(self, path="$PATH"):
        """Two fuzzers and `finding` in each phase, and ctest."""
        self.program("fuzz_cells", trial=NOTE, fuzz=f"{NOTE}; [[ -e once ]] && stop; : >once; tally 1; fail")
        self.program("finding", trial=NOTE, shrink=f'{NOTE}; echo 0 >"$4"', check=f"{NOTE}; exit 1")
        self.fuzz(1, "findings: 1", *CAMPAIGN, shell=f'exec {RANDOM} env PATH="{path}" "$@"')
        self.write("bin/ctest", f"#!/bin/sh\n{NOTE}; exit 8\n").chmod(0o755)
        tests = f"""{RANDOM} env PATH="bin:{path}" bash -c 'source "$0"; run_tests sanitize' "$0" """
        status = subprocess.call(["bash", "-c", tests, ROOT / "scripts/common.sh"], cwd=self.folder)
        self.assertEqual(status, 8)

    def refuse_setarch(self):
        self.write("refusing/setarch", "#!/bin/sh\necho not permitted >&2; exit 1\n").chmod(0o755)
        return f"{self.folder}/refusing:$PATH"

    def test_they_are_fixed(self):
        if subprocess.call("setarch -R true", shell=True) != 0:
            self.skipTest("this machine refuses setarch -R")
        self.start_everything()
        self.assertEqual(self.fixed(), [True] * 8)

    def test_setarch_is_missing(self):
        self.start_everything(self.path_without("setarch"))
        self.assertEqual(self.fixed(), [False] * 8)

    def test_setarch_is_refused(self):
        self.start_everything(self.refuse_setarch())
        self.assertEqual(self.fixed(), [False] * 8)

    def test_without_it_a_start_that_crashes_is_tried_again(self):
        shell = f'ulimit -c 0; PATH={self.refuse_setarch()} exec "$@"'
        for crash in ("kill -s SEGV $$", "exec yes AddressSanitizer:DEADLYSIGNAL"):
            self.write("starts", "")
            self.program("finding", trial=f"(($(wc -l <starts) > 2)) || {crash}")
            self.fuzz(0, "findings: 0", *CAMPAIGN, shell=shell)
            self.assertEqual(self.starts().count("finding trial"), 3)
            self.program("finding", trial=crash)
            self.fuzz(2, "finding cannot start .signal 11.*vm.mmap_rnd_bits", *CAMPAIGN, shell=shell)
