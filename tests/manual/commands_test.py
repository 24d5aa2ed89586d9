"""The README's commands run, and every `console` block of the manual shows what its commands print."""
import re

from manual import PAGES, README, ROOT, InScratchCheckout, block_with, blocks


class Commands(InScratchCheckout):
    def test_console_blocks(self):
        """A line of three dots stands for any lines. The status is 0, unless `echo $?` shows another."""
        (self.folder / "small.txt").write_text(blocks(ROOT / "docs/commands.md", "text")[0])
        sessions = "".join(block for page in PAGES for block in blocks(page, "console"))
        commands = re.findall(r"^\$ (.*)\n((?:[^$\n].*\n|\n)*)(?:\$ echo \$\?\n(\d+)\n)?", sessions, re.M)
        self.assertGreater(len(commands), 10)
        for command, shown, status in commands:
            with self.subTest(command):
                pattern = "(.*\n)*".join(map(re.escape, re.split(r"^\.\.\.\n", shown, flags=re.M)))
                self.assertRegex(self.shell(command, int(status or 0)), rf"\A{pattern}\Z")

    def test_every_shell_block_of_the_readme_has_a_test(self):
        words = ("scripts/test", "scripts/fuzz", "--install")
        self.assertEqual(blocks(README, "sh"), [block_with(README, "sh", word) for word in words])

    def test_first_commands(self):
        self.assertIn("oracle, crrwz and optimal agree", self.shell(block_with(README, "sh", "scripts/test")))

    def test_fuzzing(self):
        """The night ends early: the one fuzzer is a stand-in that runs one input and presses Ctrl-C."""
        self.shell("""mkdir bin
            printf '%s\\n' '#!/bin/sh' '[ "$1" = -runs=0 ] && exit 0' \\
                'printf "count\\ttotal executions\\t1\\n" >"$QUARTICS_FUZZ_TALLY"' \\
                'kill -s INT $PPID' 'exec sleep 600' >bin/fuzz_cells
            touch bin/finding
            chmod +x bin/*
            sed -i 's/"$@"/"$@" --programs bin --target cells --no-corpus/' scripts/fuzz""")
        self.assertIn("findings: 0", self.shell(block_with(README, "sh", "scripts/fuzz")))
        self.assertTrue((self.folder / "night/report.txt").is_file())

    def test_pictures_are_those_that_the_command_draws(self):
        (self.folder / "docs/pictures").mkdir(parents=True)
        self.shell(block_with(ROOT / "docs/render.md", "sh", "docs/pictures"))
        drawn = list(self.folder.glob("docs/pictures/*"))
        self.assertEqual(len(drawn), 4)
        for picture in drawn:
            kept = ROOT / "docs/pictures" / picture.name
            self.assertTrue(picture.read_bytes() == kept.read_bytes(), f"redraw {kept}: see docs/render.md")
