"""What `meson install` leaves: complete, valid and recognised by the desktop."""
import os
import re
import subprocess
import unittest

from running import BUILD, CliTest

ID = "org.humpyard.Humpyard"


class Install(CliTest):
    def test_installed_tree(self):
        subprocess.run(["meson", "install", "-C", BUILD, "--no-rebuild", "--quiet",
                        "--destdir", self.folder], check=True)
        prefix = next(self.folder.rglob("bin/humpyard")).parents[1]
        share = prefix / "share"
        for name in (f"icons/hicolor/scalable/apps/{ID}.svg", "man/man1/humpyard.1",
                     f"icons/hicolor/symbolic/apps/{ID}-symbolic.svg", "humpyard/screenshot.png",
                     f"glib-2.0/schemas/{ID}.gschema.xml", "man/man1/humpyard-cli.1",
                     "bash-completion/completions/humpyard-cli"):
            self.assertTrue((share / name).is_file(), name)
        example = share / "humpyard/examples/switzerland.xml"
        subprocess.run([prefix / "bin/humpyard-cli", "check", example], check=True)
        subprocess.run(["xmllint", "--noout", "--schema", next(share.rglob("*.xsd")), example],
                       check=True)
        subprocess.run(["desktop-file-validate", share / f"applications/{ID}.desktop"], check=True)
        self.check_metainfo(share / f"metainfo/{ID}.metainfo.xml")
        self.check_file_type(share, example)

    def check_metainfo(self, path):
        report = subprocess.run(["appstreamcli", "validate", "--no-net", path],
                                capture_output=True, text=True)
        faults = re.findall(r"^[EW]: \S+ (.*)", report.stdout, re.M)
        self.assertEqual(report.returncode != 0, bool(faults), report.stderr)
        # The project has no web site: no home page, and the screenshot is the installed copy.
        for fault in faults:
            self.assertRegex(fault, "^(url-homepage-missing|web-url-expected file:.*screenshot)")

    def check_file_type(self, share, example):
        subprocess.run(["update-mime-database", share / "mime"], check=True, capture_output=True)
        other = self.folder / self.write("other.xml", "<other/>")
        for path, expected in ((example, "application/x-humpyard+xml"), (other, "application/xml")):
            info = subprocess.check_output(["gio", "info", "-a", "standard::content-type", path],
                                           env={**os.environ, "XDG_DATA_HOME": share}, text=True)
            self.assertEqual(info.split()[-1], expected)


if __name__ == "__main__":
    unittest.main()
