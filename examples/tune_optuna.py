#!/usr/bin/env python3
"""Tunes Atoll with Optuna (pip install optuna):  tune_optuna.py [LAUNCHER [TRIALS]]

It writes the best settings to tuned.conf, for `atoll solve --config`. Test them on other instances before you trust them.
"""
import json
import statistics
import subprocess
import sys
from pathlib import Path
from typing import Any

import optuna

ALGORITHM = "lk"
TUNED = ["lk.candidates", "lk.neighbours", "lk.basis", "lk.walk"]
INSTANCES = ["clustered:1000:1", "clustered:1000:2", "clustered:1000:3"]
# Counted work makes a trial's result the same on a busy machine.
BUDGET = ["--work", "1e7", "--islands", "1", "--threads", "1"]


def ask(atoll: str, *arguments: str) -> Any:
    """The JSON that a command prints. Warnings and errors go to this program's standard error."""
    return json.loads(subprocess.run([atoll, *arguments, "--json"], stdout=subprocess.PIPE, check=True).stdout)


def suggest(trial: optuna.Trial, parameter: dict[str, Any]) -> object:
    """A value from the whole range that Atoll declares."""
    key, kind = parameter["key"], parameter["type"]
    if kind in ("integer", "real"):
        draw = trial.suggest_int if kind == "integer" else trial.suggest_float
        return draw(key, parameter["minimum"], parameter["maximum"], log=parameter["minimum"] > 0)
    return trial.suggest_categorical(key, ["false", "true"] if kind == "boolean" else parameter["choices"])


def tune(atoll: str = "atoll", trials: str = "40") -> None:
    parameters = [each for each in ask(atoll, "algorithms", ALGORITHM)["algorithms"][0]["parameters"] if each["key"] in TUNED]

    def mean_length(trial: optuna.Trial) -> float:
        settings = [f"--set={each['key']}={suggest(trial, each)}" for each in parameters]
        lengths = []
        for step, instance in enumerate(INSTANCES):
            command = ["solve", instance, "--algorithm", ALGORITHM, "--seed", str(step + 1), "--quiet", *BUDGET, *settings]
            lengths.append(ask(atoll, *command)["length"])
            # The geometric mean gives each instance the same weight.
            trial.report(statistics.geometric_mean(lengths), step)
            if trial.should_prune():
                raise optuna.TrialPruned
        return statistics.geometric_mean(lengths)

    study = optuna.create_study(sampler=optuna.samplers.TPESampler(seed=1))
    study.optimize(mean_length, n_trials=int(trials))
    best = {"algorithm": ALGORITHM, **study.best_params}
    Path("tuned.conf").write_text("".join(f"{key} = {json.dumps(value)}\n" for key, value in best.items()), encoding="utf-8")


if __name__ == "__main__":
    tune(*sys.argv[1:])
