"""The objects in samples/pickles_v*. Their pickles are frozen, so none may change."""

import datetime as dt
import math
from decimal import Decimal
from fractions import Fraction
from functools import partial
from uuid import UUID
from zoneinfo import ZoneInfo

import networkx as nx
import numpy as np
import pandas as pd

import sgbnx
from sgbnx import core


def generated_graph():
    return core.random_graph(5, 9, 1, True, min_len=1, max_len=99, seed=2)


def hand_built_graph():
    g, other = core.Graph(3), core.Graph(1)
    g.id, g.util_types = "by hand", "ISVZZZIAZZVZZZ"
    for vertex, name in zip(g.vertices, ["Ada", "Ely", "Łódź"], strict=True):
        vertex.name, vertex.u, vertex.v, vertex.w = name, len(name), name * 2, vertex
    edge = g.new_edge(0, 1, 35)
    edge.a, edge.mate.a, edge.b = 1, 2, g.new_arc(1, 2, -4)
    g.ww = g.new_stray_vertex("stray")
    for vertex, value in zip(g.vertices, [7, "mixed", edge], strict=True):
        vertex.x = value
    g.xx, g.yy, g.zz = other, other.vertices[0], g
    return g


def users_graph():
    G = nx.MultiDiGraph(note=None)
    G.add_node((0, "é"), colour="red", seen=[1.5, math.inf])
    G.add_edge("ann", "bo", "road", weight=0.25, lanes=2)
    G.add_edge("ann", "bo", weight=7, tags={"old"})
    G.add_edge((0, "é"), "ann")
    return G


def graph_of_all_values():
    """Return the graph of samples/extras_v2.gb too. It needs every kind of line."""
    paris, east = ZoneInfo("Europe/Paris"), dt.timezone(dt.timedelta(hours=2), "east")
    G = nx.MultiGraph(name="Łódź")
    G.graph[7] = {1.5: [None, (True,)], b"\0": {3, "x"}}
    G.add_node(frozenset({1, "a"}), huge=-(2**80), odd="\ud83d\ude00", z=1 - 2j)
    G.add_node(Fraction(1, 3), price=Decimal("1.10"), id=UUID(int=5), far=-math.inf)
    G.add_node(dt.date(1993, 5, 1), span=dt.timedelta(-1, 2, 3), at=dt.time(1, 2, 3))
    G.add_node("ann", seen=dt.datetime(2021, 10, 31, 2, 30, fold=1, tzinfo=paris))
    G.add_node(
        "bo", seen=dt.datetime(2000, 1, 1, tzinfo=east), pos=np.eye(2, dtype="<f4")
    )
    G.add_node("cy", words=np.array(["é", "ab"], "<U2"), more=np.array(["x"], "T"))
    G.add_edge("ann", "bo", "road", any=np.array([None, 1], object), lanes=2)
    for i in range(80):
        G.add_edge("bo", "cy", weight=None if i % 9 == 0 else i / 8 + 1 / 16)
    return G


def roads(opened=pd.NaT, lanes=pd.NA):
    """Return the graph of samples/extras_v3.gb."""
    G = nx.MultiGraph(name="roads")
    G.add_nodes_from([("Łódź", {"vertex": 1}), ("Ely", {"vertex": 0})])
    G.add_edge("Łódź", "Ely", weight=2.25, mate_weight=3.5, opened=opened)
    G.add_edge("Ely", "Rye", lanes=lanes)
    return G


def graph_with_a_scale():
    """It has no value of pandas, whose own pickles differ between its releases."""
    return sgbnx.from_networkx(roads(None, None))


def graph_with_all_values():
    return sgbnx.from_networkx(graph_of_all_values())


def graph_with_extras():
    return sgbnx.from_networkx(users_graph())


def views():
    g = generated_graph()
    return g.vertices[1], g, g.vertices[1].arcs[0], g.vertices


def flip():
    flip = core.Flip(-314159)
    for _ in range(134):
        flip.next()
    return flip


def report():
    return sgbnx.verify(nx.complete_graph(4, nx.DiGraph), max_trees=10)


IDS = {
    "empty": [],
    "dense": [4, 0, 2, 7, 5, 9],
    "sparse": [2**40, -1, 2, 7, 2**63 - 1, 9],
    "text": ["ann", 0, ("bo", 1), 2**70, "cy", None],
}


def decomposition(ids, method):
    edges = [(ids[u], ids[v]) for u, v in [(0, 1), (2, 1), (3, 4), (0, 2)] if ids]
    return sgbnx.decompose(edges, nodes=ids[5:], method=method)


def decomposition_and_ring():
    d = decomposition(IDS["text"], "union-find")
    d.note = "a user's own"
    return d.ring, d


def decomposition_of_two_sides():
    return sgbnx.decompose([(("crm", 1), ("web", 1))], bipartite=True)


def errors():
    tangled = core.Graph(1)
    arc = tangled.new_arc(0, 0)
    arc.next = arc
    caught = []
    for fault in (
        partial(sgbnx.random_graph, 0, 0),
        partial(sgbnx.random_graph, "0", 0),
        partial(sgbnx.decompose([]).size, 0),
        partial(sgbnx.to_networkx, tangled),
    ):
        try:
            fault()
        except sgbnx.SGBError as error:
            caught.append(error)
    return [*caught, sgbnx.FormatError("cut off", path="a.gb", line=3, code=20)]


def public_names():
    """Classes and functions, which a pickle holds by name, and a flag."""
    modules = sgbnx, core, sgbnx.strategies
    names = [(module, name) for module in modules for name in module.__all__]
    found = {(m.__name__, name): getattr(m, name) for m, name in names}
    del found["sgbnx", "core"]
    return found, core.Anomaly(0x12)


DECOMPOSITIONS = {
    f"decomposition_{kind}_{method}": partial(decomposition, ids, method)
    for kind, ids in IDS.items()
    for method in ("union-find", "walk")
}
MAKERS = DECOMPOSITIONS | {
    make.__name__: make
    for make in (
        *(generated_graph, hand_built_graph, views),
        *(graph_with_extras, graph_with_a_scale, graph_with_all_values),
        *(flip, report, decomposition_and_ring, errors, public_names),
        decomposition_of_two_sides,
    )
}
