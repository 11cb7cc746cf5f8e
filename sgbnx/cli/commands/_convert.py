"""``sgbnx convert``."""

from typing import Any

import click

from .. import options


@click.command()
@click.argument("source", metavar="IN")
@click.argument("target", metavar="OUT")
@options.target_format
@options.escape_formulas
@options.reading
def convert(
    source: str, target: str, to: str | None, escape_formulas: bool, **reading: Any
) -> None:
    """Write a graph in another format.

    A warning names what that format cannot hold.
    """
    from ..files import InputFile, OutputFile

    output = OutputFile(target, to, escape_formulas)
    output.write(InputFile(source, **reading).graph())
