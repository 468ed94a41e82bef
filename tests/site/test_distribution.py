"""What is shipped: the wheel, and the runtime."""

import ast
import gzip
import json
import os
import subprocess
import sys
from io import BytesIO
from urllib.request import urlopen
from zipfile import ZipFile

from site_src.locations import ROOT
from site_src.packaging.bytecode import stock_pyodide
from site_src.packaging.core import core_files


def names_in(archive):
    content = archive.read_bytes()
    return ZipFile(
        BytesIO(gzip.decompress(content) if archive.suffix == ".pack" else content)
    ).namelist()


def imported_by_the_core():
    for path in core_files().values():
        if path.suffix == ".py":
            for node in ast.walk(ast.parse(path.read_bytes())):
                if isinstance(node, ast.Import):
                    yield from (alias.name.partition(".")[0] for alias in node.names)
                elif isinstance(node, ast.ImportFrom) and not node.level:
                    yield node.module.partition(".")[0]


def test_the_core_imports_only_what_the_pruned_standard_library_has(site):
    def modules(path):
        return {name.partition("/")[0].partition(".")[0] for name in names_in(path)}

    pruned = modules(stock_pyodide() / "python_stdlib.zip") - modules(
        next(site.glob("static/*/stdlib.pack"))
    )
    imported = set(imported_by_the_core()) - {"mechweb"}
    assert "pydoc" in pruned
    assert imported <= sys.stdlib_module_names - pruned


def test_pyodide_build_has_compiled_every_pack_and_the_desktop_code_stays_out(site):
    names = [name for path in site.glob("static/*/*.pack") for name in names_in(path)]
    assert {"mechweb/__init__.pyc", "dataclasses.pyc"} <= set(names)
    assert not [name for name in names if name.endswith(".py") or name.startswith("mechweb/cli")]


def test_a_wheel_calculates_on_a_bare_python_and_serves_the_same_site(site, tmp_path):
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path],
        cwd=ROOT,
        check=True,
    )
    with ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        assert not [name for name in wheel.namelist() if "node_modules" in name]
        wheel.extractall(tmp_path / "installed")
    outside = {
        "cwd": tmp_path,
        "env": os.environ | {"PYTHONPATH": str(tmp_path / "installed")},
        "text": True,
    }

    bare = [sys.executable, "-S", "-m", "mechweb"]
    printed = subprocess.check_output(
        [*bare, "calc", "hertz-point", "--example", "foulon-2", "--json"], **outside
    )
    assert round(json.loads(printed)["outputs"]["semi_major"], 9) == 0.000668769
    refused = subprocess.run([*bare, "build"], capture_output=True, **outside)
    assert (refused.returncode, "`site` extra" in refused.stderr) == (1, True)

    serve = [sys.executable, "-m", "mechweb", "serve", "--port", "0"]
    with subprocess.Popen(serve, stdout=subprocess.PIPE, **outside) as server:
        try:
            base = next(
                word for word in server.stdout.readline().split() if word.startswith("http")
            )
            files = [path.relative_to(site).as_posix() for path in site.glob("static/**/*.*")]
            for path in [
                "fr/contact/index.html",
                "equations.json",
                "api/contact/index.html",
                *files,
            ]:
                with urlopen(base + path) as response:
                    assert response.read() == (site / path).read_bytes(), path
        finally:
            server.terminate()
