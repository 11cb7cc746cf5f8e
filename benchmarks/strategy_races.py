"""How often a test of 100 examples catches a mistake, with each of three strategies."""

from collections.abc import Iterator
from functools import cache, partial
from statistics import mean
from typing import Any

import networkx as nx
from hypothesis import strategies as st
from hypothesis_networkx import graph_builder

from mistakes import catch_rate, common, examples, further, held_out
from sgbnx.strategies import graphs
from timing import Benchmark, Contender, Row, race, speed_row

RUNS, MOST_NODES, WEIGHTS = 50, 10, st.integers(0, 9)


def ours(cls: Any) -> st.SearchStrategy[Any]:
    return graphs(cls, max_nodes=MOST_NODES, weights=WEIGHTS)


def by_hypothesis_networkx(cls: Any) -> Any:
    return graph_builder(
        graph_type=cls,
        min_nodes=1,
        max_nodes=MOST_NODES,
        connected=False,
        edge_data=st.fixed_dictionaries({"weight": WEIGHTS}),
    )


@st.composite
def by_gnp(draw: st.DrawFn, cls: Any) -> Any:
    """One seed for all catches more than drawn values do, but it does not shrink."""
    rng, directed = draw(st.randoms(use_true_random=True)), cls().is_directed()
    G = cls(
        nx.gnp_random_graph(rng.randint(1, MOST_NODES), rng.random(), rng, directed)
    )
    nx.set_edge_attributes(G, {edge: rng.randint(0, 9) for edge in G.edges}, "weight")
    return G


PEERS = {"hypothesis-networkx": by_hypothesis_networkx, "G(n, p)": by_gnp}
HEADER = ["Mistakes", "For", "Number", "sgbnx", *PEERS]


def strategy_catch_rates() -> Iterator[Row]:
    @cache  # only here, or all later benchmarks would have these graphs in their heap
    def runs(strategy: Any, cls: Any) -> list[list[Any]]:
        return [examples(strategy(cls), run) for run in range(RUNS)]

    groups: dict[str, list[Any]] = {
        "Graph": [nx.Graph],
        "DiGraph": [nx.DiGraph],
        "Multigraphs": [nx.MultiGraph, nx.MultiDiGraph],
    }
    sets: dict[str, Any] = {"Common": common, "Further": further, "Held out": held_out}
    for name, mistakes in sets.items():
        by_class = mistakes.BY_CLASS
        for group, classes in groups.items():
            if cases := [(m, cls) for cls in classes for m in by_class.get(cls, [])]:
                rates = [
                    mean(catch_rate(m, runs(strategy, cls)) for m, cls in cases)
                    for strategy in (ours, *PEERS.values())
                ]
                yield [name, group, str(len(cases)), *(f"{r:.2f}" for r in rates)]


def strategy_draws() -> Iterator[Row]:
    def contender(strategy: Any) -> Contender:
        seeds = iter(range(10**6))
        draw = partial(examples, strategy(nx.Graph))
        return Contender(lambda: draw(next(seeds)), len, 100)

    mine, peers = contender(ours), {name: contender(s) for name, s in PEERS.items()}
    race(mine, *peers.values())
    for name, theirs in peers.items():
        yield speed_row(
            "`graphs`, with int weights", name, mine, theirs, unit=" a draw"
        )


RATES: list[Benchmark] = [strategy_catch_rates]
ALL: list[Benchmark] = [strategy_draws]
