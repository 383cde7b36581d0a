#!/usr/bin/env python3
"""Times `humpyard-cli import` on generated MATSim networks of 20 MB and 200 MB.

The networks are synthetic grids: one of roads with a railway along every twentieth row and column,
and one that is all rail, where no chain can be merged.
"""
import argparse
import math
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import TextIO

BYTES_PER_NODE = 585
SPACING_METRES = 250
RAIL_SPACINGS = {"mixed": 20, "all rail": 1}


def write_links(file: TextIO, start: int, end: int, is_rail: bool) -> None:
    modes = "pt,rail" if is_rail else "bus,car"
    for a, b in ((start, end), (end, start)):
        file.write(
            f'<link id="{a}_{b}" from="{a}" to="{b}" length="{SPACING_METRES + a % 7}.0" '
            f'freespeed="27.8" capacity="2000.0" permlanes="1.0" modes="{modes}"/>\n')


def write_network(path: Path, megabytes: int, rail_spacing: int) -> None:
    side = math.ceil(math.sqrt(megabytes * 1e6 / BYTES_PER_NODE))
    with path.open("w") as file:
        file.write('<?xml version="1.0" encoding="UTF-8"?>\n<network name="Synthetic">\n<nodes>\n')
        for node in range(side * side):
            row, column = divmod(node, side)
            file.write(f'<node id="{node}" x="{2550000 + column * SPACING_METRES}.0" '
                       f'y="{1120000 + row * SPACING_METRES}.0"/>\n')
        file.write("</nodes>\n<links>\n")
        for node in range(side * side):
            row, column = divmod(node, side)
            if column + 1 < side:
                write_links(file, node, node + 1, row % rail_spacing == 0)
            if row + 1 < side:
                write_links(file, node, node + side, column % rail_spacing == 0)
        file.write("</links>\n</network>\n")


def measure(program: Path, network: Path) -> tuple[float, float, float]:
    """Seconds on the clock, seconds of processor time, and the peak memory in MB."""
    start = time.monotonic()
    child = subprocess.Popen([program, "import", network, "-o", network.with_name("out.xml")],
                             stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    if status != 0:
        sys.exit(f"{program} failed to import the network")
    return time.monotonic() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * 1024 / 1e6


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("megabytes", type=int, nargs="*", default=[20, 200])
    parser.add_argument("--program", type=Path,
                        default=Path(__file__).resolve().parents[2] / "build" / "humpyard-cli")
    arguments = parser.parse_args()
    print(f"{'network':10}{'file MB':>9}{'seconds':>9}{'CPU s':>8}{'CPU ms/MB':>11}"
          f"{'memory MB':>11}")
    with tempfile.TemporaryDirectory() as folder:
        network = Path(folder) / "network.xml"
        for kind, rail_spacing in RAIL_SPACINGS.items():
            for megabytes in arguments.megabytes:
                write_network(network, megabytes, rail_spacing)
                size = network.stat().st_size / 1e6
                seconds, cpu, memory = measure(arguments.program, network)
                print(f"{kind:10}{size:9.0f}{seconds:9.2f}{cpu:8.2f}{cpu * 1000 / size:11.1f}"
                      f"{memory:11.0f}", flush=True)


if __name__ == "__main__":
    main()
