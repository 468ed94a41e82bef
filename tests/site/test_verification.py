"""The evidence: the verification page and the errata."""

import pytest

from mechweb.calculators import TOPICS
from site_src.chapters import all_chapters
from site_src.chapters.model import reference_data
from site_src.equations import all_equations, derivation_pages
from site_src.markup.directives import page_url
from site_src.verification import checks_of
from tests.site.built import ROOTS, page_at


@pytest.mark.parametrize("chapter", all_chapters(), ids=lambda chapter: chapter.topic)
def test_every_calculator_is_verified_and_each_published_error_is_within_its_bound(site, chapter):
    checks_by_name = checks_of(chapter)
    assert checks_by_name.keys() == set(TOPICS[chapter.topic])
    page = page_at(site, "verification/")
    for name, checks in checks_by_name.items():
        rows = page.xpath(f"//h3[@id='{name}']/following::table[1]/tbody/tr")
        for check, row in zip(checks, rows, strict=True):
            assert 0 <= check.error.value <= check.tolerance, check.against.en
            assert all(cell.text_content() for cell in row)
            assert read_number(row[-1].text_content()) == pytest.approx(
                check.error.value, rel=0.05, abs=1e-13
            )


def read_number(text):
    text = "".join(text.split()).translate(str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789"))
    return float(text.replace(",", ".").replace("×10", "e").replace("%", "e-2"))


@pytest.mark.parametrize("root", ROOTS)
def test_each_erratum_is_listed_and_linked_from_its_equation(site, root):
    corrected = [equation.id for equation in all_equations().values() if equation.correction]
    assert corrected
    assert page_at(site, f"{root}errata/").xpath("//article//h3/@id") == corrected
    for key in corrected:
        for address in (f"eq/{key}/", page_url(derivation_pages()[key])):
            links = page_at(site, root + address).xpath("//article//a/@href")
            assert any(link.endswith(f"errata/#{key}") for link in links), address


@pytest.mark.parametrize("root", ROOTS)
def test_the_page_of_peers_gives_each_recorded_comparison(site, root):
    tables = page_at(site, f"{root}peers/").xpath("//article//table")
    for table, found in zip(tables, reference_data("peers")["contests"].values(), strict=True):
        ours, theirs = ([cell.text_content() for cell in row] for row in table.xpath("tbody/tr"))
        assert theirs[0] == found["peer"]
        shown = [read_number(text) for text in (ours[1], *theirs[1:])]
        ratio = found["their_seconds"] / found["our_seconds"]
        recorded = [found["our_error"], found["their_error"], ratio]
        assert shown == pytest.approx(recorded, rel=0.05, abs=0)
