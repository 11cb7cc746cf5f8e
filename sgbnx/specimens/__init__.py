"""Graphs to test with, for `strategies` and `testing`. They need no Hypothesis."""

from ._awkward import (
    REKEYINGS,
    RELABELLINGS,
    Change,
    drop_weights,
    make_one_label_falsy,
    mix_labels,
    shuffle_edges,
    shuffle_nodes,
    use_large_ints,
    use_twins,
)
from ._census import every_class, steps_for_every_class
from ._proposals import least_edges, propose_edges, propose_size
from ._recipe import Data, Recipe, copy_mutable_values
from ._rules import GraphRules
from ._script import Script
from ._shapes import Edge
