"""The entry point: it turns every outcome into an exit status and, at most, one message."""

import atexit
import gc
import os
import signal
import sys
from collections.abc import Sequence
from contextlib import suppress

from console import language, streams
from hidrobas.errors import ComputationError, InputError
from hidrobas.message import Message, filled

_BY_SIGNAL = 128  # plus its number, as shells report it


def _spare_the_collector() -> None:
    """Searching for cycles among the modules as they load, or among a long table's rows, is a tenth of a run."""
    gc.set_threshold(1_000_000)
    atexit.register(gc.freeze)


def _unwind_on_signals() -> None:
    """A run that is told to end removes its unfinished files and restores the terminal. `nohup` is respected."""
    for name in ("SIGTERM", "SIGHUP", "SIGBREAK"):
        number = getattr(signal, name, None)
        if number is not None and signal.getsignal(number) == signal.SIG_DFL:
            signal.signal(number, lambda number, frame: sys.exit(_BY_SIGNAL + number))


def _own_the_process() -> None:
    _spare_the_collector()
    _unwind_on_signals()
    streams.take_over()
    # Figures go only to files. A notebook's backend may not be installed here, and matplotlib would refuse to load.
    os.environ.pop("MPLBACKEND", None)


def _fail(message: object, status: int) -> int:
    streams.flush_or_abandon(sys.stdout)
    if message:
        with suppress(OSError):
            print(f"hidrobas: {language.said(message)}", file=sys.stderr)
    streams.flush_or_abandon(sys.stderr)
    return status


def _system_failure(error: OSError) -> Message:
    from hidrobas.system_errors import cause_of

    place = error.filename or Message("entrada o salida", "input or output")
    return filled("{place}: {cause}", place=place, cause=cause_of(error))


def main(argv: Sequence[str] | None = None) -> int:
    if argv is None:
        _own_the_process()
    streams.set_encodings()
    words = sys.argv[1:] if argv is None else list(argv)
    language.choose(language.option_in(words))
    try:
        from console import arguments, commands

        status = commands.dispatch(arguments.parse(words))
        sys.stdout.flush()
    except InputError as error:
        return _fail(error, 2)
    except ComputationError as error:
        return _fail(error, 1)
    except (KeyboardInterrupt, EOFError):
        return _fail(Message("interrumpido", "interrupted"), 130)
    except BrokenPipeError:  # the reader has what it wanted
        return _fail("", 0)
    except OSError as error:
        return _fail(_system_failure(error), 2)
    return status
