"""What the command line's grammar is declared on, and a reader of its plainest lines.

Loading argparse is a tenth of a short run. So a line with only whole options and their values is read here, and any
other, such as one that asks for help or has a mistake, is left to `console/parser.py`.
"""

from collections.abc import Sequence
from typing import Any

from hidrobas.message import Message

UNSET = object()  # as a default: the option is left out of the values unless it is given


class Grammar:
    """The arguments of one command, in argparse's terms."""

    def __init__(self) -> None:
        self.arguments: list[tuple[list[str], Message, str | None, dict[str, Any]]] = []

    def add(self, names: str, about: Message, value: str | None = None, **options: Any) -> None:
        """`names` are apart by spaces. `value` is the word that stands for its value in the help."""
        self.arguments.append((names.split(), about, value, options))

    def flag(self, names: str, about: Message) -> None:
        self.add(names, about, action="store_true", default=False)

    def read_plainly(self, words: Sequence[str]) -> dict[str, Any] | None:
        """The values by name, as argparse would give them, for a command whose one positional is `name`."""
        declared = {names[-1]: options for names, _, _, options in self.arguments}
        values: dict[str, Any] = {_key(name): options.get("default") for name, options in declared.items()}
        remaining = iter(words)
        for word in remaining:
            name, equals, value = word.partition("=")
            if not word.startswith("-") and values["name"] is None:
                values["name"] = word
                continue
            options = declared.get(name)
            if options is None or not name.startswith("--") or name == "--help" or "nargs" in options:
                return None
            if options.get("action") == "store_true":
                if equals:
                    return None
                values[_key(name)] = True
                continue
            value = value if equals else next(remaining, "")
            if not value or (value.startswith("-") and value != "-") or value not in options.get("choices", [value]):
                return None
            values[_key(name)] = [*values[_key(name)], value] if options.get("action") == "append" else value
        return {key: value for key, value in values.items() if value is not UNSET}


def _key(name: str) -> str:
    return name.lstrip("-").replace("-", "_")
