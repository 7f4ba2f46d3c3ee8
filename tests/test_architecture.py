"""Imports run one way: plugins and reports use the public API, and the core knows none of them."""

import ast
from pathlib import Path

import pytest

from coreengine import api

ROOT = Path(__file__).parent.parent


def imports(folder):
    """(file, absolute name as installed, whether it was written relative) for each import."""
    for path in sorted((ROOT / folder).rglob("*.py")):
        parts = path.relative_to(ROOT).parts[:-1]
        package = parts if parts[0] == "coreengine" else ("coreengine", *parts)
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import):
                yield from ((path.relative_to(ROOT), alias.name, False) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                base = [*package[: len(package) - node.level + 1]] if node.level else []
                for alias in node.names:
                    yield (
                        path.relative_to(ROOT),
                        ".".join([*base, *filter(None, [node.module]), alias.name]),
                        node.level > 0,
                    )


def test_the_core_imports_no_plugin_and_no_report():
    outer = ("coreengine.plugins", "coreengine.reports", "plugins", "reports")
    assert [(str(file), name) for file, name, _ in imports("coreengine") if name.startswith(outer)] == []


@pytest.mark.parametrize(
    "folder", ["reports", *(f"plugins/{p.parent.name}" for p in sorted(ROOT.glob("plugins/*/__init__.py")))]
)
def test_a_plugin_uses_only_the_api_and_itself(folder):
    own = f"coreengine.{folder.replace('/', '.')}."
    ours = [entry for entry in imports(folder) if entry[1].startswith(("coreengine", "plugins", "reports", "tests"))]
    assert ours
    assert [
        (str(f), name) for f, name, relative in ours if not name.startswith(own if relative else "coreengine.api")
    ] == []


def test_every_public_name_exists():
    assert [name for name in api.__all__ if not hasattr(api, name)] == []


def test_rule_sets_are_yaml_only():
    assert [
        p.name for p in (ROOT / "rulesets").glob("*/*") if p.suffix != ".yaml" and p.parent.name != "__pycache__"
    ] == []
