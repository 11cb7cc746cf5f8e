"""``sgbnx generate``."""

import click

from .. import options


@click.command()
@click.argument("call")
@options.graph_output
@click.option(
    "--data-dir",
    type=click.Path(exists=True, file_okay=False),
    metavar="FOLDER",
    help="Where Knuth's .dat files are.  [default: $SGB_DATA, or here]",
)
@options.escape_formulas
def generate(
    call: str, output: str, to: str | None, data_dir: str | None, escape_formulas: bool
) -> None:
    """Make the graph of a CALL or an id, such as 'board(8,8,0,0,5,0,0)'.

    A .gb file has Knuth's bytes. In other formats, attributes have readable names.
    """
    from ...convert import to_networkx
    from ...core.errors import SGBError
    from ...generators import parse_call
    from ..files import OutputFile

    target = OutputFile(output, to, escape_formulas)
    try:
        g = parse_call(call).records(data_dir)
    except SGBError as error:  # whose other keywords belong in the call, not in flags
        message = str(error).replace("data_dir=", "--data-dir")
        raise click.ClickException(message) from None
    target.write(g if target.format == "gb" else to_networkx(g, fields="auto"))
