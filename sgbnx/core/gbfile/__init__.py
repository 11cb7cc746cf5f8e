"""GB_SAVE: graphs as .gb files."""

from ._anomalies import Anomaly, AnomalyLog, as_saved, as_shown
from ._extras_writer import error_maker, extras_trailer, values_as_read
from ._format import (
    CODES,
    MAX_ID,
    UTIL_TYPES,
    make_savable,
    sum_unstarred,
    without_padding,
)
from ._save import restore_graph, save_graph
from ._writer import write_records

__all__ = ["Anomaly", "restore_graph", "save_graph"]
