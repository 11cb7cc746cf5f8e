"""The ``sgbnx`` command. Each subcommand imports what it needs only when it runs."""

import errno
import io
import os
import sys
import warnings
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any, NoReturn, TextIO

import click

from .commands import (
    check,
    components,
    convert,
    draw,
    generate,
    info,
    random,
    trees,
    verify,
)
from .standins import gad, grafdump, grayspan

_INTERRUPTED = 130  # as a shell reports Ctrl-C
# It says "Permission denied" of a folder, and "Invalid argument" of a closed pipe.
_WINDOWS = os.name == "nt"


class _ProblemReporter:
    """Reports problems, in the flags of the `command` that runs."""

    command: click.Command | None = None

    def complain(self, problem: BaseException | str, kind: str = "") -> None:
        from .terminal import complain, message_with_flags

        text = (
            problem
            if isinstance(problem, str)
            else message_with_flags(problem, self.command)
        )
        complain(kind + text)

    def show_warning(
        self, usual: Callable[..., None], warning: Any, kind: type, *where: Any
    ) -> None:
        """Leave other libraries' to Python: they may be in the middle of an import."""
        if kind.__module__.startswith("sgbnx."):
            self.complain(warning, "warning: ")
        else:
            usual(warning, kind, *where)


@click.group(
    commands=[
        *(check, components, convert, draw, generate, info, random, trees, verify),
        *(gad, grafdump, grayspan),
    ],
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(package_name="sgbnx")
@click.pass_context
def _program(context: click.Context) -> None:
    """Knuth's Stanford GraphBase for NetworkX users.

    In place of a file, - is standard input or output.
    """
    context.obj.command = _program.commands[context.invoked_subcommand or ""]
    if sys.stderr.isatty():
        from .terminal import progress_bar

        context.with_resource(progress_bar())


def main(arguments: Sequence[str] | None = None) -> NoReturn:
    """Run the command. A user's mistake gets one line on standard error."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout = _ensure_buffered(sys.stdout)
        sys.stdout.reconfigure(errors="backslashreplace")
    reporter = _ProblemReporter()
    with warnings.catch_warnings(action="default", category=UserWarning):
        warnings.showwarning = partial(reporter.show_warning, warnings.showwarning)
        sys.exit(_run_command(arguments, reporter))


def _ensure_buffered(stream: io.TextIOWrapper) -> io.TextIOWrapper:
    """Undo ``python -u``, under which the rest of a write that falls short is lost."""
    if not isinstance(stream.buffer, io.FileIO):
        return stream
    raw = io.FileIO(stream.fileno(), "w", closefd=False)
    return io.TextIOWrapper(
        io.BufferedWriter(raw), stream.encoding, line_buffering=True
    )


def _run_command(arguments: Sequence[str] | None, reporter: _ProblemReporter) -> int:
    stdout = sys.stdout  # at a closed pipe, click puts one there that hides the error
    try:
        status = _program.main(arguments, "sgbnx", standalone_mode=False, obj=reporter)
        return int(status or 0)
    except click.exceptions.NoArgsIsHelpError as error:
        error.show()
        return error.exit_code
    except click.ClickException as error:
        reporter.complain(error.format_message())
        return error.exit_code
    except (click.Abort, KeyboardInterrupt):
        return _INTERRUPTED
    except MemoryError:
        reporter.complain("there is not enough memory")
    except SystemExit:  # which is how click ends at a closed pipe
        _drop_unwritable_output(stdout)
        raise
    except OSError as error:
        _drop_unwritable_output(stdout)
        if name := error.filename:
            is_folder = _WINDOWS and Path(os.fsdecode(name)).is_dir()
            cause = "Is a directory" if is_folder else error.strerror
            reporter.complain(f"{name}: {cause}")
        elif not (_WINDOWS and error.errno == errno.EINVAL):
            reporter.complain(error)
    except Exception as error:
        from ..core.base import MissingExtraError
        from ..core.errors import SGBError

        if not isinstance(error, SGBError | MissingExtraError):
            raise
        reporter.complain(error)
    return 1


def _drop_unwritable_output(stream: TextIO) -> None:
    """Keep Python from failing on a full disk or a closed pipe again, as it exits."""
    try:
        stream.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
