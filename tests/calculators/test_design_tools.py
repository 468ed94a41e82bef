"""Solve, sweep and tolerances work on every calculator, as the page asks for them."""

import json
from math import isfinite
from random import Random

import pytest
from pytest import approx

import mechweb
from mechweb.browser import design
from mechweb.browser.schema import describe
from mechweb.browser.worker import respond
from mechweb.calculators import TOPIC_OF, find_calculator
from mechweb.declaration import Number
from mechweb.design.study import Study, numeric_results
from mechweb.engine.paths import field_at
from mechweb.views.reader import Reader

BLANK = {"text": "", "unit": "", "language": "fr"}


def request_for(calculator, **details):
    request = {
        "action": "design",
        "calculator": calculator.name,
        "language": "fr",
        "version": "1",
        "entries": describe(calculator, Reader("fr"))["examples"][0]["entries"],
        "system": "metric",
        "resultUnits": {},
        "convert": False,
        "from": BLANK,
        "to": BLANK,
    }
    return json.dumps(request | details)


def ask(calculator, **details):
    """The last reply to a request, and the number of slices that it took."""
    request, slices = request_for(calculator, **details), 1
    while "trials" in (reply := json.loads(respond(request))):
        slices += 1
    return reply, slices


@pytest.fixture(params=TOPIC_OF)
def case(request):
    """An input of the first example, a cell if there is one, and a result that it moves."""
    calculator = find_calculator(request.param)
    study = Study(calculator, calculator.examples[0].inputs)
    paths = Random(calculator.name).sample(sorted(study.values), len(study.values))
    for path in sorted(paths, key=lambda path: "." not in path):
        field, value = field_at(calculator, path), study.values[path]
        if isinstance(field, Number) and not field.integer and value and isfinite(value):
            low, high = (study.trial({path: value * factor}).outputs for factor in (0.99, 1.01))
            for name in numeric_results(calculator):
                if name in low and name in high and low[name] != approx(high[name], rel=1e-3):
                    return calculator, path, value, name, (low[name], high[name])
    pytest.skip("no number of its first example moves a result")


def test_solve_finds_the_value_that_gave_a_result(case):
    calculator, path, value, name, (_, target) = case
    inputs = calculator.examples[0].inputs
    found = mechweb.solve(calculator.name, inputs, vary=path, result=name, target=target)
    on_a_step = any(warning.startswith("Every value tried") for warning in found.warnings)
    assert on_a_step or approx(1.01 * value) in [found.value, *found.others]
    table = mechweb.sweep(calculator.name, {**inputs, path: [found.value, *found.others]})
    assert table[name] == approx(target, rel=1e-6)


def test_the_page_gets_a_sweep_and_spreads(case):
    calculator, path, _, name, ends = case
    results = list(numeric_results(calculator))
    settings = {"points": 5, "logInput": False, "logResults": True}
    reply, _ = ask(calculator, tool="sweep", vary=[path], results=results, **settings)
    assert reply["answer"]["plots"]
    assert len(reply["answer"]["csv"].splitlines()) == 6

    one_percent = {path: BLANK | {"text": "1", "unit": "%"}}
    if not field_at(calculator, path).quantity.find_unit("%"):
        reply, _ = ask(calculator, tool="tolerances", tolerances=one_percent, results=[name])
        spread = reply["answer"]["rows"][0]["si"]
        assert [spread["low"], spread["high"]] == approx(sorted(ends))


def test_slices_of_one_trial_give_the_same_answer_as_one_slice(monkeypatch):
    question = {"tool": "solve", "vary": ["force"], "result": "max_pressure"}
    question["target"] = BLANK | {"text": "1,5", "unit": "GPa"}
    replies = []
    for seconds in (0, 1e9):
        monkeypatch.setattr(design, "SLICE", seconds)
        monkeypatch.setattr(design, "_last", {})
        replies.append(ask(find_calculator("hertz-line"), **question))
    (sliced, many), (whole, one) = replies
    assert sliced["answer"] == whole["answer"]
    assert one == 1
    assert many > 40


def test_jobs_of_two_tabs_that_take_turns_both_advance(monkeypatch):
    monkeypatch.setattr(design, "SLICE", 0)
    monkeypatch.setattr(design, "_last", {})
    question = {"tool": "solve", "vary": ["force"], "result": "max_pressure"}
    question["target"] = BLANK | {"text": "1,5", "unit": "GPa"}
    tabs = [request_for(find_calculator(f"hertz-{kind}"), **question) for kind in ("line", "point")]
    turns = [[json.loads(respond(request))["trials"] for request in tabs] for _ in range(4)]
    for counts in zip(*turns, strict=True):
        assert list(counts) == sorted(set(counts))
