"""Guards each search's quality at real size, on the benchmarks' cases and within a work limit.

Floating point differs between machines as seeds do, so each threshold leaves room beyond the worst
of several seeds.
"""
import sys
import unittest

from running import ROOT, CliTest

sys.path.insert(0, str(ROOT / "tests/bench"))
from synthetic import SUITE  # noqa: E402


def without_seconds(result):
    for side in {"inbound", "outbound"} & result.keys():
        del result[side]["seconds"]
    return result


def cost_of(result):
    return result["inbound"]["cost"] + result["outbound"]["cost"]


class Quality(CliTest):
    def solve(self, command, case, work, *words):
        SUITE[case][1].write(self.folder / "case.xml")
        return self.json(command, "case.xml", "--work-limit", work, "--threads", 2, *words)

    def test_proof_of_100_stations(self):
        routes = self.solve("route", "routes100-1", 1500)["inbound"]
        self.assertEqual((routes["status"], routes["cost"]), ("optimal", 7772.388))

    def test_heuristic_on_200_stations(self):
        routes = self.solve("route", "routes200-1", 300, "--method", "heuristic")["inbound"]
        self.assertLess(routes["cost"], 14860)

    def test_routes_and_bound_of_500_stations(self):
        routes = self.solve("route", "routes500-1", 1500)["inbound"]
        self.assertLess(routes["cost"], 34000)
        self.assertGreater(routes["bound"], 33200)

    def test_tight_night(self):
        self.assertLess(cost_of(self.solve("solve", "tight46-1", 600)), 7900)

    def test_gap_of_200_stations(self):
        night = self.solve("solve", "tight200", 4000)
        self.assertLess(night["cost"], 1.04 * night["bound"])

    def test_lowest_peak(self):
        self.assertLess(self.solve("solve", "peak46", 600, "--extra-cost", 5)["peak_cars"], 140)

    def test_cut_width(self):
        sequence = self.solve("sequence", "grid15", 1000)["sequence"]
        self.assertEqual(sequence["cut_width"], 20)
        self.assertGreaterEqual(sequence["bound"], 18)

    def test_unproved_runs_repeat(self):
        for case in (("route", "routes200-1", 150), ("route", "routes500-1", 100),
                     ("route", "routes70-1", 100, "--method", "cut"),
                     ("route", "routes46-1", 150, "--method", "heuristic"),
                     ("solve", "tight46-2", 150), ("solve", "peak46", 150, "--extra-cost", 5)):
            with self.subTest(case):
                first = without_seconds(self.solve(*case))
                self.assertEqual(first["inbound"]["status"], "feasible")
                self.assertEqual(first, without_seconds(self.solve(*case)))


if __name__ == "__main__":
    unittest.main()
