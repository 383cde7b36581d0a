"""What the window's tests share: one desktop, a home for each test, and a small synthetic night."""

import contextlib
import os
import signal
import subprocess
import tempfile
import unittest
import xml.etree.ElementTree as ElementTree
from pathlib import Path

from desktop import PATIENCE_SECONDS, Desktop, require_input
from driver import App

PROGRAM = Path(os.environ.get("HUMPYARD", "src/app/humpyard")).resolve()

# Two lines leave the hub, and a longer track joins their ends.
NIGHT = """<?xml version="1.0" encoding="UTF-8"?>
<humpyard version="1" name="Synthetic loop">
  <network>
    <station id="H" name="Hub" x="0" y="0"/>
    <station id="A" name="Aach" x="-40" y="20"/>
    <station id="B" name="Bözen" x="-80" y="50"/>
    <station id="C" name="Cham" x="40" y="20"/>
    <station id="D" name="Dorf &amp; &lt;Tal&gt;" x="80" y="50"/>
    <track from="H" to="A" km="45"/>
    <track from="A" to="B" km="50"/>
    <track from="H" to="C" km="45"/>
    <track from="C" to="D" km="50"/>
    <track from="B" to="D" km="170"/>
  </network>
  <hub station="H"/>
  <trains max-cars="12"/>
  <shipments>
    <shipment from="A" to="C" cars="3"/>
    <shipment from="B" to="D" cars="4"/>
    <shipment from="C" to="B" cars="5"/>
    <shipment from="D" to="A" cars="2"/>
  </shipments>
</humpyard>
"""


def give_up(number, frame):
    raise AssertionError("The test has run out of time.")


class WindowTest(unittest.TestCase):
    program = PROGRAM

    @classmethod
    def setUpClass(cls):
        cls.desktop = Desktop()
        cls.addClassCleanup(cls.desktop.close)

    def setUp(self):
        # This ends any wait that has no limit of its own, and shows where it was.
        signal.signal(signal.SIGALRM, give_up)
        signal.alarm(3 * PATIENCE_SECONDS)
        self.addCleanup(signal.alarm, 0)
        home = tempfile.TemporaryDirectory(prefix="humpyard-home-")
        self.addCleanup(home.cleanup)
        self.home = Path(home.name)
        self.night = self.write("night.xml", NIGHT)

    def write(self, name, text):
        path = self.home / name
        path.write_text(text, encoding="utf-8")
        return path

    def launch(self, *arguments, **environment):
        self.app = App(self.desktop, [self.program, *arguments], self.home, environment)
        self.addCleanup(self.app.kill)
        return self.app

    def open_night(self, *options, **environment):
        self.launch(*options, self.night, **environment).focus_window("night.xml")
        return self.app

    @contextlib.contextmanager
    def pasting(self, data):
        """Presses Ctrl+V. The block waits for what that does."""
        require_input()
        clipboard = subprocess.Popen(["xclip", "-quiet", "-selection", "clipboard"],
                                     stdin=subprocess.PIPE, stderr=subprocess.PIPE)
        self.addCleanup(clipboard.wait)
        self.addCleanup(clipboard.kill)
        with clipboard.stdin as text:
            text.write(data)
        with clipboard.stderr as messages:
            messages.readline()  # It says so once it owns the clipboard.
            self.app.keys("ctrl+v")
            yield

    def solve(self):
        self.app.action("solve")
        self.app.wait(lambda: self.app.enabled("solve"), "the solver to end")

    def saved(self, name="saved.xml"):
        """Saves, and gives the file's root element."""
        self.app.action("save-to", str(self.home / name))
        return ElementTree.parse(self.home / name).getroot()

    def expect(self, condition, what):
        """Waits until the saved night meets the condition."""
        self.app.wait(lambda: condition(self.saved()), what)

    def count(self, path, expected):
        self.expect(lambda night: len(night.findall(path)) == expected, f"{expected} of {path}")

    def finish(self):
        """Quits, which is when the sanitizers report leaks."""
        if self.app.enabled("save-to"):
            self.saved("last.xml")
        self.app.action("quit")
        self.app.wait_for_exit()


def routes(root, direction="inbound"):
    """The saved plan's trains, as {id: [stations]}."""
    trains = root.findall(f"plan/routes[@direction='{direction}']/train")
    return {train.get("id"): [stop.get("station") for stop in train] for train in trains}


def train_of(root, station):
    """The inbound train that stops at the station."""
    return next(train for train, stops in routes(root).items() if station in stops)


def shipments(root):
    return [(s.get("from"), s.get("to"), int(s.get("cars"))) for s in root.iter("shipment")]
