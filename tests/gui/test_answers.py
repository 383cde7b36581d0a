"""Answers that could mislead: a limit that moves, an edited plan, and one that is out of date."""

import csv
import json
import subprocess
import unittest

from case import NIGHT, WindowTest, train_of

# With the track from Cham to Dorf closed, the farthest station is 265 km away and not 95.
WITH_A_MULTIPLE = NIGHT.replace('max-cars="12"', 'max-cars="12" max-km-factor="3.2"')
ON_THE_GLOBE = NIGHT.replace(' x="', ' lon="').replace(' y="', ' lat="')


class Answers(WindowTest):
    def open_solved(self, text, **environment):
        self.night = self.write("night.xml", text)
        self.open_night("--solve", **environment).find("label", "proved optimal")
        return self.app

    def close_track(self):
        self.app.action("select", "track:C/D")
        self.app.action("close-track")
        self.app.action("select", "")

    def export(self, kind, extension):
        path = self.home / f"{kind}.{extension}"
        self.app.action("export-to", kind, str(path))
        return path

    def report_pages(self):
        text = subprocess.run(["pdftotext", "-layout", self.export("report", "pdf"), "-"],
                              check=True, capture_output=True, encoding="utf-8").stdout
        return text.split("\f")[:-1]

    def test_a_limit_that_moves_is_shown_and_can_be_held(self):
        app = self.open_solved(WITH_A_MULTIPLE)
        self.assertRegex(self.report_pages()[0], r"Route limit +304.0 km")
        self.close_track()
        app.see("from 304.0 km to 848.0 km")
        self.solve()
        app.find("label", "proved optimal")
        app.action("set", "name", "Renamed")
        app.see("from 304.0 km to 848.0 km")
        app.press("Hold at 304.0 km")
        self.count("trains[@max-km='304']", 1)
        self.count("trains[@max-km-factor]", 0)
        app.miss("label", lambda name: "route limit moved" in name)

        for _ in range(4):
            app.action("undo")
        app.action("set", "hub", "B")
        app.see("from 304.0 km to 544.0 km")
        self.finish()

    def test_a_stop_on_a_full_train_breaks_a_limit(self):
        app = self.open_solved(NIGHT.replace('max-cars="12"', 'max-cars="7"'))
        solved = self.saved()
        app.action("select", f"stop:{train_of(solved, 'A')}/A")
        app.action("move-stop", train_of(solved, "C"))
        app.find("label", "Edited; breaks one limit")
        self.assertNotIn("above the optimum", "".join(self.report_pages()))
        app.action("move-stop", "")
        app.see("Edited; at most")
        self.solve()
        app.find("label", "proved optimal")
        self.finish()

    def test_every_export_says_that_the_plan_is_out_of_date(self):
        app = self.open_solved(ON_THE_GLOBE)
        self.assertIn("breaks no limit", self.report_pages()[0])
        self.assertNotIn("out_of_date", self.export("timetable", "csv").read_text())
        self.close_track()
        app.see("out of date")
        pages = self.report_pages()
        for page in pages:
            self.assertIn("The plan is out of date", page)
            self.assertNotRegex(page, "breaks no limit|proved optimal")
        self.assertRegex(pages[0], r"Cham – Dorf & <Tal>, still used by I\d, O\d")
        for kind in ("map", "graph", "profile", "gantt"):
            self.assertIn("The plan is out of date", self.export(kind, "svg").read_text())
        for kind in ("timetable", "cars", "engines"):
            rows = csv.DictReader(self.export(kind, "csv").read_text().splitlines())
            self.assertEqual({row["out_of_date"] for row in rows}, {"true"})
        self.assertTrue(json.loads(self.export("geojson", "geojson").read_text())["out_of_date"])
        self.finish()

    def test_the_report_has_its_date_the_closures_and_the_due_times(self):
        self.open_solved(NIGHT.replace('km="170"', 'km="170" closed="true"')
                         .replace("<shipments>", '<shipments due="05:30">'),
                         SOURCE_DATE_EPOCH="86400")
        pages = self.report_pages()
        for page in pages:
            self.assertRegex(page, r"1970-01-02 00:00 · Humpyard \d+\.\d+")
        self.assertRegex(pages[0], r"(?s)Closures.*Bözen – Dorf & <Tal>")
        self.assertRegex(pages[-1], r"(?s)Cars +Due.*Cham +[\d:]+ +[\d:]+ +3 +05:30")
        self.finish()

    def test_the_cost_is_broken_down_and_priced(self):
        app = self.open_solved(NIGHT)
        app.find("label", "380.0 km")
        app.action("set", "price-per-km", "10")
        app.action("set", "currency", "<€>")
        for km in (876, 380, 96, 400):
            app.find("label", f"{km}.0 km · {km}0.00 <€>")
        app.find("label", "proved optimal")
        self.count("trains[@currency='<€>']", 1)
        self.finish()

    def test_a_long_message_is_whole_in_a_small_window(self):
        self.night = self.write("night.xml", NIGHT.replace('max-cars="12"', 'max-km="50"'))
        app = self.open_night("--solve")
        app.send("windowsize", app.focus_window("night.xml"), 1024, 700)
        message = app.find("label", lambda name: "routes are limited to" in name)
        pane = message
        while pane.get_role_name() != "scroll pane":
            pane = pane.get_parent()
        inner, outer = app.box(message), app.box(pane)
        self.assertGreaterEqual(inner.y, outer.y)
        self.assertLessEqual(inner.y + inner.height, min(outer.y + outer.height, 700))
        self.finish()

    def test_the_order_of_the_timetable_comes_first(self):
        app = self.open_solved(NIGHT)
        app.find("label", "Order of the timetable")
        self.assertRegex(self.export("profile", "svg").read_text(),
                         r"(?s)>Peak \d+<.*>Least cut-width \d+<")
        self.assertRegex("".join(self.report_pages()),
                         "Order of the timetable +Order of least cut-width")
        app.action("order", "cut-width")
        app.find("label", "Order of least cut-width")
        self.assertIn("Peak of the timetable", self.export("profile", "svg").read_text())
        self.finish()


if __name__ == "__main__":
    unittest.main()
