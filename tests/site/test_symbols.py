"""The list of symbols says what the equations' records say."""

import pytest

from site_src.equations import all_equations
from site_src.locations import BuildError
from site_src.symbols import initial_of, symbols_by_initial
from tests.site.built import ROOTS, page_at

SENSES = {tex: senses for group in symbols_by_initial().values() for tex, senses in group.items()}


@pytest.mark.parametrize(
    ("tex", "initial"),
    [
        ("K_{tf}", "K"),
        (r"\mathbf{E}", "E"),
        (r"\tilde{r}", "r"),
        (r"\ell", "l"),
        (r"\varepsilon_x", "ε"),
        (r"\lambda_{\max}", "λ"),
        (r"\boldsymbol{\sigma}", "σ"),
        (r"\Delta p", "Δ"),
    ],
)
def test_a_symbol_is_filed_under_its_letter(tex, initial):
    assert initial_of(tex) == initial


def test_a_symbol_without_a_letter_stops_the_build():
    with pytest.raises(BuildError, match="nabla"):
        initial_of(r"\nabla")


def test_the_places_given_lead_every_use_of_a_symbol_to_its_one_meaning():
    for equation in all_equations().values():
        for symbol in equation.symbols:
            if symbol.tex != r"\text{MPa}":
                found = [
                    (sense.meaning, sense.unit)
                    for sense in SENSES[symbol.tex]
                    if equation in sense.equations
                    or equation.order[0] in [first.order[0] for first in sense.chapters]
                ]
                assert found == [(symbol.meaning, symbol.unit)], (equation.id, symbol.tex)


@pytest.mark.parametrize("root", ROOTS)
def test_the_page_has_each_symbol_once_with_a_line_and_a_link_for_each_meaning(site, root):
    page = page_at(site, f"{root}symbols/")
    assert sorted(page.xpath("//article//dt//annotation/text()")) == sorted(SENSES)
    assert len(page.xpath("//article//dd[.//a]")) == sum(map(len, SENSES.values()))
    letters = "".join(page.find_class("mw-initials")[0].xpath("a/text()"))
    assert letters.startswith("abcd")
    assert "zαβγδε" in letters
