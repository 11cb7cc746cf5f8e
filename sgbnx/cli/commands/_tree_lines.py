"""The lines of ``sgbnx trees``."""

from collections import Counter
from collections.abc import Callable, Iterator
from itertools import chain, islice, starmap
from typing import Any

from ...convert import GraphTable, NetworkXGraph, table_of
from ...core.base import Indexes, report_progress, word
from ...core.errors import warn
from ...core.rand import seed_of
from ...core.trees import arborescences, label_trees, random_trees, trees_by_weight
from ...trees import enumeration_of, root_of, weights_of
from ..terminal import tree_total

_LINES_AT_ONCE = 4096
_NOT_CONNECTED = "the graph is not connected, so it has no spanning tree"


def by_swaps(G: NetworkXGraph, changes: bool, limit: int | None) -> Iterator[str]:
    enumeration, table = enumeration_of(G)
    if not enumeration.connected:
        warn(_NOT_CONNECTED)
        return iter(())
    names = _names(table)
    if changes:
        first, swaps = enumeration.changes(names)
        lines: Iterator[str] = chain(
            [" ".join(first or ())], starmap("- {} + {}".format, swaps)
        )
    else:
        lines = map(" ".join, enumeration.trees(names))
    return _in_blocks(lines, limit, tree_total(*table.links))


def by_weight(G: NetworkXGraph, weight: str, limit: int | None) -> Iterator[str]:
    table = table_of(G)
    rows = trees_by_weight(*table.links, weights_of(table, weight).values, minimum=True)
    return _in_blocks(
        _lines(rows, table, _NOT_CONNECTED), limit, tree_total(*table.links)
    )


def from_root(G: NetworkXGraph, root: Any, limit: int | None) -> Iterator[str]:
    table = table_of(G)
    start = table.nodes.index(root)
    absence = "the root does not reach every node, so no spanning tree leads from it"
    lines = _lines(arborescences(*table.links, start), table, absence)
    return _in_blocks(lines, limit, tree_total(*table.links, start))


def at_random(
    G: NetworkXGraph, weight: str | None, root: Any, seed: int | None, count: int
) -> Iterator[str]:
    table = table_of(G)
    weights = None if weight is None else weights_of(table, weight, signed=False).values
    rows = random_trees(*table.links, weights, root_of(table, root), seed_of(seed))
    absence = "the graph has no spanning tree that could be drawn"
    return _in_blocks(_lines(rows, table, absence), count, lambda: None)


def _lines(rows: Iterator[Indexes], table: GraphTable, absence: str) -> Iterator[str]:
    """Return a line for each tree, or warn of their `absence`."""
    if (first := next(rows, None)) is None:
        warn(absence)
        return iter(())
    return map(" ".join, label_trees(chain([first], rows), _names(table)))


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
