"""What `shaft-fatigue` computes, says and draws."""

from math import isfinite

from ...declaration import Solution, Values, Verdict
from ...errors import InputError
from ...language import Text
from ...messages import Amount, Message, Phrase
from ...shafts import EnduranceLimit, Fatigue, endurance_limit, notch_sensitivity, shaft_fatigue
from ...shafts.fatigue import NOTCH_STRENGTH_RANGE, SIZE_RANGE, diameter_for_safety
from ...units.quantities import LENGTH, RATIO, STRESS, TEMPERATURE
from ..common.fields import (
    NEEDS_STRENGTH,
)
from ..common.refusals import worded
from ..common.safety import beside, meets, rounded_up
from .fatigue_plot import CRITERIA, haigh_plot
from .fatigue_symbols import fatigue_symbols, fatigue_symbols_at
from .notch_messages import NOTCH_REFUSALS

_LOADS = {"bending": "moment", "torsion": "torque", "axial": "axial_force"}
_MILD_TEMPERATURES = (273.15, 523.15)
_REFUSALS = {
    "above-ultimate": Text(
        "This must be below the tensile strength, {ultimate}.",
        "Cette valeur doit être inférieure à la résistance à la traction, {ultimate}.",
    ),
    "too-hot": Text(
        "The data stop at {hottest}. Above that, steel creeps and has no endurance limit.",
        "Les données s'arrêtent à {hottest}. Au-delà, l'acier flue et n'a plus de limite "
        "d'endurance.",
    ),
}
_BOTH = Text(
    "Give Kt or Kf for this load, not both: Kf is computed from Kt.",
    "Donnez Kt ou Kf pour cette sollicitation, pas les deux : Kf se déduit de Kt.",
)
_NO_LOAD = Text("Give at least one load.", "Donnez au moins un effort.")
_NEEDS_YIELD = Text(
    "This criterion needs the yield strength.", "Ce critère demande la limite d'élasticité."
)
_NO_FACTOR = Text(
    "The section is notched, but a load that it carries has no factor, so 1 is used for it.",
    "La section est entaillée, mais l'une de ses sollicitations n'a pas de coefficient : il est "
    "pris égal à 1.",
)
_STEADY = Text(
    "No load alternates, so there is no fatigue. On a shaft that turns, a steady bending moment "
    "is an alternating one.",
    "Aucun effort n'est alterné : il n'y a pas de fatigue. Sur un arbre tournant, un moment "
    "fléchissant fixe est un moment alterné.",
)
_SIZE = Text(
    "The size factor is known from {low} to {high}; for {diameter} it is an estimate.",
    "Le facteur d'échelle est connu de {low} à {high} ; pour {diameter}, c'est une estimation.",
)
_STRENGTH = Text(
    "These rules were fitted to steels of {low} to {high}. Check that this material is a steel, "
    "and its strength.",
    "Ces règles sont établies pour des aciers de {low} à {high}. Vérifiez que ce matériau est un "
    "acier, ainsi que sa résistance.",
)
_TEMPERATURE = Text(
    "Only the endurance limit is corrected for temperature. Check the static strengths and creep "
    "when hot, and brittleness when cold.",
    "Seule la limite d'endurance est corrigée de la température. Vérifiez à chaud les résistances "
    "statiques et le fluage, à froid la fragilité.",
)
_FULLY_SENSITIVE = Text("No notch radius, so Kf = Kt", "Sans rayon d'entaille, Kf = Kt")
_PLAIN = Text("Plain shaft: no notch is given", "Arbre lisse : aucune entaille saisie")
_PASSES = Text(
    "Infinite life at {reliability} reliability: the safety factor is {safety} ({cause}), for "
    "{required} required.",
    "Durée de vie illimitée à {reliability} de fiabilité : le coefficient de sécurité vaut "
    "{safety} ({cause}), pour {required} exigé.",
)
_FAILS = Text(
    "The safety factor is {safety} ({cause}), short of the {required} required. The section needs "
    "a diameter of {diameter}.",
    "Le coefficient de sécurité vaut {safety} ({cause}), sous le {required} exigé. Il faut à "
    "cette section un diamètre de {diameter}.",
)
_FIRST_CYCLE = Text("first-cycle yield", "plastification au premier cycle")


def _notch_factors(values: Values) -> dict[str, float]:
    """Each Kf, and the sensitivities that were used."""
    found = {}
    for load in _LOADS:
        kt, kf = values[f"kt_{load}"], values[f"kf_{load}"]
        if kt is not None and kf is not None:
            raise InputError(f"kf_{load}", Message(_BOTH))
        if kt is not None and values["notch_radius"] is not None:
            shear = load == "torsion"
            q = notch_sensitivity(values["notch_radius"], values["ultimate_strength"], shear)
            found["sensitivity_torsion" if shear else "sensitivity_bending"] = q
            kf = 1 + q * (kt - 1)
        found[f"kf_{load}"] = kf or kt or 1.0
    return found


def _check(values: Values, factors: Values, diameter: float) -> tuple[EnduranceLimit, Fatigue]:
    conditions = ("reliability", "temperature", "other_factor", "specimen_endurance")
    limit = endurance_limit(
        values["ultimate_strength"],
        diameter,
        values["surface"],
        **{name: values[name] for name in conditions},
    )
    names = [f"{part}_{load}" for part in ("alternating", "mean") for load in _LOADS.values()]
    given = {name: values[name] for name in (*names, "bore", "ultimate_strength", "yield_strength")}
    given |= {f"kf_{load}": factors[f"kf_{load}"] for load in _LOADS}
    return limit, shaft_fatigue(diameter=diameter, endurance=limit.value, **given)


def _governing(section: Fatigue, criterion: str) -> tuple[float, Text]:
    safety = getattr(section, f"safety_{criterion.replace('-', '_')}")
    if safety is None:
        raise InputError("yield_strength", Message(_NEEDS_YIELD))
    if section.safety_yield is not None and section.safety_yield < safety:
        return section.safety_yield, _FIRST_CYCLE
    return safety, CRITERIA[criterion]


def _warnings(values: Values, section: Fatigue, least: float) -> list[Phrase]:
    warnings: list[Phrase] = [] if section.alternating_stress else [_STEADY]
    factors = {load: values[f"kt_{load}"] or values[f"kf_{load}"] for load in _LOADS}
    loaded = [key for key, x in _LOADS.items() if values[f"alternating_{x}"] or values[f"mean_{x}"]]
    if any(x and x > 1 for x in factors.values()) and not all(factors[key] for key in loaded):
        warnings.append(_NO_FACTOR)
    low, high = SIZE_RANGE
    if outside := [d for d in (values["diameter"], least) if not low <= d <= high]:
        sizes = {"low": low, "high": high, "diameter": outside[0]}
        warnings.append(Message(_SIZE, **{key: Amount(x, LENGTH) for key, x in sizes.items()}))
    low, high = NOTCH_STRENGTH_RANGE
    if not low <= values["ultimate_strength"] <= high:
        warnings.append(Message(_STRENGTH, low=Amount(low, STRESS), high=Amount(high, STRESS)))
    low, high = _MILD_TEMPERATURES
    if values["temperature"] is not None and not low <= values["temperature"] <= high:
        warnings.append(_TEMPERATURE)
    return warnings


def check_fatigue(values: Values) -> Solution:
    """The calculator's whole answer."""
    factors, required = _notch_factors(values), values["required_safety"]
    with worded(NOTCH_REFUSALS | _REFUSALS, ultimate=STRESS, hottest=TEMPERATURE):
        limit, section = _check(values, factors, values["diameter"])
    if not isfinite(section.safety_goodman):
        raise InputError("alternating_moment", Message(_NO_LOAD))
    safety, cause = _governing(section, values["criterion"])
    least = diameter_for_safety(
        lambda diameter: _governing(_check(values, factors, diameter)[1], values["criterion"])[0],
        required,
        values["diameter"],
        values["bore"],
    )
    outputs = {name: x for name, x in (vars(limit) | vars(section)).items() if x is not None}
    outputs["specimen_endurance"] = outputs.pop("specimen")
    del outputs["other_factor"]
    remarks: dict[str, Phrase] = {n: NEEDS_STRENGTH for n, x in vars(section).items() if x is None}
    if values["notch_radius"] is None:
        remarks |= {f"kf_{load}": _FULLY_SENSITIVE for load in _LOADS if values[f"kt_{load}"]}
    if not any(values[f"{kind}_{load}"] for kind in ("kt", "kf") for load in _LOADS):
        remarks["safety_goodman"] = _PLAIN
    verdict = Message(
        _PASSES if meets(safety, required) else _FAILS,
        reliability=Amount(values["reliability"], RATIO, 8),
        safety=beside(safety, required),
        cause=cause,
        required=Amount(required),
        diameter=rounded_up(least),
    )
    strengths = limit.value, values["ultimate_strength"], values["yield_strength"]
    return Solution(
        outputs | factors | {"endurance_limit": limit.value, "min_diameter": least},
        _warnings(values, section, least),
        plots=lambda: [haigh_plot(section, *strengths)],
        verdict=Verdict(verdict, meets(safety, required)),
        remarks=remarks,
        symbols=lambda: fatigue_symbols(values, limit, _check(values, factors, least)[1]),
        symbols_at=fatigue_symbols_at(values, limit),
    )
