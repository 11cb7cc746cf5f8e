"""Arrays, iterables and files as chunks of vertex ids."""

from collections.abc import Callable, Generator, Iterable, Iterator, Mapping
from itertools import chain, islice
from typing import Any

import numpy as np

from ..base import LONG_MAX, Array, File, is_file, pieces, show
from ..edgefile import EdgeFileOptions, Ids, read_edges
from ..errors import SGBError, WrongTypeError

_IDS_AT_ONCE = 1 << 17  # even, so that a chunk holds whole edges


def file_chunks(files: Iterable[File], options: EdgeFileOptions) -> Iterator[Ids]:
    """Yield the ends of the files' edges, u and v in turn."""
    for file in files:
        for ids in read_edges(file, options):
            yield packed(ids) if isinstance(ids, list) else ids


def edge_chunks(
    source: Any,
    options: EdgeFileOptions,
    read_files: Callable[[Iterable[File], EdgeFileOptions], Iterator[Ids]],
) -> Generator[Ids]:
    """Yield the ends of the edges, u and v in turn, reading `source` once."""
    if is_file(source):
        source = [source]
    if hasattr(source, "__array__"):
        options.refuse_for("an array")
        yield from _array_chunks(_edge_array(_plain_array("source", source)))
        return
    if isinstance(source, bytes) or not isinstance(source, Iterable):
        raise WrongTypeError(
            f"source={show(source)} must be a graph, an (m, 2) array, an iterable of "
            "pairs, a file or a list of files"
        )
    items = iter(source)
    first = list(islice(items, 1))
    if first and is_file(first[0]):
        yield from read_files(chain(first, items), options)
    elif first:
        options.refuse_for("an iterable of pairs")
        yield from _label_chunks(_ends(chain(first, items)))


def node_chunks(nodes: Any) -> Iterator[Ids]:
    """Yield the ids in `nodes`."""
    if isinstance(nodes, str) or not isinstance(nodes, Iterable):
        hint = f", such as range({nodes})" if isinstance(nodes, int) else ""
        raise WrongTypeError(f"nodes={show(nodes)} must be a collection of ids{hint}")
    if isinstance(nodes, range) and max(abs(nodes.start), abs(nodes.stop)) < 2**62:
        parts = (nodes[piece] for piece in pieces(len(nodes), _IDS_AT_ONCE))
        return (np.arange(p[0], p[-1] + np.sign(p.step), p.step) for p in parts)
    if isinstance(nodes, np.ndarray) and nodes.ndim == 1:
        return _array_chunks(_plain_array("nodes", nodes)[:, np.newaxis])
    return _label_chunks(iter(nodes))


def packed(labels: list[Any]) -> Ids:
    """Return labels as an array if all are 64-bit integers, else as plain values."""
    types = set(map(type, labels))
    if any(issubclass(kind, np.generic) for kind in types):
        labels = [x.item() if isinstance(x, np.number | np.str_) else x for x in labels]
        types = set(map(type, labels))
    try:
        return np.array(labels, np.int64) if types == {int} else labels
    except OverflowError:
        return labels


def _plain_array(name: str, value: Any) -> Array:
    """Return an ndarray itself. A subclass could hide values from min and max."""
    array = np.asanyarray(value)
    if type(array) is not np.ndarray and np.ma.is_masked(array):
        place = ", ".join(map(str, np.argwhere(np.ma.getmaskarray(array))[0]))
        raise SGBError(
            f"{name}[{place}] is masked, but a vertex cannot be missing; leave such "
            "entries out"
        )
    return np.asarray(array)


def _edge_array(array: Array) -> Array:
    if array.shape != (0,) and array.shape[1:] != (2,):
        raise SGBError(f"an array of edges must have shape (m, 2), not {array.shape}")
    return array


def _array_chunks(array: Array) -> Iterator[Ids]:
    if array.size and array.dtype.kind not in "iuOSTU":
        raise WrongTypeError(
            f"an array of {array.dtype} cannot hold ids: use integers or strings"
        )
    for piece in pieces(len(array), _IDS_AT_ONCE // 2):
        ids = array[piece].flatten()  # a copy, which no thread changes once checked
        fits = ids.dtype.kind == "i" or (
            ids.dtype.kind == "u" and ids.max() <= LONG_MAX
        )
        yield ids if fits else packed(ids.tolist())


def _label_chunks(labels: Iterator[Any]) -> Iterator[Ids]:
    while chunk := list(islice(labels, _IDS_AT_ONCE)):
        yield packed(chunk)


def _ends(pairs: Iterable[Any]) -> Iterator[Any]:
    for number, pair in enumerate(pairs):
        unfit = type(pair) is not tuple and isinstance(pair, str | bytes | Mapping)
        try:
            u, v = [] if unfit else pair
        except (TypeError, ValueError):
            message = f"edge {number} is {show(pair)}, not a pair of vertices"
            raise SGBError(message) from None
        yield u
        yield v
