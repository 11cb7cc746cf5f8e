"""``sgbnx verify``."""

import click


@click.command()
@click.argument("file")
@click.option(
    "--max-trees",
    type=click.IntRange(min=1),
    help="List at most so many trees.  [default: 20000, or 2000000/n if less]",
)
def verify(file: str, max_trees: int | None) -> int:
    """Check the trees, components and round trip of a .gb file.

    Each check is shown with both of its values. The status is 1 if any disagree.
    """
    from .. import verification
    from ..readwrite import restore_with_extras

    report = verification.verify(restore_with_extras(file), max_trees=max_trees)
    click.echo(str(report))
    return 0 if report.ok else 1
