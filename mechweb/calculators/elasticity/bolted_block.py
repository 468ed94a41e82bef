"""The calculator `bolted-block`."""

from dataclasses import replace
from math import isfinite

from ...declaration import (
    POSITIVE,
    Axis,
    Bounds,
    Calculator,
    Choice,
    Dots,
    Example,
    Group,
    Line,
    Number,
    Output,
    OutputGroup,
    Plot,
    Solution,
    Values,
)
from ...elasticity import BoltedBlock, bolted_block, principal, von_mises
from ...language import Text
from ...messages import Amount, Message, Phrase
from ...units.quantities import FORCE, LENGTH, MODULUS, NUMBER, SMALL_LENGTH, STRESS
from ..common.fields import (
    POISSON_RATIO,
    YIELD_STRENGTH,
    YOUNG,
)
from ..common.materials import material_picker
from ..common.refusals import worded
from . import results
from .symbols import block_symbols

_EQUATIONS = {
    "free": "block-free",
    "one-way": "block-held-one-way",
    "two-way": "block-held-both-ways",
}
_TOO_FAR = Text(
    "The nuts would travel {travel}, more than the {limit} available. Count only the turns after "
    "first contact.",
    "Les écrous avanceraient de {travel}, plus que les {limit} disponibles. Ne comptez que les "
    "tours donnés après le contact.",
)
_YIELDS = {
    "yield_strength": Text(
        "The block yields: its von Mises stress is {stress}. The real force is lower.",
        "La pièce plastifie : sa contrainte de von Mises vaut {stress}. L'effort réel est plus "
        "faible.",
    ),
    "bolt_yield_strength": Text(
        "The bolts yield: their stress is {stress}. The real force is lower.",
        "Les boulons plastifient : leur contrainte vaut {stress}. L'effort réel est plus faible.",
    ),
}


def _joint_diagram(block: BoltedBlock) -> Plot:
    apex = (block.bolt_stretch, block.force)
    return Plot(
        Text("How the nuts' travel is shared", "Partage de la course des écrous"),
        Axis("δ", SMALL_LENGTH),
        Axis("F", FORCE),
        [
            Line([(0, 0), apex], Text("Bolts stretch", "Les boulons s'allongent")),
            Line(
                [apex, (block.bolt_stretch + block.shortening, 0)],
                Text("Block shortens", "La pièce raccourcit"),
                "orange",
            ),
            Dots([apex], tone="ink"),
        ],
    )


def _compute(values: Values) -> Solution:
    with worded({"travel-too-long": _TOO_FAR}):
        block = bolted_block(**{name: x for name, x in values.items() if name not in _YIELDS})
    outputs: Values = vars(block) | {
        "stress": dict(vars(block.stress)),
        "strain": dict(vars(block.strain)),
        "von_mises": von_mises(principal(block.stress).values),
        "final_width": values["side"] * (1 + block.strain.xx),
        "final_height": values["height"] - block.shortening,
        "final_depth": values["side"] * (1 + block.strain.zz),
    }
    remarks: dict[str, Phrase] = {}
    if not isfinite(block.apparent_modulus):
        del outputs["apparent_modulus"]
        remarks["apparent_modulus"] = results.INCOMPRESSIBLE
    warnings = results.strain_warnings(block.strain)
    for name, stress in zip(_YIELDS, (outputs["von_mises"], block.bolt_stress), strict=True):
        if values[name] is not None and stress > values[name]:
            warnings.append(Message(_YIELDS[name], stress=Amount(stress, STRESS)))
    return Solution(
        outputs,
        warnings,
        plots=lambda: [_joint_diagram(block)],
        grids=lambda: results.matrix_grids(block.stress, block.strain),
        remarks=remarks,
        symbols=lambda: block_symbols(values, block),
        equations=dict.fromkeys(
            ("lateral_pressure", "apparent_modulus"), _EQUATIONS[values["confinement"]]
        ),
    )


_CONFINEMENTS = {
    "free": Text("Free to swell", "Libre de gonfler"),
    "one-way": Text("Held along x", "Bloquée suivant x"),
    "two-way": Text("Held along x and z", "Bloquée suivant x et z"),
}
_COURSE = {"side": "10 mm", "height": "10 mm", "young": "72 GPa", "poisson": "0.3", "turns": "0.05"}
_COURSE |= {"bolt_count": "4", "bolt_diameter": "8 mm", "bolt_young": "200 GPa", "pitch": "1.25 mm"}
_SHARES, _SIZES = "bolted-block-shares", "bolted-block-dimensions"

CALCULATOR = Calculator(
    name="bolted-block",
    title=Text("Bolted block", "Pièce serrée par des boulons"),
    summary=Text(
        "Force, pressures and strains in a block clamped between rigid plates, free to swell or "
        "held at its sides.",
        "Effort, pressions et déformations d'une pièce serrée entre deux plaques rigides, libre "
        "de gonfler ou bloquée sur ses flancs.",
    ),
    accuracy=Text(
        "Exact for rigid, frictionless plates and walls: within 10⁻¹² of Hooke's law solved as a "
        "linear system. Real plates, heads and threads give way too, so a real joint reaches a "
        "lower force. Do not use it to set a preload.",
        "Exact pour des plaques et des parois rigides et sans frottement : à moins de 10⁻¹² de la "
        "loi de Hooke résolue comme un système linéaire. Plaques, têtes et filets réels cèdent "
        "aussi : un assemblage réel atteint un effort moindre. Ne l'utilisez pas pour fixer une "
        "précharge.",
    ),
    groups=(
        Group(
            Text("Tightening", "Serrage"),
            (
                Choice("confinement", Text("The block is", "La pièce est"), _CONFINEMENTS, "free"),
                Number(
                    "turns",
                    Text("Turns after contact", "Tours après contact"),
                    NUMBER,
                    "n",
                    POSITIVE,
                ),
            ),
        ),
        Group(
            Text("Block", "Pièce"),
            (
                Number("side", Text("Side", "Côté"), LENGTH, "a", POSITIVE),
                Number("height", Text("Height", "Hauteur"), LENGTH, "h", POSITIVE),
                YOUNG,
                replace(POISSON_RATIO, bounds=Bounds(0, 0.5)),
                YIELD_STRENGTH,
            ),
            material_picker(young="young", poisson="poisson", yield_strength="yield_strength"),
            half=True,
        ),
        Group(
            Text("Bolts", "Boulons"),
            (
                Number(
                    "bolt_count", Text("Number", "Nombre"), NUMBER, "N", Bounds(1), integer=True
                ),
                Number("bolt_diameter", Text("Diameter", "Diamètre"), LENGTH, "D", POSITIVE),
                Number("pitch", Text("Pitch", "Pas"), LENGTH, "P", POSITIVE),
                replace(YOUNG, name="bolt_young", symbol="E_b"),
                replace(YIELD_STRENGTH, name="bolt_yield_strength", symbol="R_{eb}"),
            ),
            material_picker(young="bolt_young", yield_strength="bolt_yield_strength"),
            half=True,
        ),
        Group(
            Text("Longer bolts", "Boulons plus longs"),
            (
                Number(
                    "bolt_length",
                    Text("Working length", "Longueur utile"),
                    LENGTH,
                    "L",
                    POSITIVE,
                    optional=True,
                    hint=Text(
                        "From head to nut; the block's height if empty.",
                        "De la tête à l'écrou ; à défaut, la hauteur de la pièce.",
                    ),
                ),
            ),
            folded=True,
        ),
    ),
    results=(
        OutputGroup(
            Text("Loads", "Efforts"),
            (
                Output(
                    "force",
                    Text("Clamping force", "Effort de serrage"),
                    FORCE,
                    "F",
                    "bolted-block-force",
                    main=True,
                    digits=5,
                ),
                Output(
                    "axial_pressure",
                    Text("Axial pressure", "Pression axiale"),
                    STRESS,
                    "p",
                    _SHARES,
                    main=True,
                ),
                Output(
                    "lateral_pressure",
                    Text("Lateral pressure", "Pression latérale"),
                    STRESS,
                    "q",
                    "block-free",
                    main=True,
                ),
                Output(
                    "von_mises",
                    Text("Block, von Mises", "Pièce, von Mises"),
                    STRESS,
                    "σ_{vM}",
                    "criterion-von-mises",
                    main=True,
                ),
                Output(
                    "bolt_stress",
                    Text("Stress in the bolts", "Contrainte des boulons"),
                    STRESS,
                    "σ_b",
                    _SHARES,
                    main=True,
                ),
            ),
        ),
        OutputGroup(
            Text("Deformation", "Déformation"),
            (
                Output(
                    "shortening",
                    Text("Block's shortening", "Écrasement"),
                    SMALL_LENGTH,
                    "δ",
                    _SHARES,
                    main=True,
                ),
                Output(
                    "bolt_stretch",
                    Text("Bolts' stretch", "Allongement des boulons"),
                    SMALL_LENGTH,
                    "δ_b",
                    _SHARES,
                ),
                Output("apparent_modulus", results.APPARENT_MODULUS, MODULUS, "E_a", "block-free"),
                *map(results.strain_output, "xyz"),
                Output(
                    "final_width",
                    Text("Final size along x", "Cote finale suivant x"),
                    LENGTH,
                    "a_x",
                    _SIZES,
                    digits=6,
                ),
                Output(
                    "final_height",
                    Text("Final height", "Hauteur finale"),
                    LENGTH,
                    "h_y",
                    _SIZES,
                    digits=6,
                ),
                Output(
                    "final_depth",
                    Text("Final size along z", "Cote finale suivant z"),
                    LENGTH,
                    "a_z",
                    _SIZES,
                    digits=6,
                ),
            ),
        ),
    ),
    examples=tuple(
        Example(key, title, _COURSE | {"confinement": key}) for key, title in _CONFINEMENTS.items()
    ),
    compute=_compute,
    convention=Text("The bolts lie along y.", "Les boulons sont dirigés suivant y."),
)
