"""What every test gets: a folder of its own, English messages, a watch on translations, and the command."""

import io
import json
import sys
from typing import NamedTuple

import pytest
from hypothesis import settings

from console import language
from console.main import main
from tests import untranslated

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=150)
settings.load_profile("seeded")


class Run(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        assert self.status == 0, self.err
        return json.loads(self.out)

    @property
    def warnings(self):
        return {warning["code"]: warning["message"] for warning in self.json["warnings"]}

    def column(self, name, table="routing"):
        found = self.json["tables"][table]
        return [row[found["columns"].index(name)] for row in found["rows"]]

    def refused(self, *words, status=2):
        """One message, holding these words, and that exit status."""
        assert self.status == status, self
        errors = [line for line in self.err.splitlines() if not line.startswith("warning")]
        assert len(errors) == 1, self.err
        for word in words:
            assert word in errors[0], errors[0]
        return True


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    """Every test works in a folder of its own, and leaves the user's state alone."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path / "state"))


@pytest.fixture(autouse=True)
def in_english(monkeypatch):
    """Messages are English, whatever the system's language or an earlier test's."""
    monkeypatch.delenv("HIDROBAS_LANG", raising=False)
    monkeypatch.setenv("LC_ALL", "C.UTF-8")
    language.choose(None)


@pytest.fixture(autouse=True)
def translated(monkeypatch):
    """Every error and warning that any test brings about must have its Spanish."""
    faults = untranslated.watch(monkeypatch)
    yield
    assert not faults


@pytest.fixture
def cli(capsys, monkeypatch):
    """Run the command in this process. Keyword arguments become --set options."""

    def run(*args, stdin="", **values):
        data = stdin if isinstance(stdin, bytes) else stdin.encode()
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data)))
        for name, value in values.items():
            args += ("--set", f"{name}={','.join(map(str, value)) if isinstance(value, list) else value}")
        try:
            status = main([str(arg) for arg in args])
        except SystemExit as stop:
            status = stop.code
        return Run(status, *capsys.readouterr())

    return run


@pytest.fixture
def example(cli):
    """A thesis example with some answers changed, as JSON."""
    return lambda name, *args, **values: cli("example", name, "--json", "-", *args, **values)
