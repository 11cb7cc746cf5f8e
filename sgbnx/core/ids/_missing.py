"""Cells that hold no id."""

from typing import Any, Literal, NamedTuple, Self

import numpy as np

from ..base import Array, check_choice, show_keyword
from ._chunks import Ids, compact_ids, interleave_ids, take_ids

Missing = Literal["error", "skip"]


class Cells(NamedTuple):
    """Ids, and for each cell whether it is `absent`. Any id stands in for those."""

    ids: Ids
    absent: Array

    @classmethod
    def interleave(cls, columns: list[Self], width: int) -> Self:
        """As `interleave_ids`. An id that lacks one of its parts is absent."""
        ids = interleave_ids([column.ids for column in columns], width)
        if not any(column.absent.any() for column in columns):
            return cls(ids, np.zeros(len(ids), bool))
        absent = np.column_stack([column.absent for column in columns])
        return cls(ids, np.asarray(absent.reshape(-1, width).any(axis=1)))

    def without_gaps(self) -> Self:
        """Leave the stand-ins out of the ids."""
        if not self.absent.any():
            return self
        present = take_ids(self.ids, np.flatnonzero(~self.absent))
        return self._replace(ids=compact_ids(present))


def cells_of(values: Array | list[Any], masked: Array | None = None) -> Cells:
    """Take integers, or labels among which None, NaN, NaT and pandas' NA are absent."""
    ids = compact_ids(values)
    absent = np.zeros(len(ids), bool) if masked is None else masked.copy()
    if isinstance(ids, list):
        absent |= np.fromiter(map(_is_missing, ids), bool, len(ids))
        if absent.any():
            pairs = zip(ids, absent.tolist(), strict=True)
            ids = compact_ids([0 if is_absent else label for label, is_absent in pairs])
    return Cells(ids, absent)


def _is_missing(label: Any) -> bool:
    try:
        return label is None or not bool(label == label)
    except (TypeError, ArithmeticError):  # NA is neither true nor false; sNaN signals
        return True
    except ValueError:  # an array, which the index refuses
        return False


def replace_gaps_by_loops(ends: Ids, absent: Array) -> Ids:
    """Drop each edge that lacks an end. Its other end stays, as a loop."""
    if not absent.any():
        return ends
    places = np.arange(len(ends)) ^ absent
    return compact_ids(take_ids(ends, places[~absent[places]]))


def check_missing(missing: object) -> None:
    check_choice("missing", missing, ("error", "skip"))


def missing_id_message(where: str) -> str:
    """Return the message for a cell, which `where` describes."""
    remedy = show_keyword("missing", "skip") + " allows that"
    return f"a vertex is missing: {where} (" + remedy + ")"
