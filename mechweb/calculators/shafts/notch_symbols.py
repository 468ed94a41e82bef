"""For a note: the symbols of `stress-concentration` that are neither inputs nor results."""

from ...declaration import Values
from ...messages import Amount, Phrase
from ...shafts import Concentration
from ...shafts.concentration_fits import revolved_coefficients
from ...units.quantities import LENGTH, NUMBER
from ..common.symbols import Symbols, amounts
from .fields import IN_LOAD


def concentration_symbols(values: Values, found: Concentration) -> Symbols:
    """The variable of the textbook's fit and, for a shoulder or a groove, one load's terms."""
    d, r = values["diameter"], found.notch_radius
    if values["notch"] == "hole":
        return amounts(NUMBER, y=values["hole_diameter"] / d)
    if values["notch"] == "keyway":
        usual = {"r": Amount(r, LENGTH)} if values["radius"] is None else {}
        return usual | amounts(NUMBER, u=0.1 * d / r)
    if (load := _fitted_load(found)) is None:
        return {}
    step = values["large_diameter"] / d
    rank, depth_over_radius = list(IN_LOAD).index(load), (step - 1) / (2 * (r / d))
    terms = revolved_coefficients(values["notch"], rank, depth_over_radius)
    symbols = {f"C{i}": term for i, term in enumerate(terms, 1)}
    return amounts(NUMBER, **symbols, x=1 - 1 / step, Kt=getattr(found, f"textbook_{load}"))


def concentration_symbols_at(found: Concentration) -> dict[str, Phrase]:
    """The load whose fit is written out."""
    load = _fitted_load(found)
    return {"notch-textbook": IN_LOAD[load]} if load else {}


def _fitted_load(found: Concentration) -> str | None:
    loads = ("bending", "axial", "torsion")
    return next((load for load in loads if getattr(found, f"textbook_{load}") is not None), None)
