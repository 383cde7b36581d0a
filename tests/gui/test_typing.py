"""Typing orders, and taking tables to a spreadsheet."""

import subprocess
import unittest

from case import NIGHT, WindowTest, shipments
from desktop import PATIENCE_SECONDS, require_input


class Typing(WindowTest):
    def expect_last(self, shipment):
        self.expect(lambda night: shipments(night)[-1] == shipment, f"{shipment} to be last")

    def last_entry(self):
        """That for the cars, beside the button. The sidebar has a field of the same name."""
        return self.app.find("text", "Cars",
                             self.app.find("push button", "Add Shipment").get_parent())

    def copied(self, rows):
        self.app.keys("ctrl+c")
        self.app.see(f"Copied {rows} rows")
        return subprocess.run(["xclip", "-out", "-selection", "clipboard"], check=True,
                              capture_output=True, encoding="utf-8",
                              timeout=PATIENCE_SECONDS).stdout.splitlines()

    def test_stations_complete(self):
        self.night = self.write("night.xml", NIGHT.replace("Aach", "Charrat"))
        app = self.open_night()
        app.keys("alt+a")
        app.type("boz\tch")
        app.keys("Down")
        app.type("\t6\n")
        self.expect_last(("B", "A", 6))
        app.type("tal\tBözn\n\t7\n")
        self.expect_last(("D", "B", 7))

        field = app.box(app.find("text", "From", self.last_entry().get_parent()))
        app.type("ch")
        # The list stands on the field, so this is its last row.
        app.click(field.x + 30, field.y - 22)
        app.type("\tHub\t8\n")
        self.expect_last(("A", "H", 8))

        app.type("cha")
        app.keys("Escape")
        app.type("\tHub\t1\n")
        app.see("There is no station “cha”")

        app.click(*app.centre(app.cell("Shipments", 0, 1)))
        app.keys("ctrl+a")
        app.type("hu\n")
        self.expect(lambda night: shipments(night)[0] == ("A", "H", 3), "the completed cell")

        app.action("select-rows", "dorf")
        app.keys("alt+e")
        app.tab_to(app.find("text", "New value"))
        app.type("hu\n")
        self.expect(lambda night: shipments(night)[1] == ("H", "D", 4), "the completed rows")
        # The window closes with a list open.
        app.keys("alt+a")
        app.type("c")
        self.finish()

    def test_a_new_row_comes_into_sight_and_the_notice_covers_nothing(self):
        self.night = self.write("night.xml", NIGHT.replace(
            "<shipments>", "<shipments>" + '<shipment from="A" to="C" cars="1"/>' * 60))
        app = self.open_night()
        app.keys("alt+a")
        field = app.box(self.last_entry())
        app.type("Hub\tCham\t9\n")
        notice = app.box(app.find("label", "Shipment added"))
        self.assertEqual(app.box(self.last_entry()).y, field.y)
        self.assertGreaterEqual(notice.y, field.y + field.height)
        # The row above the fields is then the new one.
        app.click(field.x + 400, field.y - 15)
        app.keys("Escape")
        app.press("Remove Selected Shipments")
        self.expect_last(("D", "A", 2))
        self.count("shipments/shipment", 64)
        self.finish()

    def test_tables_go_to_a_spreadsheet(self):
        self.night = self.write("night.xml", NIGHT.replace("Aach", "=1+1"))
        # GTK leaks its X11 stream for each transfer of the clipboard.
        app = self.open_night("--solve", ASAN_OPTIONS="detect_leaks=0")
        app.find("label", "proved optimal")
        app.action("page", "stops")
        app.action("export-table-to", str(self.home / "stops.csv"))
        self.assertRegex((self.home / "stops.csv").read_text(), r"\nO\d,'=1\+1,[\d:,]+,-2,5,\n")

        require_input()
        app.action("page", "trains")
        rows = [line.split("\t") for line in self.copied(4)]
        self.assertEqual([row[6] for row in rows], ["Distance (km)"] + ["95"] * 4)
        app.action("select-rows", "bözen")
        self.assertEqual([line.split("\t")[:3] for line in self.copied(2)],
                         [["From", "To", "Cars"], ["Bözen", "Dorf & <Tal>", "4"],
                          ["Cham", "Bözen", "5"]])
        self.finish()


if __name__ == "__main__":
    unittest.main()
