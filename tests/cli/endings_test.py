"""Each way in which `diff` and `audit` can end, and what the user is left with. $QUARTICS is the command.

No test waits for a clock: a solver, or the input, says through a named pipe when the moment has come.
"""
import json
import os
import resource
import shlex
import signal
import subprocess
import tempfile
import time
import unittest
from pathlib import Path
from xml.etree import ElementTree

QUARTICS = os.environ["QUARTICS"]
RIGHT = shlex.join([QUARTICS, "count", "-"])
SIGNALS = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)
FILES = ("--save", "saved", "--junit", "r.xml")
SMALL = "ababcc\nababcc\nbbaacc\n"


def hanging_at_call(number, otherwise):
    return f"echo >>calls; if [ $(wc -l <calls) = {number} ]; then echo >now; sleep 600; fi; {otherwise}"


def unary(rows, cols):
    return (" ".join("0" * cols) + "\n") * rows


class InFolder(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.write("small", SMALL)
        os.mkfifo(self.folder / "now")

    def write(self, name, text):
        (self.folder / name).write_text(text)

    def read(self, name):
        return (self.folder / name).read_text()

    def start(self, *arguments, **options):
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | options
        process = subprocess.Popen([QUARTICS, *arguments], cwd=self.folder, text=True, **options)
        self.enterContext(process)
        self.addCleanup(process.kill)
        return process

    def finish(self, process, status):
        out, err = process.communicate(timeout=500)
        self.assertEqual(process.returncode, status, (out, err))
        return out, err

    def quartics(self, status, *arguments, **options):
        return self.finish(self.start(*arguments, **options), status)

    def stopped(self, number, status, *arguments):
        (self.folder / "calls").unlink(missing_ok=True)
        process = self.start(*arguments, "--timeout", "600")
        self.read("now")
        process.send_signal(number)
        return self.finish(process, status)

    def junit(self, tag):
        return list(ElementTree.parse(self.folder / "r.xml").iter(tag))


class Signals(InFolder):
    def test_before_any_mismatch_the_summary_is_true_and_the_report_is_no_pass(self):
        for number in SIGNALS:
            out, err = self.stopped(number, -number, "diff", "--suite", *FILES,
                                    "--against", hanging_at_call(4, RIGHT))
            self.assertRegex(out, "^3 cases: 3 compared.*0 with a mismatch\n$")
            self.assertEqual(err, f"quartics: stopped by {number.name}\n")
            self.assertEqual([error.get("message") for error in self.junit("error")], [err[10:-1]])
            self.assertFalse((self.folder / "saved").exists())

    def test_json_says_that_the_run_is_unfinished(self):
        out, _ = self.stopped(signal.SIGTERM, -signal.SIGTERM, "diff", "small", "--format", "json",
                              "--against", hanging_at_call(1, RIGHT))
        self.assertEqual(json.loads(out)["unfinished"], "stopped by SIGTERM")

    def test_in_shrinking_the_smallest_grid_so_far_is_left(self):
        for number in SIGNALS:
            out, _ = self.stopped(number, 1, "diff", "--exhaustive", "6x6", *FILES,
                                  "--against", hanging_at_call(12, "echo 0"))
            self.assertEqual(self.read("saved"), unary(3, 6))
            self.assertRegex(out, f"(?s)partly shrunk .*\n{unary(3, 6)}repeat with: .*1 with a mismatch\n$")
            self.assertIn("partly shrunk (3 x 6)", self.junit("failure")[0].text)

    def test_the_failure_is_on_disk_before_shrinking_starts(self):
        for source in (("--exhaustive", "6x6"), ("grid",),
                       ("--exhaustive", "6x6", "--threads", "1", "--case", "0")):
            self.write("grid", unary(6, 6))
            self.stopped(signal.SIGKILL, -signal.SIGKILL, "diff", *source, *FILES,
                         "--against", hanging_at_call(2, "echo 0"))
            self.assertEqual(self.read("saved"), unary(6, 6))
            self.assertEqual(self.junit("failure")[0].get("message"), "solver counts 0, not 9")
            (self.folder / "saved").unlink()

    def test_a_solver_that_is_signalled_with_us_is_not_blamed(self):
        out, _ = self.quartics(-signal.SIGTERM, "diff", "small", "--against", "kill -s TERM $PPID $$")
        self.assertRegex(out, "^0 cases.*0 with a mismatch\n$")

    def test_nohup_holds(self):
        self.quartics(0, "diff", "small", "--against", f"kill -s HUP $PPID; {RIGHT}",
                      preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_IGN))

    def stopped_at_the_second_file(self, number, status, *arguments):
        process = self.start("audit", "grid", "now", "--threads", "1", *arguments)
        with open(self.folder / "now", "w"):
            process.send_signal(number)
            return self.finish(process, status)[0]

    def test_an_audit_leaves_its_table_and_its_page(self):
        self.write("grid", unary(6, 6))
        out = self.stopped_at_the_second_file(
            signal.SIGINT, -signal.SIGINT, "--only", "3.2", "--html", "page")
        self.assertRegex(out, "(?s)3.2 +holds.*\nunfinished, after 1 of 2 grids: stopped by SIGINT\n$")
        self.assertIn("unfinished, after 1 of 2 grids", self.read("page"))

    def test_an_audit_leaves_its_witness(self):
        self.write("grid", unary(6, 6))
        for number, status in ((signal.SIGTERM, 1), (signal.SIGKILL, -signal.SIGKILL)):
            self.stopped_at_the_second_file(number, status, "--only", "E1", "--as-printed",
                                            "--save", f"saved{number}", "--html", f"page{number}")
            self.assertEqual(self.read(f"saved{number}"), unary(6, 6))
            self.assertIn("is violated as printed (E1)", self.read(f"page{number}"))

    def test_a_search_leaves_its_best_grid(self):
        self.write("grid", unary(6, 6))
        out = self.stopped_at_the_second_file(
            signal.SIGINT, -signal.SIGINT, "--maximize", "3.2", "--save", "saved", "--seconds", "600")
        self.assertIn("observed 1, bound 10, rounds 1", out)
        self.assertEqual(self.read("saved"), unary(6, 6))


class Blame(InFolder):
    def test_a_solver_gets_a_large_stack(self):
        def inherit(hard):
            return lambda: resource.setrlimit(resource.RLIMIT_STACK, (8 << 20, hard))

        for hard in (32 << 20, resource.getrlimit(resource.RLIMIT_STACK)[1]):
            self.quartics(
                0,
                "diff",
                "small",
                "--against",
                f"ulimit -s >stack; {RIGHT}",
                preexec_fn=inherit(hard))
            self.assertEqual(int(self.read("stack")), min(hard % 2**64, 512 << 20) >> 10)

    def test_time_in_suspension_does_not_count(self):
        """The solver is still at work when we wake, well after its timeout."""
        os.mkfifo(self.folder / "go")
        process = self.start("diff", "small", "--timeout", "2", "--against", "echo >now; read x <go; echo 2")
        self.read("now")
        process.send_signal(signal.SIGSTOP)
        time.sleep(2.5)
        process.send_signal(signal.SIGCONT)
        time.sleep(0.05)
        self.write("go", "\n")
        self.assertIn("agree", self.finish(process, 0)[0])

    def test_a_slow_solver_does_not_disagree(self):
        out, _ = self.quartics(1, "diff", "small", "--timeout", "0.05", "--against", "sleep 600")
        self.assertIn("small (3 x 6): solver gives no answer in time; oracle finds 2 quartics", out)
        self.assertNotIn("disagree", out)

    def test_a_stray_line_is_quoted_and_silence_is_named(self):
        for batch in ((), ("--batch",)):
            out, _ = self.quartics(1, "diff", "small", *batch, "--against", "echo 2; echo took 0.$$ s")
            self.assertRegex(out, r"line 2, 'took 0.\d+ s', follows the ")
            self.assertNotIn("flaky", out)
            self.assertIn(
                "solver printed nothing",
                self.quartics(
                    1,
                    "diff",
                    "small",
                    *batch,
                    "--against",
                    "true")[0])
        self.assertIn("printed nothing; its standard error ends: 2",
                      self.quartics(1, "diff", "small", "--against", "echo 2 >&2")[0])

    def test_generate_prints_a_case_as_the_solver_got_it(self):
        for case in ("--suite --case 500", "--family all --size 9 --seed 3 --case 7 --damage flecks",
                     "--exhaustive 2x3 --alphabet 3 --case 500"):
            self.quartics(0, "diff", *case.split(), "--against", f"tee got | {RIGHT}")
            self.assertEqual(self.quartics(0, "generate", *case.split(), "--size-line")[0], self.read("got"))


class Shrinking(InFolder):
    def test_its_time_cuts_a_solver_short(self):
        out, err = self.quartics(1, "diff", "--exhaustive", "6x6", "--timeout", "600",
                                 "--shrink-seconds", "0.2",
                                 "--against", "if [ -e called ]; then sleep 600; fi; touch called; echo 0")
        self.assertIn("partly shrunk (6 x 6)", out)
        self.assertEqual(err, "quartics: shrinking stopped after 0.2 s; --shrink-seconds gives it longer\n")

    def test_no_time_leaves_the_grid_as_it_was_found(self):
        self.write("grid", unary(6, 6))
        self.quartics(
            1,
            "diff",
            "grid",
            "--shrink-seconds",
            "0",
            "--save",
            "a",
            "--against",
            "echo >>calls; echo 0")
        self.quartics(
            1,
            "audit",
            "grid",
            "--shrink-seconds",
            "0",
            "--save",
            "b",
            "--only",
            "E1",
            "--as-printed")
        self.assertEqual([self.read(name) for name in ("a", "b", "calls")], [unary(6, 6), unary(6, 6), "\n"])

    def test_a_large_grid_that_is_saved_is_not_printed(self):
        self.write("grid", unary(41, 61))
        for command in (("diff", "--against", "echo 0"), ("audit", "--only", "E1", "--as-printed")):
            def report(status, *more):
                with open(self.folder / "grid") as grid:
                    return self.quartics(status, *command, "-", "--shrink-seconds", "0", *more, stdin=grid)[0]

            out = report(1, "--save", "sa ved")
            self.assertIn("the grid is in sa ved\n", out)
            self.assertRegex(out, "repeat with: quartics .* <'sa ved'\n")
            self.assertLess(len(out), 1000)
            self.assertEqual(self.read("sa ved"), unary(41, 61))
            self.assertGreater(len(report(1, "--save", "saved", "--format", "json")), 5000)
            self.assertIn(unary(41, 61), report(1))
            self.assertIn(unary(41, 61), report(2, "--save", "/dev/full"))


class Files(InFolder):
    WRITERS = (("diff", "--against", "echo >>calls; echo 0", "--save"), ("diff", "--junit"),
               ("audit", "--only", "3.2", "--html"), ("audit", "--only", "E1", "--as-printed", "--save"),
               ("audit", "--maximize", "3.2", "--rounds", "1", "--save"), ("render", "-o"))

    def refusal(self, *arguments, **options):
        out, err = self.quartics(2, *arguments, **options)
        self.assertEqual(out, "")
        self.assertFalse((self.folder / "calls").exists())
        return err

    def test_no_name_of_the_input_is_written(self):
        self.write("in.svg", SMALL)
        os.link(self.folder / "in.svg", self.folder / "hard.svg")
        os.symlink("in.svg", self.folder / "soft.svg")
        for writer in self.WRITERS:
            for name in (
                "in.svg",
                "./in.svg",
                "hard.svg",
                "soft.svg",
                "new/../soft.svg",
                self.folder /
                    "in.svg"):
                self.assertIn("it is the input", self.refusal(*writer, name, "in.svg"))
            with open(self.folder / "in.svg") as grid:
                self.assertIn("it is the input", self.refusal(*writer, "in.svg", "-", stdin=grid))
        self.write("a.in", SMALL)
        self.assertIn("it is the input", self.refusal("diff", "a.in", "--export", "."))
        self.assertEqual([self.read("in.svg"), self.read("a.in")], [SMALL, SMALL])

    def test_what_cannot_be_written_is_refused_before_the_work(self):
        (self.folder / "folder.svg").mkdir()
        for writer in self.WRITERS:
            for name in ("small/x.svg", "folder.svg", "/proc/x.svg", "x" * 300 + ".svg"):
                self.assertIn(f"cannot write {name}", self.refusal(*writer, name, "small"))
        for name in ("", "new/"):
            self.assertIn("cannot write", self.refusal(*self.WRITERS[0], name, "small"))

    def test_two_outputs_do_not_share_a_file(self):
        for names in (("x", "./x"), ("-", "-")):
            self.assertIn(
                "cannot both",
                self.refusal(
                    "diff",
                    "small",
                    "--save",
                    names[0],
                    "--junit",
                    names[1]))
        with open(self.folder / "log", "w") as log:
            self.assertIn("the report", self.quartics(2, "diff", "small", "--junit", "log", stdout=log)[1])

    def test_missing_folders_are_made_and_links_are_followed(self):
        self.write("grid", unary(6, 6))
        for number, writer in enumerate(self.WRITERS):
            self.start(*writer, f"a/{number}/out.svg", "grid").communicate()
            self.assertEqual(os.listdir(self.folder / f"a/{number}"), ["out.svg"])
        os.symlink("b/real", self.folder / "link")
        self.quartics(0, "diff", "small", "--junit", "link")
        self.assertIn("<testcase", self.read("b/real"))

    def test_a_dash_is_standard_output_and_the_report_moves_aside(self):
        out, err = self.quartics(1, "diff", "small", "--against", "echo 0", "--save", "-")
        self.assertEqual(out, unary(2, 2))
        self.assertIn("repeat with:", err)
        ElementTree.fromstring(self.quartics(1, "diff", "small", "--against", "echo 0", "--junit", "-")[0])
        self.assertRegex(self.quartics(0, "audit", "small", "--only", "3.2", "--html", "-")[0], "^<!DOCTYPE")
        self.assertIn(
            "excludes --format json",
            self.refusal(
                "diff",
                "small",
                "--junit",
                "-",
                "--format",
                "json"))
        self.assertIn("takes a folder", self.refusal("diff", "small", "--export", "-"))
        self.assertFalse((self.folder / "-").exists())

    def test_a_stream_gets_the_last_version_alone(self):
        out, _ = self.quartics(1, "diff", "small", "--against", "echo 0", "--save", "/dev/stdout")
        self.assertRegex(out, f"(?s)^small .*--timeout 10\n{unary(2, 2)}$")

    def test_one_failed_output_stops_no_other(self):
        failing = ("diff", "small", "--against", "echo 0")
        out, err = self.quartics(2, *failing, "--junit", "/dev/full", "--save", "saved")
        self.assertEqual(err, "quartics: cannot write /dev/full: No space left on device\n")
        self.assertIn("repeat with:", out)
        self.assertEqual(self.read("saved"), unary(2, 2))

        (self.folder / "cases/small.in").mkdir(parents=True)
        reader, writer = os.pipe()
        os.close(reader)
        with open("/dev/full", "w") as full, open(writer, "w") as closed:
            for more, options in ((["--export", "cases"], {}), ([], {"stdout": full}),
                                  ([], {"stdout": closed}), ([], {"preexec_fn": lambda: os.close(1)})):
                (self.folder / "saved").unlink()
                _, err = self.quartics(2, *failing, *FILES, *more, **options)
                self.assertRegex(err, "^quartics: cannot write [^\n]*\n$")
                self.assertEqual(self.read("saved"), unary(2, 2))
                self.assertIn("\nshrunk (2 x 2)", self.junit("failure")[0].text)

    def test_a_bad_file_does_not_take_an_earlier_failure_with_it(self):
        self.write("ragged", "ab\nabc\n")
        out, err = self.quartics(2, "diff", "small", "ragged", *FILES, "--against", "echo 0")
        self.assertIn("ragged", err)
        self.assertIn("1 with a mismatch", out)
        self.assertEqual((len(self.junit("failure")), len(self.read("saved").split())), (1, 18))
        self.write("grid", unary(6, 6))
        out, _ = self.quartics(2, "audit", "grid", "ragged", "--only",
                               "E1", "--as-printed", "--save", "saved")
        self.assertIn("unfinished, after 1 of 2 grids: ragged", out)
        self.assertEqual(self.read("saved"), unary(6, 6))

    def test_a_run_that_tested_nothing_has_not_passed(self):
        for source in (("small", "--shard", "1/2"), ("absent",)):
            self.quartics(0, "diff", "small", "--junit", "r.xml")
            self.quartics(2, "diff", *source, "--junit", "r.xml")
            self.assertEqual(len(self.junit("error")), 1)
            self.quartics(2, "audit", *source)

    def test_junit_cases_have_their_time(self):
        for batch in ((), ("--batch",)):
            self.quartics(0, "diff", "small", "--junit", "r.xml", *batch, "--against", "sleep 0.2; echo 2")
            self.assertGreaterEqual(float(self.junit("testcase")[0].get("time")), 0.2)


if __name__ == "__main__":
    unittest.main()
