"""From the command line's options to a study: a user's, a new one or a shipped one."""

from types import SimpleNamespace

from console.study.command import OUTPUTS, WRITTEN, study
from console.study.shipped import copy_study, path_of
from hidrobas.errors import InputError
from hidrobas.message import Message

_OF_DIALOGS = ("set", "edit", "echo", "record", "printer", "replace", "save_case")


def _outputs(options: SimpleNamespace) -> dict[str, str]:
    return {kind: path for kind in OUTPUTS if (path := getattr(options, kind.replace("-", "_"), None)) is not None}


def own_study(options: SimpleNamespace) -> None:
    if options.new:
        from console.study.new import new_study

        new_study(options.new, options.file, _outputs(options), options.lang or "es", options.theme)
    else:
        study(options.file, _outputs(options), options.lang or "es", options.theme)


def shipped_study(options: SimpleNamespace) -> None:
    """`--corrected` changes nothing, since a study is always converged."""
    name, lang, outputs = options.name, options.lang or "es", _outputs(options)
    if options.help:
        options.print_help()
        return
    if option := next((each.replace("_", "-") for each in _OF_DIALOGS if getattr(options, each)), None):
        raise InputError(
            Message(
                f"{name} es un estudio, y no admite --{option}. Admite --report, --json, --csv, --excel-csv y --plot; "
                "para cambiar "
                f"sus datos, escriba `hidrobas example {name} --copy CARPETA`",
                f"{name} is a study, and takes no --{option}. It takes --report, --json, --csv, --excel-csv and "
                "--plot; to change "
                f"its data, use `hidrobas example {name} --copy FOLDER`",
            )
        )
    if options.copy is None:
        study(path_of(name, lang), outputs, lang, options.theme)
    elif outputs:
        raise InputError(
            Message(
                f"--copy no corre nada, así que no admite --{next(iter(outputs))}",
                f"--copy runs nothing, so it takes no --{next(iter(outputs))}",
            )
        )
    else:
        print(WRITTEN.of(lang).format(copy_study(name, options.copy, lang)))
