"""What each command does. Anything heavy is imported by the command that needs it."""

import os
import sys
from types import SimpleNamespace

from console import language
from console.job import KINDS, Job, can_type, is_terminal
from console.session import replay
from console.streams import stop_endless_output
from console.study.shipped import STUDIES
from console.suggest import PROGRAM, unknown
from hidrobas.errors import InputError
from hidrobas.message import Message
from port.catalog import PROGRAMS


def dispatch(options: SimpleNamespace) -> int:
    if options.command == "example" and options.name in STUDIES:
        from console.study.options import shipped_study

        shipped_study(options)
    elif options.command in ("run", "example"):
        _run(options)
    elif options.command == "study":
        from console.study.options import own_study

        own_study(options)
    elif options.command == "verify":
        from console.cases.report import verify

        return verify(options.cases)
    elif options.command == "basic":
        from console.basic.command import basic

        stop_endless_output()
        return basic(options.file, options.dialect, options.printer, options.answers, options.theme, options.plot)
    elif options.command == "source":
        from console.source.command import source

        source(options.name, options.line, options.thesis, options.theme)
    elif options.command == "list":
        from console.listings import print_catalog

        print_catalog(language.current())
    elif can_type() and is_terminal(sys.stdout):
        from console.terminal.menu import Menu

        Menu(options.lang or "es", options.theme).run()
    else:
        options.print_help()
    return 0


def _job(options: SimpleNamespace) -> Job:
    if options.command == "example":
        from console.cases.case import find_case

        job = find_case(options.name, STUDIES).job
        if options.copy is not None:
            study = next(iter(STUDIES))
            raise InputError(
                Message(
                    f"--copy es para un estudio, como {study}; este ejemplo se guarda con --save-case",
                    f"--copy is for a study, such as {study}; --save-case saves this example",
                )
            )
    elif options.name in PROGRAMS:
        answers = None if options.answers == "-" else options.answers
        folders = list(dict.fromkeys([os.path.dirname(answers or ""), ""]))
        job = Job(PROGRAMS[options.name], answers, folders, resume=options.resume)
    else:
        from console.cases.case import shipped_names

        if options.name in (*STUDIES, *shipped_names()):
            command = f"`hidrobas example {options.name}`"
            raise InputError(
                Message(
                    f"{options.name} es un ejemplo. Córralo con {command}",
                    f"{options.name} is an example. Run it with {command}",
                )
            )
        raise unknown(PROGRAM, options.name, PROGRAMS, "hidrobas list")
    paths = {kind: getattr(options, kind.replace("-", "_")) for kind in KINDS}
    return job._replace(
        assignments=options.set,
        outputs={kind: path for kind, path in paths.items() if path is not None},
        corrected=options.corrected or job.corrected,
        lang=options.lang or job.lang,
        theme=options.theme,
        echo=options.echo,
        replace=options.replace,
    )


def _run(options: SimpleNamespace) -> None:
    if options.help:
        options.print_help()
        if options.name is not None:
            from console.listings import print_variables

            print_variables(_job(options).entry)
        return
    if options.name is None:
        what = PROGRAM if options.command == "run" else Message("ejemplo", "example")
        raise InputError(
            Message(
                "indique qué {what} quiere correr. Vea `hidrobas list`",
                "name the {what} to run. See `hidrobas list`",
                what=what,
            )
        )
    job, named = _job(options), options.command == "example" or options.answers is not None
    typing = "--edit" if options.edit else "--resume" if job.resume is not None else ""
    if job.resume is not None and named:
        raise InputError(
            Message("--resume y --answers no pueden ir juntas", "--resume and --answers cannot go together")
        )
    if options.original:
        if typing:
            raise InputError(
                Message(
                    f"{typing} es para los diálogos actuales, no para --original",
                    f"{typing} is for today's dialogs, not for --original",
                )
            )
        from console.original.session import run_original

        run_original(job, example=options.command == "example")
    elif not (typing or (can_type() and not named)):
        replay(job)
    elif can_type():
        from console.terminal.typed import TypedSession

        TypedSession(job).run()
    else:
        raise InputError(
            Message(f"{typing} necesita una terminal en la cual escribir", f"{typing} needs a terminal to type at")
        )
