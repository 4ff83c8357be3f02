"""The readers' messages in Spanish, where they are put together from parts, and the advice that they give."""

from pathlib import Path

import pytest

from hidrobas.errors import InputError
from hidrobas.tables.curves import curve_in
from hidrobas.tables.hydrographs import hydrograph_in
from hidrobas.tables.levels import starting_levels_in
from hidrobas.tables.maxima import maxima_in
from hidrobas.tables.sources import open_table


def opened(text, tail="", notices=None):
    Path("t.csv").write_text(text.replace("|", "\n"), "utf-8")
    return open_table(f"t.csv{tail}", "", [] if notices is None else notices)


def refusal(reader, text, tail=""):
    with pytest.raises(InputError) as raised:
        reader(opened(text, tail))
    return raised.value


@pytest.mark.parametrize(
    ("reader", "text", "tail", "spanish"),
    [
        (hydrograph_in, "t (h),Q (m3/s)|0,1|1,2{0}|2,3", "", "t.csv, línea 3: '2{0}' no es un número"),
        (hydrograph_in, "0,1|1,|2,3", "#time=1:h,flow=2", "línea 2: un hueco en la serie: no hay valor en columna 2"),
        (hydrograph_in, "t,Q (m3/s)|0,1|1,2", "", "línea 1: la columna de tiempo, 't', no tiene unidad. Sus columnas"),
        (hydrograph_in, "Fecha,Q (m3/s)|01/02/2020,1|02/02/2020,2", "", "¿día/mes o mes/día? Escriba las fechas"),
        (hydrograph_in, "t (h),Q (m3/s)|0,1|1,2", "#dates=x", "escriba dates=dmy o mdy"),
        (curve_in, "Cota (m),Q (m3/s)|0,1|1,2", "", "no tiene columna de volumen"),
        (maxima_in, "Año,Q1 (m3/s),Q2 (m3/s)|1990,5,9|1991,8,3|1992,4,7", "", "pueden ser la columna de gasto máximo"),
    ],
)
def test_a_refusal_keeps_the_spanish_of_each_part(reader, text, tail, spanish):
    assert spanish in refusal(reader, text, tail).of("es")


def test_a_missing_file_names_where_it_was_looked_for():
    with pytest.raises(InputError) as raised:
        open_table("{q}.csv", "", [])
    assert raised.value.of("es") == "no existe el archivo {q}.csv en la carpeta de trabajo"


def test_a_warning_keeps_the_spanish_of_its_place():
    notices = []
    maxima_in(opened("Año,Gasto (m3/s)|1990,5|1991,|1992,4|1993,9", notices=notices))
    assert [notice.of("es") for notice in notices] == [
        "t.csv, línea 3: una celda vacía se toma como un año sin registro; casos en total: 1"
    ]


def test_several_units_are_joined_in_each_language_and_json_keeps_the_english():
    file = opened("t (h),Q|0,1 m3/s|1,2000 l/s|2,1 m3/s")
    hydrograph_in(file)
    assert 'gasto: columna 2 "Q", m3/s y l/s' in file.reading.described("es")
    assert file.reading.plain("Q")["columns"][1]["unit"] == "m3/s and l/s"


@pytest.mark.parametrize(("lang", "heading"), [("es", "porcentaje_excedido"), ("en", "exceeded_percent")])
def test_the_heading_that_is_advised_for_a_duration_table_is_understood(lang, heading):
    rows = "|100,0|99,40|98,100"
    assert heading in refusal(starting_levels_in, f"Cota (m),Otra{rows}").of(lang)
    file = opened(f"Cota (m),{heading}{rows}")
    starting_levels_in(file)
    assert [column.role for column in file.reading.columns] == ["elevation", "exceeded"]


@pytest.mark.parametrize(("lang", "word"), [("es", "Año"), ("en", "Year")])
def test_the_title_that_is_advised_for_a_yearbook_is_understood(lang, word):
    page = "|Día,Oct,Nov,Dic,Ene,Feb,Mar,Abr,May,Jun,Jul,Ago,Sep|1" + ",5" * 12 + "|2" + ",6" * 12
    assert f"'{word} 1988-1989'" in refusal(lambda file: file.read_daily(), f"1988{page}").of(lang)
    file = opened(f"{word} 1988-1989{page}")
    assert len(file.read_daily().lines) == 24
    assert next(file.reading.described(lang)).startswith({"es": "anuario, líneas", "en": "yearbook, lines"}[lang])
