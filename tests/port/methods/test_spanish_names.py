"""A Spanish report calls laws, methods and limits by their names, while JSON keeps their keys."""

import pytest

import hidrobas
from hidrobas.errors import ComputationError
from tests.support import RELEASE_0_1

RISK = ("run", "risk", "--answers", RELEASE_0_1 / "risk/answers.txt")
MAXIMA = [310, 120, 180, 95, 240, 150, 410, 205, 130, 175, 260, 145]


@pytest.mark.parametrize(
    ("command", "name", "key"),
    [
        (("example", "madin-frequency"), "máxima verosimilitud", "likelihood"),
        (("example", "madin-frequency"), "doble Gumbel", "double-gumbel"),
        (("example", "madin-frequency"), "ubicación", "location"),
        (("example", "madin-peak-flows"), "SCS por bloques", "scs-blocks"),
        (("example", "hiemstra-floods"), "voluminosa", "bulky"),
        (("example", "volumes-table-3-10"), "volúmenes", "volumes"),
        ((*RISK, "--set", "TAIL=S"), "QS inf.", "QSLOW"),
    ],
)
def test_each_language_has_its_own_name(cli, command, name, key):
    spanish, english = (cli(*command, "--lang", lang).out for lang in ("es", "en"))
    assert name in spanish and key not in spanish
    assert key in english and name not in english
    assert f'"{key}"' in cli(*command, "--lang", "es", "--json", "-").out


def test_a_warning_names_a_law_as_the_report_does():
    left_out = dict(hidrobas.fit_frequency(MAXIMA, resamples=0).warnings)["not-fitted"]
    assert "doble Gumbel por mínimos cuadrados (necesita 20 valores)" in left_out.of("es")
    assert "double-gumbel by least-squares (it needs 20 values)" in left_out


def test_a_law_that_cannot_be_fitted_says_why_in_both_languages():
    with pytest.raises(ComputationError, match="the double-gumbel law cannot be fitted: it needs 20") as refusal:
        hidrobas.fit_frequency(MAXIMA, cyclones=3)
    assert refusal.value.of("es") == "no se puede ajustar la ley doble Gumbel: necesita 20 valores"


def test_the_document_of_a_library_result_is_in_spanish(tmp_path):
    hidrobas.fit_frequency(MAXIMA, resamples=0).report(tmp_path / "informe.html")
    page = (tmp_path / "informe.html").read_text("utf-8")
    assert all(name in page for name in ("máxima verosimilitud", "homogeneidad", "Tiene el menor puntaje"))
    assert not any(key in page for key in ("likelihood", "homogeneity", "It has the least score"))


@pytest.mark.parametrize("program", ["basin", "design-flood", "flow-record", "frequency", "risk", "spillway-size"])
def test_the_titles_of_an_english_report_have_no_accents(cli, program):
    done = cli("run", program, "--answers", RELEASE_0_1 / program / "answers.txt", "--lang", "en")
    assert done.status == 0 and not set(done.out) & set("ÁÉÍÓÚÑ")
