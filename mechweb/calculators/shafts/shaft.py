"""The calculator `shaft`."""

from ...declaration import POSITIVE, Calculator, Choice, Group, Number, Output, OutputGroup
from ...language import Text
from ...units.quantities import ANGLE, LENGTH, MOMENT, NUMBER, ROTATIONAL_SPEED, STRESS
from ..common.fields import (
    POISSON_RATIO,
    REQUIRED_SAFETY,
    YIELD_STRENGTH,
    YOUNG,
)
from ..common.materials import material_picker
from . import fields
from . import shaft_tables as tables
from .shaft_diagrams import COMPONENTS, SLOPE
from .shaft_examples import EXAMPLES
from .shaft_report import report_shaft

_SPEED = Number(
    "speed",
    Text("Speed of the shaft", "Vitesse de l'arbre"),
    ROTATIONAL_SPEED,
    "ω",
    optional=True,
    hint=Text(
        "Positive from y towards z: anticlockwise, seen from the right end.",
        "Positive de y vers z : sens antihoraire, vu de l'extrémité droite.",
    ),
)
_MATERIAL = Group(
    Text("Material and safety", "Matériau et sécurité"),
    (
        YOUNG,
        POISSON_RATIO,
        YIELD_STRENGTH,
        Number(
            "ultimate_strength",
            Text("Tensile strength", "Résistance à la traction"),
            STRESS,
            "R_m",
            POSITIVE,
            optional=True,
            hint=Text(
                "Only passed on to the fatigue check.", "Seulement transmise au calcul de fatigue."
            ),
        ),
        REQUIRED_SAFETY,
    ),
    material_picker(
        **{name: name for name in ("young", "poisson", "yield_strength", "ultimate_strength")}
    ),
)
_METHOD = Group(
    Text("Method", "Méthode"),
    (
        Choice(
            "criterion",
            Text("Criterion", "Critère"),
            {"tresca": Text("Tresca", "Tresca"), "von-mises": Text("von Mises", "von Mises")},
            "tresca",
        ),
        fields.TRANSVERSE_SHEAR,
        Choice(
            "beam_theory",
            Text("Beam", "Poutre"),
            {
                "bernoulli": Text("Euler–Bernoulli", "Euler-Bernoulli"),
                "timoshenko": Text("Timoshenko", "Timoshenko"),
            },
            "bernoulli",
            hint=Text(
                "Timoshenko's adds the deflection due to shear.",
                "Celle de Timoshenko ajoute la flèche due au cisaillement.",
            ),
        ),
    ),
    folded=True,
)

CALCULATOR = Calculator(
    name="shaft",
    title=Text("Stepped shaft", "Arbre étagé"),
    summary=Text(
        "Reactions, diagrams, deflection and weakest section of a shaft with its bearings, gears "
        "and notches, and the diameter that it needs.",
        "Réactions, diagrammes, flèche et section critique d'un arbre avec ses paliers, ses roues "
        "et ses entailles, et le diamètre qu'il lui faut.",
    ),
    accuracy=Text(
        "Within 10⁻⁷ of the frame solver PyNite. A real stepped shaft bends more than a beam: "
        "about 12 % over a span of 10 diameters. Supports are rigid, aligned and free of play. "
        "Static check only: a turning shaft must also pass in fatigue.",
        "À moins de 10⁻⁷ du code de poutres PyNite. Un arbre étagé réel fléchit plus qu'une "
        "poutre : environ 12 % sur une portée de 10 diamètres. Appuis rigides, alignés et sans "
        "jeu. Vérification statique : un arbre tournant doit aussi tenir en fatigue.",
    ),
    groups=(
        Group(
            Text("Segments, from left to right", "Tronçons, de gauche à droite"), (tables.SEGMENTS,)
        ),
        Group(tables.SUPPORTS.label, (tables.SUPPORTS,)),
        Group(Text("Loads", "Charges"), (tables.LOADS, tables.DISTRIBUTED_LOADS)),
        Group(
            Text("Gears, pulleys and couplings", "Roues dentées, poulies et accouplements"),
            (_SPEED, tables.GEARS, tables.PULLEYS, tables.COUPLINGS),
            folded=True,
        ),
        Group(tables.NOTCHES.label, (tables.NOTCHES,)),
        _MATERIAL,
        _METHOD,
    ),
    results=(
        OutputGroup(
            Text("Shaft", "Arbre"),
            (
                Output(
                    "safety_factor",
                    Text("Safety factor", "Sécurité"),
                    NUMBER,
                    "s",
                    "shaft-safety",
                    main=True,
                    digits=3,
                ),
                Output(
                    "max_stress",
                    Text("Peak stress", "Contrainte max."),
                    STRESS,
                    "σ_{eq}",
                    "shaft-equivalent-stress",
                    main=True,
                ),
                Output(
                    "min_diameter",
                    Text("Least diameter", "Diamètre min."),
                    LENGTH,
                    "D_{min}",
                    "shaft-least-diameter",
                    main=True,
                ),
                Output(
                    "max_deflection",
                    Text("Peak deflection", "Flèche max."),
                    LENGTH,
                    "f",
                    "shaft-deflection",
                    main=True,
                    digits=3,
                ),
                Output(
                    "max_bearing_slope",
                    Text("Bearing slope", "Pente au palier"),
                    SLOPE,
                    "φ",
                    "shaft-slope",
                    main=True,
                    digits=3,
                ),
                Output(
                    "max_twist",
                    Text("Twist", "Angle de torsion"),
                    ANGLE,
                    "Δχ",
                    "shaft-twist",
                    main=True,
                    digits=3,
                ),
                Output(
                    "max_bending_moment",
                    Text("Peak bending moment", "Moment fléchissant maximal"),
                    MOMENT,
                    "M_f",
                    "shaft-resultants",
                ),
            ),
        ),
        OutputGroup(
            Text("Critical section", "Section critique"),
            (
                Output("critical.x", Text("Position", "Position"), LENGTH, "x", "shaft-torsor"),
                *(
                    Output(f"critical.{name}", label, quantity, symbol, "shaft-torsor")
                    for name, (label, quantity, symbol) in COMPONENTS.items()
                ),
                Output(
                    "critical.bending_moment",
                    Text("Resultant bending moment", "Moment fléchissant résultant"),
                    MOMENT,
                    "M_f",
                    "shaft-resultants",
                ),
            ),
        ),
    ),
    examples=EXAMPLES,
    compute=report_shaft,
    convention=Text(
        "x runs from the left end, y is up and z towards you. A table holds up to 500 rows.",
        "x part de l'extrémité gauche, y est vers le haut et z vers vous. Un tableau compte au "
        "plus 500 lignes.",
    ),
)
