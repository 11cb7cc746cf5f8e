"""Words, a thesaurus and five books, as NetworkX graphs."""

from typing import Any

from .. import core
from ..convert import NetworkXGraph
from ..core.datasets import Folder, WordWeights
from ..core.rand import Seed
from ._options import as_networkx, readable


def words(
    n: int = 0,
    wt_vector: WordWeights = 0,
    wt_threshold: int = 0,
    seed: Seed = 0,
    *,
    create_using: Any = None,
    data_dir: Folder = None,
) -> NetworkXGraph:
    """Return 5757 English words of five letters, joined where one letter differs.

    Parameters
    ----------
    n : int
        If given, keep only so many, those of greatest weight.
    wt_vector : sequence of 9 ints, optional
        What a word's weight gains for being common, for being advanced, and for each
        time that it occurs in seven bodies of text. By default (100, 10, 4, 2, 2, 1, 1,
        1, 1).
    wt_threshold : int
        Words of less weight are left out.
    seed : int, None, random.Random or NumPy generator
        It orders the words of equal weight, so that equal weights give a random choice.
    create_using : NetworkX class or graph, optional
    data_dir : str or path-like, optional
        The folder with ``words.dat``. After it come the folder in the environment
        variable ``SGB_DATA``, the current one, and ``/usr/local/sgb/data``.

    Returns
    -------
    MultiGraph
        The nodes are the words, by falling ``weight``. An edge has the ``position`` of
        the letter that differs, from 0.

    Raises
    ------
    FileNotFoundError
        If the file is in none of those folders. The message says where to get it.
    FormatError
        If the file is damaged.

    Examples
    --------
    >>> G = sgbnx.words()
    >>> nx.shortest_path_length(G, "chaos", "order"), sorted(G["graph"])
    (12, ['grape', 'grapy'])
    """
    options = readable(False, create_using, is_argument=False)
    g = core.words(n, wt_vector, wt_threshold, seed, data_dir=data_dir)
    return as_networkx(g, options)


def roget(
    n: int = 0,
    min_distance: int = 0,
    prob: int = 0,
    seed: Seed = 0,
    *,
    create_using: Any = None,
    data_dir: Folder = None,
) -> NetworkXGraph:
    """Return the 1022 categories of Roget's Thesaurus of 1879, and their references.

    Parameters
    ----------
    n : int
        If given, keep only so many, chosen at random.
    min_distance : int
        Keep only references between categories whose numbers differ by so much. Near
        numbers have related meanings.
    prob : int
        Each reference is left out with the probability ``prob / 65536``.
    seed : int, None, random.Random or NumPy generator
        As in `random_graph`. It also orders the nodes.
    create_using : NetworkX class or graph, optional
    data_dir : str or path-like, optional
        The folder with ``roget.dat``, as in `words`.

    Returns
    -------
    MultiDiGraph
        A node is a category's name, and has its number as ``category``.

    Examples
    --------
    >>> G = sgbnx.roget()
    >>> G.nodes["existence"], G.has_edge("existence", "truth")
    ({'category': 1}, True)
    """
    options = readable(True, create_using, is_argument=False)
    return as_networkx(
        core.roget(n, min_distance, prob, seed, data_dir=data_dir), options
    )


def book(
    title: str,
    n: int = 0,
    x: int = 0,
    first_chapter: int = 0,
    last_chapter: int = 0,
    in_weight: int = 0,
    out_weight: int = 0,
    seed: Seed = 0,
    *,
    create_using: Any = None,
    data_dir: Folder = None,
) -> NetworkXGraph:
    """Return the characters of a book, joined if they meet.

    Parameters
    ----------
    title : str
        "anna" (Anna Karenina), "david" (David Copperfield), "homer" (the Iliad), "huck"
        (Huckleberry Finn) or "jean" (Les Misérables).
    n, x : int
        If given, keep only the `n` most important characters, less the first `x`.
    first_chapter, last_chapter : int
        If given, count only the meetings in these chapters, numbered from 1.
    in_weight, out_weight : int
        What a character's importance gains for each chapter that it is in, within those
        bounds and outside them.
    seed : int, None, random.Random or NumPy generator
        It orders the characters of equal importance.
    create_using : NetworkX class or graph, optional
    data_dir : str or path-like, optional
        The folder with the title's ``.dat`` file, as in `words`.

    Returns
    -------
    MultiGraph
        A node is a character's name, with accents as TeX writes them. It has a
        ``description``, its numbers of ``chapters_in`` and ``chapters_out`` of the
        bounds, and its ``code`` in the file, read in base 36. An edge has the
        ``chapter`` of the first meeting. If two characters share a name, the nodes are
        numbers, each with a ``name``.

    Examples
    --------
    >>> G = sgbnx.book("jean", 10, in_weight=1)
    >>> list(G)[:2]
    ['Jean Valjean', 'Marius']
    >>> G.nodes["Javert"]["description"]
    'police officer of M-- sur M--'
    """
    options = readable(False, create_using, is_argument=False)
    choice = n, x, first_chapter, last_chapter, in_weight, out_weight, seed
    return as_networkx(core.book(title, *choice, data_dir=data_dir), options)


def bi_book(
    title: str,
    n: int = 0,
    x: int = 0,
    first_chapter: int = 0,
    last_chapter: int = 0,
    in_weight: int = 0,
    out_weight: int = 0,
    seed: Seed = 0,
    *,
    create_using: Any = None,
    data_dir: Folder = None,
) -> NetworkXGraph:
    """Return the characters of a book, each joined to the chapters that it is in.

    The arguments are those of `book`.

    Returns
    -------
    MultiGraph
        The characters are as in `book`, and have ``bipartite`` 0; the chapters have 1.
        For a chapter, ``chapters_in`` and ``chapters_out`` count its characters that
        were kept and left out.

    Examples
    --------
    >>> G = sgbnx.bi_book("huck")
    >>> sum(side for node, side in G.nodes(data="bipartite"))
    43
    >>> G.degree("Huckleberry Finn")
    43
    """
    options = readable(False, create_using, is_argument=False)
    choice = n, x, first_chapter, last_chapter, in_weight, out_weight, seed
    return as_networkx(core.bi_book(title, *choice, data_dir=data_dir), options)
