"""A study's refusals, warnings and reports, each in one language."""

import json
from pathlib import Path

import docx
import pytest

from hidrobas import run_study
from tests.hidrobas.study.sauz import saved
from tests.untranslated import english_in, spanish_in

CURVE, START = '"lake.csv"', "start_m = 1520.0"


def by_hiemstra(risk=""):
    floods = "peak_m3s = [310, 520, 880, 405, 1210, 660, 290, 740], volume_hm3 = [21, 30, 66, 35, 80, 39, 15, 61]"
    more = f'[record]\nfloods = {{ {floods} }}\nlaw = "gumbel"\n'
    return saved(('file = "flood.csv"', 'method = "hiemstra"\nreturn_period = 10000'), more=more + risk)


def text_of(result, lang):
    """The paragraphs and cells of its Word report."""
    result.report("r.docx", lang)
    paragraphs = docx.Document("r.docx").element.xpath("//w:p")
    return "\n".join(paragraph.text for paragraph in paragraphs)


@pytest.mark.parametrize(
    ("old", "new", "spanish", "english"),
    [
        (START, "start_m = 1,520.5", "línea 7: esto no es TOML válido (sobra algo", "and no thousands mark"),
        (START, "start_m = 1520 m", "Escriba solo el número", "Write the number alone"),
        (START, "elevación = 1520", "que no lleva espacios ni acentos", "expected '='"),
        (CURVE, '"lake.csv', "faltan las comillas de cierre", "illegal character"),
        (CURVE, "lake.csv", "Un texto va entre comillas rectas", "A text needs straight quotes"),
        (CURVE, '"C:\\Users\\lake.csv"', "diagonal invertida", "in single quotes"),
        ("[limits]", "[lake]", "línea 9: esto no es TOML válido (esta tabla o clave ya se dio antes)", "twice"),
        ('name = "1976"', 'name = "1976"\ncheck_outflow = False', "true o false, en minúsculas", "in lower case"),
        (START, "start_m = true", "lake.start_m: debe ser un número, no true", "a number, not true"),
        (START, "star_m = 1520", "no existe esa clave. ¿Quiso decir «start_m»?", "Did you mean start_m?"),
        (START, "", "línea 5, lake: falta la clave «start_m»", "it needs the key start_m"),
        ("length_m = 40", "length_m = 0", "debe ser un número mayor que 0, no 0", "a number over 0, not 0"),
        ("[1521.0, 3, 2.5]", "[1521.0, 2.5]", "debe ser una lista de longitud 3", "a list of length 3"),
        ('"1976"', '""', "un texto entre comillas de longitud mínima 1", "of length at least 1"),
        ('"dam"', '"presa"', "no se reconoce 'presa'. Las opciones son «dam», «canal»", "ones are dam, canal"),
        ("gates_stuck = 1", "works_closed = { a = 1 }", "works_closed: debe ser una lista", "it must be a list"),
        (CURVE, '"{0}.csv"', "línea 6, lake.curve: no existe el archivo {0}.csv", "there is no file {0}.csv"),
    ],
)
def test_a_refusal_is_in_the_language_asked_for(cli, old, new, spanish, english):
    path = saved((old, new))
    assert cli("study", path, "--lang", "es").refused(spanish)
    assert cli("study", path, "--lang", "en").refused(english)


def test_a_report_has_its_warnings_and_the_names_of_its_floods_in_its_own_language(cli):
    result = run_study(by_hiemstra())
    spanish, english = (text_of(result, lang) for lang in ("es", "en"))
    assert "«1976 (picuda)»" in spanish
    assert "1976 (voluminosa)" in spanish
    assert "en el propio estudio: 8 renglones" in spanish
    assert "sin usar" not in spanish
    assert "El agua rebasa la corona" in spanish
    assert [word for word in ("bulky", "peaked", "likelihood", "overtopped", "the scenario") if word in spanish] == []
    assert [english_in(notice.of("es")) for notice in result.warnings] == [[]] * len(result.warnings)
    assert "The dam is overtopped" in english
    assert spanish_in(english) == []
    assert json.dumps(result.summary["GOVERNING"]) == '"1976 (peaked)"'


@pytest.mark.parametrize("name", ["madin-study", "begona-study"])
def test_a_shipped_study_has_the_same_tables_in_both_languages(cli, name):
    for lang in ("es", "en"):
        assert cli("example", name, "--copy", lang, "--lang", lang).status == 0
    spanish, english = (
        sorted(table.read_text("utf-8").splitlines()[1:] for table in Path(lang).glob("*.csv")) for lang in ("es", "en")
    )
    assert spanish == english != []


def test_the_csv_for_excel_has_the_main_table_in_words(cli):
    assert cli("study", saved(), "--excel-csv", "r.csv").status == 0
    assert "Entrada (m³/s)" in Path("r.csv").read_text("utf-8-sig")


def test_the_risk_takes_a_flood_by_its_spanish_name(cli):
    slip = by_hiemstra('[risk]\nflood = "1976 (voluminos)"\n')
    assert cli("study", slip, "--lang", "es").refused("¿Quiso decir «1976 (voluminosa)»?")
    result = run_study(by_hiemstra('[risk]\nflood = "1976 (voluminosa)"\nroutings = 2000\n'))
    assert "the length of the flood “1976 (bulky)”" in repr(result.document("en"))
