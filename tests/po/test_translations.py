"""Every message is translated into every language, and files do not depend on the locale."""
import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
CLI = Path(os.environ["HUMPYARD_BUILD"]) / "src/cli/humpyard-cli"
LANGUAGES = (ROOT / "po/LINGUAS").read_text().split()


def run(*words, **options):
    done = subprocess.run(words, capture_output=True, encoding="utf-8", **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


class Translations(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def test_complete(self):
        template = self.folder / "humpyard.pot"
        run(ROOT / "po/extract", template)
        self.assertGreater(template.read_text().count("\nmsgid "), 100)
        self.assertEqual(LANGUAGES, ["de", "fr", "it"])
        for language in LANGUAGES:
            catalogue = ROOT / f"po/{language}.po"
            run("msgfmt", "--check", "-o", self.folder / "checked.mo", catalogue)
            # Fails on a message that is missing, untranslated or fuzzy.
            run("msgcmp", "--no-fuzzy-matching", catalogue, template)

    def test_numbers_follow_the_locale_on_screen_only(self):
        run("localedef", "-i", "de_DE", "-f", "UTF-8", self.folder / "de_DE.UTF-8")
        german = {**os.environ, "LOCPATH": self.folder, "LC_ALL": "de_DE.UTF-8"}
        night = self.folder / "night.xml"
        night.write_text("""<humpyard version="1"><network>
            <station id="H" lat="47.1" lon="8.1"/><station id="A" lat="47.2" lon="8.3"/>
            <track from="H" to="A" km="20.5"/></network><hub station="H"/>
            <shipments><shipment from="A" to="A" cars="2"/></shipments></humpyard>""")
        table = run(CLI, "solve", night, env=german)
        self.assertIn("20,500 km", table)
        self.assertIn("Wagen", table)
        self.assertIn('"km": 20.5', run(CLI, "solve", night, "--json", env=german).replace(
            '" :', '":'))
        for words in (["solve", "a.xml"], ["export", "a.lp"], ["export", "a.geojson"]):
            written = []
            for environment in (os.environ, german):
                run(CLI, words[0], night, "-o", self.folder / words[1], env=environment)
                written.append(re.sub(r'(seconds|digest)="[^"]*"', "",
                                      (self.folder / words[1]).read_text()))
            self.assertEqual(*written)


if __name__ == "__main__":
    unittest.main()
