"""What a program printed, as the parts of a document."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby
from math import isclose
from typing import Any

from hidrobas.reports.document import Bullets, Cell, Fact, Facts, Heading, Paragraph, Part, Tabulation
from hidrobas.reports.glossary import COLUMNS, Terms, unit_in
from hidrobas.reports.of_result import SUMMARY, fact_of, heading_of
from port.documents.prose import prose
from port.documents.terms import Vocabulary
from port.runtime.transcript import Printed, PrintedTable, PrintedTitle, PrintedValue


def decimals_of(texts: Iterable[str]) -> int | None:
    """The most that printed numbers have; None if one has an exponent."""
    fractions = [text.strip().partition(".")[2] for text in texts]
    return max(map(len, fractions), default=0) if "".join(["0", *fractions]).isdigit() else None


def _number(value: PrintedValue, summary: Mapping[str, Any]) -> Cell:
    """With all its digits, where the summary has it in the same unit."""
    try:
        printed = float(value.text)
    except ValueError:
        return value.text
    whole, decimals = summary.get(value.name), decimals_of([value.text])
    exact = isinstance(whole, float) and decimals is not None and isclose(whole, printed, abs_tol=10.0**-decimals)
    return whole if exact else printed


def _facts(value: PrintedValue, summary: Mapping[str, Any], terms: Terms, lang: str) -> Iterator[tuple[str, Fact]]:
    """By name. A maximum is followed by its time, which the sheet has as a remark."""
    unit, _, remark = value.unit.partition("  ")
    time = f"T{value.name}"
    timed = bool(remark) and time in summary and time in terms
    label = prose(value.label + f" ({remark.strip('() ')})" * (bool(remark) and not timed), lang)
    yield value.name, Fact(label, _number(value, summary), unit_in(unit, lang), decimals_of([value.text]))
    if timed:
        yield time, fact_of(time, summary[time], terms, lang)


def _tabulation(table: PrintedTable, lang: str) -> Tabulation:
    headings, printed = [], table.texts()
    for place, (name, label, unit) in enumerate(zip(table.columns, table.headings, table.units, strict=True)):
        pairs = zip(table.rows, printed, strict=True)
        decimals = decimals_of(texts[place] for row, texts in pairs if isinstance(row[place], int | float))
        is_short = label == name or (label.endswith(".") and (name, unit) in COLUMNS)
        label = heading_of(name, unit, (), lang, {}).label if is_short else _capitalised(label)
        headings.append(Heading(label, unit_in(unit, lang), decimals))
    title = prose(table.title, lang)
    return Tabulation(title.partition(",")[0].partition(";")[0], title, headings, table.rows)


def _capitalised(heading: str) -> str:
    first = heading.partition(" ")[0]
    is_word = len(heading) > 2 and len(first) > 1 and first.isalpha() and first.islower()
    return heading[0].upper() + heading[1:] if is_word else heading


def _text(lines: Sequence[str], lang: str) -> Iterator[Part]:
    """Lines that the printer's width cut are joined again. Lines that are no sentence may hold a user's names."""
    if lines[0].isupper() and len(lines) > 1:
        yield Paragraph(prose(lines[0], lang) + ":")
        lines = lines[1:]
    if all(line.startswith("- ") for line in lines):
        yield Bullets([line[2:] for line in lines])
    elif lines[-1].endswith("."):
        yield Paragraph(" ".join(lines).replace("`", ""))
    else:
        yield from map(Paragraph, lines)


class Transcribed:
    """A transcript sorted into its values and its tables. Text stays with what it follows, or else precedes."""

    def __init__(self, transcript: Sequence[Printed], summary: Mapping[str, Any], words: Vocabulary, lang: str) -> None:
        self.values: list[Part] = []
        self.tables: list[Part] = []
        self.value_names: set[str] = set()
        self.table_names: set[str] = set()
        entries = [entry for entry in transcript if not isinstance(entry, str)]
        current = self.tables if entries and isinstance(entries[0], PrintedTable) else self.values
        title = SUMMARY.of(lang)
        for kind, run in groupby(transcript, lambda entry: None if entry == "" else type(entry)):
            group: list[Any] = list(run)
            if kind is str:
                current += _text([line.strip() for line in group], lang)
            elif kind is PrintedTitle:
                title = prose(group[-1].text, lang)
            elif kind is PrintedValue:
                named = [pair for value in group for pair in _facts(value, summary, words.summary, lang)]
                self.value_names |= {name for name, _ in named}
                self.values.append(Facts(title, [fact for _, fact in named]))
                current, title = self.values, ""
            elif kind is PrintedTable:
                for table in group:
                    self.table_names.add(table.name)
                    current = self.values if table.name in words.answers else self.tables
                    current.append(_tabulation(table, lang))
