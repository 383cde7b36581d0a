"""The commands, their JSON and their exit statuses, as scripts rely on them."""
import json
import os
import re
import resource
import signal
import subprocess
import unittest

from running import CLI, EXAMPLE, ROOT, CliTest, random_night

# The case on which the report's Algorithm 2 ends two minutes late.
YARD = """<humpyard version="1">
  <hub><shunting setup-minutes="8" minutes-per-car="1"/></hub>
  <yard>
    <inbound id="A" earliest="20:00"/><inbound id="B" earliest="20:06"/>
    <inbound id="C" earliest="20:11"/>
    <outbound id="X"/><outbound id="Y"/><outbound id="Z"/>
    <transfer from="A" to="X" cars="2"/><transfer from="B" to="Y" cars="2"/>
    <transfer from="C" to="Z" cars="5"/>
  </yard>
</humpyard>"""
COMMANDS = ("solve", "route", "sequence", "group", "study", "check", "compare", "import", "export")
SECTIONS = {"inbound", "outbound", "cars", "sequence", "schedule", "grouping", "peak_cars",
            "engines", "tightest"}


class Commands(CliTest):
    def setUp(self):
        super().setUp()
        self.night = self.write("night.xml", random_night(1, 7))
        self.yard = self.write("yard.xml", YARD)

    def test_example_is_proved_and_sound(self):
        for mode in ([], ["--sequential"]):
            result = self.json("solve", EXAMPLE, *mode, "--time-limit", 500, "-o", "plan.xml")
            self.assertEqual(result["violations"], [])
            self.assertEqual(SECTIONS & result.keys(), SECTIONS)
            for side in ("inbound", "outbound"):
                self.assertEqual(result[side]["status"], "optimal")
                self.assertEqual(result[side]["bound"], result[side]["cost"])
        self.assertIn("no violations", self.cli("check", "plan.xml").stdout)

    def test_limmattal_keeps_the_rules_of_a_railway(self):
        result = self.json("solve", EXAMPLE.with_name("limmattal.xml"), "--work-limit", 3000)
        self.assertEqual(result["violations"], [])
        for side in ("inbound", "outbound"):
            self.assertEqual(result[side]["status"], "optimal")
            times = sorted(train["hub_time"] for train in result[side]["trains"])
            self.assertGreaterEqual(min(b - a for a, b in zip(times, times[1:])), 4 - 1e-3)

    def test_route(self):
        result = self.json("route", self.night, "--direction", "outbound", "--trains", 6)
        self.assertEqual(SECTIONS & result.keys(), {"outbound"})
        self.assertEqual(len(result["outbound"]["trains"]), 6)
        self.assertNotIn("hub_time", result["outbound"]["trains"][0])
        costs = {self.json("route", self.night, "--method", method)["inbound"]["cost"]
                 for method in ("auto", "price", "cut")}
        self.assertEqual(len(costs), 1)

    def test_yard_file(self):
        result = self.json("sequence", self.yard)
        self.assertEqual(SECTIONS & result.keys(), {"sequence", "schedule"})
        self.assertEqual(result["sequence"]["cut_width"], 5)
        self.assertEqual(self.json("group", self.yard)["grouping"]["makespan"], 20 * 60 + 26)
        self.assertIn("20:26", self.cli("group", self.yard).stdout)

    def test_impossible_night_says_why_and_writes_nothing(self):
        self.write("short.xml", random_night(1, 7, trains='max-km="15"'))
        self.write("plan.xml", "older")
        inbound = self.json("solve", "short.xml", "-o", "plan.xml", status=3)["inbound"]
        self.assertEqual(inbound["status"], "infeasible")
        self.assertIn("Bahnhof", inbound["reason"])
        self.assertEqual((self.folder / "plan.xml").read_text(), "older")

    def test_violations(self):
        self.write("late.xml", random_night(1, 4, shipments='due="20:30"'))
        result = self.json("solve", "late.xml", "--sequential", "-o", "plan.xml", status=3)
        self.assertEqual({violation["kind"] for violation in result["violations"]}, {"late"})
        self.cli("check", "plan.xml", status=3)

    def test_studies(self):
        fleets = self.cli("study", self.night, "--min-trains", 5, "--max-trains", 7).stdout
        self.assertEqual(re.findall(r"^ +(\d+) .*proved optimal", fleets, re.M), ["5", "6", "7"])
        hubs = self.cli("study", self.night, "--hub", "H", "--hub", "bahnhof zu s1").stdout
        self.assertIn("Bahnhof Zü S1", hubs)

    def test_exports(self):
        self.cli("solve", self.night, "-o", "plan.xml")
        for view, name, mark in (("map", "a.svg", b"<svg"), ("graph", "a.pdf", b"%PDF"),
                                 ("profile", "a.PNG", b"PNG"), ("gantt", "b.svg", b"<svg"),
                                 ("map", "a.geojson", None), ("timetable", "a.csv", b"I1"),
                                 ("cars", "b.csv", b"O1"), ("engines", "c.csv", b"light_km"),
                                 ("report", "b.pdf", b"%PDF")):
            # A network on a plane has no GeoJSON.
            self.cli("export", "plan.xml", "--view", view, "-o", name, status=0 if mark else 1)
            if mark:
                self.assertIn(mark, (self.folder / name).read_bytes())

    def test_a_car_list_imports_as_shipments(self):
        self.cli("solve", self.night, "-o", "plan.xml")
        self.cli("export", "plan.xml", "--view", "cars", "-o", "cars.csv")
        self.cli("import", self.night, "--shipments", "cars.csv", "--replace", "-o", "again.xml")
        self.assertEqual(self.json("check", "again.xml")["summary"]["cars"],
                         self.json("check", self.night)["summary"]["cars"])

    def test_map_styles_and_sizes(self):
        self.cli("solve", self.night, "-o", "plan.xml")
        pictures = []
        for style in ("geographic", "load", "schematic", "schematic"):
            self.cli("export", "plan.xml", "--style", style, "--size", "slide", "-o", "a.svg")
            pictures.append((self.folder / "a.svg").read_text(encoding="utf-8"))
            self.assertIn('width="960pt"', pictures[-1])
        self.assertEqual(len(set(pictures)), 3)
        self.cli("export", "plan.xml", "--style", "cubist", "-o", "a.svg", status=2)

    def test_import_adds_shipments(self):
        self.write("more.csv", "Von;Nach;Wagen\nS1;Bahnhof Zü S2;40\n")
        self.cli("import", self.night, "--shipments", "more.csv", "-o", "more.xml")
        before, after = (self.json("check", name)["summary"] for name in (self.night, "more.xml"))
        self.assertEqual(after["cars"], before["cars"] + 40)

    def test_wrong_usage(self):
        for words in ([], ["plan"], ["solve"], ["solve", self.night, self.night],
                      ["solve", self.night, "--method", "magic"], ["route", self.yard],
                      ["solve", self.night, "--time-limit", "nan"], ["group", self.night],
                      ["route", self.night, "--trains", "0"], ["export", self.night],
                      ["export", self.night, "--view", "gantt", "-o", "a.csv"],
                      ["study", self.night, "--hub", "nowhere"]):
            self.assertEqual(self.cli(*words, status=2).stdout, "")

    def test_unreadable_and_unwritable_files(self):
        self.assertIn("gone.xml", self.cli("solve", "gone.xml", status=1).stderr)
        self.write("bad.xml", random_night(1, 7).replace('id="S1"', 'id="S0"'))
        self.assertIn("bad.xml:5:", self.cli("check", "bad.xml", status=1).stderr)
        refused = self.cli("solve", self.night, "-o", "no/plan.xml", status=1)
        self.assertIn("plan.xml", refused.stderr)
        self.assertEqual(refused.stdout, "")

    def test_failed_write_keeps_the_old_file(self):
        self.write("plan.xml", "older")
        self.cli("solve", self.night, "-o", "plan.xml", status=1,
                 preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500)))
        self.assertEqual((self.folder / "plan.xml").read_text(), "older")

    def test_names_survive_the_c_locale(self):
        self.assertIn("Zü", self.cli("route", self.night, env={**os.environ, "LC_ALL": "C"}).stdout)

    def test_interrupt_prints_the_best_plan(self):
        self.write("large.xml", random_night(2, 150))
        words = [CLI, "route", "large.xml", "--json", "--method", "cut", "--time-limit", "9999"]
        with subprocess.Popen(words, cwd=self.folder, stdout=subprocess.PIPE,
                              stderr=subprocess.PIPE, encoding="utf-8") as process:
            self.assertTrue(any("cost" in line for line in process.stderr))
            process.send_signal(signal.SIGINT)
            result = json.loads(process.communicate()[0])
        self.assertEqual((process.returncode, result["inbound"]["status"]), (0, "feasible"))

    def test_manual_page_and_completion_know_the_options(self):
        manual = (ROOT / "data/humpyard-cli.1").read_text().replace("\\-", "-")
        options = {option for command in COMMANDS
                   for option in re.findall(r"--[a-z-]+", self.cli(command, "--help").stdout)}
        self.assertEqual(options, set(re.findall(r"--[a-z-]+", manual)))
        self.assertEqual(self.complete("", ""), [*COMMANDS, "--help", "--version"])
        self.assertEqual(self.complete("route", "--di"), ["--direction"])
        self.assertEqual(self.complete("route", "--direction", "o"), ["outbound"])

    def complete(self, *words):
        words = [str(CLI), *words[words[0] == "":]]
        script = ('source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); '
                  '_humpyard_cli "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; '
                  'echo "${COMPREPLY[@]}"')
        return subprocess.check_output(["bash", "-c", script, ROOT / "data/humpyard-cli.bash",
                                        *words], text=True).split()


if __name__ == "__main__":
    unittest.main()
