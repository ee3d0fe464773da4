#!/usr/bin/env python3
"""Calls Atoll from Python:  solve.py [LAUNCHER]"""
import csv
import io
import json
import subprocess
import sys


def solve(points: list[tuple[float, float]], seconds: float, atoll: str = "atoll") -> tuple[list[int], float]:
    """A short round trip, as indices into points, and its length."""
    table = io.StringIO()
    csv.writer(table).writerows([("x", "y"), *points])
    command = [atoll, "solve", "-", "--time", f"{seconds}s", "--json", "--quiet"]
    # Warnings and errors go to this program's standard error.
    done = subprocess.run(command, input=table.getvalue(), stdout=subprocess.PIPE, encoding="utf-8", check=True)
    result = json.loads(done.stdout)
    # Atoll counts places from 1, and Python from 0.
    return [place - 1 for place in result["tour"]], result["length"]


if __name__ == "__main__":
    print(*solve([(0, 0), (4, 3), (4, 0), (0, 3)], 10, *sys.argv[1:]))
