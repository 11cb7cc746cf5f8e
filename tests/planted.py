"""Functions that each break one law, and one that keeps them all."""

import time
from collections import deque

import networkx as nx


def mean_degree(G):
    return 2 * G.size() / len(G)


def has_no_triangle(G):
    while any(nx.triangles(G).values()):
        time.sleep(0.01)
    return True


def count_leaves_by_plucking(G):
    leaves = [v for v, degree in G.degree if degree == 1]
    G.remove_nodes_from(leaves)
    return len(leaves)


def greedy_matching(G):
    return len(nx.maximal_matching(G))


def ends_of_edges(G):
    return sum(bool(u) + bool(v) + (u == 0) + (v == 0) for u, v in G.edges)


def loops_by_identity(G):
    return sum(u is v for u, v in G.edges)


def degrees_in_a_list(G):
    degrees = [0] * len(G)
    for v, degree in G.degree:
        degrees[v] = degree
    return max(degrees, default=0)


def pairs(G):
    return len({tuple(sorted(edge)) for edge in G.edges})


def bundles(G):
    return sum(key == 0 for *_, key in G.edges)


def total(G, weight="weight"):
    return G.size("weight")


def share_of_first_neighbour(G):
    return {v: 1 / G.degree(next(iter(G[v]))) if G[v] else 0.0 for v in G}


def edges_by_position(G):
    return {edge: float(place) for place, edge in enumerate(G.edges)}


def refuses_text(G):
    if any(isinstance(v, str) for v in G):
        raise ValueError("no text")
    return []


def reachable(G, source):
    """It takes a falsy node for the end of the queue."""
    seen, queue = {source}, deque([source, None])
    while (u := queue.popleft()) or u == 0:
        queue.extendleft(v for v in G[u] if v not in seen)
        seen.update(G[u])
    return seen


def sound(G, *nodes, weight="weight"):
    return G.size(weight)
