"""The menu, through a real pseudo-terminal."""

import re
import signal
from pathlib import Path

import pytest

from tests.support import answers_of
from tests.terminal import DOWN, Terminal

TUNAL = "el-tunal-puls"


def test_the_first_screen_has_the_tasks_and_the_options_and_a_search_finds_any_program():
    term = Terminal("--lang", "en").lists("español")
    tasks = "> route my flood.*review a dam.*my canal.*the theses' programs.*examples.*computation.*dialogs.*screen"
    assert re.search(tasks, term.visible, re.DOTALL) and "puls-free" not in term.visible
    term.send("gates puls\r").asks("Power station").send("\x03").status()
    term = Terminal().lists("transitar mi avenida").send("CALCULO\r").lists("--corrected")  # no accent is needed
    assert term.send("\x1b").status() == 0


def test_the_menu_runs_an_example_and_opens_one_to_change():
    term = Terminal("--lang", "en").lists("examples").send("examples\r").lists("madin-study")
    term.send(f"{TUNAL}\r").lists("As it is").send("\r").asks("modify")
    assert "PEAK OUTFLOW= 1816.931" in term.text and "QE( 1 )" not in term.text
    term.send("\r").answer("N").asks("menu").send("\r").lists("examples").send(f"\r{TUNAL}\r{DOWN}\r")
    term.until(lambda: term.line == "Project:? EL TUNAL").send("\x03")
    assert term.status() == 130


@pytest.mark.parametrize(
    ("system", "switch", "prompt", "refusal"),
    [
        ("C.UTF-8", "", "COEFICIENTE", "is not a number"),
        ("C.UTF-8", "español", "COEFICIENTE", "no es un número"),
        ("es_MX.UTF-8", "", "COEFICIENTE", "no es un número"),
        ("es_MX.UTF-8", "english", "Discharge coefficient", "is not a number"),
    ],
)
def test_messages_follow_the_system_until_the_menu_changes_the_language(system, switch, prompt, refusal):
    term = Terminal(LC_ALL=system, PYTHONUTF8="1").lists("English")
    if switch:
        term.send(f"{switch}\r").until(lambda: not {"español", "English"} <= set(term.visible.split()))
        term.lists("hidrobas").until(lambda: switch not in term.visible.lower())
    term.send("puls-free\r").answer("", "", "", "").asks(prompt).send("x\r").shows(refusal).asks(prompt)
    term.shows("RePág atrás" if "número" in refusal else "PgUp back").send("\x03").status()
    assert ("Para continuar" if "número" in refusal else "To go on") in term.text


def test_a_run_is_unfinished_only_once_it_is_no_longer_open(cli):
    first = Terminal("run", "puls-free").answer(*answers_of(TUNAL)[:5]).asks("LONGITUD")
    (draft,) = Path("state/hidrobas").glob("*.txt")
    menu = Terminal("--lang", "en").lists("español")
    assert "Unfinished" not in menu.visible
    for args, refusal in ([], "no unfinished run"), ([str(draft)], "another window"):
        other = Terminal("run", "puls-free", "--resume", *args)
        assert other.status() == 2 and refusal in other.text.replace("\n", "")
    first.child.kill(signal.SIGKILL)
    first.status()
    menu.send("screen\r").lists("Unfinished").send("resume\r").asks("crest length").send("\x03").status()
    assert list(Path("state/hidrobas").iterdir()) == [draft]
