"""The calculator `stress-concentration`."""

from dataclasses import replace

from ...declaration import (
    Calculator,
    Choice,
    Example,
    Group,
    Number,
    Output,
    OutputGroup,
    Solution,
    Values,
)
from ...language import Text
from ...messages import Amount, Message, Phrase
from ...shafts import Concentration, Section, stress_concentration
from ...units.quantities import FORCE, MOMENT, NUMBER, RATIO, STRESS
from ..common.refusals import worded
from . import fields
from .notch_messages import NOTCH_NAMES, NOTCH_REFUSALS, range_warnings
from .notch_plots import LOADS, notch_plots
from .notch_symbols import concentration_symbols, concentration_symbols_at

_NO_FIT = Text("No textbook fit covers this", "Hors du domaine des formules")
_LOWER = Text("{gap} too low", "Trop faible de {gap}")
_HIGHER = Text("{gap} too high", "Trop fort de {gap}")
_KEYWAY_REMARKS: dict[str, Phrase] = {
    "kt_axial": Text("No chart: taken as in bending", "Sans abaque : pris comme en flexion"),
    "kt_torsion": Text("With its key", "Avec sa clavette"),
}
_EMPTY = Text("Empty keyway", "Rainure vide")
# By load: its input, and the symbols of its factor and of its stress.
_NAMES = {
    "axial": ("axial_force", "tt", "σ_N"),
    "bending": ("bending_moment", "tf", "σ_f"),
    "torsion": ("torque", "to", "τ_t"),
}


def _remarks(notch: str, found: Concentration) -> dict[str, Phrase]:
    remarks = dict(_KEYWAY_REMARKS) if notch == "keyway" else {}
    for load in LOADS:
        name = f"textbook_{load}"
        if getattr(found, name) is None:
            remarks[name] = _NO_FIT
        elif abs(gap := getattr(found, name) / getattr(found, f"kt_{load}") - 1) >= 0.01:
            difference = Message(_LOWER if gap < 0 else _HIGHER, gap=Amount(abs(gap), RATIO, 2))
            remarks[name] = _EMPTY if notch == "keyway" else difference
    return remarks


def _compute(values: Values) -> Solution:
    notch, diameter, bore = values["notch"], values["diameter"], values["bore"]
    sizes = {name: values[name] for name in ("large_diameter", "radius", "hole_diameter")}
    with worded(NOTCH_REFUSALS):
        found = stress_concentration(notch, diameter, bore=bore, **sizes)
    section = Section(diameter, bore)
    modulus = section.bending_modulus
    outputs = {}
    for load, resistance in zip(LOADS, (section.area, modulus, 2 * modulus), strict=True):
        outputs[f"kt_{load}"] = getattr(found, f"kt_{load}")
        if (textbook := getattr(found, f"textbook_{load}")) is not None:
            outputs[f"textbook_{load}"] = textbook
        if (applied := values[_NAMES[load][0]]) is not None:
            outputs[f"nominal_{load}"] = applied / resistance
            outputs[f"peak_{load}"] = outputs[f"kt_{load}"] * applied / resistance
    fit = {"keyway": "notch-keyway", "hole": "notch-factors" if bore else "notch-hole"}.get(notch)
    equations = {
        name.replace("textbook", kind): fit
        for name in outputs
        for kind in ("kt", "textbook")
        if fit and name.startswith("textbook")  # elsewhere the fit is not what gave the factor
    }
    return Solution(
        outputs,
        range_warnings(found),
        plots=lambda: notch_plots(values, found),
        remarks=_remarks(notch, found),
        equations=equations,
        symbols=lambda: concentration_symbols(values, found),
        symbols_at=concentration_symbols_at(found),
    )


def _outputs(kind: str, en: str, fr: str, symbol: str, equation: str) -> tuple[Output, ...]:
    """One result for each load; the templates take the load's name and its symbols."""
    factor = kind in ("kt", "textbook")
    return tuple(
        Output(
            f"{kind}_{load}",
            Text(en.format(name.en.lower()), fr.format(name.fr.lower())),
            NUMBER if factor else STRESS,
            symbol.format(index=_NAMES[load][1], stress=_NAMES[load][2]),
            equation,
            main=factor,
            digits=3 if factor else 4,
        )
        for load, name in LOADS.items()
    )


_EXERCISE = {"axial_force": "40 kN", "bending_moment": "1500 N·m", "torque": "250 N·m"}

CALCULATOR = Calculator(
    name="stress-concentration",
    title=Text("Stress concentration", "Concentration de contraintes"),
    summary=Text(
        "Kt of a shoulder, groove, transverse hole or keyway, in tension, bending and torsion.",
        "Kt d'un épaulement, d'une gorge, d'un trou transversal ou d'une rainure de clavette, en "
        "traction, flexion et torsion.",
    ),
    accuracy=Text(
        "Shoulders and grooves, solid or hollow: within 1 % of finite elements (ν = 0.3). Holes: "
        "textbook fits, from 9 % under to 15 % over finite elements. Keyways: textbook fits for "
        "the usual proportions.",
        "Épaulements et gorges, arbre plein ou creux : à 1 % près des éléments finis (ν = 0,3). "
        "Trous : formules d'abaque, de −9 % à +15 % des éléments finis. Rainures : formules "
        "d'abaque pour les proportions usuelles.",
    ),
    groups=(
        Group(
            Text("Notch", "Entaille"),
            (
                Choice("notch", Text("Kind", "Type"), NOTCH_NAMES),
                replace(
                    fields.DIAMETER,
                    label=Text("Diameter at the notch", "Diamètre à l'entaille"),
                    symbol="d",
                ),
                fields.large_diameter("D"),
                replace(
                    fields.notch_radius("notch"),
                    hint=Text(
                        "Of the fillet or root. For a keyway, 0.02 d if left empty.",
                        "Du congé ou du fond. Pour une rainure, 0,02 d par défaut.",
                    ),
                ),
                replace(fields.hole_diameter("notch"), symbol="a"),
                fields.BORE,
            ),
        ),
        Group(
            Text("Loads, for the peak stresses", "Efforts, pour les contraintes maximales"),
            (
                Number(
                    "axial_force", Text("Axial force", "Effort normal"), FORCE, "N", optional=True
                ),
                Number(
                    "bending_moment",
                    Text("Bending moment", "Moment fléchissant"),
                    MOMENT,
                    "M_f",
                    optional=True,
                ),
                Number("torque", Text("Torque", "Moment de torsion"), MOMENT, "M_t", optional=True),
            ),
        ),
    ),
    results=(
        OutputGroup(
            Text("Factors", "Coefficients"),
            _outputs("kt", "In {}", "En {}", "K_{{{index}}}", "notch-factors"),
        ),
        OutputGroup(
            Text("The textbook's", "Selon les abaques"),
            _outputs("textbook", "Textbook, {}", "Abaque, {}", "", "notch-textbook"),
        ),
        OutputGroup(
            Text("Nominal stresses", "Contraintes nominales"),
            _outputs(
                "nominal", "Nominal, {}", "Nominale, {}", "{stress}", "notch-nominal-stresses"
            ),
        ),
        OutputGroup(
            Text("Peak stresses", "Contraintes maximales"),
            _outputs("peak", "Peak, {}", "Maximale, {}", "{stress}^{{max}}", "notch-factors"),
        ),
    ),
    examples=(
        Example(
            "shoulder",
            Text("The shoulder of exercise 3", "L'épaulement de l'exercice 3"),
            {"notch": "shoulder", "diameter": "40 mm", "large_diameter": "60 mm", "radius": "2 mm"}
            | _EXERCISE,
        ),
        Example(
            "bearing-seat",
            Text("A sharp bearing seat", "Portée de roulement à petit congé"),
            {
                "notch": "shoulder",
                "diameter": "40 mm",
                "large_diameter": "50 mm",
                "radius": "0.5 mm",
            },
        ),
        Example(
            "groove",
            Text("A relief groove", "Gorge de dégagement"),
            {"notch": "groove", "diameter": "27 mm", "large_diameter": "30 mm", "radius": "1 mm"},
        ),
        Example(
            "hole",
            Text("A pin hole", "Trou de goupille"),
            {"notch": "hole", "diameter": "30 mm", "hole_diameter": "6 mm"},
        ),
        Example(
            "keyway",
            Text("A keyway", "Rainure de clavette"),
            {"notch": "keyway", "diameter": "30 mm", "radius": "0.6 mm"},
        ),
    ),
    compute=_compute,
    convention=Text(
        "Nominal stresses are on the diameter d, with no hole or keyway taken out. In torsion, Kt "
        "multiplies the shear stress.",
        "Les contraintes nominales sont prises sur le diamètre d, sans déduire trou ni rainure. "
        "En torsion, Kt multiplie la contrainte de cisaillement.",
    ),
)
