"""The calculator `notch-hinge`."""

from ... import hinges
from ...declaration import Calculator, Example, Grid, Solution, Values, Verdict
from ...errors import InputError
from ...hinges import BeamCompliances, Notch
from ...hinges.hyperbolic import ASYMPTOTE_LIMIT
from ...hinges.plane import is_too_stubby
from ...hinges.strength import allowable_moment
from ...language import Text
from ...messages import Amount, Message, Phrase
from ...units.quantities import STRESS
from ..common.fields import (
    NEEDS_STRENGTH,
)
from ..common.safety import allowable_stress, meets
from . import grids, symbols
from .cautions import cautions, has_fits
from .form import GROUPS, read_notch
from .plots import plots
from .results import BEAM_PARTS, MOTIONS, RESULTS

Outputs = dict[str, float]
Bar = tuple[float, float, float]  # width, Young's modulus and Poisson's ratio

_BOTH = Text(
    "The angle and the moment fix each other. Give one, and empty the other.",
    "L'angle et le moment se déduisent l'un de l'autre. Donnez l'un et videz l'autre.",
)
_OUTSIDE = Text("Outside the plane-stress table", "Hors de la table en contraintes planes")
_NEEDS_LOAD = Text("Needs an angle or a load", "Il faut un angle ou une charge")
_NOMINAL = Text("Nominal: corners left out", "Valeur nominale, hors angles vifs")
_UNBOUNDED = Text("Unbounded in a square corner", "Non bornée dans un angle vif")
_PASSES = Text(
    "The peak stress is within the allowable {limit}.",
    "La contrainte maximale reste sous la valeur admissible de {limit}.",
)
_FAILS = Text(
    "The peak stress exceeds the allowable {limit}.",
    "La contrainte maximale dépasse la valeur admissible de {limit}.",
)


def _named(prefix: str, compliances: BeamCompliances) -> Outputs:
    return {f"{prefix}compliance_{name}": value for name, value in vars(compliances).items()}


def _hyperbolic(notch: Notch, bar: Bar) -> Outputs:
    flank = hinges.hyperbola(notch)
    outputs = {
        "hyperbola_scale": flank.scale,
        "end_parameter": flank.end_parameter,
        "asymptote_angle": flank.asymptote_angle,
    }
    if notch.thickness_ratio <= ASYMPTOTE_LIMIT:
        outputs |= vars(hinges.correction_factors(notch.thickness_ratio))
        outputs |= _named("asymptotic_", hinges.asymptotic_compliances(notch, *bar))
    if has_fits(notch):
        fitted = hinges.fitted_factors(notch.thickness_ratio)
        outputs |= {"k2_fitted": fitted.k2, "k3_fitted": fitted.k3, "k4_fitted": fitted.k4}
        outputs |= _named("corrected_", hinges.asymptotic_compliances(notch, *bar, fitted))
        outputs["deep_notch_compliance"] = hinges.deep_notch(notch, *bar[:2]).compliance
    return outputs


def _beam_theory(notch: Notch, bar: Bar) -> Outputs:
    outputs = _named("", hinges.beam_compliances(notch, *bar))
    if notch.profile != "leaf":
        outputs["neck_radius"] = notch.neck_radius
    if notch.profile == "circular":
        outputs["paros_weisbord_compliance"] = hinges.paros_weisbord_compliance(
            notch.neck_thickness, notch.neck_radius, *bar[:2]
        )
    return outputs | _hyperbolic(notch, bar) if notch.profile == "hyperbolic" else outputs


def _elasticity(notch: Notch, bar: Bar, real: hinges.Compliances) -> Outputs:
    beam, plane = hinges.beam_compliances(notch, *bar), hinges.plane_stress(notch, *bar)
    outputs = {
        **{f"plane_stress_compliance_{name}": value for name, value in vars(plane).items()},
        **{f"stiffness_{name}": 1 / getattr(real, name) for name in MOTIONS},
        "plane_stress_stiffness_bending": 1 / plane.bending,
        "beam_error_bending": beam.bending / plane.bending - 1,
        "beam_error_axial": beam.axial / plane.axial - 1,
        "width_factor": real.bending / plane.bending,
    }
    if factors := hinges.concentration_factors(notch):
        outputs |= {f"concentration_{name}": value for name, value in vars(factors).items()}
    return outputs


def _strength(notch: Notch, values: Values, known: Outputs) -> Outputs:
    width, angle, moment = values["width"], values["angle"], values["moment"]
    forces, strength = (values["axial_force"], values["lateral_force"]), values["yield_strength"]
    stiffness = known["stiffness_bending"]
    outputs: Outputs = {}
    if angle is not None or moment is not None:
        angle, moment = (
            (moment / stiffness, moment) if angle is None else (angle, angle * stiffness)
        )
        drift = hinges.rotation_drift(notch, angle)
        outputs |= {"rotation": angle, "bending_moment": moment}
        outputs |= {"centre_drift": drift.centre, "neck_shift": drift.neck}
    if moment is not None or any(forces):
        outputs["peak_stress"] = hinges.peak_stress(notch, width, moment or 0.0, *forces)
    if strength is not None:
        allowed = allowable_moment(notch, width, allowable_stress(values), *forces)
        outputs["allowable_moment"] = allowed
        outputs["allowable_angle"] = allowed / stiffness
        outputs["plane_stress_allowable_angle"] = allowed / known["plane_stress_stiffness_bending"]
        if outputs.get("peak_stress"):
            outputs["safety_factor"] = strength / outputs["peak_stress"]
    return outputs


def _remarks(notch: Notch, values: Values, outputs: Outputs) -> dict[str, Phrase]:
    if is_too_stubby(notch):
        return {name: _OUTSIDE for name, output in CALCULATOR.outputs.items() if output.main}
    strength = ("allowable_angle", "peak_stress", "safety_factor")
    remarks: dict[str, Phrase] = {}
    if notch.profile == "leaf":
        remarks |= {**dict.fromkeys(strength, _NOMINAL), "concentration_bending": _UNBOUNDED}
    remarks |= {name: _NEEDS_LOAD for name in strength[1:] if name not in outputs}
    if values["yield_strength"] is None:
        remarks |= dict.fromkeys(("allowable_angle", "safety_factor"), NEEDS_STRENGTH)
    return remarks


def _verdict(notch: Notch, values: Values, outputs: Outputs) -> Verdict | None:
    if "safety_factor" not in outputs:
        return None
    passes = meets(outputs["safety_factor"], values["required_safety"])
    if passes and notch.profile == "leaf":  # a nominal stress can condemn it, but not clear it
        return None
    limit = Amount(allowable_stress(values), STRESS)
    return Verdict(Message(_PASSES if passes else _FAILS, limit=limit), passes)


def _equations(notch: Notch) -> dict[str, str]:
    if notch.profile != "hyperbolic":
        return {"compliance_bending": f"hinge-{notch.profile}"}
    closed = {
        f"compliance_{name}": f"hinge-hyperbolic-{part.equation}"
        for name, part in BEAM_PARTS.items()
    }
    return closed | {"neck_radius": "hinge-hyperbola-radius"}


def _compute(values: Values) -> Solution:
    notch = read_notch(values)
    if values["angle"] is not None and values["moment"] is not None:
        raise InputError("moment", Message(_BOTH))
    bar = values["width"], values["young"], values["poisson"]
    outputs, matrix = _beam_theory(notch, bar), []
    if not is_too_stubby(notch):
        real = hinges.solid_compliances(notch, *bar)
        outputs = _elasticity(notch, bar, real) | outputs
        outputs |= _strength(notch, values, outputs)
        matrix = [list(row) for row in real.matrix(values["offset"])]

    def tables() -> list[Grid]:
        found = (
            [grids.comparison(notch, values), grids.matrix(matrix, values["offset"])]
            if matrix
            else []
        )
        return [*found, grids.three_forms(outputs)] if "k1" in outputs else found

    return Solution(
        {**outputs, "compliance_matrix": matrix} if matrix else outputs,
        cautions(notch, values, outputs),
        plots=lambda: plots(notch, values, outputs),
        grids=tables,
        verdict=_verdict(notch, values, outputs),
        remarks=_remarks(notch, values, outputs),
        equations=_equations(notch),
        symbols=lambda: symbols.symbols(notch, values, outputs, matrix),
        symbols_at=symbols.SYMBOLS_AT,
    )


def _sizes(profile: str, **millimetres: float) -> dict[str, str]:
    return {"profile": profile} | {name: f"{size} mm" for name, size in millimetres.items()}


_STEEL = {"young": "210 GPa", "poisson": "0.3", "yield_strength": "1000 MPa"}
_ALUMINIUM = {"young": "71.7 GPa", "poisson": "0.33", "yield_strength": "503 MPa"}
_TITANIUM = {"young": "114 GPa", "poisson": "0.33", "yield_strength": "910 MPa"}

CALCULATOR = Calculator(
    name="notch-hinge",
    title=Text("Notch hinge", "Articulation à col"),
    summary=Text(
        "Stiffnesses, peak stress and allowable angle of a flexure hinge, for six profiles.",
        "Raideurs, contrainte maximale et angle admissible d'une articulation flexible, pour six "
        "profils.",
    ),
    accuracy=Text(
        "Plane-stress compliances and stresses are within 0.2 % of finite elements, for h₀/a from "
        "0.002 to 2 and ℓ/a from 0.5 to 20. Against three-dimensional models, the bending "
        "stiffness is within 1.3 %, and the allowable angle from 12 % under to 6 % over; the "
        "other stiffnesses are estimates.",
        "En contraintes planes, souplesses et contraintes sont à moins de 0,2 % des éléments "
        "finis, pour h₀/a de 0,002 à 2 et ℓ/a de 0,5 à 20. Face à des modèles tridimensionnels, "
        "la raideur en flexion est à 1,3 % près, et l'angle admissible entre 12 % par défaut et 6 "
        "% par excès ; les autres raideurs sont des estimations. RDM : résistance des matériaux.",
    ),
    groups=GROUPS,
    results=RESULTS,
    examples=(
        Example(
            "hyperbolic",
            Text("Hyperbolic neck in steel", "Col hyperbolique en acier"),
            _sizes("hyperbolic", neck_thickness=0.5, notch_depth=5, half_length=10, width=10)
            | _STEEL
            | {"required_safety": "1.5", "angle": "0.5°"},
        ),
        Example(
            "short",
            Text("Short hyperbolic neck", "Col hyperbolique court"),
            _sizes("hyperbolic", neck_thickness=0.5, notch_depth=5, half_length=5, width=10)
            | _STEEL,
        ),
        Example(
            "drilled",
            Text("Drilled hinge in aluminium", "Col percé en aluminium"),
            _sizes("circular", neck_thickness=0.4, radius=4, width=12)
            | _ALUMINIUM
            | {"required_safety": "2", "angle": "1°"},
        ),
        Example(
            "loaded-blade",
            Text("Loaded titanium blade", "Lame chargée en titane"),
            _sizes("corner-filleted", neck_thickness=0.3, notch_depth=2, half_length=4, width=8)
            | _TITANIUM
            | {
                "required_safety": "1.5",
                "angle": "5°",
                "axial_force": "100 N",
                "lateral_force": "5 N",
            },
        ),
    ),
    compute=_compute,
)
