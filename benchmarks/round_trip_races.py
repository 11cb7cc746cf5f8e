"""NetworkX graphs into files and records and back, against peers."""

import json
import pickle
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import igraph
import networkx as nx

import sgbnx
from timing import Benchmark, Contender, Row, race, require, speed_row
from workloads import GRAPHS, INTS, KNUTHS, MIXED, TEXT, edge_weights

N, M = 10**5, 5 * 10**5

Peers = dict[str, Callable[[], Any]]  # the first is the one for the target


def files_against_edge_lists() -> Iterator[Row]:
    for kind, node, reading in (INTS, int, 2), (TEXT, str, 2), (KNUTHS, int, 3):
        G = GRAPHS[kind](N, M)
        write = partial(nx.write_weighted_edgelist, G, "graph.txt")
        read = partial(
            nx.read_weighted_edgelist, "graph.txt", nodetype=node, create_using=type(G)
        )
        writers: Peers = {"`nx.write_weighted_edgelist`": write}
        readers: Peers = {"`nx.read_weighted_edgelist`": read}
        yield from _files(kind, G, writers, readers, edge_weights, targets=(2, reading))


def files_against_json() -> Iterator[Row]:
    """An edge list cannot give back a NaN among several attributes."""
    G, path = GRAPHS[MIXED](N, M), Path("graph.json")
    peer = "node-link JSON"
    writers = {peer: lambda: path.write_text(json.dumps(nx.node_link_data(G)))}
    readers = {peer: lambda: nx.node_link_graph(json.loads(path.read_text()))}
    yield from _files(MIXED, G, writers, readers, _attributes, targets=(None, None))


def _files(
    kind: str,
    G: Any,
    writers: Peers,
    readers: Peers,
    digest: Callable[[Any], int],
    targets: tuple[float | None, float | None],  # for writing and for reading
) -> Iterator[Row]:
    """The writers' files are checked by the race of the readers."""
    if kind != KNUTHS:
        writers["`pickle.dumps`"] = partial(pickle.dumps, G)
        readers["`pickle.loads`"] = partial(pickle.loads, pickle.dumps(G))
    ours = Contender(partial(sgbnx.write_gb, G, "graph.gb"), lambda _: None)
    yield from _rows(f"`write_gb`, {kind}", ours, writers, targets[0])
    ours = Contender(partial(sgbnx.read_gb, "graph.gb"), digest)
    yield from _rows(f"`read_gb`, {kind}", ours, readers, targets[1])
    require(ours.answer, digest(G))


def _rows(
    work: str, ours: Contender, peers: Peers, target: float | None
) -> Iterator[Row]:
    others = [Contender(run, ours.digest) for run in peers.values()]
    race(ours, *others)
    for peer, theirs in zip(peers, others, strict=True):
        yield speed_row(
            work, peer, ours, theirs, target if theirs is others[0] else None
        )


def _attributes(G: Any) -> int:
    rows = ((frozenset(e[:2]), repr(sorted(e[2].items()))) for e in G.edges(data=True))
    return hash(frozenset(rows))


def conversion_against_igraph() -> Iterator[Row]:
    for kind, target in (INTS, 2), (TEXT, 2), (MIXED, None):
        G = GRAPHS[kind](N, M)
        ours = Contender(partial(sgbnx.from_networkx, G), lambda g: (g.n, g.m // 2))
        theirs = Contender(
            partial(igraph.Graph.from_networkx, G), lambda g: (g.vcount(), g.ecount())
        )
        race(ours, theirs)
        work = f"`from_networkx`, {kind}"
        yield speed_row(work, "igraph `from_networkx`", ours, theirs, target)


ALL: list[Benchmark] = [
    files_against_edge_lists,
    files_against_json,
    conversion_against_igraph,
]
