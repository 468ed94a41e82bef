"""The calculator `stress-state`."""

from itertools import pairwise
from typing import Any

from ...declaration import Calculator, Example, Grid, Output, OutputGroup, Solution, Values
from ...elasticity import (
    Principal,
    Tensor,
    principal,
    safety_factor,
    strain_energy,
    strain_from_stress,
)
from ...language import Text
from ...messages import Amount, Message, Phrase
from ...numerics.rounding import tidy
from ...units.quantities import ENERGY_DENSITY, NUMBER, STRAIN, STRESS
from ..common.fields import (
    NEEDS_POISSON,
    NEEDS_STRENGTH,
)
from .results import VOLUME_CHANGE, matrix_grids, strain_output, strain_warnings
from .stress_inputs import GROUPS, PLANES, stress_of
from .stress_plots import CRITERIA, PRINCIPAL_SYMBOLS, envelope_plot, equivalents, mohr_plot
from .symbols import STATE_SYMBOLS_AT, state_symbols

_ROUNDING = 1e-13  # of the largest stress: anything smaller is noise
_AT_SURFACE = dict.fromkeys(("stress.xx", "stress.yy"), "hooke-plane-stress")
_HYDROSTATIC = Text(
    "Hydrostatic state: this criterion gives no finite safety factor.",
    "État hydrostatique : ce critère ne donne pas de coefficient de sécurité fini.",
)
_UNLOADED = Text(
    "No stress, so no finite safety factor.",
    "Sans contrainte, pas de coefficient de sécurité fini.",
)
_NEEDS_CONSTANTS = Text("Needs E and ν", "Il faut E et ν")
_YIELDS = Text(
    "The von Mises stress, {stress}, exceeds the yield strength: the material would not stay "
    "elastic.",
    "La contrainte de von Mises, {stress}, dépasse la limite d'élasticité : le matériau ne "
    "resterait pas élastique.",
)
_TRIAXIAL_TENSION = Text(
    "The largest principal stress, {stress}, exceeds the strength although von Mises's does not. "
    "Under tension from all sides even a ductile metal can break without yielding: see Rankine's "
    "criterion.",
    "La plus grande contrainte principale, {stress}, dépasse la résistance alors que celle de von "
    "Mises reste en deçà. En traction triaxiale, même un métal ductile peut rompre sans "
    "plastifier : voyez le critère de Rankine.",
)


def _criteria_grid(outputs: dict[str, Any]) -> Grid:
    keys = sorted(CRITERIA, key=lambda key: key not in ("von_mises", "tresca"))
    keys = [key for key in keys if key in outputs]  # the usual two first, in view on a phone
    stresses: list[Phrase] = ["σ_{eq}", *(Amount(outputs[key], STRESS) for key in keys)]
    safeties: list[Phrase] = ["s"]
    for key in keys:
        safety, missing = outputs.get(f"safety_{key}"), "—" if outputs[key] else "∞"
        safeties.append(missing if safety is None else Amount(safety, digits=3))
    title = Text(
        "Equivalent stresses and safety factors",
        "Contraintes équivalentes et coefficients de sécurité",
    )
    if outputs["rankine"] and not outputs["tresca"]:
        title = Text(
            "Hydrostatic state: no finite safety factor by Tresca or von Mises",
            "État hydrostatique : pas de coefficient de sécurité fini selon Tresca ou von Mises",
        )
    header = ("", *(CRITERIA[key].name for key in keys))
    return Grid(title, header, (stresses, safeties), "safety-factor", main=True)


def _directions_grid(axes: Principal, noise: float) -> Grid:
    title = Text("Principal directions", "Directions principales")
    if any(high - low <= noise for high, low in pairwise(axes.values)):
        title = Text(
            "Principal directions (one choice of many, as stresses repeat)",
            "Directions principales (un choix parmi d'autres : des contraintes sont égales)",
        )
    rows: list[list[Phrase]] = [
        [symbol, *(Amount(round(cosine, 12) + 0.0) for cosine in direction)]
        for symbol, direction in zip(PRINCIPAL_SYMBOLS, axes.directions, strict=True)
    ]
    return Grid(title, ("", "n_x", "n_y", "n_z"), rows, "principal-directions")


def _elastic_outputs(stress: Tensor, strain: Tensor, young: float, poisson: float) -> Values:
    energy = strain_energy(stress, young, poisson)
    return {
        "strain": dict(vars(strain)),
        **{f"principal_strain_{i}": x for i, x in enumerate(principal(strain).values, 1)},
        "volume_change": (1 - 2 * poisson) * stress.trace / young + 0.0,
        "energy_density": energy.total,
        "volume_energy": energy.volume,
        "distortion_energy": energy.distortion,
    }


def _compute(values: Values) -> Solution:
    stress = stress_of(values)
    young, poisson, strength = values["young"], values["poisson"], values["yield_strength"]
    axes = principal(stress)
    noise = _ROUNDING * max(map(abs, axes.values))

    outputs: dict[str, Any] = {
        f"principal_{i}": tidy(x, noise) for i, x in enumerate(axes.values, 1)
    }
    outputs |= {key: tidy(rule(axes.values), noise) for key, rule in equivalents(poisson).items()}
    outputs |= {
        "max_shear": outputs["tresca"] / 2,
        "mean_stress": tidy(stress.trace / 3, noise),
        "stress": {name: tidy(term, noise) for name, term in vars(stress).items()},
        "directions": [list(direction) for direction in axes.directions],
    }
    remarks: dict[str, Phrase] = {}
    for key in CRITERIA:
        if key not in outputs:
            remarks[key] = NEEDS_POISSON
        elif not outputs[key]:
            remarks[f"safety_{key}"] = _HYDROSTATIC if noise else _UNLOADED
        elif strength is None:
            remarks[f"safety_{key}"] = NEEDS_STRENGTH
        else:
            outputs[f"safety_{key}"] = safety_factor(strength, outputs[key])

    warnings: list[Phrase] = []
    if strength is not None and outputs["von_mises"] > strength:
        warnings.append(Message(_YIELDS, stress=Amount(outputs["von_mises"], STRESS)))
    elif strength is not None and axes.values[0] > strength and axes.values[2] > noise:
        warnings.append(Message(_TRIAXIAL_TENSION, stress=Amount(axes.values[0], STRESS)))
    matrices: list[Grid] = []
    if young is None or poisson is None:
        remarks["energy_density"] = remarks["volume_change"] = _NEEDS_CONSTANTS
    else:
        strain = strain_from_stress(stress, young, poisson)
        outputs |= _elastic_outputs(stress, strain, young, poisson)
        warnings += strain_warnings(strain)
        matrices = matrix_grids(Tensor(**outputs["stress"]), strain)
    return Solution(
        outputs,
        warnings,
        plots=lambda: [mohr_plot(axes.values), envelope_plot(axes.values, poisson, strength)],
        grids=lambda: [
            _criteria_grid(outputs),
            _directions_grid(axes, noise),
            *matrices,
        ],
        remarks=remarks,
        equations=_AT_SURFACE if values["given"] == "surface-strains" else {},
        symbols=lambda: state_symbols(values, outputs),
        symbols_at=STATE_SYMBOLS_AT,
    )


_RANKS = (("Largest", "maximale"), ("Middle", "intermédiaire"), ("Smallest", "minimale"))
_RESULTS = (
    OutputGroup(
        Text("Principal stresses", "Contraintes principales"),
        (
            *(
                Output(
                    f"principal_{i + 1}",
                    Text(f"{en} principal", f"Principale {fr}"),
                    STRESS,
                    PRINCIPAL_SYMBOLS[i],
                    "principal-stresses",
                    main=True,
                )
                for i, (en, fr) in enumerate(_RANKS)
            ),
            Output(
                "max_shear",
                Text("Largest shear stress", "Cisaillement maximal"),
                STRESS,
                "τ_{max}",
                "max-shear",
            ),
            Output(
                "mean_stress",
                Text("Mean stress", "Contrainte moyenne"),
                STRESS,
                "σ_m",
                "volume-change",
            ),
        ),
    ),
    OutputGroup(
        Text("Equivalent stresses", "Contraintes équivalentes"),
        tuple(
            Output(
                key,
                Text(f"By {c.name}", f"Selon {c.name}"),
                STRESS,
                f"σ_{{{c.symbol}}}",
                f"criterion-{key.replace('_', '-')}",
            )
            for key, c in CRITERIA.items()
        ),
    ),
    OutputGroup(
        Text("Safety factors", "Coefficients de sécurité"),
        tuple(
            Output(
                f"safety_{key}",
                Text(f"Safety, {c.name}", f"Sécurité, {c.name}"),
                NUMBER,
                f"s_{{{c.symbol}}}",
                "safety-factor",
                digits=3,
            )
            for key, c in CRITERIA.items()
        ),
    ),
    OutputGroup(
        Text("Stresses", "Contraintes"),
        (
            *(
                Output(
                    f"stress.{a}{a}",
                    Text(f"Stress along {a}", f"Contrainte suivant {a}"),
                    STRESS,
                    f"σ_{a}",
                    "hooke-stress",
                )
                for a in "xyz"
            ),
            *(
                Output(
                    f"stress.{p}",
                    Text(f"Shear stress {p}", f"Cisaillement {p}"),
                    STRESS,
                    f"τ_{{{p}}}",
                    "hooke-stress",
                )
                for p in PLANES
            ),
        ),
    ),
    OutputGroup(
        Text("Strains", "Déformations"),
        (
            *map(strain_output, "xyz"),
            *(
                Output(
                    f"strain.{p}",
                    Text(f"Tensor shear strain {p}", f"Demi-glissement {p}"),
                    STRAIN,
                    f"ε_{{{p}}}",
                    "hooke-strain",
                )
                for p in PLANES
            ),
            *(
                Output(
                    f"principal_strain_{i + 1}",
                    Text(f"{en} principal strain", f"Dilatation principale {fr}"),
                    STRAIN,
                    PRINCIPAL_SYMBOLS[i].replace("σ", "ε"),
                    "principal-strains",
                )
                for i, (en, fr) in enumerate(_RANKS)
            ),
            Output("volume_change", VOLUME_CHANGE, STRAIN, "e", "volume-change"),
        ),
    ),
    OutputGroup(
        Text("Strain energy", "Énergie de déformation"),
        (
            Output(
                "energy_density",
                Text("Total energy", "Énergie totale"),
                ENERGY_DENSITY,
                "w",
                "energy-density",
            ),
            Output(
                "volume_energy",
                Text("Energy of volume change", "Énergie de variation de volume"),
                ENERGY_DENSITY,
                "w_v",
                "energy-volume",
            ),
            Output(
                "distortion_energy",
                Text("Energy of distortion", "Énergie de distorsion"),
                ENERGY_DENSITY,
                "w_d",
                "energy-distortion",
            ),
        ),
    ),
)
_STEEL = {"young": "200 GPa", "poisson": "0.3", "yield_strength": "340 MPa"}

CALCULATOR = Calculator(
    name="stress-state",
    title=Text("State of stress", "État de contrainte"),
    summary=Text(
        "Principal stresses, strains, energy and five failure criteria at a point, from its "
        "stresses or its strains.",
        "Contraintes principales, déformations, énergie et cinq critères de résistance en un "
        "point, d'après ses contraintes ou ses déformations.",
    ),
    accuracy=Text(
        "Principal stresses are within 10⁻¹⁴ of the largest, against 40-digit arithmetic, even "
        "when they repeat. The criteria are for static loads on an isotropic material that is as "
        "strong in compression as in tension.",
        "Les contraintes principales sont justes à 10⁻¹⁴ de la plus grande près, d'après un "
        "calcul à 40 chiffres, même lorsqu'elles sont égales. Les critères valent en statique, "
        "pour un matériau isotrope aussi résistant en compression qu'en traction.",
    ),
    groups=GROUPS,
    results=_RESULTS,
    examples=(
        Example(
            "general",
            Text("A general state", "Un état quelconque"),
            {
                "sigma_x": "90 MPa",
                "sigma_y": "-30 MPa",
                "sigma_z": "45 MPa",
                "tau_xy": "60 MPa",
                "tau_xz": "-25 MPa",
                "tau_yz": "10 MPa",
            }
            | _STEEL,
        ),
        Example(
            "gearbox",
            Text("Gearbox shaft", "Arbre de réducteur"),
            {"sigma_x": "-277.7 MPa", "tau_xy": "14.4 MPa", "tau_xz": "-343.2 MPa"}
            | _STEEL
            | {"yield_strength": "500 MPa"},
        ),
        Example(
            "vessel",
            Text("Wall of a pressure vessel", "Paroi d'un réservoir"),
            {"sigma_x": "100 MPa", "sigma_y": "200 MPa"} | _STEEL,
        ),
        Example(
            "gauges",
            Text("Strain gauge rosette", "Rosette de jauges"),
            {
                "given": "surface-strains",
                "epsilon_x": "600 µm/m",
                "epsilon_y": "-100 µm/m",
                "gamma_xy": "500 µm/m",
            }
            | _STEEL,
        ),
        Example(
            "hydrostatic",
            Text("Hydrostatic pressure", "Pression hydrostatique"),
            {"sigma_x": "-50 MPa", "sigma_y": "-50 MPa", "sigma_z": "-50 MPa"} | _STEEL,
        ),
    ),
    compute=_compute,
    convention=Text(
        "Tension is positive. The engineer's shear strain is twice the tensor's.",
        "La traction est positive. Le glissement vaut le double du terme du tenseur.",
    ),
)
