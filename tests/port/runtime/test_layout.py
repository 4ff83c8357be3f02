"""Tables and values of a report, in the sheet's language."""

import json

import pytest

from hidrobas.message import Message
from hidrobas.words import Words
from port.runtime.layout import Column, print_table, print_value
from port.runtime.printer import Sheet

COLUMNS = [
    Column("METHOD", "", [Words("momentos", "moments"), Message("verosimilitud", "likelihood"), "L"]),
    Column("TR", "years", [2, 10, None], 0),
    Column("TP", Words("días", "days"), [1.5, 2, 3], 1),
]
LINES = {
    "es": ["METHOD            TR     TP", "                años   días", "momentos           2    1.5"],
    "en": ["METHOD          TR     TP", "             years   days", "moments          2    1.5"],
}


@pytest.mark.parametrize("lang", LINES)
def test_a_table_prints_in_the_sheets_language_and_keeps_the_english(lang):
    sheet = Sheet(lang, wide=True)
    table = print_table(sheet, "fits", Words("AJUSTES", "FITS"), COLUMNS)
    assert sheet.text.splitlines()[2:5] == LINES[lang]
    assert sheet.cells["fits"] == [["moments", "2", "1.5"], ["likelihood", "10", "2.0"], ["L", "", "3.0"]]
    assert json.loads(json.dumps(table))[1:] == [
        ["", "years", "days"],
        [["moments", 2, 1.5], ["likelihood", 10, 2], ["L", None, 3]],
    ]
    assert sheet.transcript[-1].rows[1][0] == {"es": "verosimilitud", "en": "likelihood"}[lang]


def test_a_value_prints_in_the_sheets_language_and_keeps_the_english():
    sheet = Sheet("es", wide=True)
    print_value(sheet, Words("PLAZO", "TERM"), "TERM", Message("muchos", "many"), "years")
    assert sheet.text.split() == ["PLAZO", "=", "muchos", "años"] and sheet.figures == {"TERM": "many"}
