"""What a first visit to each page costs before the runtime, and how much moves as it loads."""

import gzip
import re

from mechweb.calculators import TOPIC_OF
from site_src.chapters import all_chapters
from site_src.locations import ROOT
from tests.browser.driver import chromium, serving, settle

SITE = ROOT / "site"
WIDTHS = {"desktop": {"width": 1366, "height": 768}, "phone": {"width": 390, "height": 844}}
# Lighthouse's slow 4G, until the page and its fonts are in; the rest of Python then comes at once.
SLOW_NETWORK = {
    "offline": False,
    "latency": 150,
    "downloadThroughput": 1.6e6 / 8,
    "uploadThroughput": 750e3 / 8,
}
# Every shift of the visit is added, which is stricter than the web vital's worst five seconds.
ADD_UP_SHIFTS = """window.shifted = 0;
new PerformanceObserver((shifts) => {
  for (const { value } of shifts.getEntries()) window.shifted += value;
}).observe({ type: "layout-shift", buffered: true });"""
RUNTIME = re.compile(r"static/(runtime|core|worker)-|offline")


def first_visit(browser, base, path, viewport):
    """The layout shift, and the compressed size in kB of all but the runtime."""
    with browser.new_context(viewport=viewport, service_workers="block") as visitor:
        visitor.add_init_script(ADD_UP_SHIFTS)
        page, urls = visitor.new_page(), set()
        page.on("request", lambda request: urls.add(request.url.partition("?")[0]))
        network = visitor.new_cdp_session(page)
        network.send("Network.enable")
        network.send("Network.emulateNetworkConditions", SLOW_NETWORK)
        page.goto(base + path, timeout=120_000)
        page.evaluate("document.fonts.ready.then(() => {})")
        network.send("Network.emulateNetworkConditions", SLOW_NETWORK | {"downloadThroughput": 1e9})
        if page.locator("mech-calculator").count():
            page.set_default_timeout(120_000)
            settle(page)
        page.wait_for_timeout(200)
        shift = page.evaluate("window.shifted")
    files = [SITE / url.removeprefix(base) for url in urls if url.startswith(base)]
    files = [file / "index.html" if file.is_dir() else file for file in files]
    contents = [file.read_bytes() for file in files if not RUNTIME.search(file.as_posix())]
    return shift, sum(min(len(data), len(gzip.compress(data, 6))) for data in contents) / 1e3


def measure():
    # The French pages are the longer ones.
    paths = [
        f"fr/{chapter.topic}/{name}/".replace("/index/", "/")
        for chapter in all_chapters()
        for name in chapter.pages
    ]
    paths += [f"fr/calculators/{name}/" for name in TOPIC_OF]
    weights = {}
    with serving(SITE) as base, chromium() as browser:
        for path in paths:
            shifts, sizes = zip(
                *(first_visit(browser, base, path, size) for size in WIDTHS.values()), strict=True
            )
            weights[path] = max(sizes)
            yield f"Layout shift, worse of desktop and phone, {path}", max(shifts), 0.01, ""
    heaviest = max(weights, key=weights.get)
    yield f"Heaviest page before the runtime, {heaviest}", weights[heaviest], 600, "kB"
