"""Typing into the console, through a real pseudo-terminal."""

import json
import re
import shlex
import signal
from pathlib import Path

import pytest

from tests.support import HIDROBAS, ROOT, answers_of, piped
from tests.terminal import LEFT, PAGE_DOWN, PAGE_UP, UP, Terminal

GATED, TUNAL = "infiernillo-madeline-puls", "el-tunal-puls"
FLOWS = ["2000", "3475", "20800", "9400", "5038", "3450", "2863", "2000"]
COLOUR = re.compile(rb"\x1b\[[0-9;]*\b(3[0-8]|4[0-8]|9[0-7]|10[0-7])\b[0-9;]*m")


def test_a_whole_gated_dialog_with_its_mishaps_gives_the_piped_report(cli):
    answers = answers_of(GATED)
    term = Terminal("run", "puls-gated", "--printer", "typed.txt", "--record", "typed-answers.txt")
    term.answer(*answers[:4], "ciento").shows("?Redo from start: 'ciento' is not a number")
    term.answer("145").asks("OBRA DE TOMA").shows("QT: flow through the outlet works [m3/s]; a number, 0 or more")
    term.send(PAGE_UP).asks(r"CRESTA VERTEDORA.*\? 145").send("154\r")  # typing replaces the offer
    term.answer("0", "S", "5", "22.5", "N").asks(r"\? 154$").send("\r")
    term.answer("", "", "").asks(r"\? 22.5$").send(LEFT + "\x0b4\r")  # an arrow edits it
    term.answer(*answers[9 : -len(FLOWS) - 2])
    term.paste("Gasto\r" + "\r".join([*FLOWS, "7", "8"]) + "\r").shows("left over and not used: 2")
    assert term.answer("S", "N").status() == 0
    expected = cli("run", "puls-gated", stdin=piped(answers)).out
    assert Path("typed.txt").read_bytes() == expected.encode()
    assert cli("run", "puls-gated", "--answers", "typed-answers.txt").out == expected
    assert not list(Path("state/hidrobas").iterdir())


@pytest.mark.parametrize("ending", ["kill", "hang-up", "\x03", "\x04"])
def test_a_run_cut_short_resumes_with_every_answer(cli, ending):
    answers = answers_of(TUNAL)
    term = Terminal("run", "puls-free", "--lang", "en", "--corrected").answer(*answers[:25]).asks(r"QE\( 6 \)")
    term.send("<\r").asks(r"QE\( 5 \)")
    if ending.isprintable():
        term.child.kill(signal.SIGKILL if ending == "kill" else signal.SIGHUP)
        term.status()
        Terminal("run", "puls-free").shows("hidrobas run puls-free --resume").asks().send("\x03").status()
    else:
        assert term.send(ending).status() == 130
        assert "To go on: hidrobas run puls-free --resume" in term.text and "Traceback" not in term.text
    term = Terminal("run", "puls-free", "--resume", "--printer", "r.txt")
    term.shows(f"QE( 5 )=? {answers[24]}").answer("").paste("\n".join(answers[25:-2]))
    assert term.answer("Y", "N").status() == 0
    assert Path("r.txt").read_text("utf-8") == cli("example", TUNAL, "--lang", "en", "--corrected").out


def test_a_failed_computation_offers_the_answers_again_or_saves_them():
    term = Terminal("example", TUNAL, "--edit", "--set", "N=30")
    for _ in range(4):
        term.asks().send(PAGE_DOWN).reaches("correctos").answer("S")
    term.shows("Overflow").answer("S").asks("PROYECTO").send(PAGE_DOWN).reaches("correctos")
    term.answer("S", "", "", "", "", "").asks(r"CONSTANTE N.*\? 30").send("\x03")
    assert term.status() == 130
    assert '"QE(36)": "0"' in next(Path("state/hidrobas").iterdir()).read_text()


def sheet_of(text):
    return [match[1].rstrip() for match in re.finditer(r"^ [o ]┊ (.*) ┊", text, re.MULTILINE)]


def test_the_sheet_is_the_report_then_come_warnings_and_a_chart(cli):
    names = ["--set=NOCEHID=[bold] :smile:", "--set=RIO=Peñitas", "--set=ESTADO==1+1", "--set=CICLON=$x$"]
    term = Terminal("example", GATED, *names)
    assert term.status() == 0
    assert sheet_of(term.text) == [line.rstrip() for line in cli("example", GATED, *names).out.splitlines()]
    assert re.search(r"(?s)\[bold\] :smile:.*warning \[rectangle-sums\].*Entrada.*Salida.*Tiempo \(h\)", term.text)
    assert COLOUR.search(term.raw)


def test_saving_after_a_run_and_running_again(cli):
    Path("mine.txt").write_text("kept")
    term = Terminal("run", "semigraphic", "--set", f"INFLOW={ROOT}/golden/tortugas/inflow.csv")
    Path("my curve.csv").write_bytes((ROOT / "golden/tortugas/curve.csv").read_bytes())
    term.answer("LAS TORTUGAS").asks("CURVAS").send("my\t").shows("my curve.csv").send("\r")
    term.reaches("NIVEL INICIAL").answer("61.90", "", "", "", "", "S")
    term.asks("guardar").send("R\r").answer("mine.txt", "N", "A", "", "P", "f.gif").shows("must end in .png")
    term.answer("V", "", "", "S").asks(r"PROYECTO.*\? LAS TORTUGAS").send("\x15" + UP)
    term.until(lambda: term.line.endswith("? S")).send("\x03").status()  # the history
    assert Path("mine.txt").read_text() == "kept"
    typed = cli("run", "semigraphic", "--answers", "semigraphic-respuestas.txt").out
    assert "= my curve.csv" in typed
    assert typed.partition("\nMETODO")[1:] == cli("example", "tortugas").out.partition("\nMETODO")[1:]
    assert cli("verify", "semigraphic-caso").status == 0


def test_no_color_is_respected_and_green_is_an_option():
    plain = Terminal("example", TUNAL, "--edit", "--theme", "green", NO_COLOR="1")
    plain.answer("", "", "", "maybe").shows("?Redo").send("\x03")
    assert plain.status() == 130 and not COLOUR.search(plain.raw)
    for command in (("example", GATED), ("verify", TUNAL)):
        term = Terminal(*command, NO_COLOR="1")
        assert term.status() == 0 and not COLOUR.search(term.raw)
    green = Terminal("example", TUNAL, "--theme", "green")
    assert green.status() == 0 and b"\x1b[92;40m" in green.raw


def test_a_dumb_terminal_gets_no_escape_sequence(cli):
    answers = answers_of(TUNAL)
    term = Terminal(TERM="dumb").shows("English")
    term.answer(re.search(r"(\d+) programas", term.text)[1]).shows(" puls-free ")
    number = re.search(r"(\d+) puls-free ", term.text)[1]
    term.answer(number, *answers[:2], "<", "", *answers[2:-1], "", "N", "", "")
    assert term.status() == 0
    assert b"\x1b" not in term.raw
    assert cli("example", TUNAL).out.replace("\n", "\r\n").encode() in term.raw


def test_a_redirected_report_is_plain_while_the_dialog_stays_on_the_terminal(cli):
    command = f"{shlex.join(HIDROBAS)} run puls-free > out.txt"
    term = Terminal("-c", command, command=["sh"]).paste(piped(answers_of(TUNAL)[:-1]))
    assert term.reaches("guardar").answer("", "N").status() == 0
    assert Path("out.txt").read_text("utf-8") == cli("example", TUNAL).out


def test_verify_on_a_terminal():
    term = Terminal("verify", TUNAL, "infiernillo-sarh-euler")
    assert term.status() == 0
    assert re.search(r"✓ +el-tunal-puls +188 +0 +0 +0 +3 +0", term.text)


def test_page_down_leaves_each_prompt_once_and_a_default_stays_one(cli):
    term = Terminal("example", TUNAL, "--edit").asks("PROYECTO").send(PAGE_DOWN).reaches("correctos")
    assert term.text.count("NOMBRE DEL PROYECTO:?") == 1 and "NOMBRE DEL PROYECTO:? EL TUNAL" in term.text
    assert "? >" not in term.text
    term.send("\x03").status()
    Path("lake.csv").write_text("elevation_m,volume_hm3\n500,1\n502,1.6\n")
    term = Terminal("run", "semigraphic").answer("", "lake.csv", "501", "10").asks(r"DESCARGA LIBRE=\? 2")
    term.send(PAGE_DOWN).reaches("HIDROGRAMA").send("\x03").status()
    assert '"C": ""' in next(Path("state/hidrobas").glob("semigraphic.*")).read_text("utf-8")


def test_a_column_is_pasted_into_each_of_two_lists():
    term = Terminal("example", GATED, "--edit", "--set", "NUMOVAP=2", "--lang", "en")
    while "NUCAMOV( 1 )" not in term.asks().line:
        term.send("\r")
    term.send("\x1b[200~1\r2\r\x1b[201~").asks(r"ABEC\( 1 \)").send("\x1b[200~3\r4\r\x1b[201~")
    term.reaches("correct").send("\x03").status()
    assert "NUCAMOV( 1 )=? 1\nABEC( 1 )=? 3\nNUCAMOV( 2 )=? 2\nABEC( 2 )=? 4\n" in term.text
    assert term.text.count("NUCAMOV( 1 )") == 1


def test_a_decimal_comma_does_not_turn_another_answer_s_decimals_into_thousands_in_a_recording(cli):
    Path("lake.csv").write_text("elevation_m,volume_hm3\n500,1\n510,9\n")
    Path("flood.csv").write_text("time_h,flow_m3s\n0,0\n1,50\n2,0\n")
    term = Terminal("run", "semigraphic", "--record", "a.txt", "--json", "r.json")
    assert term.answer("", "lake.csv", "501", "12.500", "2,1", "", "flood.csv", "501", *[""] * 5, "N").status() == 0
    replayed = cli("run", "semigraphic", "--answers", "a.txt", "--json", "-").json
    assert (replayed["inputs"]["L"], replayed["inputs"]["C"]) == (12.5, 2.1)
    assert replayed == json.loads(Path("r.json").read_text("utf-8"))
