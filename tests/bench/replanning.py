"""Small changes to a solved night: the fewest changes, and proofs from a plan against cold ones."""
from __future__ import annotations

import random
import statistics
import tempfile
import xml.etree.ElementTree as ET
from pathlib import Path

from running import Humpyard
from synthetic import SUITE

ORDER_CASES = ("night46", "railway46", "routes200-1", "tight200")
WHAT_IF_CASES = ("routes100-1", "routes100-2")
TRIALS = 6


def add_order(night: Path, dice: random.Random, path: Path) -> None:
    tree = ET.parse(night)
    shipments = next(tree.iter("shipments"))
    origin, destination = dice.sample(sorted({s.attrib["from"] for s in shipments}), 2)
    ET.SubElement(shipments, "shipment",
                  {"from": origin, "to": destination, "cars": str(dice.randint(2, 5))})
    tree.write(path, encoding="UTF-8")


def change_shipment(night: Path, dice: random.Random, path: Path) -> None:
    tree = ET.parse(night)
    shipment = dice.choice([s for s in tree.iter("shipment") if s.attrib["cars"] != "1"])
    shipment.set("cars", str(int(shipment.attrib["cars"]) + dice.choice((-1, 1, 2))))
    tree.write(path, encoding="UTF-8")


def close_track(night: Path, dice: random.Random, path: Path) -> None:
    tree = ET.parse(night)
    dice.choice(list(tree.iter("track"))).set("closed", "true")
    tree.write(path, encoding="UTF-8")


def solve_case(name: str, humpyard: Humpyard, folder: Path) -> tuple[Path, Path]:
    night, plan = folder / "night.xml", folder / "plan.xml"
    SUITE[name][1].write(night)
    humpyard.solve(["solve", str(night), "-o", str(plan)])
    return night, plan


def fit_orders(humpyard: Humpyard, folder: Path) -> None:
    print(f"{TRIALS} orders of 2 to 5 cars, each fitted in with the fewest changes\n")
    print(f"{'case':<12} {'median s':>8} {'most s':>7} {'MB':>4} {'most in a direction':>20} "
          f"{'proved fewest':>14} {'median moved':>13} {'with violations':>16}")
    for name in ORDER_CASES:
        night, plan = solve_case(name, humpyard, folder)
        runs = []
        for seed in range(TRIALS):
            add_order(night, random.Random(seed), folder / "edited.xml")
            runs.append(humpyard.solve(["solve", str(folder / "edited.xml"), "--from", str(plan),
                                        "--fewest-changes"]))
        seconds = [done.seconds for _, done in runs]
        changes = [result["changes"] for result, _ in runs]
        print(f"{name:<12} {statistics.median(seconds):8.2f} {max(seconds):7.2f} "
              f"{max(done.megabytes for _, done in runs):4.0f} "
              f"{max(max(c['inbound'], c['outbound']) for c in changes):20} "
              f"{sum(c.get('status') == 'optimal' for c in changes):14} "
              f"{statistics.median(c['moved_times'] for c in changes):13} "
              f"{sum(bool(result['violations']) for result, _ in runs):16}", flush=True)


def prove_what_ifs(humpyard: Humpyard, folder: Path) -> bool:
    """False if two proofs contradict each other."""
    print("\nSeconds to a proof, from cold and from the plan\n")
    edited, agree = folder / "edited.xml", True
    ratios: list[float] = []
    for name in WHAT_IF_CASES:
        night, plan = solve_case(name, humpyard, folder)
        for seed, edit in enumerate((change_shipment, close_track) * (TRIALS // 2)):
            dice = random.Random(seed)
            cold = None
            while cold is None or cold[0]["status"] == "infeasible":
                edit(night, dice, edited)
                cold = humpyard.solve(["solve", str(edited)])
            warm = humpyard.solve(["solve", str(edited), "--from", str(plan)])
            agree &= max(cold[0]["bound"], warm[0]["bound"]) <= min(cold[0]["cost"],
                                                                    warm[0]["cost"])
            ratios.append(cold[1].seconds / warm[1].seconds)
            print(f"{name:<12} {edit.__name__:<16}" + "".join(
                f" {done.seconds:6.2f} {result['status']:<9}" for result, done in (cold, warm)),
                flush=True)
    print(f"\nFrom the plan {statistics.geometric_mean(ratios):.1f} times sooner in the geometric "
          f"mean, and {statistics.median(ratios):.1f} in the median")
    return agree


def replan(humpyard: Humpyard) -> bool:
    with tempfile.TemporaryDirectory() as scratch:
        fit_orders(humpyard, Path(scratch))
        return prove_what_ifs(humpyard, Path(scratch))
