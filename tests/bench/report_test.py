"""The benchmark's decisions and tables, on made-up measurements."""
import itertools
import unittest
from pathlib import Path
from xml.etree import ElementTree

from driver.agreement import distinct_squares, faults
from driver.by_size import by_size
from driver.grids import CONTENDERS, DAMAGED, NINE, Grid, square
from driver.headline import headline
from driver.overtaking import standings, summary
from driver.plot import growth_plot
from driver.race import Race
from driver.results import FINISHED, TIMED_OUT, Results, Run


def took(seconds: float, peak_bytes: int = 100 * 2048**2, count: int = 7) -> Run:
    return Run(FINISHED, seconds, peak_bytes, count)


def nine_families() -> Results:
    large = {"optimal": took(2), "optimal-2": took(1), "yardstick": took(8)}
    return ({square(family, 512): {"optimal": took(0.1)} for family in NINE}
            | {square(family, 2048): dict(large) for family in NINE})


class ReportTest(unittest.TestCase):
    def assert_headline(self, results: Results, *parts: str) -> None:
        for part in parts:
            self.assertIn(part, "\n".join(headline(results)))

    def test_each_family_has_a_row_and_the_set_a_mean(self) -> None:
        results = nine_families()
        self.assert_headline(results, "| dots | 8.00 | 2.00 | 4.00 | 20.0 | 100 | 2.00 |",
                             "mean** | 8.00 | 2.00 | 4.00 | 20.0 | 100 | 2.00 |")
        results[square("dots", 2048)]["optimal"] = took(1024)
        self.assert_headline(results, "| dots | 8.00 | 1024 | 0.00781 | 10240 |",
                             "mean** | 8.00 | 4.00 | 2.00 | 40.0 |")

    def test_a_mean_over_eight_families_says_so(self) -> None:
        results = nine_families()
        del results[square("dots", 2048)]["yardstick"]
        self.assert_headline(results, "mean** | 8.00 (8 of 9) | 2.00 | 4.00 (8 of 9) | 20.0 |")

    def test_only_what_was_measured_has_a_table(self) -> None:
        self.assertEqual(headline({}), [])
        results = {square(name, 2048): {"optimal": took(1), "yardstick": took(5)} for name in DAMAGED}
        results[Grid("noise", 2, 10**6)] = {"optimal": took(4), "yardstick": took(1)}
        self.assertEqual(headline(results)[::2], ["## Damaged products", "## At 2 x 1000000"])
        self.assert_headline(results, "mean** | 5.00 | 1.00 | 5.00 |", "| noise | 1.00 | 4.00 | 0.250 |")

    def test_a_huge_grid_shows_its_figures_and_needs_the_right_count(self) -> None:
        grid, count = square("unary", 8192), 4096**2
        right = {grid: {"optimal": took(9, 10**9, count)}}
        self.assert_headline(right, f"| unary | 9.00 | 1.00 | {count} |")
        self.assertEqual(list(faults(right)), [])
        self.assert_headline({grid: {"optimal": Run(TIMED_OUT, 30)}}, "| unary | timed out |")
        wrong = {grid: {"optimal": took(9, 10**9, count + 1)}}
        self.assertIn(f"the product rule {count}", next(faults(wrong)))

    def test_distinct_squares_by_definition(self) -> None:
        for word in map("".join, itertools.product("01", repeat=9)):
            halves = {word[i:j] for j in range(9) for i in range(j) if word.startswith(word[i:j], j)}
            self.assertEqual(distinct_squares(word), len(halves), word)

    def test_who_stays_ahead(self) -> None:
        def ahead(*pairs: tuple[float, float]) -> str:
            results = {square("dots", 64 << k): {"a": took(a), "b": took(b)}
                       for k, (a, b) in enumerate(pairs)}
            return summary(standings(results, list(results), ("a", "b")))

        self.assertEqual(ahead((1, 2), (4, 3), (5, 9), (6, 20)), "a 256 to 512 (overtakes)")
        self.assertEqual(ahead((2, 1), (4, 3)), "b 64 to 128 (all)")
        self.assertEqual(ahead((0.004, 0.002), (1, 2)), "a at 128 (start-up)")
        self.assertEqual(ahead((1, 2), (4, 4.1)), "level at 128")

    def test_who_enters(self) -> None:
        race = Race(Path(), Path(), Path(), Path(), CONTENDERS, limit=10, repeat_below=0, memory_cap=0)

        def entrants(family: str, side: int, *runs: Run) -> list[str]:
            history = {square(family, side >> len(runs) - k): dict.fromkeys(CONTENDERS, run)
                       for k, run in enumerate(runs)}
            return [who for who in CONTENDERS if race.enters(who, square(family, side), history)]

        optimal = ["optimal", "optimal-2"]
        self.assertEqual(entrants("dots", 1024, took(0.5), took(2)), CONTENDERS)
        self.assertEqual(entrants("dots", 1024, took(0.25), took(2)), optimal)
        self.assertEqual(entrants("dots", 1024, Run(TIMED_OUT, 1)), optimal)
        self.assertEqual(entrants("dots", 2048, took(9)), [*optimal, "yardstick"])
        self.assertEqual(entrants("photo", 2048, took(9)), optimal)
        self.assertEqual(entrants("unary", 8192), optimal)

    def test_a_killed_run_is_a_bound_in_the_table_and_no_point_of_the_plot(self) -> None:
        results = {square("a<b", 64): {"oracle": took(0.5)},
                   square("a<b", 128): {"oracle": Run(TIMED_OUT, 30)}}
        self.assertIn("| oracle | 0.500 | > 30.0 |", "\n".join(by_size(results)))
        self.assertEqual(len(ElementTree.fromstring(growth_plot(results)).findall("{*}g/{*}circle")), 1)
