"""``sgbnx gad`` and ``sgbnx grafdump``: the two programs of Allburn's article."""

import sys
from typing import Any

import click

_file_option = click.option(
    "--file", default="GAD.In", show_default=True, help="The binary file of edges."
)


@click.command()
@click.argument("largest", metavar="NNN", type=click.IntRange(0, 2**32 - 1))
@_file_option
@click.option(
    "--method",
    type=click.Choice(["union-find", "walk"]),
    default="union-find",
    show_default=True,
    help="The same-set test; walk is the article's own.",
)
def gad(largest: int, file: str, method: Any) -> None:
    """Count the components of GAD.In, whose vertices are at most NNN.

    As in the article, a vertex that is in no edge does not count.
    """
    from ..core.edgefile import Options, read_edges
    from ..core.errors import FormatError
    from ..core.gad import Decomposition

    decomposition, records = Decomposition(method), 0
    ends: Any
    for ends in read_edges(file, Options(format="binary")):
        if ends.max() > largest:
            at = int((ends > largest).argmax())
            cause = f"has the vertex {ends[at]}, which is above NNN={largest}"
            raise FormatError(f"record {records + at // 2 + 1} {cause}", path=file)
        decomposition.add_edges(ends.reshape(-1, 2))
        records += len(ends) // 2
    verdict = "CONNECTED" if decomposition.is_connected() else "NOT connected"
    click.echo(f"Total connected components = {len(decomposition)}")
    click.echo(f"The graph is {verdict}.")


@click.command()
@_file_option
def grafdump(file: str) -> None:
    """List the edges of GAD.In."""
    from ..core.edgefile import Options, read_edges

    ends: Any
    for ends in read_edges(file, Options(format="binary")):
        sys.stdout.write("%d,%d\n" * (len(ends) // 2) % tuple(ends.tolist()))
    sys.stdout.flush()
