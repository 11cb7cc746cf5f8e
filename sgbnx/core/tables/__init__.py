"""Data frames, Arrow tables and Parquet files as chunks of ids."""

from ._edges import column_cells, table_ends
from ._frames import is_column, is_table
from ._names import TableOptions, named_columns, position_of
from ._parquet import ParquetEdges, parquet_files

__all__ = [
    "ParquetEdges",
    "TableOptions",
    "column_cells",
    "is_column",
    "is_table",
    "named_columns",
    "parquet_files",
    "position_of",
    "table_ends",
]
