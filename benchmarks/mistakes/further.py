"""Mistakes for all four classes, against which the shapes' chances were set."""

import math
from itertools import combinations
from typing import Any

import networkx as nx


def girth_by_back_edges(G: Any) -> bool:
    depth = dict.fromkeys(G, 0)
    for u, v in nx.dfs_edges(G):
        depth[v] = depth[u] + 1
    spans = [abs(depth[u] - depth[v]) + 1 for u, v in G.edges]
    return bool(min((s for s in spans if s > 2), default=math.inf) != nx.girth(G))


def chordal_if_no_square(G: Any) -> bool:
    has_square = any(len(cycle) == 4 for cycle in nx.chordless_cycles(G, 4))
    return not has_square and not nx.is_chordal(G)


def edge_connectivity_is_least_degree(G: Any) -> bool:
    least = min(degree for _, degree in G.degree)
    return least > 1 and nx.is_connected(G) and nx.edge_connectivity(G) < least


def boruvka_keeps_all_ties(G: Any) -> bool:
    least = {u: min(w for *_, w in G.edges(u, "weight")) for u in G if G[u]}
    lightest = [
        (u, v) for u, v, w in G.edges(data="weight") if w in (least[u], least[v])
    ]
    return bool(nx.cycle_basis(nx.Graph(lightest)))


def euler_tour_if_even_degrees(G: Any) -> bool:
    parts = sum(len(part) > 1 for part in nx.connected_components(G))
    return parts > 1 and not any(degree % 2 for _, degree in G.degree)


def tree_if_one_edge_fewer(G: Any) -> bool:
    return G.size() == len(G) - 1 and not nx.is_tree(G)


def independent_set_by_least_degree(G: Any) -> bool:
    H, size = G.copy(), 0
    while H:
        u = min(H, key=H.degree)
        H.remove_nodes_from([u, *H[u]])
        size += 1
    return size < max(map(len, nx.find_cliques(nx.complement(G))))


def radius_is_half_the_diameter(G: Any) -> bool:
    return nx.is_connected(G) and nx.radius(G) > max((nx.diameter(G) + 1) // 2, 2)


def components_by_strays_of_one_node(G: Any) -> bool:
    """It counts the largest two components, and then the isolated nodes."""
    return sum(len(part) > 1 for part in nx.connected_components(G)) > 2


def tarjan_without_a_stack(G: Any) -> bool:
    number: dict[int, int] = {}
    low: dict[int, int] = {}

    def visit(u: int) -> None:
        number[u] = low[u] = len(number)
        for v in G[u]:
            if v not in number:
                visit(v)
            low[u] = min(low[u], low[v])

    for u in G:
        if u not in number:
            visit(u)
    roots = sum(low[u] == number[u] for u in G)
    return roots != nx.number_strongly_connected_components(G)


def strong_if_no_source_or_sink(G: Any) -> bool:
    has_ends = any(not G.succ[u] or not G.pred[u] for u in G)
    return not has_ends and nx.is_weakly_connected(G) > nx.is_strongly_connected(G)


def period_is_the_shortest_cycle(G: Any) -> bool:
    """It takes a graph without a pair of opposite arcs to have a period above 1."""
    has_pair = any(G.has_edge(v, u) for u, v in G.edges)
    is_strong = len(G) > 1 and nx.is_strongly_connected(G)
    return is_strong and not has_pair and nx.is_aperiodic(G)


def reduction_by_paths_of_two(G: Any) -> bool:
    if not nx.is_directed_acyclic_graph(G):
        return False
    kept = sum(not G.succ[u].keys() & G.pred[v].keys() for u, v in G.edges)
    return bool(kept != nx.transitive_reduction(G).size())


def topological_order_by_layers(G: Any) -> bool:
    if not nx.is_directed_acyclic_graph(G):
        return False
    layers = nx.bfs_layers(G, [u for u in G if not G.pred[u]])
    depth = {u: i for i, layer in enumerate(layers) for u in layer}
    return any(depth[u] > depth[v] for u, v in G.edges)


def dominators_in_one_pass(G: Any) -> bool:
    source, *others = reversed(list(nx.dfs_postorder_nodes(G, min(G))))
    found = {source: {source}}
    for v in others:
        known = [found[u] for u in G.pred[v] if u in found]
        found[v] = {v} | set.intersection(*known)
    right = nx.immediate_dominators(G, source)
    return any(found[v] != {v} | found[right[v]] for v in others)


def euler_circuit_if_balanced(G: Any) -> bool:
    parts = sum(len(part) > 1 for part in nx.weakly_connected_components(G))
    return parts > 1 and all(G.in_degree(u) == G.out_degree(u) for u in G)


def bridges_of_the_simple_graph(G: Any) -> bool:
    return any(G.number_of_edges(*edge) > 1 for edge in nx.bridges(nx.Graph(G)))


def minimum_cut_around_one_node(G: Any) -> bool:
    if len(G) < 4 or not nx.is_connected(G) or nx.has_bridges(nx.Graph(G)):
        return False
    H: Any = nx.Graph()
    H.add_weighted_edges_from((u, v, G.number_of_edges(u, v)) for u, v in G.edges())
    return bool(nx.stoer_wagner(H)[0] < min(degree for _, degree in G.degree))


def paths_by_the_last_parallel_arc(G: Any) -> bool:
    lengths = nx.single_source_dijkstra_path_length
    return bool(lengths(nx.DiGraph(G), min(G)) != lengths(G, min(G)))


def balanced_by_neighbours(G: Any) -> bool:
    even = all(len(G.succ[u]) == len(G.pred[u]) for u in G)
    pairs = combinations(G, 2)
    one_way = any(G.has_edge(u, v) != G.has_edge(v, u) for u, v in pairs)
    return even and one_way and any(G.in_degree(u) != G.out_degree(u) for u in G)


BY_CLASS = {
    nx.Graph: [
        girth_by_back_edges,
        chordal_if_no_square,
        edge_connectivity_is_least_degree,
        boruvka_keeps_all_ties,
        euler_tour_if_even_degrees,
        tree_if_one_edge_fewer,
        independent_set_by_least_degree,
        radius_is_half_the_diameter,
        components_by_strays_of_one_node,
    ],
    nx.DiGraph: [
        tarjan_without_a_stack,
        strong_if_no_source_or_sink,
        period_is_the_shortest_cycle,
        reduction_by_paths_of_two,
        topological_order_by_layers,
        dominators_in_one_pass,
        euler_circuit_if_balanced,
    ],
    nx.MultiGraph: [bridges_of_the_simple_graph, minimum_cut_around_one_node],
    nx.MultiDiGraph: [paths_by_the_last_parallel_arc, balanced_by_neighbours],
}
