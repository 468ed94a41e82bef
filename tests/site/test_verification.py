"""The evidence: the verification page and the errata."""

import pytest

from mechweb.calculators import TOPICS
from site_src.chapters import all_chapters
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
            assert read_error(row[-1].text_content()) == pytest.approx(
                check.error.value, rel=0.05, abs=1e-13
            )


def read_error(text):
    text = "".join(text.split()).translate(str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789"))
    return float(text.replace("×10", "e").replace("%", "e-2"))


@pytest.mark.parametrize("root", ROOTS)
def test_each_erratum_is_listed_and_linked_from_its_equation(site, root):
    corrected = [equation.id for equation in all_equations().values() if equation.correction]
    assert corrected
    assert page_at(site, f"{root}errata/").xpath("//article//h3/@id") == corrected
    for key in corrected:
        for address in (f"eq/{key}/", page_url(derivation_pages()[key])):
            links = page_at(site, root + address).xpath("//article//a/@href")
            assert any(link.endswith(f"errata/#{key}") for link in links), address
