"""Compiles the methods of the core's dataclasses when the site is built, not at each start.

`dataclasses` writes their source and passes it to `exec`. The table is keyed by that source, so it
can only give the code that `exec` would have compiled.
"""

import dataclasses
import marshal
import sys
from importlib import import_module
from typing import Any
from zipimport import zipimporter

_TABLE = "dataclass_code.bin"


def _use(table: dict[str, bytes]) -> None:
    def run(source: str, *namespaces: Any) -> None:
        if source not in table:
            table[source] = marshal.dumps(compile(source, "<string>", "exec"))
        exec(marshal.loads(table[source]), *namespaces)

    vars(dataclasses)["exec"] = run


def record(archive: str, modules: list[str]) -> None:
    """Add to an archive the table for these modules of it."""
    from zipfile import ZipFile

    table: dict[str, bytes] = {}
    _use(table)
    sys.path.insert(0, archive)
    for module in modules:
        import_module(module)
    with ZipFile(archive, "a") as opened:
        opened.writestr(_TABLE, marshal.dumps(table))


def replay(archive: str) -> None:
    """Use the table that an archive holds."""
    _use(marshal.loads(zipimporter(archive).get_data(_TABLE)))
