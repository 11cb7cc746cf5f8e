"""pandas's times are stored as Python's own, if those are equal."""

import datetime as dt
import math
import sys
from zoneinfo import ZoneInfo

import dateutil.tz
import networkx as nx
import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

import sgbnx
from support import python, read, typed, written

NOON, PARIS = dt.datetime(1993, 7, 1, 12, 0, 0, 5), ZoneInfo("Europe/Paris")


class NamedZone(dt.tzinfo):
    """What a zone of pytz shows of itself."""

    zone = "Europe/Paris"

    def utcoffset(self, when):
        return dt.timedelta(hours=2)

    def dst(self, when):
        return dt.timedelta(hours=1)


def at(zone):
    return NOON.replace(tzinfo=zone)


@pytest.mark.parametrize(
    ("value", "expected"),
    [
        (pd.Timestamp(NOON).as_unit("ns"), NOON),
        (pd.Timestamp(at(PARIS)), at(PARIS)),
        (pd.Timestamp(at(dt.UTC)), at(dt.UTC)),
        (pd.Timestamp(at(NamedZone())), at(PARIS)),
        (
            pd.Timestamp(at(dateutil.tz.tzoffset(None, 3600))),
            at(dt.timezone(dt.timedelta(hours=1))),
        ),
        (pd.Timedelta(-1500, "us"), dt.timedelta(microseconds=-1500)),
    ],
)
def test_time_comes_back_equal_as_a_node_a_key_and_a_value(value, expected):
    def graph(time):
        return nx.MultiGraph([(time, 0, time, {"when": [time]})])

    G = read(written(graph(value)))
    assert nx.utils.graphs_equal(G, graph(value))
    assert typed(list(G.edges(keys=True, data="when"))) == typed(
        [(expected, 0, expected, [expected])]
    )


@pytest.mark.parametrize(
    ("value", "cause"),
    [
        (pd.Timestamp(NOON) + pd.Timedelta(1), "nanoseconds would be lost"),
        (pd.Timedelta(-1), "nanoseconds would be lost"),
        (pd.Timestamp(np.datetime64("12000-01-01", "s")), "beyond the range"),
    ],
    ids=["timestamp", "timedelta", "far"],
)
def test_time_without_an_equal_is_refused_or_replaced(value, cause):
    G = nx.Graph([(0, 1, {"when": value})])
    with pytest.raises(sgbnx.SGBError, match=rf"'when' of edge \(0, 1\).*{cause}"):
        written(G)
    assert read(written(G, default=lambda _: None)).edges[0, 1] == {"when": None}


WITHOUT_PANDAS = """
import sys
class Hider:
    def find_spec(self, name, *rest):
        if name == "pandas":
            raise ModuleNotFoundError(name)
sys.meta_path.insert(0, Hider())
from sgbnx.cli import main
main()
"""


@pytest.fixture(params=["with pandas", "without"])
def convert(request, run):
    """Convert a Parquet file of these times, and return the standard error."""

    def convert(times, int96):
        table = pa.table({"source": [0, 1], "target": [1, 2], "when": times})
        pq.write_table(table, "calls.parquet", use_deprecated_int96_timestamps=int96)
        command = "convert", "calls.parquet", "calls.gb"
        if request.param == "without":
            return python("-c", WITHOUT_PANDAS, *command).stderr
        return run(*command)[2]

    return convert


@pytest.mark.parametrize(
    ("time", "kind", "int96"),
    [
        (NOON, pa.timestamp("ns"), False),
        (NOON, pa.timestamp("ns"), True),
        (dt.datetime(9999, 12, 31), pa.timestamp("us"), True),
        (dt.timedelta(1, 2, 3), pa.duration("ns"), False),
    ],
)
def test_command_takes_parquet_times(time, kind, int96, convert):
    assert convert(pa.array([time, None], kind), int96) == ""
    times = [when for *_, when in sgbnx.read_gb("calls.gb").edges(data="when")]
    assert typed(times) == typed([time, None])


@pytest.mark.parametrize(
    ("kind", "int96"),
    [(pa.timestamp("ns"), False), (pa.timestamp("ns"), True), (pa.time64("ns"), False)],
)
def test_command_refuses_to_lose_nanoseconds(kind, int96, convert):
    error = convert(pa.array([1000, 1001], kind), int96)
    assert "'when'" in error
    assert "nanoseconds" in error


def test_int96_cannot_give_both_nanoseconds_and_a_far_year(run):
    times = {"fine": pa.array([1], "timestamp[ns]"), "far": [dt.datetime(9999, 1, 1)]}
    table = pa.table({"source": [0], "target": [1]} | times)
    pq.write_table(table, "calls.parquet", use_deprecated_int96_timestamps=True)
    status, _, err = run("convert", "calls.parquet", "calls.gb")
    assert status == 1
    assert "'far' has a time outside the years 1677 to 2262" in err


@pytest.mark.parametrize("gap", [pd.NaT, pd.NA], ids=str)
def test_gap_comes_back_as_itself_or_without_pandas_as_nan(gap, monkeypatch):
    G = nx.Graph([(gap, 1, {"weight": gap, "seen": [gap]}), (1, 2, {"weight": 0.5})])
    H = read(data := written(G))
    assert next(iter(H)) is H[1][gap]["weight"] is H[1][gap]["seen"][0] is gap
    assert sgbnx.verify(G).ok
    monkeypatch.setitem(sys.modules, "pandas", None)
    assert math.isnan(next(iter(read(data))))
