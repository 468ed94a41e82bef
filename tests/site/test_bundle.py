import json
import shutil

from site_src.locations import FRONTEND
from site_src.packaging.node import npm_packages, run_node


def test_the_bundle_takes_no_package_from_the_checkout(tmp_path):
    checkout, output = tmp_path / "frontend", tmp_path / "output"
    shutil.copytree(FRONTEND, checkout, ignore=shutil.ignore_patterns("node_modules"))
    half_installed = {
        "katex/dist/katex.css": '@font-face { src: url("fonts/not-there-yet.woff2") }',
        "preact/index.js": 'import "./not-there-yet.js";',
    }
    for name, text in half_installed.items():
        path = checkout / "node_modules" / name
        path.parent.mkdir(parents=True)
        path.write_text(text)

    run_node(checkout / "tools" / "bundle.mjs", npm_packages(), output)

    assert {"katex", "preact"} <= set(json.loads((output / "shipped.json").read_bytes()))
