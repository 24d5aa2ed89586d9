"""The errata that claim a wrong answer give one, with the stated counts. $QUARTICS is the command."""
import os
import re
import subprocess
import unittest
from pathlib import Path

ERRATA = (Path(__file__).parents[3] / "proofs-notes/errata.md").read_text(encoding="utf-8")
SHOWN = re.compile(r"grid is (\d+), and (\d+) as printed.\n\n```text\n(.*?)```", re.S)


def quartics(*arguments, text=""):
    return subprocess.run([os.environ["QUARTICS"], *arguments], input=text, capture_output=True, text=True)


def entries(text):
    return re.findall(r"^### (E\d+)\.(.*?)(?=^##|\Z)", text, re.S | re.M)


class WrongAnswers(unittest.TestCase):
    def test_each_fails_the_suite_and_shows_its_grid(self):
        listed = entries(ERRATA.split("## Wrong answers")[1].split("\n## ")[0])
        self.assertTrue(listed)
        for erratum, entry in listed:
            done = quartics("diff", "--suite", "--size", "50", "--algorithm", "paper", "--erratum", erratum)
            self.assertEqual(done.returncode, 1, erratum)
            self.assertIn(f"--algorithm paper --erratum {erratum}\n", done.stdout)
            self.assertRegex(entry, SHOWN)

    def test_each_grid_has_both_counts(self):
        count = ("count", "-", "--input", "chars", "--algorithm", "paper")
        for erratum, entry in entries(ERRATA):
            for right, wrong, grid in SHOWN.findall(entry):
                self.assertNotEqual(right, wrong)
                self.assertEqual(quartics(*count, text=grid).stdout.strip(), right, erratum)
                self.assertEqual(quartics(*count, "--erratum", erratum, text=grid).stdout.strip(), wrong)

    def test_the_option_is_for_the_paper_and_its_errata_alone(self):
        for arguments, status, message in ((["--erratum", "E1"], 2, "requires --algorithm paper"),
                                           (["--algorithm", "paper", "--erratum", "E0"], 2, "E1 to E33"),
                                           (["--erratum", "E25", "--algorithm", "paper"], 0, "no step")):
            done = quartics("count", "-", *arguments, text="aa\naa\n")
            self.assertEqual(done.returncode, status)
            self.assertIn(message, done.stderr)


if __name__ == "__main__":
    unittest.main()
