"""Runs the synthetic cases, or a folder of cases against its expected.csv, beside the peers."""
from __future__ import annotations

import csv
import fnmatch
import statistics
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from running import Humpyard, Outcome, run_peer
from synthetic import SUITE, Scatter

# A column of expected.csv: the command that gives it, and where it stands in the JSON result.
MEASURES = {
    "inbound_cost": ("route", "inbound", "cost"),
    "km": ("route", "inbound", "km"),
    "cut_width": ("sequence", "sequence", "cut_width"),
    "least_peak": ("sequence", "schedule", "least_peak"),
    "makespan": ("group", "grouping", "makespan"),
    "cost": ("solve", "night", "cost"),
    "peak_cars": ("solve --extra-cost 5", "night", "peak_cars"),
}
# Published values have two decimals, and Humpyard counts whole metres and seconds.
TOLERANCE = 0.02
OURS, BASELINE = "humpyard", "baseline"
ROW = "{:<34} {:<9} {:<10} {:>11} {:>11} {:>11} {:>8} {:>8} {:>6}  {}"


@dataclass
class Case:
    name: str
    path: Path
    measure: str
    expected: float | None
    basis: str
    trains: str

    def words(self) -> list[str]:
        words = [str(self.path)]
        if ".vrp" in self.path.suffixes:
            words += ["--exact-distances"] + (["--trains", self.trains] if self.trains else [])
        return words

    def excess_percent(self, outcome: Outcome) -> float | None:
        if outcome.value is None or not self.expected:
            return None
        return 100 * (outcome.value / self.expected - 1)

    def contradicts(self, outcome: Outcome) -> bool:
        if self.expected is None:
            return self.basis == "infeasible" and outcome.value is not None
        too_low = outcome.value is not None and outcome.value < self.expected - TOLERANCE
        return (outcome.status == "infeasible" or (too_low and self.basis == "optimal")
                or (outcome.bound or 0) > self.expected + TOLERANCE)


def matches(name: str, patterns: list[str]) -> bool:
    return not patterns or any(fnmatch.fnmatch(name, pattern) for pattern in patterns)


def generate_cases(folder: Path, patterns: list[str]) -> list[Case]:
    folder.mkdir(parents=True, exist_ok=True)
    cases = [Case(name, folder / (name + (".vrp" if isinstance(source, Scatter) else ".xml")),
                  measure, None, "unknown", "")
             for name, (measure, source) in SUITE.items() if matches(name, patterns)]
    for case in cases:
        SUITE[case.name][1].write(case.path)
    return cases


def read_cases(folder: Path, patterns: list[str]) -> list[Case]:
    cases = []
    with open(folder / "expected.csv", newline="", encoding="utf-8-sig") as file:
        for row in csv.DictReader(file):
            name, basis = row["name"], row.get("basis", "optimal")
            if not matches(name, patterns):
                continue
            paths = [path for ending in (".xml", ".xml.gz", ".vrp", ".vrp.gz")
                     if (path := folder / (name + ending)).exists()]
            if not paths:
                raise SystemExit(f"{folder} has no file for {name}")
            cases += [Case(name, paths[0], measure, float(row[measure]) if row[measure] else None,
                           basis, row.get("trains", ""))
                      for measure in MEASURES
                      if measure in row and (row[measure] or basis == "infeasible")]
    if not cases:
        raise SystemExit(f"No case in {folder} matches and has one of: {', '.join(MEASURES)}")
    return cases


def whole_night(result: dict[str, Any], field: str) -> dict[str, Any]:
    """Both directions as one section. A plan with violations has no value."""
    sides = [result["inbound"], result["outbound"]]
    if result["violations"] or any("cost" not in side for side in sides):
        return {"status": "unknown"}
    if field != "cost":
        return {"status": "feasible", field: result[field]}
    cost, bound = (result.get(key, sum(side[key] for side in sides)) for key in ("cost", "bound"))
    return {"status": "optimal" if bound == cost else "feasible", "cost": cost, "bound": bound}


def measure_case(case: Case, humpyard: Humpyard, method: str) -> tuple[Outcome, float]:
    """Also what the stops count, which a value in km leaves out of bounds and models."""
    command, section, field = MEASURES[case.measure]
    result, done = humpyard.solve([*command.split(), *case.words(), "--method", method])
    part = whole_night(result, field) if section == "night" else result[section]
    value = part.get(field)
    stops = part.get("cost", 0) - part.get("km", 0) if field == "km" else 0
    status = part.get("status", "optimal")
    bound = value if status == "optimal" else part["bound"] - stops if "bound" in part else None
    return Outcome(status, value, bound, done.seconds, done.megabytes), stops


def run_case(case: Case, humpyard: Humpyard, method: str, peers: dict[str, str],
             baseline: Humpyard | None) -> dict[str, Outcome]:
    command = MEASURES[case.measure][0]
    ours, stops = measure_case(case, humpyard, method)
    outcomes = {OURS: ours}
    if baseline:
        outcomes[BASELINE] = measure_case(case, baseline, method)[0]
    with tempfile.TemporaryDirectory() as scratch:
        model = Path(scratch) / "model.lp"
        fields = {"file": case.path, "lp": model, "seconds": humpyard.time_limit,
                  "threads": humpyard.threads, "trains": case.trains or 0}
        for name, template in peers.items() if command == "route" else ():
            on_model = "{lp}" in template
            if on_model and not model.exists() and not humpyard.write_model(case.words(), model):
                continue
            outcome = outcomes[name] = run_peer(template, fields, humpyard.time_limit)
            if on_model:
                outcome.value = outcome.value and outcome.value - stops
                outcome.bound = outcome.bound and outcome.bound - stops
    return outcomes


def shown(number: float | None) -> str:
    return "-" if number is None else f"{number:.3f}"


def summarise(solver: str, results: list[tuple[Case, dict[str, Outcome]]]) -> str:
    ran = [(case, outcomes) for case, outcomes in results if solver in outcomes]
    excess = [e for case, outcomes in ran
              if (e := case.excess_percent(outcomes[solver])) is not None]
    proved = sum(outcomes[solver].proved for _, outcomes in ran)
    text = f"{solver}: {proved} of {len(ran)} proved"
    if excess:
        text += f"; on average {statistics.mean(excess):+.3f}% from the expected one"
    ratios = [outcomes[solver].seconds / outcomes[OURS].seconds
              for _, outcomes in ran if outcomes[OURS].proved]
    if solver != OURS and proved and ratios:
        text += (f"; {'at least ' if proved < len(ran) else ''}"
                 f"{statistics.geometric_mean(ratios):.1f} times as long as {OURS} to a proof"
                 " (geometric mean)")
    return text


def run_cases(cases: list[Case], humpyard: Humpyard, method: str, peers: dict[str, str],
              baseline: Humpyard | None) -> bool:
    """False if Humpyard contradicts an expected value."""
    print(ROW.format("case", "solver", "status", "value", "bound", "expected", "excess%",
                     "seconds", "MB", ""))
    several_measures = len({case.measure for case in cases}) > 1
    results = []
    for case in cases:
        outcomes = run_case(case, humpyard, method, peers, baseline)
        results.append((case, outcomes))
        label = f"{case.name} {case.measure}" if several_measures else case.name
        for solver, outcome in outcomes.items():
            print(ROW.format(label, solver, outcome.status, shown(outcome.value),
                             shown(outcome.bound), shown(case.expected),
                             shown(case.excess_percent(outcome)), shown(outcome.seconds),
                             round(outcome.megabytes),
                             "CONTRADICTS" if case.contradicts(outcome) else ""), flush=True)
    print()
    for solver in (OURS, BASELINE, *peers):
        if any(solver in outcomes for _, outcomes in results):
            print(summarise(solver, results))
    return not any(case.contradicts(outcomes[OURS]) for case, outcomes in results)
