"""The digest of a rule function's source: all the Python that it reaches, without layout, comments or annotations."""

import ast
import inspect
import sys
from collections.abc import Callable, Iterator
from functools import cache, partial
from hashlib import sha256
from importlib import import_module
from importlib.util import find_spec, resolve_name
from pathlib import Path
from types import ModuleType
from typing import Any

_CORE = __name__.partition(".")[0]
_LIBRARIES = {"site-packages", "dist-packages"}
_UNREAD = ("annotation", "returns", "type_comment", "kind", "ctx")


@cache
def source_digest(function: Callable[..., Any]) -> str:
    """Follows names through the function's own package and the core, and stops at libraries such as numpy."""
    inner = function.func if isinstance(function, partial) else function
    reach = _Reach(getattr(inner, "__module__", "").partition(".")[0])
    reach.value(function)
    return sha256("\n".join(reach.parts).encode()).hexdigest()


@cache
def _statements(module: ModuleType) -> list[ast.stmt]:
    try:
        return ast.parse(inspect.getsource(module)).body
    except (OSError, TypeError):
        return []


def _children(node: ast.AST) -> Iterator[tuple[str, Any]]:
    """Empty fields are left out, since versions of Python differ in which they have."""
    for name, value in ast.iter_fields(node):
        if isinstance(value, list):
            value = [v for v in value if not (isinstance(v, ast.Expr) and isinstance(v.value, ast.Constant))] or None
        if value is not None and name not in _UNREAD:
            yield name, value


def _defines(statement: ast.stmt, name: str) -> bool:
    """Whether a statement at the top of a module gives `name` its value, or changes it."""
    if isinstance(statement, ast.FunctionDef | ast.ClassDef):
        return statement.name == name
    for node in ast.walk(statement):
        if isinstance(node, ast.alias) and (node.asname or node.name.partition(".")[0]) in (name, "*"):
            return True
        if isinstance(node, ast.FunctionDef | ast.ClassDef) and node.name == name:
            return True
        changed = isinstance(getattr(node, "ctx", None), ast.Store) or isinstance(node, ast.Expr)
        if changed and any(isinstance(part, ast.Name) and part.id == name for part in ast.walk(node)):
            return True
    return False


class _Reach:
    def __init__(self, package: str) -> None:
        self.parts: list[str] = []
        self._packages = {package, _CORE}
        self._seen: set[Any] = set()

    def _first_time(self, key: Any) -> bool:
        return key not in self._seen and not self._seen.add(key)  # type: ignore[func-returns-value]

    def _ours(self, name: str) -> ModuleType | None:
        top = name.partition(".")[0]
        try:
            if top not in self._packages:
                spec = None if top in sys.stdlib_module_names else find_spec(top)
                if spec is None or not spec.origin or _LIBRARIES & set(Path(spec.origin).parts):
                    return None
            return sys.modules.get(name) or import_module(name)
        except (ImportError, ValueError):
            return None

    def value(self, value: Any) -> None:
        if isinstance(value, partial):
            self.value([value.func, value.args, value.keywords])
        elif inspect.ismethod(value):
            self.value([value.__func__, value.__self__])
        elif isinstance(value, list | tuple | dict):
            for item in value.items() if isinstance(value, dict) else value:
                self.value(item)
        elif isinstance(value, set | frozenset):
            self.value(sorted(value, key=repr))
        elif isinstance(value, ModuleType):
            self._import(value.__name__)
        elif hasattr(value, "__qualname__"):
            self._callable(value)
        elif not hasattr(value, "__dict__"):
            self.parts.append(repr(value.tolist() if hasattr(value, "tolist") else value))
        elif self._first_time(id(value)):
            self.value([type(value), vars(value)])

    def _callable(self, value: Any) -> None:
        if not self._first_time(id(value)):
            return
        self.parts.append(value.__qualname__)
        code, module = getattr(value, "__code__", None), self._ours(getattr(value, "__module__", None) or "builtins")
        if hasattr(value, "__wrapped__"):
            self.value(value.__wrapped__)
        if module is None:
            return
        if code is None:
            self._name(module, value.__qualname__.partition(".")[0])
            return
        around = [s for s in _statements(module) if (s.end_lineno or 0) >= code.co_firstlineno][:1]
        for statement in around:
            self._statement(statement, module)
        if not around:  # typed in a notebook, so there is only its compiled form
            self.parts.append(repr((code.co_code, code.co_names, [c for c in code.co_consts if not inspect.iscode(c)])))
            self.value([value.__globals__[name] for name in code.co_names if name in value.__globals__])
        self.value([value.__defaults__, value.__kwdefaults__, [cell.cell_contents for cell in value.__closure__ or ()]])

    def _name(self, module: ModuleType, name: str) -> None:
        if not self._first_time((module, name)):
            return
        found = [statement for statement in _statements(module) if _defines(statement, name)]
        for statement in found:
            if isinstance(statement, ast.Import | ast.ImportFrom):
                self._imports(statement, module, name)
            else:
                self._statement(statement, module)
        if not found and not name.startswith("__") and hasattr(module, name):
            self.value(getattr(module, name))

    def _imports(self, node: ast.Import | ast.ImportFrom, module: ModuleType, only: str = "") -> None:
        for alias in node.names:
            if only and (alias.asname or alias.name.partition(".")[0]) not in (only, "*"):
                continue
            if isinstance(node, ast.Import):
                self._import(alias.name)
                continue
            origin = resolve_name("." * node.level + (node.module or ""), module.__package__)
            name = only if alias.name == "*" else alias.name
            if (source := self._ours(origin)) is None:
                self.parts.append(f"{origin}.{name}")
            elif hasattr(source, "__path__") and self._ours(f"{origin}.{name}"):
                self._import(f"{origin}.{name}")
            else:
                self._name(source, name)

    def _import(self, name: str) -> None:
        if (module := self._ours(name)) is None:
            self.parts.append(name)
        else:
            for statement in _statements(module):
                if not (isinstance(statement, ast.Expr) and isinstance(statement.value, ast.Constant)):
                    self._statement(statement, module)

    def _statement(self, statement: ast.stmt, module: ModuleType) -> None:
        if self._first_time(statement):
            self._node(statement, module)

    def _node(self, node: Any, module: ModuleType) -> None:
        if isinstance(node, ast.Import | ast.ImportFrom):
            self._imports(node, module)
        elif isinstance(node, ast.AST):
            self.parts.append(f"{type(node).__name__}(")
            for name, child in _children(node):
                self.parts.append(name)
                for item in child if isinstance(child, list) else [child]:
                    self._node(item, module)
            self.parts.append(")")
            if isinstance(node, ast.Name):
                self._name(module, node.id)
        else:
            self.parts.append(repr(node))
