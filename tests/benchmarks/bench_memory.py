"""The memory of one worker that serves every calculator in turn, as the lasting one does."""

import json
import re
from itertools import count, cycle

from mechweb.calculators import TOPIC_OF, find_calculator
from mechweb.engine.links import VERSION, entries_of
from site_src.locations import ROOT
from tests.browser.driver import chromium, serving

WARM_UP, RUNS = 1000, 1000  # the first thousand fill the core's caches, which are bounded
START = """(address) => { window.worker = new Worker(address, { type: "module" }); }"""
ASK = """async (requests) => {
  for (const request of requests) {
    worker.postMessage({ id: 0, request });
    const { data } = await new Promise((answered) => (worker.onmessage = answered));
    if (!JSON.parse(data.response).solution) throw new Error(data.response);
  }
}"""
EXPOSE_PYODIDE = """import { loadPyodide as load } from "./pyodide.mjs?real";
export const loadPyodide = async (options) => (self.pyodide = await load(options));"""
INSIDE_PYTHON = """() => {
  pyodide.pyimport("gc").collect();
  return [pyodide._module.HEAP8.length, pyodide.pyimport("sys").getallocatedblocks()];
}"""


def requests():
    """Each opening example in turn, its first number never twice the same."""
    for step, name in zip(count(), cycle(TOPIC_OF)):
        calculator = find_calculator(name)
        entries = entries_of(calculator, calculator.examples[0].inputs)
        entries = {path: dict(vars(entry)) for path, entry in entries.items()}
        for entry in entries.values():
            if (number := re.match(r"[\d.]+", entry["text"])) and float(number[0]):
                moved = float(number[0]) * (1 + step * 1e-6)
                entry["text"] = f"{moved:.9g}{entry['text'][number.end() :]}"
                break
        form = {"entries": entries, "system": "metric", "resultUnits": {}, "convert": False}
        yield json.dumps({"calculator": name, "language": "en", "version": VERSION, **form})


class Inspector:
    """The DevTools protocol for a page's only Python worker, which Playwright does not expose."""

    def __init__(self, page):
        self.page, self.link = page, page.context.new_cdp_session(page)
        targets = self.link.send("Target.getTargets")["targetInfos"]
        (worker,) = (target for target in targets if "static/worker-" in target["url"])
        self.session = self.link.send("Target.attachToTarget", {"targetId": worker["targetId"]})
        self.messages = []
        self.link.on(
            "Target.receivedMessageFromTarget",
            lambda event: self.messages.append(json.loads(event["message"])),
        )

    def send(self, method):
        self.messages.clear()
        message = json.dumps({"id": 1, "method": method})
        self.link.send("Target.sendMessageToTarget", self.session | {"message": message})
        while not (replies := [message for message in self.messages if "id" in message]):
            self.page.wait_for_timeout(20)
        return replies[0]["result"]

    def usage(self):
        """Megabytes of WebAssembly memory, JavaScript heap and buffers, and Python's blocks."""
        (worker,) = (worker for worker in self.page.workers if "static/worker-" in worker.url)
        wasm, blocks = worker.evaluate(INSIDE_PYTHON)
        self.send("HeapProfiler.collectGarbage")
        heap = self.send("Runtime.getHeapUsage")
        return (wasm + heap["usedSize"] + heap["backingStorageSize"]) / 1e6, blocks


def measure():
    stream = requests()
    html = (ROOT / "site/calculators/shaft/index.html").read_text(encoding="utf-8")
    address = re.search(r'data-worker="\.\./\.\./([^"]+)', html)[1].replace("&amp;", "&")
    with serving(ROOT / "site") as base, chromium() as browser:
        page = browser.new_page()
        page.route(
            "**/pyodide.mjs",
            lambda route: route.fulfill(body=EXPOSE_PYODIDE, content_type="text/javascript"),
        )
        page.goto(base)
        page.evaluate(START, address)
        page.evaluate(ASK, [next(stream) for _ in range(WARM_UP)])
        inspector = Inspector(page)
        size_before, blocks_before = inspector.usage()
        page.evaluate(ASK, [next(stream) for _ in range(RUNS)])
        size, blocks = inspector.usage()
    return [
        ("The worker, with every chapter loaded", size, 100, "MB"),
        (f"Its growth over {RUNS} recalculations", size - size_before, 0.1, "MB"),
        (
            "Growth in Python's live blocks, each recalculation",
            (blocks - blocks_before) / RUNS,
            0.5,
            "",
        ),
    ]
