"""Mistakes that play no part in setting the shapes' chances. Keep it so."""

import math
from collections import Counter
from itertools import combinations, product
from typing import Any

import networkx as nx


def biconnected_if_no_bridge(G: Any) -> bool:
    has_cut = any(True for _ in nx.articulation_points(G))
    return has_cut and nx.is_connected(G) and not nx.has_bridges(G)


def perfect_matching_if_no_leaf(G: Any) -> bool:
    if len(G) % 2 or any(degree < 2 for _, degree in G.degree):
        return False
    return 2 * len(nx.max_weight_matching(G, weight=None)) < len(G)


def clique_by_greatest_degree(G: Any) -> bool:
    H, size = G, 0
    while H:
        H, size = G.subgraph(H[max(H, key=H.degree)]), size + 1
    return size < max(map(len, nx.find_cliques(G)))


def two_colours_largest_first(G: Any) -> bool:
    return nx.is_bipartite(G) and max(nx.greedy_color(G).values()) > 1


def girth_from_one_node(G: Any) -> bool:
    """It stops at the first cycle that a search of a connected graph closes."""
    if not nx.is_connected(G):
        return False
    depth = nx.single_source_shortest_path_length(G, min(G))
    tree = {frozenset(edge) for edge in nx.bfs_edges(G, min(G))}
    closed = [depth[u] + depth[v] + 1 for u, v in G.edges if {u, v} not in tree]
    return bool(min(closed, default=math.inf) != nx.girth(G))


def isomorphic_if_same_degrees(G: Any) -> bool:
    parts = [G.subgraph(part) for part in nx.connected_components(G)]
    return any(
        nx.faster_could_be_isomorphic(A, B) and not nx.is_isomorphic(A, B)
        for A, B in combinations(parts, 2)
    )


def core_in_one_sweep(G: Any) -> bool:
    H = G.copy()
    for u in G:
        if H.degree(u) < 3:
            H.remove_node(u)
    return len(H) != len(nx.k_core(G, 3))


def three_connected_if_degrees_three(G: Any) -> bool:
    if any(degree < 3 for _, degree in G.degree) or not nx.is_biconnected(G):
        return False
    return bool(nx.node_connectivity(G) < 3)


def unique_tree_only_without_ties(G: Any) -> bool:
    """It looks for a second minimum tree only among edges that share a node."""
    least = nx.minimum_spanning_tree(G)
    rivals = [
        {a, b} & {u, v}
        for u, v, weight in G.edges(data="weight")
        if not least.has_edge(u, v)
        for a, b in nx.utils.pairwise(nx.shortest_path(least, u, v))
        if least[a][b]["weight"] == weight
    ]
    return bool(rivals) and not any(rivals)


def closure_with_loops_in_wrong_order(G: Any) -> bool:
    reach = set(G.edges)
    for u, v, via in product(G, repeat=3):
        if (u, via) in reach and (via, v) in reach:
            reach.add((u, v))
    return reach != set(nx.transitive_closure(G).edges)


def kosaraju_in_preorder(G: Any) -> bool:
    left, count = G.reverse(), 0
    for u in nx.dfs_preorder_nodes(G):
        if u in left:
            left.remove_nodes_from({u, *nx.descendants(left, u)})
            count += 1
    return count != nx.number_strongly_connected_components(G)


def semiconnected_if_one_source_and_sink(G: Any) -> bool:
    C = nx.condensation(G)
    ends = sum(not C.pred[u] for u in C), sum(not C.succ[u] for u in C)
    return ends == (1, 1) and not nx.is_semiconnected(G)


def acyclic_if_no_short_cycle(G: Any) -> bool:
    return not any(nx.simple_cycles(G, 4)) and not nx.is_directed_acyclic_graph(G)


def arborescence_by_prims_method(G: Any) -> bool:
    root = min(G)
    if len(G) == 1 or len(nx.descendants(G, root)) < len(G) - 1:
        return False
    reached, total = {root}, 0
    while len(reached) < len(G):
        arcs = G.out_edges(reached, data="weight")
        weight, v = min((w, v) for _, v, w in arcs if v not in reached)
        reached, total = reached | {v}, total + weight
    # nx.minimum_spanning_arborescence misses some, so every arc is made worth having.
    H: Any = nx.DiGraph()
    arcs = G.edges(data="weight")
    H.add_weighted_edges_from((u, v, 1000 - w) for u, v, w in arcs if v != root)
    return bool(total > 1000 * (len(G) - 1) - nx.maximum_branching(H).size("weight"))


def path_cover_by_sources_and_sinks(G: Any) -> bool:
    if not nx.is_directed_acyclic_graph(G) or not nx.is_weakly_connected(G):
        return False
    ends = sum(not G.pred[u] for u in G), sum(not G.succ[u] for u in G)
    matched = nx.max_weight_matching(nx.Graph((u, ~v) for u, v in G.edges))
    return max(ends) != len(G) - len(matched)


def bellman_ford_in_three_passes(G: Any) -> bool:
    found = dict.fromkeys(G, math.inf) | {min(G): 0}
    for _, (u, v, weight) in product(range(3), G.edges(data="weight")):
        found[v] = min(found[v], found[u] + weight)
    right = nx.single_source_dijkstra_path_length(G, min(G))
    return any(found[v] != right[v] for v in right)


def euler_trail_by_neighbours(G: Any) -> bool:
    odd = sum(len(G[u]) % 2 for u in G)
    return odd > 2 and nx.has_eulerian_path(G)


def two_edge_connected_if_degrees_two(G: Any) -> bool:
    has_bundle = any(count > 1 for count in Counter(G.edges()).values())
    least = min(degree for _, degree in G.degree)
    return has_bundle and least > 1 and nx.is_connected(G) and nx.has_bridges(G)


def strong_bridges_of_the_simple_graph(G: Any) -> bool:
    D: Any = nx.DiGraph(G)
    return nx.is_strongly_connected(D) and any(
        not nx.has_path(nx.restricted_view(D, [], [arc]), *arc)
        for arc in D.edges
        if G.number_of_edges(*arc) > 1
    )


def kahn_counting_parallel_arcs_once(G: Any) -> bool:
    """It lowers a count of predecessors for each arc, so a node comes too soon."""
    return nx.is_directed_acyclic_graph(G) and any(
        len(G.pred[v]) > 1 and G.number_of_edges(u, v) >= len(G.pred[v])
        for u, v in G.edges()
    )


BY_CLASS = {
    nx.Graph: [
        biconnected_if_no_bridge,
        perfect_matching_if_no_leaf,
        clique_by_greatest_degree,
        two_colours_largest_first,
        girth_from_one_node,
        isomorphic_if_same_degrees,
        core_in_one_sweep,
        three_connected_if_degrees_three,
        unique_tree_only_without_ties,
    ],
    nx.DiGraph: [
        closure_with_loops_in_wrong_order,
        kosaraju_in_preorder,
        semiconnected_if_one_source_and_sink,
        acyclic_if_no_short_cycle,
        arborescence_by_prims_method,
        path_cover_by_sources_and_sinks,
        bellman_ford_in_three_passes,
    ],
    nx.MultiGraph: [euler_trail_by_neighbours, two_edge_connected_if_degrees_two],
    nx.MultiDiGraph: [
        strong_bridges_of_the_simple_graph,
        kahn_counting_parallel_arcs_once,
    ],
}
