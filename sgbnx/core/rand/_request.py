"""The checked arguments of a random graph, and the drawing of its edges."""

from dataclasses import dataclass
from numbers import Integral
from typing import Any, Self

import numpy as np

from ..base import (
    STEPS,
    Array,
    Flag,
    Indexes,
    check_int,
    cut_range,
    report_progress,
    show,
    show_keyword,
)
from ..errors import (
    BAD_SPECS,
    INVALID_OPERAND,
    VERY_BAD_SPECS,
    SGBError,
    WrongTypeError,
)
from ..graph import (
    MAX_VERTICES,
    SPARE_VERTICES,
    Column,
    Edges,
    Records,
    blank_records,
    check_room,
    whole_blocks,
)
from . import _draw_kernel as kernel
from ._distributions import Distribution, check_distribution, make_die
from ._seeds import PERIOD, Seed, check_seed, seed_hint

SOURCE_CODES = (INVALID_OPERAND, INVALID_OPERAND + 1, INVALID_OPERAND + 2)
TARGET_CODES = (INVALID_OPERAND + 5, INVALID_OPERAND + 6, INVALID_OPERAND + 7)


@dataclass(slots=True)
class GraphRequest:
    """The arguments of random_graph in Knuth's order, and what the graph is called."""

    n: int
    m: int
    multi: int
    loops: bool
    directed: bool
    dist_from: Indexes | None
    dist_to: Indexes | None
    min_len: int
    max_len: int
    seed: int
    id: str
    description: str = ""  # for a message, if its arguments do not say it

    @classmethod
    def of(
        cls,
        n: int,
        m: int,
        multi: int,
        self_loops: Flag,
        directed: Flag,
        dist_from: Distribution,
        dist_to: Distribution,
        min_len: int,
        max_len: int,
        seed: Seed,
    ) -> Self:
        n = check_int("n", n, 1, MAX_VERTICES, BAD_SPECS)
        low, high = check_length_range(min_len, max_len, BAD_SPECS + 1)
        m, multi = check_int("m", m, 0, code=BAD_SPECS), check_multi(multi)
        loops, directed = bool(self_loops), bool(directed)
        first = check_distribution("dist_from", dist_from, n, SOURCE_CODES)
        second = check_distribution("dist_to", dist_to, n, TARGET_CODES)
        seed = check_seed(seed)
        # As by call_id, which would be a tenth of a small graph's time.
        id = (
            f"random_graph({n},{m},{multi},{+loops},{+directed},"
            f"{'0' if first is None else 'dist'},{'0' if second is None else 'dist'},"
            f"{low},{high},{seed})"
        )
        return cls(n, m, multi, loops, directed, first, second, low, high, seed, id)

    def edges(self) -> tuple[Edges, Array]:
        """Draw the edges and their lengths, for a caller who needs no records."""
        room = self._count_room()
        sources, targets = np.empty(room, np.int32), np.empty(room, np.int32)
        lengths = np.empty(room, np.int64)
        if (m := self._draw(room, 1, sources, targets, lengths).count) < room:
            sources, targets, lengths = sources[:m], targets[:m], lengths[:m]
        return Edges(self.directed, sources, targets, None, self.multi <= 0), lengths

    def records(self) -> Records:
        """Draw the same edges, straight into their records."""
        room, step = self._count_room(), 1 if self.directed else 2
        records, lengths = numbered_records(self.n, step * room)
        first, following, tip = records.links
        draw = self._draw(room, step, following, tip, lengths)
        for piece in cut_range(draw.count):
            draw.link(first, piece.start, piece.stop)
        records.id, records.m = self.id, step * draw.count
        records.arc_records = whole_blocks(records.m)
        records.free_arcs = records.arc_records - records.m
        records.generated = records.edits, self.directed, self.multi <= 0
        # A copy has no room to spare.
        return records if records.arc_records == len(lengths) else records.copy()

    def _count_room(self) -> int:
        """Return the most edges that there will be, or refuse more than there can."""
        m, dists = self.m, (self.dist_from, self.dist_to)
        possible = possible_edges(self.n, self.loops, self.directed, *dists)
        if m > possible and (self.multi == 0 or possible == 0):
            raise self._too_many(possible)
        room = m if self.multi > 0 or m < possible else possible
        check_room(whole_blocks(room if self.directed else 2 * room), "arcs")
        return room

    def _too_many(self, possible: int) -> SGBError:
        is_plain = not (self.loops or self.directed) and self.dist_from is self.dist_to
        what = "a simple graph" if is_plain else "with these options, a graph"
        what = self.description or f"{what} on {self.n} vertices"
        remedy = (
            show_keyword("multi", 1) + " allows repeats"
            if possible
            else show_keyword("self_loops", True) + " allows loops"
        )
        return SGBError(
            f"m={self.m} is too many: {what} has at most {possible} "
            f"{'arcs' if self.directed else 'edges'} (" + remedy + ")",
            code=BAD_SPECS,
        )

    def _draw(
        self, room: int, step: int, sources: Indexes, targets: Indexes, lengths: Array
    ) -> kernel.EdgeDraw:
        """Put at most `room` edges into the arrays, one in every `step` places."""
        n, wanted, multi, low = self.n, self.m, self.multi, self.min_len
        slots = 0 if multi > 0 else 1 << (room + room // 2).bit_length()
        # The matrix cannot say which edge is repeated, as multi < 0 needs.
        by_matrix = multi == 0 and n * n <= 32 * slots
        draw = kernel.EdgeDraw(
            kernel.FlipKernel(self.seed % PERIOD),
            make_die(n, self.dist_from),
            make_die(n, self.dist_to),
            make_die(self.max_len - low + 1),
            low,
            multi,
            self.loops,
            self.directed,
            step,
            sources,
            targets,
            lengths,
            np.zeros(slots, np.uint32),
            n if by_matrix else 0,
        )
        while wanted := draw.advance(wanted, STEPS):
            report_progress("drawing", self.m - wanted, self.m, " edges")
        return draw


def check_multi(multi: Any) -> int:
    """NetworkX's generators have the seed in this place, so a stray one may be that."""
    if isinstance(multi, (int, np.integer, np.bool_)) and -1 <= multi <= 1:
        return int(multi)
    kind = SGBError if isinstance(multi, Integral) else WrongTypeError
    raise kind(f"multi={show(multi)} must be -1, 0 or 1{seed_hint(multi)}")


def check_length_range(min_len: int, max_len: int, too_wide: int) -> tuple[int, int]:
    low, high = check_int("min_len", min_len), check_int("max_len", max_len)
    if low > high:
        least, greatest = show_keyword("min_len", low), show_keyword("max_len", high)
        message = least + " must not be above " + greatest
        raise SGBError(message, code=VERY_BAD_SPECS)
    if high - low >= 2**31:
        both = show_keyword("min_len", low) + " and " + show_keyword("max_len", high)
        raise SGBError(both + " must be less than 2**31 apart", code=too_wide)
    return low, high


def possible_edges(n: int, loops: bool, directed: bool, *dists: Array | None) -> int:
    """Count the different edges that the options and the two distributions allow."""
    sources = targets = both = n
    if dists[0] is not None or dists[1] is not None:
        supports = [dist > 0 for dist in dists if dist is not None]
        sources, targets = (n if d is None else int(np.count_nonzero(d)) for d in dists)
        both = int(np.all(supports, axis=0).sum())
    pairs = sources * targets - (0 if loops else both)
    return pairs if directed else pairs - both * (both - 1) // 2


def numbered_records(n: int, arcs: int) -> tuple[Records, Array]:
    """Return records for the vertices 0 to n - 1 and blank arcs, and their lengths."""
    check_room(most := whole_blocks(arcs), "arcs")
    records = blank_records(n, (n + SPARE_VERTICES, most, arcs))
    records.columns["len"] = Column("I", lengths := np.zeros(most, np.int64))
    records.numbered, records.free_arcs = n, most - arcs
    return records, lengths
