"""The sizes that decide whether a request is too large, against the graphs."""

from itertools import product
from unittest import mock

from hypothesis import given
from hypothesis import strategies as st

from sgbnx import core
from sgbnx.core.families._counting import count_overlaps
from sgbnx.core.graph import _building

small = st.integers(0, 5)
bounds = st.lists(st.integers(1, 4), min_size=1, max_size=4)


def call(function, *arguments):
    return st.tuples(st.just(function), st.tuples(*arguments))


@given(
    call(core.board, small, small, small, st.just(0), st.integers(-6, 9), small)
    | call(core.simplex, small, small, small, st.integers(-4, 4))
    | call(core.perms, st.integers(-4, 3), st.integers(0, 3), st.integers(0, 2))
    | call(core.parts, st.integers(0, 15), small, small)
    | call(core.binary, st.integers(0, 8), small)
)
def test_edges_are_counted_exactly_before_they_are_made(request):
    function, arguments = request
    with mock.patch.object(_building, "check_size") as check:
        g = function(*arguments)
    assert check.call_args.args[1:3] == (g.n, g.m // 2)


@given(small, bounds, st.sets(small, min_size=1))
def test_overlaps_are_counted_exactly(total, bounds, common):
    sums = [s for s in product(*(range(b + 1) for b in bounds)) if sum(s) == total]
    common = sorted({min(size, total) for size in common})
    pairs = sum(sum(map(min, a, b)) in common for a, b in product(sums, repeat=2))
    assert count_overlaps(total, bounds, common) == pairs
