"""No plan is lost, no input is replaced with less, and every headline is true."""
import os
import signal
import subprocess
import unittest

from running import CLI, CliTest, random_night


def spokes(trains, shipments, hub="", due=""):
    return f"""<humpyard version="1">
      <network>
        <station id="H"/><station id="A"/><station id="B"/>
        <track from="H" to="A" km="50"/><track from="A" to="B" km="50"/>
      </network>
      <hub station="H" {hub}/><trains couple-minutes="0" {trains}/>
      <shipments {due}>{"".join(f'<shipment from="{a}" to="{b}" cars="{n}"/>'
                                for a, b, n in shipments)}</shipments>
    </humpyard>"""


class Inputs(CliTest):
    def test_another_format_is_not_replaced(self):
        night = self.write("night.xml", random_night(1, 7))
        table = self.write("s.csv", "from,to,cars\nS1,S2,3\n")
        os.link(self.folder / table, self.folder / "link.xml")
        before = {name: (self.folder / name).read_text() for name in (night, table)}
        self.cli("import", night, "--shipments", table, "-o", table, status=2)
        self.cli("import", night, "--shipments", table, "-o", "link.xml", status=2)
        os.symlink(night, self.folder / "night.svg")
        self.cli("export", night, "-o", "night.svg", status=2)
        self.assertEqual(before, {name: (self.folder / name).read_text() for name in before})

    def test_a_plan_is_not_replaced_with_less(self):
        self.write("plan.xml", random_night(3, 12, shipments='due="05:00"'))
        self.cli("solve", "plan.xml", "--work-limit", 1500, "-o", "plan.xml")
        saved = self.folder / "plan.xml"
        saved.write_text(saved.read_text().replace('<train id="O1" hub',
                                                   '<train id="O1" pinned="true" hub'))
        whole = self.json("check", "plan.xml")["plan"]
        for words in (["solve", "--work-limit", "0.001"], ["solve", "--sequential"], ["route"],
                      ["sequence"]):
            subprocess.run([CLI, *words, "plan.xml", "-o", "plan.xml"], cwd=self.folder,
                           capture_output=True, timeout=300)
            kept = self.json("check", "plan.xml")["plan"]
            self.assertIn("peak_cars", kept, words)
            self.assertIn('pinned="true"', saved.read_text(), words)
            self.assertLessEqual(kept["inbound"]["cost"] + kept["outbound"]["cost"],
                                 whole["inbound"]["cost"] + whole["outbound"]["cost"], words)


class Signals(CliTest):
    def stop(self, how):
        self.write("large.xml", random_night(2, 150))
        words = [CLI, "route", "large.xml", "--method", "cut", "--time-limit", "9999", "-o",
                 "plan.xml"]
        with subprocess.Popen(words, cwd=self.folder, stdout=subprocess.DEVNULL, encoding="utf-8",
                              stderr=subprocess.PIPE,
                              preexec_fn=lambda: signal.signal(how, signal.SIG_DFL)) as process:
            self.assertTrue(any("cost" in line for line in process.stderr))
            process.send_signal(how)
            process.communicate(timeout=120)
        self.assertEqual(self.json("check", "plan.xml")["plan"]["inbound"]["status"], "feasible")
        self.assertEqual(sorted(os.listdir(self.folder)), ["large.xml", "plan.xml"])

    def test_termination_saves_the_best_plan(self):
        self.stop(signal.SIGTERM)

    def test_hangup_saves_the_best_plan(self):
        self.stop(signal.SIGHUP)

    def test_closed_standard_error_costs_no_plan(self):
        reader, writer = os.pipe()
        os.close(reader)
        subprocess.run([CLI, "solve", self.write("night.xml", random_night(1, 7)), "--trace", "-o",
                        "plan.xml"], cwd=self.folder, stdout=subprocess.DEVNULL, stderr=writer,
                       check=True, timeout=120)
        os.close(writer)
        self.assertIn("plan", self.json("check", "plan.xml"))


class Claims(CliTest):
    def test_the_full_train_rule_is_named(self):
        cars = [("A", "H", 12), ("B", "H", 8)]
        self.write("needed.xml", spokes('max-cars="10"', cars))
        self.write("free.xml", spokes('max-cars="10" split="free"', cars))
        self.write("fits.xml", spokes('max-cars="12"', cars))
        self.assertEqual(self.json("solve", "needed.xml")["scope"], "full-trains")
        self.assertIn("splitting freely", self.cli("solve", "needed.xml").stdout.splitlines()[0])
        self.assertNotIn("scope", self.json("solve", "free.xml"))
        self.assertNotIn("scope", self.json("solve", "fits.xml"))

    def test_what_is_broken_comes_first(self):
        self.write("late.xml", spokes("", [("A", "B", 3)], due='due="21:00"'))
        printed = self.cli("solve", "late.xml", "--work-limit", 500, status=3).stdout
        self.assertEqual(printed.splitlines()[0],
                         "Not workable: 3 cars late; proved that no plan can work")
        self.assertNotRegex(printed, "cost .*proved optimal")

    def test_the_programs_own_limit_is_named(self):
        cars = [("A", "H", 2 * 4999 + 1), ("B", "H", 1)]
        self.write("many.xml", spokes('max-cars="2" max-km="100"', cars).replace(
            '<track from="A" to="B" km="50"/>', '<track from="H" to="B" km="99"/>'))
        inbound = self.json("solve", "many.xml", status=3)["inbound"]
        self.assertEqual(inbound["status"], "unknown")
        self.assertIn("own limit of 5000", inbound["reason"])

    def test_trace_names_each_stage(self):
        done = self.cli("solve", self.write("night.xml", random_night(1, 7)), "--trace", "--quiet")
        names = [line.split()[0] for line in done.stderr.splitlines()]
        self.assertLessEqual({"paths", "cheapest/routes", "yard/sequence", "yard"}, set(names))


class Streaming(CliTest):
    def test_memory_does_not_grow_with_the_output(self):
        points = ["H", *(f"J{k}" for k in range(2000)), "A"]
        network = [f'<{"junction" if len(p) > 1 else "station"} id="{p}" lat="47" '
                   f'lon="{7 + k / 1e4:.4f}"/>' for k, p in enumerate(points)]
        network += [f'<track from="{a}" to="{b}"/>' for a, b in zip(points, points[1:])]
        self.write("line.xml", f"""<humpyard version="1"><network>{"".join(network)}</network>
            <hub station="H"/><trains max-cars="1"/>
            <shipments><shipment from="A" to="H" cars="400"/></shipments></humpyard>""")
        environment = {**os.environ, "ASAN_OPTIONS": "quarantine_size_mb=8"}
        with open(os.devnull, "w") as nowhere:
            process = subprocess.Popen([CLI, "export", "line.xml", "-o", "line.geojson"],
                                       cwd=self.folder, stderr=nowhere, env=environment)
            _, status, usage = os.wait4(process.pid, 0)
        process.returncode = status
        self.assertEqual(status, 0)
        self.assertGreater((self.folder / "line.geojson").stat().st_size, 400 * 2000 * 8)
        # A tree of these 800,000 positions would take 500 MB.
        self.assertLess(usage.ru_maxrss, 250_000)


if __name__ == "__main__":
    unittest.main()
