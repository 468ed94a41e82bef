"""The list of symbols, gathered from the equations' records."""

import re
import unicodedata
from collections import Counter, defaultdict
from dataclasses import dataclass
from functools import cache
from itertools import groupby

from mechweb.language import Text

from .equations import Equation, all_equations
from .locations import BuildError

_STYLE = re.compile(r"\\(?:mathbf|mathrm|mathcal|boldsymbol|bar|tilde|hat|vec)\b|\\var|[{}\s]")
_LETTER = re.compile(r"\\?(?P<name>(?<=\\)[A-Za-z]+|[A-Za-z])")


@dataclass(frozen=True)
class Sense:
    """One meaning of a symbol.

    Attributes:
        chapters: For each chapter where it is the only one, the first equation that uses it.
        equations: Those that use it, in the chapters that give the symbol another sense too.
    """

    meaning: Text
    unit: str
    chapters: tuple[Equation, ...]
    equations: tuple[Equation, ...]


def initial_of(tex: str) -> str:
    """The Latin or Greek letter that a symbol is filed under, in its own case."""
    bare = _STYLE.sub(lambda style: "\\" if style[0] == r"\var" else " ", tex)
    found = _LETTER.search(bare)
    name = found["name"].replace("ell", "l") if found else ""
    if len(name) == 1:
        return name
    case = "CAPITAL" if name[:1].isupper() else "SMALL"
    try:
        return unicodedata.lookup(f"GREEK {case} LETTER {name.upper().replace('LAMBDA', 'LAMDA')}")
    except KeyError:
        raise BuildError(f"The list of symbols cannot tell the letter of {tex}") from None


def _order(tex: str) -> tuple[str, bool, str, str]:
    initial = initial_of(tex)
    indices = re.sub(r"[\W_]", "", "".join(re.split(r"[_^(]", tex, maxsplit=1)[1:]))
    return initial.lower(), initial.islower(), indices.lower(), tex


def _senses(uses: dict[tuple[Text, str], list[Equation]]) -> list[Sense]:
    senses_in = Counter(chapter for use in uses.values() for chapter in set(map(_chapter, use)))
    return [
        Sense(
            meaning,
            unit,
            tuple(next(group) for key, group in groupby(use, _chapter) if senses_in[key] == 1),
            tuple(equation for equation in use if senses_in[_chapter(equation)] > 1),
        )
        for (meaning, unit), use in uses.items()
    ]


def _chapter(equation: Equation) -> int:
    return equation.order[0]


@cache
def symbols_by_initial() -> dict[str, dict[str, list[Sense]]]:
    """By letter, Latin then Greek: the TeX of each symbol, and its senses in reading order."""
    uses: dict[str, dict[tuple[Text, str], list[Equation]]] = defaultdict(lambda: defaultdict(list))
    for equation in all_equations().values():
        for symbol in equation.symbols:
            if not symbol.tex.startswith(r"\text"):  # a unit written in a formula
                uses[symbol.tex][symbol.meaning, symbol.unit].append(equation)
    letters = groupby(sorted(uses, key=_order), key=lambda tex: initial_of(tex).lower())
    return {letter: {tex: _senses(uses[tex]) for tex in group} for letter, group in letters}
