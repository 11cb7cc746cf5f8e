"""GB_SAVE: graphs as .gb files."""

from ._anomalies import Anomaly, AnomalyLog, as_declared
from ._extras_reader import read_extras
from ._extras_writer import error_maker, extras_trailer, values_as_read
from ._format import (
    CODES,
    MAX_ID,
    UTIL_TYPES,
    make_savable,
    sum_unstarred,
    without_padding,
)
from ._reader import GbReader, open_gb
from ._save import restore_graph, save_graph
from ._writer import Trailer, write_records

__all__ = ["Anomaly", "restore_graph", "save_graph"]
