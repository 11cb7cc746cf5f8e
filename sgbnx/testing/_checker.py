"""The one call: its arguments, and the search for a breach."""

import random
import warnings
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

import networkx as nx
import numpy as np

from ..convert import NetworkXGraph
from ..core.base import check_choice, check_int, show
from ..core.errors import SGBError, WrongTypeError
from ..core.rand import Seed, check_seed
from ._all_graphs import check_shape
from ._calls import check_function, takes_weight
from ._laws import LAWS, Judge
from ._report import Counterexample, write_report
from ._simplifying import simplify_breach
from ._timer import check_timeout
from ._trials import Domain, Trial

_WEIGHT_PROBES = 20
_STRATEGIES = "weights", "labels", "node_data", "edge_data"


def check_algorithm(
    func: Callable[..., Any],
    create_using: type[NetworkXGraph] = nx.Graph,
    *,
    nodes: int = 0,
    oracle: Callable[..., Any] | None = None,
    key: Callable[[Any], Any] | None = None,
    skip: str | Collection[str] = (),
    max_examples: int = 100,
    seed: Seed = 0,
    timeout: float | None = 5,
    **options: Any,
) -> None:
    """Hold a function of a graph to laws that nearly every such function must keep.

    It must not crash (``errors``), hang (``time``) or change its graph (``mutation``).
    Its answer must not depend on the ``order`` of nodes and edges, on ``labels`` of one
    kind or ``mixed_labels``, on a multigraph's ``keys`` or on the ``weight_name``, and
    must be that of the ``oracle``. To refuse a graph, with a NetworkXException or a
    ValueError, is an answer too.

    Parameters
    ----------
    func : callable
        It is called as ``func(G, *some_nodes)``. Fix other arguments with
        `functools.partial`.
    create_using : NetworkX class
        That of G. If `func` refuses every ``nx.Graph``, it gets ``nx.DiGraph``.
    nodes : int
        How many different nodes of G follow it as arguments.
    oracle : callable, optional
        It takes the same arguments, and gives the right answer.
    key : callable, optional
        It turns an answer into what is compared, as `len` does for a path.
    skip : str or collection of str
        The laws that `func` need not keep.
    max_examples : int
        How many graphs are drawn. Up to as many of the smallest come first, and half as
        many with loops.
    seed : int, random.Random, numpy.random.Generator or None
        The same seed gives the same graphs, and seeds the global generators meanwhile.
    timeout : float or None
        The seconds after which a call is stopped.
    **options
        Those of `sgbnx.strategies.graphs`, but by default with loops and the graph
        without nodes. A function that heeds weights gets 1 to 9, unless `weights` or
        `edge_data` is given. Some edges lack their weight, never their `edge_data`.

    Raises
    ------
    Counterexample
        If a law is broken. It has the smallest graph found, and a test to paste.
    SGBError
        If `func` refuses every graph, so that nothing could be checked.

    See Also
    --------
    sgbnx.strategies.graphs : For properties of your own.
    shrink : For a failure on a graph of your own.

    Notes
    -----
    Many right answers depend on ties. So between a graph and its copy only these are
    compared: whether it was refused, a number or truth value that is not a node, and
    a dict from nodes or edges to floats. Against the oracle, the whole answer is.

    Examples
    --------
    >>> from sgbnx.testing import Counterexample, check_algorithm
    >>> check_algorithm(nx.shortest_path, nodes=2, key=len)
    >>> try:
    ...     check_algorithm(lambda G: len(nx.maximal_matching(G)))
    ... except Counterexample as failure:
    ...     print(failure.law, failure.graph)
    order Graph with 4 nodes and 3 edges
    """
    __tracebackhide__ = True  # so pytest shows the report without this source
    nodes, seed = check_int("nodes", nodes, 0), check_seed(seed)
    count = check_int("max_examples", max_examples, 1)
    judge = appoint_judge(func, nodes, skip, timeout, oracle, key)
    domain = check_domain(judge, create_using, nodes, seed, options)
    domains = [domain]
    if create_using is nx.Graph:
        rules = replace(domain.rules, create_using=nx.DiGraph)
        domains.append(replace(domain, rules=rules))
    with undisturbed(judge, seed):
        for each in domains:
            trials = choose_trials(judge, each, seed, count)
            if failure := find_counterexample(judge, each, trials):
                raise failure
            if judge.has_answered:
                return
    raise SGBError(
        f"nothing was checked: func refuses every graph, as with {judge.latest_error!r}"
        "; give the class and the options for the graphs that it takes"
    )


def appoint_judge(
    func: Any,
    nodes: int,
    skip: str | Collection[str],
    timeout: float | None,
    oracle: Any = None,
    key: Any = None,
) -> Judge:
    """Check the arguments that are about the function."""
    is_several = isinstance(skip, Iterable) and not isinstance(skip, str)
    skipped: list[Any] = [*skip] if is_several else [skip]
    for law in skipped:
        check_choice("skip", law, LAWS)
    if key is not None and not callable(key):
        raise WrongTypeError(f"key={show(key)} must be a function of an answer")
    func = check_function("func", func, nodes)
    oracle = None if oracle is None else check_function("oracle", oracle, nodes)
    laws = LAWS.keys() - skipped - (set() if takes_weight(func) else {"weight_name"})
    return Judge(
        func=func, oracle=oracle, laws=laws, key=key, timeout=check_timeout(timeout)
    )


def check_domain(
    judge: Judge, create_using: Any, nodes: int, seed: int, options: dict[str, Any]
) -> Domain:
    """Check the arguments that are about the graphs."""
    has_loops = not (options.get("acyclic") or options.get("bipartite"))
    shape = {"self_loops": has_loops, **options}
    shape.pop("awkward", None)  # the copies are that in any case
    given = {
        name: s for name in _STRATEGIES if (s := shape.pop(name, None)) is not None
    }
    least = max(check_int("min_nodes", shape.pop("min_nodes", 0), 0), nodes)
    most = shape.pop("max_nodes", None)
    rules = check_shape(create_using, shape, *_STRATEGIES)
    sizes = rules.node_counts(least, most)
    values = {}
    if given:
        from ..strategies import draw_values

        values = {
            name: draw_values(name, given[name], seed, sizes[-1]) for name in given
        }
    is_weighted: bool | None = takes_weight(judge.func) or None
    if "weights" in options or "edge_data" in given:
        is_weighted = "weights" in given
    return Domain(rules, sizes, nodes, is_weighted, **values)


@contextmanager
def undisturbed(judge: Judge, seed: int) -> Iterator[None]:
    """Keep a verdict from the caller's warning filters and global random numbers."""
    states = random.getstate(), np.random.get_state()
    random.seed(seed)
    np.random.seed(seed % 2**32)
    try:
        with warnings.catch_warnings(action="ignore"), judge.watchdog:
            yield
    finally:
        random.setstate(states[0])
        np.random.set_state(states[1])


def choose_trials(
    judge: Judge, domain: Domain, seed: int, count: int
) -> Iterator[Trial]:
    """A function that turns out to heed weights gets all once more with weights."""
    yield from domain.trials(random.Random(seed), count, judge.laws)
    if domain.is_weighted is None:
        weighted = replace(domain, is_weighted=True)
        probes = weighted.trials(random.Random(seed), min(count, _WEIGHT_PROBES), set())
        if any(judge.heeds_weights(trial.first) for trial in probes):
            yield from weighted.trials(random.Random(seed), count, judge.laws)


def find_counterexample(
    judge: Judge, domain: Domain, trials: Iterable[Trial]
) -> Counterexample | None:
    for trial in trials:
        if breach := judge.find_breach(trial):
            return write_report(judge, simplify_breach(judge, domain, trial, breach))
    return None
