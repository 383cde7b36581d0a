"""The report's two experiments (its section 4), on the bundled example."""
from __future__ import annotations

import math
import random
import tempfile
import xml.etree.ElementTree as ET
from collections import Counter
from pathlib import Path

from running import Humpyard

SIZES = (14, 22, 30, 38, 46)
LENGTH_FACTORS = (1, 1.1, 1.25, 1.5)
COUPLE_MINUTES = (0, 10)
METHODS = ("auto", "cut")
# The report's trains together hold 3.8 times the cars.
SPARE_CAPACITY = 3.8


def write_case(example: Path, size: int, factor: float, couple_minutes: int, path: Path) -> None:
    """The cars of `size` of the example's stations, sent to the hub by a fixed fleet."""
    tree = ET.parse(example)
    hub, trains, shipments = (next(tree.iter(tag)) for tag in ("hub", "trains", "shipments"))
    supply: Counter[str] = Counter()
    for shipment in shipments:
        supply[shipment.attrib["from"]] += int(shipment.attrib["cars"])
    stations = random.Random(1).sample(sorted(supply), len(supply))[:size]
    fleet = 3 + size // 5
    shipments.clear()
    for station in stations:
        ET.SubElement(shipments, "shipment", {"from": station, "to": hub.attrib["station"],
                                              "cars": str(supply[station])})
    cars = math.ceil(SPARE_CAPACITY * sum(supply[station] for station in stations) / fleet)
    trains.attrib.update({"max-cars": str(cars), "max-km-factor": str(factor), "cost-km": "0",
                          "couple-minutes": str(couple_minutes), "inbound": str(fleet)})
    tree.write(path, encoding="UTF-8")


def time_against_size(example: Path, humpyard: Humpyard) -> bool:
    """False if the methods contradict each other."""
    print(f"Seconds to a proof; > is none within {humpyard.time_limit:g} s, * is infeasible\n")
    print(f"{'couple':>6} {'limit':>6} {'method':>7}" + "".join(f"{n:>9} " for n in SIZES))
    agree = True
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch) / "case.xml"
        for couple, factor in ((c, f) for c in COUPLE_MINUTES for f in LENGTH_FACTORS):
            rows = {method: f"{couple:>6} {factor:>6} {method:>7}" for method in METHODS}
            for size in SIZES:
                write_case(example, size, factor, couple, path)
                bound, cost = 0.0, math.inf
                for method in METHODS:
                    result, done = humpyard.solve(["route", str(path), "--method", method])
                    routing = result["inbound"]
                    mark = {"optimal": " ", "infeasible": "*"}.get(routing["status"], ">")
                    rows[method] += f"{done.seconds:9.2f}{mark}"
                    bound = max(bound, math.inf if mark == "*" else routing.get("bound", 0))
                    cost = min(cost, routing.get("cost", math.inf))
                agree = agree and bound <= cost
            print("\n".join(rows.values()), flush=True)
    return agree


def cost_against_fleet(example: Path, humpyard: Humpyard) -> None:
    print("\nCost against the inbound fleet\n")
    print(f"{'trains':>6} {'status':>11} {'km':>10} {'cost':>10} {'bound':>10} {'seconds':>8}")
    cheapest = len(humpyard.solve(["route", str(example)])[0]["inbound"]["trains"])
    for fleet in range(max(cheapest - 2, 1), cheapest + 7):
        result, done = humpyard.solve(["route", str(example), "--trains", str(fleet)])
        routing = result["inbound"]
        figures = "".join(f" {routing.get(key, '-'):>10}" for key in ("km", "cost", "bound"))
        print(f"{fleet:>6} {routing['status']:>11}{figures} {done.seconds:8.2f}", flush=True)
