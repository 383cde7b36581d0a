"""Benchmarks a folder of cases; with no folder, seeded synthetic cases on the bundled network."""
from __future__ import annotations

import argparse
import os
import sys
from pathlib import Path

from cases import generate_cases, read_cases, run_cases
from experiments import cost_against_fleet, time_against_size
from replanning import replan
from running import CBC, Humpyard
from synthetic import NETWORK

ROOT = Path(__file__).resolve().parents[2]


def named_command(text: str) -> tuple[str, str]:
    name, _, command = text.partition("=")
    if not name or not command:
        raise argparse.ArgumentTypeError("write NAME=COMMAND")
    return name, command


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="./dev bench", description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, help="cases and their expected.csv")
    parser.add_argument("--match", action="append", default=[], metavar="PATTERN",
                        help="only cases with such a name; may be repeated")
    parser.add_argument("--experiments", action="store_true",
                        help="repeat the report's two experiments instead")
    parser.add_argument("--replanning", action="store_true",
                        help="measure small changes to solved nights instead")
    parser.add_argument("--time-limit", type=float, metavar="SECONDS",
                        help="for each run: 10, or 3 in the experiments")
    parser.add_argument("--threads", type=int, default=min(os.cpu_count() or 1, 2))
    parser.add_argument("--method", default="auto", choices=("auto", "price", "cut", "heuristic"))
    parser.add_argument("--no-cbc", action="store_true", help="leave out the default peer")
    parser.add_argument("--peer", action="append", default=[], type=named_command,
                        metavar="NAME=COMMAND",
                        help="another routing program; {file}, {lp}, {seconds}, {threads} and "
                             "{trains} are filled in")
    parser.add_argument("--program", type=Path, default=ROOT / "build/humpyard-cli",
                        help="the humpyard-cli to measure")
    parser.add_argument("--baseline", type=Path, metavar="PROGRAM",
                        help="another humpyard-cli to measure beside it")
    arguments = parser.parse_args()
    if arguments.folder and not (arguments.folder / "expected.csv").is_file():
        parser.error(f"{arguments.folder} has no expected.csv")
    return arguments


def main() -> bool:
    arguments = parse_arguments()
    time_limit = arguments.time_limit or (3 if arguments.experiments else 10)
    humpyard = Humpyard(arguments.program, time_limit, arguments.threads)
    if arguments.experiments:
        agree = time_against_size(NETWORK, humpyard)
        cost_against_fleet(NETWORK, humpyard)
        return agree
    if arguments.replanning:
        return replan(humpyard)
    peers = dict(([] if arguments.no_cbc else [("cbc", CBC)]) + arguments.peer)
    baseline = arguments.baseline and Humpyard(arguments.baseline, time_limit, arguments.threads)
    cases = (read_cases(arguments.folder, arguments.match) if arguments.folder
             else generate_cases(ROOT / "build/cases", arguments.match))
    return run_cases(cases, humpyard, arguments.method, peers, baseline)


if __name__ == "__main__":
    sys.exit(0 if main() else "Humpyard contradicts an expected value or its other method.")
