"""The calculator `shaft-fatigue`."""

from dataclasses import replace

from ...declaration import (
    POSITIVE,
    Bounds,
    Calculator,
    Choice,
    Example,
    Group,
    Number,
    Output,
    OutputGroup,
)
from ...language import Text
from ...units.quantities import FORCE, LENGTH, MOMENT, NUMBER, RATIO, STRESS, TEMPERATURE
from ..common.fields import (
    REQUIRED_SAFETY,
    YIELD_STRENGTH,
)
from ..common.materials import MATERIALS, material_picker
from . import fields
from .fatigue_check import check_fatigue
from .fatigue_plot import CRITERIA

SURFACE_NAMES = {
    "polished": Text("Polished", "Poli"),
    "ground": Text("Ground", "Rectifié"),
    "machined": Text("Machined or cold drawn", "Usiné ou étiré"),
    "hot-rolled": Text("Hot rolled", "Laminé à chaud"),
    "forged": Text("As forged", "Brut de forge"),
}
_SPECIMEN = Text("Specimen's endurance", "Endurance de l'éprouvette")
_KF = {
    "kf_bending": (fields.IN_LOAD["bending"], "K_{ff}"),
    "kf_torsion": (fields.IN_LOAD["torsion"], "K_{fo}"),
    "kf_axial": (fields.IN_LOAD["axial"], "K_{ft}"),
}


def _load(name: str, en: str, fr: str, symbol: str) -> Number:
    return Number(name, Text(en, fr), FORCE if "force" in name else MOMENT, symbol, default=0.0)


_GROUPS = (
    Group(
        Text("Section and loads", "Section et efforts"),
        (
            fields.DIAMETER,
            fields.BORE,
            _load("alternating_moment", "Alternating bending", "Flexion alternée", "M_{fa}"),
            _load("mean_torque", "Mean torque", "Torsion moyenne", "M_{tm}"),
        ),
    ),
    Group(
        Text("Other loads", "Autres efforts"),
        (
            _load("mean_moment", "Mean bending", "Flexion moyenne", "M_{fm}"),
            _load("alternating_torque", "Alternating torque", "Torsion alternée", "M_{ta}"),
            _load("mean_axial_force", "Mean axial force", "Effort normal moyen", "N_m"),
            _load(
                "alternating_axial_force", "Alternating axial force", "Effort normal alterné", "N_a"
            ),
        ),
        folded=True,
    ),
    Group(
        Text("Steel", "Acier"),
        (
            Number(
                "ultimate_strength",
                Text("Tensile strength", "Résistance à la traction"),
                STRESS,
                "R_m",
                POSITIVE,
            ),
            YIELD_STRENGTH,
            Choice("surface", Text("Surface", "État de surface"), SURFACE_NAMES, "machined"),
            Number(
                "reliability",
                Text("Reliability", "Fiabilité"),
                RATIO,
                "",
                Bounds(0.5, 1, open_high=True),
                default=0.99,
            ),
            REQUIRED_SAFETY,
        ),
        material_picker(
            tuple(material for material in MATERIALS if material.steel),
            ultimate_strength="ultimate_strength",
            yield_strength="yield_strength",
        ),
    ),
    Group(
        Text("Notch, given by Kt", "Entaille, donnée par Kt"),
        (
            *fields.given_factors(),
            Number(
                "notch_radius",
                Text("Notch radius", "Rayon d'entaille"),
                LENGTH,
                "r",
                POSITIVE,
                optional=True,
            ),
        ),
        folded=True,
    ),
    Group(
        Text("Notch, given by Kf", "Entaille, donnée par Kf"),
        tuple(
            Number(name, label, NUMBER, symbol, Bounds(1), optional=True)
            for name, (label, symbol) in _KF.items()
        ),
        folded=True,
    ),
    Group(
        Text("Criterion and conditions", "Critère et conditions"),
        (
            Choice("criterion", Text("For the verdict", "Pour le verdict"), CRITERIA, "goodman"),
            Number(
                "temperature",
                Text("Temperature", "Température"),
                TEMPERATURE,
                "",
                POSITIVE,
                optional=True,
            ),
            Number(
                "other_factor",
                Text("Other effects", "Autres effets"),
                NUMBER,
                "k_f",
                Bounds(0, 2, open_low=True),
                default=1.0,
                hint=Text(
                    "Below 1 for corrosion, plating or fretting.",
                    "Inférieur à 1 en cas de corrosion, de revêtement ou de fretting.",
                ),
            ),
            Number(
                "specimen_endurance",
                _SPECIMEN,
                STRESS,
                "σ_{D0}",
                POSITIVE,
                optional=True,
                hint=Text(
                    "If measured, in rotating bending.", "Si elle est mesurée, en flexion rotative."
                ),
            ),
        ),
        folded=True,
    ),
)


def _factor(name: str, en: str, fr: str, symbol: str, equation: str) -> Output:
    return Output(name, Text(en, fr), NUMBER, symbol, equation, digits=3)


_SAFETIES = (
    *(
        Output(f"safety_{key.replace('-', '_')}", name, NUMBER, f"s_{{{index}}}", f"fatigue-{key}")
        for (key, name), index in zip(CRITERIA.items(), ("Go", "Ge", "A", "S"), strict=True)
    ),
    Output(
        "safety_yield",
        Text("First-cycle yield", "Plastification"),
        NUMBER,
        "s_e",
        "fatigue-first-cycle",
    ),
)
_RESULTS = (
    OutputGroup(
        Text("Safety factors", "Coefficients de sécurité"),
        (
            *(replace(output, main=True, digits=3) for output in _SAFETIES),
            Output(
                "min_diameter",
                Text("Least diameter", "Diamètre minimal"),
                LENGTH,
                "D_{min}",
                "fatigue-least-diameter",
                main=True,
            ),
        ),
    ),
    OutputGroup(
        Text("Stresses at the notch", "Contraintes à l'entaille"),
        (
            Output(
                "alternating_stress",
                Text("Alternating stress", "Contrainte alternée"),
                STRESS,
                "σ_{alt}",
                "fatigue-stresses",
            ),
            Output(
                "mean_stress",
                Text("Mean stress", "Contrainte moyenne"),
                STRESS,
                "σ_m",
                "fatigue-stresses",
            ),
            Output(
                "peak_stress",
                Text("Peak stress", "Contrainte maximale"),
                STRESS,
                "σ_{max}",
                "fatigue-first-cycle",
            ),
        ),
    ),
    OutputGroup(
        Text("Endurance", "Endurance"),
        (
            Output(
                "endurance_limit",
                Text("Endurance limit", "Limite d'endurance"),
                STRESS,
                "σ_D",
                "fatigue-endurance-limit",
            ),
            Output("specimen_endurance", _SPECIMEN, STRESS, "σ_{D0}", "fatigue-endurance-limit"),
            _factor(
                "surface_factor",
                "Surface factor",
                "Facteur de surface",
                "k_a",
                "fatigue-marin-factors",
            ),
            _factor(
                "size_factor", "Size factor", "Facteur d'échelle", "k_b", "fatigue-marin-factors"
            ),
            _factor(
                "temperature_factor",
                "Temperature factor",
                "Facteur de température",
                "k_d",
                "fatigue-temperature",
            ),
            _factor(
                "reliability_factor",
                "Reliability factor",
                "Facteur de fiabilité",
                "k_e",
                "fatigue-marin-factors",
            ),
        ),
    ),
    OutputGroup(
        Text("Notch", "Entaille"),
        (
            _factor(
                "sensitivity_bending",
                "Sensitivity in bending",
                "Sensibilité en flexion",
                "q",
                "fatigue-notch-sensitivity",
            ),
            _factor(
                "sensitivity_torsion",
                "Sensitivity in torsion",
                "Sensibilité en torsion",
                "q_o",
                "fatigue-notch-sensitivity",
            ),
            *(
                _factor(
                    name,
                    f"Kf {label.en.lower()}",
                    f"Kf {label.fr.lower()}",
                    symbol,
                    "fatigue-notch-factors",
                )
                for name, (label, symbol) in _KF.items()
            ),
        ),
    ),
)

CALCULATOR = Calculator(
    name="shaft-fatigue",
    title=Text("Shaft in fatigue", "Arbre en fatigue"),
    summary=Text(
        "Whether a section of a rotating steel shaft has an infinite life, by four criteria, and "
        "the "
        "diameter that it needs.",
        "Tenue illimitée d'une section d'arbre tournant en acier, selon quatre critères, et "
        "diamètre qu'il lui faut.",
    ),
    accuracy=Text(
        "The method of Shigley's 9th edition, within 0.7 % of its example 7-1. It is empirical, "
        "for steels in dry air under a constant amplitude: it does not replace a test.",
        "Méthode de la 9ᵉ édition du Shigley, à 0,7 % près de son exemple 7-1. Elle est empirique "
        "et vaut pour des aciers à l'air sec, sous amplitude constante : elle ne remplace pas un "
        "essai.",
    ),
    groups=_GROUPS,
    results=_RESULTS,
    examples=(
        Example(
            "shoulder",
            Text("A shoulder in C45", "Épaulement en C45"),
            {"diameter": "40 mm", "alternating_moment": "250 N·m", "mean_torque": "250 N·m"}
            | {
                "ultimate_strength": "580 MPa",
                "yield_strength": "340 MPa",
                "required_safety": "1.5",
            }
            | {"kt_bending": "2.27", "kt_torsion": "1.62", "notch_radius": "2 mm"},
        ),
        Example(
            "shigley",
            Text("Shigley's example 7-1", "Exemple 7-1 du Shigley"),
            {
                "diameter": "1.1 in",
                "alternating_moment": "1260 lbf·in",
                "mean_torque": "1100 lbf·in",
            }
            | {"ultimate_strength": "105 ksi", "yield_strength": "82 ksi", "reliability": "99 %"}
            | {"surface": "machined", "kf_bending": "1.58", "kf_torsion": "1.37"},
        ),
    ),
    compute=check_fatigue,
    convention=Text(
        "On a shaft that turns, a steady bending moment alternates. Alternating loads are "
        "amplitudes, half the range.",
        "Sur un arbre tournant, un moment fléchissant fixe est alterné. Les efforts alternés sont "
        "des amplitudes : la moitié de l'étendue.",
    ),
)
