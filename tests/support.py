"""Data and helpers that several test files share."""

import sys
from pathlib import Path

import numpy as np
import pytest

from port.reservoir.data import FreeReservoir, GatedReservoir

ROOT = Path(__file__).resolve().parent.parent
RELEASE_0_1 = ROOT / "tests/released/0.1"  # a folder for each program, with its answers and results
HIDROBAS = [sys.executable, "-m", "console"]
THESIS_1990 = sorted(path.name for path in (ROOT / "golden").iterdir() if path.name.endswith(("-puls", "-euler")))

TUNAL = FreeReservoir(C=2, LE=100, CRESTA=566.94, QT=1, K=585.91605, N=2.8919909, ELEVIN=566.94, EVO=520)
INFIERNILLO = GatedReservoir(
    CRESTA=154, QT=0, ALPAR=5, CAHIDVE=22.4, SEL="B", NUPILAS=6, ANCHOPIL=4.049, NUCOV=9, LOCREVCO=7.42, EVO=140,
    NUCAMOV=[3, 6, 9], ABEC=[10, 10, 10], ELEVIN=165, NIVAC=[165, 167, 169], COCIAC=0.5, CODNUCA=0, INCIERRE=2,
    CONAPCO=0.5, COANUCA=0, INREAP=2, ABEMAC=10, K=39361554, N=1.4980406,
)  # fmt: skip


def seeds(quick, count):
    """The parameters from 0 to `count` - 1, of which all but those in `quick` are marked slow."""
    return [seed if seed in quick else pytest.param(seed, marks=pytest.mark.slow) for seed in range(count)]


def answers_of(case):
    lines = (ROOT / "golden" / case / "answers.txt").read_text("utf-8").splitlines()
    return [line for line in lines if not line.startswith("#")]


def piped(answers):
    return "".join(f"{answer}\n" for answer in answers)


def codes(result):
    """The messages of its warnings, by code."""
    return dict(result.warnings)


def column(result, table, name):
    found = result.tables[table]
    return [row[list(found.columns).index(name)] for row in found.rows]


def numbers(result, table, name):
    """A column as an array, with NaN for an empty cell."""
    return np.array(column(result, table, name), dtype=float)


def records(result, table, **wanted):
    """The rows that hold the wanted cells, each as a dictionary by column."""
    found = result.tables[table]
    named = (dict(zip(found.columns, row, strict=True)) for row in found.rows)
    return [row for row in named if wanted.items() <= row.items()]
