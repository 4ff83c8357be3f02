"""Imports run one way: console, then port, then hidrobas."""

import ast
from graphlib import TopologicalSorter

import pytest

from tests.support import ROOT

TERMINAL = {"prompt_toolkit", "rich", "plotille", "pcbasic"}
MODULES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts): ast.parse(path.read_text("utf-8"))
    for top in ("console", "port", "hidrobas")
    for path in (ROOT / top).rglob("*.py")
}


def imports(module):
    for node in ast.walk(MODULES[module]):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, module
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def names(module):
    """Those that stand alone, such as variables, arguments and built-ins; not attributes."""
    for node in ast.walk(MODULES[module]):
        if isinstance(node, ast.Name | ast.arg):
            yield node.id if isinstance(node, ast.Name) else node.arg


def modules_of(package):
    found = [module for module in MODULES if module.startswith(f"{package}.") and module != "hidrobas.__main__"]
    assert found
    return found


def test_no_modules_import_each_other_in_a_circle():
    graph = {
        module: {name if name in MODULES else name.rpartition(".")[0] for name in imports(module)} & set(MODULES)
        for module in MODULES
    }
    order = list(TopologicalSorter(graph).static_order())  # a circle raises
    assert order.index("hidrobas.errors") < order.index("port.catalog") < order.index("console.main")


@pytest.mark.parametrize(("package", "forbidden"), [("port", {"console"}), ("hidrobas", {"console", "port"})])
def test_nothing_imports_upward_or_touches_a_terminal(package, forbidden):
    for module in modules_of(package):
        assert not {name.split(".")[0] for name in imports(module)} & (forbidden | TERMINAL), module
        assert not set(names(module)) & {"print", "input", "eval", "exec"}, module


def test_the_port_opens_no_file_itself():
    """A program's files come and go through its Device."""
    of_a_path = {"read_text", "read_bytes", "write_text", "write_bytes"}
    for module in modules_of("port"):
        attributes = {node.attr for node in ast.walk(MODULES[module]) if isinstance(node, ast.Attribute)}
        assert "open" not in names(module) and not attributes & of_a_path, module


def test_the_library_knows_no_device_and_no_answers():
    dialog = {"device", "Device", "answers", "Answers", "Question", "Dialog"}
    assert {module: found for module in modules_of("hidrobas") if (found := dialog & set(names(module)))} == {}


def test_the_subjects_of_the_port_rest_on_its_runtime_and_form_no_circle():
    graph = {}
    for module in modules_of("port"):
        subject = module.split(".")[1]
        used = {name.split(".")[1] for name in imports(module) if name.startswith("port.")}
        graph.setdefault(subject, set()).update(used - {subject})
    assert graph["runtime"] == set()
    TopologicalSorter(graph).prepare()  # a circle raises
