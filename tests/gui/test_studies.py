"""The hub and yard studies: running, adopting and exporting them."""

import unittest

from case import WindowTest


class Studies(WindowTest):
    def run_study(self, kind, row):
        """Gives the row whose name starts so, once the study has ended."""
        def matches(name):
            return name.startswith(row)
        self.app.action("run-study", kind)
        self.app.find("list item", matches)
        self.app.find("push button", "Run Study")
        return self.app.find("list item", matches)

    def test_a_hub_is_adopted(self):
        app = self.open_night()
        app.action("page", "hubs")
        app.click(*app.centre(app.find("push button", "Add Candidate")))
        app.find("entry", "Search stations")
        app.type("cham\n")
        app.find("push button", "Cham")
        row = self.run_study("hubs", "Cham\n")
        app.click(*app.centre(row))
        self.count("hub[@station='C']", 1)
        self.count("plan/routes", 2)

        # The row outlives the adoption, and with it the list's focus and scrolling.
        self.assertEqual(app.find("list item", lambda name: name.startswith("Cham\n")), row)
        self.finish()

    def test_a_study_is_exported(self):
        # GTK's file chooser leaks.
        app = self.open_night(ASAN_OPTIONS="detect_leaks=0")
        self.run_study("peak", "Peak 7\n")
        app.press("Export…")
        app.choose_file("Export", self.home / "study.svg")
        self.assertIn("<svg", (self.home / "study.svg").read_text())
        self.finish()

    def test_a_click_in_the_chart_adopts_a_peak(self):
        app = self.open_night()
        self.run_study("peak", "Peak 7\n")
        app.click(*app.spot("Cost against the yard’s peak", 0.53, 350))
        app.find("label", "7 cars")
        self.count("plan/routes", 2)
        self.finish()


if __name__ == "__main__":
    unittest.main()
