"""The lightest tree of a directed graph, and the least that any other weighs more.

Each vertex takes its cheapest arc in. Where these close a cycle, it becomes one
*cluster*, which takes its cheapest arc in, and so on (Chu and Liu; Edmonds). A vertex
is a cluster too. Each *charges* what its arc costs, and that is then taken off all the
arcs that enter it.

The second lightest tree enters one cluster by another arc (Camerini, Fratta and
Maffioli), and weighs more by what is left of that arc's cost there.

Costs are Python's ints, so that all sums are exact.
"""

from bisect import bisect_left, bisect_right
from heapq import heappop, heappush, heapreplace
from typing import NamedTuple

from ...graph import NULL


class CostedArcs(NamedTuple):
    root: int
    tails: list[int]
    heads: list[int]
    costs: list[int]


class LightestTree:
    """`ways[v]` is the arcs that may enter v, the cheapest first.

    Attributes
    ----------
    arcs : list of int, or None
        The tree's arc into each vertex but the root, if there is a tree.
    """

    def __init__(self, graph: CostedArcs, ways: list[list[int]]) -> None:
        self._graph, self._ways, n = graph, ways, len(ways)
        # By cluster:
        self._leader = list(range(n))  # a union-find forest, toward the outermost
        self._outer = [NULL] * n
        self._members: list[list[int]] = [[]] * n
        self._entry = [NULL] * n  # its arc in
        self._charge = [0] * n
        # A heap has (key, vertex, place in its ways) for each vertex's cheapest arc not
        # known to be inside. What is left of its cost is the key less the level.
        self._heaps = [
            [(graph.costs[arcs[0]], v, 0)] if arcs else []
            for v, arcs in enumerate(ways)
        ]
        self._level = [0] * n
        self.arcs: list[int] | None = None
        if self._contract():
            self._expand()
            self.arcs = [arc for arc in self._entry[:n] if arc != NULL]

    def _contract(self) -> bool:
        """Go backward from each vertex, and say whether all ways end at the root."""
        reached = {self._graph.root}
        for start in range(len(self._ways)):
            cluster = self._find(start)
            path: dict[int, None] = {}
            while cluster not in reached:
                if cluster in path:
                    cycle = []
                    while cluster in path:
                        cycle.append(path.popitem()[0])
                    cluster = self._merge(cycle)
                path[cluster] = None
                if (cluster := self._take_cheapest(cluster)) == NULL:
                    return False
            reached.update(path)
        return True

    def _take_cheapest(self, cluster: int) -> int:
        """Choose the arc into a cluster, and return the one that it leaves, or NULL."""
        (_, tails, _, costs), heap = self._graph, self._heaps[cluster]
        while heap:
            key, v, at = heap[0]
            arcs = self._ways[v]
            if (other := self._find(tails[arcs[at]])) != cluster:
                self._entry[cluster] = arcs[at]
                self._charge[cluster] = key - self._level[cluster]
                self._level[cluster] = key
                return other
            if at + 1 < len(arcs):
                key += costs[arcs[at + 1]] - costs[arcs[at]]
                heapreplace(heap, (key, v, at + 1))
            else:
                heappop(heap)
        return NULL

    def _merge(self, cycle: list[int]) -> int:
        """Make a new cluster, which takes over the largest heap and fills it."""
        new, largest = len(self._outer), max(cycle, key=lambda c: len(self._heaps[c]))
        heap, level = self._heaps[largest], self._level[largest]
        for member in cycle:
            self._leader[member] = self._outer[member] = new
            if member != largest:
                for key, v, at in self._heaps[member]:
                    heappush(heap, (key - self._level[member] + level, v, at))
                self._heaps[member].clear()
        self._leader.append(new)
        self._outer.append(NULL)
        self._members.append(cycle)
        self._entry.append(NULL)
        self._charge.append(0)
        self._heaps.append(heap)
        self._level.append(level)
        return new

    def _find(self, cluster: int) -> int:
        leader = self._leader
        while cluster != leader[cluster]:
            leader[cluster] = cluster = leader[leader[cluster]]
        return cluster

    def _expand(self) -> None:
        """From the outside in, a cluster's arc displaces those of all it enters."""
        displaced = [False] * len(self._outer)
        for cluster in reversed(range(len(self._ways), len(self._outer))):
            inner = self._graph.heads[arc := self._entry[cluster]]
            while not displaced[cluster] and inner != cluster:
                self._entry[inner], displaced[inner] = arc, True
                inner = self._outer[inner]

    def cheapest_change(self) -> tuple[int, int] | None:
        """Return what the next tree weighs more, and an arc that it lacks, if any.

        An arc can enter those clusters around its head whose own way in does not lead
        to its tail. It costs least at the outermost of them.
        """
        root, tails, heads, costs = self._graph
        start, stop = self._subtrees()
        best: tuple[int, int] | None = None
        # Of the clusters around the current one, from the outermost on:
        entries: list[int] = []
        starts: list[int] = []  # of the subtrees below the entries, which are nested
        stops: list[int] = []  # negated, so that they rise too
        charges = [0]  # of all before each
        pending = [(c, 0) for c, outer in enumerate(self._outer) if outer == NULL]
        pending.remove((root, 0))
        while pending:
            cluster, depth = pending.pop()
            top = heads[entry := self._entry[cluster]]
            entries[depth:], starts[depth:] = [entry], [start[top]]
            stops[depth:] = [-stop[top]]
            charges[depth + 1 :] = [charges[depth] + self._charge[cluster]]
            if members := self._members[cluster]:
                pending += [(member, depth + 1) for member in members]
                continue
            for arc in self._ways[cluster]:
                least = costs[arc] - charges[-1]
                if best and least >= best[0]:
                    break
                at = start[tails[arc]]
                closed = min(bisect_right(starts, at), bisect_left(stops, -at))
                if closed <= depth and arc != entry:
                    change = least + charges[closed], entries[closed]
                    best = min(best or change, change)
        return best

    def _subtrees(self) -> tuple[list[int], list[int]]:
        """Number the tree in preorder; return where each subtree starts and stops."""
        (root, tails, heads, _), n = self._graph, len(self._ways)
        children: list[list[int]] = [[] for _ in range(n)]
        for arc in self.arcs or ():
            children[tails[arc]].append(heads[arc])
        start, stop, count, pending = [0] * n, [0] * n, 0, [root]
        while pending:
            if (v := pending.pop()) < 0:
                stop[~v] = count
            else:
                start[v], count = count, count + 1
                pending += ~v, *children[v]
        return start, stop
