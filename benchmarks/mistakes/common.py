"""Nine common mistakes in code for simple, undirected graphs."""

import heapq
from itertools import pairwise
from typing import Any

import networkx as nx


def dijkstra_settles_on_push(G: Any) -> bool:
    source = min(G)
    found, queue = {source: 0}, [(0, source)]
    while queue:
        distance, u = heapq.heappop(queue)
        for v in G[u]:
            if v not in found:
                found[v] = distance + G[u][v]["weight"]
                heapq.heappush(queue, (found[v], v))
    return found != nx.single_source_dijkstra_path_length(G, source)


def bipartite_by_one_component(G: Any) -> bool:
    part = G.subgraph(nx.node_connected_component(G, min(G)))
    return nx.is_bipartite(part) != nx.is_bipartite(G)


def bipartite_if_no_triangle(G: Any) -> bool:
    return nx.girth(G) > 3 and not nx.is_bipartite(G)


def planar_by_eulers_bound(G: Any) -> bool:
    return G.size() <= 3 * len(G) - 6 and not nx.is_planar(G)


def matching_without_blossoms(G: Any) -> bool:
    mate: dict[int, int] = {}

    def augment(u: int, seen: set[Any]) -> bool:
        for v in G[u]:
            if v not in seen:
                w = mate.get(v)
                is_new = w not in seen
                seen.update({v, w} - {None})
                if w is None or (is_new and augment(w, seen)):
                    mate[u], mate[v] = v, u
                    return True
        return False

    for u in G:
        if u not in mate:
            augment(u, {u})
    return len(mate) // 2 != len(nx.max_weight_matching(G, weight=None))


def bridge_if_both_ends_cut(G: Any) -> bool:
    ends = {*nx.articulation_points(G), *(v for v in G if G.degree(v) == 1)}
    return sum(u in ends and v in ends for u, v in G.edges) != len(list(nx.bridges(G)))


def cycle_if_all_degrees_two(G: Any) -> bool:
    return all(degree == 2 for _, degree in G.degree) and not nx.is_connected(G)


def diameter_by_two_sweeps(G: Any) -> bool:
    H = G.subgraph(max(nx.connected_components(G), key=len)).copy()
    first = nx.single_source_shortest_path_length(H, min(H))
    return nx.eccentricity(H, max(first, key=first.__getitem__)) != nx.diameter(H)


def flow_without_reverse_arcs(G: Any) -> bool:
    source, sink = min(G), max(G)
    if source == sink:
        return False
    D: Any = nx.empty_graph(G, nx.DiGraph)
    D.add_edges_from(e for e in G.to_directed().edges(data=True) if e[2]["weight"])
    right, flow = nx.maximum_flow_value(D, source, sink, capacity="weight"), 0
    while nx.has_path(D, source, sink):
        path = list(pairwise(nx.shortest_path(D, source, sink)))
        least = min(D.edges[arc]["weight"] for arc in path)
        flow += least
        for arc in path:
            D.edges[arc]["weight"] -= least
            if not D.edges[arc]["weight"]:
                D.remove_edge(*arc)
    return bool(flow != right)


BY_CLASS = {
    nx.Graph: [
        dijkstra_settles_on_push,
        bipartite_by_one_component,
        bipartite_if_no_triangle,
        planar_by_eulers_bound,
        matching_without_blossoms,
        bridge_if_both_ends_cut,
        cycle_if_all_degrees_two,
        diameter_by_two_sweeps,
        flow_without_reverse_arcs,
    ]
}
