"""Attributes by column: one array for each name, in place of one dict for each row."""

from ._cells_kernel import is_bare, plain
from ._comparing import is_nan, same_value
from ._rows import (
    Attributes,
    Columns,
    columns_of,
    columns_of_batches,
    key_of,
    name_at,
    rows_of,
)
from ._sparse import (
    SparseColumn,
    concatenated,
    is_numbering,
    objects,
    packed,
    whole_numbers,
)
from ._spelling import spelled

__all__ = [
    "Attributes",
    "Columns",
    "SparseColumn",
    "columns_of",
    "columns_of_batches",
    "concatenated",
    "is_bare",
    "is_nan",
    "is_numbering",
    "key_of",
    "name_at",
    "objects",
    "packed",
    "plain",
    "rows_of",
    "same_value",
    "spelled",
    "whole_numbers",
]
