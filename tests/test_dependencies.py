"""pyproject.toml declares what the package imports, and constraints.txt pins what it declares."""

import ast
import sys
import tomllib
from importlib.metadata import packages_distributions, requires
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

ROOT = Path(__file__).parents[1]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
EXTRAS = PROJECT["optional-dependencies"]
FOR_USERS = [
    Requirement(line)
    for lines in [PROJECT["dependencies"], *(EXTRAS[name] for name in EXTRAS if name != "dev")]
    for line in lines
]
FOR_DEVELOPERS = [one for one in map(Requirement, EXTRAS["dev"]) if one.name != PROJECT["name"]]
PINNED = (ROOT / "constraints.txt").read_text(encoding="utf-8").splitlines()
OWN = {"pressure_scale", "tests", "benchmarks", "docs"}


def imports(folder):
    """Each library that a file of the folder imports, at its top or in a function, and the file."""
    for path in sorted((ROOT / folder).rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                modules = [alias.name for alias in node.names]
            elif isinstance(node, ast.ImportFrom) and not node.level:
                modules = [node.module]
            else:
                continue
            for library in {module.partition(".")[0] for module in modules}:
                if library not in OWN and library not in sys.stdlib_module_names:
                    yield library, str(path.relative_to(ROOT))


def pins(name):
    """A library may have several, each for some systems or versions of Python."""
    return [pin for pin in map(Requirement, PINNED) if pin.name == canonicalize_name(name)]


@pytest.mark.parametrize(
    ("folders", "requirements"),
    [
        (["service", "migrations"], FOR_USERS),
        (["tests", "benchmarks", "docs"], FOR_USERS + FOR_DEVELOPERS),
    ],
    ids=["the package", "its tests"],
)
def test_every_imported_library_is_declared(folders, requirements):
    declared = {canonicalize_name(one.name) for one in requirements}
    providers = packages_distributions()
    imported = dict(found for folder in folders for found in imports(folder))
    assert "numpy" in imported
    undeclared = {
        library: path
        for library, path in imported.items()
        if declared.isdisjoint(map(canonicalize_name, providers.get(library, [])))
    }
    assert undeclared == {}


def test_every_library_that_users_get_has_a_lower_bound():
    unbounded = [one.name for one in FOR_USERS if ">=" not in {s.operator for s in one.specifier}]
    assert unbounded == []


def test_the_constraints_are_exact_versions_and_name_no_index():
    for pin in map(Requirement, PINNED):
        assert [specifier.operator for specifier in pin.specifier] == ["=="], pin
        assert not pin.extras, f"pip refuses extras in a constraint: {pin}"


def test_the_constraints_satisfy_pyproject():
    for requirement in FOR_USERS + FOR_DEVELOPERS:
        versions = [one.version for pin in pins(requirement.name) for one in pin.specifier]
        assert versions, f"{requirement} has no pin. Run: make constraints"
        for version in versions:
            assert version in requirement.specifier, f"{requirement}. Run: make constraints"


def test_what_those_libraries_need_in_turn_is_pinned_too():
    pinned = {Requirement(line).name for line in PINNED}
    waiting, seen = [one for one in FOR_USERS if not one.marker or one.marker.evaluate()], set()
    while waiting:
        library = waiting.pop()
        assert canonicalize_name(library.name) in pinned, f"{library}. Run: make constraints"
        for needed in set(map(Requirement, requires(library.name) or [])) - seen:
            extras = ({"extra": extra} for extra in ("", *library.extras))
            if not needed.marker or any(map(needed.marker.evaluate, extras)):
                seen.add(needed)
                waiting.append(needed)
