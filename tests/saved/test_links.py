"""The readers of links, in Python and in the page, which must agree."""

import json
from contextlib import suppress
from pathlib import Path
from string import punctuation
from urllib.parse import quote

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mechweb import InputError, calculate
from mechweb.browser.case import case_of
from mechweb.browser.schema import describe
from mechweb.browser.worker import respond
from mechweb.calculators import TOPIC_OF, find_calculator
from mechweb.cases import read_link, write_link
from mechweb.declaration import Table
from mechweb.views.reader import Reader
from site_src.locations import FRONTEND
from site_src.packaging.node import npm_packages, run_node
from tests.notes.samples import SITE, example_case
from tests.saved.strategies import ANY_TEXT, cases, damaged

PAGE = f"{SITE}calculators/hertz-line/"
LINKS = cases(portable=True).map(lambda case: write_link(case, SITE))
EXAMPLE_LINKS = st.sampled_from([write_link(example_case(name), SITE) for name in TOPIC_OF])


@st.composite
def damaged_links(draw):
    page, _, query = draw(LINKS | EXAMPLE_LINKS).partition("?")
    return f"{page}?{draw(damaged(st.just(query)))}"


@given(cases(portable=True), st.sampled_from(["en", "fr"]))
def test_what_is_written_reads_back_the_same(case, language):
    assert read_link(write_link(case, SITE, language)) == case


@settings(max_examples=150)
@given(ANY_TEXT | damaged(EXAMPLE_LINKS) | damaged_links())
def test_any_text_gives_a_result_or_a_refusal(link):
    with suppress(InputError):
        case = read_link(link)
        assert calculate(case.calculator, case.inputs).outputs


def test_the_page_reads_any_link_as_python_does(tmp_path):
    links = []

    @settings(max_examples=120)
    @given(LINKS | damaged_links())
    def gather(link):
        # As `location.search` gives it. Node misreads a stray % beside a letter that is not ASCII.
        links.append(quote(link.partition("#")[0], safe=punctuation, errors="replace"))

    gather()
    asked = [(link.split("/")[5], "?" + link.partition("?")[2]) for link in links]
    schemas = {name: describe(find_calculator(name), Reader("fr")) for name in TOPIC_OF}
    (tmp_path / "asked.json").write_text(json.dumps([schemas, asked]), encoding="utf-8")
    script = Path(__file__).with_name("read_addresses.mjs")
    answers = json.loads(run_node(script, npm_packages(), FRONTEND, tmp_path / "asked.json"))
    compared = 0
    for link, (name, _), answer in zip(links, asked, answers, strict=True):
        if "form" not in answer:
            continue
        request = answer["form"] | {"calculator": name, "language": "fr", "title": "", "author": ""}
        view = json.loads(respond(json.dumps(request)))
        assert bool(view["solution"]) != bool(view["errors"]), link
        with suppress(InputError):  # Python refuses the names that the page leaves out and lists
            expected, found = read_link(link), case_of(request)
            assert write_link(found, SITE) == write_link(expected, SITE), link
            compared += 1
    assert compared > 40


@pytest.mark.parametrize(
    ("link", "field", "words"),
    [
        pytest.param(f"{PAGE}?force=" + "1" * 2_000_000, "link", "at most 2000000", id="length"),
        pytest.param(f"{PAGE}?" + "h=&" * 50_000, "link", "50000 values", id="count"),
        (f"{PAGE}?force=" + "1" * 101, "force", "longer than 100"),
        (f"{PAGE}?v=2&force=1N", "v", "newer edition"),
        (f"{PAGE}?froce=1N", "link", "There is no input “froce”"),
        (f"{SITE}calculators/other/?force=1N", "calculator", "There is no calculator"),
        (PAGE, "link", "not a link to a calculation"),
    ],
)
def test_a_refusal_names_its_cause(link, field, words):
    with pytest.raises(InputError, match=words) as refusal:
        read_link(link)
    assert refusal.value.field == field


def test_a_link_copied_before_python_started_keeps_its_language():
    assert read_link(f"{PAGE}?typed=fr&force=1%2C250kN").inputs == {"force": "1.25 kN"}
    assert read_link(f"{PAGE}?typed=en&force=1%2C250kN").inputs == {"force": "1250 kN"}
    assert read_link(f"{PAGE}?force=1%2C250kN&utm_source=x#top").inputs == {"force": "1,250kN"}


def test_a_far_row_is_refused_before_any_is_made():
    for name in TOPIC_OF:
        for table in find_calculator(name).fields.values():
            if isinstance(table, Table):
                cell = f"{table.name}.999999999.{table.columns[0].name}"
                with pytest.raises(InputError, match=f"at most {table.max_rows} rows"):
                    read_link(f"{SITE}calculators/{name}/?{cell}=1")
