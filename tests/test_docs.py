"""The manual's commands run, its Python examples hold, and its links lead somewhere.

A page is followed from top to bottom, as a reader would, in a folder that holds the guides' files. Its fenced blocks:

    sh              commands, which must succeed
    output          lines that the last commands printed
    csv file=NAME   a file that the reader saves; the same for toml, basic and text
    toml from=NAME  a passage of a file that is already there
    diff file=NAME  a change that the reader makes to that file
"""

import doctest
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from port.catalog import PROGRAMS
from tests.support import ROOT

PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/**/*.md")])
ENGLISH, SPANISH = ROOT / "docs/guides", ROOT / "docs/guias"
GUIDES = [page for page in PAGES if page.parent in (ROOT, ENGLISH, SPANISH)]


def name_of(page):
    return page.relative_to(ROOT).as_posix()


def blocks_of(page):
    """The kind, the verb and file if it names one, and the text of each fenced block."""
    return re.findall(r"^```(\w*)(?: (file|from)=(\S+))?[^\n]*\n(.*?)^```", page.read_text("utf-8"), re.S | re.M)


def bash(script):
    return ["bash", "-ec", script]


def powershell(script):
    strict = "$ErrorActionPreference = 'Stop'; $PSNativeCommandUseErrorActionPreference = $true"
    return ["pwsh", "-NoProfile", "-Command", f"{strict}\n{script}"]


def change(path, diff):
    old, new = ("".join(line[1:] for line in diff.splitlines(True) if line[0] in signs) for signs in (" -", " +"))
    text = path.read_text("utf-8")
    assert not old or text.count(old) == 1, diff
    path.write_text(text.replace(old, new) if old else text + new, "utf-8")


def follow(page, shell):
    """The reader of a Spanish page has a Spanish system. The reader of any other has an English one."""
    spanish = page.parent == SPANISH or page.name == "README.es.md"
    shutil.copytree(SPANISH / "archivos" if spanish else ENGLISH / "files", ".", dirs_exist_ok=True)
    env = os.environ | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    env |= {"LC_ALL": "", "LANGUAGE": "", "LC_MESSAGES": "es_MX.UTF-8" if spanish else "C.UTF-8"}
    printed = []
    for kind, verb, name, text in blocks_of(page):
        if kind == "sh":
            done = subprocess.run(shell(text), env=env, stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8")
            assert done.returncode == 0, done.stderr
            printed = [line.rstrip() for line in (done.stdout + done.stderr).splitlines()]
        elif kind == "output":
            shown = map(str.rstrip, text.splitlines())
            assert [line for line in shown if line and line not in printed] == [], "\n".join(printed)
        elif kind == "diff":
            change(Path(name), text)
        elif verb == "file":
            Path(name).write_text(text, "utf-8")
        elif verb == "from":
            assert text in Path(name).read_text("utf-8")


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_page(page):
    follow(page, bash)
    assert not doctest.testfile(str(page), module_relative=False, encoding="utf-8").failed


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("pwsh"), reason="PowerShell is not installed")
@pytest.mark.parametrize("page", GUIDES, ids=name_of)
def test_a_guide_in_powershell(page):
    follow(page, powershell)


@pytest.mark.parametrize("page", GUIDES, ids=name_of)
def test_a_guide_needs_no_one_shell(page):
    """It has no redirection, variable or continued line, and quotes what PowerShell would take for a list."""
    for kind, _, _, text in blocks_of(page):
        for line in text.splitlines() if kind == "sh" else ():
            assert re.fullmatch(r"hidrobas[\w .=/-]*", re.sub(r'"[^"$`]*"', "", line)), line


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links(page):
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text("utf-8"), flags=re.S)
    for target, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", prose):
        path = page.parent / target if target else page
        assert path.exists()
        if anchor:
            headings = re.findall("^#+ (.*)", path.read_text("utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def test_the_readme_names_every_program_and_page():
    readme = (ROOT / "README.md").read_text("utf-8")
    assert set(PROGRAMS) <= set(re.findall("`([^`\n]+)`", readme))
    assert [name_of(page) for page in PAGES if page.parent.parent == ROOT and name_of(page) not in readme] == []


def test_every_warning_is_in_the_manual():
    source = "".join(
        path.read_text("utf-8") for top in ("hidrobas", "port", "console") for path in (ROOT / top).rglob("*.py")
    )
    codes = set(re.findall(r'(?:Notice|warn)\(\s*"([a-z-]+)"', source))
    assert len(codes) > 10
    assert codes <= set(re.findall("`([a-z-]+)`", (ROOT / "docs/defects.md").read_text("utf-8")))
