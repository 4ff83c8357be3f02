"""A command line that is read without argparse means what argparse makes of it."""

import random
import subprocess
import sys

import pytest

from console import arguments
from hidrobas.errors import InputError
from tests.support import ROOT, answers_of, piped

WORDS = [
    "puls-free", "tortugas", "a=b", "", "-", "--", "-5", "es", "en", "fr", "green", "DT=60", "mi presa.csv", "-x y",
    "--set", "--set=L=4", "--set=", "--csv", "--csv=-", "--json", "--excel-csv", "--save-case=d", "--answers", "--copy",
    "--resume", "--corrected", "--corrected=1", "--corr", "--echo", "--lang", "--lang=es", "--theme", "-h", "--help",
]  # fmt: skip


def by_argparse(words):
    return arguments.build(words[0]).parse_args(words)


def outcome(parse, words):
    try:
        return vars(parse(words)) | {"print_help": None}
    except InputError as error:
        return str(error)


@pytest.mark.parametrize("command", ["run", "example"])
def test_seeded_lines(command, monkeypatch):
    monkeypatch.setenv("HIDROBAS_THEME", "paper")
    rng, read_plainly = random.Random(19), 0
    for _ in range(1500):
        words = [command, *rng.choices(WORDS, k=rng.randrange(5))]
        ours = outcome(arguments.parse, words)
        assert ours == outcome(by_argparse, words), words
        read_plainly += isinstance(ours, dict) and not hasattr(arguments.parse(words), "print_help")
    assert read_plainly > 300


def test_a_plain_replay_loads_nothing_that_it_does_not_use():
    code = "import sys; from console.main import main; main(['run', 'puls-free']); print(*sys.modules, file=sys.stderr)"
    answers = piped(answers_of("el-tunal-puls"))
    done = subprocess.run(
        [sys.executable, "-c", code], input=answers, capture_output=True, encoding="utf-8", cwd=ROOT, check=True
    )
    assert "EL TUNAL" in done.stdout
    unused = {"argparse", "numpy", "rich", "console.outputs", "hidrobas.figure", "hidrobas.tables.columns"}
    assert unused.isdisjoint(done.stderr.split())
