"""The same graph with other labels, in another order."""

from collections.abc import Hashable
from dataclasses import replace
from random import Random
from typing import Any

from hypothesis import note
from hypothesis import strategies as st

from .. import core
from ..convert import AnyClass
from ..specimens import Recipe
from ._labels import check_labels, draw_labels
from ._printing import draw_built

# Four bytes for each of three shuffles. Their number does not depend on the graph, so
# they keep their meaning while it shrinks.
_SHUFFLES = st.binary(min_size=12, max_size=12)
_MOST_SWAPS = 32  # that are counted; a higher count stands for a whole shuffle


def isomorphic_copies(
    G: AnyClass | core.Graph, *, labels: st.SearchStrategy[Hashable] | None = None
) -> st.SearchStrategy[tuple[AnyClass, dict[Any, Any]]]:
    """Return a strategy for copies of a graph with other labels, in another order.

    Most answers must not depend on what the nodes are called, or on the order in which
    nodes and edges were added. That can be tested without knowing the right answer.

    Parameters
    ----------
    G : graph
        A NetworkX graph of any class, or a `sgbnx.core.Graph`.
    labels : strategy, optional
        For the new labels. By default the nodes exchange those that they have.

    Returns
    -------
    strategy
        Of pairs ``(H, mapping)``, where ``mapping[v]`` is the node of H that stands for
        the node v of G. They shrink to a copy in the same order and, without `labels`,
        to the identity.

    See Also
    --------
    graphs : The graphs to copy.
    networkx.relabel_nodes : Other labels, in the same order.

    Notes
    -----
    Attributes and the keys of parallel edges go along, as in ``G.copy()``: each dict is
    new, and its values are shared. A value that names a node is not changed.

    Examples
    --------
    >>> from hypothesis import find
    >>> from sgbnx.strategies import isomorphic_copies
    >>> copies = isomorphic_copies(nx.path_graph("abc"))
    >>> H, mapping = find(copies, lambda copy: copy[0].has_edge("a", "c"))
    >>> H.degree(mapping["b"])
    2
    """
    recipe = Recipe.of(G)
    check_labels(labels, len(recipe.nodes))
    return _draw_copy(recipe, labels)


@st.composite
def _draw_copy(
    draw: st.DrawFn, recipe: Recipe, labels: st.SearchStrategy[Hashable] | None
) -> tuple[Any, dict[Any, Any]]:
    codes, old = draw(_SHUFFLES), list(recipe.labels.values())
    new = old if labels is None else draw_labels(draw, labels, len(old))
    copy = replace(
        recipe,
        labels=dict(enumerate(_shuffle(new, codes[:4]))),
        nodes=dict(_shuffle(list(recipe.nodes.items()), codes[4:8])),
        edges=dict(_shuffle(list(recipe.edges.items()), codes[8:])),
    )
    H = draw_built(draw, copy)
    mapping = dict(zip(old, copy.labels.values(), strict=True))
    note(
        f"Copy by the mapping {mapping}, with the nodes {list(H)} and the edges "
        f"{copy.edge_names()}"
    )
    return H, mapping


def _shuffle(items: list[Any], code: bytes) -> list[Any]:
    """Return a copy after as many swaps as the first byte says. The rest is a seed."""
    items, rng = items.copy(), Random(code[1:])
    if code[0] > _MOST_SWAPS:
        rng.shuffle(items)
    elif len(items) > 1:
        for _ in range(code[0]):
            i, j = rng.sample(range(len(items)), 2)
            items[i], items[j] = items[j], items[i]
    return items
