"""NetworkX as it runs without us, and as it runs with a backend installed.

It looks for backends once, as it is imported. If there is any, it then spends time on
dispatch in every call, which a peer must not pay and sgbnx must.
"""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from unittest import mock


def import_networkx_without_backends() -> None:
    """Have this process see none. The processes that it starts see them as usual."""
    with mock.patch("importlib.metadata.entry_points", return_value=()):
        import networkx as nx

    if list(nx.config.backends):
        raise SystemExit("NetworkX has found a backend, so the races would be unfair")


@contextmanager
def dispatching() -> Iterator[None]:
    """Make NetworkX's calls take the way that they take with a backend installed."""
    calls = sys.modules["networkx.utils.backends"]._dispatchable
    with mock.patch.object(calls, "__call__", calls._call_if_any_backends_installed):
        yield
