"""What the unversioned pickles of the first release make of a decomposition's parts."""

import numpy as np

from ..base import State
from ..errors import SGBError
from ..graph import NULL
from ..ids import Ids
from ._decomposition import StreamDecomposition
from ._ring_view import RingView
from ._rings import Rings


class OldRings(Rings):
    def __setstate__(self, state: State) -> None:
        super().__init__(union_find=state["_union_find"])
        ring, index = state["ring"], vars(state["slots"])
        used = np.flatnonzero(ring != NULL)
        ids: Ids
        if "_labels" in index:
            ids = [index["_labels"][slot] for slot in used.tolist()]
        else:
            ids = index["_ids"][used] if "_ids" in index else used
        if not self.restore(ids, np.searchsorted(used, ring[used])):
            raise SGBError("this pickled Decomposition is damaged")


class OldRingView(RingView):
    def __setstate__(self, state: State) -> None:
        decomposition = StreamDecomposition()
        decomposition._rings = state["_rings"]
        super().__init__(state["_rings"], decomposition)
