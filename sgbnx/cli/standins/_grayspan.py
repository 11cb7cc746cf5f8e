"""``sgbnx grayspan``."""

import sys

import click


@click.command(context_settings={"ignore_unknown_options": True})
@click.argument("file", required=False, metavar="FILE")
@click.argument("details", nargs=-1, metavar="[x [y]]")
def grayspan(file: str | None, details: tuple[str, ...]) -> int:
    """Stand in for Knuth's GRAYSPAN: list and count the spanning trees.

    Any second argument shows each swap, and a third shows each step.
    """
    from ..terminal import write_stderr, write_stdout
    from ._transcript import RefusalError, transcript

    try:
        if file is None:
            raise RefusalError("Usage: sgbnx grayspan foo.gb [[gory] details]", 1)
        source = sys.stdin.buffer if file == "-" else file
        write_stdout(transcript(source, len(details)))
    except RefusalError as refusal:
        write_stderr(refusal.message)
        return refusal.status
    return 0
