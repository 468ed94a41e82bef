"""The built site in Chromium, beside stock Pyodide on the same server."""

import gzip
import re
import shutil
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from mechweb.calculators import TOPIC_OF
from site_src.chapters import all_chapters
from site_src.locations import ROOT
from site_src.packaging.bytecode import stock_pyodide
from tests.browser.driver import chromium, serving, visit

RUNS = 5
STOCK_PAGE = """<!doctype html><script type="module">
import { loadPyodide } from "./pyodide.mjs";
await loadPyodide();
window.readyAt = performance.now();
</script>"""
NOTE_WHEN_READY = """new MutationObserver(() => {
  if (document.querySelector("mech-calculator[data-state=ready]"))
    window.readyAt ??= performance.now();
}).observe(document, { subtree: true, attributeFilter: ["data-state"] });"""
# Each keystroke alters the sixth digit of the first number, and is timed to the next frame.
TYPE = """async (count) => {
  const calculator = document.querySelector("mech-calculator");
  const field = [...calculator.querySelectorAll("input[name]")].find((i) => Number(i.value));
  const start = Number(field.value);
  const times = [];
  for (let stroke = 1; stroke <= count; stroke++) {
    const began = performance.now();
    field.value = (start * (1 + stroke * 1e-6)).toPrecision(8);
    field.dispatchEvent(new Event("input"));
    await new Promise((answered) => {
      const watcher = new MutationObserver(() => {
        if (calculator.ariaBusy === "false") answered(watcher.disconnect());
      });
      watcher.observe(calculator, { attributeFilter: ["aria-busy"] });
    });
    await new Promise(requestAnimationFrame);
    times.push(performance.now() - began);
  }
  if (!calculator.querySelector("output[data-value]")) throw new Error("the input was refused");
  return times;
}"""


def milliseconds_to_ready(page, url):
    page.wait_for_timeout(1500)  # until the last page is torn down and this one has started
    page.goto(url, wait_until="commit")
    return page.wait_for_function("() => window.readyAt", polling=250, timeout=120_000).json_value()


def new_visitor(browser):
    visitor = browser.new_context(service_workers="block")
    visitor.add_init_script(NOTE_WHEN_READY)
    return visitor


def start_up(browser, base):
    times = {"stock": [], "first": [], "second": []}
    for _ in range(RUNS + 1):  # the first round only warms the server
        with new_visitor(browser) as visitor:
            times["stock"].append(milliseconds_to_ready(visitor.new_page(), f"{base}stock/"))
        with new_visitor(browser) as visitor:
            page = visitor.new_page()
            times["first"].append(milliseconds_to_ready(page, f"{base}calculators/hertz-point/"))
            times["second"].append(milliseconds_to_ready(page, f"{base}calculators/notch-hinge/"))
    stock, first, second = (median(values[1:]) for values in times.values())
    return [
        ("Stock Pyodide's start", stock, None, "ms"),
        ("Navigation to the first live result", first, None, "ms"),
        ("First live result over stock start", first / stock, 0.5, ""),
        ("Navigation to a second calculator's live result", second, None, "ms"),
        ("Second calculator over stock start", second / stock, None, ""),
    ]


def keystrokes(browser, base):
    rows = []
    with new_visitor(browser) as visitor:
        page = visitor.new_page()
        for name in TOPIC_OF:
            visit(page, f"{base}calculators/{name}/")
            if page.locator("input[name]").count():
                limit = 100 if name == "shaft" else 50
                rows.append(
                    (
                        f"Keystroke to numbers and plots, {name}",
                        median(page.evaluate(TYPE, 25)),
                        limit,
                        "ms",
                    )
                )
    return rows


def compressed_size(files):
    return sum(min(file.stat().st_size, len(gzip.compress(file.read_bytes(), 6))) for file in files)


def page_weight(browser, base, site):
    def weight(path):
        with new_visitor(browser) as visitor:
            page, urls = visitor.new_page(), set()
            visitor.route(re.compile("/static/worker-"), lambda route: route.abort())
            page.on("requestfinished", lambda request: urls.add(request.url))
            page.goto(base + path, wait_until="networkidle")
        files = [
            site / url.removeprefix(base).partition("?")[0] for url in urls if url.startswith(base)
        ]
        return compressed_size(file / "index.html" if file.is_dir() else file for file in files)

    pages = [
        page
        for chapter in all_chapters()
        for page in site.glob(f"fr/{chapter.topic}/**/index.html")
    ]
    longest = max(pages, key=lambda page: compressed_size([page]))
    paths = ("fr/contact/", f"{longest.parent.relative_to(site).as_posix()}/")
    return [(f"Page before the runtime, {path}", weight(path) / 1e3, 600, "kB") for path in paths]


def measure():
    with TemporaryDirectory() as folder:
        site = shutil.copytree(ROOT / "site", Path(folder, "site"))
        runtime = [path for kind in ("runtime", "core") for path in site.glob(f"static/{kind}-*/*")]
        shutil.copytree(stock_pyodide(), site / "stock")
        (site / "stock" / "index.html").write_text(STOCK_PAGE)
        with serving(site, policy="") as base, chromium() as browser:
            return [
                ("Runtime and core, compressed", compressed_size(runtime) / 1e6, 5.5, "MB"),
                *start_up(browser, base),
                *keystrokes(browser, base),
                *page_weight(browser, base, site),
            ]
