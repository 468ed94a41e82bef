"""What the words of a sheet of rubber tests mean, in English or in French."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from ...bushes.material import Test
from ...units.model import Unit
from ...units.quantities import LENGTH, STRESS

Measure = Literal["stretch", "strain", "percent"]

# In this order: "equibiaxial tension" and "planar tension" are not simple tension.
_TESTS: tuple[tuple[Test, str], ...] = (
    ("equibiaxial", r"(equi ?)?bi ?axial\w*|^(et|bt|eb|ebt)$"),
    ("pure_shear", r"pure ?shear|planar|cisaillement pur|glissement pur|traction plane|^ps$"),
    ("uniaxial", r"uni ?axial\w*|tension|tensile|traction|compression|^(ut|st|uc)$"),
)
_TEST_COLUMN = r"^(test|essai|mode|type|sollicitation)( (type|mode|d essai|de test|of test))?$"
_STRESS = r"\b(stress|contraintes?|sigma|σ)\b"
_STRETCH = r"\b(stretch|lambda|λ|(extension|elongation) ratio|(taux|rapport) d (ext|elong)\w+)\b"
_STRAIN = r"\b(strain|deformations?|allongements?|epsilon|eps|ε)\b"
_TRUE = r"\b(true|vraie?s?|cauchy|log\w*|hencky|rationnelle)\b"
_NOT_MEASURED = r"\b(rate|vitesse|lateral\w*|transvers\w+|modul\w+|pressure|pression)\b"
_SUMMARY = r"^(totale?|sum|somme|mean|average|moyenne|max|min|maximum|minimum)$"


@lru_cache(maxsize=256)  # every row repeats the name of its test
def _words(text: str) -> str:
    """Lower-case words without accents, punctuation or underscores."""
    if text.isascii() and not any(map(str.isalpha, text)):
        return ""
    letters = (c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return " ".join(re.findall(r"[^\W\d_]+", "".join(letters).casefold()))


@lru_cache(maxsize=256)
def named_test(text: str) -> Test | None:
    """The test that a cell names, if it names one."""
    words = _words(text)
    return next((test for test, pattern in _TESTS if re.search(pattern, words)), None)


def names_other_test(text: str) -> bool:
    """Whether a cell names a test that the fit does not know, such as simple shear, or two."""
    if named_test(text) != "uniaxial" and re.search(r"\buni ?axial", _words(text)):
        return True
    pattern = r"\b(shear|cisaillement|torsion|volumetri\w+)\b"
    return named_test(text) != "pure_shear" and bool(re.search(pattern, _words(text)))


def is_test_heading(text: str) -> bool:
    """Whether this heading stands over the names of the tests."""
    return bool(re.search(_TEST_COLUMN, _words(text)))


def is_summary(text: str) -> bool:
    """Whether this cell labels a total or a mean, which is no measurement."""
    return bool(re.search(_SUMMARY, _words(text)))


@dataclass(frozen=True)
class Column:
    """A column of stresses or of deformations.

    Attributes:
        true: It holds true stresses, or logarithmic strains.
        measure: Of a deformation, if the heading leaves no doubt.
        unit: Of a stress, if the heading gives one.
        test: The test that the heading names, if any.
    """

    index: int
    is_stress: bool
    true: bool = False
    measure: Measure | None = None
    unit: Unit | None = None
    test: Test | None = None


def read_heading(index: int, text: str) -> Column | None:
    """The column under a heading, or None if it holds something else."""
    words = _words(text)
    if re.search(_NOT_MEASURED, words):
        return None
    true = bool(re.search(_TRUE, words))
    # "Tensile stress" is how machines head a column in any test, so it does not name one.
    test = named_test(re.sub(r"\b(tensile|traction)\b(?! plane)", "", words))
    bracketed = re.findall(r"[\[(]([^\])]*)[\])]", text)
    endings = [*bracketed, *re.split(r"[\s_,]+", text)[-1:], text.partition("/")[2]]
    unit = next(filter(None, map(STRESS.find_unit, endings)), None)
    if unit or re.search(_STRESS, words):
        return Column(index, True, true, unit=unit, test=test)
    if any(map(LENGTH.find_unit, endings)):  # the travel of the machine, not a strain
        return None
    percent = "%" in text or bool(re.search(r"\b(percent|pourcent|pct)\b", words))
    measure: Measure | None
    if re.search(_STRETCH, words):
        measure = None if percent else "stretch"
    elif re.search(_STRAIN, words):
        measure = "percent" if percent else "strain"
    elif re.search(r"\b(elongation|extension)\b", words):
        # The French élongation is the stretch, and the English elongation the strain.
        french = "élongation" in unicodedata.normalize("NFC", text).casefold()
        measure = "percent" if percent else "stretch" if french else None
    else:
        return None
    return Column(index, False, true, measure, test=test)


def is_unit(text: str) -> bool:
    """Whether a cell could belong to a row of units under the headings."""
    bare = text.strip("[]() ")
    return bare in ("%", "mm/mm", "in/in") or STRESS.find_unit(bare) is not None
