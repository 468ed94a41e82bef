"""Serves a site and drives Chromium, for the browser tests and the benchmarks."""

import json
import os
import shutil
from contextlib import contextmanager
from http import HTTPStatus
from threading import Thread

from playwright.sync_api import expect, sync_playwright

from mechweb.cli.server import CONTENT_SECURITY_POLICY, SiteServer

expect.set_options(timeout=30_000)

# What the content security policy has stopped. Any entry fails the test under way.
violations = []


class WatchedServer(SiteServer):
    """Has browsers report each violation, since no page hears of those in a worker."""

    def __init__(self, folder, prefix, policy=CONTENT_SECURITY_POLICY):
        super().__init__(folder, prefix=prefix)
        self.policy = policy and f"{policy}; report-uri {prefix}violation"

        class Handler(self.RequestHandlerClass):
            def do_POST(self):
                body = self.rfile.read(int(self.headers["Content-Length"]))
                report = json.loads(body)["csp-report"]
                violations.append(f"{report['blocked-uri']} in {report['document-uri']}")
                self._answer(HTTPStatus.OK, {})

        self.RequestHandlerClass = Handler


def watch_policy(visitor):
    """For pages read from a file or from the offline copy, which have no header to report by."""

    def note(message):
        if "Content Security Policy" in message.text:
            violations.append(message.text)

    visitor.on("console", note)


@contextmanager
def serving(folder, policy=CONTENT_SECURITY_POLICY):
    with WatchedServer(folder, "/some/where/", policy) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        yield server.url
        server.shutdown()


def system_chromium():
    """The browser to drive; with None, Playwright takes its own."""
    found = map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))
    return os.environ.get("MECHWEB_CHROMIUM") or next(filter(None, found), None)


@contextmanager
def chromium(*flags):
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=system_chromium(), args=flags)
        yield browser
        browser.close()


def settle(page):
    """Wait until the page shows Python's answer to the form as it stands."""
    page.wait_for_selector("mech-calculator[data-state=ready]:not([aria-busy=true])")


def visit(page, url):
    page.goto(url)
    settle(page)


def enter(page, **texts):
    for name, text in texts.items():
        page.fill(f'input[name="{name}"]', text)
    settle(page)


def results(page):
    """The SI value of each current result, by name."""
    pairs = page.eval_on_selector_all(
        "output[name][data-value]", "all => all.map(output => [output.name, output.dataset.value])"
    )
    return {name: float(value) if value[0] in "-0123456789" else value for name, value in pairs}
