"""The Compare page: what changed, and going back to a variant."""

import csv
import unittest

from case import NIGHT, WindowTest, shipments


class Comparing(WindowTest):
    def edit_after_keeping(self, trains='max-cars="12"'):
        self.night = self.write("night.xml", NIGHT.replace('max-cars="12"', trains))
        app = self.open_night("--solve")
        app.find("label", "proved optimal")
        app.action("keep-variant-as", "Monday")
        app.action("add-shipment", "Aach", "Bözen", "2")
        app.action("select", "track:C/D")
        app.action("close-track")
        app.action("set", "speed-kmh", "67")
        app.action("page", "compare")
        return app

    def table(self, name):
        self.app.action("page", name)
        self.app.action("export-table-to", str(self.home / "table.csv"))
        with (self.home / "table.csv").open(encoding="utf-8-sig") as file:
            return list(csv.reader(file))[1:]

    def test_it_says_what_changed(self):
        app = self.edit_after_keeping()
        self.assertIn(["Violations", "0", "–", "", "true"], self.table("compared-figures"))
        self.solve()
        app.see("3 inputs differ")
        self.assertEqual(self.table("compared-inputs"), [
            ["Setting", "", "Speed", "72 km/h", "67 km/h"],
            ["Track", "Cham – Dorf & <Tal>", "State", "In service", "Closed"],
            ["Shipment", "Aach → Bözen", "Added", "", "2 cars"]])
        self.assertIn("now at Dorf & <Tal>", [row[2] for row in self.table("compared-trains")])
        self.assertIn(["Aach", "Other cars", "3 → 5"],
                      [row[1:4] for row in self.table("compared-stops")])
        self.finish()

    def test_the_end_of_shunting_adds_up(self):
        self.edit_after_keeping()
        self.solve()
        [row] = [row for row in self.table("compared-figures") if row[0] == "Shunting ends"]
        before, after = (int(clock[:2]) * 60 + int(clock[3:]) for clock in row[1:3])
        hours, minutes = divmod((after - before) % 1440, 60)
        self.assertEqual(row[3], f"'+{hours} h {minutes:02} min")
        self.finish()

    def test_a_limit_that_moved_can_be_held(self):
        app = self.edit_after_keeping('max-cars="12" max-km-factor="3.2"')
        self.solve()
        self.assertIn(["Route limit", "304.0 km", "848.0 km", ""], self.table("compared-figures"))
        app.press("Hold at 304.0 km")
        self.count("trains[@max-km='304']", 1)
        self.finish()

    def test_a_study_is_a_table_too(self):
        app = self.open_night()
        app.action("run-study", "fleet")
        app.find("list item", lambda name: name.startswith("3 trains"))
        app.find("push button", "Run Study")
        row = ["2", "2", "438", "190", "", "", "", "proved optimal"]
        self.assertIn(row, self.table("studies"))
        app.action("set", "max-cars", "11")
        self.assertIn(row + ["true"], self.table("studies"))
        self.finish()

    def test_adopting_offers_to_keep_later_orders_and_closures(self):
        app = self.edit_after_keeping()
        app.press("Adopt")
        self.assertEqual(app.see("Aach → Bözen · Added").splitlines(), [
            "• Track Cham – Dorf & <Tal> · State: In service → Closed",
            "• Shipment Aach → Bözen · Added: 2 cars"])
        app.press("Keep Them")
        self.count("trains[@speed-kmh='67']", 0)
        self.count("network/track[@closed='true']", 1)
        self.assertEqual(shipments(self.saved().find("shipments"))[-1], ("A", "B", 2))
        app.see("out of date")

        app.miss("push button", "Drop Them")
        app.press("Adopt")
        app.press("Drop Them")
        self.count("network/track[@closed='true']", 0)
        self.count("shipments/shipment", 4)
        self.finish()


if __name__ == "__main__":
    unittest.main()
