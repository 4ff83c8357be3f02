"""Numerals and words as people answer them."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hidrobas.errors import InputError
from hidrobas.tables.numerals import parse_number
from port.runtime.inputs import parse_text, parse_yes_no
from tests.support import answers_of, piped


@pytest.mark.parametrize(
    ("text", "value"),
    [
        (".5", 0.5), (" +5. ", 5), ("-3.238E9", -3.238e9), ("1d3", 1000), ("10!", 10), ("2.600", 2.6),
        ("566,94", 566.94), ("0,125", 0.125), ("1,234.5", 1234.5), ("1.234,5", 1234.5), ("1 234,5", 1234.5),
        ("39,361,554", 39361554), ("\u22124", -4), ("1,500E3", 1500),
    ],
)  # fmt: skip
def test_numerals(text, value):
    assert parse_number(text) == value


@pytest.mark.parametrize("text", ["", "abc", "nan", "inf", "1_000", "1.2.3", "1,2,3", "1 2", "٣", "1e39", "1e", "."])
def test_not_numerals(text):
    cause = {"": "a number is needed", "1e39": "too large"}.get(text, "is not a number")
    with pytest.raises(InputError, match=cause):
        parse_number(text)


def test_an_ambiguous_numeral_needs_a_mark():
    with pytest.raises(InputError, match="'2,600' is ambiguous: write 2600 for thousands, or 2.6000"):
        parse_number("2,600")
    assert parse_number("2,600", ".") == parse_number("2.600", ",") == 2600
    assert parse_number("2,600", ",") == 2.6


@given(st.floats(-1e38, 1e38))
def test_any_number_written_by_python_reads_back(value):
    assert parse_number(repr(value)) == value


def test_words():
    assert [parse_yes_no(word) for word in ("s", " Sí ", "YES", "n", "No")] == list("SSSNN")
    assert parse_text(' "#1, Peñitas" ') == "#1, Peñitas"
    with pytest.raises(InputError, match="control character"):
        parse_text("a\x1b[2Jb")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_response_file_saved_on_windows_in_spanish(cli, encoding):
    changes = {"S": " Sí ", "N": "no", "A": "a", "566.94": "566,94", "585.91605": "585,91605", "2.8919909": "2,8919909"}
    text = piped(changes.get(answer, answer) for answer in answers_of("el-tunal-puls")).replace("\n", "\r\n")
    assert cli("run", "puls-free", stdin=(text + "\x1a").encode(encoding)) == cli("example", "el-tunal-puls")


def test_an_ambiguous_answer_is_refused(cli):
    answers = ["2,600" if answer == "2600" else answer for answer in answers_of("el-tunal-puls")]
    assert cli("run", "puls-free", stdin=piped(answers)).refused("line", "QE(", "'2,600' is ambiguous")
