"""pdflatex compiles what `quartics render -o FILE.tex` writes. $QUARTICS is the command."""
import os
import random
import re
import shutil
import string
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

DOCUMENT = r"\documentclass{article}\usepackage{tikz}\begin{document}\noindent\input{picture}\end{document}"


class Tikz(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def draw(self, rows, *options, name="grid.txt"):
        (self.folder / name).write_text("".join(row + "\n" for row in rows), encoding="utf-8")
        subprocess.run([os.environ["QUARTICS"], "render", name, "-o", "picture.tex", *options],
                       cwd=self.folder, check=True, capture_output=True)
        return (self.folder / "picture.tex").read_text(encoding="ascii")

    def compile(self):
        (self.folder / "page.tex").write_text(DOCUMENT)
        done = subprocess.run(["pdflatex", "-interaction=nonstopmode", "-no-shell-escape", "page.tex"],
                              cwd=self.folder, capture_output=True, errors="replace", timeout=600)
        self.assertEqual(done.returncode, 0, done.stdout[-2000:])
        self.assertIn("(1 page", done.stdout)
        self.assertNotRegex((self.folder / "page.log").read_text(errors="replace"),
                            "Overfull|Missing character")

    def test_any_cell_and_any_file_name_stay_text(self):
        signs = string.punctuation + "éüñß中→😀�"
        rows = [signs[k:k + 10] * 2 for k in range(0, 40, 10) for _ in range(2)]
        tex = self.draw(rows, "--input", "chars", name="a_b%c#\\end{x}$&~^.txt")
        for sign in "\\%#":
            self.assertIn(f"{{\\symbol{{{ord(sign)}}}", tex)
        self.assertIn("U+4E2D", tex)
        self.compile()

    def test_a_word_of_tex_is_not_run(self):
        tex = self.draw(["\\stop ^^M \\stop ^^M"] * 2, "--input", "tokens")
        self.assertNotIn("\\stop", tex)
        self.compile()

    def test_each_view_compiles_also_bare(self):
        for view in ("quartics", "runs", "heatmap", "anchor"):
            for bare in ([], ["--bare"]):
                tex = self.draw(["ab" * 6] * 8, "--view", view, *bare)
                self.assertEqual("grid" in tex, not bare)
                self.compile()

    def test_a_grid_that_is_too_fine_is_coarsened(self):
        noise = random.Random(1)
        tex = self.draw(["".join(noise.choices("abcdefgh", k=600)) for _ in range(600)])
        self.assertIn("too fine for TeX", tex)
        self.assertGreater(len(re.findall(r"^\\qfill", tex, re.M)), 4000)
        self.compile()


if __name__ == "__main__":
    if not shutil.which("pdflatex"):
        print("there is no pdflatex")
        sys.exit(77)
    unittest.main()
