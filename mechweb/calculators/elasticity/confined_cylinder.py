"""The calculator `confined-cylinder`."""

from dataclasses import replace
from math import isfinite, pi

from ...declaration import (
    POSITIVE,
    Axis,
    Bounds,
    Calculator,
    Dots,
    Example,
    Group,
    Line,
    Mark,
    Number,
    Output,
    OutputGroup,
    Plot,
    Solution,
    Values,
)
from ...elasticity import ConfinedCylinder, confined_cylinder
from ...language import Text
from ...messages import Amount, Message, Phrase
from ...numerics.grids import linear_grid
from ...units.quantities import FORCE, LENGTH, NUMBER, RUBBER_STRESS, STRAIN, STRESS
from ..common.fields import (
    POISSON_RATIO,
    YIELD_STRENGTH,
    YOUNG,
)
from ..common.materials import material_picker
from ..common.refusals import worded
from . import results
from .symbols import plug_symbols

THIN_WALL = 0.1
_INCOMPLETE = Text(
    "A tube that stretches needs its radius, its thickness and its modulus. For a rigid tube, "
    "leave the last two empty.",
    "Un tube déformable demande son rayon, son épaisseur et son module. Pour un tube rigide, "
    "laissez vides les deux derniers.",
)
_THICK = Text(
    "The wall is {ratio} times the radius, above the {limit} of a thin tube. Its stress and its "
    "swelling are underestimated.",
    "L'épaisseur vaut {ratio} fois le rayon, au-delà du {limit} d'un tube mince. Sa contrainte et "
    "son gonflement sont sous-estimés.",
)
_YIELDS = Text(
    "The tube yields: its hoop stress is {stress}.",
    "Le tube plastifie : sa contrainte circonférentielle vaut {stress}.",
)
_RIGID = Text("The tube is rigid.", "Le tube est rigide.")
_IDEAL = Text(
    "Too high for a real rubber, whose ν is a little under 0.5.",
    "Trop élevé pour un caoutchouc réel, dont ν reste un peu sous 0,5.",
)


def _plug(values: Values) -> ConfinedCylinder:
    return confined_cylinder(
        **{name: x for name, x in values.items() if name not in ("height", "wall_yield_strength")}
    )


def _plot(values: Values, plug: ConfinedCylinder) -> Plot:
    def curve(changes: Values) -> list[tuple[float, float]]:
        return [
            (nu, _plug(values | changes | {"poisson": nu}).wall_pressure / values["pressure"])
            for nu in linear_grid(0, 0.5, 26)
        ]

    rigid = curve({"wall_thickness": None, "wall_young": None})
    marks: list[Mark] = [Line(rigid, Text("Rigid tube", "Tube rigide"), "muted", dashed=True)]
    if plug.hoop_stress is not None:
        marks.append(Line(curve({}), Text("This tube", "Ce tube")))
    marks.append(
        Dots([(values["poisson"], plug.wall_pressure / values["pressure"])], tone="orange")
    )
    title = Text("Share of the pressure on the wall", "Part de la pression sur la paroi")
    return Plot(title, Axis("ν"), Axis("q/p", domain=(0, 1)), marks)


def _compute(values: Values) -> Solution:
    with worded({"wall-incomplete": _INCOMPLETE}):
        plug = _plug(values)
    outputs: Values = {
        "wall_pressure": plug.wall_pressure,
        "pressure_ratio": plug.wall_pressure / values["pressure"],
        "volume_change": plug.volume_change,
        "stress": dict(vars(plug.stress)),
        "strain": {name: term + 0.0 for name, term in vars(plug.strain).items()},
    }
    warnings = results.strain_warnings(plug.strain)
    remarks: dict[str, Phrase] = {"apparent_modulus": _IDEAL} if values["poisson"] == 0.5 else {}
    if isfinite(plug.apparent_modulus):
        outputs["apparent_modulus"] = plug.apparent_modulus
    else:
        remarks["apparent_modulus"] = results.INCOMPRESSIBLE
    if values["radius"] is not None:
        outputs["force"] = pi * values["radius"] ** 2 * values["pressure"]
    if values["height"] is not None:
        outputs["shortening"] = abs(plug.strain.zz) * values["height"]
    if plug.hoop_stress is None:
        remarks["hoop_stress"] = _RIGID
    else:
        outputs["hoop_stress"] = plug.hoop_stress
        if (ratio := values["wall_thickness"] / values["radius"]) > THIN_WALL * (1 + 1e-9):
            warnings.append(Message(_THICK, ratio=Amount(ratio, digits=3), limit=Amount(THIN_WALL)))
        if values["wall_yield_strength"] and plug.hoop_stress > values["wall_yield_strength"]:
            warnings.append(Message(_YIELDS, stress=Amount(plug.hoop_stress, STRESS)))
    rigid = (
        ("wall_pressure", "pressure_ratio", "apparent_modulus") if plug.hoop_stress is None else ()
    )
    return Solution(
        outputs,
        warnings,
        plots=lambda: [_plot(values, plug)],
        grids=lambda: results.matrix_grids(plug.stress, plug.strain),
        remarks=remarks,
        symbols=lambda: plug_symbols(values, plug),
        equations=dict.fromkeys(rigid, "block-held-both-ways"),
    )


_RUBBER = {"pressure": "1 MPa", "young": "100 MPa", "poisson": "0.5", "radius": "80 mm"}
_TUBE = {"wall_thickness": "2 mm", "wall_young": "210 GPa"}

CALCULATOR = Calculator(
    name="confined-cylinder",
    title=Text("Confined cylinder", "Cylindre confiné"),
    summary=Text(
        "Pressure on the wall, and stiffness, of a plug that a piston squeezes in a rigid or thin "
        "tube.",
        "Pression sur la paroi et raideur d'un cylindre qu'un piston comprime dans un tube "
        "rigide ou mince.",
    ),
    accuracy=Text(
        "Exact in a rigid, frictionless tube. Against Lamé's thick tube, for the rubber and steel "
        "of the example, the wall pressure is within 0.1 % and the hoop stress up to 5 % low "
        "while t/R is under 0.1. With ν near 0.5, the apparent modulus is then up to about 8 % "
        "high. The tube's ends are ignored.",
        "Exact dans un tube rigide et sans frottement. Face au tube épais de Lamé, pour le "
        "caoutchouc et l'acier de l'exemple, la pression sur la paroi est juste à 0,1 % près et "
        "la contrainte circonférentielle trop faible de 5 % au plus tant que t/R reste sous 0,1. "
        "Si ν est proche de 0,5, le module apparent est alors trop élevé de 8 % environ au plus. "
        "Les extrémités du tube sont ignorées.",
    ),
    groups=(
        Group(
            Text("Load", "Charge"),
            (
                Number(
                    "pressure",
                    Text("Piston's pressure", "Pression du piston"),
                    RUBBER_STRESS,
                    "p",
                    POSITIVE,
                ),
            ),
        ),
        Group(
            Text("Plug", "Cylindre"),
            (
                replace(YOUNG, quantity=RUBBER_STRESS),
                replace(POISSON_RATIO, bounds=Bounds(0, 0.5)),
                Number("radius", Text("Radius", "Rayon"), LENGTH, "R", POSITIVE, optional=True),
                Number("height", Text("Height", "Hauteur"), LENGTH, "h", POSITIVE, optional=True),
            ),
            half=True,
        ),
        Group(
            Text("Tube", "Tube"),
            (
                Number(
                    "wall_thickness",
                    Text("Thickness", "Épaisseur"),
                    LENGTH,
                    "t",
                    POSITIVE,
                    optional=True,
                ),
                replace(YOUNG, name="wall_young", symbol="E_t", optional=True),
                replace(YIELD_STRENGTH, name="wall_yield_strength"),
            ),
            material_picker(young="wall_young", yield_strength="wall_yield_strength"),
            half=True,
        ),
    ),
    results=(
        OutputGroup(
            Text("Pressures", "Pressions"),
            (
                Output(
                    "wall_pressure",
                    Text("Pressure on the wall", "Pression sur la paroi"),
                    RUBBER_STRESS,
                    "q",
                    "confined-wall-pressure",
                    main=True,
                ),
                Output(
                    "hoop_stress",
                    Text("Hoop stress", "Contrainte dans le tube"),
                    STRESS,
                    "σ_θ",
                    "confined-hoop-stress",
                    main=True,
                ),
                Output(
                    "pressure_ratio",
                    Text("Ratio of the pressures", "Rapport des pressions"),
                    NUMBER,
                    "q/p",
                    "confined-wall-pressure",
                ),
                Output(
                    "force",
                    Text("Force on the piston", "Effort sur le piston"),
                    FORCE,
                    "F",
                    "confined-piston",
                ),
            ),
        ),
        OutputGroup(
            Text("Deformation", "Déformation"),
            (
                Output(
                    "apparent_modulus",
                    results.APPARENT_MODULUS,
                    RUBBER_STRESS,
                    "E_a",
                    "confined-piston",
                    main=True,
                ),
                Output(
                    "shortening",
                    Text("Piston's travel", "Course du piston"),
                    LENGTH,
                    "δ",
                    "confined-piston",
                ),
                *map(results.strain_output, "xz"),
                Output("volume_change", results.VOLUME_CHANGE, STRAIN, "e", "volume-change"),
            ),
        ),
    ),
    examples=(
        Example(
            "thin-tube",
            Text("Rubber in a thin steel tube", "Caoutchouc dans un tube mince"),
            _RUBBER | _TUBE,
        ),
        Example(
            "rigid-tube", Text("Rubber in a rigid tube", "Caoutchouc dans un tube rigide"), _RUBBER
        ),
        Example(
            "compressible",
            Text("A slightly compressible rubber", "Caoutchouc un peu compressible"),
            _RUBBER | _TUBE | {"poisson": "0.49"},
        ),
    ),
    compute=_compute,
    convention=Text(
        "The axis is z. For a rigid tube, leave its thickness and modulus empty.",
        "L'axe est z. Pour un tube rigide, laissez vides son épaisseur et son module.",
    ),
)
