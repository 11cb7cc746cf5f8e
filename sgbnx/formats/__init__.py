"""Other tools' graph files, to NetworkX and back. Only the command line uses this."""

from ._cells import FormulaGuard, quoted
from ._documents import DOCUMENTS, read_document
from ._edge_lists import read_edge_file
from ._writing import write_graph

__all__ = [
    "DOCUMENTS",
    "FormulaGuard",
    "quoted",
    "read_document",
    "read_edge_file",
    "write_graph",
]
