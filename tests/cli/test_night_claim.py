"""What is proved of a whole night, in its result and in its file."""
import re
import subprocess
import unittest

from running import ROOT, CliTest

NIGHT = """<humpyard version="{version}">
  <network>
    <station id="H"/><station id="A"/><station id="B" name="B &amp; ?&gt;"/><station id="C"/>
    <track from="H" to="A" km="72"/><track from="H" to="B" km="72"/><track from="A" to="C" km="36"/>
  </network>
  <hub station="H" {hub}/>
  <trains speed-kmh="72" couple-minutes="10" cost-km="100"/>
  <shipments ready="20:00" due="{due}">
    <shipment from="A" to="B" cars="2"/><shipment from="C" to="B" cars="2"/>
  </shipments>
</humpyard>"""


class NightClaim(CliTest):
    def night(self, due, version=1):
        hub = 'headway-minutes="1"' if version == 2 else ""
        return self.write("night.xml", NIGHT.format(due=due, version=version, hub=hub))

    def saved(self):
        return (self.folder / "plan.xml").read_text(encoding="utf-8")

    def test_a_plan_at_the_routes_bound(self):
        result = self.json("solve", self.night("06:00"), "-o", "plan.xml")
        self.assertEqual((result["status"], result["cost"], result["bound"]), ("optimal", 416, 416))
        self.assertNotRegex(self.saved(), r"<\??night")
        self.assertNotIn("bound", self.json("route", "night.xml"))

    def test_a_bound_by_the_clock_is_saved(self):
        for version in (1, 2):
            result = self.json("solve", self.night("23:05", version), "-o", "plan.xml")
            self.assertEqual(result["inbound"]["bound"] + result["outbound"]["bound"], 416)
            for plan in (result, self.json("check", "plan.xml")["plan"]):
                self.assertEqual((plan["status"], plan["cost"], plan["bound"]),
                                 ("optimal", 588, 588))
            self.assertIn("588.000, proved optimal", self.cli("check", "plan.xml").stdout)
            self.write("edited.xml", self.saved().replace('due="23:05"', 'due="23:30"'))
            self.assertEqual(self.json("check", "edited.xml")["plan"]["bound"], 0)

    def test_an_impossible_night_is_saved_with_its_reason(self):
        for version, spelling in ((1, "<?night "), (2, "<night ")):
            result = self.json("solve", self.night("22:30", version), "-o", "plan.xml", status=3)
            self.assertEqual((result["status"], result["station"]), ("infeasible", "B"))
            self.assertIn("on time at B & ?>. Its cars from C", result["reason"])
            self.assertIn("at least 32 min", result["reason"])
            self.assertEqual([v["kind"] for v in result["violations"]], ["late"])
            self.assertIn(f'<humpyard version="{version}"', self.saved())
            self.assertIn(spelling, self.saved())
            subprocess.run(["xmllint", "--noout", "--schema", ROOT / "data/schema/humpyard.xsd",
                            self.folder / "plan.xml"], check=True, capture_output=True)
            plan = self.json("check", "plan.xml", status=3)["plan"]
            self.assertEqual((plan["status"], plan["reason"]), ("infeasible", result["reason"]))
            self.assertIn("proved that no plan can work",
                          self.cli("check", "plan.xml", status=3).stdout)
            self.cli("import", "plan.xml", "-o", "again.xml")
            self.assertEqual((self.folder / "again.xml").read_text(encoding="utf-8"), self.saved())

    def test_edits_withdraw_it(self):
        self.cli("solve", self.night("22:30"), "-o", "plan.xml", status=3)
        for old, new in (('due="22:30"', 'due="22:45"'),
                         ('<\\?night status="infeasible"', '<?night status="unknown" bound="400"')):
            self.write("edited.xml", re.sub(old, new, self.saved()))
            found = self.json("check", "edited.xml", status=3)
            self.assertEqual(found["plan"]["status"], "unknown")
            self.assertIn("proof-dropped", [note["kind"] for note in found["notes"]])

    def test_a_broken_instruction_is_refused(self):
        self.cli("solve", self.night("22:30"), "-o", "plan.xml", status=3)
        for new, said in (("<?night status=", "not well-formed"),
                          ('<?night bond="1" ', "no attribute “bond”")):
            self.write("edited.xml", self.saved().replace("<?night ", new))
            self.assertRegex(self.cli("check", "edited.xml", status=1).stderr,
                             rf"edited.xml:\d\d+: .*{said}")


if __name__ == "__main__":
    unittest.main()
