"""``sgbnx grayspan``."""

import sys

import click


@click.command(context_settings={"ignore_unknown_options": True})
@click.argument("file", required=False, metavar="FILE")
@click.argument("details", nargs=-1, metavar="[x [y]]")
def grayspan(file: str | None, details: tuple[str, ...]) -> int:
    """Stand in for Knuth's GRAYSPAN: count the spanning trees by listing them.

    Any second argument shows each swap, and a third shows each step.
    """
    from ._transcript import RefusalError, transcript

    try:
        if file is None:
            raise RefusalError("Usage: sgbnx grayspan foo.gb [[gory] details]", 1)
        sys.stdout.writelines(transcript(file, len(details)))
    except RefusalError as refusal:
        sys.stdout.flush()
        click.echo(refusal.message, err=True)
        return refusal.status
    sys.stdout.flush()
    return 0
