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
    call: str,
    output: str,
    to: str | None,
    plain_records: bool,
    lossy: bool,
    data_dir: str | None,
    escape_formulas: bool,
) -> None:
    """Make the graph of a CALL or an id, such as 'board(8,8,0,0,5,0,0)'.

    A .gb file has Knuth's bytes. In other formats, attributes have readable names.
    """
    from ...convert import AnyGraph, to_networkx
    from ...generators import generate_parsed, parse_call
    from ..files import OutputFile

    target = OutputFile(output, to, plain_records, lossy, escape_formulas)
    G: AnyGraph
    parsed = parse_call(call)
    if parsed.sets_attribute():
        G = generate_parsed(parsed, None, data_dir)
    else:
        g = parsed.records(data_dir)
        G = g if target.format == "gb" else to_networkx(g, fields="auto")
    target.write(G)
