"""Smith's method: all spanning trees of a graph, one swap at a time.

The trees that contain an edge e are those of the graph with e shrunk to a point; the
others are those of the graph with e deleted. Level l of this recursion owns one edge
of the tree. Each call is given a *near-tree*, all but one edge of the tree that it
must produce first, and passes on the rest of its last tree. So consecutive trees
differ by one swap.

Edge k is the arcs 2k and 2k + 1, so ``arc ^ 1`` is an arc's mate. Each vertex has a
circular, doubly linked list of its arcs through a header, a record whose tip is NONE.
An arc that is taken out keeps its own links, and is put back by them ("dancing links").

`mems` counts memory references as Knuth's GRAYSPAN does, which is his measure of cost.
"""

import cython
from cython.cimports.libc.stdint import int32_t, int64_t

NONE = cython.declare(int32_t, -1)

# An event is a row (kind, level, edge, detail, degree). The detail is a vertex, or:
TREE = cython.declare(int32_t, 0)  # the edge that left, which stood at that level
PARALLEL = cython.declare(int32_t, 1)  # the parallel edge
SHRINK = cython.declare(int32_t, 2)
UNSHRINK = cython.declare(int32_t, 3)
PENDANT = cython.declare(int32_t, 4)
BRIDGE = cython.declare(int32_t, 5)
DELETE = cython.declare(int32_t, 6)
UNDELETE = cython.declare(int32_t, 7)
EVENT_NAMES = {
    TREE: "tree",
    PARALLEL: "parallel",
    SHRINK: "shrink",
    UNSHRINK: "unshrink",
    PENDANT: "pendant",
    BRIDGE: "bridge",
    DELETE: "delete",
    UNDELETE: "undelete",
}


@cython.final
@cython.cclass
class Search:
    """The state of the recursion, for a graph of two or more vertices and no loops.

    The arc arrays have the 2m arcs and then the n headers. `seen` starts as all NONE.
    """

    tip: int32_t[::1]
    next: int32_t[::1]
    prev: int32_t[::1]
    link: int32_t[::1]  # chains the arcs that one step took out
    degree: int32_t[::1]
    seen: int32_t[::1]  # chains the vertices that a search has reached
    chosen: int32_t[::1]  # by level: the shrunk arcs, one free place, the near-tree
    deleted: int32_t[::1]  # by level: the latest of the arcs deleted there
    events: int32_t[:, ::1]
    headers: int32_t  # the record of vertex 0's header
    bottom: int32_t  # the level at which two vertices are left
    level: int32_t
    descending: cython.bint
    hub: int32_t  # the vertex that the last shrinking left
    leaving: int32_t  # the arc that the next tree will lack
    leaving_level: int32_t
    report_trees: cython.bint
    report_steps: cython.bint
    filled: cython.Py_ssize_t
    trees = cython.declare(int64_t, visibility="readonly")
    mems = cython.declare(int64_t, visibility="readonly")
    start_mems = cython.declare(int64_t, visibility="readonly")

    def __init__(self, by_arc: int32_t[:, ::1], by_vertex: int32_t[:, ::1]) -> None:
        self.tip, self.next = by_arc[0], by_arc[1]
        self.prev, self.link = by_arc[2], by_arc[3]
        self.degree, self.seen = by_vertex[0], by_vertex[1]
        self.chosen, self.deleted = by_vertex[2], by_vertex[3]
        self.headers = cython.cast(int32_t, by_arc.shape[1] - by_vertex.shape[1])
        self.bottom = cython.cast(int32_t, by_vertex.shape[1] - 1)
        self.leaving = NONE

    def start(self) -> bool:
        """Put a first tree in `chosen`, or say that the graph has none."""
        with cython.nogil:
            if self.find_first_tree():
                self.seen[:] = NONE
                self.mems += self.seen.shape[0]
                self.start_mems = self.mems
                self.descending = True
                self.go_down()
        return self.level > 0

    @property
    def finished(self) -> bool:
        return self.level == 0

    def advance(
        self,
        events: int32_t[:, ::1],
        enough: cython.Py_ssize_t,
        mems: int64_t,
        report_trees: cython.bint,
        report_steps: cython.bint,
    ) -> int:
        """Go on until there are `enough` events or `mems` are spent; count the events.

        One step reports at most m + 3 events, so `events` needs that many rows more.
        """
        self.events, self.filled = events, 0
        self.report_trees, self.report_steps = report_trees, report_steps
        mems += self.mems
        with cython.nogil:
            while self.level and self.filled < enough and self.mems < mems:
                if not self.descending:
                    self.back_up()
                elif self.level < self.bottom:
                    self.shrink_next_edge()
                    self.go_down()
                else:
                    self.list_last_edges()
        return self.filled

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def find_first_tree(self) -> cython.bint:
        """Search from vertex 0, with a stack that is chained through `seen`."""
        missing: int32_t = self.bottom
        v: int32_t = 0
        top: int32_t = 0
        self.seen[0] = 0
        self.mems += 1
        while True:
            e: int32_t = self.next[self.headers + v]
            self.mems += 3
            while self.tip[e] != NONE:
                u: int32_t = self.tip[e]
                if self.seen[u] == NONE:
                    self.chosen[missing] = e
                    missing -= 1
                    self.mems += 2
                    if missing == 0:
                        return True
                    self.seen[u], top = top, u
                e = self.next[e]
                self.mems += 3
            if top == 0:
                return False
            v, top = top, self.seen[top]
            self.mems += 1

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def go_down(self) -> cython.void:
        self.level += 1
        if self.level < self.bottom:
            self.deleted[self.level] = NONE
            self.mems += 1

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def shrink_next_edge(self) -> cython.void:
        """Shrink the near-tree's first edge, from its end of lower degree."""
        e: int32_t = self.chosen[self.level + 1]
        if self.degree[self.tip[e]] > self.degree[self.tip[e ^ 1]]:
            e ^= 1
        self.hub = self.tip[e ^ 1]
        self.shrink(e, self.tip[e], self.hub)
        self.chosen[self.level] = e
        self.mems += 6

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def list_last_edges(self) -> cython.void:
        """Two vertices are left, so each edge between them completes a tree."""
        e: int32_t = self.next[self.headers + self.hub]
        self.mems += 2
        while self.tip[e] != NONE:
            if self.report_trees:
                self.report(TREE, self.leaving_level, e, self.leaving >> 1, 0)
            self.chosen[self.level] = self.leaving = e
            self.leaving_level = self.level
            self.trees += 1
            self.mems += 3
            e = self.next[e]
        self.descending = False
        self.level -= 1

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def back_up(self) -> cython.void:
        """The trees with this level's edge are done: go on without it, if any exist."""
        e: int32_t = self.chosen[self.level]
        u: int32_t = self.tip[e]
        v: int32_t = self.tip[e ^ 1]
        self.unshrink(e, u, v)
        if self.is_bridge(e, u, v):
            self.undelete_all()
            self.level -= 1
        else:
            self.delete(e, u, v)
            self.leaving, self.leaving_level = e, self.level
            self.descending = True

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def shrink(self, e: int32_t, u: int32_t, v: int32_t) -> cython.void:
        """Merge u into v. The edges between them hang from ``link[e]`` meanwhile."""
        degree: int32_t = self.degree[u] + self.degree[v]
        between: int32_t = NONE
        f: int32_t = self.next[self.headers + u]
        while self.tip[f] != NONE:
            if self.tip[f] == v:
                self.take_out(f)
                self.link[f], between = between, f
                degree -= 2
            else:
                self.tip[f ^ 1] = v
            f = self.next[f]
            self.mems += 3
        self.link[e], self.degree[v] = between, degree
        self.note(SHRINK, e, v, degree)

        # f is now u's header. Its arcs go to the front of v's list.
        header: int32_t = self.headers + v
        self.next[self.prev[f]] = self.next[header]
        self.prev[self.next[header]] = self.prev[f]
        self.prev[self.next[f]] = header
        self.next[header] = self.next[f]
        self.mems += 14

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def unshrink(self, e: int32_t, u: int32_t, v: int32_t) -> cython.void:
        """Undo `shrink`, last step first, so that every kept link is still right."""
        f: int32_t = self.headers + u
        header: int32_t = self.headers + v
        self.next[header] = self.next[self.prev[f]]
        self.prev[self.next[header]] = header
        self.next[self.prev[f]] = f
        self.prev[self.next[f]] = f

        f = self.prev[f]
        while self.tip[f] != NONE:
            self.tip[f ^ 1] = u
            f = self.prev[f]
            self.mems += 3
        degree: int32_t = self.degree[v] - self.degree[u]
        f = self.link[e]
        while f != NONE:
            self.put_back(f)
            degree += 2
            f = self.link[f]
            self.mems += 1
        self.degree[v] = degree
        self.mems += 14
        self.note(UNSHRINK, e, v, degree)

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def is_bridge(self, e: int32_t, u: int32_t, v: int32_t) -> cython.bint:
        """Say whether e, just unshrunk, is the only way from u to v."""
        self.mems += 1
        if self.degree[u] == 1:
            self.note(PENDANT, e, u, 0)
            return True
        self.mems += 1
        between: int32_t = self.link[e]
        if self.link[between] != NONE:
            other: int32_t = self.link[between] if between == e ^ 1 else between
            self.note(PARALLEL, e, other >> 1, 0)
            return False

        bridge: cython.bint = not self.has_detour(e, u, v)
        if bridge:
            self.note(BRIDGE, e, 0, 0)
        self.mems += 1
        while u != v:
            following: int32_t = self.seen[u]
            self.seen[u] = NONE
            u = following
            self.mems += 2
        return bridge

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def has_detour(self, e: int32_t, u: int32_t, v: int32_t) -> cython.bint:
        """Search breadth-first. The queue runs from u through `seen` and ends at v."""
        last: int32_t = u
        self.seen[u] = v
        self.mems += 1
        while u != v:
            f: int32_t = self.next[self.headers + u]
            self.mems += 3
            while self.tip[f] != NONE:
                w: int32_t = self.tip[f]
                self.mems += 1
                if w == v:
                    if f != e ^ 1:
                        return True
                elif self.seen[w] == NONE:
                    self.seen[w] = v
                    self.seen[last], last = w, w
                    self.mems += 2
                f = self.next[f]
                self.mems += 2
            u = self.seen[u]
            self.mems += 1
        return False

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def delete(self, e: int32_t, u: int32_t, v: int32_t) -> cython.void:
        """Take e out of the graph until this level is done."""
        self.note(DELETE, e, 0, 0)
        self.link[e], self.deleted[self.level] = self.deleted[self.level], e
        self.take_out(e)
        self.degree[u] -= 1
        self.degree[v] -= 1
        self.mems += 5

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def undelete_all(self) -> cython.void:
        """Leave the graph as it was when this level was entered."""
        e: int32_t = self.deleted[self.level]
        self.mems += 1
        while e != NONE:
            self.degree[self.tip[e]] += 1
            self.degree[self.tip[e ^ 1]] += 1
            self.put_back(e)
            self.note(UNDELETE, e, 0, 0)
            e = self.link[e]
            self.mems += 5

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def take_out(self, e: int32_t) -> cython.void:
        """Unlink an arc and its mate, which keep their own links."""
        side: int32_t
        for side in range(2):
            arc: int32_t = e ^ side
            before: int32_t = self.prev[arc]
            after: int32_t = self.next[arc]
            self.next[before], self.prev[after] = after, before
        self.mems += 8

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def put_back(self, e: int32_t) -> cython.void:
        """Undo the latest `take_out`. The two arcs are in different lists."""
        side: int32_t
        for side in range(2):
            arc: int32_t = e ^ side
            self.prev[self.next[arc]] = arc
            self.next[self.prev[arc]] = arc
        self.mems += 8

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def note(
        self, kind: int32_t, arc: int32_t, detail: int32_t, degree: int32_t
    ) -> cython.void:
        if self.report_steps:
            self.report(kind, self.level, arc, detail, degree)

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def report(
        self,
        kind: int32_t,
        level: int32_t,
        arc: int32_t,
        detail: int32_t,
        degree: int32_t,
    ) -> cython.void:
        row: cython.Py_ssize_t = self.filled
        self.events[row, 0], self.events[row, 1] = kind, level
        self.events[row, 2], self.events[row, 3] = arc >> 1, detail
        self.events[row, 4] = degree
        self.filled += 1
