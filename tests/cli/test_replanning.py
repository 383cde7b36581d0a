"""Starting from an earlier plan, what is booked, and late trains."""
import csv
import re
import unittest
import xml.etree.ElementTree as ElementTree

from running import EXAMPLE, ROOT, CliTest

SIDES = ("inbound", "outbound")
WORK = ("--work-limit", 1500, "--threads", 1)
YARD = """<humpyard version="1"><hub/><yard>
  <inbound id="A" earliest="22:00"/><inbound id="B" earliest="22:10"/>
  <outbound id="X" latest="23:00"/><outbound id="Y" latest="23:00"/>
  <transfer from="A" to="X" cars="10"/><transfer from="B" to="Y" cars="10"/>
</yard></humpyard>"""


def trains(result):
    return {train["id"]: train for side in SIDES for train in result[side]["trains"]}


def stops(train):
    return [stop["station"] for stop in train["stops"]]


class Replanning(CliTest):
    def solve_example(self, example=EXAMPLE):
        self.night = example.read_text(encoding="utf-8")
        return self.json("solve", example, "-o", "plan.xml", *WORK)

    def add_order(self, cars=2):
        first = re.search(r'<shipment [^>]*?(from="[^"]*" to="[^"]*")', self.night).group(1)
        order = f'<shipment {first} cars="{cars}"/></shipments>'
        return self.write("tonight.xml", self.night.replace("</shipments>", order))

    def edit_plan(self, train, **attributes):
        tree = ElementTree.parse(self.folder / "plan.xml")
        tree.getroot().set("version", "2")
        tree.find(f"plan/routes/train[@id='{train}']").attrib.update(attributes)
        tree.write(self.folder / "plan.xml", encoding="utf-8")

    def test_one_more_order_changes_little(self):
        for example in (EXAMPLE, ROOT / "data/examples/limmattal.xml"):
            before = trains(self.solve_example(example))
            result = self.json("solve", self.add_order(), "--from", "plan.xml",
                               "--fewest-changes", *WORK)
            after, changes = trains(result), result["changes"]
            changed = {name for name in before.keys() | after.keys()
                       if name not in before.keys() & after.keys()
                       or stops(before[name]) != stops(after[name])}
            moved = {name for name in after.keys() - changed
                     if after[name]["hub_time"] != before[name]["hub_time"]}
            self.assertEqual(changed, {*changes["new"], *changes["gone"], *changes["other_stops"]})
            self.assertEqual(moved, set(changes["moved"]))
            self.assertEqual(changes["trains"], len(changed))
            self.assertEqual(changes["moved_times"], len(moved))
            self.assertLessEqual(max(changes[side] for side in SIDES), 2)
            self.assertLess(len(moved), len(before) / 2)
            self.assertLessEqual(changes["afresh_saves"], changes["afresh_saves_at_most"])

    def test_the_study_runs_from_the_fewest_changes_to_the_cheapest(self):
        self.solve_example()
        start = (self.add_order(12), "--from", "plan.xml", *WORK)
        fewest = self.json("solve", *start, "--fewest-changes")
        afresh = self.json("solve", *start)
        study = self.json("study", *start, "--vary", "changes", "-o", "steps.svg")
        points = study["study"]["points"]
        costs = [sum(point[side]["cost"] for side in SIDES) for point in points]
        self.assertEqual(points[0]["value"], fewest["changes"]["trains"])
        self.assertGreater(len(points), 1)
        self.assertEqual(costs, sorted(costs, reverse=True))
        self.assertAlmostEqual(costs[-1], afresh["cost"], places=2)
        self.assertIn("Changed trains", (self.folder / "steps.svg").read_text(encoding="utf-8"))
        self.assertIn("Starting afresh would save",
                      self.cli("solve", *start, "--fewest-changes").stdout)

    def test_a_number_and_a_held_time_stay(self):
        before = trains(self.solve_example())["O2"]
        time = int(before["hub_time"]) + 7
        self.edit_plan("O2", number="<50123>", pinned="true", held=f"{time // 60}:{time % 60:02}")
        violations = self.json("check", "plan.xml", status=3)["violations"]
        self.assertEqual([violation["kind"] for violation in violations], ["held"])
        self.night = self.night.replace("<trains ", '<trains inbound="14" ')
        after = trains(self.json("solve", self.add_order(1), "--from", "plan.xml", "-o", "new.xml",
                                 *WORK))["O2"]
        self.assertEqual((after["number"], after["held"], after["hub_time"], stops(after)),
                         ("<50123>", time, time, stops(before)))
        self.assertEqual(ElementTree.parse(self.folder / "new.xml").getroot().get("version"), "2")
        self.assertIn("<50123>", self.cli("solve", "new.xml", "--fewest-changes", *WORK).stdout)
        self.cli("export", "new.xml", "--view", "timetable", "-o", "times.csv")
        with open(self.folder / "times.csv", encoding="utf-8-sig") as file:
            numbered = {row["train"] for row in csv.DictReader(file) if row["number"]}
        self.assertEqual(numbered, {"O2"})
        self.cli("export", "new.xml", "--view", "map", "--train", "<50123>", "-o", "map.svg")
        self.assertIn("<50123>", "".join(ElementTree.parse(self.folder / "map.svg").getroot()
                                         .itertext()))

    def test_a_hold_needs_a_pin(self):
        self.solve_example()
        self.edit_plan("I1", held="23:00")
        self.assertRegex(self.cli("check", "plan.xml", status=3).stdout,
                         r"plan.xml:\d+.*Only a pinned train holds a time")

    def test_a_failed_solve_leaves_the_file(self):
        self.solve_example()
        self.edit_plan("I1", pinned="true")
        saved = (self.folder / "plan.xml").read_bytes()
        self.cli("solve", "plan.xml", "--trains", 2, "--fewest-changes", "-o", "plan.xml", *WORK,
                 status=3)
        self.assertEqual((self.folder / "plan.xml").read_bytes(), saved)

    def test_a_late_train_is_followed_and_mended(self):
        result = self.solve_example()
        before = trains(result)
        late = min(result["inbound"]["trains"], key=lambda train: train["slack"])
        minutes = int(late["slack"]) + 10
        delay = ("plan.xml", "--delay", f"{late['id']}={minutes}")
        self.cli("check", "plan.xml", "--delay", f"{late['id']}={int(late['slack'])}")
        found = self.json("check", *delay, status=3)
        self.assertAlmostEqual(max(v["minutes"] for v in found["violations"]),
                               minutes - late["slack"], places=2)
        self.assertAlmostEqual(found["hub_times"][late["id"]], late["hub_time"] + minutes)
        mended = self.json("solve", *delay, "-o", "plan.xml", *WORK)
        for train in mended["inbound"]["trains"]:
            was = before[train["id"]]
            self.assertEqual(stops(train), stops(was))
            self.assertAlmostEqual(train["hub_time"],
                                   was["hub_time"] + minutes * (train["id"] == late["id"]))
        self.assertIn("not-before=", (self.folder / "plan.xml").read_text(encoding="utf-8"))

    def test_a_yard_file_s_late_train_lets_the_other_go_first(self):
        self.cli("solve", self.write("yard.xml", YARD), "-o", "plan.xml", *WORK)
        self.cli("check", "plan.xml", "--delay", "A=40", status=3)
        times = self.json("solve", "plan.xml", "--delay", "A=40", *WORK)["hub_times"]
        self.assertEqual(times["A"], 22 * 60 + 40)
        self.assertLess(times["Y"], times["X"])

    def test_mistakes_are_named(self):
        self.solve_example()
        self.write("yard.xml", YARD)
        for status, message, words in [
            (2, "no train “I99”", ("check", "plan.xml", "--delay", "I99=5")),
            (2, "such as I7=25", ("check", "plan.xml", "--delay", "I1=-5")),
            (2, "such as I7=25", ("check", "plan.xml", "--delay", "25")),
            (2, "I1 twice", ("check", "plan.xml", "--delay", "I1=5", "--delay", "I1=6")),
            (2, "does not go with", ("solve", "plan.xml", "--fewest-changes", "--sequential")),
            (1, "no plan to change", ("solve", EXAMPLE, "--fewest-changes")),
            (1, "no plan to change", ("check", EXAMPLE, "--delay", "I1=5")),
            (1, "yard.xml: The file has no plan", ("solve", EXAMPLE, "--from", "yard.xml")),
            (1, "each other’s plans", ("solve", "yard.xml", "--from", "plan.xml")),
        ]:
            self.assertIn(message, self.cli(*words, status=status).stderr)


if __name__ == "__main__":
    unittest.main()
