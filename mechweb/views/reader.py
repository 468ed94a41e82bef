"""Whom a view is written for."""

from dataclasses import dataclass
from typing import Any

from ..language import Language
from ..messages import Phrase, say
from ..units.model import Quantity, System

Json = dict[str, Any]


@dataclass(frozen=True)
class Reader:
    """A language and a system of units."""

    language: Language
    system: System = "metric"

    def say(self, phrase: Phrase | None) -> str:
        """A phrase in this reader's terms; nothing for None."""
        return "" if phrase is None else say(phrase, self.language, self.system)

    def units(self, quantity: Quantity) -> list[tuple[str, str]]:
        """The (key, label) options of a unit selector; none for a plain number."""
        if not any(unit.symbol for unit in quantity.units):
            return []
        return [(unit.key, unit.label(self.language) or "–") for unit in quantity.units]
