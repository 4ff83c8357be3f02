"""Bare `hidrobas`: the user's tasks, the theses' programs and examples, unfinished runs, and the options."""

import os
import time
from collections.abc import Callable
from contextlib import suppress
from functools import partial

from console import language
from console.cases.case import Case, shipped_cases
from console.job import Job
from console.study.menu import GROUP, Studies
from console.study.shipped import STUDIES
from console.terminal import drafts, routing_task
from console.terminal.picker import Item, pick
from console.terminal.saving import ask
from console.terminal.screen import open_screen
from console.terminal.typed import TypedSession
from hidrobas import __version__
from hidrobas.errors import HidrobasError
from hidrobas.message import Message, spoken
from hidrobas.words import Words
from port.catalog import PROGRAMS, SUBJECTS
from port.runtime.questions import Question

Actions = dict[Item, Callable[[], None]]

_TASKS = Words("¿Qué quiere hacer?", "What do you want to do?")
_THESES = Words("Las tesis", "The theses")
_UNFINISHED = Words("Sin terminar", "Unfinished")
_OPTIONS = Words("Opciones", "Options")

_ROUTE = (
    Words("transitar mi avenida", "route my flood"),
    Words("Por un vaso, con su curva y su hidrograma", "Through a lake, from your curve and hydrograph"),
)
_PROGRAMS = (
    Words("programas de las tesis", "the theses' programs"),
    Words("Vasos, canales, cuencas, avenidas y vertedores", "Lakes, canals, basins, floods and spillways"),
)
_EXAMPLES = Words("ejemplos", "examples"), Words("Correrlos o cambiar sus datos", "Run one, or change its answers")
_BASIC = Words("El intérprete, con los listados", "The Ok prompt, with the listings")
_RESUME = Words("continuar", "resume")
_RUN = Words("correr", "run"), Words("Tal como está", "As it is")
_EDIT = Words("cambiar", "change"), Words("Con sus respuestas ya escritas", "With its answers filled in")

_COMPUTATION, _DIALOGS = Words("cálculo", "computation"), Words("diálogos", "dialogs")
_SCREEN = Words("pantalla", "screen")
_CORRECTED = Words("el de la tesis", "the thesis's"), Words("corregido (--corrected)", "corrected (--corrected)")
_ORIGINAL = Words("los de hoy", "today's"), Words("los del listado (--original)", "the listing's (--original)")
_GREEN = Words("papel", "paper"), Words("verde", "green")
_LANGUAGES = {"es": "español", "en": "English"}
_CHANGE_LANGUAGE = Words("Cambiar de idioma", "Change the language")
_MESSAGES_TOO = Words("También la ayuda, los errores y los avisos", "Help, errors and warnings too")

_PAUSE = Question(
    "MENU", "Enter para volver al menú", Message("Enter vuelve al menú", "Enter returns to the menu"),
    kind="text", default="",
)  # fmt: skip


class Menu:
    def __init__(self, lang: str, theme: str | None) -> None:
        self._lang, self._theme = lang, theme
        self._corrected = self._original = False

    def run(self) -> None:
        place = 0
        while True:
            shown, programs = self._tasks() | self._theses() | self._unfinished() | self._options(), self._programs()
            screen, title = open_screen(self._theme), f"hidrobas {__version__}"
            item = pick(screen, title, list(shown), self._lang, min(place, len(shown) - 1), sought=list(programs))
            if item is None:
                return
            place = list(shown).index(item) if item in shown else place
            (shown | programs)[item]()

    def _item(self, group: object, name: object, about: object) -> Item:
        return Item(*(spoken(text, self._lang) for text in (group, name, about)))

    def _offer(self, title: object, actions: Actions) -> None:
        if item := pick(open_screen(self._theme), spoken(title, self._lang), list(actions), self._lang):
            actions[item]()

    def _tasks(self) -> Actions:
        route = partial(self._start, Job(PROGRAMS[routing_task.PROGRAM]), as_task=True)
        studies = Studies(self._lang, self._theme).actions()
        return {self._item(_TASKS, *_ROUTE): route} | {
            self._item(_TASKS, item.name, item.about): partial(self._then_pause, action)
            for item, action in studies.items()
        }

    def _theses(self) -> Actions:
        return {
            self._item(_THESES, *_PROGRAMS): lambda: self._offer(_PROGRAMS[0].capitalized, self._programs()),
            self._item(_THESES, *_EXAMPLES): lambda: self._offer(_EXAMPLES[0].capitalized, self._examples()),
            self._item(_THESES, "basic", _BASIC): self._basic,
        }

    def _unfinished(self) -> Actions:
        actions: Actions = {}
        for entry in PROGRAMS.values():
            for path in drafts.unfinished(entry.name)[:1]:
                with suppress(OSError):  # another run may have just finished it
                    when = time.strftime("%Y-%m-%d %H:%M", time.localtime(os.path.getmtime(path)))
                    item = self._item(_UNFINISHED, _RESUME, f"{entry.name}, {when}")
                    actions[item] = partial(self._start, Job(entry, resume=path))
        return actions

    def _options(self) -> Actions:
        """While the dialogs and the messages differ in language, both languages are offered."""
        languages: Actions = {
            self._item(_OPTIONS, name, _MESSAGES_TOO if lang == self._lang else _CHANGE_LANGUAGE): partial(
                self._switch_language, lang
            )
            for lang, name in _LANGUAGES.items()
            if not lang == self._lang == language.current()
        }
        return {
            self._item(_OPTIONS, _COMPUTATION, _CORRECTED[self._corrected]): self._switch_computation,
            self._item(_OPTIONS, _DIALOGS, _ORIGINAL[self._original]): self._switch_dialogs,
            self._item(_OPTIONS, _SCREEN, _GREEN[self._theme == "green"]): self._switch_theme,
            **languages,
        }

    def _programs(self) -> Actions:
        return {
            self._item(title, entry.name, entry.purpose): partial(self._start, Job(entry))
            for subject, title in SUBJECTS.items()
            for entry in PROGRAMS.values()
            if entry.subject == subject
        }

    def _examples(self) -> Actions:
        order = list(PROGRAMS)
        cases = sorted(shipped_cases(), key=lambda case: order.index(case.program))
        studies: Actions = {
            self._item(GROUP, name, title): partial(self._example_study, name) for name, title in STUDIES.items()
        }
        return studies | {
            self._item(case.program, case.name, case.title): partial(self._example, case) for case in cases
        }

    def _switch_computation(self) -> None:
        """The listings' dialogs have no corrected computation, so either switch turns the other off."""
        self._corrected, self._original = not self._corrected, False

    def _switch_dialogs(self) -> None:
        self._original, self._corrected = not self._original, False

    def _switch_theme(self) -> None:
        self._theme = "paper" if self._theme == "green" else "green"

    def _switch_language(self, lang: str) -> None:
        self._lang = lang
        language.choose(lang)

    def _basic(self) -> None:
        from console.basic.command import basic

        basic(theme=self._theme)

    def _example_study(self, name: str) -> None:
        if action := Studies(self._lang, self._theme).example(name):
            self._then_pause(action)

    def _example(self, case: Case) -> None:
        actions: Actions = {
            self._item("", *_RUN): partial(self._start, case.job, as_it_is=True),
            self._item("", *_EDIT): partial(self._start, case.job),
        }
        self._offer(f"{case.name}: {spoken(case.title, self._lang)}", actions)

    def _start(self, job: Job, *, as_task: bool = False, as_it_is: bool = False) -> None:
        job = job._replace(lang=self._lang, theme=self._theme, corrected=self._corrected or job.corrected)
        editing = job.resume is not None or (job.answers is not None and not as_it_is)
        if self._original and job.entry.has_listing and not (editing or job.corrected):
            from console.original.session import run_original

            self._then_pause(lambda: run_original(job, example=as_it_is))
        else:
            self._then_pause(lambda: TypedSession(job, as_task=as_task, as_it_is=as_it_is).run())

    def _then_pause(self, action: Callable[[], object]) -> None:
        screen = open_screen(self._theme)
        try:
            action()
        except HidrobasError as error:
            screen.show("hidrobas: " + error.message, "refusal")
        with suppress(EOFError):
            ask(screen, _PAUSE, self._lang)
