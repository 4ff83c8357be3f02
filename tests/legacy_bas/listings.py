"""The shipped listings by program, their golden cases, and copies with other DATA."""

import re
from pathlib import Path

import pytest

from console.basic.listing import shipped
from console.cases.case import shipped_cases
from tests.support import piped

SOURCES = {name.removesuffix(".BAS").lower(): Path(path) for name, path in shipped().items()}
LONG = ("inaimo-table-5-3",)


def cases(dialect):
    found = [case for case in shipped_cases() if case.program in SOURCES]
    return [
        pytest.param(case, id=case.name, marks=[pytest.mark.slow] * (case.name in LONG))
        for case in found
        if SOURCES[case.program].parent.name == dialect
    ]


def with_data(program, values, lists=()):
    """The listing with these values in the DATA that follows their READ. `lists` is by array name."""
    lines = SOURCES[program].read_text().splitlines()
    for row, line in enumerate(lines[:-1]):
        read, data = re.search(r"READ ([^:']*)", line), re.match(r"(\d* ?DATA )(.*)", lines[row + 1])
        if read and data:
            names = [name.strip().upper().rstrip("%") for name in re.split(r",(?![^(]*\))", read[1])]
            if names[0].partition("(")[0] in lists:
                items = lists[names[0].partition("(")[0]]
            elif "FOR" in line:
                continue
            else:
                items = [values.get(name, old) or 0 for name, old in zip(names, data[2].split(","), strict=True)]
            texts = [str(item) for item in items]
            lines[row + 1] = "\n".join(data[1] + ",".join(texts[i : i + 14]) for i in range(0, len(texts), 14))
    Path("p.bas").write_text(piped(lines))
    return "p.bas"
