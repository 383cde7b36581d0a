"""Drags in the drawings that change the plan or the network."""

import unittest

from case import WindowTest, routes, train_of

# Pixels below the top of a drawing.
GANTT_ROWS = (26, 56)
GRAPH_INBOUND_ROW = 39


def arrivals(root):
    trains = [train.get("id") for train in root.findall("plan/sequence/train")]
    return [train for train in trains if train in routes(root)]


def position(root, station):
    found = root.find(f"network/station[@id='{station}']")
    return float(found.get("x")), float(found.get("y"))


class Dragging(WindowTest):
    def test_arrivals_and_stops_are_dragged(self):
        app = self.open_night("--solve")
        app.find("label", "proved optimal")
        first, second = arrivals(self.saved())
        app.drag(app.spot("In-out graph", 0.215, GRAPH_INBOUND_ROW),
                 app.spot("In-out graph", 0.9, GRAPH_INBOUND_ROW))
        self.expect(lambda night: arrivals(night) == [second, first], "the arrivals to swap")
        app.action("undo")
        solved = self.saved()
        self.assertEqual(arrivals(solved), [first, second])

        # The upper train's second stop goes between the two stops of the lower train.
        upper, lower = routes(solved).values()
        app.drag(app.spot("Gantt chart", 0.3, GANTT_ROWS[0]),
                 app.spot("Gantt chart", 0.2, GANTT_ROWS[1]))
        self.expect(lambda night: train_of(night, upper[1]) == train_of(night, lower[0]),
                    "the stop to change trains")
        self.assertCountEqual(routes(self.saved()).values(),
                              [[upper[0]], [lower[0], upper[1], lower[1]]])
        self.finish()

    def test_the_move_tool_moves_one_station(self):
        app = self.open_night()
        app.action("tool", "station")
        start = app.spot("Map", 0.5, 60)
        app.click(*start)
        self.count("network/station", 6)
        before = self.saved()
        added = before.findall("network/station")[-1].get("id")
        x, y = position(before, added)

        app.action("tool", "move")
        app.drag(start, (start[0] + 100, start[1]))
        self.expect(lambda night: position(night, added)[0] > x, "the station to move east")
        after = self.saved()
        self.assertAlmostEqual(position(after, added)[1], y, delta=0.5)
        self.assertEqual([position(after, station) for station in "HABCD"],
                         [position(before, station) for station in "HABCD"])
        app.action("undo")
        self.assertEqual(position(self.saved(), added), (x, y))
        self.finish()


if __name__ == "__main__":
    unittest.main()
