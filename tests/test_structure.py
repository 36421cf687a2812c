"""What import-linter's contracts cannot say about the layout."""

import tomllib
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

import grimp
import pytest

ROOT = Path(__file__).parents[1]


def test_no_circle_of_files_imports_itself_even_inside_a_function():
    packages = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["importlinter"]["root_packages"]
    graph = grimp.build_graph(*packages, cache_dir=None)
    files = {path for package in packages for path in (ROOT / package).rglob("*.py") if "migrations" not in path.parts}
    assert len(graph.modules) >= len(files), "a folder with no __init__.py hides its files from this test"
    try:
        TopologicalSorter({each: graph.find_modules_that_directly_import(each) for each in graph.modules}).prepare()
    except CycleError as error:
        pytest.fail(" imports ".join(error.args[1]), pytrace=False)


def test_every_feature_has_its_tests_under_the_same_name():
    features = {path.parent.name for path in ROOT.glob("handlers/*/__init__.py")}
    assert features == {path.parent.name for path in ROOT.glob("tests/handlers/*/test_*.py")} - {"disasters"}
