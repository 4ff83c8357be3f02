"""A file as people save it gives the clean file's numbers, or a message that says why not."""

from datetime import datetime
from pathlib import Path

import openpyxl
import pytest

from hidrobas.errors import InputError
from hidrobas.tables.columns import Field
from hidrobas.tables.table import TableFile
from hidrobas.tables.text import decode

FLOOD = (Field("time"), Field("inflow"))
CURVE = (Field("elevation"), Field("volume"))
SPANISH = "Avenida de diseño\n\nTIEMPO (h);Gasto (m³/s)\n0;0\n1;12,5\n2;2600,25\n"
CLEAN = {"time": [0, 3600, 7200], "inflow": [0, 12.5, 2600.25]}


def read(content, fields=FLOOD, path="t.csv", sheet=""):
    if content is not None:
        Path(path).write_bytes(content if isinstance(content, bytes) else content.encode())
    return TableFile.from_path(path, sheet, lambda code, message: None).read(*fields).values


@pytest.mark.parametrize(
    "content",
    [
        *(SPANISH.encode(encoding) for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252", "cp850")),
        SPANISH.replace("\n", "\r\n") + "\x1a",
        SPANISH.replace("\n", "\r"),
        b"# \xff\n" + SPANISH.encode(),
        "time_h,flow_m3s,,,\n0,0,,,\n,,,,\n1,12.5,,,\n2,2600.25,,,\n,,,,\n",
        "Flow (m3/s)\tTime (min)\n0\t0\n12.5\t60\n2,600.25\t120\n",
        'sep=,\n"t (s)","Q (m3/s)"\n0,"0"\n3600,"12,5"\n7200,"2.600,25"\n',
        "# a note\ntiempo gasto\nh m3/s\n0 0\n1 12.5\n2 2600.25\n",
        "time_h,flow_m3s\nh,-\n0,0\n1,12.5\n2,2600.25\n",
        "date,inflow\n1988-04-03 23:00,0\n1988-04-04T00:00,12.5\n1988-04-04 01:00,2600.25\n",
        "Fecha,Hora,Gasto\n30/04/1988,23:00,0\n01/05/1988,0:00,12.5\n01/05/1988,1:00 a.m.,2600.25\n",
    ],
)
def test_ordinary_variants_of_a_hydrograph(content):
    assert read(content) == CLEAN


@pytest.mark.parametrize(
    "content", ["0\n12.5\n2600.25\n", "GASTOS\r\n0\r\n12,5\r\n2600,25\r\n\x1a", "0, 12.5, 2600.25"]
)
def test_bare_numbers(content):
    assert read(content, (Field("time", False), Field("inflow"))) == {"inflow": CLEAN["inflow"]}


def test_units_are_converted():
    assert read("Elevation (ft),Storage (acre-ft)\n100,1\n", CURVE) == {
        "elevation": [pytest.approx(30.48)],
        "volume": [pytest.approx(1233.48183754752)],
    }
    assert read("Elevación (msnm);Capacidad (hm³)\n140;1,5\n", CURVE) == {"elevation": [140], "volume": [1.5e6]}
    assert read("time_days,flow_cfs\n1,1000\n") == {"time": [86400], "inflow": [pytest.approx(28.316846592)]}


def test_a_workbook_with_a_title_dates_and_several_sheets():
    book = openpyxl.Workbook()
    for row in (["Presa"], [], [None, "Fecha", "Gasto (m³/s)"]):
        book.active.append(row)
    for hour, flow in enumerate(CLEAN["inflow"]):
        book.active.append([None, datetime(1988, 4, 3, hour), flow])
    book.create_sheet("Notas").append(["nada"])
    book.save("a.xlsx")
    assert read(None, path="a.xlsx") == CLEAN
    book.copy_worksheet(book.active).title = "Otra"
    book.save("a.xlsx")
    with pytest.raises(InputError, match="name one: a.xlsx#Sheet or a.xlsx#Otra"):
        read(None, path="a.xlsx")
    assert read(None, path="a.xlsx", sheet="Otra") == CLEAN


@pytest.mark.parametrize(
    ("content", "fields", "message"),
    [
        ('time_h,flow_m3s\n0,0\n1,"2,600"\n', FLOOD, "line 3: '2,600' is ambiguous"),
        ("time_h,flow_m3s\n0,0\n1,2,600\n", FLOOD, "line 3: 3 cells under 2"),
        ("date,flow\n03/04/1988,1\n04/04/1988,2\n", FLOOD, "'03/04/1988' is ambiguous"),
        ("date,flow\n1988-02-30,1\n1988-03-01,2\n", FLOOD, "line 2.*no date of the calendar"),
        ("elevation,volume\n1,2\n", CURVE, "'volume' has no unit"),
        ("time,flow\n1,2\n", FLOOD, "'time' has no unit"),
        ("time_h,flow (gal/min)\n1,2\n", FLOOD, "a unit that is not known"),
        ("time_h,flow_m3s\n0,1\n1,\n2,3\n", FLOOD, "line 3: a gap in the series"),
        ("time_h,flow_m3s\n#DIV/0!,1\n1,2\n", FLOOD, "line 2: '#DIV/0!' is not a number"),
        ("time_h,flow_m3s\n0,1\n#¡VALOR!,2\n", FLOOD, "line 3: .* is not a number"),
        ("time_h,gasto 1,gasto 2\n0,1,2\n", FLOOD, "both 'gasto 1' and 'gasto 2'"),
        ("0,10\n1,20\n2,15\n", (Field("inflow"),), "may be two columns"),
        ("", FLOOD, "is empty"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", FLOOD, "not a text file"),
        (b"PK\x03\x04 broken", FLOOD, "not a workbook"),
    ],
)
def test_what_is_ambiguous_or_broken_is_named(content, fields, message):
    with pytest.raises(InputError, match=f"t.csv.*{message}"):
        read(content, fields)


@pytest.mark.parametrize("encoding", ["cp1252", "cp850", "mac_roman"])
@pytest.mark.parametrize(
    "text",
    [
        "Elevación (m);Área (ha)\n1\xa0200;3", "Gasto\xa0medio,Tiempo\xa0(h)", "Presa – El Sauz\n1,–\n2,—",
        "Año,Gasto máximo", "Vazão (m³/s)", "Día;Gasto (m³/s)", "AÑO;ELEVACIÓN", "Caudal máximo", "1990–1991;3",
    ],
)  # fmt: skip
def test_an_old_code_page_is_told_from_the_others(text, encoding):
    saved = text.encode(encoding, "ignore")
    assert decode(saved, "t.csv") == saved.decode(encoding)
