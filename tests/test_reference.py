"""Against the figures of Knuth's programs, which are in tests/samples/reference.

They come from the GraphBase of 2025-09-29, and from GRAYSPAN. The facts in graphs.jsonl
are from an independent reader, and its tree counts from FLINT's determinants.
"""

import hashlib
import re

import pytest

import sgbnx
from sgbnx import core
from sgbnx.core import datasets
from sgbnx.generators import parse_call
from support import (
    DATA,
    SHARED,
    needs_data,
    needs_shared,
    records_in,
    sample_cases,
    saved,
    through_checksum,
    written,
)

GB = SHARED / "reference" / "gb"


def cases(name):
    params = []
    for case in sample_cases(f"reference/{name}.jsonl"):
        called = re.findall(r"(\w+)\(", case.get("call", ""))
        marks = [needs_data] if any(hasattr(datasets, f) for f in called) else []
        marks += [needs_shared] if "file" in case else []
        params.append(pytest.param(case, marks=marks, id=case.get("call")))
    return pytest.mark.parametrize("case", params)


def file_of(case):
    """Only the files that no call makes are read from ../shared."""
    if "file" in case:
        return GB / case["file"]
    core.save_graph(parse_call(case["call"]).records(DATA), "made.gb")
    return "made.gb"


def seeded(arguments):
    """A case leaves out what is 0."""
    return {"seed": 0} | arguments


def sha256(data):
    return hashlib.sha256(data).hexdigest()


@cases("flip")
def test_flip_gives_knuths_stream(case):
    flip, below = core.Flip(case["seed"]), case["below"]
    drawn = [flip.uniform(below) if below else flip.next() for _ in case["values"]]
    assert drawn == case["values"]


@cases("random_graph")
def test_random_graph_gives_knuths_bytes(case):
    assert sha256(saved(core.random_graph(**seeded(case["args"])))) == case["sha256"]
    assert sha256(written(sgbnx.random_graph(**seeded(case["args"])))) == case["sha256"]


@cases("random_bigraph")
def test_random_bigraph_gives_knuths_bytes(case):
    assert sha256(saved(core.random_bigraph(**seeded(case["args"])))) == case["sha256"]
    assert (
        sha256(written(sgbnx.random_bigraph(**seeded(case["args"])))) == case["sha256"]
    )


@cases("generators")
def test_generator_gives_knuths_bytes_or_his_code(case):
    if "code" in case:
        with pytest.raises(sgbnx.SGBError) as error:
            sgbnx.generate(case["call"], data_dir=DATA)
        assert error.value.code == case["code"]
        return
    g = parse_call(case["call"]).records(DATA)
    data = through_checksum(saved(g))
    assert (g.n, g.m, sha256(data)) == (case["n"], case["m"], case["sha256"])
    G = sgbnx.generate(case["call"], data_dir=DATA)
    has_quotes = re.search("book|games", case["call"])  # which the extras keep
    ours = (records_in if has_quotes else through_checksum)(written(G))
    assert sha256(ours) == case["sha256"]


@cases("random_lengths")
def test_random_lengths_gives_knuths_bytes(case):
    g, arguments = core.random_graph(**seeded(case["graph"])), seeded(case["args"])
    core.random_lengths(g, **arguments)
    assert sha256(saved(g)) == case["sha256"]

    G = sgbnx.to_networkx(
        core.random_graph(**seeded(case["graph"])), directed=arguments.pop("directed")
    )
    sgbnx.random_lengths(G, **arguments)
    assert sha256(records_in(written(G))) == case["sha256"]


@cases("random_graph_errors")
def test_refused_call_has_knuths_code(case):
    with pytest.raises(sgbnx.SGBError) as error:
        sgbnx.random_graph(**seeded(case["args"]))
    assert error.value.code == case["code"]


@cases("graphs")
def test_reference_file_is_the_listed_graph(case):
    G = sgbnx.read_gb(file_of(case))
    assert G.is_directed() == case["directed"]
    assert (len(G), G.size()) == (case["nodes"], case["edges"])
    assert sum(w for *_, w in G.edges(data="weight")) == case["total_weight"]
    assert len(sgbnx.decompose(G)) == case["components"]
    if "spanning_trees" in case:
        assert sgbnx.number_of_spanning_trees(G) == int(case["spanning_trees"])


@cases("grayspan")
def test_grayspan_prints_what_knuths_does(case, run):
    status, out, err = run("grayspan", file_of(case), *"xy"[: case["extra_arguments"]])
    assert (status, err) == (case["exit"], case["stderr"])
    assert sha256(out.encode()) == case["sha256"]
