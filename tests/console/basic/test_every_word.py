"""The manual lists every word, and each has a test. These are the tests of those that no other file has."""

import re
from pathlib import Path

import pytest

from console.basic.dialects import DIALECTS, GW
from tests.support import ROOT, piped

HERE = Path(__file__).parent
WORDS = {word for dialect in DIALECTS.values() for word in dialect.words - dialect.refused}
# PC-BASIC's piped screen does not show these. They are in small letters here, so that this list is no test of them.
NOT_IN_PC_BASIC = {word.upper() for word in ("auto", "inkey$", "lcopy", "llist", "pcopy", "sound", "system")}


def words_in(*patterns):
    texts = (path.read_text("utf-8") for pattern in patterns for path in HERE.glob(pattern))
    return set(re.findall(r"[A-Z]+\$?", " ".join(texts)))


def test_the_manual_lists_every_word():
    table = (ROOT / "docs/basic.md").read_text("utf-8").partition("## Statements")[2].partition("Anything else")[0]
    assert set(re.findall(r"\b[A-Z]{2,}\$?", table)) - {"HELP", "WORD", "BASE", "ST", "TI", "TI$"} == WORDS


def test_every_word_of_gw_basic_is_held_against_pc_basic():
    compared = words_in("programs/*", "statements/*", "sessions.txt", "seeded_numbers.py")
    assert GW.words - GW.refused - compared <= NOT_IN_PC_BASIC


def test_every_word_is_in_a_test():
    assert WORDS - words_in("programs/*", "statements/*", "sessions.txt", "*.py") == set()


@pytest.mark.parametrize(
    ("dialect", "lines", "answers", "shown", "error"),
    [
        ("qb", ["PRINT CLNG(2.5); CLNG(3.5); CLNG(-70000.6)", "PRINT CLNG(3E9)"], [], " 2  4 -70001", "Overflow"),
        ("qb", ['OPEN "A" FOR OUTPUT AS #1', "PRINT FREEFILE", "CLOSE", "PRINT FREEFILE"], [], " 2 \n 1", ""),
        ("qb", ["X! = 5196376.5: PRINT X!"], [], " 5196377", ""),  # as QBasic prints it under DOSBox
        ("c128", ["10 SLOW:GETKEY A$:PRINT A$+A$", "20 GETKEY"], ["Q"], "QQ", "?SYNTAX ERROR IN 20"),
        ("gw", ['10 LCOPY:SCREEN 9:PCOPY 0,1:SOUND 440,1:PRINT "ON"'], [], "ON", "PCOPY"),
    ],
)
def test_a_word_does_what_its_manual_says(cli, dialect, lines, answers, shown, error):
    Path("p.bas").write_text(piped(lines))
    run = cli("basic", "p.bas", "--dialect", dialect, stdin=piped(answers))
    assert run.out.rstrip() == shown
    assert error in run.err and bool(error) == bool(run.err)


def test_the_commodores_disk_commands(cli):
    typed = ["10 PRINT 6*7", 'DSAVE "UNO"', "NEW", 'DLOAD "UNO"', "RUN", "DIRECTORY", "CATALOG", 'DLOAD "DOS"']
    run = cli("basic", "--dialect", "c128", stdin=piped(typed))
    assert " 42" in run.out and run.out.count("UNO.BAS") == 2
    assert "FILE NOT FOUND" in run.err
