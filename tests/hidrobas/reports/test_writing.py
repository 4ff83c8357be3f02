"""Each format is read back with a library that did not write it."""

import io
import zipfile
from math import inf, nan

import lxml.etree
import lxml.html
import openpyxl
import pytest

import hidrobas
from hidrobas.figure import Figure, Panel, Series
from hidrobas.reports import document as d
from hidrobas.reports import sheets
from hidrobas.reports.paging import paged
from hidrobas.reports.text import formula_spans
from hidrobas.reports.writing import FORMATS, render
from hidrobas.result import Notice
from hidrobas.words import Words

W = {"w": "http://schemas.openxmlformats.org/wordprocessingml/2006/main"}
FLOOD = d.Tabulation("Flood", "The flood", [d.Heading("Time", "h"), d.Heading("Flow", "m3/s", 2)], [(0, 1.239), (1, 8)])
AWKWARD = ["=1+1", "{=A1}", "https://example.org/a", "<script>x</script>", "<r><t>x</t></r>", "{{ 7*7 }}", "a & $b$"]


def picture(label="Flow"):
    words = Words(label, label)
    return d.Picture("Its figure", Figure("", [Panel(words, words, [Series(words, [0, 1], [1, 8])])]))


def holding(*parts, lang="en", title="A dam"):
    return d.Document(title, "Its review", lang, [d.Section("Results", parts)])


def page(document):
    return lxml.html.fromstring(render(document, "html").decode())


def word(document, member="word/document.xml"):
    return lxml.etree.fromstring(zipfile.ZipFile(io.BytesIO(render(document, "docx"))).read(member))


def book(document):
    return openpyxl.load_workbook(io.BytesIO(render(document, "xlsx")))


def texts(document, form):
    """Every paragraph and cell, in order."""
    if form == "html":
        found = page(document).xpath("//h1|//h2|//h3|//p|//li|//th|//td|//caption|//figcaption|//footer")
        return [node.text_content() for node in found]
    if form == "docx":
        return ["".join(p.xpath(".//w:t/text()", namespaces=W)) for p in word(document).xpath("//w:p", namespaces=W)]
    first, *others = book(document)
    return [cell for sheet in (*others, first) for row in sheet.values for cell in row if cell is not None]


@pytest.mark.parametrize("form", FORMATS)
def test_parts_are_numbered_and_the_version_comes_last(form):
    inner = d.Section("Tránsito", [d.Facts("Datos", [d.Fact("Cresta", 10.5, "m")]), FLOOD, picture(), d.Warnings([])])
    found = texts(holding(d.Verdict("Cumple.", True), inner, lang="es"), form)
    starts = ["1. Results", "Cumple.", "1.1 Tránsito", "Tabla 1. Datos", "Tabla 2. The flood", "Figura 1. Its figure"]
    found = found[found.index("A dam") :]
    assert [start for text in found for start in starts if str(text).startswith(start)] == starts
    assert found[-2:] == ["El cálculo no dio avisos.", f"Elaborado con hidrobas {hidrobas.__version__}."]


@pytest.mark.parametrize("form", FORMATS)
def test_users_text_stays_text(form):
    table = d.Tabulation("t", "t", [d.Heading(text) for text in AWKWARD], [AWKWARD])
    found = texts(holding(*map(d.Paragraph, AWKWARD), table, d.Facts("", [d.Fact(t, t) for t in AWKWARD])), form)
    assert all(found.count(text) >= 5 for text in AWKWARD)


@pytest.mark.parametrize("form", FORMATS)
def test_control_characters_and_endless_text_spoil_no_file(form):
    odd = "a\x00\x1b\udce9b"
    table = d.Tabulation(odd, odd, [d.Heading(odd, odd)], [[odd], ["x" * 50_000], [nan], [inf]])
    parts = [table, d.Formula(odd, odd), d.Bullets([odd]), d.Warnings([Notice(odd, odd)]), picture(odd)]
    found = texts(holding(*parts, title=odd), form)
    assert {"a\ufffd\ufffd\ufffdb", "—", "∞"} <= set(found)
    assert 999 < len(longest := max(found, key=len)) <= 32_767 and longest.endswith("…")


def test_the_page_is_one_file():
    root = page(holding(FLOOD, picture(), *map(d.Paragraph, AWKWARD)))
    assert [link[:22] for *_, link, _ in root.iterlinks()] == ["#s1", "data:image/png;base64,"]
    assert not root.xpath("//script")
    assert root.xpath("//thead//th/text()") == ["Time\n(h)", "Flow\n(m³/s)"]
    assert root.xpath("//td/text()") == ["0", "1.24", "1", "8.00"]


def test_word_has_real_headings_repeated_heads_page_numbers_and_a_language():
    document = holding(FLOOD, lang="es")
    body = word(document)
    assert body.xpath("//w:p[w:pPr/w:pStyle/@w:val='Heading1']//w:t/text()", namespaces=W) == ["1. Results"]
    assert body.xpath("//w:tr[w:trPr/w:tblHeader]//w:t/text()", namespaces=W) == ["Time", "(h)", "Flow", "(m³/s)"]
    assert "PAGE" in word(document, "word/footer1.xml").xpath("//@w:instr", namespaces=W)
    assert set(word(document, "word/styles.xml").xpath("//w:lang/@w:val", namespaces=W)) == {"es-MX"}


def test_the_workbook_holds_unrounded_numbers_and_no_formulas():
    found = book(holding(FLOOD, picture(), *map(d.Paragraph, AWKWARD)))
    assert found.sheetnames == ["Report", "Flood", "Figures"]
    sheet = found["Flood"]
    assert list(sheet.values) == [("Time (h)", "Flow (m³/s)"), (0, 1.239), (1, 8)]
    assert (sheet["B2"].number_format, sheet.freeze_panes, len(found["Figures"]._images)) == ("0.00", "B2", 1)
    cells = [cell for row in found["Report"] for cell in row if cell.value in AWKWARD]
    assert [(cell.data_type, cell.hyperlink) for cell in cells] == [("s", None)] * len(AWKWARD)


def test_sheets_get_names_that_excel_takes():
    names = ["a/b:[c]", "'q'", "", "REPORT", "History", "x" * 40, "X" * 40]
    found = book(holding(*(FLOOD._replace(name=name) for name in names))).sheetnames
    assert found[1:] == ["a b c", "q", "Table 3. The flood", "REPORT (2)", "History (2)", "x" * 31, "X" * 27 + " (2)"]


def test_a_table_longer_than_a_sheet_goes_on_in_another(monkeypatch):
    monkeypatch.setattr(sheets, "MOST_ROWS", 1)
    found = book(holding(FLOOD))
    assert [list(found[name].values)[1:] for name in ("Flood", "Flood (2)")] == [[(0, 1.239)], [(1, 8)]]


@pytest.mark.parametrize("form", ["html", "docx"])
def test_a_long_table_is_thinned_around_its_extremes(form):
    rows = [(hour, {1234: 99.5, 4321: -7.25}.get(hour, 1)) for hour in range(5000)]
    found = texts(holding(FLOOD._replace(rows=rows)), form)
    assert {"0", "1234", "99.50", "4321", "-7.25", "4999"} <= set(found)
    assert found[-2].startswith("103 of 5000 rows are shown: one in every 50")
    assert book(holding(FLOOD._replace(rows=rows)))["Flood"].max_row == 5001


def test_each_series_of_a_thinned_table_keeps_its_peak():
    floods = (("small", 10.25), ("large", 900), ("middle", 300.75))
    rows = [(name, peak - abs(step - 333) / 100) for name, peak in floods for step in range(1000)]
    assert {"10.25", "900.00", "300.75"} <= set(texts(holding(FLOOD._replace(rows=rows)), "html"))


def test_a_wide_table_is_cut_into_strips_that_repeat_its_first_column():
    names = ["Time", *(f"Section{place}" for place in range(30))]
    root = page(holding(d.Tabulation("t", "Wide", [d.Heading(name) for name in names], [range(31)])))
    heads = [table.xpath(".//th/text()") for table in root.xpath("//table")]
    assert len(heads) > 1 and {head[0] for head in heads} == {"Time"}
    assert [name for head in heads for name in head[1:]] == names[1:]


def test_exponents_are_raised():
    spans = formula_spans("Q = C·H^1.5 + R^(2/3)·S^n.")
    assert "".join(f"[{s.text}]" if s.raised else s.text for s in spans) == "Q = C·H[1.5] + R[2/3]·S[n]."


def test_a_narrow_table_is_folded_and_loses_no_row():
    table = d.Tabulation("t", "", [d.Heading("Year"), d.Heading("Q")], [(year, 2 * year) for year in range(23)])
    (strip,) = paged(table, "en").strips
    assert len(strip.rows) == 6
    assert [cell for column in strip.columns[::2] for cell in column.cells if cell] == list(map(str, range(23)))
