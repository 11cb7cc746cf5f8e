"""Graphs in the files that the commands read and write."""

from ._input import Input
from ._output import Output, write_bytes

__all__ = ["Input", "Output", "write_bytes"]
