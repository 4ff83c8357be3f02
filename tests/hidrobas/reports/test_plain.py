"""A document as plain text fits a terminal of 80 columns."""

import pytest

from hidrobas.reports.document import Document, Heading, Section, Tabulation
from hidrobas.reports.plain import plain_text


def lines_of(headings, rows):
    table = Tabulation("", "Caption", headings, rows)
    return plain_text(Document("T", "", "en", [Section("", [table])])).splitlines()[4:]


def test_a_table_that_fits_has_a_line_to_a_row():
    lines = lines_of([Heading("Worst case"), Heading("Level", "m", 2)], [["Tr 100 · base", 2345.6], [None, None]])
    assert lines == ["Worst case       Level", "                     m", "Tr 100 · base  2345.60"]


def test_a_flood_parts_from_its_scenario_and_the_numbers_keep_their_places():
    flood, scenario = "The flood that was adopted in the review of 1984", "Only the outlet is working"
    lines = lines_of([Heading("Case"), Heading("Level", "", 2)], [[f"{flood} · {scenario}", 2345.6], ["Tr 100", 7]])
    assert lines == [f"{'Case':50}    Level", f"{flood} ·  2345.60", scenario, f"{'Tr 100':50}     7.00"]


def test_long_names_and_headings_lose_no_letter_and_no_number_is_cut():
    headings = [Heading("Name"), *[Heading("Upper end of the interval", "m3/s", 2)] * 4]
    lines = lines_of(headings, [["x" * 200, *[123456789.25] * 4]])
    assert max(map(len, lines)) < 80
    text = " ".join(lines)
    assert (text.count("x"), text.split().count("interval"), text.split().count("123456789.25")) == (200, 4, 4)


@pytest.mark.parametrize("lang", ["es", "en"])
def test_the_study_of_madin(cli, lang):
    shown = cli("example", "madin-study", "--lang", lang).out
    assert "2346.04" in shown and max(map(len, shown.splitlines())) < 80
