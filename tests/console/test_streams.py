"""Closed pipes and streams, signals, and Windows's ways with them."""

import errno
import json
import os
import signal
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

from console import streams
from tests.support import HIDROBAS, ROOT

EXAMPLE = ("example", "el-tunal-puls")


def spawn(*args, command=HIDROBAS, env={}, **options):  # noqa: B006
    options = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | options
    return subprocess.run([*command, *args], env=os.environ | {"PYTHONPATH": str(ROOT)} | env, timeout=100, **options)


def patched(code):
    """The command, in a process that first runs this code."""
    return [sys.executable, "-c", f"import os, signal, sys\n{code}\nfrom console.main import main\nsys.exit(main())"]


@pytest.fixture
def unread():
    """A pipe whose reader has left."""
    reader, writer = os.pipe()
    os.close(reader)
    yield writer
    os.close(writer)


def test_a_failed_verification_keeps_its_status(cli, unread):
    cli(*EXAMPLE, "--save-case", "mine")
    table = Path("mine/routing.csv")
    table.write_text(table.read_text().replace("566.94", "566.95"))
    done = spawn("verify", "mine", stdout=unread)
    assert (done.returncode, done.stderr) == (1, b"")


def test_a_closed_pipe_is_no_error_and_costs_no_file(unread):
    done = spawn(*EXAMPLE, "--json", "r.json", stdout=unread)
    assert (done.returncode, done.stderr) == (0, b"")
    assert json.loads(Path("r.json").read_text())["program"] == "puls-free"


def test_a_refusal_keeps_its_status(unread):
    assert spawn("run", "nothing", stdout=unread, stderr=unread).returncode == 2


@pytest.mark.parametrize("options", [("--echo",), ("--original",), ("--json", "/dev/stdout")])
def test_files_are_written_whoever_leaves(unread, options):
    assert spawn(*EXAMPLE, "--csv", "t.csv", *options, stdout=unread, stderr=unread).returncode == 0
    assert len(Path("t.csv").read_text().splitlines()) == 37


def test_basic_finishes_for_no_reader_unless_it_is_endless(unread):
    Path("a.bas").write_text('10 FOR I=1 TO 2000:PRINT "SOME TEXT":NEXT:LPRINT "END"\n')
    Path("b.bas").write_text('10 PRINT STRING$(70,"*"):GOTO 10\n')
    assert spawn("basic", "a.bas", "--printer", "p.txt", stdout=unread).returncode == 0
    assert Path("p.txt").read_text() == "END\n"
    done = spawn("basic", "b.bas", "--dialect", "gw", stdout=unread)
    assert (done.returncode, done.stderr) == (0, b"")


@pytest.mark.parametrize("closing", [">&-", "2>&-", "<&- >&- 2>&-"])
def test_closed_streams(closing):
    done = spawn("run", "nucaci", "--json", "r.json", command=["sh", "-c", f'"$@" {closing}', "sh", *HIDROBAS])
    assert done.returncode == 0 and b"Traceback" not in done.stderr and b"warning [" not in done.stdout
    assert json.loads(Path("r.json").read_text())["warnings"]


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
def test_a_full_disk_is_still_an_error():
    with open("/dev/full", "w") as full:
        done = spawn(*EXAMPLE, stdout=full)
    assert done.returncode == 2 and done.stderr == b"hidrobas: input or output: No space left on device\n"


@pytest.mark.parametrize("name", ["/dev/stdout", "/dev/fd/1"])
def test_standard_output_by_name_appends(name):
    Path("log").write_text("earlier\n")
    with open("log", "a") as log:
        assert spawn(*EXAMPLE, "--json", name, "--printer", os.devnull, stdout=log).returncode == 0
    first, second = Path("log").read_text().splitlines()
    assert first == "earlier" and json.loads(second)["program"] == "puls-free"


def test_a_notebooks_backend_does_not_matter():
    done = spawn(*EXAMPLE, "--plot", "f.png", env={"MPLBACKEND": "inline"})
    assert done.returncode == 0 and Path("f.png").read_bytes().startswith(b"\x89PNG")


def test_sigterm_between_two_files_leaves_the_old_set():
    for name in ("a.json", "b.csv"):
        Path(name).write_text("old")
    code = """
def replace(old, new, real=os.replace):
    os.kill(os.getpid(), signal.SIGTERM) if new.endswith("b.csv") else real(old, new)
os.replace = replace"""
    done = spawn(*EXAMPLE, "--json", "a.json", "--csv", "b.csv", command=patched(code))
    assert (done.returncode, done.stderr) == (128 + signal.SIGTERM, b"")
    assert {path.name: path.read_text() for path in Path().iterdir()} == {"a.json": "old", "b.csv": "old"}


@pytest.mark.parametrize("platform", ["win32", "linux"])
def test_einval_is_a_closed_pipe_only_on_windows(monkeypatch, platform):
    def write(descriptor, data):
        raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr(streams, "sys", SimpleNamespace(platform=platform))
    monkeypatch.setattr(streams, "os", SimpleNamespace(write=write))
    if platform == "win32":
        assert streams.Outlet(1).write(b"abc") == 3
    else:
        with pytest.raises(OSError, match="Invalid argument"):
            streams.Outlet(1).write(b"abc")


@pytest.mark.parametrize("has_mode", [True, False], ids=["console", "NUL"])
def test_on_windows_only_a_console_is_a_terminal(monkeypatch, has_mode):
    kernel32 = SimpleNamespace(GetConsoleMode=lambda handle, mode: int(has_mode))
    monkeypatch.setattr("ctypes.windll", SimpleNamespace(kernel32=kernel32), raising=False)
    monkeypatch.setitem(sys.modules, "msvcrt", SimpleNamespace(get_osfhandle=lambda descriptor: 7))
    monkeypatch.setattr(streams, "sys", SimpleNamespace(platform="win32"))
    assert streams.is_terminal(SimpleNamespace(isatty=lambda: True, fileno=lambda: 0)) == has_mode
