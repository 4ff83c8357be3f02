"""On a terminal of 80 by 24, the warnings of `--original` leave the time to read its table."""

import json
import re
from pathlib import Path

import pytest

from tests.support import answers_of
from tests.terminal import Terminal

OFFER = "Press a key to see"
MANY = ("run", "canal-network", "--original", "--set", "NJ=25", "--set", "N=0.02")


def codes(text):
    return re.findall(r"warning \[(.*?)\]", text)


def test_a_flood_s_screen_stays_whole_until_a_key_and_its_warnings_until_another():
    term = Terminal("run", "damehidq", "--original", "--set", "MX=6.1").shows("tr =").send("20000\r")
    term.shows("Gasto base =").send("70\r").until(lambda: " r =" in term.line).send("3.5\r").shows(OFFER)
    assert term.visible.startswith("tr = 20000") and "Alfa=" in term.visible and not codes(term.text)
    term.send(" ").shows("normal-polynomial")
    assert codes(term.visible) == ["borrowed-default", "borrowed-constants", "normal-polynomial"]
    assert OFFER not in term.text
    assert term.send(" ").until(lambda: term.line == "tr =").send("0\r").status() == 0


@pytest.mark.parametrize("rows", [24, 14])
def test_every_warning_is_on_the_screen_at_some_wait_or_at_the_end(cli, rows):
    wanted, seen = codes(cli(*MANY).err), []
    term = Terminal(*MANY, "--json", "r.json", size=(rows, 80)).shows(f"{len(wanted)} warnings follow")
    assert " 32  " in term.visible and not codes(term.text)  # the last table's last section
    while seen != wanted:
        term.send(" ").shows(f"[{wanted[len(seen)]}]").until(lambda: OFFER in term.line or codes(term.text) == wanted)
        seen += [code for code in codes(term.visible) if code not in seen]
        assert seen == codes(term.text)
    assert term.status() == 0 and len(json.loads(Path("r.json").read_text())["warnings"]) == len(wanted)


def test_ctrl_c_at_the_wait_loses_no_warning(cli):
    term = Terminal(*MANY).shows(OFFER).send("\x03")
    assert term.status() == 130 and codes(term.text) == codes(cli(*MANY).err)


def test_a_warning_that_leaves_the_report_s_end_in_sight_waits_for_no_key():
    term = Terminal("example", "el-tunal-euler", "--original")
    assert term.status() == 0
    assert codes(term.visible) and "GASTO MAXIMO DE SALIDA" in term.visible


def test_an_answer_that_was_typed_ahead_is_not_taken_for_the_key():
    answers = answers_of("infiernillo-marie-euler")
    term = Terminal("run", "euler-gated", "--original").shows("CENTRAL")
    term.send("".join(f" {answer}\r" for answer in answers[:-1]) + "N\r")  # the listing's own pauses take a space
    assert term.status() == 0 and len(codes(term.text)) > 2 and "AVENIDAS(S/N)=? N" in term.text
