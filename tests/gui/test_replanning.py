"""Fitting edits and late trains into a plan, and what is booked."""

import unittest

from case import NIGHT, WindowTest, routes, train_of

GANTT_FIRST_ROW = 26


def train(root, name):
    return root.find(f"plan/routes/train[@id='{name}']")


def hub_times(root):
    return {train.get("id"): train.get("hub-time") for train in root.findall("plan/routes/train")}


class Replanning(WindowTest):
    def open_solved(self, text=NIGHT):
        self.write("night.xml", text)
        self.open_night("--solve").find("label", "proved optimal")
        return self.app

    def replan(self):
        self.app.press("Fewest Changes")
        self.app.see("Every train keeps its stops.")

    def test_a_dearer_train_changes_nothing_but_says_what_would_be_saved(self):
        app = self.open_solved()
        before = self.saved()
        app.action("set", "cost-km", "1000")
        app.action("set", "max-cars", "20")
        self.replan()
        app.see("Starting afresh would save")
        self.assertEqual((routes(self.saved()), hub_times(self.saved())),
                         (routes(before), hub_times(before)))
        app.action("run-study", "changes")
        app.see("4 changed trains")
        app.wait(lambda: app.look("push button", "Run Study"), "the study to end")
        self.solve()
        self.assertEqual(len(routes(self.saved())), 1)
        self.assertLessEqual(routes(self.saved()).keys(), routes(before).keys())
        self.finish()

    def test_a_closure_is_fitted_in(self):
        app = self.open_solved(NIGHT.replace(
            '<track from="C" to="D" km="50"/>',
            '<junction id="J" name="Joch" x="60" y="35"/>'
            '<track from="C" to="J" km="25"/><track from="J" to="D" km="25"/>'
        ).replace('max-cars="12"', 'max-cars="12" max-km="330"'))
        before = self.saved()
        app.action("select", "track:Cham/Joch")
        app.action("close-track")
        app.press("Fewest Changes")
        app.see("trains change")
        after = self.saved()
        self.assertNotEqual(train_of(after, "C"), train_of(after, "D"))
        self.assertEqual(train_of(after, "A"), train_of(before, "A"))
        self.finish()

    def test_a_number_and_a_typed_time_outlast_a_solve(self):
        app = self.open_solved()
        app.action("select", "train:O1")
        app.action("train-number", "I2")
        app.see("Two trains are called I2.")
        app.action("train-number", "50 123")
        app.action("hold-at", "23:45")
        app.see("Outbound train 50 123")
        app.action("set", "couple-minutes", "5")
        self.solve()
        held = train(self.saved(), "O1")
        self.assertEqual([held.get(name) for name in ("number", "pinned", "held", "hub-time")],
                         ["50 123", "true", "23:45", "23:45"])
        app.action("hold-times")
        self.assertIsNone(train(self.saved(), "O1").get("held"))
        app.enter("Train number", "7")
        self.expect(lambda night: train(night, "O1").get("number") == "7", "the typed number")
        self.finish()

    def test_a_failed_solve_leaves_the_plan_and_its_pins(self):
        app = self.open_solved()
        pinned = train_of(self.saved(), "C")
        app.action("select", f"train:{pinned}")
        app.action("pin")
        before = self.saved()
        app.action("set", "max-cars", "6")
        for _ in range(2):
            self.solve()
            app.see("The plan and its pins stay as they were.")
            self.assertEqual(routes(self.saved()), routes(before))
            self.assertEqual(train(self.saved(), pinned).get("pinned"), "true")
        app.action("set", "max-cars", "8")
        self.solve()
        app.see("for these pins")
        self.finish()

    def test_one_direction_s_routes_leave_the_other_s_pins(self):
        app = self.open_solved()
        app.action("select", "train:O1")
        app.action("pin")
        app.action("set", "goal", "inbound")
        self.solve()
        self.assertEqual(train(self.saved(), "O1").get("pinned"), "true")
        self.finish()

    def test_a_late_train_is_followed_and_mended(self):
        app = self.open_solved(NIGHT.replace("<shipments>", '<shipments due="23:55">'))
        before = hub_times(self.saved())
        app.action("select", "train:I1")
        app.action("delay", "25")
        app.see("after the due time")
        late = hub_times(self.saved())
        self.assertGreater(late["I1"], before["I1"])
        app.action("fewest-changes")
        app.wait(lambda: app.enabled("solve"), "the solver to end")
        app.miss("label", "after the due time")
        mended = hub_times(self.saved())
        self.assertEqual((mended["I1"], mended["I2"]), (late["I1"], before["I2"]))
        self.finish()

    def test_a_train_is_dragged_later(self):
        app = self.open_solved()
        before = hub_times(self.saved())
        app.drag(app.spot("Gantt chart", 0.22, GANTT_FIRST_ROW),
                 app.spot("Gantt chart", 0.32, GANTT_FIRST_ROW))
        self.count("plan/routes/train[@not-before]", 1)
        late = self.saved().find("plan/routes/train[@not-before]")
        self.assertGreater(late.get("hub-time"), before[late.get("id")])
        app.action("undo")
        self.assertEqual(hub_times(self.saved()), before)
        self.finish()


if __name__ == "__main__":
    unittest.main()
