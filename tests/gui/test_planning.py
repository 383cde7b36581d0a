"""A planner's work: editing, overriding, comparing and studying."""

import unittest

from case import WindowTest, routes, shipments, train_of


class Planning(WindowTest):
    def test_a_round_of_work(self):
        app = self.open_night()
        app.action("select", "track:C/D")
        app.keys("alt+c")
        app.wait(lambda: app.enabled("undo"), "the track to close")
        app.keys("alt+a")
        app.type("bozen\tcham\t2\n")
        self.count("shipments/shipment", 5)
        app.keys("alt+1")
        app.press("Solve")
        app.find("label", "proved optimal")
        solved = self.saved()
        self.assertEqual(solved.find("network/track[@closed='true']").get("to"), "D")
        self.assertEqual(shipments(solved)[-1], ("B", "C", 2))

        app.keys("ctrl+k")
        app.focus_window("Keep as Variant")
        app.type("Solver’s\n")
        self.count("variant", 1)
        app.focus_window("saved.xml")

        target = train_of(solved, "C")
        self.assertNotEqual(train_of(solved, "A"), target)
        app.action("select", f"stop:{train_of(solved, 'A')}/A")
        app.action("move-stop", target)
        app.press("Pin Train")
        self.count("plan//train[@pinned='true']", 1)
        moved = routes(self.saved())[target]
        self.assertCountEqual(moved, ["A", "C"])
        self.solve()
        app.find("label", "proved optimal for these pins")
        self.assertIn(moved, routes(self.saved()).values())

        app.keys("alt+5")
        app.find("label", lambda name: name.startswith("+") and name.endswith(" km"))
        app.keys("ctrl+z", "ctrl+z", "ctrl+z")
        app.find("label", "proved optimal")
        app.keys("ctrl+s")
        app.focus_window("^saved.xml$")
        self.finish()

        app = self.launch(self.home / "saved.xml")
        app.find("label", "proved optimal")
        reopened = self.saved("again.xml")
        self.assertEqual((self.home / "again.xml").read_text(),
                         (self.home / "saved.xml").read_text())
        self.assertEqual(routes(reopened), routes(solved))
        self.assertEqual(reopened.find("variant").get("name"), "Solver’s")
        app.action("export-to", "cars", str(self.home / "cars.csv"))
        self.assertIn("Bözen", (self.home / "cars.csv").read_text())
        app.focus_window("again.xml")
        self.finish()

    def test_a_night_drawn_with_the_pointer(self):
        app = self.launch()
        app.press("New Plan")
        app.focus_window("New Plan")
        app.action("fill", "map")
        hub, near = (860, 650), (1000, 650)
        app.see("Click on the map")
        self.place_stations(hub, near, total=2)
        app.action("tool", "track")
        app.click(*hub)
        app.click(*near)
        self.count("network/track", 1)
        app.action("tool", "select")
        app.click(*hub)
        app.find("label", "Station 1")
        app.keys("alt+h", "F2")
        app.type("Yard\n")
        self.count("network/station[@name='Yard']", 1)

        # The map grows into the place of the banner that asks for shipments.
        the_map = app.find("image", "Map")
        below_banner = app.centre(the_map)
        app.action("add-shipment", "Station 2", "Yard", "3")
        app.wait(lambda: app.centre(the_map) != below_banner, "the banner to go")
        west, east = (600, 300), (1100, 300)
        self.place_stations(west, east, total=4)
        app.keys("alt+t")
        app.find("entry", "Search stations")
        app.type("yard\n")
        self.count("network/track", 2)
        app.action("tool", "track")
        app.drag(west, east)
        self.count("network/track", 3)
        app.action("add-shipment", "Station 3", "Yard", "3")
        app.action("add-shipment", "Station 4", "Yard", "3")
        app.action("set", "inbound", "3")
        self.solve()
        self.assertEqual(len(routes(self.saved())), 3)

        app.action("tool", "select")
        app.click(*west)
        app.wait(lambda: app.enabled("move-stop"), "the stop to be selected")
        app.drag(west, east)
        self.count("plan/routes/train", 2)
        app.keys("Delete")
        self.count("network/station", 3)
        self.finish()

    def place_stations(self, *pixels, total):
        self.app.action("tool", "station")
        for pixel in pixels:
            self.app.click(*pixel)
        self.count("network/station", total)

    def test_tables_are_edited_in_place(self):
        app = self.open_night()
        app.action("page", "shipments")
        app.click(*app.centre(app.cell("Shipments", 1, 2)))
        app.keys("ctrl+a")
        app.type("9\n")
        self.expect(lambda night: shipments(night)[1] == ("B", "D", 9), "the typed cars")
        app.press("Remove Selected Shipments")
        self.count("shipments/shipment", 3)
        self.assertNotIn(("B", "D", 9), shipments(self.saved()))
        self.finish()

    def test_studies_are_adopted_and_stages_compared(self):
        app = self.open_night("--solve")
        app.find("label", "proved optimal")
        app.action("run-study", "fleet")
        app.find("push button", "Run Study")
        app.click(*app.centre(app.find("list item", lambda name: name.startswith("3 trains"))))
        self.count("trains[@inbound='3']", 1)
        self.assertEqual(len(routes(self.saved())), 3)

        app.action("compare-sequential")
        self.count("variant[@name='Stage by stage']", 1)
        self.finish()


if __name__ == "__main__":
    unittest.main()
