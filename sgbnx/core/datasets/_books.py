"""The characters of a novel, and who meets whom in which chapter."""

import re
from dataclasses import dataclass
from itertools import combinations
from typing import Any

import numpy as np

from ..base import Array, check_int, check_str, check_unsigned, show
from ..errors import BAD_SPECS, EARLY_DATA_FAULT, SGBError
from ..graph import NULL, Graph, GraphBuilder, call_id, without_repeats
from ..rand import Flip, Seed, check_seed, heaviest_first
from ._files import DataLines, Folder, data_lines

_UTIL_TYPES = "IZZIISIZZZZZZZ"
_CHARACTER = re.compile(r"([0-9A-Z]{2}) ([^,]*), (.*)")
_CHAPTER = re.compile(r"([^:]+)(?::([0-9A-Z]{2}(?:[,;][0-9A-Z]{2})*))?")

Scene = list[int]  # the characters who meet in it


@dataclass(frozen=True)
class _Excerpt:
    """The chosen characters and chapters of a book."""

    arguments: list[int | str]  # as the id shows them
    names: list[str]
    fields: dict[str, Any]
    vertex: Array  # of each character in the book, or NULL
    first: int  # the number of the first chapter
    chapters: list[tuple[str, list[Scene]]]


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
    data_dir: Folder = None,
) -> Graph:
    """Return the characters of a book, joined if they meet, as records.

    Parameters
    ----------
    title : str
        "anna", "david", "homer", "huck" or "jean".
    n, x : int
        If given, keep only the `n` most important characters, less the first `x`.
    first_chapter, last_chapter : int
        If given, count only these chapters, numbered from 1.
    in_weight, out_weight : int
        What importance gains for each chapter within those bounds, and outside them.
    seed : int, None, random.Random or NumPy generator
        It orders the characters of equal importance.
    data_dir : str or path-like, optional
        The folder with Knuth's data files, as in `sgbnx.words`.

    Returns
    -------
    Graph
        A vertex has its code in ``u``, its numbers of chapters outside and within the
        bounds in ``x`` and ``y``, and its description in ``z``. An arc has the chapter
        of the first meeting in ``a``.

    See Also
    --------
    sgbnx.book : The same graph for NetworkX, with more on each argument.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_BOOKS.

    Examples
    --------
    >>> sgbnx.core.book("jean")
    <Graph 'book("jean",80,0,1,356,0,0,0)': 80 vertices, 508 arcs>
    """
    span, weights = (first_chapter, last_chapter), (in_weight, out_weight)
    excerpt = _choose_excerpt(title, n, x, span, weights, seed, data_dir)
    meetings = [
        (*pair, number)
        for number, (_, scenes) in enumerate(excerpt.chapters, excerpt.first)
        for scene in scenes
        for pair in combinations(excerpt.vertex[scene].tolist(), 2)
        if NULL not in pair
    ]
    u, v, chapters = np.array(meetings, np.int64).reshape(-1, 3).T
    new = without_repeats(u, v)
    id = call_id("book", *excerpt.arguments)
    builder = GraphBuilder(id, len(excerpt.names), len(new))
    builder.add(u[new], v[new], a=chapters[new])
    return builder.finish(excerpt.names, _UTIL_TYPES, **excerpt.fields)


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
    data_dir: Folder = None,
) -> Graph:
    """Return a book's characters, each joined to its chapters, as records.

    Parameters
    ----------
    title : str
        "anna", "david", "homer", "huck" or "jean".
    n, x : int
        If given, keep only the `n` most important characters, less the first `x`.
    first_chapter, last_chapter : int
        If given, count only these chapters, numbered from 1.
    in_weight, out_weight : int
        What importance gains for each chapter within those bounds, and outside them.
    seed : int, None, random.Random or NumPy generator
        It orders the characters of equal importance.
    data_dir : str or path-like, optional
        The folder with Knuth's data files, as in `sgbnx.words`.

    Returns
    -------
    Graph
        The characters come first, with the fields of `book`. Their number is in ``uu``.

    See Also
    --------
    sgbnx.bi_book : The same graph for NetworkX, with more on each argument.

    References
    ----------
    .. [1] D. E. Knuth, "The Stanford GraphBase", ACM Press (1993), GB_BOOKS.

    Examples
    --------
    >>> g = sgbnx.core.bi_book("huck")
    >>> g.n, g.uu
    (117, 74)
    """
    span, weights = (first_chapter, last_chapter), (in_weight, out_weight)
    excerpt = _choose_excerpt(title, n, x, span, weights, seed, data_dir)
    characters, chapters = _appearances(excerpt.chapters)
    vertices, cast = excerpt.vertex[characters], len(excerpt.names)
    is_chosen, fields = vertices != NULL, dict(excerpt.fields)
    for field, counted in ("y", is_chosen), ("x", ~is_chosen):
        counts = np.bincount(chapters[counted], minlength=len(excerpt.chapters))
        fields[field] = np.append(fields[field], counts)
    names = excerpt.names + [name for name, _ in excerpt.chapters]
    id = call_id("bi_book", *excerpt.arguments)
    builder = GraphBuilder(id, len(names), len(vertices))
    builder.add(vertices[is_chosen], cast + chapters[is_chosen])
    graph = builder.finish(names, _UTIL_TYPES, **fields)
    graph.mark_bipartite(cast)
    return graph


def _choose_excerpt(
    title: str,
    n: int,
    x: int,
    span: tuple[int, int],
    weights: tuple[int, int],
    seed: Seed,
    data_dir: Folder,
) -> _Excerpt:
    n, x, seed = check_unsigned("n", n), check_unsigned("x", x), check_seed(seed)
    first = check_unsigned("first_chapter", span[0])
    last = check_unsigned("last_chapter", span[1])
    in_weight = check_int("in_weight", weights[0], -(10**6), 10**6, BAD_SPECS)
    out_weight = check_int("out_weight", weights[1], -(10**6), 10**6, BAD_SPECS)
    with data_lines(_file_name(title), data_dir) as data:
        cast, chapters = _read_book(data)
    n = min(n or len(cast), len(cast))
    last = min(last or len(chapters), len(chapters))
    x, first = min(x, n), min(first or 1, last + 1)

    characters, places = _appearances(chapters)
    is_within = (first <= places + 1) & (places + 1 <= last)
    inside = np.bincount(characters[is_within], minlength=len(cast))
    outside = np.bincount(characters[~is_within], minlength=len(cast))
    importance = in_weight * inside + out_weight * outside
    chosen = len(cast) - 1 - heaviest_first(Flip(seed), importance[::-1])[x:n]
    vertex = np.full(len(cast), NULL)
    vertex[chosen] = np.arange(len(chosen))
    codes, names, descriptions = np.array(cast, object)[chosen].T
    codes = [int(code, 36) for code in codes]
    return _Excerpt(
        [f'"{title}"', n, x, first, last, in_weight, out_weight, seed],
        list(names),
        {"u": codes, "x": outside[chosen], "y": inside[chosen], "z": descriptions},
        vertex,
        first,
        chapters[first - 1 : last],
    )


def _file_name(title: str) -> str:
    """Knuth's program looks at six characters."""
    if not re.fullmatch(r"[\w -]+", check_str("title", title)):
        raise SGBError(
            f"title={show(title)} must be 'anna', 'david', 'homer', 'huck', 'jean', or "
            "the name of another such file, without its folder and '.dat'",
            code=EARLY_DATA_FAULT,
        )
    return f"{title[:6]}.dat"


def _appearances(chapters: list[tuple[str, list[Scene]]]) -> Array:
    """Return a row of characters and one of the chapters that they are in, from 0."""
    pairs = dict.fromkeys(
        (character, place)
        for place, (_, scenes) in enumerate(chapters)
        for scene in scenes
        for character in scene
    )
    return np.array(list(pairs), np.int64).reshape(-1, 2).T


def _read_book(data: DataLines) -> tuple[list[Any], list[tuple[str, list[Scene]]]]:
    """Return the code, name and description of each character, and the chapters."""
    cast: list[Any] = []
    numbers: dict[str, int] = {}
    while data.peek() or not cast:
        cast.append(data.take(_CHARACTER, "a character, as 'AB Name, role'").groups())
        if numbers.setdefault(code := cast[-1][0], len(numbers)) != len(cast) - 1:
            raise data.error(f"two characters have the code {code}")
    data.take(re.compile(""), "a blank line")
    chapters: list[tuple[str, list[Scene]]] = []
    while data:
        name, scenes = data.take(_CHAPTER, "a chapter, as '3:AB,CD;EF'").groups("")
        if not name.startswith("&"):
            chapters.append((name, []))
        elif not chapters:
            raise data.error("this line continues a chapter, but none has begun")
        for scene in filter(None, scenes.split(";")):
            if unknown := set(codes := scene.split(",")) - numbers.keys():
                raise data.error(f"no character has the code {min(unknown)}")
            chapters[-1][1].append([numbers[code] for code in codes])
    return cast, chapters
