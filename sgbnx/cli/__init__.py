"""The ``sgbnx`` command. Each subcommand imports what it needs only when it runs."""

import sys
import warnings
from collections.abc import Sequence
from typing import NoReturn

import click

from .gad import gad, grafdump
from .grayspan import grayspan
from .verify import verify

_INTERRUPTED = 130  # as a shell reports Ctrl-C


@click.group(commands=[gad, grafdump, grayspan, verify])
@click.version_option(package_name="sgbnx")
def _program() -> None:
    """Knuth's Stanford GraphBase for NetworkX users."""


def main(arguments: Sequence[str] | None = None) -> NoReturn:
    """Run the command. A user's mistake gets one line on standard error."""
    with warnings.catch_warnings():
        warnings.showwarning = lambda message, *_: _say(f"warning: {message}")
        sys.exit(_run(arguments))


def _run(arguments: Sequence[str] | None) -> int:
    try:
        return int(_program.main(arguments, "sgbnx", standalone_mode=False) or 0)
    except click.exceptions.NoArgsIsHelpError as error:
        error.show()
        return error.exit_code
    except click.ClickException as error:
        _say(error.format_message())
        return error.exit_code
    except click.Abort:
        return _INTERRUPTED
    except MemoryError:
        _say("there is not enough memory")
    except OSError as error:
        _say(f"{error.filename}: {error.strerror}" if error.filename else str(error))
    except ValueError as error:
        from ..core.errors import SGBError

        if not isinstance(error, SGBError):
            raise
        _say(str(error))
    return 1


def _say(message: str) -> None:
    click.echo(f"sgbnx: {message}", err=True)
