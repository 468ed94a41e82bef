"""Pyodide, with a standard library that is pruned and compiled so that it starts fast."""

import json
import shutil
from pathlib import Path

from .bytecode import IN_PYODIDE, compiled, recipe, stock_pyodide, unzipped, write_pack
from .cache import cached_folder

# Parts of the standard library that neither Pyodide's start nor the core imports.
_UNUSED = frozenset(
    """_pydatetime _pydecimal _pyio _pyrepl _strptime argparse bdb cProfile calendar cmd compileall
    configparser ctypes dbm difflib doctest email fileinput ftplib gettext http imaplib ipaddress
    mailbox mimetypes modulefinder multiprocessing netrc optparse pdb pickletools plistlib poplib
    pprint profile pstats pyclbr pydoc shelve smtplib socketserver sqlite3 statistics symtable
    tabnanny tarfile timeit tomllib trace tracemalloc unittest uuid wave wsgiref xml xmlrpc zipapp
    zoneinfo urllib html pickle _compat_pickle fractions gzip hashlib hmac code getpass
    getopt filecmp graphlib sched shlex stringprep quopri runpy rlcompleter py_compile
    _ssl asyncio bz2 compression concurrent locale logging lzma platform pty pyodide queue random
    secrets selectors signal socket ssl subprocess sysconfig tempfile tty webbrowser
    _sysconfigdata__emscripten_wasm32-emscripten""".split()  # noqa: SIM905
)
_ENCODINGS = ("__init__", "aliases", "ascii", "cp437", "cp1252", "latin_1", "utf_", "unicode_esc")
_UNUSED_PARTS = (
    "importlib/_bootstrap", "importlib/metadata/", "importlib/resources/",
    "_pyodide/_base", "_pyodide/_importhook", "_pyodide/jsbind",
)  # fmt: skip


def _is_needed(name: str) -> bool:
    top, _, rest = name.partition("/")
    if top == "encodings":
        return rest.startswith(_ENCODINGS)
    return top.removesuffix(".py") not in _UNUSED and not name.startswith(_UNUSED_PARTS)


def runtime_folder() -> Path:
    """Pyodide with a small standard library, `stdlib.pack`, and no packages."""

    def make(folder: Path) -> None:
        stock = stock_pyodide()
        for name in ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm"):
            shutil.copyfile(stock / name, folder / name)
        lock = json.loads((stock / "pyodide-lock.json").read_bytes()) | {"packages": {}}
        (folder / "pyodide-lock.json").write_text(json.dumps(lock), encoding="utf-8")
        whole = unzipped(stock / "python_stdlib.zip")
        files = {name: content for name, content in whole.items() if _is_needed(name)}
        files |= {path.name: path.read_bytes() for path in sorted(IN_PYODIDE.glob("[!_]*.py"))}
        write_pack(folder / "stdlib.pack", compiled(files, optimisation=2))

    return cached_folder("runtime", [Path(__file__), *recipe()], make)
