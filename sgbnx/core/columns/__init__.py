"""Attributes by column: one array for each name, in place of one dict for each row."""

from ._arrays import (
    GrowingArray,
    common_dtype,
    object_array,
    whole_numbers,
    with_one_nan,
)
from ._cells_kernel import (
    find_containers,
    find_differences,
    find_non_scalars,
    is_json_scalar,
    is_numbering,
    rows_of,
    to_builtin,
    to_lossless_array,
)
from ._comparing import is_nan, same_value
from ._rows import (
    Attributes,
    ColumnGatherer,
    Columns,
    attribute_name,
    column_key,
    columns_of,
    stable_str,
)
from ._sparse import NO_VALUES, RowOrder, SparseColumn
