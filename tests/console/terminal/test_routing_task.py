"""The menu's "route my flood" takes a step that passes the check, and says which."""

import json
import re
from math import exp
from pathlib import Path

import docx
import pytest
import xlsxwriter

from tests.terminal import Terminal

PEAK, HOUR, RISE = 100, 3600, 10  # m³/s, s, and the lake's depth in m
FLOOD = f"time (h),flow (m3/s)\n0,0\n1,{PEAK}\n2,0\n3,0\n4,0\n"


def linear_lake(name, lag, most=2 * PEAK):
    """Its storage is `lag` seconds of its outflow, and its table ends at the outflow `most`."""
    Path(name).write_text(f"elevation (m),volume (m3),discharge (m3/s)\n100,0,0\n{100 + RISE},{lag * most},{most}\n")
    return name


def exact_peak(lag):
    """Of a linear lake's outflow: the flood is three ramps, and each has a closed form."""

    def ramp(time):
        return PEAK / HOUR * (time - lag * (1 - exp(-time / lag))) if time > 0 else 0

    return max(ramp(time) - 2 * ramp(time - HOUR) + ramp(time - 2 * HOUR) for time in range(HOUR, 2 * HOUR))


def started(lake, flood=FLOOD):
    Path("flood.csv").write_text(flood)
    return Terminal("--lang", "en").lists("route my flood").send("\r").answer("Dam", lake)


def routed(lake, flood=FLOOD):
    return started(lake, flood).answer("flood.csv", "100", "", "")


def remark(term):
    """Waits for the offers under a result."""
    return re.findall(r"Step \(DT\): .*", term.asks("modify").shows("SAVE:").visible)


def peak_outflow(term):
    return float(re.findall(r"Peak outflow \(m³/s\) +(?:[\d.]+ +)?([\d.]+)", term.visible)[-1])


def test_the_first_answer_is_right_and_its_recording_gives_the_same(cli):
    term = routed(linear_lake("lake.csv", 1800))
    (said,) = remark(term)
    step = re.fullmatch(r"Step \(DT\): (\d+) s, as the hydrograph's 3600 s is too long for this lake\.", said)[1]
    assert peak_outflow(term) == pytest.approx(exact_peak(1800), rel=0.015)
    assert "Inflow" in term.visible and "step-too-long" not in term.text and term.text.count("PEAK OUTFLOW") == 1
    term.send("A\r").answer("a.txt", "J", "r.json", "R", "r.txt", "", "N").asks("menu").send("\x03").status()

    replay = ("run", "semigraphic", "--answers", "a.txt", "--lang", "en")
    assert cli(*replay, "--json", "-").json == json.loads(Path("r.json").read_text("utf-8"))
    assert cli(*replay).out == Path("r.txt").read_text("utf-8")
    assert "step-too-long" in cli(*replay, "--json", "-", DT=2 * int(step)).warnings  # it went no further than needed


def test_the_program_itself_keeps_the_hydrograph_s_step():
    Path("flood.csv").write_text(FLOOD)
    term = Terminal("run", "semigraphic", "--lang", "en").answer("Dam", linear_lake("lake.csv", 1800), "flood.csv")
    assert remark(term.answer("100", "", "", "", "", "")) == []
    assert "the step of 3600 s is too long" in term.text
    term.send("\x03").status()


def test_a_change_chooses_the_step_anew_until_the_user_gives_one():
    term = routed(linear_lake("lake.csv", 1800))
    assert "too long" in remark(term)[0]
    term.send("M\r").lists("CURVE").send("curve\r").answer(linear_lake("large.csv", 1e6))
    assert remark(term) == ["Step (DT): 3600 s, the hydrograph's own, which is short enough for this lake."]
    assert peak_outflow(term) == pytest.approx(exact_peak(1e6), abs=0.01)
    term.send("M\r").lists("CURVE").send("dt\r").answer("3600")
    assert remark(term) == []
    term.send("M\r").lists("CURVE").send("curve\r").answer("lake.csv")
    assert remark(term) == [] and "above: step-too-long" in term.visible
    term.send("\x03").status()


def test_a_failure_that_comes_only_of_the_long_step_is_not_the_answer(cli):
    flood = f"time (h),flow (m3/s)\n0,{PEAK}\n1,{PEAK}\n2,{PEAK}\n"
    term = routed(linear_lake("lake.csv", 600, most=1.1 * PEAK), flood)
    assert "too long" in remark(term)[0]
    assert peak_outflow(term) == pytest.approx(PEAK, rel=0.015)
    term.send("\x03").status()
    assert cli("run", "semigraphic", CURVE="lake.csv", INFLOW="flood.csv", ELEVIN=100).refused("curve", status=1)


def test_a_failure_that_the_long_step_hides_is_told(cli):
    term = routed(linear_lake("lake.csv", 1800, most=0.97 * exact_peak(1800)), FLOOD).asks("try again")
    assert "110.000 m" in term.text and "PEAK OUTFLOW" not in term.text
    term.send("\x03").status()
    hidden = cli("run", "semigraphic", "--json", "-", CURVE="lake.csv", INFLOW="flood.csv", ELEVIN=100)
    assert "hides a failure" in hidden.warnings["step-too-long"]


def test_a_step_that_never_passes_keeps_its_warning():
    """The lake answers in a second, and eight halvings leave a step of 14."""
    term = routed(linear_lake("lake.csv", 1), f"time (h),flow (m3/s)\n0,{PEAK}\n1,{PEAK}\n")
    assert remark(term) == ["Step (DT): 14.0625 s, the shortest tried, and still too long. See the warning."]
    assert "step-too-long" in term.visible
    term.send("\x03").status()


def test_it_is_still_the_task_when_it_is_resumed():
    assert started(linear_lake("lake.csv", 1800)).asks().send("\x03").status() == 130
    term = Terminal("run", "semigraphic", "--resume").reaches("nflow").answer("flood.csv", "100", "", "")
    assert "too long" in remark(term)[0]
    term.send("\x03").status()


def test_a_workbook_becomes_a_word_report_with_its_plot_in_14_inputs():
    with xlsxwriter.Workbook("presa.xlsx") as book:
        tables = {
            "Capacidades": [("Elevación (m)", "Volumen (hm3)"), (100, 0), (105, 4), (110, 12), (115, 26)],
            "Avenida": [("Tiempo (h)", "Gasto (m3/s)"), *enumerate((0, 100, 300, 200, 100, 50, 20, 0, 0))],
        }
        for name, rows in tables.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    term = Terminal(HIDROBAS_LANG="es").lists("transitar mi avenida").send("\r")  # two inputs
    inputs = ["El Sauz", "presa.xlsx", "108", "20", "", "", "", "108", "113", "", "D", ""]
    term.answer(*inputs).shows("Guardado en semigraphic.docx").send("\x03").status()
    assert 2 + len(inputs) == 14 and "Paso (DT): " in term.text and "step-too-long" not in term.text
    document = docx.Document("semigraphic.docx")
    assert len(document.inline_shapes) == 1 and "El Sauz" in [paragraph.text for paragraph in document.paragraphs]
    assert "300.00" in [cell.text for table in document.tables for row in table.rows for cell in row.cells]
