"""``sgbnx convert``."""

from typing import Any

import click

from .. import options


@click.command()
@click.argument("source", metavar="IN")
@click.argument("target", metavar="OUT")
@options.target_format
@options.plain_records
@options.lossy
@options.escape_formulas
@options.input_options
def convert(
    source: str,
    target: str,
    to: str | None,
    plain_records: bool,
    lossy: bool,
    escape_formulas: bool,
    **reading: Any,
) -> None:
    """Write a graph in another format.

    If that format would lose or change anything, nothing is written without --lossy.
    """
    from ..files import InputFile, OutputFile

    output = OutputFile(target, to, plain_records, lossy, escape_formulas)
    file = InputFile(source, **reading)
    file.refuse_as_output(target)
    output.write(file.read(as_rows=output.format in options.EDGE_FORMATS), file.format)
