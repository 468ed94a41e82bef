"""The tables in which a shaft is described."""

from dataclasses import replace
from math import pi

from ...declaration import POSITIVE, Bounds, Choice, Number, Table, When
from ...language import Text
from ...shafts.drives import STANDARD_PRESSURE_ANGLE
from ...units.model import Quantity
from ...units.quantities import ANGLE, FORCE, LENGTH, LINE_LOAD, MOMENT, NUMBER, POWER
from . import fields
from .notch_messages import NOTCH_NAMES

_X = Number("x", Text("Position", "Position"), LENGTH, "x")
_ROLE = Choice(
    "role",
    Text("Power flow", "Sens"),
    {"input": Text("Input", "Entrée"), "output": Text("Output", "Sortie")},
    hint=Text(
        "Power enters the shaft by a driven wheel, and leaves by a driving one.",
        "La puissance entre dans l'arbre par une roue menée, et en sort par une roue menante.",
    ),
)
_POWER = Number("power", Text("Power", "Puissance"), POWER, "P", Bounds(0))
_PITCH = Number("diameter", Text("Pitch Ø", "Ø primitif"), LENGTH, "D_p", POSITIVE)


def _component(
    name: str, label: Text, quantity: Quantity, symbol: str, folded: bool = False
) -> Number:
    return Number(name, label, quantity, symbol, default=0.0, folded=folded)


def _direction(hint: Text) -> Number:
    return Number("angle", Text("Direction", "Direction"), ANGLE, "", default=0.0, hint=hint)


SEGMENTS = Table(
    "segments",
    Text("Segments", "Tronçons"),
    Text("Segment", "Tronçon"),
    (
        Number("length", Text("Length", "Longueur"), LENGTH, "ℓ", POSITIVE),
        fields.DIAMETER,
        fields.BORE,
    ),
)
SUPPORT_KINDS = {
    "floating": Text("Floating", "Palier libre"),
    "locating": Text("Locating", "Palier arrêté"),
    "fixed": Text("Fixed", "Encastrement"),
}
SUPPORTS = Table(
    "supports",
    Text("Supports", "Appuis"),
    Text("Support", "Appui"),
    (
        _X,
        Choice(
            "kind",
            Text("Kind", "Type"),
            SUPPORT_KINDS,
            hint=Text(
                "A floating bearing holds radially, a locating one axially too; a fixed support "
                "also takes moments.",
                "Palier libre : linéaire annulaire. Palier arrêté : rotule. L'encastrement "
                "reprend aussi les moments.",
            ),
        ),
    ),
)
_FORCE, _COUPLE, _OFFSET = (
    Text("Force", "Force"),
    Text("Couple", "Couple"),
    Text("Offset", "Déport"),
)
LOADS = Table(
    "loads",
    Text("Forces and couples", "Forces et couples"),
    Text("Load", "Charge"),
    (
        _X,
        _component("fy", _FORCE, FORCE, "F_y"),
        _component("fz", _FORCE, FORCE, "F_z"),
        _component("fx", Text("Thrust", "Force axiale"), FORCE, "F_x", folded=True),
        _component("y", _OFFSET, LENGTH, "y", folded=True),
        _component("z", _OFFSET, LENGTH, "z", folded=True),
        _component("mx", Text("Torque", "Couple"), MOMENT, "C_x", folded=True),
        _component("my", _COUPLE, MOMENT, "C_y", folded=True),
        _component("mz", _COUPLE, MOMENT, "C_z", folded=True),
    ),
    optional=True,
)
DISTRIBUTED_LOADS = Table(
    "distributed_loads",
    Text("Distributed loads", "Charges réparties"),
    Text("Distributed load", "Charge répartie"),
    (
        Number("start", Text("From", "Début"), LENGTH, "x"),
        Number("end", Text("To", "Fin"), LENGTH, "x"),
        _component("qy", Text("Load", "Charge"), LINE_LOAD, "q_y"),
        _component("qz", Text("Load", "Charge"), LINE_LOAD, "q_z"),
    ),
    optional=True,
)
GEARS = Table(
    "gears",
    Text("Gears", "Roues dentées"),
    Text("Gear", "Roue dentée"),
    (
        _X,
        _POWER,
        _ROLE,
        _PITCH,
        _direction(
            Text("Of the mating gear, from y towards z.", "De la roue conjuguée, de y vers z.")
        ),
        Choice(
            "teeth",
            Text("Teeth", "Denture"),
            {
                "spur": Text("Spur", "Droite"),
                "right-hand": Text("Right helix", "Hélice à droite"),
                "left-hand": Text("Left helix", "Hélice à gauche"),
            },
            "spur",
        ),
        Number(
            "helix_angle",
            Text("Helix angle", "Angle d'hélice"),
            ANGLE,
            "β",
            Bounds(0, pi / 3),
            when=When("teeth", ("right-hand", "left-hand")),
        ),
        Number(
            "pressure_angle",
            Text("Pressure angle", "Angle de pression"),
            ANGLE,
            "α_n",
            Bounds(0, pi / 4),
            default=STANDARD_PRESSURE_ANGLE,
            folded=True,
            hint=Text("Normal pressure angle.", "Angle de pression réel."),
        ),
    ),
    optional=True,
)
PULLEYS = Table(
    "pulleys",
    Text("Pulleys", "Poulies"),
    Text("Pulley", "Poulie"),
    (
        _X,
        _POWER,
        _ROLE,
        _PITCH,
        _direction(
            Text("Of the other pulley, from y towards z.", "De l'autre poulie, de y vers z.")
        ),
        Number(
            "tension_ratio",
            Text("Tension ratio", "Tendu / mou"),
            NUMBER,
            "k",
            Bounds(1, open_low=True),
            hint=Text(
                "Tight strand over slack strand; very large for a chain.",
                "Rapport des tensions des deux brins ; très grand pour une chaîne.",
            ),
        ),
        Number(
            "wrap_angle",
            Text("Wrap", "Enroulement"),
            ANGLE,
            "γ",
            Bounds(0, 2 * pi, open_low=True, open_high=True),
            default=pi,
            folded=True,
        ),
    ),
    optional=True,
)
COUPLINGS = Table(
    "couplings",
    Text("Couplings", "Accouplements"),
    Text("Coupling", "Accouplement"),
    (_X, _POWER, _ROLE),
    optional=True,
)
NOTCHES = Table(
    "notches",
    Text("Notches", "Entailles"),
    Text("Notch", "Entaille"),
    (
        replace(
            _X,
            hint=Text(
                "Of the step, or of the notch's middle.",
                "De l'épaulement, ou du milieu de l'entaille.",
            ),
        ),
        Choice(
            "kind",
            Text("Kind", "Type"),
            {**NOTCH_NAMES, "given": Text("Kt given", "Kt donnés")},
        ),
        fields.notch_radius("kind"),
        Number(
            "depth",
            Text("Depth", "Profondeur"),
            LENGTH,
            "",
            POSITIVE,
            when=When("kind", ("groove",)),
        ),
        fields.hole_diameter("kind"),
        Number(
            "length",
            Text("Length", "Longueur"),
            LENGTH,
            "",
            POSITIVE,
            optional=True,
            when=When("kind", ("keyway",)),
            hint=Text(
                "Without it, only the section at x is notched.",
                "Sans elle, seule la section en x est entaillée.",
            ),
        ),
        *fields.given_factors(
            Text("1 if left empty.", "Vaut 1 s'il est omis."), When("kind", ("given",))
        ),
    ),
    optional=True,
)
ROW_LABELS = {
    table.name: table.row_label
    for table in (SEGMENTS, SUPPORTS, LOADS, DISTRIBUTED_LOADS, GEARS, PULLEYS, COUPLINGS, NOTCHES)
}
