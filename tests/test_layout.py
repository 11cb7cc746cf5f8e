"""The rules by which the packages import each other, and name their classes."""

import ast
from collections import Counter
from importlib.util import resolve_name
from pathlib import Path

import sgbnx

PACKAGE = Path(sgbnx.__file__).parent
LAYERS = [  # each may import only those below it
    "__main__",
    "cli",
    "formats testing",
    "verification backend strategies drawing",
    "components specimens",
    "arrays generators readwrite trees",
    "convert",
    "convert.to_records",
    "convert.from_records",
    "convert._distinct convert._layout convert._options",
    "convert._attributes convert._table",
    "convert._adjacency_kernel convert._hints convert._positions_kernel",
    "inputs",
    "inputs._sources",
    "inputs.files",
    "inputs.files.sniffing",
    "inputs.files._lines",
    "inputs.files._scanners",
    "inputs.files._rows inputs.files._scan_kernel inputs.files._id_scan_kernel",
    "inputs.tables",
    "inputs._parts",
    "inputs._cells inputs._options",
    "core",
    "core.gad",
    "core.ids",
    "core.trees",
    "core.trees.sampling",
    "core.trees.counting core.trees.listing",
    "core.trees._rows core.trees._blocks core.trees._weights",
    "core.trees._reduction core.trees._rows_kernel core.trees._blocks_kernel",
    "core.trees._reduction_kernel",
    "core.datasets core.operations",
    "core.families",
    "core.rand",
    "core.gbfile",
    "core.graph",
    "core.extras",
    "core.columns",
    "core.base",
    "core.errors",
    "_backend_info",
]
DEPTH = {f"sgbnx.{name}": i for i, names in enumerate(LAYERS) for name in names.split()}


def name_of(path):
    parts = path.relative_to(PACKAGE.parent).with_suffix("").parts
    return ".".join(parts).removesuffix(".__init__")


SOURCES = {name_of(path): path for path in PACKAGE.rglob("*.py")}
TREES = {name: ast.parse(path.read_text("utf-8")) for name, path in SOURCES.items()}


def package_of(module):
    is_package = SOURCES[module].name == "__init__.py"
    return module if is_package else module.rpartition(".")[0]


def imported_by(module):
    for node in ast.walk(TREES[module]):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            relative = "." * node.level + (node.module or "")
            source = resolve_name(relative, package_of(module))
            for alias in node.names:
                inner = f"{source}.{alias.name}"
                yield inner if inner in SOURCES else source


IMPORTS = {(module, other) for module in SOURCES for other in imported_by(module)}
OWN_IMPORTS = {(module, other) for module, other in IMPORTS if other in SOURCES}


def layer_of(module):
    return max((name for name in DEPTH if f"{module}.".startswith(f"{name}.")), key=len)


def test_imports_point_down():
    assert ("sgbnx.core.gad._rings", "sgbnx.core.graph") in OWN_IMPORTS
    steps = {(layer_of(a), layer_of(b)) for a, b in OWN_IMPORTS if a != "sgbnx"}
    assert not {(a, b) for a, b in steps if a != b and DEPTH[a] >= DEPTH[b]}


def test_private_module_is_imported_only_within_its_package():
    private = {(a, b) for a, b in OWN_IMPORTS if "._" in b}
    assert private
    assert not {
        (a, b)
        for a, b in private
        if not f"{package_of(a)}.".startswith(b.rpartition(".")[0] + ".")
    }


def test_core_and_inputs_never_import_networkx():
    users = {module for module, other in IMPORTS if other.startswith("networkx")}
    assert "sgbnx.backend" in users
    assert not {
        name for name in users if name.startswith(("sgbnx.core", "sgbnx.inputs"))
    }


def test_inputs_do_not_know_the_decomposition():
    users = {module for module, other in IMPORTS if other.startswith("sgbnx.core.gad")}
    assert "sgbnx.components" in users
    assert not {module for module in users if module.startswith("sgbnx.inputs")}


def test_no_two_classes_share_a_name():
    names = Counter(
        node.name.lstrip("_")
        for tree in TREES.values()
        for node in ast.walk(tree)
        if isinstance(node, ast.ClassDef)
    )
    assert names["Graph"] == 1
    assert [name for name, count in names.items() if count > 1] == []
