"""Graphs to test with, for `strategies` and `testing`. They need no Hypothesis."""

from ._proposals import least_edges, propose_edges, propose_size
from ._rules import GraphRules
from ._shapes import Edge
