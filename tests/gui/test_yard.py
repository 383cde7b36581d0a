"""A yard master's work: entering trains, playing the moves, closing and fixing."""

import unittest

from case import WindowTest


class Yard(WindowTest):
    def test_a_yard_from_nothing(self):
        app = self.open_night()
        app.action("new-yard")
        app.action("set", "tracks", "3")
        app.enter("Inbound train", "A\tX\t2\t2")
        app.type("X\t1\t1\n")
        app.action("add-transfer", "B", "Y", "4", "")
        app.action("add-transfer", "X", "Y", "4", "")
        self.count("yard/transfer", 3)
        self.solve()
        app.find("label", "proved least for these trains")

        app.action("next-move")
        app.action("select", "move:1")
        app.find("label", lambda name: name.startswith("Move 1: Hump"))
        app.keys("alt+Next")
        app.find("label", lambda name: name.startswith("Move 2: "))
        app.press("Play")
        app.find("label", "12:26")
        app.find("push button", "Play")

        app.action("select", "yard-track:1")
        app.action("close-track")
        app.action("select", "train:Y")
        app.action("fix", "3")
        app.action("select", "train:B")
        app.action("fix", "1")
        self.solve()
        work = self.saved().find("plan/work")
        self.assertEqual(work[0].get("train"), "B")
        self.assertEqual(work.find("form[@train='Y']/join").get("track"), "3")
        self.assertIsNone(work.find(".//cut[@track='1']"))
        app.action("export-to", "moves", str(self.home / "moves.csv"))
        self.assertIn("1,hump,", (self.home / "moves.csv").read_text(encoding="utf-8"))
        self.finish()

    def test_rows_are_pasted(self):
        # GTK leaks its X11 stream for each read of the clipboard.
        app = self.open_night(ASAN_OPTIONS="detect_leaks=0")
        app.action("new-yard")
        with self.pasting(b"A\tX\t3\t2\nB\tX\t4\t1\n"):
            self.count("yard/transfer", 2)
        self.assertEqual(self.saved().find("yard/transfer").attrib,
                         {"from": "A", "to": "X", "cars": "3", "block": "2"})
        self.finish()

    def test_a_night_is_sorted_and_a_train_fixed(self):
        app = self.open_night()
        app.action("set", "tracks", "6")
        self.solve()
        app.action("select", "train:O1")
        app.action("fix", "6")
        self.solve()
        plan = self.saved().find("plan")
        self.assertEqual(plan.find(".//train[@id='O1'][@pinned='true']").get("track"), "6")
        self.assertEqual(plan.find("work/form[@train='O1']/join").get("track"), "6")
        app.action("run-study", "yard-tracks")
        app.find("label", "1 track")
        self.finish()


if __name__ == "__main__":
    unittest.main()
