"""Files and links of version 1 are in readers' reports. Add to these fixtures; never edit one."""

import json
from pathlib import Path

import pytest
from pytest import approx

from mechweb import calculate
from mechweb.calculators import TOPIC_OF, find_calculator
from mechweb.cases import read_case, read_link, write_case, write_link
from mechweb.engine.paths import field_at, flatten
from tests.notes.samples import SITE

FROZEN = Path(__file__).with_name("version-1")
LINKS = json.loads((FROZEN / "links.json").read_bytes())
FILES = json.loads((FROZEN / "files.json").read_bytes())
# By calculator: its results, and its inputs, each with its options or a unit that it accepts.
NAMES = json.loads((FROZEN / "names.json").read_bytes())


def assert_results(case, frozen):
    outputs = dict(flatten(calculate(case.calculator, case.inputs).outputs))
    found = {name: outputs[name] for name in frozen["outputs"]}
    assert found
    assert found == approx(frozen["outputs"], rel=frozen.get("tolerance", 1e-5), abs=0)


@pytest.mark.parametrize("frozen", LINKS, ids=lambda frozen: frozen["link"].split("/?")[0])
def test_a_frozen_link_gives_its_results(frozen):
    assert_results(read_link(SITE + frozen["link"]), frozen)


@pytest.mark.parametrize("frozen", FILES, ids=lambda frozen: frozen["file"])
def test_a_frozen_file_gives_its_results(frozen):
    assert_results(read_case((FROZEN / frozen["file"]).read_bytes()), frozen)


def test_every_calculator_has_a_frozen_link_a_file_and_its_names():
    linked = {read_link(SITE + frozen["link"]).calculator for frozen in LINKS}
    saved = {read_case(path.read_bytes()).calculator for path in FROZEN.glob("*.mechweb.json")}
    assert linked == saved == set(NAMES) == set(TOPIC_OF)


@pytest.mark.parametrize("name", NAMES)
def test_no_input_option_or_result_that_a_link_may_name_is_gone(name):
    calculator = find_calculator(name)
    assert set(NAMES[name]["results"]) <= set(calculator.outputs)
    for path, accepted in NAMES[name]["inputs"].items():
        field = field_at(calculator, path)
        assert field, path
        if isinstance(accepted, list):
            assert set(accepted) <= set(field.options), path
        elif accepted:
            assert field.quantity.find_unit(accepted), path


def test_a_frozen_file_keeps_its_title_and_its_units():
    case = read_case((FROZEN / "roller.mechweb.json").read_bytes())
    assert (case.title, case.author) == ("Galet sur règle, 2ᵉ essai", "A. Martin")
    assert calculate(case.calculator, case.inputs).outputs["max_pressure"] == approx(958.23e6, 1e-5)
    assert (case.units, case.result_units) == ("us", {"max_pressure": "GPa"})


# The second and third were not written by the core: one was typed in French, one has no version.
@pytest.mark.parametrize("frozen", [LINKS[0], *LINKS[3:]], ids=lambda f: f["link"].split("/?")[0])
def test_a_frozen_link_is_still_what_version_1_writes(frozen):
    link = SITE + frozen["link"]
    assert write_link(read_link(link), SITE) == link


@pytest.mark.parametrize("path", sorted(FROZEN.glob("*.mechweb.json")), ids=lambda path: path.name)
def test_a_frozen_file_is_still_what_version_1_writes(path):
    frozen = json.loads(path.read_bytes())
    written = json.loads(write_case(read_case(path.read_bytes())))
    assert written | {"written_by": ""} == frozen | {"written_by": ""}
