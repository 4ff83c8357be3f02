"""argparse in the language of messages: its headings, its help and its refusals."""

import argparse
import re
from collections.abc import Iterable
from typing import Any, NoReturn

from console.grammar import UNSET, Grammar
from console.language import said
from hidrobas.errors import InputError
from hidrobas.message import Message

# not translated: the keys are argparse's own English
_REFUSALS = {
    r"argument (\S+): invalid choice: (.*) \(choose from (.*)\)": "{0} no admite {1}; elija entre {2}",
    r"argument (\S+): expected one argument": "a {0} le falta su valor",
    r"argument (\S+): ignored explicit argument (.*)": "{0} no lleva valor, y se le dio {1}",
    r"the following arguments are required: (.*)": "falta indicar {0}",
    r"unrecognized arguments: (.*)": "no se reconoce {0}",
}


def _refusal(english: str) -> Message:
    for pattern, spanish in _REFUSALS.items():
        if match := re.fullmatch(pattern, english, re.DOTALL):
            return Message(spanish.format(*match.groups()), english)
    return Message("los argumentos no son válidos", english)


class _Formatter(argparse.HelpFormatter):
    def __init__(self, prog: str) -> None:
        super().__init__(prog, 2, 22, 79)  # a fixed width spares every run the import of shutil

    def add_usage(
        self, usage: str | None, actions: Iterable[Any], groups: Iterable[Any], prefix: str | None = None
    ) -> None:
        super().add_usage(usage, actions, groups, said(Message("uso: ", "usage: ")) if prefix is None else prefix)


class Parser(argparse.ArgumentParser):
    def __init__(self, **options: Any) -> None:
        super().__init__(**options, add_help=False, allow_abbrev=False, formatter_class=_Formatter)
        self._positionals.title = said(Message("argumentos", "positional arguments"))
        self._optionals.title = said(Message("opciones", "options"))

    def declare(self, grammar: Grammar) -> None:
        for names, about, value, options in grammar.arguments:
            if value is not None:
                options = options | {"metavar": said(value)}
            if options.get("default") is UNSET:
                options = options | {"default": argparse.SUPPRESS}
            self.add_argument(*names, help=said(about), **options)

    def error(self, message: str) -> NoReturn:
        raise InputError(_refusal(message) + Message(f". Vea `{self.prog} --help`", f". See `{self.prog} --help`"))

    def _check_value(self, action: argparse.Action, value: Any) -> None:
        if action.dest == "command" and value not in (action.choices or ()):
            from console.suggest import unknown_command

            raise unknown_command(value, action.choices or ())
        super()._check_value(action, value)
