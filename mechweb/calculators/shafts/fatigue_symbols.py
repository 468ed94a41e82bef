"""For a note: the symbols of `shaft-fatigue` that are neither inputs nor results."""

from ...declaration import Values
from ...language import Text
from ...messages import Amount, Phrase
from ...shafts import EnduranceLimit, Fatigue, Section, notch_sensitivity
from ...shafts.fatigue import (
    INCH,
    KSI,
    NOTCH_STRENGTH_RANGE,
    SIZE_RANGE,
    SURFACES,
    TEMPERATURE_RANGE,
    neuber_constant,
)
from ...units.quantities import AREA, FORCE, MOMENT, NUMBER, VOLUME
from ..common.symbols import Symbols, amounts

_ROOM = 0.07  # thousands of °F: where the fit of the temperature factor is 1
_KT_KEYS = {"axial": "Ktt", "bending": "Ktf", "torsion": "Kto"}
_LOAD_KEYS = {
    "alternating_moment": "Mfa",
    "mean_moment": "Mfm",
    "alternating_torque": "Mta",
    "mean_torque": "Mtm",
    "alternating_axial_force": "Na",
    "mean_axial_force": "Nm",
}
_AT_ROOM = Text("At room temperature", "À température ambiante")
_CAPPED = Text("The surface factor is capped at 1", "Facteur de surface plafonné à 1")
_AT_LOWER_END = Text("At the lower end of the fit's range", "À la borne inférieure de la formule")
_NOT_NEGATIVE = Text("A negative constant is taken as 0", "Une constante négative est prise nulle")
_UNSIGNED = Text("Loads in absolute value", "Efforts en valeur absolue")


def fatigue_symbols(values: Values, limit: EnduranceLimit, least: Fatigue) -> Symbols:
    """The variables of the empirical fits, as they were used; `least` is at the least diameter."""
    alpha, beta = SURFACES[values["surface"]]
    kelvin = values["temperature"] and max(values["temperature"], TEMPERATURE_RANGE[0])
    symbols = amounts(
        NUMBER,
        alpha=alpha,
        beta=beta,
        Rbar=values["ultimate_strength"] / 1e6,
        Dbar=max(values["diameter"], SIZE_RANGE[0]) * 1e3,
        z=round((1 - limit.reliability_factor) / 0.08, 12),
        theta=(kelvin * 1.8 - 459.67) / 1e3 if kelvin else _ROOM,
        smin=getattr(least, f"safety_{values['criterion'].replace('-', '_')}"),
        semin=least.safety_yield,
    )
    section = Section(values["diameter"], values["bore"])
    symbols["W"] = Amount(section.bending_modulus, VOLUME)
    symbols["S"] = Amount(section.area, AREA)
    for name, key in _LOAD_KEYS.items():
        if values[name] < 0:
            symbols[key] = Amount(-values[name], FORCE if "force" in name else MOMENT, 6)
    return symbols | amounts(NUMBER, **_notch_terms(values))


def fatigue_symbols_at(values: Values, limit: EnduranceLimit) -> dict[str, Phrase]:
    """Where a fit was not taken at the value given, or a sign was dropped."""
    where: dict[str, Phrase] = {}
    if values["temperature"] is None or values["temperature"] < TEMPERATURE_RANGE[0]:
        where["fatigue-temperature"] = _AT_ROOM
    if limit.surface_factor == 1 and values["surface"] != "polished":
        where["fatigue-marin-factors"] = _CAPPED
    elif values["diameter"] < SIZE_RANGE[0]:
        where["fatigue-marin-factors"] = _AT_LOWER_END
    if values["ultimate_strength"] < NOTCH_STRENGTH_RANGE[0]:
        where["fatigue-notch-sensitivity"] = _AT_LOWER_END
    elif not all(neuber_constant(values["ultimate_strength"], shear) for shear in (False, True)):
        where["fatigue-notch-sensitivity"] = _NOT_NEGATIVE
    if any(values[name] < 0 for name in _LOAD_KEYS):
        where["fatigue-stresses"] = where["fatigue-first-cycle"] = _UNSIGNED
    return where


def _notch_terms(values: Values) -> dict[str, float | None]:
    """Kt is 1 for a load with no factor, and unknown for one given by its Kf."""
    terms: dict[str, float | None] = {
        key: 1.0
        for load, key in _KT_KEYS.items()
        if values[f"kt_{load}"] is None and values[f"kf_{load}"] is None
    }
    radius, strength = values["notch_radius"], values["ultimate_strength"]
    if radius is None:
        if any(values[f"kt_{load}"] for load in _KT_KEYS):
            terms |= {"q": 1.0, "qo": 1.0}
        return terms
    for q, constant, shear in (("q", "n", False), ("qo", "no", True)):
        terms[q] = notch_sensitivity(radius, strength, shear)
        terms[constant] = neuber_constant(strength, shear)
    fitted = max(strength, NOTCH_STRENGTH_RANGE[0])
    return terms | {"rin": radius / INCH, "Rk": fitted / (100 * KSI)}
