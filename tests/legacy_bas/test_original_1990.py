"""`--original` for the four 1990 programs: the listing's transcript, the thesis's figures, and today's results."""

import csv
import json
import re
from pathlib import Path

import pytest

from console.cases.case import shipped_cases
from tests.legacy_bas import seeded
from tests.legacy_bas.transcripts import same_transcript
from tests.support import answers_of, piped
from tests.terminal import Terminal

CASES = [case for case in shipped_cases() if case.program in seeded.PROGRAMS and not case.job.corrected]
EXAMPLES = {case.program: case.name for case in CASES}
SEEDS = range(96)
ROW = re.compile(r"(?m)^ +[\d.]+(?: +%?[\d.]+){4,6} *$")
PAUSE = "OPRIMA CUALQUIER TECLA PARA CONTINUAR."
on_each_case = pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
on_each_program = pytest.mark.parametrize("program", sorted(EXAMPLES))


def original(cli, program, answers, *options):
    return cli("run", program, "--original", *options, stdin=piped(answers))


def split_at_source(program):
    """An example's answers before the choice of typed inflows, its author and date, and its inflows."""
    answers = answers_of(EXAMPLES[program])
    source = len(answers) - 1 - answers[::-1].index("A")
    return answers[:source], answers[source + 1 : source + 3], answers[source + 3 : -2]


@on_each_case
def test_the_thesis_s_data_give_the_listing_s_transcript(cli, case):
    screen = same_transcript(cli, case.program, answers_of(case.name)).screen
    assert cli("example", case.name, "--original").out == screen
    assert screen.count(PAUSE) == (2 if "gated" in case.program else 0)
    assert "CALCULANDO" not in screen  # the listings say it only after reading a file


@on_each_case
def test_the_screen_has_the_printed_figures(cli, case):
    screen, known = cli("example", case.name, "--original").out, case.description["differences"]
    excused = {(difference.get("row", 1), difference["column"]) for difference in known}
    rows = [row.split() for row in ROW.findall(screen)]
    columns = ["T", "EL", "V", "QE", *["NCA", "AC"] * ("gated" in case.program), "QS"]
    assert len(rows) == case.description["tables"]["routing"]["rows"]
    for printed in csv.DictReader(Path(case.folder, "routing.csv").read_text().splitlines()):
        row = int(printed.pop("row"))
        shown = dict(zip(columns, rows[row - 1], strict=True))
        wanted = {name: text for name, text in printed.items() if text != "?" and (row, name) not in excused}
        assert {name: shown[name] for name in wanted} == wanted
    summary = re.findall(r"= *([\d.]+)", screen[list(ROW.finditer(screen))[-1].end() :])
    for name, text in case.description["summaries"][0].items():
        assert text in [*summary, "?"] or (1, name) in excused, name


@pytest.mark.parametrize("seed", [pytest.param(s, marks=[pytest.mark.slow] * (s >= 24)) for s in SEEDS])
def test_other_data_give_the_listing_s_transcript(cli, seed):
    same_transcript(cli, *seeded.case(seed))


@on_each_program
def test_every_group_can_be_rejected_and_typed_again(cli, program):
    lines = cli("example", EXAMPLES[program], "--original").out.splitlines()
    answers, group = [], []
    for prompt, answer in (line.split("? ", 1) for line in lines if "? " in line):
        if prompt.startswith("Estan correctos"):
            answers, group = [*answers, *group, "N", *group, "S"], []
        elif re.match("CUANTOS|El hidrograma|TIENE|NOMBRE DE(L CICLON| IDENT| QUIEN)|Que (forma|op)|FECHA|DES", prompt):
            answers.append(answer)  # no confirmation covers these
        else:
            group.append(answer)
    screen = same_transcript(cli, program, answers).screen
    assert screen.count("correctos los datos(S/N):? N") == (10 if "gated" in program else 4)
    assert cli("example", EXAMPLES[program]).out in screen


@on_each_program
def test_a_file_is_chosen_from_a_list_and_a_second_run_starts_afresh(cli, program):
    start, signature, flows = split_at_source(program)
    answers = [*start, "B", *signature, "avenida", "S", *answers_of(EXAMPLES[program])]
    screen = same_transcript(cli, program, answers, {"AVENIDA.TXT": piped(flows)}).screen
    assert re.search(r"AVENIDA *\.TXT", screen)
    assert re.search(r"\n {19}ARCHIVO ?:\? avenida\n {19}\.+CALCULANDO\n", screen)
    assert screen.count(cli("example", EXAMPLES[program]).out) == 2


@pytest.mark.parametrize("program", ["puls-gated", "euler-gated"])
@pytest.mark.parametrize(
    ("naming", "label"),
    [(["S", "PAUL"], "CICLON:PAUL"), (["N", "S", "1967"], "HIDROGRAMA:1967"), (["N", "N"], "HIDROGRAMA:\n")],
)
def test_each_way_to_name_the_flood(cli, program, naming, label):
    start, signature, flows = split_at_source(program)
    start = start[: start.index("86400") + 2]
    assert label in same_transcript(cli, program, [*start, *naming, "A", *signature, *flows, "S", "N"]).screen


@on_each_program
def test_the_result_and_its_warnings_are_those_of_today_s_dialog(cli, program):
    today = cli("example", EXAMPLES[program], "--json", "-").json
    run = cli("example", EXAMPLES[program], "--original", "--json", "run.json")
    assert json.loads(Path("run.json").read_text()) == today
    assert re.findall(r"warning \[(.*?)\]", run.err) == [warning["code"] for warning in today["warnings"]]


def test_a_setting_reaches_the_screen_and_the_report(cli):
    run = cli("example", "el-tunal-puls", "--original", LE=80)
    assert "VERTEDORA(en m.)=? 80\n" in run.out
    assert cli("example", "el-tunal-puls", LE=80).out in run.out


def test_a_recording_runs_the_listing_and_today_s_dialog(cli):
    shown = cli("example", "infiernillo-marie-puls", "--original", "--record", "marie.txt").out
    assert cli("basic", "PULS-GATED", "--answers", "marie.txt").out == shown
    assert cli("run", "puls-gated", "--answers", "marie.txt").out == cli("example", "infiernillo-marie-puls").out


def test_data_that_cannot_be_routed_are_refused_by_name(cli):
    assert cli("example", "infiernillo-marie-puls", "--original", NUCOV=5).refused("NUCAMOV(2)", "NUCOV = 5")
    start, signature, flows = split_at_source("puls-free")
    answers = [*start, "B", *signature, "CORTA", "N"]
    assert original(cli, "puls-free", answers).refused("HID$", "there is no file CORTA")
    Path("CORTA.TXT").write_text(piped(flows[:5]))
    assert original(cli, "puls-free", answers).refused("holds 5 flows", "NUINST asks for 36")


def test_a_terminal_waits_at_the_pauses():
    terminal = Terminal("example", "infiernillo-sarh-puls", "--original").shows(PAUSE)
    assert "c)ABERTURA" not in terminal.text
    terminal.send(" ").until(lambda: terminal.text.count(PAUSE) == 2)
    assert "DISMINUIRA" not in terminal.text
    assert "EN EL VASO= 180.775 m.s.n.m." in terminal.send("x").shows("warnings follow").visible
    assert terminal.send(" ").status() == 0


def test_a_terminal_lists_the_files_on_a_clear_screen_and_keeps_the_report_whole(cli):
    start, signature, flows = split_at_source("puls-free")
    Path("TUNAL.TXT").write_text(piped(flows))
    terminal = Terminal("run", "puls-free", "--original").shows("NOMBRE DEL PROYECTO")
    terminal.send("".join(f"{answer}\r" for answer in [*start, "B", *signature])).shows("ARCHIVO:?")
    shown = "\n".join(terminal.screen.display)
    assert re.search(r"TUNAL *\.TXT", shown) and "FECHA" not in shown
    terminal.send("NADA\r").shows("there is no file NADA").send("TUNAL\r").shows("DESEA")
    assert "CALCULANDO" in terminal.text
    assert "\n".join(line.rstrip() for line in cli("example", "el-tunal-puls").out.splitlines()) in terminal.text
    assert terminal.send("N\r").status() == 0
