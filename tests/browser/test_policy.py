"""The content security policy stops what it should, and the other tests would hear of it."""

import re
import shutil
from time import monotonic

import pytest
from playwright.sync_api import expect

from mechweb.cli.server import CONTENT_SECURITY_POLICY
from mechweb.language import LANGUAGES
from site_src.locations import DOCS
from tests.browser.driver import serving, violations, watch_policy

INLINE_SCRIPT = "<script>document.title = 'it ran'</script></body>"


def take_violations(page):
    deadline = monotonic() + 30
    while not violations and monotonic() < deadline:
        page.wait_for_timeout(50)
    taken = violations.copy()
    violations.clear()
    return taken


@pytest.fixture
def unwatched_page(browser):
    with browser.new_context() as visitor:
        yield visitor.new_page()


def test_a_page_stops_an_inline_script_with_no_help_from_its_host(unwatched_page, site, tmp_path):
    page = unwatched_page
    watch_policy(page.context)
    for folder in ("assets", "static"):
        shutil.copytree(site / folder, tmp_path / folder)
    html = (site / "index.html").read_text("utf-8")
    (tmp_path / "index.html").write_text(html.replace("</body>", INLINE_SCRIPT), "utf-8")
    with serving(tmp_path, policy="") as url:
        page.goto(url)
        (violation,) = take_violations(page)
    assert "inline script" in violation
    assert page.title() != "it ran"


@pytest.mark.parametrize("kind", ["Worker", "SharedWorker"])
def test_the_header_stops_eval_in_a_worker_and_it_is_reported(unwatched_page, tmp_path, kind):
    (tmp_path / "index.html").write_text('<script src="page.js"></script>')
    (tmp_path / "page.js").write_text(f"window.worker = new {kind}('worker.js')")
    (tmp_path / "worker.js").write_text("eval('1 + 1')")
    with serving(tmp_path) as url:
        unwatched_page.goto(url)
        assert take_violations(unwatched_page) == [f"eval in {url}worker.js"]


def test_the_chosen_palette_holds_across_pages_and_languages(page, base):
    body = page.locator("body")
    page.goto(base)
    expect(body).to_have_attribute("data-md-color-scheme", "default")
    page.get_by_role("button", name="Switch to dark").click()
    expect(body).to_have_attribute("data-md-color-scheme", "slate")
    # Without Material's bundle, which comes too late for the first paint.
    page.route("**/bundle.*.js", lambda route: route.abort())
    page.goto(f"{base}fr/eq/hertz-function/")
    expect(body).to_have_attribute("data-md-color-scheme", "slate")


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_manual_gives_the_policy_in_use(language):
    manual = (DOCS / language / "manual" / "hosting.md").read_text("utf-8")
    assert set(re.findall(r'default-src[^"\n]*', manual)) == {CONTENT_SECURITY_POLICY}
