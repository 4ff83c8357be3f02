"""From a file's bytes to its lines, whatever wrote it."""

import codecs
import re
from collections.abc import Sequence
from typing import BinaryIO

from hidrobas.errors import InputError
from hidrobas.message import Message
from hidrobas.system_errors import cause_of

MAX_BYTES = 256 * 2**20
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ("cp1252", "cp850", "mac_roman")  # Windows, DOS, old Macs; the first wins a tie
# A letter speaks for a code page inside a word, and a sign where people put one.
_IN_ITS_PLACE = (  # compiled on first use, since that would take 3 ms of every run
    r"(?<=[A-Za-z])[áéíóúñãõâêô]|(?<=[gGqQ])ü|ç(?=[aouãõ])|(?<![0-9])[áéíóúñ](?=[a-z]{2})"
    r"|(?<![a-z0-9])[ÁÉÍÓÚÜÑÃÕÇÂÊÔ](?=[A-Za-z])|(?<=[A-Z])[ÁÉÍÓÚÜÑÃÕÇÂÊÔ]"
    r"|(?<=[mMtT])[³²]|(?<=[0-9Nn ])[°º]|(?<!\w)[¿¡“‘«](?=\w)|(?<=[\w.])[”’»]"
    r"|(?<![A-Za-z])[\xa0–—·±]|[\xa0–—·](?![A-Za-z])"
)
_MOST_JUDGED = 2**16  # bytes


def read_stream(stream: BinaryIO, name: str) -> bytes:
    data = stream.read(MAX_BYTES + 1)
    if len(data) > MAX_BYTES:
        raise InputError(
            Message(
                "{name} supera el límite de {size} MB",
                "{name} is larger than the limit of {size} MB",
                size=MAX_BYTES >> 20,
                name=name,
            )
        )
    return data


def read_bytes(path: str) -> bytes:
    try:
        with open(path, "rb") as stream:
            return read_stream(stream, path)
    except OSError as error:
        raise InputError(
            Message("no se puede leer {path}: {cause}", "cannot read {path}: {cause}", cause=cause_of(error), path=path)
        ) from None


def code_page(data: bytes, pages: Sequence[str] = _CODE_PAGES) -> str:
    """The one in which most of the bytes past ASCII stand where Spanish or Portuguese would put them."""
    first = re.search(rb"[\x80-\xff]", data)
    start = max(first.start() - 10, 0) if first else 0
    judged = data[start : start + _MOST_JUDGED]
    is_damaged_utf8 = re.search(rb"[\xc2\xc3][\xa0-\xbf]", judged)
    pages = ("utf-8", *pages) if is_damaged_utf8 else pages
    return max(pages, key=lambda page: _sense(judged.decode(page, "replace")))


def _sense(text: str) -> int:
    """Known words count too: cp1252's no-break space is cp850's á, and only they tell `Gasto medio` from `máximo`."""
    from hidrobas.tables.spelling import words_of  # a text in UTF-8 needs neither
    from hidrobas.tables.vocabulary import KNOWN

    known = [word for word in KNOWN.intersection(words_of(text)) if len(word) > 2]
    return len(re.findall(_IN_ITS_PLACE, text)) + 2 * len(known)


def decode(data: bytes, name: str) -> str:
    encoding = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), "")
    start = data[:400]
    if not encoding and start.count(0) > len(start) / 3:  # UTF-16 with no mark
        encoding = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        if encoding:
            raise InputError(
                Message(
                    "{name} empieza como texto {encoding}, pero está dañado o incompleto",
                    "{name} starts as {encoding} text but is damaged or cut short",
                    encoding=encoding.upper(),
                    name=name,
                )
            ) from None
        data = data.removeprefix(codecs.BOM_UTF8)
        text = data.decode(code_page(data), "replace")
    before, mark, after = text.partition("\x1a")  # the DOS end-of-file mark
    if mark and not after.strip("\x1a\x00 \r\n"):
        text = before
    if "\x00" in text or "\x1a" in text:
        raise InputError(Message("{name} no es un archivo de texto", "{name} is not a text file", name=name))
    return text.replace("\ufeff", "")


def split_lines(text: str) -> list[str]:
    lines = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n").split("\n")
    return lines if lines[-1] else lines[:-1]
