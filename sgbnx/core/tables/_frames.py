"""Any library's tables and columns, through Narwhals or Arrow's interface.

Neither is imported for a source that cannot be a table.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

from ..base import needing, show
from ..errors import WrongTypeError

_ARROW = "__arrow_c_stream__", "__arrow_c_array__"


class Frame(NamedTuple):
    """A Narwhals data frame, and the names of its columns, which may repeat."""

    table: Any
    names: list[str]


def is_table(source: object) -> bool:
    """Say whether this is a data frame, a MultiIndex or a stream of Arrow batches."""
    if _has(source, "levels"):
        return _has(source, "to_frame")
    if _has(source, "columns") and _is_known_frame(source):
        return True
    return _has(source, *_ARROW) and not _has(source, "dtype", "type")


def is_column(source: object) -> bool:
    """Say whether this is a series, an Arrow array, or a table that may have one."""
    return not _has(source, "levels") and (is_table(source) or _has(source, *_ARROW))


def _has(source: object, *names: str) -> bool:
    """Ask the class, since a data frame's columns are attributes too."""
    return any(hasattr(type(source), name) for name in names)


def _is_known_frame(source: object) -> bool:
    import narwhals.stable.v2 as nw

    return bool(nw.dependencies.is_into_dataframe(source))


def frames_of(table: Any) -> Iterator[Frame]:
    """Yield a table whole, or batch by batch if it is a stream."""
    if not is_table(table):
        raise WrongTypeError(f"{show(table)} is among tables, but is none")
    if _has(table, "levels"):
        yield _frame(table.to_frame(index=False, allow_duplicates=True))
    elif _is_known_frame(table):
        yield _frame(table)
    else:
        with needing("parquet"):
            import pyarrow
        for batch in pyarrow.RecordBatchReader.from_stream(table):
            yield _frame(pyarrow.Table.from_batches([batch]))


def _frame(table: Any) -> Frame:
    import narwhals.stable.v2 as nw

    is_arrow = _has(table, "rename_columns")
    names = list(map(str, table.column_names if is_arrow else table.columns))
    if len(set(names)) < len(names):  # which Narwhals refuses
        own = list(map(str, range(len(names))))
        table = table.rename_columns(own) if is_arrow else table.set_axis(own, axis=1)
    return Frame(nw.from_native(table, eager_only=True), names)


def series_of(name: str, column: Any) -> Iterator[Any]:
    """Yield the parts of the argument `name` as Narwhals series."""
    import narwhals.stable.v2 as nw

    if is_table(column):
        for table, names in frames_of(column):
            if len(names) != 1:
                message = f"{name}= must have one column, but it has {show(names)}"
                raise WrongTypeError(message)
            yield table[:, 0]
    elif nw.dependencies.is_into_series(column):
        yield nw.from_native(column, series_only=True)
    else:
        yield arrow_series(column)


def arrow_series(column: Any) -> Any:
    import narwhals.stable.v2 as nw

    with needing("parquet"):
        import pyarrow
    if _has(column, "__arrow_c_array__"):
        column = [
            column if isinstance(column, pyarrow.Array) else pyarrow.array(column)
        ]
    return nw.from_native(pyarrow.chunked_array(column), series_only=True)
