"""Whether a part is safe enough, and the figures of a verdict that says so."""

from math import ceil, floor, log10

from ...declaration import Values
from ...messages import Amount
from ...units.quantities import LENGTH


def allowable_stress(values: Values) -> float:
    """The yield strength, which must have been given, over the required safety."""
    return float(values["yield_strength"] / values["required_safety"])


def meets(safety: float, required: float) -> bool:
    """Whether a safety factor is enough. A part sized to the limit must not fail by rounding."""
    return safety >= required * (1 - 1e-9)


def beside(safety: float, required: float) -> Amount:
    """A safety factor with enough figures that one just short of 2 never reads as 2."""
    passes = meets(safety, required)
    enough = (n for n in range(3, 12) if meets(float(f"{safety:.{n}g}"), required) == passes)
    return Amount(safety, digits=next(enough, 3))


def rounded_up(diameter: float) -> Amount:
    """A least diameter to three figures, never rounded to the unsafe side."""
    step = 10.0 ** (floor(log10(diameter)) - 2) if diameter else 1.0
    return Amount(ceil(diameter / step - 1e-9) * step, LENGTH)
