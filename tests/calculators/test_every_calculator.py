"""What must hold of any declaration."""

import json
from urllib.parse import parse_qsl

import pytest
from pytest import approx

from mechweb import calculate
from mechweb.browser.worker import respond
from mechweb.calculators import TOPIC_OF, find_calculator
from mechweb.engine.links import query_for
from mechweb.engine.paths import field_at, flatten

CALCULATORS = [find_calculator(name) for name in TOPIC_OF]
each_calculator = pytest.mark.parametrize("calculator", CALCULATORS, ids=TOPIC_OF)
each_example = pytest.mark.parametrize(
    ("calculator", "example"),
    [pytest.param(c, e, id=f"{c.name}/{e.id}") for c in CALCULATORS for e in c.examples],
)


def open_link(calculator, query, language, **settings):
    texts = {key: text for key, text in parse_qsl(query) if field_at(calculator, key)}
    request = {
        "calculator": calculator.name,
        "language": language,
        "version": "1",
        "entries": {
            key: {"text": text, "unit": "", "language": None} for key, text in texts.items()
        },
        "system": "metric",
        "resultUnits": {},
        "convert": False,
    }
    return json.loads(respond(json.dumps(request | settings)))


def values_of(view):
    assert not view["errors"]
    results = view["solution"]["results"].items()
    return {name: result["value"] for name, result in results if result["value"] is not None}


@each_calculator
def test_names_are_distinct_and_leave_room_for_the_settings_of_a_link(calculator):
    assert len(calculator.fields) == sum(len(group.fields) for group in calculator.groups)
    assert len(calculator.outputs) == sum(len(group.outputs) for group in calculator.results)
    assert not calculator.fields.keys() & {"v", "typed", "units", "unit", "inputs"}
    assert any(output.main for output in calculator.outputs.values())


@each_example
def test_a_link_gives_the_same_numbers_in_any_language_and_units(calculator, example):
    outputs = dict(flatten(calculate(calculator.name, example.inputs).outputs))
    expected = {name: outputs[name] for name in calculator.outputs if outputs.get(name) is not None}
    french = open_link(calculator, query_for(calculator, example.inputs), "fr")
    english = open_link(calculator, french["query"], "en")
    assert values_of(french) == approx(expected, rel=1e-9, abs=1e-15)
    assert values_of(english) == values_of(french)
    assert english["query"] == french["query"]

    american = open_link(calculator, french["query"], "en", system="us", convert=True)
    for name, value in values_of(american).items():
        output = calculator.outputs[name]
        if output.options is not None:
            continue
        assert value == approx(
            expected[name], rel=1e-5, abs=1e-6 * output.quantity.unit_for("metric").factor
        )
