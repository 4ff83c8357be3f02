"""Numbers as people write them: with a decimal point or a comma, thousands marks, or an exponent."""

import re
from collections.abc import Iterable
from functools import cache

from hidrobas.errors import InputError, excerpt
from hidrobas.message import Message

LARGEST = 1e38
_TYPOGRAPHY = str.maketrans({"\u2212": "-", "\u00a0": " ", "\u202f": " ", "\u2009": " "})


@cache
def _patterns() -> tuple[re.Pattern[str], re.Pattern[str], dict[str, re.Pattern[str]]]:
    """Any numeral, BASIC's, and one with thousands under each decimal mark. Most runs need none of them."""
    numeral = r"([+-]?) *([0-9.,]+|[0-9]{1,3}(?: [0-9]{3})+(?:[.,][0-9]*)?)(?:[ED]([+-]?[0-9]+))?[!#]?"
    grouped = {
        ".": re.compile(r"[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?"),
        ",": re.compile(r"[1-9][0-9]{0,2}(\.[0-9]{3})+(,[0-9]*)?"),
    }
    return re.compile(numeral), re.compile(r"[0-9]+\.?[0-9]*|\.[0-9]+"), grouped


def readings(text: str) -> dict[str, float]:
    """What a numeral is worth under each decimal mark, `.` or `,`, that makes sense of it."""
    whole, point, decimals = text.partition(".")
    if text.isascii() and whole.isdigit() and (not point or decimals.isdigit()):  # most are so
        may_be_whole = not point or (len(decimals) == 3 and len(whole) <= 3 and whole[0] != "0")
        return {".": float(text), ",": float(whole + decimals)} if may_be_whole else {".": float(text)}
    if not any(map(str.isdigit, text)):
        return {}
    numeral, basic, with_thousands = _patterns()
    match = numeral.fullmatch(text.translate(_TYPOGRAPHY).strip().upper())
    if not match:
        return {}
    sign, body, exponent = match[1], match[2].replace(" ", ""), match[3]
    found = {}
    for mark, thousands in (".,", ",."):
        grouped = not exponent and " " not in match[2] and with_thousands[mark].fullmatch(body)
        if thousands in body and not grouped:
            continue
        digits = body.replace(thousands, "").replace(mark, ".")
        if basic.fullmatch(digits):
            found[mark] = float(f"{sign}{digits}e{exponent or 0}")
    return found


def decimal_marks(texts: Iterable[str]) -> set[str]:
    """The decimal marks used by those of the texts that are numerals with only one reading."""
    marks: set[str] = set()
    for text in texts:
        may_tell = "," in text or ("." in text and ("." not in marks or text.count(".") > 1))
        if may_tell and len(found := readings(text)) == 1:
            marks.update(found)
    return marks


def parse_number(text: str, mark: str = "") -> float:
    """Read a BASIC numeral (`.5`, `-3.238E9`, `1D3`, `10!`), or one with a decimal comma or thousands marks.

    `mark` is the decimal mark that the numeral's neighbours use, or `?` if they disagree or only hint
    at a comma. Without one, `2.600` is 2.6 as in BASIC and `2,600` is refused as ambiguous.
    """
    found = readings(text)
    if not text.strip():
        raise InputError(Message("se necesita un número", "a number is needed"))
    if not found:
        raise InputError(Message(f"{excerpt(text)} no es un número", f"{excerpt(text)} is not a number"))
    if len(set(found.values())) == 1:
        value = next(iter(found.values()))
    elif mark in found:
        value = found[mark]
    elif not mark and "," not in text:
        value = found["."]
    else:
        low, high = sorted(found.values(), key=abs)
        raise InputError(
            Message(
                f"{excerpt(text.strip())} es ambiguo: escriba {high:g} si son miles, o {low:.4f} si son decimales",
                f"{excerpt(text.strip())} is ambiguous: write {high:g} for thousands, or {low:.4f} for a decimal",
            )
        )
    if abs(value) > LARGEST:
        raise InputError(
            Message(
                f"{excerpt(text)} es demasiado grande: el límite es {LARGEST:.0E}",
                f"{excerpt(text)} is too large: the limit is {LARGEST:.0E}",
            )
        )
    return value + 0.0  # never minus zero


def chainage(text: str) -> float | None:
    """The metres of a chainage in kilometres, such as `2+300.5`; None for any other text."""
    found = re.fullmatch(r"(?:km? ?)?([0-9]{1,4}) ?\+ ?([0-9]{3}(?:[.,][0-9]+)?)", text, re.IGNORECASE)
    return int(found[1]) * 1000 + float(found[2].replace(",", ".")) if found else None
