"""What a unit and a quantity are."""

import re
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from math import ulp
from typing import Literal

from ..language import Language, Text

System = Literal["metric", "us"]

_TO_ASCII = str.maketrans(
    {"µ": "u", "μ": "u", "·": ".", "⋅": ".", "²": "2", "³": "3", "⁴": "4", "⁻": "-", "¹": "1"}
    | {"°": "deg", "º": "deg", "˚": "deg", "−": "-"}
)


@lru_cache(maxsize=1024)  # a batch asks for the same few, cell after cell
def _spelling(text: str) -> str:
    """One form for `N·m`, `N.m`, `N m`, `N-m` and `Nm`, and for `mm²` and `mm^2`."""
    return re.sub(r"[\s.*^()]|-(?!\d)", "", text.translate(_TO_ASCII))


@dataclass(frozen=True)
class Unit:
    """A unit: a value in it is worth `value * factor + offset` in SI."""

    symbol: str
    factor: float
    aliases: tuple[str, ...] = ()
    french: str = ""
    offset: float = 0.0

    @property
    def key(self) -> str:
        """The symbol in ASCII, as links write it."""
        return self.symbol.translate(_TO_ASCII)

    @property
    def spellings(self) -> list[str]:
        """Its symbols and its aliases, as a typed unit is compared with them."""
        return [
            _spelling(name) for name in (self.symbol, self.french or self.symbol, *self.aliases)
        ]

    def label(self, language: Language) -> str:
        """The symbol as a reader of this language expects it."""
        return self.french if language == "fr" and self.french else self.symbol

    def to_si(self, value: float) -> float:
        """Convert, so that 0.7 mm is the very float that 0.0007 m is."""
        converted = value * self.factor + self.offset
        short = float(f"{converted:.12g}")
        return short if self.factor != 1 and abs(short - converted) <= ulp(short) * 2 else converted

    def from_si(self, value: float) -> float:
        """The SI value in this unit."""
        return (value - self.offset) / self.factor


@dataclass(frozen=True)
class Quantity:
    """A kind of value, the units that it may have, and the one shown first in each system.

    Attributes:
        name: With its article, as in "is not a unit of {name}".
    """

    name: Text
    units: tuple[Unit, ...]
    metric: str
    us: str

    def shown_in(self, metric: str, us: str) -> "Quantity":
        """The same quantity with other units shown first, as µm suit a deflection."""
        return replace(self, metric=metric, us=us)

    def unit_for(self, system: System) -> Unit:
        """The unit shown first in this system."""
        symbol = self.us if system == "us" else self.metric
        return next(unit for unit in self.units if unit.symbol == symbol)

    @cached_property
    def _spellings(self) -> dict[str, Unit]:
        return {spelling: unit for unit in reversed(self.units) for spelling in unit.spellings}

    def find_unit(self, text: str) -> Unit | None:
        """The unit that this text names beyond doubt, if there is one."""
        typed = _spelling(text)
        if text.strip() and not typed:
            return None
        if typed in self._spellings:
            return self._spellings[typed]
        loose = []
        for unit in self.units:
            for spelling in unit.spellings:
                # `mpa` and `KN` are careless typing; `mPa`, `mN` and `Mm` name other units.
                other_prefix = {typed[:1], spelling[:1]} == {"m", "M"} and not (
                    typed.islower() or typed == "MM"
                )
                if typed.lower() == spelling.lower() and not other_prefix:
                    loose.append(unit)
        return loose[0] if len(set(loose)) == 1 else None
