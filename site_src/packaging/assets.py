"""The front end, bundled, and everything under the site's `static/`.

Each file or folder there is named after its content, so no cache can pair a page with another
edition's formulas.
"""

import json
import shutil
from dataclasses import dataclass
from importlib.metadata import distribution
from pathlib import Path

from ..locations import DOCS, FRONTEND, STATIC
from .cache import cached_folder
from .core import core_folder
from .node import npm_packages, run_node
from .notes import notes_folder
from .runtime import runtime_folder


@dataclass(frozen=True)
class Assets:
    """The cached folders that one build publishes."""

    frontend: Path
    runtime: Path
    core: Path
    notes: Path

    def urls(self) -> dict[str, str]:
        """From the site's root, the address of each file of the front end, by its plain name."""
        names = json.loads((self.frontend / "names.json").read_bytes())
        urls = {plain: STATIC + hashed for plain, hashed in names.items()}
        urls["worker.js"] += f"?runtime={self.runtime.name}/&core={self.core.name}/"
        urls["worker.js"] += f"&notes={self.notes.name}/notes.zip"
        return urls

    def publish(self, site: Path) -> None:
        """Copy them into a built site."""
        static = site / STATIC
        shutil.copytree(self.frontend / "public", static, dirs_exist_ok=True)
        for folder in (self.runtime, self.core, self.notes):
            shutil.copytree(folder, static / folder.name, dirs_exist_ok=True)
        # At the root, since a service worker serves only its own folder.
        shutil.copyfile(self.frontend / "service-worker.js", site / "service-worker.js")
        shutil.copyfile(DOCS / "figures" / "logo.svg", static / "logo.svg")
        (static / "licences.txt").write_text(self._licences(), encoding="utf-8")

    def _licences(self) -> str:
        texts = [(FRONTEND / "runtime-licences.txt").read_text(encoding="utf-8")]
        for package in json.loads((self.frontend / "shipped.json").read_bytes()):
            for path in (npm_packages() / "node_modules" / package).glob("LICENSE*"):
                texts.append(f"{package}\n\n{path.read_text(encoding='utf-8')}")
        for file in distribution("mkdocs-material").files or []:
            if file.name.startswith("LICENSE"):
                texts.append(f"mkdocs-material: {file.parent.name}\n\n{file.read_text('utf-8')}")
        return f"\n{'=' * 80}\n".join(texts)


def prepare_assets() -> Assets:
    """Make whatever the cache lacks."""
    packages = npm_packages()
    sources = sorted(
        path for part in ("src", "styles", "tools") for path in (FRONTEND / part).rglob("*.*")
    )

    def bundle(folder: Path) -> None:
        run_node(FRONTEND / "tools" / "bundle.mjs", packages, folder)

    frontend = cached_folder("frontend", [packages.name, *sources], bundle)
    return Assets(frontend, runtime_folder(), core_folder(), notes_folder())
