"""Attributes by column: one array for each name, in place of one dict for each row."""

from ._arrays import GrowingArray, is_numbering, objects, packed, whole_numbers
from ._cells_kernel import is_bare, nested, not_bare, plain
from ._comparing import is_nan, same_value
from ._rows import (
    Attributes,
    ColumnGatherer,
    Columns,
    columns_of,
    key_of,
    name_at,
    rows_of,
)
from ._sparse import SparseColumn
from ._spelling import spelled

__all__ = [
    "Attributes",
    "ColumnGatherer",
    "Columns",
    "GrowingArray",
    "SparseColumn",
    "columns_of",
    "is_bare",
    "is_nan",
    "is_numbering",
    "key_of",
    "name_at",
    "nested",
    "not_bare",
    "objects",
    "packed",
    "plain",
    "rows_of",
    "same_value",
    "spelled",
    "whole_numbers",
]
