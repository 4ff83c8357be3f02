"""The choices that depend on the system's name. Windows's own console and locks are not exercised here."""

import sys

import pytest

from console.terminal import drafts, screen


def test_drafts_go_to_the_local_data_folder_and_the_older_ones_are_still_found(monkeypatch, tmp_path):
    older = tmp_path / ".local/state/hidrobas/puls-free.20240101-000000-0000.txt"
    older.parent.mkdir(parents=True)
    older.write_text("EL TUNAL\n")
    monkeypatch.delenv("XDG_STATE_HOME")
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.setenv("LOCALAPPDATA", str(tmp_path / "Local"))
    monkeypatch.setattr(sys, "platform", "win32")
    assert drafts.folder() == str(tmp_path / "Local/hidrobas")
    assert drafts.unfinished("puls-free") == [str(older)]


@pytest.mark.parametrize(("platform", "kind"), [("win32", "PlainScreen"), ("linux", "FullScreen")])
def test_only_there_a_redirected_run_gets_the_plain_screen(monkeypatch, platform, kind):
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(screen, "is_terminal", lambda stream: stream is sys.stderr)
    monkeypatch.setattr(sys, "platform", platform)
    assert type(screen.open_screen(None)).__name__ == kind
