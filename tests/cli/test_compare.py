"""What changed from one file to another, and figures that add up."""
import re
import unittest
from decimal import Decimal

from running import EXAMPLE, CliTest, random_night

NIGHT = """<humpyard version="2"><network>
  <station id="H" name="Hub" x="0" y="0"/>
  <station id="A" name="Aach" x="-40" y="20"/>
  <station id="B" name="Bözen" x="-80" y="50"/>
  <station id="C" name="Cham" x="40" y="20"/>
  <track from="H" to="A" km="45"/>
  <track from="A" to="B" km="50"/>
  <track from="H" to="C" km="45"/>
  <track from="B" to="C" km="100"/>
</network>
<hub station="H"/><trains max-cars="12" max-km-factor="3"/>
<shipments>
  <shipment from="A" to="C" cars="3"/>
  <shipment from="A" to="C" cars="2"/>
  <shipment id="Steel" from="C" to="A" cars="5"/>
</shipments></humpyard>"""

YARD = """<humpyard version="2"><hub><sorting tracks="4">{}</sorting></hub><yard>
  <inbound id="In" earliest="{}"/><outbound id="Out"/><transfer from="In" to="Out" cars="{}"/>
</yard></humpyard>"""


def minutes(clock):
    hour, minute = map(int, clock.split(":"))
    return (hour - 12) % 24 * 60 + minute


class Compare(CliTest):
    def solved(self, name, text):
        self.cli("solve", self.write(name, text), "-o", name, "--work-limit", 100)
        return name

    def test_inputs_and_settings(self):
        old = self.write("old.xml", NIGHT)
        new = self.write("new.xml", NIGHT.replace('max-cars="12"', 'max-metres="400"')
                         .replace('<shipment from="A" to="C" cars="3"/>', "")
                         .replace('from="C" to="A" cars="5"', 'from="C" to="B" cars="5" due="4:30"')
                         .replace('from="H" to="C"', 'from="C" to="H" closed="true"'))
        found = self.json("compare", old, new)
        self.assertEqual([list(s.values()) for s in found["settings"]],
                         [["trains", "max-cars", 12, None], ["trains", "max-metres", None, 400]])
        self.assertEqual([list(i.values()) for i in found["inputs"]], [
            ["track", "changed", "C", "H", "closed", "false", "true"],
            ["shipment", "changed", "Steel", "C", "B", 5, "to", "A", "B"],
            ["shipment", "changed", "Steel", "C", "B", 5, "due", None, 1710],
            ["shipment", "removed", None, "A", "C", 3]])
        self.assertTrue(found["route_limit_moved"])
        self.assertIsNone(found["new"])
        text = self.cli("compare", old, new).stdout
        self.assertRegex(text, "Track +Cham – Hub +State +In service +Closed")
        self.assertIn("from 135.0 km to 585.0 km", text)

    def test_order_does_not_count(self):
        lines = NIGHT.splitlines()
        shuffled = lines[:1] + lines[4:0:-1] + lines[8:4:-1] + lines[9:12] + lines[14:11:-1]
        found = self.json("compare", self.solved("old.xml", NIGHT),
                          self.solved("new.xml", "\n".join(shuffled + lines[15:])))
        self.assertEqual(found["settings"] + found["inputs"], [])
        self.assertEqual(found["changes"]["trains"], 0)

    def test_trains(self):
        old = self.solved("old.xml", NIGHT)
        new = self.solved("new.xml", NIGHT.replace(
            "</shipments>", '<shipment from="B" to="C" cars="4"/></shipments>'))
        trains = self.json("compare", old, new)["trains"]
        [changed] = [train for train in trains if train["change"] == "other_stops"]
        self.assertEqual([(stop["station"], stop["cars"]) for stop in changed["new"]["stops"]],
                         [("B", 4), ("A", 5)])
        self.assertEqual((changed["old"]["cars"], changed["new"]["cars"]), (5, 9))
        text = self.cli("compare", old, new).stdout
        self.assertRegex(text, "^1 input differs · 1 train changed")
        self.assertRegex(text, "Other stops +now at Bözen +5 → 9")
        self.assertRegex(text, "Cham +Other cars +5 → 9")

    def test_yard_files(self):
        found = self.json("compare", self.solved("old.xml", YARD.format("", "21:00", 5)),
                          self.solved("new.xml", YARD.format('<closed track="2"/>', "21:30", 6)))
        self.assertEqual([(i["kind"], i["attribute"], i["new"]) for i in found["inputs"]], [
            ("inbound", "earliest", 1290), ("transfer", "cars", 6),
            ("yard-track", "closed", "true")])
        self.assertEqual([train["change"] for train in found["trains"]], ["moved", "moved"])
        self.assertRegex(self.cli("compare", "old.xml", "new.xml").stdout,
                         r"In +Other times +5 → 6 +21:00 → 21:30 +\+30 min")

    def test_a_variant_is_compared_and_never_lost(self):
        text = (self.folder / self.solved("night.xml", NIGHT)).read_text(encoding="utf-8")
        plan = re.search(r"(?s)<plan(.*)</plan>", text)
        text = text.replace(plan[0], f'{plan[0]}<variant name="Old"{plan[1]}</variant>')
        self.write("night.xml", text)
        found = self.json("compare", "night.xml", "--old-variant", "Old")
        self.assertEqual({train["change"] for train in found["trains"]}, {"kept"})

        edited = text.replace('"C"', '"X"', text[:text.index("<plan")].count('"C"'))
        self.write("night.xml", edited)
        self.assertIn("night.xml.1.bak", self.cli("solve", "night.xml", "-o", "night.xml").stderr)
        self.assertEqual((self.folder / "night.xml.1.bak").read_text(encoding="utf-8"), edited)
        self.assertNotIn(".bak", self.cli("solve", "night.xml", "-o", "night.xml").stderr)

    def test_a_study_of_hubs_says_that_the_limit_moves(self):
        text = self.cli("study", self.write("night.xml", NIGHT), "--vary", "hub", "--hub", "H",
                        "--hub", "A", "--work-limit", 200).stdout
        self.assertRegex(text, "route limit moved.* (135.0 km to 270.0|270.0 km to 135.0) km")

    def test_a_closure_makes_the_example_dearer(self):
        text = EXAMPLE.with_name("limmattal.xml").read_text(encoding="utf-8")
        closed = text.replace('from="REIK" to="TH"', 'from="REIK" to="TH" closed="true"')
        before, after = (self.json("route", self.write("night.xml", night))["inbound"]
                         for night in (text, closed))
        self.assertEqual(before["limit_km"], after["limit_km"])
        self.assertGreater(after["cost"], before["cost"])

    def test_replanning_says_that_the_limit_moved(self):
        old = self.solved("old.xml", NIGHT)
        new = self.write("new.xml", NIGHT.replace('"H" to="C"', '"H" to="C" closed="true"'))
        self.assertIn("from 135.0 km to 585.0 km", self.cli("solve", new, "--from", old).stderr)
        self.assertNotIn("limit", self.cli("solve", old, "--from", old).stderr)

    def test_usage(self):
        night = self.write("night.xml", NIGHT)
        self.cli("compare", night, status=2)
        self.cli("compare", night, night, night, status=2)
        self.assertIn("no variant",
                      self.cli("compare", night, "--old-variant", "x", status=2).stderr)
        self.assertIn("lost.xml", self.cli("compare", night, "lost.xml", status=1).stderr)

    def test_shown_figures_add_up(self):
        """At these speeds no time is a whole minute, and no stop a whole 100 m."""
        for seed in range(6):
            for name, speed in ("old.xml", 61 + seed), ("new.xml", 83 + seed):
                night = random_night(seed, 6, f'max-cars="12" speed-kmh="{speed}" cost-km="99.97" '
                                     'price-per-km="12.345" currency="CHF"')
                self.solved(name, re.sub(r'( km="\d+)"', rf'\1.{speed}7"', night)
                            .replace('version="1"', 'version="2"'))
            text = self.cli("compare", "old.xml", "new.xml").stdout.replace("−", "-")
            rows = {name: [Decimal(n or 0) for n in figures] for name, *figures in re.findall(
                r"(\w+) +([\d.]+) (?:km|CHF) +([\d.]+) \w+ *([-+][\d.]+)?",
                text.split("\nInputs\n")[0])}
            for before, after, difference in rows.values():
                self.assertEqual(after - before, difference)
            self.assertEqual([sum(parts) for parts in zip(rows["Running"], rows["Stops"],
                                                          rows["Trains"])], rows["Cost"])
            self.assertAlmostEqual(rows["money"][0], rows["Cost"][0] * Decimal("12.345"),
                                   delta=0.005)
            shifts = re.findall(
                r"(?m)(\d\d:\d\d) → (\d\d:\d\d)(?: +\S+ → \S+)? +([-+]\d+) min$", text)
            self.assertTrue(shifts)
            for before, after, shift in shifts:
                self.assertEqual(minutes(after) - minutes(before), int(shift))

    def test_the_cost_is_broken_down(self):
        night = self.write("night.xml", NIGHT.replace("<trains", '<trains price-per-km="2.5" '
                                                      'currency="CHF" cost-km="80"'))
        inbound = self.json("solve", night)["inbound"]
        self.assertEqual(inbound["cost_parts"], {"running": 90, "stops": 24, "trains": 160})
        self.assertEqual(inbound["money"], {"currency": "CHF", "cost": 685, "running": 225,
                                            "stops": 60, "trains": 400})
        self.assertEqual(inbound["limit_km"], 135)
        text = self.cli("solve", night).stdout
        self.assertRegex(text, "Cost +548.0 km · 1370.00 CHF\n +Running +180.0 km · 450.00 CHF")
        self.assertRegex(text, "Route limit +135.0 km")


if __name__ == "__main__":
    unittest.main()
