"""The inputs of `notch-hinge`, and the notch that they describe."""

from dataclasses import replace

from ...declaration import POSITIVE, Choice, Group, Number, Values, When
from ...errors import DomainError, InputError
from ...hinges import Notch, circular_notch
from ...language import Text
from ...messages import Message
from ...units.quantities import ANGLE, FORCE, LENGTH, MOMENT
from ..common.fields import (
    POISSON_RATIO,
    REQUIRED_SAFETY,
    YIELD_STRENGTH,
    YOUNG,
)
from ..common.materials import material_picker
from ..common.refusals import worded

PROFILE_NAMES = {
    "hyperbolic": Text("Hyperbolic", "Hyperbolique"),
    "parabolic": Text("Parabolic", "Parabolique"),
    "circular": Text("Circular", "Circulaire"),
    "elliptic": Text("Elliptic", "Elliptique"),
    "corner-filleted": Text("Corner-filleted", "Lame à congés"),
    "leaf": Text("Leaf", "Lame à angles vifs"),
}

_REFUSALS = {
    "arc-too-deep": Text(
        "A circular notch is at most a half circle, so its depth ({depth}) cannot exceed its "
        "half-length ({half_length}). Lengthen it, or choose the elliptic profile.",
        "Une entaille circulaire est au plus un demi-cercle : sa profondeur ({depth}) ne peut pas "
        "dépasser sa demi-longueur ({half_length}). Allongez-la, ou choisissez le profil "
        "elliptique.",
    ),
    "fillets-overlap": Text(
        "The fillets have the depth of the notch ({depth}) as their radius, so they do not fit in "
        "a half-length of {half_length}. Lengthen the notch or make it shallower.",
        "Les congés ont pour rayon la profondeur de l'entaille ({depth}) : ils ne tiennent pas "
        "dans une demi-longueur de {half_length}. Allongez l'entaille ou réduisez sa profondeur.",
    ),
    "out-of-proportion": Text(
        "{size} is out of all proportion with a notch {depth} deep. Check the units.",
        "{size} est hors de proportion avec une entaille profonde de {depth}. Vérifiez les unités.",
    ),
    "beyond-radius": Text(
        "{size} is more than the radius ({radius}), which no circular notch allows. Leave this "
        "field empty for a half circle.",
        "{size} dépasse le rayon ({radius}), ce qu'aucune entaille circulaire ne permet. Laissez "
        "ce champ vide pour un demi-cercle.",
    ),
    "radius-disagrees": Text(
        "The depth and the half-length already fix a radius of {radius}. Empty one of the three "
        "fields, or both of those for a half circle.",
        "La profondeur et la demi-longueur fixent déjà un rayon de {radius}. Videz l'un des trois "
        "champs, ou ces deux-là pour un demi-cercle.",
    ),
}
_MISSING = Text(
    "Give the depth and the half-length of the notch; only a circular one can be given by its "
    "radius instead.",
    "Indiquez la profondeur et la demi-longueur de l'entaille ; seule une entaille circulaire "
    "peut être donnée par son rayon.",
)


def read_notch(values: Values) -> Notch:
    """The notch of the form, or a refusal that says what to change."""
    neck, depth, length = (values[k] for k in ("neck_thickness", "notch_depth", "half_length"))
    with worded(_REFUSALS):
        if values["radius"] is not None:
            return circular_notch(neck, values["radius"], depth, length)
        if depth is None or length is None:
            raise InputError("notch_depth" if depth is None else "half_length", Message(_MISSING))
        return Notch(values["profile"], neck, depth, length)


_GEOMETRY = (
    Choice("profile", Text("Profile", "Profil"), PROFILE_NAMES),
    Number("neck_thickness", Text("Neck thickness", "Épaisseur du col"), LENGTH, "h_0", POSITIVE),
    Number(
        "notch_depth",
        Text("Notch depth", "Profondeur d'entaille"),
        LENGTH,
        "a",
        POSITIVE,
        optional=True,
        hint=Text(
            "Of each of the two cuts. Required, unless a radius is given.",
            "De chacune des deux entailles. Obligatoire, sauf si un rayon est donné.",
        ),
    ),
    Number(
        "half_length",
        Text("Half-length", "Demi-longueur"),
        LENGTH,
        "ℓ",
        POSITIVE,
        optional=True,
        hint=Text(
            "From the middle of the neck to the end of the cut. Required, unless a radius is "
            "given.",
            "Du milieu du col à l'extrémité de l'entaille. Obligatoire, sauf si un rayon est "
            "donné.",
        ),
    ),
    Number(
        "width",
        Text("Width", "Largeur"),
        LENGTH,
        "b",
        POSITIVE,
        hint=Text(
            "Along the hinge's axis of rotation.", "Suivant l'axe de rotation de l'articulation."
        ),
    ),
    Number(
        "radius",
        Text("Radius", "Rayon"),
        LENGTH,
        "R",
        POSITIVE,
        optional=True,
        when=When("profile", ("circular",)),
        hint=Text(
            "Alone, it gives a half circle; with the depth or the half-length, a shallower arc.",
            "Seul, il donne un demi-cercle ; avec la profondeur ou la demi-longueur, un arc moins "
            "profond.",
        ),
    ),
)
_MATERIAL = (
    YOUNG,
    POISSON_RATIO,
    replace(
        YIELD_STRENGTH,
        hint=Text(
            "For a hinge that cycles, enter the fatigue strength instead.",
            "Pour une articulation sollicitée en fatigue, entrez plutôt la limite d'endurance.",
        ),
    ),
    replace(
        REQUIRED_SAFETY,
        hint=Text(
            "The allowable stress is the strength divided by this factor.",
            "La contrainte admissible est la limite divisée par ce coefficient.",
        ),
    ),
)
_BENDING = (
    Number(
        "angle",
        Text("Angle", "Angle"),
        ANGLE,
        "θ",
        optional=True,
        hint=Text(
            "Of one block relative to the other, from rest.",
            "D'un bloc par rapport à l'autre, depuis le repos.",
        ),
    ),
    Number(
        "moment",
        Text("Moment", "Moment"),
        MOMENT,
        "M",
        optional=True,
        hint=Text(
            "Bending moment at the centre of the neck.", "Moment fléchissant au centre du col."
        ),
    ),
)
_OTHERS = (
    Number(
        "axial_force",
        Text("Axial force", "Effort normal"),
        FORCE,
        "N",
        default=0.0,
        hint=Text("Positive in tension.", "Positif en traction."),
    ),
    Number(
        "lateral_force",
        Text("Lateral force", "Effort tranchant"),
        FORCE,
        "Q",
        default=0.0,
        hint=Text(
            "Across the neck, through its centre. For a force on a lever, give its moment too.",
            "En travers du col, par son centre. Pour un effort sur un levier, donnez aussi son "
            "moment.",
        ),
    ),
    Number(
        "offset",
        Text("Point of the matrix", "Point de la matrice"),
        LENGTH,
        "d",
        default=0.0,
        hint=Text(
            "Distance along the bar, from the centre of the neck towards the moving block.",
            "Distance le long de la barre, du centre du col vers le bloc mobile.",
        ),
    ),
)
GROUPS = (
    Group(Text("Notch", "Col"), _GEOMETRY),
    Group(
        Text("Material", "Matériau"),
        _MATERIAL,
        material_picker(young="young", poisson="poisson", yield_strength="yield_strength"),
    ),
    Group(Text("Angle or moment", "Angle ou moment"), _BENDING),
    Group(
        Text("Forces and reference point", "Efforts et point de réduction"), _OTHERS, folded=True
    ),
)


def rivals_of(notch: Notch) -> dict[str, Notch | None]:
    """Each profile at the same three dimensions; None where it cannot exist."""
    rivals: dict[str, Notch | None] = {}
    for profile in PROFILE_NAMES:
        try:
            rivals[profile] = replace(notch, profile=profile)
        except DomainError:
            rivals[profile] = None
    return rivals
