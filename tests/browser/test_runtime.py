"""What a visit downloads, and the Python that outlives a page."""

import json
import re

from pytest import approx

from mechweb import calculate
from mechweb.calculators import find_calculator
from tests.browser.driver import results, visit

ASK = """(request) => new Promise((answered) => {
  const address = document.querySelector("[data-worker]").dataset.worker;
  const worker = new Worker(address, { type: "module" });
  worker.onmessage = ({ data }) => answered(data);
  worker.postMessage({ id: 1, request });
})"""


def lasting_workers(page):
    targets = page.context.new_cdp_session(page).send("Target.getTargets")["targetInfos"]
    own = page.context.new_cdp_session(page).send("Target.getTargetInfo")["targetInfo"]
    return [
        target["targetId"]
        for target in targets
        if target["type"] == "shared_worker"
        and target["browserContextId"] == own["browserContextId"]
    ]


def visit_first_calculator(page, base):
    visit(page, f"{base}calculators/hertz-line/")
    page.wait_for_function("() => sessionStorage.getItem('mechweb worker')")


def assert_opening_example_is_shown(page, name):
    expected = calculate(name, find_calculator(name).examples[0].inputs).outputs
    shown = results(page)
    common = shown.keys() & expected.keys()
    assert common
    assert {key: shown[key] for key in common} == approx({key: expected[key] for key in common})


def test_a_calculator_downloads_its_own_chapter_and_no_other(context, page, base):
    asked = []
    context.on("request", lambda request: asked.append(request.url))
    visit(page, f"{base}calculators/notch-hinge/")
    packs = {found[1] for url in asked if (found := re.search(r"(\w+)\.(pack|zip)$", url))}
    assert packs - {"notes"} == {"stdlib", "mechweb", "hinges"}  # the worker's address names notes
    assert not [url for url in asked if url.partition("?")[0].endswith("notes.zip")]


def test_the_next_calculators_use_the_python_that_is_already_running(context, page, base):
    visit_first_calculator(page, base)
    page.goto(f"{base}pads/theory/")
    (running,) = lasting_workers(page)
    for path, name in (("fr/calculators/", "rubber-pad"), ("calculators/", "bush-axial")):
        visit(page, f"{base}{path}{name}/")
        assert_opening_example_is_shown(page, name)
        assert lasting_workers(page) == [running]
        assert not [worker for worker in page.workers if "static/worker-" in worker.url]


def test_a_page_starts_its_own_python_when_the_lasting_one_fails(page, base):
    visit_first_calculator(page, base)
    page.add_init_script(
        """const Real = SharedWorker;
        window.SharedWorker = function (address, options) {
          return new Real(address.replace("core=", "core=missing-"), options);
        };"""
    )
    visit(page, f"{base}calculators/rubber-pad/")
    assert_opening_example_is_shown(page, "rubber-pad")
    assert [worker for worker in page.workers if "static/worker-" in worker.url]


def test_a_fault_in_python_comes_back_with_its_traceback(page, base):
    page.goto(f"{base}calculators/hertz-line/")
    reply = page.evaluate(ASK, json.dumps({"action": "dance"}))
    assert "Traceback" in reply["failure"]
    assert "ValueError: unknown action 'dance'" in reply["failure"]
