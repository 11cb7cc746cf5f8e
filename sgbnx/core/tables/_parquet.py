"""Parquet files and folders, a batch at a time."""

from collections.abc import Generator, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from inspect import signature
from pathlib import Path
from typing import IO, Any

from ..base import needing, pieces, report_progress
from ..errors import FormatError, SGBError
from ..ids import Cells, EdgeListing, Ids, joined, listing_of, with_loops
from ._edges import RowReader
from ._frames import arrow_series, frames_of
from ._names import TableOptions
from ._times import int96_unit, python_values

_BATCH_ROWS = 1 << 15
_BUFFER_BYTES = 1 << 16
_UUIDS = "arrow_extensions_enabled"  # they are bytes without it, as in older releases


def parquet_files(folder: Path) -> list[Path]:
    """Return the files in and below a folder, but for those such as _SUCCESS."""
    if (folder / "_delta_log").exists():
        cause = "this is a Delta table, whose files may hold rows that were deleted"
        raise FormatError(f"{cause}; pass it as an Arrow table", path=str(folder))
    files = [
        path
        for path in sorted(folder.rglob("*"))
        if path.is_file()
        and not any(part[0] in "._" for part in path.relative_to(folder).parts)
    ]
    if not files:
        raise FormatError("the folder has no Parquet files", path=str(folder))
    return files


class ParquetEdges:
    """The edges in a file that is open, and can seek. Rows count from 0."""

    def __init__(self, stream: IO[bytes], path: str, options: TableOptions) -> None:
        self._stream, self._path, self._options = stream, path, options

    def row_groups(self, most: int) -> list[range]:
        """Cut the row groups into at most so many runs."""
        with self._opened() as file:
            count = file.num_row_groups
        return [range(count)[piece] for piece in pieces(count, -(-count // most) or 1)]

    def ends(self, groups: range | None = None) -> Iterator[Ids]:
        """Yield the ends of the edges, u and v in turn."""
        with self._opened() as file:
            for cells, _ in self._batches(file, groups, data=False):
                yield with_loops(*cells)

    def listing(self) -> EdgeListing:
        """Return all edges, each with the values in its row as attributes."""
        parts = []
        with self._opened(int96_unit(self._opened)) as file:
            for cells, others in self._batches(file, None, data=True):
                rows: list[dict[str, Any]] = [{} for _ in range(len(others))]
                for name, column in zip(
                    others.schema.names, others.columns, strict=True
                ):
                    for row, value in zip(
                        rows, python_values(name, column), strict=True
                    ):
                        if value is not None:
                            row[name] = value
                parts.append(listing_of(cells, rows))
        return joined(parts)

    def _batches(
        self, file: Any, groups: range | None, *, data: bool
    ) -> Iterator[tuple[Cells, Any]]:
        """Yield the ids of each batch and, with `data`, its other columns."""
        groups = groups or range(file.num_row_groups)
        done = sum(file.metadata.row_group(i).num_rows for i in range(groups.start))
        reader = RowReader(self._options, done, f"{self._path}: ")
        [outline] = frames_of(file.schema_arrow.empty_table())
        names = [outline.names[i] for i in reader.choose(outline)]
        for name in names:
            if outline.names.count(name) > 1:
                raise SGBError(f"two columns are named {name!r}")
        leaves = [i for i, path in enumerate(file.column_paths) if path[0] in names]
        wanted = None if data else leaves
        batches = file.iter_batches(_BATCH_ROWS, groups, wanted, use_threads=False)
        with closing(_read_ahead(batches)) as ahead:  # before the file is closed
            for batch in ahead:
                pair = [arrow_series(batch[name]) for name in names]
                yield reader.cells(pair, names), batch.drop_columns(list(set(names)))
                done += len(batch)
                task = f"reading {Path(self._path).name}"
                report_progress(task, done, file.metadata.num_rows, " rows")

    @contextmanager
    def _opened(self, unit: str = "ns") -> Iterator[Any]:
        """Give pyarrow's reader, with a `unit` for INT96. A fault is a FormatError."""
        with needing("parquet"):
            import pyarrow.parquet
        options = {"buffer_size": _BUFFER_BYTES, "pre_buffer": False}
        if _UUIDS in signature(pyarrow.parquet.ParquetFile).parameters:
            options[_UUIDS] = True
        try:
            # Arrow's own allocator would keep twice the memory, and ParquetFile takes
            # no other.
            file = pyarrow.parquet.ParquetReader(pyarrow.system_memory_pool())
            file.open(self._stream, coerce_int96_timestamp_unit=unit, **options)
            yield file
        except SGBError as error:
            raise FormatError(str(error), path=self._path) from None
        except (pyarrow.ArrowException, OSError, ValueError, OverflowError) as error:
            if isinstance(error, MemoryError) or getattr(error, "errno", None):
                raise
            cause = f"this is not valid Parquet: {error}"
            raise FormatError(cause, path=self._path) from None


def _read_ahead(batches: Iterator[Any]) -> Generator[Any]:
    """Decode each batch in a second thread, while the one before it is in use."""
    import pyarrow

    if pyarrow.cpu_count() == 1:  # which OMP_NUM_THREADS also sets
        yield from batches
        return
    with ThreadPoolExecutor(1) as thread:
        coming = thread.submit(next, batches, None)
        while (batch := coming.result()) is not None:
            coming = thread.submit(next, batches, None)
            yield batch
