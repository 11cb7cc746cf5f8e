"""The lines of ``sgbnx trees``."""

from collections import Counter
from collections.abc import Callable, Iterator
from itertools import chain, islice, starmap

from ...convert import GraphTable, NetworkX
from ...core.base import report_progress, word
from ...core.errors import warn
from ...trees import enumeration_of
from ..terminal import tree_total

_LINES_AT_ONCE = 4096


def tree_lines(G: NetworkX, changes: bool, limit: int | None) -> Iterator[str]:

    enumeration, table = enumeration_of(G)
    if not enumeration.connected:
        warn("the graph is not connected, so it has no spanning tree")
        return iter(())
    names = _names(table)
    if changes:
        first, swaps = enumeration.changes(names)
        lines: Iterator[str] = chain(
            [" ".join(first or ())], starmap("- {} + {}".format, swaps)
        )
    else:
        lines = map(" ".join, enumeration.trees(names))
    return _in_blocks(lines, limit, tree_total(len(G), table.sources, table.targets))


def _names(table: GraphTable) -> list[str]:
    alike = Counter(pairs := table.pairs().tolist())
    return [
        f"{word(u)}--{word(v)}" + (f"#{word(*key)}" if alike[pair] > 1 else "")
        for (u, v, *key), pair in zip(table.edges(), pairs, strict=True)
    ]


def _in_blocks(
    lines: Iterator[str], limit: int | None, total: Callable[[], int | None]
) -> Iterator[str]:
    """Join the lines in blocks that start small, so that the first comes at once."""

    done, size = 0, 1
    while block := list(
        islice(lines, size if limit is None else min(size, limit - done))
    ):
        yield (text := "\n".join(block) + "\n")
        done += len(block)
        size = min(2 * size, _LINES_AT_ONCE) if len(text) < 1 << 20 else size
        bounds = [bound for bound in (limit, total()) if bound is not None]
        report_progress("trees", done, min(bounds, default=None), " trees")
