"""Runs humpyard-cli in a scratch folder, on synthetic nights."""
import json
import os
import random
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ["HUMPYARD_BUILD"])
CLI = BUILD / "src/cli/humpyard-cli"
EXAMPLE = ROOT / "data/examples/switzerland.xml"


def random_night(seed, stations, trains='max-cars="12"', shipments=""):
    dice = random.Random(seed)
    ids = ["H"] + [f"S{k}" for k in range(stations)]
    points = [f'<station id="{i}" name="Bahnhof Zü {i}" x="{dice.randint(-90, 90)}" '
              f'y="{dice.randint(-60, 60)}"/>' for i in ids]
    tracks = [f'<track from="{dice.choice(ids[:k])}" to="{ids[k]}" km="{dice.randint(5, 60)}"/>'
              for k in range(1, len(ids)) for _ in range(dice.choice([1, 1, 2]))]
    cars = [f'<shipment from="{i}" to="{dice.choice([j for j in ids if j != i])}" '
            f'cars="{dice.randint(1, 7)}"/>' for i in ids[1:]]
    return "\n".join(['<humpyard version="1">', "<network>", *points, *tracks, "</network>",
                      '<hub station="H"/>', f"<trains {trains}/>", f"<shipments {shipments}>",
                      *cars, "</shipments>", "</humpyard>"])


class CliTest(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def write(self, name, text):
        (self.folder / name).write_text(text, encoding="utf-8")
        return name

    def cli(self, *words, status=0, **options):
        done = subprocess.run([CLI, *map(str, words)], cwd=self.folder, capture_output=True,
                              encoding="utf-8", **options)
        self.assertEqual(done.returncode, status, done.stderr)
        self.assertNotRegex(done.stderr, "Sanitizer|runtime error")
        return done

    def json(self, *words, status=0):
        return json.loads(self.cli(*words, "--json", status=status).stdout)
