"""Which answers of a dialog were left to their defaults, and whether a thesis's figures entered someone else's case."""

from collections.abc import Iterator, Mapping
from typing import Any

from hidrobas.message import Message, filled, joined
from hidrobas.result import Notice
from port.runtime.questions import Prompt, Question, unit_in_words

_PART_OF = Message("parte de ", "part of ")  # a list


class Defaults:
    """The record of one pass through a dialog."""

    def __init__(self) -> None:
        self._taken: dict[str, Prompt] = {}  # by prompt name
        self._own: set[str] = set()  # the prompts whose answers describe a site that is not the thesis's

    def __contains__(self, name: str) -> bool:
        """Whether a variable, or any item of a list, took its default."""
        return name in self._taken or any(prompt.question.name == name for prompt in self._taken.values())

    @property
    def names(self) -> list[str]:
        return list(dict.fromkeys(prompt.question.name for prompt in self._taken.values()))

    @property
    def own_case(self) -> bool:
        """Whether the user has given data of their own so far."""
        return bool(self._own)

    def note(self, prompt: Prompt, text: str, value: Any) -> None:
        question = prompt.question
        self._taken.pop(prompt.name, None)
        self._own.discard(prompt.name)
        if question.means_default(text):
            self._taken[prompt.name] = prompt
        elif _describes_the_site(question) and not (question.default and value == question.parse("")):
            self._own.add(prompt.name)

    def derived(self, question: Question, answers: Mapping[str, Any]) -> Question:
        """The question with the default that follows from the user's own data, if one does."""
        value = question.derive(answers) if question.derive and self.own_case else None
        return question if value is None else question._replace(default=f"{value:.10g}", borrowed=False)

    @property
    def borrowed(self) -> list[str]:
        """The variables that hold a thesis's figure among the user's own data."""
        names = (prompt.question.name for prompt in self._taken.values() if prompt.question.borrowed)
        return list(dict.fromkeys(names)) if self.own_case else []

    def release(self, *names: str) -> None:
        """Say that these defaults are not borrowed after all: the run put others in their place, or never used them."""
        for key, prompt in self._taken.items():
            if prompt.question.name in names:
                self._taken[key] = prompt._replace(question=prompt.question._replace(borrowed=False))

    def disown(self, *names: str) -> None:
        """Say that these answers do not make the case the user's own: they choose output, or repeat the thesis's."""
        self._own = {name for name in self._own if name.partition("(")[0] not in names}

    def notices(self, inputs: Mapping[str, Any]) -> Iterator[Notice]:
        partly_given = {name.partition("(")[0] for name in self._own}
        borrowed = {
            prompt.question.name: _PART_OF * (prompt.question.name in partly_given) + _described(prompt)
            for prompt in self._taken.values()
            if prompt.question.borrowed and prompt.question.name in inputs
        }
        if borrowed and self.own_case:
            listed = joined("; ", borrowed.values())
            yield Notice(
                "borrowed-default",
                Message(
                    "no se dieron estos valores, y entre sus datos quedan los de la tesis: {listed}. "
                    "Dé los suyos, en las preguntas o con --set",
                    "these values were not given, so the thesis's own stand among your data: {listed}. "
                    "Give yours, at the prompts or with --set",
                    listed=listed,
                ),
            )


def _describes_the_site(question: Question) -> bool:
    """A default that serves anyone, such as gravity or a number of steps, says nothing of the site."""
    return question.kind in ("number", "whole", "list", "file") and (question.borrowed or not question.default)


def _described(prompt: Prompt) -> str:
    question = prompt.question
    if not question.default:  # its meaning tells what an empty answer stands for
        return filled("{name} ({meaning})", name=question.name, meaning=question.meaning)
    value = "" if prompt.place else f" = {question.default}" + " " * bool(question.unit) + unit_in_words(question.unit)
    return filled("{name}{value} ({gist})", name=question.name, value=value, gist=question.gist)
