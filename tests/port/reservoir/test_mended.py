"""The defects that only wrecked a run, mended in every mode. Right values are from an independent float64 run."""

import pytest

from hidrobas.errors import InputError
from port.reservoir import euler_gated, puls_free, puls_gated
from port.runtime.digits import free
from port.runtime.single import Single
from tests.support import INFIERNILLO, TUNAL, answers_of, piped

MADELINE_PULS, MADELINE_EULER = "infiernillo-madeline-puls", "infiernillo-madeline-euler"


def test_euler_keeps_the_lake_when_the_gates_start_shut(example):
    total = example(MADELINE_EULER, ELEVIN=164).json["summary"]
    assert (total["ELMAX"], total["QSMAX"]) == (pytest.approx(172.174, abs=1e-3), pytest.approx(8596.27, abs=0.05))


def test_free_flow_leaves_the_storage_constant_alone(example):
    total = example("infiernillo-sarh-puls", CURVA="B", K=39361554, N=1.4980406).json["summary"]
    assert (total["ELMAX"], total["QSMAX"]) == (pytest.approx(180.342, abs=1e-3), pytest.approx(13949.94, abs=0.05))


def test_the_page_break_repeats_no_rows(example):
    run = example("el-tunal-puls", QE=[0] + [1000] * 43)
    assert len(run.column("T")) == 44
    assert [run.json["summary"][name] for name in ("SQE", "SQS")] == pytest.approx([46.44, 38.81], abs=0.005)


def test_open_gates_above_the_water_pass_nothing(example):
    run = example(MADELINE_PULS, ELEVIN=154.5, NIVAC=[154.2, 167, 169], QT=1000, QE=[0, 0, 0, 0])
    assert run.column("QS")[2:] == [1000, 1000]


@pytest.mark.parametrize("case", ["el-tunal-puls", "el-tunal-euler", MADELINE_PULS, MADELINE_EULER])
def test_there_is_no_array_limit(example, case):
    assert len(example(case, DT=600, QE=list(range(2000, 2200))).column("T")) == 200


def test_lower_case_takes_the_same_branch(example):
    assert example(MADELINE_PULS, SEL="b").json["summary"]["QSMAX"] == pytest.approx(7756.24, abs=0.005)
    assert example("infiernillo-sarh-puls", T="n", OPCION="c").column("QS")[0] == pytest.approx(6014.51, abs=0.02)


def test_a_second_run_inherits_nothing(cli):
    first = answers_of(MADELINE_EULER)[:-1]
    second = list(first)
    second[second.index("165")] = "164.5"
    both = cli("run", "euler-gated", stdin=piped([*first, "s", *second, "n"]))
    one, other = (cli("run", "euler-gated", stdin=piped([*run, "N"])).out for run in (first, second))
    assert both.status == 0 and one != other and both.out == one + other


def test_euler_asks_for_no_cyclone_after_two_noes_and_takes_a_corrected_closing_rule(cli):
    answers = answers_of(MADELINE_EULER)
    name = answers.index("MADELINE (1976)")
    answers[name - 1 : name + 1] = ["N", "N"]
    closing = answers.index(".5")
    answers[closing:closing] = ["3", "1", "1", "n"]
    inputs = cli("run", "euler-gated", "--json", "-", stdin=piped(answers)).json["inputs"]
    assert "CICLON$" not in inputs
    assert (inputs["COCIAC"], inputs["CODNUCA"]) == (0.5, 0)


@pytest.mark.parametrize(
    ("flood", "carried", "printed"),
    [
        ([2000, 3475, 20800, 9400, 5038, 3450, 2863, 2000], (5765.13, 4155.82), ["7003.724", "6028.078"]),
        ([2000, 4100, 5150, 6663, 25000, 12500, 5050, 3575, 2688], (5104.17, 4495.85), ["8340.758", "6012.476"]),
    ],
)
def test_the_last_run_s_totals_explain_the_four_printed_means(flood, carried, printed):
    rows, DT = euler_gated.route(INFIERNILLO, 86400, flood).rows, Single(86400)
    means = []
    for start, flows in zip(carried, ([row.QE for row in rows], [row.QS for row in rows]), strict=True):
        total = Single(start) / DT * DT
        for flow in flows:
            total = total + flow * DT
        means.append(free(total / ((len(flood) - 1) * DT)).strip())
    assert means == printed


def test_python_callers_get_the_dialog_s_checks():
    with pytest.raises(InputError, match=r"QE\(2\).*0 or more"):
        puls_free.route(TUNAL, 1080, [0, -1])
    with pytest.raises(InputError, match=r"NUCAMOV\(3\).*NUCOV = 8"):
        puls_gated.route(INFIERNILLO._replace(NUCOV=8), 1080, [0, 1])
    with pytest.raises(InputError, match="ABEC.*2 values, not 3"):
        puls_gated.route(INFIERNILLO._replace(ABEC=[1, 1]), 1080, [0, 1])
    with pytest.raises(InputError, match="^K "):
        euler_gated.route(INFIERNILLO._replace(K=0, N=0, A=0, B=1e8), 1080, [0, 1])
