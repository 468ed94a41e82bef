"""Spares Pyodide's start what the core never uses: asyncio, packages, calls to JavaScript.

That is half of the start. The names below are those that the pinned Pyodide asks for; should
another release want more, it fails to start, and so does every browser test.
"""

import gc
import sys
from importlib import import_module
from types import ModuleType
from typing import Any


def _nothing(*_: object) -> None:
    pass


def _stand_in(name: str, idle: str = "", **members: object) -> ModuleType:
    """A module with these members, and with the `idle` functions, which do nothing."""
    module = sys.modules[name] = ModuleType(name)
    vars(module).update(dict.fromkeys(idle.split(), _nothing), **members)
    return module


def _defer(name: str, idle: str = "") -> None:
    """Put off the import of a module until one of its other members is wanted."""

    def member(wanted: str) -> Any:
        if wanted == "__path__":
            raise AttributeError(wanted)
        if sys.modules.get(name) is placeholder:
            del sys.modules[name]
        return getattr(import_module(name), wanted)

    placeholder = _stand_in(name, idle, __getattr__=member)


def _evaluate(source: str, namespace: dict[str, Any] | None = None) -> Any:
    """Pyodide starts by running a few lines such as `import builtins; builtins.__dict__`."""
    statement, _, value = source.rpartition("; ")
    exec(statement, namespace)
    return eval(value, namespace)


gc.disable()  # the start makes little garbage; the worker resumes collection
_stand_in("asyncio")
_stand_in(
    "_pyodide",
    "set_excepthook",
    __path__=[f"{sys.path[0]}/_pyodide"],
    _base=_stand_in("_pyodide._base", eval_code=_evaluate, pyimport_impl=import_module),
    _importhook=_stand_in(
        "_pyodide._importhook",
        "register_js_finder register_js_module register_windows_finder"
        " register_module_not_found_hook",
    ),
)
_stand_in("_pyodide.docstring", get_cmeth_docstring=lambda _: "")
_stand_in("_pyodide.jsbind", "no_default default_signature")
for _name in ("pyodide", "pyodide.code", "pyodide.ffi"):
    _stand_in(_name)
_stand_in(
    "pyodide._package_loader", "init_loaded_packages", SITE_PACKAGES=object(), DSO_DIR=object()
)
_defer("inspect", "iscoroutinefunction")
_defer("traceback")
_defer("copy")
