"""The reports of the programs that had no listing fit a terminal of 80 columns."""

import pytest

from hidrobas.words import Words
from port.api import run
from port.runtime.layout import Column, print_table
from port.runtime.printer import Sheet


def printed(columns):
    sheet = Sheet("en", wide=True)
    table = print_table(sheet, "t", Words("T", "T"), columns, fold=True)
    assert len(table.columns) == len(sheet.cells["t"][0]) == len(sheet.transcript[-1].columns) == len(columns)
    return [[line.split() for line in block.splitlines()] for block in sheet.text.removeprefix("\nT\n").split("\n\n")]


def means(count):
    return [Column("YEAR", "", [1990], 0), *(Column(f"D{n}", "m3/s", [1000 + n], 4) for n in range(count))]


def test_a_wide_table_goes_in_even_blocks_that_each_start_with_its_first_column():
    assert len(printed(means(7))) == 1  # of 74 columns
    assert printed(means(8)) == [
        [["YEAR", "D0", "D1", "D2", "D3"], ["m3/s"] * 4, ["1990", "1000.0000", "1001.0000", "1002.0000", "1003.0000"]],
        [["YEAR", "D4", "D5", "D6", "D7"], ["m3/s"] * 4, ["1990", "1004.0000", "1005.0000", "1006.0000", "1007.0000"]],
    ]
    assert [name for block in printed(means(60)) for name in block[0][1:]] == [f"D{n}" for n in range(60)]


def test_a_table_that_no_blocks_would_fit_stays_whole():
    assert len(printed([Column("NAME", "", ["x" * 90]), *means(3)])) == 1


@pytest.mark.parametrize("lang", ["es", "en"])
def test_the_tail_of_a_high_dam_on_a_large_river(lang):
    result = run(
        "risk", lang=lang, CURVE={"elevation": [2300, 2340], "volume": [0, 4e9]}, CRESTA=2300, L=400, ELEVIN=2300,
        FLOODS={"peak_m3s": [17810, 3990, 4760, 32860, 4340], "volume_hm3": [460, 88, 208, 587, 47]},
        TAIL="S", SAMPLES=2000, CROWN=2310, QCAP=20000,
    )  # fmt: skip
    assert max(map(len, result.sheet.text.splitlines())) < 80
    for table in ("quantiles", "chances"):
        assert {cell for row in result.sheet.cells[table] for cell in row[1:] if cell} <= {*result.sheet.text.split()}
