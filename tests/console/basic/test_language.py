"""The other two dialects, refusals, limits and files. Expected output is worked out from the languages' rules."""

import ast
import os
from pathlib import Path

import pytest

from console.basic.dialects import detect
from console.basic.listing import shipped
from tests.support import ROOT


@pytest.fixture
def basic(cli):
    def run(text, *options, stdin=""):
        Path("p.bas").write_text(text + "\n")
        return cli("basic", "p.bas", *options, stdin=stdin)

    return run


def test_the_shipped_programs_are_told_apart():
    by_folder = {"gwbasic": "gw", "c128": "c128", "qbasic": "qb"}
    for path in map(Path, shipped().values()):
        assert detect(path.read_text("utf-8").splitlines()).name == by_folder[path.parent.name], path.name


@pytest.mark.parametrize(
    ("line", "dialect"),
    [
        ('10 PRINT "FAST: DO":REM LOOP', "gw"), ("10 FAST=1:DO(2)=3:SUB$=\"\"", "gw"), ("10 DATA FAST,DO", "gw"),
        ('10 OPEN "O",1,"F"', "gw"), ("10 FORI=1TO3:NEXT", "c128"), ("10 OPEN4,4:CMD4", "c128"), ("PRINT 1", "qb"),
        ("10 DO:LOOP", "qb"), ('10 PRINT UCASE$("a")', "qb"), ("10 FORCE=1:FORMA=A+TOTAL", "gw"),
    ],
)  # fmt: skip
def test_detection(line, dialect):
    assert detect([line]).name == dialect


@pytest.mark.parametrize(
    ("text", "gw", "c128", "qb"),
    [
        ("10 PRINT 1/3;.005", " .3333334  .005 ", " .333333333  5E-03 ", " .3333333  .005 "),
        ("10 CAUDAL=1:CARGA=2:PRINT CAUDAL", " 1 ", " 2 ", " 1 "),
        ("10 FOR I=2 TO 1:N=N+1:NEXT:PRINT N", " 0 ", " 1 ", " 0 "),
        ("10 A%=2.5:B%=3.7:PRINT A%;B%", " 3  4 ", " 2  3 ", " 2  4 "),
        ('10 PRINT "A","B";TAB(17);"C"', f"A{'':13}B C", f"A{'':9}B{'':6}C", f"A{'':13}B C"),
        ('10 PRINT USING "##";123', "%123", "**", "%123"),
        ("10 PRINT 123456789", " 123456789 ", " 123456789 ", " 123456789 "),
    ],
)
def test_differences_that_change_results(basic, text, gw, c128, qb):
    for dialect, expected in (("gw", gw), ("c128", c128), ("qb", qb)):
        assert basic(text, "--dialect", dialect) == (0, expected + "\n", "")


def test_errors_in_each_dialect(basic):
    text = "490 PRINT A(11)"
    assert basic(text) == (1, "", "Subscript out of range in 490\n")
    assert basic(text, "--dialect", "c128").err == "?BAD SUBSCRIPT ERROR IN 490\n"
    assert basic("\nPRINT A(11)").err == "Subscript out of range in line 2\n"
    assert basic("10 READ A\n20 DATA X").err == "Syntax error in 20\n"
    for dialect in ("gw", "qb"):
        for formula, message in (
            ("LOG(0)", "Illegal function call"),
            ("CINT(40000)", "Overflow"),
            ("(-8)^.5", "Illegal function"),
        ):
            assert basic(f"10 PRINT {formula}", "--dialect", dialect).refused(message, "in 10", status=1)


QBASIC = """
DECLARE SUB Doble (v(), n%)
CONST Tope = 3, Saludo = "hola"
DIM SHARED llamadas AS INTEGER
DIM a(1 TO Tope)
FOR i = 1 TO Tope: a(i) = i: NEXT
Doble a(), cuenta%
CALL Doble(a(), (cuenta%))
PRINT a(3); cuenta%; llamadas; Fact&(10); UCASE$(Saludo)
FOR i = 1 TO 9
  SELECT CASE i
    CASE 1, 3: PRINT "a";
    CASE 4 TO 5: PRINT "b";
    CASE IS > 6: EXIT FOR
    CASE ELSE: PRINT "c";
  END SELECT
NEXT
DO UNTIL j = 5
  j = j + 1
  IF j = 1 THEN
    PRINT "x";
  ELSEIF j = 2 THEN
    PRINT "y";
  ELSE
    EXIT DO
  END IF
LOOP
REDIM b(-2 TO j): GOTO fin
PRINT "no"
fin: PRINT LBOUND(b); UBOUND(b); Turno; Turno
SUB Doble (v(), n%)
  FOR i = LBOUND(v) TO Tope: v(i) = 2 * v(i): n% = n% + 1: NEXT
  llamadas = llamadas + 1
END SUB
FUNCTION Fact& (n)
  IF n < 2 THEN Fact& = 1: EXIT FUNCTION
  menos = n - 1
  Fact& = Fact&(menos) * (menos + 1)
END FUNCTION
FUNCTION Turno
  STATIC t
  t = t + 1: u = u + 10: Turno = t + u
END FUNCTION"""


def test_qbasic_blocks_and_procedures(basic):
    assert basic(QBASIC) == (0, " 12  3  2  3628800 HOLA\nacabbcxy-2  3  11  12 \n", "")
    assert basic('PRINT "a"\nDO\nPRINT') == (1, "", "DO without LOOP in line 2\n")
    assert basic("a% = 200: PRINT a% * a%").refused("Overflow", status=1)


def test_screen_statements_as_the_2000_listings_use_them(basic):
    text = """CLS : COLOR 15: VIEW PRINT 2 TO 23: KEY OFF
LOCATE 1, 5: PRINT "t": LOCATE CSRLIN - 1, 3: INPUT "tr = ", tr
SCREEN 12: VIEW (219, 400)-(600, 49), , 3: CLS 1: WINDOW (0, 0)-(1, 1): LINE -(1, 1), 2
DO: a$ = INKEY$: LOOP UNTIL a$ <> ""
OPEN "a", 1, MID$(STR$(tr), 2) + "x.dat": PRINT #1, USING "P= #.#", 1; : PRINT #1,
STOP"""
    run = basic(text, stdin="# a comment\n50\n")
    assert (run.status, run.out) == (0, "    t\n  tr = 50\n")
    assert [line[:18] for line in run.err.splitlines()] == ["warning [graphics]", "Break in line 6"]
    assert Path("50x.dat").read_text() == "P= 1.0\n"


def test_commodore_words_need_no_spaces_and_cmd_reaches_the_printer(basic):
    text = '10 open1,4:cmd1,"";:fori=1to2:printi;:next:print#1,"f":print"s"\n20 do:k=k+1:ifk=2thenexit\n30 loop:printk'
    assert basic(text, "--printer", "out.txt") == (0, "s\n 2 \n", "")
    assert Path("out.txt").read_text() == " 1  2 f\n"
    text = '10 OPEN 2,8,2,"0:D,S,W":PRINT#2,7:CLOSE 2:OPEN 2,8,2,"D,S,R":INPUT#2,A:PRINT A;ST'
    assert basic(text).out == " 7  64 \n"


def test_lprint_shares_standard_output_by_whole_lines(basic):
    assert basic('10 LPRINT "A";:PRINT "B";:LPRINT "C":LPRINT "D";').out == "B\nAC\nD\n"


@pytest.mark.parametrize(
    ("statement", "name"),
    [("CALL A(B)", "CALL"), ("A=USR0(1)", "USR"), ('SHELL "ls"', "SHELL"), ('BLOAD "A"', "BLOAD")],
)  # fmt: skip
def test_what_is_unsupported_is_refused_by_name_and_cannot_be_trapped(basic, statement, name):
    assert basic(f"10 ON ERROR GOTO 30\n20 {statement}\n30 END").refused(name, "not supported in 20", status=1)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("10 DIM A(1000,1000)", "1,000,000 array elements"), ("10 GOSUB 10", "10,000 open GOSUBs"),
        ("10 A=" + "(" * 70 + "1" + ")" * 70, "60 levels"), ("10 A=1" + "+1" * 130, "255 characters"),
        ("10 DEF FNA(X)=FNA(X):PRINT FNA(1)", "Out of memory"), ("S\nSUB S\nS\nEND SUB", "200 open calls"),
        ('A$="x"\nDO:A$=A$+A$:LOOP', "String too long"),
    ],
)  # fmt: skip
def test_limits(basic, text, words):
    assert basic(text).refused(words, status=1)


def test_piped_answers_are_never_asked_again(basic):
    assert basic("10 INPUT A\n20 INPUT B", stdin="1\n").refused("ends after line 1", "INPUT B in 20")
    assert basic("10 INPUT A", stdin="# c\nuno\n2\n").refused("line 2", "INPUT A in 10", "'uno' is not a number")
    assert basic("10 INPUT A", stdin="1,5\n").refused("commas")
    assert "1 answer was left over" in basic("10 INPUT A", stdin="1\n2\n").err


def test_any_key_takes_no_line_and_a_certain_key_takes_one(basic):
    text = '10 IF INKEY$="" THEN 10\n20 K$=INKEY$:IF K$<>"S" THEN 20\n30 INPUT A:PRINT A'
    assert basic(text, stdin="S\n4\n") == (0, "? 4\n 4 \n", "")
    assert basic('10 IF INKEY$<>"S" THEN 10').refused("no answer for INKEY$ in 10")
    assert basic("10 A$=INPUT$(1):INPUT A$:PRINT A$", stdin="S\n").out == "? S\nS\n"
    assert (
        basic('DO:PRINT "r"\nDO:a$=INKEY$:LOOP UNTIL a$<>""\nLOOP UNTIL UCASE$(a$)="S"', stdin="\nn\ns\n").out
        == "r\n" * 3
    )
    assert basic('10 FOR I=1 TO 99:IF INKEY$="Q" THEN END\n20 NEXT:INPUT X', stdin="25\n").out == "? 25\n"


def test_files_stay_in_the_working_folder(basic, tmp_path, monkeypatch):
    (tmp_path / "work").mkdir()
    (tmp_path / "x").write_text("outer")
    monkeypatch.chdir(tmp_path / "work")
    os.symlink(tmp_path, "link")
    for name in ("../x", "A:..\\x", tmp_path / "x", "link/x", "LINK/../work/../x"):
        for statement in ('OPEN "O",1,', 'OPEN "I",1,', "SAVE ", "LOAD "):
            assert basic(f'10 {statement}"{name}"').refused("outside the working folder", status=1)
    assert (tmp_path / "x").read_text() == "outer" and sorted(os.listdir(tmp_path)) == ["work", "x"]


def test_a_data_file_is_found_by_its_dos_name_and_a_bad_item_is_placed(basic):
    Path("hid.txt").write_bytes(b"\xef\xbb\xbf1, 2\r\nx\r\n\x1a")
    run = basic('10 OPEN "I",#1,"A:HID.TXT":INPUT#1,A,B:PRINT A+B:INPUT#1,C')
    assert run.out == " 3 \n" and run.refused("hid.txt, line 2", "'x'", status=1)


def test_a_failed_run_leaves_old_files_whole(basic):
    for name in ("a.txt", "out.txt"):
        Path(name).write_text("old")
    run = basic('10 OPEN "O",1,"a.txt":PRINT#1,1:LPRINT "half":ERROR 5', "--printer", "out.txt")
    assert (run.status, run.out) == (1, "half\n")
    assert "did not write a.txt, out.txt" in run.err
    assert Path("a.txt").read_text() == Path("out.txt").read_text() == "old"
    assert basic("10 END", "--printer", "p.bas").refused("would overwrite")


def test_unreadable_programs(cli, basic):
    Path("t.bas").write_bytes(b"\xff\x7a\x12\x0a\x00\x91")
    assert cli("basic", "t.bas").refused("t.bas", "binary")
    assert cli("basic", "none.bas").refused("none.bas")
    assert basic("10 END\nPRINT", "--dialect", "gw").refused("Direct statement in file", "line 2")


def test_program_text_never_reaches_eval():
    for path in (ROOT / "console").rglob("*.py"):
        names = {node.id for node in ast.walk(ast.parse(path.read_text("utf-8"))) if isinstance(node, ast.Name)}
        assert not names & {"eval", "exec", "compile", "__import__"}, path


def test_an_error_in_a_procedure_resumes_there(basic):
    text = "ON ERROR GOTO h\nPRINT f(0)\nEND\nh: RESUME NEXT\nFUNCTION f (a)\ny = 1 / a\nf = 7\nEND FUNCTION"
    assert basic(text) == (0, " 7 \n", "")
    assert basic("CONST g = 1\ng = 3").refused("Duplicate definition in line 2", status=1)
    assert basic("s x\nSUB s (a AS DOUBLE)\nEND SUB").refused("Parameter type mismatch", status=1)


def test_commodore_blocks_and_screen_codes(basic):
    text = '10 FORI=1TO2:IFI=1THENBEGIN:PRINT CHR$(147);"é"\n20 BEND:ELSE BEGIN\n30 PRINT LEN(TI$);INT(π)\n40 BEND:NEXT'
    assert basic(text) == (0, "é\n 6  3 \n", "")


def test_a_doubtful_dialect_is_pointed_out(basic, cli):
    assert basic('10 IFA=0THENPRINT"X"').err == "Syntax error in 10 (read as gw; try --dialect c128)\n"
    assert "line 2 has no number" in basic("10 PRINT 1\nEND").err
    assert "--dialect qb" in cli("basic", stdin='PRINT UCASE$("a")\n').err


def test_replacing_a_file_is_told_and_the_listing_is_spared(basic, cli):
    Path("a.txt").write_text("old")
    assert "replaces a.txt" in basic('10 OPEN "O",1,"A.TXT":OPEN "O",2,"NUL":PRINT#2,1').err
    assert basic('10 OPEN "O",1,"P.BAS"').refused("this run reads p.bas", status=1)
    assert cli("basic", stdin='SAVE "P"\n').refused("no program", status=1)
    assert sorted(os.listdir()) == ["a.txt", "p.bas"] and Path("p.bas").read_text()
