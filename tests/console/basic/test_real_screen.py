"""The screen on a terminal, read through a terminal emulator."""

import termios
from pathlib import Path

import pytest

from tests.support import HIDROBAS
from tests.terminal import LEFT, PAGE_DOWN, UP, Terminal

F1, F2, F3 = "\x1bOP", "\x1bOQ", "\x1bOR"


def started(text, *options, size=(25, 80), **env):
    """The program on a terminal of that many rows and columns."""
    Path("p.bas").write_text(text, "utf-8")
    return Terminal("basic", "p.bas", "--dialect", "gw", *options, size=size, **env)


def rows(terminal):
    return [row.rstrip() for row in terminal.screen.display]


def editing(terminal):
    return terminal.until(lambda: terminal.raw.rfind(b"\x1b[?2004h") > terminal.raw.rfind(b"\x1b[?2004l"))


FORM = """10 PRINT "ANTES":CLS:LOCATE 25,1:PRINT "PIE";:LOCATE 24,71:PRINT "0123456789";
20 LOCATE 10,30:COLOR 14,1:PRINT "GASTO";:COLOR 7,0:LOCATE 3,5:INPUT "CARGA";H
30 LOCATE 10,36:PRINT 2*H;:LOCATE 1,1:PRINT CHR$(SCREEN(3,12));SCREEN(10,30,1);CSRLIN;POS(0)
40 A$=INPUT$(1)
"""


@pytest.mark.parametrize("size", [(25, 80), (50, 132), (24, 80)])
def test_a_form_stands_where_locate_put_it_while_an_answer_is_typed(size):
    terminal = editing(started(FORM, size=size).shows("CARGA?")).send(f"41{LEFT}9\x7f").shows("CARGA? 41")
    assert rows(terminal)[9] == " " * 29 + "GASTO"
    shown = rows(terminal.send("\r").shows("4 30  1  9"))
    assert shown[2] == "    CARGA? 41" and shown[9] == " " * 29 + "GASTO  82"
    last = min(size[0], 25) - 1  # a terminal of 24 rows leaves out an empty one
    assert shown[last - 1 : last + 1] == [" " * 70 + "0123456789", "PIE"]
    cell = terminal.screen.buffer[9][29]
    assert (cell.fg, cell.bg) == ("brightbrown", "blue")
    assert terminal.send(" ").status() == 0
    assert terminal.text.count("ANTES") == 1 and rows(terminal)[terminal.screen.cursor.y - 1] == "PIE"


@pytest.mark.parametrize(
    ("options", "env", "colour"), [((), {"NO_COLOR": "1"}, "default"), (("--theme", "green"), {}, "brightgreen")]
)
def test_without_colours_inverse_text_is_still_inverse(options, env, colour):
    terminal = started('10 CLS:COLOR 4,1:PRINT "A";:COLOR 0,7:PRINT "B"\n', *options, **env)
    assert terminal.status() == 0
    first, second = terminal.screen.buffer[0][0], terminal.screen.buffer[0][1]
    assert (first.data, first.fg, first.reverse, second.fg, second.reverse) == ("A", colour, False, colour, True)


@pytest.mark.parametrize("start", ["REM", "CLS", 'CLS:PRINT "TITULO":VIEW PRINT 2 TO 20'])
def test_no_line_is_lost_from_the_history(start):
    ending = "REM" if start == "REM" else "CLS"
    terminal = started(f"10 {start}\n20 FOR I=1 TO 60:PRINT I:NEXT:{ending}\n", size=(24, 80))
    assert terminal.status() == 0
    assert [word for word in terminal.text.split() if word.isdigit()] == [str(n) for n in range(1, 61)]
    assert (b"\x1b[J" in terminal.raw) == (start != "REM")
    assert (rows(terminal)[0] == "TITULO") == ("VIEW" in start)


def test_an_erased_warning_comes_back_and_an_error_goes_under_the_form():
    Path("D").write_text("old")
    terminal = started('10 CLS:OPEN "O",1,"D":CLOSE:CLS:LOCATE 8,1:PRINT "FONDO":LOCATE 1,1:COLOR 1,1:ERROR 9\n')
    assert terminal.status() == 1
    assert [row[:23] for row in rows(terminal)[7:10]] == ["FONDO", "warning [file-replaced]", "Subscript out of range "]
    assert terminal.screen.cursor.attrs.bg == "default"


def test_ctrl_c_leaves_the_terminal_as_it_was():
    Path("p.bas").write_text('10 CLS:COLOR 4,2:PRINT "GIRA"\n20 GOTO 20\n')

    terminal = Terminal(
        "basic",
        "p.bas",
        "--dialect=gw",
        command=["sh", "-c", 'trap : INT; "$@"; echo "exit $?"; read x', "sh", *HIDROBAS],
    )
    terminal.shows("GIRA").send("ZZZ\x03").shows("exit 130")
    modes = termios.tcgetattr(terminal.child.child_fd)[3]
    assert modes & termios.ECHO and modes & termios.ICANON and not terminal.screen.cursor.hidden
    assert rows(terminal)[:3] == ["GIRA", "Break in 20", "exit 130"] and terminal.screen.buffer[2][0].bg == "default"
    terminal.child.close()


@pytest.mark.parametrize("answers", [(), ("--answers", "none.txt")])
def test_control_characters_are_pictures(answers):
    Path("none.txt").write_text("")
    terminal = started('10 A$=CHR$(27)+"]0;T"+CHR$(14)+"\x9b":PRINT A$:LPRINT A$\n', *answers)
    assert terminal.status() == 0
    assert rows(terminal)[:2] == ["←]0;T♫?"] * 2 and b"\x1b]" not in terminal.raw


def test_function_keys_type_their_texts_and_other_keys_are_extended():
    text = """10 KEY 1,"12.5"+CHR$(13):KEY 2,"":KEY 3,"AB":KEY ON:INPUT Q:PRINT "Q=";Q
20 FOR I=1 TO 5
30 K$=INKEY$:IF K$="" THEN 30
40 PRINT LEN(K$);ASC(RIGHT$(K$,1));:NEXT
"""
    terminal = editing(started(text).shows("?"))
    assert (
        rows(terminal)[24].startswith('112.5←  2       3AB     4SAVE"  5CONT←')
        and terminal.screen.buffer[24][1].reverse
    )
    terminal.send(F1).shows("Q= 12.5").send(F2 + F3 + UP + PAGE_DOWN)
    assert terminal.status() == 0
    assert " 2  60  1  65  1  66  2  72  2  81" in rows(terminal)


def test_the_prompt_keeps_its_keys_and_highlighting_on_a_cleared_screen():
    terminal = editing(Terminal("basic")).send('10 CLS:PRINT "HOLA"\r').shows("HOLA")
    terminal.send(F2).until(lambda: rows(terminal)[:2] == ["HOLA", "Ok"])
    editing(terminal).send(F1 + "\r").until(lambda: rows(terminal)[2:5] == ["LIST", '10 CLS:PRINT "HOLA"', "Ok"])
    assert terminal.screen.buffer[2][0].bold
    assert terminal.send("SYST\t").shows("SYSTEM\n").send("\r").status() == 0


def test_ctrl_c_ends_the_wait_for_a_key():
    terminal = started('10 PRINT "ESPERA":A$=INPUT$(1)\n').shows("ESPERA")
    terminal.until(lambda: not termios.tcgetattr(terminal.child.child_fd)[3] & termios.ISIG)
    assert terminal.send("\x03").status() == 130 and "Break in 10" in terminal.text


def test_sleep_waits_for_a_key_on_a_terminal_and_not_in_a_pipe(cli):
    terminal = started('PRINT "A": SLEEP: PRINT "B"; INKEY$\n', "--dialect", "qb").shows("A")
    assert terminal.send("k").status() == 0 and rows(terminal)[1].endswith("Bk")
    assert cli("basic", "p.bas").out == "A\nB\n"


def test_an_answer_may_stay_on_its_line():
    text = '10 INPUT;"Q";Q:PRINT " m3/s"\n'
    terminal = editing(started(text)).send("12\r")
    assert terminal.status() == 0 and rows(terminal)[0] == "Q? 12 m3/s"


def test_the_commodore_clears_and_moves_by_its_codes():
    text = '10 FAST:PRINT "X":SCNCLR:PRINT "Y":PRINT CHR$(147);CHR$(17);CHR$(29);CHR$(18);"A";CHR$(19);"B"\n'
    terminal = started(text, "--dialect", "c128")
    assert terminal.status() == 0
    assert rows(terminal)[:3] == ["B", " A", ""] and terminal.screen.buffer[1][1].reverse


def test_a_narrow_terminal_gets_the_paper():
    terminal = started('10 PRINT "A":CLS:LOCATE 9,70:PRINT "B"\n', size=(24, 60))
    assert terminal.status() == 0
    shown = "".join(terminal.screen.display).split()
    assert (shown[0], shown[2], shown[-1]) == ("A", "[screen]:", "B")
