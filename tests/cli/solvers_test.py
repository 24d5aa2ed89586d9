"""`quartics diff` on awkward solvers and in pipelines. $QUARTICS is the command."""
import json
import os
import shlex
import signal
import subprocess
import tempfile
import unittest
from pathlib import Path
from xml.etree import ElementTree

QUARTICS = os.environ["QUARTICS"]

# A right solver in awk, which starts at once. Its hook sees the shape R x C and the count n of each grid.
SOLVER = """
function block(i, j, h, w,    a, b, text) {
  for (a = i; a < i + h; a++) { for (b = j; b < j + w; b++) text = text cell[a, b] ","; text = text "/" }
  return text
}
function solve(    h, w, i, j, first, seen) {
  n = 0
  for (h = 1; 2 * h <= R; h++) for (w = 1; 2 * w <= C; w++)
    for (i = 1; i + 2 * h <= R + 1; i++) for (j = 1; j + 2 * w <= C + 1; j++) {
      first = block(i, j, h, w)
      if (first != block(i, j + w, h, w) || first != block(i + h, j, h, w)) continue
      if (first == block(i + h, j + w, h, w) && !seen[first]++) n++
    }
}
NR == 1 && NF == 1 { next }
row == R { R = $1; C = $2; row = 0; next }
{ row++; for (k = 1; k <= C; k++) cell[row, k] = $k }
row == R { solve(); grids++; HOOK; print n }
"""
SMALL = ("--family", "all", "--size", "8", "--cases", "40")


def solver(hook=""):
    return "awk " + shlex.quote(SOLVER.replace("HOOK", hook))


class Diff(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def diff(self, status, *arguments, **options):
        done = subprocess.run([QUARTICS, "diff", *arguments], cwd=self.folder, capture_output=True, **options)
        self.assertEqual(done.returncode, status, done)
        return done.stdout.decode() + done.stderr.decode()

    def failure(self, command, *arguments):
        return json.loads(self.diff(1, *arguments, "--against", command, "--format", "json"))

    def repeat(self, found):
        return self.diff(1, *shlex.split(found["repeat"])[2:])

    def lines(self, name):
        return (self.folder / name).read_text().splitlines()


class Awkward(Diff):
    def test_shrinking_keeps_to_the_kind_of_failure(self):
        for other in ("exit 134", 'n = "what"', "n--", "exit 4"):
            for found, cause in (("n++", "counts 17, not 16"), ("exit 3", "exited with status 3")):
                hook = f"if (R >= 8 && C >= 8) {found}; if (R < 6 || C < 6) {other}"
                shrunk = self.failure(solver(hook), *SMALL)["shrunk"]
                self.assertEqual((shrunk["rows"], shrunk["cols"]), (8, 8))
                self.assertEqual(shrunk["mismatches"][0]["cause"], cause)

    def test_a_solver_that_is_wrong_on_some_calls_is_flaky(self):
        for wrong in ("n % 7 == 0", "n % 7 != 0", "n <= 10"):
            command = f"echo >>calls; n=$(wc -l <calls); [ $(({wrong})) = 1 ] && echo 999 || {solver()}"
            (self.folder / "calls").unlink(missing_ok=True)
            shown = self.diff(1, *SMALL, "--against", command)
            self.assertIn("solver is flaky: on the same grid again, it is right", shown)
            self.assertNotIn("shrunk", shown)

    def test_a_steady_failure_is_not_flaky_for_its_changing_words(self):
        self.assertNotIn("flaky", self.diff(1, *SMALL, "--against", "echo process $$ >&2; exit 1"))

    def test_standard_error_is_shown_from_its_first_line_its_fault_and_its_last(self):
        command = "(echo Größe; seq 5000; echo ERROR: overflow; seq 5000; echo last) >&2; exit 1"
        shown = self.diff(1, *SMALL, "--against", command)
        for line in ("Größe", "ERROR: overflow", "last"):
            self.assertIn(f"    | {line}\n", shown)
        self.assertLess(len(shown), 2000)

    def test_late_output_is_awaited(self):
        for late, cases in (("tee log", "40"), ("sleep 0.3; cat", "2")):
            command = "bash -c " + shlex.quote(f"exec > >({late}); {solver()}")
            self.diff(0, *SMALL[:-1], cases, "--against", command)

    def test_a_process_left_behind_changes_no_verdict(self):
        self.diff(0, *SMALL[:-1], "3", "--timeout", "600", "--against", f"sleep 600 & {solver()}")
        shrunk = self.failure("sleep 600 & echo 0", "--exhaustive", "3x3", "--timeout", "2")["shrunk"]
        self.assertEqual(shrunk["grid"], [[0, 0], [0, 0]])

    def test_inherited_signals_do_not_matter(self):
        def spoil():
            signal.signal(signal.SIGCHLD, signal.SIG_IGN)
            signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGUSR1])

        self.diff(0, *SMALL, "--against", solver(), preexec_fn=spoil)
        self.assertIn("crashed", self.diff(1, *SMALL, "--against", "kill -s USR1 $$", preexec_fn=spoil))

    def test_a_saved_grid_keeps_its_large_symbols(self):
        command = solver("for (k = 1; k <= C; k++) if (cell[R, k] > 4e9) n++")
        self.failure(command, "--suite", "--size", "16", "--save", "saved")
        self.diff(1, "saved", "--against", command)


class Batch(Diff):
    def test_one_start_answers_many_grids(self):
        shown = self.diff(0, *SMALL, "--batch", "--against", f"echo >>starts; {solver()}")
        self.assertIn("40 cases: 40 compared", shown)
        self.assertEqual(len(self.lines("starts")), 1)

    def test_each_fault_is_traced_to_its_grid_and_shrunk(self):
        faults = {"n++": "counts", "exit 3": "status 3", "next": "no count", 'n = "x"': "unreadable",
                  'system("kill -s KILL $PPID")': "signal 9", 'n = n "\\n" n': "follows the last"}
        for fault, cause in faults.items():
            with self.subTest(fault):
                command = solver(f"if (R == 5 && C > 1) {fault}")
                found = self.failure(command, *SMALL, "--batch")
                self.assertEqual(found["grids"][0]["rows"], 5)
                self.assertEqual(found["shrunk"]["grid"], [[0, 0]] * 5)
                self.assertIn(cause, found["shrunk"]["mismatches"][0]["cause"])
                self.assertIn("1 case: ", self.repeat(found))

    def test_a_hang_is_traced(self):
        found = self.failure(solver("while (R == 1 && n == 0) {}"), "--family", "unary", "--size", "3",
                             "--batch", "--timeout", "1")
        self.assertEqual(found["shrunk"]["grid"], [[0]])
        self.assertIn("timed out", found["shrunk"]["mismatches"][0]["cause"])

    def test_the_timeout_is_for_each_grid(self):
        slow = solver('system("sleep 0.2")')
        for command in (slow, f"answers=$({slow}); echo \"$answers\""):
            self.diff(0, *SMALL[:-1], "12", "--batch", "--timeout", "2", "--against", command)

    def test_state_that_is_carried_over_is_flaky_and_repeats(self):
        found = self.failure(solver("if (grids > 2) n++"), *SMALL, "--batch")
        self.assertIn("alone", found["shrunk"]["mismatches"][0]["flaky"])
        self.assertIn("flaky", self.repeat(found))

    def test_every_file_gets_its_verdict(self):
        for name, text in zip("abc", ("aa\naa\n", "aa\naa\naa\n", "ab\nab\n")):
            (self.folder / name).write_text(text)
        found = self.failure(solver("if (R == 3) exit 1"), "a", "b", "c", "--batch")
        self.assertEqual([grid["verdict"] for grid in found["grids"]], ["agree", "disagree", "agree"])


class Pipelines(Diff):
    def report(self):
        return {case.get("name"): case for case in ElementTree.parse(self.folder / "r.xml").iter("testcase")}

    def test_junit_has_a_case_for_each_family(self):
        self.diff(0, *SMALL, "--junit", "r.xml")
        self.assertEqual(len(self.report()), 20)
        self.assertEqual({part.tag for case in self.report().values() for part in case}, {"system-out"})

    def test_junit_holds_the_shrunk_grid_whatever_the_solver_prints(self):
        noise = r"printf '<&]]>\"\001\000\377\357\277\276\033[0m\n\355\240\200' | tee /dev/stderr"
        for end in ("exit 1", "exit 0"):
            self.diff(1, *SMALL, "--junit", "r.xml", "--against", f"{noise}; {end} # \x01")
            self.assertRegex(self.report()["unary"].find("failure").text, r'(?s)<&\]\]>.*\n0\nrepeat with')
            self.assertIsNotNone(self.report()["noise"].find("skipped"))

    def test_junit_shrinks_every_file_that_fails(self):
        for name in ("a<&", "b"):
            (self.folder / name).write_text("aaa\naaa\n")
        self.diff(1, "a<&", "b", "--junit", "r.xml", "--against", "echo 0")
        for name in ("a<&", "b"):
            self.assertIn("\n0 0\n0 0\n", self.report()[name].find("failure").text)
        self.assertIn("cannot write", self.diff(2, "b", "--junit", "b/r.xml"))

    def test_exported_cases_are_what_a_solver_reads_and_should_print(self):
        for folder, arguments in (("a/b", SMALL), ("c", ("--suite", "--size", "4", "--batch"))):
            cases = int(self.diff(0, *arguments, "--export", folder).split()[0])
            inputs = list((self.folder / folder).glob("*.in"))
            self.assertEqual((len(inputs), len(list((self.folder / folder).iterdir()))), (cases, 2 * cases))
            for path in inputs:
                self.assertEqual(path.read_text().startswith("1\n"), "--batch" in arguments)
                answer = subprocess.check_output(solver(), shell=True, input=path.read_bytes())
                self.assertEqual(answer, path.with_suffix(".out").read_bytes())
        self.assertIn("cannot make", self.diff(2, *SMALL, "--export", str(inputs[0])))

    def test_minutes_bound_a_run_and_one_case_always_runs(self):
        self.assertRegex(self.diff(0, "--minutes", "1e-9", "--threads", "1"), "^1 case: 1 compared")
        self.assertIn("40 cases", self.diff(0, *SMALL, "--minutes", "600"))
        self.assertIn("the time was up after", self.diff(0, "--suite", "--minutes", "1e-9"))
        self.diff(0, "--minutes", "0.005", "--size", "6", "--batch", "--against", solver())
        self.assertIn("positive number of minutes", self.diff(2, "--minutes", "0"))

    def test_minutes_go_past_the_usual_number_of_cases(self):
        found = self.failure(solver("if (grids == 300) n++"), "--minutes", "600", "--size", "2", "--batch")
        self.assertGreater(found["summary"]["cases"], 200)


if __name__ == "__main__":
    unittest.main()
