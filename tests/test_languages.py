"""No text is left untranslated: in the source, or in what any program shows in either language."""

import json
import re

import pytest

from hidrobas.errors import InputError
from hidrobas.message import Message
from port.catalog import PROGRAMS
from port.runtime.dialog import variables
from tests import untranslated
from tests.support import RELEASE_0_1, ROOT
from tests.untranslated import english_in, faults_in, faults_of_source, spanish_in

PLACES = r"(?i:\b(el|la|las|los|del)\s+(tunal|begoña|cuchillo|tortugas|cajón|marina|norte|río))"
NAMES = re.compile(PLACES + r"|EL\(I\)|MADIN, .*")


def without_names(text, program):
    """Those of places and projects, of the program's variables, and the keys that a user types."""
    questions = [variable.question for variable in variables(PROGRAMS[program].load().dialog)]
    own = {word for question in questions for word in (question.name, *question.keys)}
    return re.sub(r"[\w-]+", lambda word: "" if word[0] in own else word[0], NAMES.sub("", text))


@pytest.mark.parametrize("package", untranslated.PACKAGES)
def test_the_source_has_no_english_without_its_spanish(package):
    assert faults_in(ROOT / package) == []


@pytest.mark.parametrize(
    "source",
    [
        'raise InputError("bad")',
        'raise InputError(f"{name}: {error}")',
        'show("the lake is dry")',
        'Message("el vaso is dry", "the lake is dry")',
        'Message("el vaso", "el lake")',
        'Message(f"{a}: {{b}}", f"{a}: {{b}}", b=b)',
        'Message("{a}", "{b}", a=a)',
    ],
)
def test_the_search_finds(source):
    assert len(faults_of_source(source)) == 1


def test_a_run_that_loses_its_spanish_is_found(monkeypatch):
    with monkeypatch.context() as patch:
        faults = untranslated.watch(patch)
        source = 'InputError(f"{text}"); InputError(Message(f"no: {text}", text)); InputError(text + ".")'
        names = {"InputError": InputError, "Message": Message, "text": Message("está seco", "it is dry")}
        exec(compile(source, ROOT / "port/x.py", "exec"), names)
    assert len(faults) == 2


@pytest.mark.parametrize("program", PROGRAMS)
def test_every_question_has_its_meaning_in_spanish(program):
    for question, *_ in variables(PROGRAMS[program].load().dialog):
        assert isinstance(question.meaning, Message), question.name
        assert english_in(without_names(question.help.es, program)) == []


def a_number_asked_of(program):
    """The name of one, among its stored inputs if it can be, so that a bad value is refused and not left unused."""
    inputs = json.loads((RELEASE_0_1 / program / "result.json").read_text("utf-8").splitlines()[0])["inputs"]
    questions = (variable.question for variable in variables(PROGRAMS[program].load().dialog))
    numeric = [question.name for question in questions if question.kind in ("number", "list")]
    return next((name for name in numeric if name in inputs), numeric[0])


@pytest.mark.parametrize(("lang", "foreign_in"), [("es", english_in), ("en", spanish_in)])
@pytest.mark.parametrize("program", PROGRAMS)
def test_a_run_its_help_and_its_commonest_errors_keep_to_one_language(cli, program, lang, foreign_in):
    command, answers = ("run", program, "--lang", lang), ("--answers", RELEASE_0_1 / program / "answers.txt")
    runs = [
        cli(*command, *answers, "--echo"),
        cli(*command, "--help"),
        cli(*command, *answers, "--set", f"{a_number_asked_of(program)}=x"),
        cli(*command, "--set", "NADA=1"),
        cli(*command, "--answers", "nada.txt"),
        cli(*command, *answers, "--csv", "nada/r.csv"),
    ]
    assert [run.status for run in runs] == [0, 0, 2, 2, 2, 2] and all(run.err for run in runs[2:])
    lines = without_names("".join(run.out + run.err for run in runs), program).splitlines()
    assert [line for line in lines if foreign_in(line.lower() if line.isupper() else line)] == []
