"""CBC, on the exported compact model, must agree with Humpyard's own routing."""
import re
import subprocess
import sys
import unittest

from running import CLI, ROOT, CliTest, random_night

RULES = ('max-cars="12"', 'max-cars="5"', 'max-km-factor="1.6"', 'max-cars="20" inbound="4"',
         'max-cars="9" inbound="2"', 'max-km-factor="1.1" couple-minutes="0" cost-km="0"')


class CompactModel(CliTest):
    def test_agrees_with_routing(self):
        for seed, rules in enumerate(2 * RULES):
            night = self.write("night.xml", random_night(seed, 7, rules))
            self.cli("export", night, "-o", "model.lp")
            log = subprocess.check_output(["cbc", "model.lp", "solve"], cwd=self.folder, text=True)
            value = re.search(r"Optimal solution found\s+Objective value: +(\S+)", log)
            inbound = self.json("route", night, status=0 if value else 3)["inbound"]
            if value:
                self.assertAlmostEqual(inbound["cost"], float(value[1]), places=3)
            else:
                self.assertIn("infeasible", log)

    def test_benchmark_notices_a_wrong_value(self):
        cost = self.json("route", self.write("case.xml", random_night(1, 6)))["inbound"]["cost"]
        for expected, status in ((cost, 0), (cost - 1, 1), (cost + 1, 1)):
            self.write("expected.csv", f"name,inbound_cost,basis\ncase,{expected},optimal\n")
            done = subprocess.run([sys.executable, "-B", ROOT / "tests/bench/bench.py", self.folder,
                                   "--program", CLI, "--time-limit", "200"],
                                  capture_output=True, text=True)
            self.assertEqual(done.returncode, status, done.stderr)
            self.assertIn("cbc: 1 of 1 proved", done.stdout)


if __name__ == "__main__":
    unittest.main()
