"""A question, declared once for the prompt, the help, `--set`, validation and recording."""

from collections.abc import Callable, Mapping
from math import inf, isfinite
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from hidrobas.errors import InputError, excerpt
from hidrobas.message import OR, Message, filled, joined, spoken
from hidrobas.tables.numerals import parse_number
from hidrobas.words import LANGUAGES, Words
from port.runtime.inputs import parse_text, parse_yes_no, split_list

if TYPE_CHECKING:
    from hidrobas.tables.columns import DataFile

Answers = dict[str, Any]  # by variable name: float, int, str, a list of them, or None if left empty
Check = Callable[[Any, Mapping[str, Any]], None]  # raises InputError; sees the earlier answers
Load = Callable[["DataFile", Mapping[str, Any]], Answers]  # the further answers that a data file gives
Derive = Callable[[Mapping[str, Any]], float | None]  # sees the earlier answers; None if nothing follows from them

_WITHOUT_ACCENTS = str.maketrans("ÁÉÍÓÚ", "AEIOU")
_NOUNS = {
    "number": Message("un número", "a number"),
    "whole": Message("un número entero", "a whole number"),
    "list": Message("números entre comas", "numbers between commas"),
    "text": Message("cualquier texto", "any text"),
    "file": Message("un nombre de archivo", "a file name"),
}
_UNITS = {
    "years": Message("años", "years"),
    "deg": Message("grados", "deg"),
    "m3/s per hm3": Message("m3/s por hm3", "m3/s per hm3"),
}


def _bare(word: str) -> str:
    """In capitals, and with no accents."""
    return word.upper().translate(_WITHOUT_ACCENTS)


def unit_in_words(unit: str) -> str:
    """A unit as people read it. JSON and CSV keep the English."""
    return _UNITS.get(unit, unit)


class Question(NamedTuple):
    name: str  # the BASIC variable
    label: str  # the Spanish prompt
    meaning: str  # a Message
    unit: str = ""
    kind: Literal["number", "whole", "list", "text", "choice", "yes-no", "file"] = "number"
    low: float = -inf
    high: float = inf
    positive: bool = False
    choices: tuple[tuple[str, Words], ...] = ()  # key and description
    default: str | None = None  # what an empty answer means; "" makes a number optional
    check: Check | None = None
    load: Load | None = None
    borrowed: bool = False  # its default is a figure of the thesis's own dam, canal or river
    derive: Derive | None = None  # a default that follows from the user's own earlier answers, in place of that one

    @property
    def gist(self) -> Message:
        """Its meaning without the hints that follow a semicolon."""
        return Message(*(spoken(self.meaning, lang).partition(";")[0] for lang in LANGUAGES))

    @property
    def valid(self) -> str:
        """The answers it takes, in words."""
        if self.kind in ("choice", "yes-no"):
            *keys, last = self.keys
            return ", ".join(keys) + OR + last
        noun, low, high = _NOUNS[self.kind], f"{self.low:g}", f"{self.high:g}"
        if self.positive:
            limit = Message(f", hasta {high}", f", up to {high}") * (self.high < inf)
            return noun + Message(" mayor que 0", " above 0") + limit
        if self.high < inf:
            return noun + Message(f" de {low} a {high}", f" from {low} to {high}")
        return noun + Message(f", {low} o más", f", {low} or more") * (self.low > -inf)

    @property
    def help(self) -> str:
        """Its meaning, unit, valid range and default."""
        unit = " [" + unit_in_words(self.unit) + "]" if self.unit else ""
        return joined("; ", filter(None, [self.meaning + unit, self.valid, self._default_in_words]))

    @property
    def _default_in_words(self) -> str:
        if not self.default:
            return Message("puede quedar en blanco", "may be empty") * (self.default == "")
        text = Message(f"por omisión {self.default}", f"default {self.default}")
        if self.borrowed:
            text += Message(", el de la tesis", ", the thesis's")
            text += Message(" salvo que se deduzca de sus datos", " unless one follows from your data") * bool(
                self.derive
            )
        return text

    @property
    def keys(self) -> tuple[str, ...]:
        return ("S", "N") if self.kind == "yes-no" else tuple(key for key, _ in self.choices)

    def means_default(self, text: str) -> bool:
        """Whether an answer leaves the value to the default. A number that is written out is the user's own."""
        if self.default is None:
            return False
        return not text.strip() or (self.kind in ("choice", "yes-no") and text.strip().upper() == self.default.upper())

    def parse(self, text: str, mark: str = "") -> Any:
        """The value of an answer. `mark` is as for `parse_number`."""
        if not text.strip() and self.default is not None:
            text = self.default
        if self.kind == "yes-no":
            return parse_yes_no(text)
        text = text.strip() if self.kind == "list" else parse_text(text)
        if self.kind == "text":
            return text
        if not text and self.default == "":
            return None
        if self.kind == "file":
            if not text:
                raise InputError(Message("hace falta un nombre de archivo", "a file name is needed"))
            return text
        if self.kind == "choice":
            return self.admit(self._key(text))
        if self.kind == "list":
            return self.admit([parse_number(item, mark) for item in split_list(text)])
        return self.admit(parse_number(text, mark))

    def _key(self, text: str) -> str:
        """A choice is named by its key, or by the first word of its description if no other starts so."""
        named = [
            key for key, words in self.choices
            if _bare(text) in (_bare(key), *(_bare(label.split()[0]) for label in words))
        ]  # fmt: skip
        return named[0] if len(named) == 1 else text

    def admit(self, value: Any) -> Any:
        """The value, if it is in the valid range."""
        if self.kind == "list":
            return [self._replace(kind="number").admit(item) for item in value]
        if self.kind in ("choice", "yes-no"):
            if value not in self.keys:
                raise InputError(excerpt(str(value)) + Message(" no es ninguna de ", " is not one of ") + self.valid)
        elif self.kind in ("number", "whole"):
            fits = isfinite(value) and self.low <= value <= self.high and (value > 0 or not self.positive)
            if not fits or (self.kind == "whole" and value != int(value)):
                raise InputError(
                    Message(
                        "debe ser {valid}, no {value:.10g}",
                        "it must be {valid}, not {value:.10g}",
                        valid=self.valid,
                        value=value,
                    )
                )
            return int(value) if self.kind == "whole" else value
        return value


def number(name: str, label: str, meaning: str, unit: str, default: str | None, low: float, high: float) -> Question:
    """A number in a range, asked as `LABEL, NAME(unit)=`."""
    hint = f"({spoken(unit_in_words(unit), 'es')})" * bool(unit)
    return Question(name, f"{label}, {name}{hint}=", meaning, unit, "number", low, high, default=default)


def optional(name: str, label: str, meaning: str, unit: str, low: float, high: float) -> Question:
    return number(name, label, meaning, unit, "", low, high)


def whole(name: str, label: str, meaning: str, default: str | None, low: int, high: int) -> Question:
    return number(name, label, meaning, "", default, low, high)._replace(kind="whole")


def numbers(
    name: str, label: str, meaning: str, unit: str, default: str | None, low: float, high: float, count: int = 0
) -> Question:
    """Numbers between commas: any number of them, or exactly `count`."""

    def check(values: list[float] | None, earlier: Mapping[str, Any]) -> None:
        if count and values and len(values) != count:
            raise InputError(
                Message(f"necesita {count} valores, no {len(values)}", f"it needs {count} values, not {len(values)}")
            )

    return number(name, label, meaning, unit, default, low, high)._replace(kind="list", check=check)


def borrowed(*questions: Question) -> tuple[Question, ...]:
    """The same questions, with their defaults marked as the thesis's own figures."""
    return tuple(question._replace(borrowed=True) for question in questions)


class Prompt(NamedTuple):
    """One asking of a question. An item of a list has its place, and the list's length if places count from 1."""

    question: Question
    place: int = 0
    length: int = 0
    width: int = 1  # lists that are asked side by side
    late: bool = False  # it takes no line of a response file

    @property
    def name(self) -> str:
        return f"{self.question.name}({self.place})" if self.place else self.question.name

    @property
    def title(self) -> str:
        """How a message names it."""
        return filled("{name} ({meaning})", name=self.name, meaning=self.question.meaning)

    def refused(self, cause: object) -> Message:
        return filled("{title}: {cause}", title=self.title, cause=cause)

    def label(self, lang: str) -> str:
        question = self.question
        if self.place:
            return f"{question.name}( {self.place} )="
        if lang != "en":
            return question.label
        hint = "Y/N" if question.kind == "yes-no" else question.unit
        ending = "=" if question.kind in ("number", "whole", "list") else ":"
        return question.meaning[0].upper() + question.meaning[1:] + (f" ({hint})" if hint else "") + ending
