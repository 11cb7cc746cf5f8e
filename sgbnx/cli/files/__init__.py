"""The files that a command is given: paths, or ``-`` for a standard stream."""

from ._input import Input
from ._output import Output, write_bytes

__all__ = ["Input", "Output", "write_bytes"]
