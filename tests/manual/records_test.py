"""Each witness on the page of records has the shape and the count that stand beside it."""
import re

from manual import ROOT, InScratchCheckout


class Records(InScratchCheckout):
    def test_each_witness_is_counted_again(self):
        page = (ROOT / "docs/records.md").read_text()
        lines = re.findall(r"^\| (\d+)×(\d+) \| (\d+) \| `([01 ]+)` \| (\d+) \| `([01 ]+)` \|$", page, re.M)
        self.assertEqual(len(lines), page.count("\n| ") - page.count("\n| shape"))
        self.assertGreater(len(lines), 20)
        for rows, cols, quartics, first, runs, second in lines:
            for command, value, witness in (("count", quartics, first), ("runs --count", runs, second)):
                with self.subTest(f"{command}, {rows} x {cols}"):
                    self.assertEqual([len(row) for row in witness.split()], [int(cols)] * int(rows))
                    grid = f"printf '%s\\n' {witness}"
                    recount = f"{grid} | quartics {command} --algorithm oracle --input chars -"
                    self.assertEqual(self.shell(recount),
                                     value + "\n")
