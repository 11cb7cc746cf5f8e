"""What Knuth's GRAYSPAN prints, to the letter."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from ...core.base import File, Indexes, name_of_file, report_progress
from ...core.errors import EARLY_DATA_FAULT, FormatError
from ...core.gbfile import restore_graph
from ...core.graph import (
    NULL,
    ListedArcs,
    Records,
    arc_order,
    list_arcs,
    pair_arcs,
    paired_edges,
    records_of,
)
from ...core.trees import EVENT_NAMES, GrayEnumeration, ReducedGraph
from ..terminal import tree_total

# His exit statuses -1, -3, -4 and -5, as a shell sees them.
_UNREADABLE, _LOOP, _NO_MATE, _ISOLATED = 255, 253, 252, 251

_STEPS = {
    "shrink": "level {level}: Shrinking {edge}; now {vertex} has degree {degree}\n",
    "unshrink": "level {level}: Unshrinking {edge}; now {vertex} has degree {degree}\n",
    "pendant": "level {level}: {edge} is a bridge with endpoint {vertex}\n",
    "parallel": "level {level}: {edge} is parallel to {other}\n",
    "bridge": "level {level}: {edge} is a bridge\n",
    "delete": "level {level}: deleting {edge}\n",
    "undelete": "undeleting {edge}\n",
}


@dataclass
class RefusalError(Exception):
    """The program ends with a message on standard error."""

    message: str
    status: int


def transcript(file: File, verbosity: int) -> Iterator[str]:
    """Yield the text of standard output."""
    records = _restore_or_refuse(file)
    names: list[str] = records["name"].tolist()
    listing = list_arcs(records)
    mates = pair_arcs(records, listing, same_length=False)
    for line in _edge_lines(records, names, listing, mates):
        if verbosity:
            yield line

    edges = paired_edges(records, listing, mates)
    graph = ReducedGraph(records.n, edges.sources, edges.targets)
    run = GrayEnumeration(graph, edges, arc_order(records), knuths_mems=True)
    if not run.connected:
        yield "Oops, the graph isn't connected!\n"
        return
    if verbosity > 1:
        yield "Depth-first search yields the following spanning tree:\n"
        for level, (edge, tip, tail) in enumerate(run.start, 1):
            yield f" a{level}={edge + 1} ({names[tip]} -- {names[tail]})\n"
    if verbosity:
        yield f"({run.start_mems:.15g} mems for initialization)\n"
    yield from _event_lines(run, names, verbosity, tree_total(graph))
    yield f"Altogether {run.count:.15g} spanning trees, using {run.mems:.15g} mems.\n"


def _restore_or_refuse(file: File) -> Records:
    try:
        return records_of(restore_graph(file, extras=False))
    except OSError:
        detail = f"(error code {EARLY_DATA_FAULT})"
    except FormatError as error:
        detail = f"(error code {error.code}) Line {error.line}: {error.cause}"
    message = f"Sorry, can't create the graph from file {name_of_file(file)}! {detail}"
    raise RefusalError(message, _UNREADABLE)


def _edge_lines(
    records: Records, names: list[str], listing: ListedArcs, mates: Indexes
) -> Iterator[str]:
    """List the edges, up to the first vertex or arc that the program refuses."""
    yield f"Graph {records.id} has the following edges:\n"
    if not records.n:
        raise RefusalError(f"Graph {records.id} has no vertices!", _ISOLATED)
    lists: list[list[int]] = [[] for _ in range(records.n)]
    for arc in arc_order(records).tolist():
        lists[listing.tail[arc]].append(arc)
    number, tips = 0, records["tip"].tolist()
    for v, arcs in enumerate(lists):
        if not arcs:
            message = f"Graph {records.id} has an isolated vertex {names[v]}!"
            raise RefusalError(message, _ISOLATED)
        for arc in arcs:
            if (u := tips[arc]) == v:
                message = f"Oops, there's a loop from {names[v]} to itself!"
                raise RefusalError(message, _LOOP)
            if mates[arc] == NULL:
                tip = names[u] if u >= 0 else "no vertex"
                raise RefusalError(
                    f"Oops: There's an arc from {tip} to {names[v]},\n"
                    " but the edge trick doesn't find the opposite arc!",
                    _NO_MATE,
                )
            if u > v:
                number += 1
                yield f" {number}: {names[v]} -- {names[u]}\n"


def _event_lines(
    run: GrayEnumeration,
    names: list[str],
    verbosity: int,
    total: Callable[[], int | None],
) -> Iterator[str]:
    tree = [edge + 1 for edge, _, _ in run.start]  # by level, from level 1
    tree.append(tree.pop(0))
    count = 0
    for rows in run.events(trees=verbosity > 0, steps=verbosity > 1):
        report_progress("trees", run.count, total(), " trees")
        for kind, level, edge, detail, degree in rows.tolist():
            if (event := EVENT_NAMES[kind]) != "tree":
                vertex = "" if event == "parallel" else names[detail]
                yield _STEPS[event].format(
                    level=level,
                    edge=edge + 1,
                    vertex=vertex,
                    other=detail + 1,
                    degree=degree,
                )
                continue
            count += 1
            swap = f"-{detail + 1}+{edge + 1}"
            if count > 1 and verbosity == 1:
                yield f"{count:.15g}: {swap}\n"
                continue
            del tree[level - 1]
            tree.append(edge + 1)
            after = f" ({swap})" if count > 1 else ""
            yield f"{count:.15g}: {' '.join(map(str, tree))}{after}\n"
