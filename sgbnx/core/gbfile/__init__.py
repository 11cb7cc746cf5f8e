"""GB_SAVE: graphs as .gb files."""

from ._anomalies import Anomaly, AnomalyLog, as_declared
from ._format import CODES, MAX_ID, UTIL_TYPES, savable, sum_unstarred, without_padding
from ._reader import GbReader, reading
from ._save import restore_graph, save_graph
from ._writer import Trailer, write

__all__ = [
    "CODES",
    "MAX_ID",
    "UTIL_TYPES",
    "Anomaly",
    "AnomalyLog",
    "GbReader",
    "Trailer",
    "as_declared",
    "reading",
    "restore_graph",
    "savable",
    "save_graph",
    "sum_unstarred",
    "without_padding",
    "write",
]
