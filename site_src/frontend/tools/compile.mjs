// node compile.mjs PYODIDE SITE_PACKAGES ARCHIVE OPTIMISATION [MODULE…]
// Turns an archive's sources into bytecode, in place, and adds that of the modules' dataclasses.
// Bytecode belongs to one version of Python, so pyodide-build has to run inside Pyodide itself.

import { basename, dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

// Node would quote the line that threw, which is the whole of Pyodide.
process.on("uncaughtException", (error) => {
  console.error(error.message);
  process.exit(1);
});

const [folder, sitePackages, archive, optimisation, ...modules] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(join(folder, "pyodide.mjs")));
const env = { PYTHONOPTIMIZE: optimisation, PYTHONNODEBUGRANGES: "1" };
const pyodide = await loadPyodide({ indexURL: folder, env });
pyodide.mountNodeFS("/host", sitePackages);
pyodide.mountNodeFS("/archive", dirname(archive));
pyodide.mountNodeFS("/ours", fileURLToPath(new URL("../../packaging/in_pyodide", import.meta.url)));
pyodide.globals.set("name", basename(archive));
pyodide.globals.set("modules", pyodide.toPy(modules));
pyodide.runPython(`
import sys
from pathlib import Path

sys.dont_write_bytecode = True
sys.path += "/host", "/ours"
import dataclass_code
from pyodide_build._py_compile import _py_compile_archive

_py_compile_archive(Path("/archive", name), keep=False, verbose=False, compression_level=0)
if modules:
    dataclass_code.record(f"/archive/{name}", modules)
`);
