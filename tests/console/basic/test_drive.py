"""KILL, NAME and folders stay in the working folder, and lose nothing silently."""

import os
import random
import re
from pathlib import Path

import pytest


@pytest.fixture
def basic(cli, tmp_path, monkeypatch):
    """The working folder has a listing, answers, data and links that lead out of it."""
    (tmp_path / "work" / "sub").mkdir(parents=True)
    (tmp_path / "empty").mkdir()
    (tmp_path / "outer.txt").write_text("outer")
    monkeypatch.chdir(tmp_path / "work")
    os.symlink(tmp_path, "up")
    os.symlink(tmp_path / "outer.txt", "out.lnk")
    for name in ("a.dat", "b.dat", "sub/answers.txt"):
        Path(name).write_text("1\n")

    def run(text, dialect="gw"):
        Path("p.bas").write_text(f"10 {text}\n")
        return cli("basic", "p.bas", "--dialect", dialect, "--answers", "sub/answers.txt")

    return run


def contents(folder):
    paths = (Path(parent, name) for parent, folders, names in os.walk(folder) for name in (*folders, *names))
    return {path: path.is_file() and path.read_bytes() for path in paths if path.name != "p.bas"}


@pytest.mark.parametrize(
    "text",
    [
        'KILL "../outer.txt"', 'KILL "up\\*.txt"', 'KILL "out.lnk"', 'KILL "*.lnk"', 'NAME "a.dat" AS "..\\a.dat"',
        'NAME "up/outer.txt" AS "c"', 'MKDIR "up/new"', 'RMDIR "../empty"', 'CHDIR ".."', 'CHDIR "up"',
        'CHDIR "sub":KILL "..\\..\\outer.txt"', 'OPEN "R",1,"out.lnk":PUT 1', 'KILL "\\..\\outer.txt"',
    ],
)  # fmt: skip
def test_nothing_outside_is_touched(basic, tmp_path, text):
    before = contents(tmp_path)
    assert basic(text).refused("outside the working folder", status=1)
    assert contents(tmp_path) == before


@pytest.mark.parametrize(
    "text",
    [
        'KILL "P.BAS"', 'KILL "?.*"', 'NAME "p.bas" AS "q"', 'CHDIR "sub":KILL "answers.txt"', 'NAME "sub" AS "other"',
        'OPEN "R",1,"p.bas":GET 1:PUT 1', 'OPEN "A",1,"sub/answers.txt"',
    ],
)  # fmt: skip
def test_the_listing_and_the_answers_are_spared(basic, tmp_path, text):
    before = contents(tmp_path)
    assert basic(text, "qb").refused("this run reads", status=1)
    assert contents(tmp_path) == before and Path("p.bas").read_text() == f"10 {text}\n"


def test_kill_tells_of_each_file_that_the_run_did_not_make(basic):
    run = basic('OPEN "O",1,"C.DAT":CLOSE:KILL "*.DAT"')
    assert run.err == "warning [file-deleted]: KILL deletes a.dat\nwarning [file-deleted]: KILL deletes b.dat\n"
    assert sorted(os.listdir()) == ["out.lnk", "p.bas", "sub", "up"]


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ('OPEN "A",1,"a.dat":CLOSE:OPEN "O",1,"a.dat"', "replaces a.dat"),
        ('OPEN "O",1,"T":CLOSE:KILL "T":NAME "a.dat" AS "T":KILL "T"', "deletes T"),
        ('OPEN "O",1,"T":CLOSE:KILL "T":NAME "a.dat" AS "T":OPEN "O",1,"T"', "replaces T"),
    ],
)
def test_old_data_is_not_taken_for_the_runs_own(basic, text, warning):
    assert warning in basic(text).err


def test_the_runs_own_file_stays_its_own_under_another_name(basic):
    assert basic('OPEN "O",1,"t":CLOSE:NAME "t" AS "u":OPEN "O",1,"u"') == (0, "", "")


def test_a_file_that_is_not_yet_written_keeps_its_name_and_its_folder(basic):
    assert basic('OPEN "O",1,"new":NAME "a.dat" AS "NEW"').refused("File already open", status=1)
    assert basic('MKDIR "D":OPEN "O",1,"D\\X":RMDIR "D"').refused("a file is open", status=1)
    assert basic('CHDIR "D":RMDIR "."').refused("current folder", status=1)


def test_chdir_outlasts_a_run_and_leaves_the_process_where_it_was(basic):
    home = os.getcwd()
    Path("sub/NEXT.BAS").write_text('10 OPEN "O",1,"X.":PRINT#1,1\n')
    assert basic('CHDIR "SUB":RUN "NEXT"').status == 0
    assert os.getcwd() == home and Path("sub/X").read_bytes() == b" 1 \r\n\x1a"


NAMES = ['"a.dat"', '"N"', '"sub"', '"sub\\N"', '"p.bas"', '"up\\N"', '"*.*"', '"NUL"', '"SCRN:"', '".."', '"\\"']
STATEMENTS = """OPEN "R",{n},{f},{v}|OPEN "O",{n},{f}|OPEN "I",{n},{f}|OPEN "A",{n},{f}|OPEN "B",{n},{f}|CLOSE {n}|RESET
OPEN {f} SHARED AS {n}|FIELD {n},{v} AS A$,2 AS B$(1)|LSET A$={f}|RSET B$(1)=A$|GET {n},{v}|PUT {n},{v}
PUT {n}|LOCK {n},{v}
UNLOCK {n}|PRINT#{n},{v};A$|WRITE#{n},A$|INPUT#{n},A,A$|LINE INPUT#{n},A$|A$=INPUT$({v},{n})
A=EOF({n})+LOC({n})+LOF({n})
A=CVS(A$)+CVD(A$)|KILL {f}|NAME {f} AS {g}|MKDIR {f}|CHDIR {f}|RMDIR {f}|WIDTH#{n},{v}|ERASE B$"""
OF_QBASIC = "|SEEK {n},{v}|GET {n},{v},A$|PUT {n},,A|GET {n},,A#|A=SEEK({n})+FILEATTR({n},1)"


@pytest.mark.parametrize("seed", range(20))
def test_any_run_of_file_statements_ends_well_and_stays_inside(basic, tmp_path, seed):
    chance, dialect = random.Random(seed), ("gw", "qb")[seed % 2]
    forms = re.split(r"[|\n]", STATEMENTS + OF_QBASIC * (dialect == "qb"))
    lines = ["ON ERROR GOTO 900"]
    for number in range(20, 400):
        name, other = chance.choices(NAMES, k=2)
        values = {"n": chance.randint(1, 3), "v": chance.choice([0, 1, 2, 9, 300]), "f": name, "g": other}
        lines.append(f"{number} {chance.choice(forms).format(**values)}")
    run = basic("\n".join([*lines, '800 PRINT "END":END', "900 RESUME NEXT"]), dialect)
    assert run.out.endswith("END\n") or run.refused("is not supported", status=1)
    assert sorted(os.listdir(tmp_path)) == ["empty", "outer.txt", "work"]
    assert Path("p.bas").exists() and Path("sub/answers.txt").read_text() == "1\n"
