"""What `shaft-section` computes."""

from typing import Any

from ...declaration import Grid, Solution, Values, Verdict
from ...elasticity import safety_factor
from ...language import Text
from ...messages import Amount, Message, Phrase
from ...shafts import (
    Concentration,
    Factors,
    Section,
    StressField,
    StressPoint,
    Torsor,
    ideal_torque,
    ideal_torque_diameter,
    least_diameter,
    stress_concentration,
)
from ...shafts.notches import factors_of
from ...shafts.stresses import CLASSICAL_POISSON, Criterion
from ...units.quantities import STRESS
from ..common.fields import (
    NEEDS_POISSON,
    NEEDS_STRENGTH,
)
from ..common.refusals import worded
from ..common.safety import allowable_stress, beside, meets, rounded_up
from . import fields
from .notch_messages import NOTCH_REFUSALS, range_warnings
from .section_plots import section_plots
from .section_symbols import section_places, section_symbols

CRITERIA: dict[str, tuple[Criterion, str, str]] = {
    "tresca": ("tresca", "Tresca", "T"),
    "von_mises": ("von-mises", "von Mises", "vM"),
    "rankine": ("rankine", "Rankine", "R"),
    "saint_venant": ("saint-venant", "Saint-Venant", "SV"),
    "beltrami": ("beltrami", "Beltrami", "B"),
}
DUCTILE, _NEED_POISSON = ("tresca", "von_mises"), ("saint_venant", "beltrami")
_SAME_FACTORS = Text("With the same K_t", "À K_t inchangés")
_PARTIAL = Text("Without N and T", "Sans N ni T")
_HOLDS = Text(
    "The section holds: its safety factor by Tresca is {safety}, for {required} required.",
    "La section tient : son coefficient de sécurité selon Tresca vaut {safety}, pour {required} "
    "exigé.",
)
_FAILS = Text(
    "The section is too weak: its safety factor by Tresca is {safety}, for {required} required. "
    "It needs a diameter of {diameter}.",
    "La section est trop faible : son coefficient de sécurité selon Tresca vaut {safety}, pour "
    "{required} exigé. Il lui faut un diamètre de {diameter}.",
)


def _shape(values: Values) -> tuple[Section, Concentration | None]:
    with worded(NOTCH_REFUSALS):
        section = Section(values["diameter"], values["bore"])
        if values["notch"] == "none":
            return section, None
        sizes = {
            name: values[name] for name in ("large_diameter", "radius", "hole_diameter", "bore")
        }
        return section, stress_concentration(values["notch"], section.diameter, **sizes)


def _sizing(values: Values, torsor: Torsor, factors: Factors, poisson: float) -> dict[str, float]:
    allowable, bore = allowable_stress(values), values["bore"]
    ideal = ideal_torque(torsor.bending_moment, torsor.torque, factors)
    return {
        "allowable_stress": allowable,
        "ideal_torque_diameter": ideal_torque_diameter(ideal, allowable, bore),
    } | {
        f"min_diameter_{name}": least_diameter(
            torsor,
            allowable,
            bore=bore,
            factors=factors,
            criterion=CRITERIA[name][0],
            transverse_shear=values["transverse_shear"],
            poisson=poisson,
        )
        for name in DUCTILE
    }


def _verdict(outputs: dict[str, Any], required: float) -> Verdict | None:
    if "safety_tresca" not in outputs:
        return None
    passes = meets(outputs["safety_tresca"], required)
    text = Message(
        _HOLDS if passes else _FAILS,
        safety=beside(outputs["safety_tresca"], required),
        required=Amount(required),
        diameter=rounded_up(outputs["min_diameter_tresca"]),
    )
    return Verdict(text, passes)


def _matrix(point: StressPoint) -> Grid:
    rows: list[list[Phrase]] = [
        [axis, *(Amount(term, STRESS) for term in row)]
        for axis, row in zip("xrθ", point.tensor.rows, strict=True)
    ]
    title = Text(
        "Stress matrix at the worst point, M", "Matrice des contraintes au point critique M"
    )
    return Grid(title, ("", "x", "r", "θ"), rows, "shaft-stress-matrix", main=True)


def check_section(values: Values) -> Solution:
    """Stresses, criteria and diameters of one section."""
    section, concentration = _shape(values)
    factors = factors_of(concentration, *(values[name] for name in fields.FACTORS))
    components = (
        "axial_force",
        "shear_force",
        "shear_force_z",
        "torque",
        "bending_moment_y",
        "bending_moment",
    )
    torsor = Torsor(*(values[name] for name in components))
    poisson = CLASSICAL_POISSON if values["poisson"] is None else values["poisson"]
    field, nominal = StressField(section, torsor, factors, poisson), StressField(section, torsor)
    point = field.worst_point("tresca", values["transverse_shear"])
    outputs: dict[str, Any] = {
        "area": section.area,
        "second_moment": section.second_moment,
        "polar_moment": section.polar_moment,
        "axial_stress": nominal.axial,
        "bending_stress": nominal.bending,
        "torsion_stress": nominal.torsion,
        "mean_shear_stress": nominal.mean_shear,
        **fields.by_name(factors),
        "point_radius": point.radius,
        "point_angle": point.angle,
        "normal_stress": point.normal,
        "radial_shear": point.radial_shear,
        "tangential_shear": point.tangential_shear,
        **{f"principal_{rank}": stress for rank, stress in enumerate(point.principal, 1)},
        "ideal_torque": ideal_torque(torsor.bending_moment, torsor.torque, factors),
    }
    remarks: dict[str, Phrase] = {}
    strength = values["yield_strength"]
    for name, (criterion, _, _) in CRITERIA.items():
        if name in _NEED_POISSON and values["poisson"] is None:
            remarks[name] = NEEDS_POISSON
            continue
        outputs[name] = field.worst_point(criterion, values["transverse_shear"]).equivalent
        if strength and outputs[name]:
            outputs[f"safety_{name}"] = safety_factor(strength, outputs[name])
        else:
            remarks[f"safety_{name}"] = fields.NO_STRESS if strength else NEEDS_STRENGTH
    if strength:
        outputs |= _sizing(values, torsor, factors, poisson)
        remarks["ideal_torque_diameter"] = _PARTIAL
        if factors != Factors():
            remarks |= {f"min_diameter_{name}": _SAME_FACTORS for name in DUCTILE}
    else:
        remarks |= dict.fromkeys(("min_diameter_tresca", "ideal_torque_diameter"), NEEDS_STRENGTH)
    uniform = values["transverse_shear"] == "uniform"
    at_point = ("point_radius", "point_angle", "normal_stress", "radial_shear", "tangential_shear")
    return Solution(
        outputs,
        range_warnings(concentration),
        plots=lambda: section_plots(section, torsor, field, point, uniform),
        grids=lambda: [_matrix(point)],
        verdict=_verdict(outputs, values["required_safety"]),
        remarks=remarks,
        equations=dict.fromkeys(at_point, "shaft-hand-stress") if uniform else {},
        symbols=lambda: section_symbols(values, section, torsor, factors, poisson, point),
        symbols_at=section_places(uniform),
    )
