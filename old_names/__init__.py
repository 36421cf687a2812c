"""Keeps every name that a release offered working. Nothing in Muster uses these names, and new programs should not.

Importing this package installs a finder. It gives a moved module's old path the same module object as its new one,
and lets a module answer for the names that have left it. Either is imported only when a program asks for it.
"""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pkgutil import resolve_name
from types import ModuleType
from typing import Any

from old_names.modules import MOVED
from old_names.names import LEFT


class _Alias(Loader):
    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(MOVED[module.__name__])


class _Member:
    """Stands in a class for a method or property that has left it."""

    def __init__(self, target: str) -> None:
        self._target = target

    def __get__(self, instance: object, owner: type) -> Any:
        return resolve_name(self._target).__get__(instance, owner)


class _WithOldNames(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        left = LEFT[module.__name__]

        def find(name: str) -> Any:
            if name not in left:
                raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")
            return resolve_name(left[name])

        vars(module)["__getattr__"] = find
        for name, target in left.items():
            owner, _, member = name.rpartition(".")
            if owner:
                setattr(vars(module)[owner], member, _Member(target))


class _Finder(MetaPathFinder):
    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        if name in MOVED:
            return ModuleSpec(name, _Alias())
        if name in LEFT and (spec := PathFinder.find_spec(name, path)) and spec.origin:
            spec.loader = _WithOldNames(name, spec.origin)
            return spec
        return None


sys.meta_path.insert(0, _Finder())
