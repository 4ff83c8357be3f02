"""`hidrobas source`, on the made-up programs and on the shipped ones."""

import io
import re
import subprocess
import sys

import pytest

from console.main import main
from console.source.command import source
from console.source.programs import ORIGINALS
from tests.console.source.lines import section
from tests.console.source.made_up import LABELLED, NUMBERED, write
from tests.support import ROOT


@pytest.fixture
def shown(tmp_path, capsys):
    def show(case, line=None, *changes, thesis=False):
        write(tmp_path, case, *changes)
        source(case["program"], line, thesis, None, tmp_path)
        return capsys.readouterr().out

    return show


def test_a_line_comes_with_its_subroutine_and_both_numberings(shown):
    assert shown(NUMBERED, "120").splitlines() == [
        "legacy_bas/gwbasic/PULS-FREE.BAS",
        "Our line 120 stands for the thesis's 2000-2100: The outflow.",
        "The thesis's own line 120 is in its 100-150, 1330, our 30-50: The routing.",
        "",
        "  100 ' Outflow",
        "        port/lake.py:6 gosub_outflow",
        "          6 | def gosub_outflow(H):",
        '          7 |     """GOSUB 100: the flow over the crest."""',
        "",
        "  110 C=2",
        "> 120 QS=C*H^1.5",
        "        port/lake.py:8 gosub_outflow",
        "          8 | # 110-120: a constant coefficient",
        "          9 | C = 2",
        "         10 | QS = C * H**1.5",
        "",
        "  130 RETURN",
    ]


def test_the_whole_listing_is_in_its_own_order(shown):
    assert re.findall(r"(?m)^  (\d.*)", shown(NUMBERED)) == NUMBERED["basic"].splitlines()


def test_a_number_that_only_the_thesis_has(shown):
    text = shown(NUMBERED, "1330")
    assert "Our listing has no line 1330.\nThe thesis's line 1330 is in its 100-150, 1330, our 30-50" in text
    assert "H = I * flow" in text and "QS=C" not in text


def test_the_thesis_option_takes_its_number(shown):
    assert "30 FOR I" in shown(NUMBERED, "120", thesis=True)
    assert shown(NUMBERED, "3050", thesis=True).endswith("with no counterpart in ours: The plot.\n")


def test_an_entry_of_one_line_is_not_called_a_range(shown):
    assert "line 1330 is our 30-50: The routing." in shown(NUMBERED, "1330", ("notes", "100-150, 1330", "1330"))
    assert "line 3000 is not in ours: The plot." in shown(NUMBERED, "3000", ("notes", "3000-3100", "3000"))


def test_the_table(shown, tmp_path):
    assert shown(NUMBERED, thesis=True).splitlines()[2:] == [
        "Thesis         Ours     What         Python",
        "100-150, 1330  30-50    The routing  lake.run",
        "2000-2100      100-130  The outflow  lake.gosub_outflow",
        "3000-3100      none     The plot",
    ]
    assert "| 2000-2100 | 100-130 | The outflow | `lake.gosub_outflow` |\n" in section(write(tmp_path, NUMBERED))


@pytest.mark.parametrize(
    ("line", "pointed", "python"),
    [("980", "9 980", "Chute.gosub_step"), ("DOBLE#", "13 FUNCTION", "2 * x"), ("3", "3 READ", "chute.Q0 = 3")],
)
def test_qbasic_takes_labels_and_lines_of_the_file(shown, line, pointed, python):
    text = shown(LABELLED, line)
    assert re.search(f"(?m)^> +{pointed}", text) and python in text and "annex III, page 2" in text
    assert text.count("port/lake.py") == 1


def test_of_a_long_dialog_only_the_marked_question_is_shown(shown):
    others = '    Question("Z", "OTRA="),\n' * 8
    for marked in ('    Question("QT", "GASTO="),  # 20\n', '    # 20\n    Question("QT", "GASTO="),\n\n'):
        text = shown(NUMBERED, "20", ("python", '(Question("QT", "GASTO="),)', f"(\n{others}{marked}{others})"))
        assert 'Question("QT"' in text and "OTRA" not in text


class AsATerminal(io.StringIO):
    def isatty(self):
        return True


@pytest.mark.parametrize("no_colour", ["", "1"])
@pytest.mark.parametrize("columns", [40, 80, 160])
def test_on_a_terminal(shown, monkeypatch, columns, no_colour):
    for name, value in {"TERM": "xterm", "COLUMNS": str(columns), "NO_COLOR": no_colour}.items():
        monkeypatch.setenv(name, value)
    monkeypatch.setattr(sys, "stdout", terminal := AsATerminal())
    shown(NUMBERED)
    shown(NUMBERED, None, ("notes", "The plot", "[/red]"), thesis=True)
    text = re.sub(r"\x1b\[[0-9;]*m", "", terminal.getvalue())
    assert bool(re.search(r"\x1b\[(\d+;)*3\d", terminal.getvalue())) == (not no_colour)
    assert "GASTO[bold]" in text and "[/red]" in text and "…" not in text
    assert max(map(len, text.splitlines())) <= columns
    assert bool(re.search("30 FOR I=1 TO 3.*port/lake.py:16 run", text)) == (columns == 160)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["risk"], "risk has no BASIC listing"),
        (["puls-fre"], "Did you mean puls-free?"),
        (["puls-free", "99999"], "no line or label '99999'"),
        (["nuveco", "0"], "no line or label '0'"),
        (["nuveco", ""], "no line or label ''"),
        (["nuveco", "²"], "no line or label"),
        (["puls-free", "inicio", "--thesis"], "no line 'inicio' is on record"),
    ],
)
def test_a_refusal_is_one_message(capsys, arguments, message):
    assert main(["source", *arguments]) == 2
    out, err = capsys.readouterr()
    assert not out and message in err and err.count("\n") == 1


@pytest.mark.parametrize("name", ORIGINALS)
def test_every_line_of_a_shipped_listing_is_shown(capsys, name):
    assert main(["source", name]) == 0
    text = capsys.readouterr().out
    assert all(line.rstrip() in text for line in (ROOT / ORIGINALS[name].path).read_text("utf-8").splitlines())


def test_a_pipe_imports_nothing_heavy():
    code = "import sys; from console.main import main; main(['source', 'nuveco']); print(*sys.modules, file=sys.stderr)"
    done = subprocess.run([sys.executable, "-c", code], cwd=ROOT, capture_output=True, text=True, check=True)
    assert not {"rich", "numpy", "prompt_toolkit"} & set(done.stderr.split())
    assert "NUVECO.BAS" in done.stdout and "\x1b" not in done.stdout
