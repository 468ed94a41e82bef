"""The calculator `shaft-section`."""

from dataclasses import replace

from ...declaration import (
    Calculator,
    Choice,
    Example,
    Group,
    Number,
    Output,
    OutputGroup,
)
from ...language import Text
from ...units.model import Quantity
from ...units.quantities import ANGLE, AREA, FORCE, LENGTH, MOMENT, NUMBER, SECOND_MOMENT, STRESS
from ..common.fields import (
    POISSON_RATIO,
    REQUIRED_SAFETY,
    YIELD_STRENGTH,
)
from ..common.materials import material_picker
from . import fields
from .notch_messages import NOTCH_NAMES
from .section_check import CRITERIA, DUCTILE, check_section


def _load(name: str, en: str, fr: str, quantity: Quantity, symbol: str) -> Number:
    return Number(name, Text(en, fr), quantity, symbol, default=0.0)


def _criterion_outputs(name: str) -> tuple[Output, Output]:
    _, author, index = CRITERIA[name]
    equation = "shaft-equivalent-stress" if name in DUCTILE else "shaft-other-criteria"
    stress = Text(f"{author} stress", f"Contrainte de {author}")
    safety = Text(f"Safety, {author}", f"Sécurité, {author}")
    return (
        Output(
            f"safety_{name}",
            safety,
            NUMBER,
            f"s_{{{index}}}",
            "shaft-safety",
            main=name in DUCTILE,
            digits=3,
        ),
        Output(name, stress, STRESS, f"σ_{{{index}}}", equation, main=name in DUCTILE),
    )


_EXERCISE = {
    "diameter": "43.4 mm",
    "axial_force": "40 kN",
    "shear_force": "-5 kN",
    "bending_moment": "-2000 N·m",
    "torque": "250 N·m",
    "yield_strength": "500 MPa",
    "required_safety": "2",
    "transverse_shear": "uniform",
}

CALCULATOR = Calculator(
    name="shaft-section",
    title=Text("Shaft section", "Section d'arbre"),
    summary=Text(
        "Stresses, safety factor and least diameter of a solid or hollow round section under any "
        "torsor.",
        "Contraintes, coefficient de sécurité et diamètre minimal d'une section circulaire, "
        "pleine ou creuse, sous un torseur quelconque.",
    ),
    accuracy=Text(
        "Exact in linear elasticity a diameter away from loads and notches; the transverse shear "
        "is within 1 % of finite elements. At a notch, the three peaks are added at one point. "
        "Static check only: no fatigue.",
        "Exact en élasticité linéaire à un diamètre des charges et des entailles ; le "
        "cisaillement est à moins de 1 % des éléments finis. Sur une entaille, les trois pics "
        "sont ajoutés en un même point. Vérification statique, sans fatigue.",
    ),
    groups=(
        Group(Text("Section", "Section"), (fields.DIAMETER, fields.BORE)),
        Group(
            Text("Cohesion torsor", "Torseur de cohésion"),
            (
                _load("axial_force", "Axial force", "Effort normal", FORCE, "N"),
                _load("torque", "Torque", "Moment de torsion", MOMENT, "M_t"),
                _load("shear_force", "Shear force", "Effort tranchant", FORCE, "T_y"),
                _load("bending_moment", "Bending moment", "Moment fléchissant", MOMENT, "M_{fz}"),
                _load("shear_force_z", "Shear, other plane", "Tranchant, autre plan", FORCE, "T_z"),
                _load(
                    "bending_moment_y",
                    "Bending, other plane",
                    "Flexion, autre plan",
                    MOMENT,
                    "M_{fy}",
                ),
            ),
        ),
        Group(
            Text("Strength", "Résistance"),
            (
                YIELD_STRENGTH,
                replace(
                    POISSON_RATIO,
                    optional=True,
                    hint=Text(
                        "Without it, the shear of a solid section peaks at the classical 4T/3S.",
                        "Sans lui, le cisaillement d'une section pleine culmine au classique "
                        "4T/3S.",
                    ),
                ),
                REQUIRED_SAFETY,
                fields.TRANSVERSE_SHEAR,
            ),
            material_picker(yield_strength="yield_strength", poisson="poisson"),
        ),
        Group(
            Text("Stress concentration", "Concentration de contraintes"),
            (
                Choice(
                    "notch",
                    Text("Notch", "Entaille"),
                    {
                        "none": Text("None, or Kt given", "Aucune, ou Kt donnés"),
                        **NOTCH_NAMES,
                    },
                    "none",
                    hint=Text(
                        "D is then the small diameter of a shoulder, or the root diameter of a "
                        "groove.",
                        "D est alors le petit diamètre de l'épaulement, ou le diamètre à fond de "
                        "gorge.",
                    ),
                ),
                fields.large_diameter(""),
                fields.notch_radius("notch"),
                fields.hole_diameter("notch"),
                *fields.given_factors(
                    Text("Replaces the computed factor.", "Remplace le coefficient calculé.")
                ),
            ),
            folded=True,
        ),
    ),
    results=(
        OutputGroup(
            Text("Criteria, each at its own worst point", "Critères, chacun en son point critique"),
            tuple(_criterion_outputs(name)[part] for part in (0, 1) for name in CRITERIA),
        ),
        OutputGroup(
            Text("Sizing", "Dimensionnement"),
            (
                Output(
                    "min_diameter_tresca",
                    Text("Least D, Tresca", "D minimal, Tresca"),
                    LENGTH,
                    "D_{min}",
                    "shaft-least-diameter",
                    main=True,
                ),
                Output(
                    "ideal_torque_diameter",
                    Text("D by ideal torque", "D en torsion idéale"),
                    LENGTH,
                    "D_{it}",
                    "shaft-ideal-diameter",
                    main=True,
                ),
                Output(
                    "min_diameter_von_mises",
                    Text("Least D, von Mises", "D minimal, von Mises"),
                    LENGTH,
                    "D_{min}",
                    "shaft-least-diameter",
                ),
                Output(
                    "ideal_torque",
                    Text("Ideal torque", "Moment idéal de torsion"),
                    MOMENT,
                    "M_{it}",
                    "shaft-ideal-torque",
                ),
                Output(
                    "allowable_stress",
                    Text("Allowable stress", "Contrainte admissible"),
                    STRESS,
                    "σ_a",
                    "shaft-allowable-stress",
                ),
            ),
        ),
        OutputGroup(
            Text("Nominal stresses", "Contraintes nominales"),
            (
                Output(
                    "axial_stress", Text("Tension", "Traction"), STRESS, "σ_N", "shaft-axial-stress"
                ),
                Output(
                    "bending_stress",
                    Text("Bending", "Flexion"),
                    STRESS,
                    "σ_f",
                    "shaft-bending-stress",
                ),
                Output(
                    "torsion_stress",
                    Text("Torsion", "Torsion"),
                    STRESS,
                    "τ_t",
                    "shaft-torsion-stress",
                ),
                Output(
                    "mean_shear_stress",
                    Text("Mean shear", "Cisaillement moyen"),
                    STRESS,
                    "τ_m",
                    "shaft-mean-shear",
                ),
            ),
        ),
        OutputGroup(
            Text("Concentration factors", "Coefficients de concentration"),
            tuple(
                Output(name, label, NUMBER, symbol, "shaft-point-stress", digits=3)
                for name, (label, symbol) in fields.FACTORS.items()
            ),
        ),
        OutputGroup(
            Text("Worst point by Tresca, M", "Point critique M selon Tresca"),
            (
                Output(
                    "point_radius",
                    Text("Distance from the axis", "Distance à l'axe"),
                    LENGTH,
                    "r",
                    "shaft-point-stress",
                ),
                Output(
                    "point_angle",
                    Text("Angle from y", "Angle depuis y"),
                    ANGLE,
                    "θ",
                    "shaft-point-stress",
                ),
                Output(
                    "normal_stress",
                    Text("Normal stress", "Contrainte normale"),
                    STRESS,
                    "σ",
                    "shaft-point-stress",
                ),
                Output(
                    "radial_shear",
                    Text("Radial shear", "Cisaillement radial"),
                    STRESS,
                    "τ_r",
                    "shaft-point-stress",
                ),
                Output(
                    "tangential_shear",
                    Text("Tangential shear", "Cisaillement orthoradial"),
                    STRESS,
                    "τ_θ",
                    "shaft-point-stress",
                ),
                *(
                    Output(
                        f"principal_{rank}",
                        Text("Principal stress", "Contrainte principale"),
                        STRESS,
                        f"σ_{{{'I' * rank}}}",
                        "shaft-principal-stresses",
                    )
                    for rank in (1, 2, 3)
                ),
            ),
        ),
        OutputGroup(
            Text("Section", "Section"),
            (
                Output("area", Text("Area", "Aire"), AREA, "S", "shaft-section-properties"),
                Output(
                    "second_moment",
                    Text("Second moment", "Moment quadratique"),
                    SECOND_MOMENT,
                    "I",
                    "shaft-section-properties",
                ),
                Output(
                    "polar_moment",
                    Text("Polar moment", "Moment polaire"),
                    SECOND_MOMENT,
                    "I_0",
                    "shaft-section-properties",
                ),
            ),
        ),
    ),
    examples=(
        Example(
            "hollow",
            Text("Hollow shaft", "Arbre creux"),
            {
                "diameter": "50 mm",
                "bore": "30 mm",
                "axial_force": "12 kN",
                "torque": "1200 N·m",
                "shear_force": "8 kN",
                "bending_moment": "-900 N·m",
                "yield_strength": "355 MPa",
                "poisson": "0.3",
                "required_safety": "2",
            },
        ),
        Example(
            "exercises-1-2", Text("Course, exercises 1 and 2", "Cours, exercices 1 et 2"), _EXERCISE
        ),
        Example(
            "exercise-3",
            Text("Course, exercise 3", "Cours, exercice 3"),
            _EXERCISE
            | {"diameter": "40 mm", "bending_moment": "-1500 N·m"}
            | {"kt_axial": "1.91", "kt_bending": "1.91", "kt_torsion": "1.8"},
        ),
        Example(
            "gearbox",
            Text("Course, gearbox", "Cours, réducteur"),
            _EXERCISE
            | {"diameter": "16 mm", "axial_force": "-2350 N", "torque": "-138 N·m"}
            | {"shear_force": "1920 N", "shear_force_z": "-2165 N", "kt_torsion": "2"}
            | {"bending_moment": "71 N·m", "bending_moment_y": "80 N·m"},
        ),
        Example(
            "shoulder",
            Text("Shoulder, Kt computed", "Épaulement, Kt calculés"),
            _EXERCISE
            | {"diameter": "40 mm", "bending_moment": "-1500 N·m", "transverse_shear": "exact"}
            | {"notch": "shoulder", "large_diameter": "60 mm", "radius": "2 mm", "poisson": "0.3"},
        ),
    ),
    compute=check_section,
    convention=Text(
        "N is positive in tension. With resultants alone, fill T_y and M_{fz}.",
        "N est positif en traction. Avec les seules résultantes, remplissez T_y et M_{fz}.",
    ),
)
