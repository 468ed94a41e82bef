"""The glossary keeps to the words of the chapters, in the order of a dictionary."""

import re

import pytest

from mechweb.language import LANGUAGES
from site_src.alphabet import by_initial, sort_key
from site_src.equations import all_equations, derivation_pages
from site_src.glossary import all_entries
from site_src.locations import DOCS
from tests.site.built import page_at


def stems(text):
    """Its words, without accents and without the endings of number and gender."""
    return [re.sub(r"(ne|e)?[sx]?$", "", word) for word in sort_key(text)]


def pattern_of(term):
    """A few words may come between, as in "alternating and mean stress"."""
    return " " + r"(?: \w*){0,4} ".join(stems(term)) + " "


def words_of(page, language):
    """The page, and what the records say of the equations that it introduces."""
    texts = [(DOCS / language / page).read_text(encoding="utf-8")]
    for key, equation in all_equations().items():
        if derivation_pages()[key] == page:
            texts += [equation.title[language], *(s.meaning[language] for s in equation.symbols)]
    return " ".join(["", *stems(" ".join(texts)), ""])


@pytest.mark.parametrize("language", LANGUAGES)
def test_each_term_is_used_where_its_link_leads(language):
    texts = {page: words_of(page, language) for page in {entry.page for entry in all_entries()}}
    unused = [
        (entry.term[language], entry.page)
        for entry in all_entries()
        if not re.search(pattern_of(entry.term[language]), texts[entry.page])
    ]
    assert not unused, "use the term in that page, or mend docs/glossary.toml"


def test_accents_capitals_and_ligatures_do_not_move_a_word():
    words = ["flèche", "Œil", "effort", "Écart", "étau", "colle", "col mince", "outil", "objet"]
    assert by_initial(words, str) == {
        "C": ["col mince", "colle"],
        "E": ["Écart", "effort", "étau"],
        "F": ["flèche"],
        "O": ["objet", "Œil", "outil"],
    }


@pytest.mark.parametrize(
    ("root", "other", "some"),
    [
        ("", "fr", ["shaft", "shoulder", "stiffness", "stretch"]),
        ("fr/", "en", ["shaft", "stretch", "shoulder", "stiffness"]),
    ],
)
def test_each_edition_lists_every_term_once_in_its_own_order(site, root, other, some):
    terms = page_at(site, f"{root}glossary/").xpath("//article//dt")
    keys = [term.get("id") for term in terms]
    assert sorted(keys) == sorted(entry.key for entry in all_entries())
    assert [key for key in keys if key in some] == some
    assert len({term.text for term in terms}) == len(terms)
    assert all(term.xpath(f"span[@lang='{other}']/text()") for term in terms)
