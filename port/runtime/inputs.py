"""INPUT: from what someone typed or saved to a number, a string or a yes."""

import re

from hidrobas.errors import InputError, excerpt
from hidrobas.message import Message

_YES = ("S", "SI", "SÍ", "SI\u0301", "Y", "YES")
_NO = ("N", "NO")


def split_list(text: str) -> list[str]:
    """The items of `1,2,3`, or of `1,5;2,5` where they have decimal commas."""
    return text.split(";" if ";" in text else ",")


def parse_text(text: str) -> str:
    """Trim a string answer. Quotation marks round it protect its spaces, or a leading `#`."""
    text = text.strip()
    if len(text) > 1 and text[0] == text[-1] == '"':
        text = text[1:-1]
    if len(text) > 255:
        raise InputError(
            Message(
                f"el texto tiene {len(text)} caracteres; el límite es 255",
                f"the text has {len(text)} characters; the limit is 255",
            )
        )
    if not text.isprintable() and re.search(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]", text):
        raise InputError(
            Message(f"{excerpt(text)} contiene un carácter de control", f"{excerpt(text)} holds a control character")
        )
    return text


def parse_yes_no(text: str) -> str:
    """`S` or `N`, from either language in any letter case."""
    word = parse_text(text).upper()
    if word not in _YES + _NO:
        raise InputError(
            Message(f"{excerpt(text)} no es S (sí) ni N (no)", f"{excerpt(text)} is not S (yes) or N (no)")
        )
    return "S" if word in _YES else "N"
