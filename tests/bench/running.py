"""Runs one program on one case, and measures it."""
from __future__ import annotations

import contextlib
import json
import os
import re
import shlex
import signal
import subprocess
import tempfile
import threading
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

NUMBER = r"(-?\d+(?:\.\d*)?(?:[eE][-+]?\d+)?)"
# CBC's and HiGHS's wording, and a plain form for any other program.
VALUE = re.compile(rf"^\s*(?:Objective value:|Primal bound|value)\s+{NUMBER}\s*$", re.M)
BOUND = re.compile(rf"^\s*(?:Lower bound:|Dual bound|bound)\s+{NUMBER}\s*$", re.M)
OPTIMAL = re.compile(r"^\s*(?:Result - Optimal solution found|Status\s+Optimal|optimal)\s*$", re.M)
INFEASIBLE = re.compile(
    r"^\s*(?:Problem is infeasible|Pre-processing says infeasible|Result - .*infeasible"
    r"|Status\s+Infeasible|infeasible\s*$)", re.M)
CBC = "cbc {lp} timeMode elapsed sec {seconds} threads {threads} solve"


@dataclass
class Run:
    output: str
    errors: str
    seconds: float
    megabytes: float


@dataclass
class Outcome:
    status: str
    value: float | None
    bound: float | None
    seconds: float
    megabytes: float

    @property
    def proved(self) -> bool:
        return self.status in ("optimal", "infeasible")


def end_group(leader: int) -> None:
    """A program's children must not take processor time from the next run."""
    with contextlib.suppress(ProcessLookupError):
        os.killpg(leader, signal.SIGKILL)


def run(command: list[str], time_limit: float) -> Run:
    """A program that overstays its limit by far is ended."""
    with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as errors:
        start = time.monotonic()
        process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=output, stderr=errors,
                                   env={**os.environ, "LC_ALL": "C.UTF-8"}, process_group=0)
        watchdog = threading.Timer(1.5 * time_limit + 10, end_group, [process.pid])
        watchdog.start()
        try:
            _, process.returncode, usage = os.wait4(process.pid, 0)
        finally:
            watchdog.cancel()
            end_group(process.pid)
        seconds = time.monotonic() - start
        output.seek(0)
        errors.seek(0)
        return Run(output.read(), errors.read(), seconds, usage.ru_maxrss / 1024)


@dataclass
class Humpyard:
    program: Path
    time_limit: float
    threads: int

    def solve(self, words: list[str]) -> tuple[dict[str, Any], Run]:
        done = run([str(self.program), *words, "--json", "--quiet", "--time-limit",
                    str(self.time_limit), "--threads", str(self.threads)], self.time_limit)
        if not done.output:
            raise SystemExit(f"humpyard-cli {shlex.join(words)}: {done.errors}")
        return json.loads(done.output), done

    def write_model(self, words: list[str], path: Path) -> bool:
        command = [str(self.program), "export", *words, "--view", "model", "-o", str(path)]
        return subprocess.run(command, stderr=subprocess.DEVNULL).returncode == 0


def run_peer(template: str, fields: dict[str, object], time_limit: float) -> Outcome:
    done = run([word.format(**fields) for word in shlex.split(template)], time_limit)
    values, bounds = VALUE.findall(done.output), BOUND.findall(done.output)
    value = float(values[-1]) if values else None
    bound = float(bounds[-1]) if bounds else None
    if value is not None and OPTIMAL.search(done.output):
        return Outcome("optimal", value, value, done.seconds, done.megabytes)
    if INFEASIBLE.search(done.output):
        return Outcome("infeasible", None, None, done.seconds, done.megabytes)
    status = "unknown" if value is None else "feasible"
    return Outcome(status, value, bound, done.seconds, done.megabytes)
