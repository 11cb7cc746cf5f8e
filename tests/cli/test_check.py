"""`sgbnx check` finds out how to call a module's functions, and outlives them."""

import json
import sys
from pathlib import Path

import pytest

from sgbnx.cli.commands import check
from sgbnx.testing._laws import LAWS
from support import needs_posix

MODULE = '''
import itertools, networkx as nx
from networkx import katz_centrality_numpy
print("noise")

def size(G):
    print("noise")
    return G.size()
def distance(graph, home, away): return nx.shortest_path_length(graph, home, away)
def joins(G, u, v): return G.has_edge(u, v)
def sinks(D): return sum(not D.succ[v] for v in D)
def cores(G): return nx.core_number(G)
def typed(roads: "nx.MultiGraph"): return len(roads)
def stated(G):
    """Count the nodes of a simple, undirected graph."""
    return len(G)
def tag(G): G.graph["seen"] = True
def unloop(G):
    G.remove_edges_from(list(nx.selfloop_edges(G)))
    return G
def empty(G):
    """Clear the graph in place."""
    return G.clear() or 0
def ordered(G):
    """Raise a TypeError if the nodes have no order."""
    return len(sorted(G))
def cost(G): return sum(data["weight"] for data in G.edges.values())

def upward(G):
    """It takes arcs by accident, and there the order matters."""
    return sum(v in G[u] for u, v in itertools.combinations(G, 2))
def by_class(G): return len(sorted(G)) if isinstance(G, nx.DiGraph) else 0

def mean(G): return G.size() / len(G)
def never(G): return 1 / 0
def pluck(G): return G.remove_nodes_from(list(G)) or 0
def find_loop(G):
    for v in nx.nodes_with_selfloops(G): return G.remove_edge(v, v) or v
def on_arcs(G): return len(sorted(G)) if G.is_directed() else 0

def top(G, k): return sorted(d for _, d in G.degree)[:k]
def save(G, path): open(path, "w").close()
def label(G, name): return name
def named(G, *, name): return name
def colours(G): return {G.nodes[v]["colour"] for v in G}

def force(g: float): return g
def helper(text): return text
def _private(G): return 1 / 0
'''
ALL = ["Graph", "DiGraph", "MultiGraph", "MultiDiGraph"]
QUICKLY = "--max-examples", 10, "--jobs", 1


def test_each_function_gets_its_classes_nodes_and_verdict(run):
    Path("mine.py").write_text(MODULE)
    status, out, err = run("check", "mine", "--json", *QUICKLY[:2])
    facts = json.loads(out)
    found = {
        f["function"]: (f["law"] or f["status"], f["classes"], *f["nodes"])
        for f in facts["functions"]
    }
    assert found == {
        "size": ("passed", ALL),
        "distance": ("passed", ALL, "home", "away"),
        "joins": ("passed", ALL, "u", "v"),
        "sinks": ("passed", ALL[1::2]),
        "cores": ("passed", ALL[:2]),
        "typed": ("passed", ["MultiGraph"]),
        "stated": ("passed", ["Graph"]),
        **dict.fromkeys(["tag", "unloop", "empty", "ordered", "cost"], ("passed", ALL)),
        "upward": ("passed", ALL[::2]),
        "by_class": ("mixed_labels", ALL[:2]),
        "mean": ("errors", ["Graph"]),
        "never": ("errors", ["Graph"]),
        **dict.fromkeys(["pluck", "find_loop"], ("mutation", ["Graph"])),
        "on_arcs": ("mixed_labels", ALL[:2]),
        **dict.fromkeys(["top", "save", "label", "named", "colours"], ("skipped", [])),
    }
    assert all(f["notes"] for f in facts["functions"] if f["status"] == "skipped")
    totals = [facts[name] for name in ("ok", "passed", "failed", "skipped", "others")]
    assert (status, err, totals) == (1, "", [False, 13, 6, 5, ["force", "helper"]])
    assert {path.name for path in Path().iterdir()} <= {"mine.py", "__pycache__"}


def test_report_names_the_flags_that_settle_it(run):
    Path("mine.py").write_text(MODULE)
    status, out, _ = run("check", "mine:on_arcs", *QUICKLY)
    assert out.startswith("on_arcs  FAILED mixed_labels on DiGraph; ")
    assert (status, "--class" in out, "--skip mixed_labels" in out) == (1, True, True)
    for flags in ("--class", "Graph"), ("--skip", "mixed_labels"):
        assert run("check", "mine:on_arcs", *QUICKLY, *flags)[0] == 0


@pytest.mark.parametrize(
    "target", ["src/pack/inner.py", "src/pack", "src/pack/inner.py:size"]
)
def test_module_may_be_a_path(run, target):
    Path("src/pack").mkdir(parents=True)
    Path("src/pack/__init__.py").write_text("ONE = 1\nfrom .inner import size")
    Path("src/pack/inner.py").write_text("from . import ONE\ndef size(G): return ONE")
    status, out, _ = run("check", target, *QUICKLY, "--class", "Graph")
    assert (status, out) == (
        0,
        "size  passed on Graph\n\n1 passed, 0 failed, 0 skipped\n",
    )


@needs_posix
def test_no_function_ends_the_run(run):
    Path("wild.py").write_text("""
import os, signal, sys
TOO_MUCH = 2**32 if sys.platform == "linux" else 2**60
def a_hang(G):
    while len(G) == 2: pass
def b_hang_in_c(G): return sum(range(10**15 * (len(G) == 2)))
def c_crash(G): yield len(G) == 2 and os.kill(os.getpid(), signal.SIGKILL)
def d_exit(G): return len(G) == 2 and os._exit(0)
def e_leave(G): return len(G) == 2 and sys.exit()
def f_ask(G): return len(G) == 2 and input()
def g_eat(G): return len(G) == 2 and len(bytes(TOO_MUCH))
def h_interrupt(G):
    if len(G) == 2: raise KeyboardInterrupt
def i_sound(G): return 0
""")
    flags = "--timeout", 1.5, "--memory", 2, "--max-examples", 5, "--json"
    status, out, _ = run("check", "wild", *flags)
    *failed, sound = json.loads(out)["functions"]
    assert [f["law"] for f in failed] == ["time"] * 2 + ["errors"] * 6
    assert all("G = nx.empty_graph([0, 1])" in f["test"] for f in failed)
    assert "list(wild.c_crash(G)) crashes" in failed[2]["report"]
    assert "MemoryError" in failed[6]["report"]
    assert (status, sound["status"]) == (1, "passed")


def test_class_that_is_asked_for_is_no_accident(run):
    Path("mine.py").write_text(MODULE)
    assert (
        "not for DiGraph, where it breaks order"
        in run("check", "mine:upward", *QUICKLY)[1]
    )
    flags = "--class", "Graph", "--class", "DiGraph"
    assert run("check", "mine:upward", *QUICKLY, *flags)[0] == 1


def test_function_that_grows_slow_is_told_from_one_that_hangs(run):
    Path("slow.py").write_text("""
import time
def grow(G): time.sleep(99 if len(G) > 6 else 0.02 * (len(G) == 6))
""")
    flags = "--class", "Graph", "--timeout", 0.3, "--max-examples", 20, "--max-nodes", 7
    status, out, _ = run("check", "slow", *flags)
    assert (status, "too slow for a Graph of 7 nodes" in out) == (0, True)


def test_answers_that_could_not_be_compared_are_mentioned(run):
    Path("mine.py").write_text("""
def count(G, seen=set()): return seen.update(G) or len(seen)
def size(G): return len(G)
""")
    lines = run("check", "mine", *QUICKLY)[1].splitlines()
    assert ["keeps state" in line for line in lines[:2]] == [True, False]


def test_slow_function_is_said_to_be_cut_short(run):
    Path("slow.py").write_text("import time\ndef nap(G): time.sleep(0.005)")
    status, out, _ = run("check", "slow", "--budget", 0.1, "--class", "Graph")
    assert (status, "the budget ran out on Graph" in out) == (0, True)


@pytest.mark.parametrize(
    ("target", "text", "cause"),
    [
        ("absent", "", "absent cannot be imported: ModuleNotFoundError"),
        ("absent.py", "", "absent.py: No such file"),
        ("", "", "cannot be imported"),
        ("mine", "x = (", "SyntaxError: '(' was never closed (mine.py, line 1)"),
        (
            "mine",
            "\n1 / 0",
            "ZeroDivisionError: division by zero (in <module>, mine.py:2)",
        ),
        ("mine", "import os; os._exit(3)", "the interpreter ends with status 3"),
        ("mine:f", "", "mine has no function f"),
        ("mine", "def f(text): pass", "no function of a graph could be checked"),
        (
            "mine",
            "def f(G, k): return k + 1",
            "no function of a graph could be checked",
        ),
    ],
)
def test_nothing_to_check_is_an_error(run, target, text, cause):
    Path("mine.py").write_text(text)
    status, _, err = run("check", target)
    assert (status, cause in err, err.count("\n")) == (1, True, 1), err


def test_module_runs_in_another_process_and_the_help_says_that_it_runs(run):
    Path("mine_alone.py").write_text("def size(G): return 0")
    assert run("check", "mine_alone", *QUICKLY)[0] == 0
    assert "mine_alone" not in sys.modules
    assert "imports the module and runs its code" in run("check", "--help")[1]


def test_every_law_but_the_oracles_can_be_skipped():
    (skip,) = (option for option in check.params if option.name == "skip")
    assert [*skip.type.choices, "oracle"] == list(LAWS)
