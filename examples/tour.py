"""The main job: a random graph through a .gb file, to its trees and components."""

from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory

import networkx as nx

import sgbnx

with TemporaryDirectory() as folder:
    first, second = Path(folder, "first.gb"), Path(folder, "second.gb")
    sgbnx.write_gb(sgbnx.random_graph(6, 9, min_len=1, max_len=99, seed=1), first)
    G = sgbnx.read_gb(first)
    sgbnx.write_gb(G, second)
    print(G)
    print("Written back, the same bytes:", first.read_bytes() == second.read_bytes())

    roads = nx.path_graph(["Ada", "Ely", "Rye"])
    roads["Ada"]["Ely"]["weight"], roads["Ely"]["Rye"]["weight"] = 2.25, 900.5
    sgbnx.write_gb(roads, first)
    records = sgbnx.core.restore_graph(first, extras=False)
    weights = [km for *_, km in sgbnx.read_gb(first).edges(data="weight")]
    lengths = sgbnx.to_edge_arrays(records).weights.tolist()
    print(f"\nThe weights {weights} come back; Knuth's programs see {lengths}")

print("\nComponents:", list(sgbnx.connected_components(G)))
print("Spanning trees:", sgbnx.number_of_spanning_trees(G))
tree, swaps = sgbnx.spanning_tree_changes(G)
print("  the first:", tree)
for removed, added in islice(swaps, 3):
    print(f"  then {removed} goes and {added} comes")

large = sgbnx.core.random_graph(100_000, 500_000, min_len=1, max_len=99, seed=1)
view = sgbnx.to_networkx(large, as_view=True)
length, path = nx.bidirectional_dijkstra(view, 0, 1)
print(f"\nIn a view of 500,000 edges, NetworkX finds a path of length {length}:", path)

print("\nIs a greedy matching always as large? One call finds out:\n")
try:
    sgbnx.testing.check_algorithm(lambda G: len(nx.maximal_matching(G)))
except sgbnx.testing.Counterexample as report:
    print(report)

print(sgbnx.verify(G))
