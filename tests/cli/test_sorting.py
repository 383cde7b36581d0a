"""Yards that are planned move by move, from the file to the lists."""
import csv
import random
import subprocess
import unittest
import xml.etree.ElementTree as ET

from running import ROOT, CliTest, random_night

# Four chains, which two pulls sort onto one track.
REVERSED = """<humpyard version="2">
  <hub brake-test-minutes="20"><sorting tracks="3" form-minutes="30"/></hub>
  <yard>
    <inbound id="A" earliest="22:00" ordered="true"/><outbound id="X"/>
    <transfer from="A" to="X" cars="1" block="4"/><transfer from="A" to="X" cars="1" block="3"/>
    <transfer from="A" to="X" cars="1" block="2"/><transfer from="A" to="X" cars="1" block="1"/>
  </yard>
</humpyard>"""
QUICKLY = ("--work-limit", 150, "--threads", 1)


def busy_yard(tracks, sorting=""):
    dice = random.Random(1)
    trains = [f'<inbound id="I{k}" earliest="21:{k}0"/><outbound id="O{k}" latest="01:00"/>'
              for k in range(6)]
    transfers = [f'<transfer from="I{dice.randrange(6)}" to="O{k % 6}" cars="{dice.randint(1, 3)}" '
                 f'block="{dice.randint(1, 4)}"/>' for k in range(48)]
    return "\n".join(['<humpyard version="2"><hub headway-minutes="3">',
                      f'<sorting tracks="{tracks}" track-cars="30">{sorting}</sorting></hub><yard>',
                      *trains, *transfers, "</yard></humpyard>"])


def kinds(result):
    return [violation["kind"] for violation in result["violations"]]


class Sorting(CliTest):
    def edit(self, name, old, new):
        text = (self.folder / name).read_text(encoding="utf-8")
        self.assertIn(old, text)
        return self.write("edited.xml", text.replace(old, new, 1))

    def test_a_small_yard_is_proved(self):
        result = self.json("solve", self.write("yard.xml", REVERSED))
        work = result["work"]
        self.assertNotIn("grouping", result)
        self.assertEqual((work["status"], work["pulls"], work["minutes"], work["bound"]),
                         ("optimal", 2, 50.6, 50.6))
        self.assertEqual([move["kind"] for move in work["moves"]], ["hump", "pull", "pull", "form"])
        self.assertEqual(result["hub_times"], {"A": 1320, "X": 1320 + 10 + 50.6 + 20})
        self.assertIn("proved least", self.cli("solve", "yard.xml").stdout)

    def test_saved_moves_are_replayed(self):
        self.cli("solve", self.write("yard.xml", REVERSED), "-o", "plan.xml")
        self.assertEqual(self.json("check", "plan.xml")["plan"]["work"]["status"], "optimal")
        self.cli("import", "plan.xml", "-o", "again.xml")
        self.assertEqual((self.folder / "again.xml").read_bytes(),
                         (self.folder / "plan.xml").read_bytes())
        subprocess.run(["xmllint", "--noout", "--schema", ROOT / "data/schema/humpyard.xsd",
                        self.folder / "plan.xml"], check=True, capture_output=True)
        for old, new, kind, words in [
                (' ordered="true"', "", None, None),
                ('block="2"', 'block="5"', "sorting", "out of order"),
                ('tracks="3"', 'tracks="3" track-cars="3"', "sorting", "overfills"),
                ('tracks="3"', 'tracks="2"', "sorting", "does not exist"),
                ('<cut group="0" cars="1"', '<cut group="0" cars="2"', "sorting", "not the cars"),
                ('<hump start="22:10"', '<hump start="22:09"', "timing", "inspected"),
                ('pull-minutes="8"', 'pull-minutes="9"', "timing", "before the hump"),
                ('brake-test-minutes="20"', 'brake-test-minutes="21"', "timing", "brakes")]:
            result = self.json("check", self.edit("plan.xml", old, new), status=3 if kind else 0)
            self.assertEqual(result["plan"]["work"]["status"], "feasible")
            self.assertEqual(kind is None, not any(
                found["kind"] == kind and words in found["message"]
                for found in result["violations"]), new)

    def test_closed_tracks_and_fixings(self):
        text = busy_yard(12, '<closed track="1"/><closed track="5"/>')
        text = text.replace('id="I4"', 'id="I4" place="2"').replace('id="O2"', 'id="O2" track="9"')
        moves = self.json("solve", self.write("yard.xml", text), *QUICKLY)["work"]["moves"]
        self.assertFalse({1, 5} & {cut["track"] for move in moves for cut in move.get("cuts", [])})
        self.assertEqual([move["train"] for move in moves if move["kind"] == "hump"][1], "I4")
        self.assertEqual([move["tracks"][0] for move in moves if move.get("train") == "O2"], [9])
        result = self.json("solve", self.edit("yard.xml", 'track="9"', 'track="5"'), *QUICKLY,
                           status=3)
        self.assertIn("O2 is fixed to track 5", result["work"]["reason"])
        self.assertRegex(self.cli("check", self.edit("yard.xml", 'track="5"', 'track="13"'),
                                  status=1).stderr, "edited.xml:2: Track 13")

    def test_no_sorting_says_what_would_do(self):
        self.write("yard.xml", REVERSED.replace('tracks="3"', 'tracks="1"'))
        result = self.json("solve", "yard.xml", "-o", "plan.xml", status=3)
        self.assertEqual((result["work"]["status"], kinds(result)), ("infeasible", ["sorting"]))
        self.assertEqual((result["status"], result["reason"]),
                         ("infeasible", result["work"]["reason"]))
        self.assertIn("1 more classification track", result["work"]["reason"])
        self.assertEqual(len(result["grouping"]["phases"]), 1)
        self.assertEqual(self.json("check", "plan.xml", status=3)["plan"]["work"], result["work"])
        self.cli("export", "plan.xml", "--view", "moves", "-o", "moves.csv", status=1)

    def test_routes_give_way_to_the_yard(self):
        text = random_night(3, 14).replace('version="1"', 'version="2"').replace(
            '<hub station="H"/>', '<hub station="H"><sorting tracks="8"/></hub>')
        cheapest = self.json("solve", self.write("free.xml", text), "--work-limit", 1000)
        end = max(stop["depart"] for train in cheapest["outbound"]["trains"]
                  for stop in train["stops"])
        due = int(end - 60) % (24 * 60)
        self.write("due.xml", text.replace("<shipments ",
                                           f'<shipments due="{due // 60}:{due % 60:02}" '))
        result = self.json("solve", "due.xml", "--work-limit", 1500)
        self.assertGreater(result["inbound"]["cost"] + result["outbound"]["cost"],
                           cheapest["inbound"]["cost"] + cheapest["outbound"]["cost"])
        self.assertEqual(self.json("solve", "due.xml", "--work-limit", 1500)["work"],
                         result["work"])

    def test_slack_follows_the_moves(self):
        text = random_night(3, 6, shipments='due="09:00"').replace('version="1"', 'version="2"')
        result = self.json("solve", self.write("night.xml", text.replace(
            '<hub station="H"/>', '<hub station="H"><sorting tracks="30" arrival-tracks="1"/></hub>'
        )), *QUICKLY)
        slack = [min(train["slack"] for train in result[side]["trains"])
                 for side in ("inbound", "outbound")]
        # No move waits without need, so some arrival holds up the tightest departure at once.
        self.assertEqual(slack[0], slack[1])

    def test_lists_and_drawings(self):
        work = self.json("solve", self.write("yard.xml", busy_yard(8)), *QUICKLY, "-o",
                         "plan.xml")["work"]
        self.cli("export", "plan.xml", "--view", "moves", "-o", "moves.csv")
        with open(self.folder / "moves.csv", encoding="utf-8-sig", newline="") as file:
            rows = list(csv.DictReader(file))
        self.assertEqual([(int(row["group"]), int(row["cars"]), int(row["to_track"]))
                          for row in rows if row["kind"] != "form"],
                         [tuple(cut.values()) for move in work["moves"]
                          for cut in move.get("cuts", [])])
        blocks = [int(row["block"]) for row in rows
                  if (row["kind"], row["outbound"]) == ("form", "O1")]
        self.assertEqual((len(blocks), blocks), (8, sorted(blocks)))
        for view in ("yard", "diagram"):
            self.cli("export", "plan.xml", "--view", view, "-o", "view.svg")
            drawing = ET.parse(self.folder / "view.svg").getroot()
            self.assertIn("Arrival", " ".join(drawing.itertext()))
        self.cli("export", "plan.xml", "--view", "report", "-o", "report.pdf")
        text = subprocess.run(["pdftotext", self.folder / "report.pdf", "-"], check=True,
                              capture_output=True, encoding="utf-8").stdout
        for move in work["moves"]:
            self.assertIn(f"{move['kind'].title()} {move.get('train', 'track')}", text)

    def test_how_many_tracks(self):
        study = self.json("study", self.write("yard.xml", REVERSED), "--vary", "tracks", "-o",
                          "tracks.svg")["study"]
        self.assertEqual(study["fewest_tracks"], 2)
        self.assertEqual({point["value"]: point["work"].get("pulls") for point in study["points"]},
                         {1: None, 2: 3, 3: 2})

    def test_a_table_becomes_a_yard(self):
        table = ("Eingangszug;Ankunft;Ausgangszug;Abfahrt;Wagen;Gruppe\n"
                 "A;22.00;X;01:30;3;2\nB;22:10;X;;2;1\nA;22:00;Y;;4;\n")
        self.cli("import", self.write("trains.csv", table), "-o", "yard.xml")
        yard = ET.parse(self.folder / "yard.xml").find("yard")
        self.assertEqual([" ".join(element.attrib.values()) for element in yard],
                         ["A 22:00", "B 22:10", "X 01:30", "Y", "A X 3 2", "B X 2", "A Y 4"])
        for row, words in [("A;22:05;X;;1;", "another"), ("X;;Y;;1;", "both"),
                           ("A;;X;;many;", "many"), ("A;;;;2;", "needs"), ("A;;X;;1;0", "0")]:
            done = self.cli("import", self.write("bad.csv", table + row), "-o", "no.xml", status=1)
            self.assertRegex(done.stderr, f"bad.csv:5: .*{words}")


if __name__ == "__main__":
    unittest.main()
