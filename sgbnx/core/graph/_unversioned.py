"""What the unversioned pickles of the first release make of a graph's parts."""

from typing import Any

from ._records import Records


class OldRecords(Records):
    def __setstate__(self, state: dict[str, Any]) -> None:
        # In a pickle with a cycle, the Graph has been here first.
        vars(self).update(vars(Records(0, 0, "", 0)) | vars(self) | state)
        self.mates = None


class OldExtras(dict[str, Any]):
    def __setstate__(self, state: dict[str, Any]) -> None:
        names, patches = state.pop("names"), state.pop("patches")
        self.update(state, weight=names.weight, fields=names.fields)
        self.update(labels={}, values={}, unset={})
        for scope, found in patches.items():
            self["labels"][scope] = {i: p.label[0] for i, p in found.items() if p.label}
            self["values"][scope] = {i: p.set for i, p in found.items() if p.set}
            self["unset"][scope] = {i: p.unset for i, p in found.items() if p.unset}
