"""Every numeric operator and function against PC-BASIC, on seeded arguments. `-s` prints the share that agree.

PC-BASIC's powers, functions and last digits are not GW-BASIC's, so those are held to a tolerance here, and digit for
digit to the recordings in test_real_numbers.py.
"""

import re
from pathlib import Path

import pytest

from tests.console.basic.seeded_numbers import OF_MICROSOFT, ON_REALS, formulas, outputs, pictures, program
from tests.legacy_bas import pcbasic
from tests.support import piped

pytestmark = pytest.mark.slow
AT_ONCE = 600  # statements that fit in BASIC's memory


def compared(cli, statements):
    """The statements that print otherwise, each with PC-BASIC's output and ours."""
    differing = []
    for start in range(0, len(statements), AT_ONCE):
        part = statements[start : start + AT_ONCE]
        Path("P.BAS").write_text(piped(program(part)))
        theirs = outputs(pcbasic.converse(['RUN "P"', "SYSTEM"], Path()).rpartition("Ok")[0])
        rows = zip(part, theirs, outputs(cli("basic", "P.BAS").out), strict=True)
        differing += [row for row in rows if row[1] != row[2]]
    print(f"{len(statements) - len(differing)} of {len(statements)} agree digit for digit")
    return differing


def seeded(forms):
    return [line for form in forms for is_double in (False, True) for line in formulas(form, 30, is_double)]


def number(text):
    return float(text.replace("D", "E"))


def in_field(text):
    """The number that PRINT USING wrote, whose sign may follow it."""
    return number(re.sub(r"[][%*$, ]|[+-](?=])", "", text)) * (-1 if text.endswith("-]") else 1)


def test_arithmetic_and_conversions(cli):
    forms = [form for form in ON_REALS + OF_MICROSOFT if not re.search(r"\^|SQR|LOG|EXP|SIN|COS|TAN|ATN|RND", form)]
    for statement, theirs, ours in compared(cli, seeded(forms)):
        is_double = "CSNG" not in statement and re.search(r"#|\dD", statement)
        assert number(ours) == pytest.approx(number(theirs), rel=1e-15 if is_double else 1e-6, abs=0), statement


def test_powers_and_logarithms(cli):
    """A power multiplies the logarithm's error, of 1e-7, by up to 88."""
    for statement, theirs, ours in compared(cli, seeded(["ABS(x)^y", "x^n", "SQR(ABS(x))", "LOG(ABS(x))", "EXP(x)"])):
        if (theirs, ours) == ("0", "ERR 6"):  # GW-BASIC inverts the positive power, which overflows
            assert re.search(r"\^\(?-", statement)
        else:
            assert number(ours) == pytest.approx(number(theirs), rel=1e-5, abs=0), statement


def test_trigonometry(cli):
    """Past 1E+09 radians, GW-BASIC's 56 bits no longer give a fraction of a turn to seven digits."""
    for statement, theirs, ours in compared(cli, seeded(["SIN(x)", "COS(x)", "TAN(x)", "ATN(x)"])):
        if not re.search(r"[ED](9|\d\d)\)", statement):
            assert number(ours) == pytest.approx(number(theirs), rel=1e-5, abs=2e-7), statement


def test_print_using(cli):
    """GW-BASIC gives up the field from 1E+16, and keeps the zero after a dollar sign. PC-BASIC does neither."""
    for statement, theirs, ours in compared(cli, pictures(300)):
        assert in_field(ours) == pytest.approx(in_field(theirs), rel=1e-6, abs=0), statement
        assert len(theirs) == len(ours) or abs(in_field(theirs)) >= 1e16, statement
