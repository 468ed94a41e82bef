"""Where the results of `notch-hinge` cannot be trusted."""

from ...declaration import Values
from ...hinges import Notch, rotation_drift
from ...hinges.hyperbolic import FIT_LIMIT
from ...hinges.plane import is_more_slender, is_too_stubby
from ...language import Text
from ...messages import Amount, Message, Phrase
from ...units.quantities import ANGLE, RATIO
from ..common.safety import meets

_LARGE_ANGLE = 0.35  # rad
_FELT_AXIAL_FORCE = 0.05  # of the bending stiffness
_TORSION_GAP = 1.5  # beyond the error of the estimate itself

_STUBBY = Text(
    "With h₀/a = {thickness} and ℓ/a = {length}, this notch is outside the plane-stress table "
    "(h₀/a up to 2, ℓ/a from 0.5). Only beam theory is given, and it may be several times too "
    "stiff: use finite elements.",
    "Avec h₀/a = {thickness} et ℓ/a = {length}, ce col sort de la table en contraintes planes "
    "(h₀/a jusqu'à 2, ℓ/a dès 0,5). Seule la RDM est donnée, et elle peut être plusieurs fois "
    "trop raide : recourez aux éléments finis.",
)
_SLENDER = Text(
    "With h₀/a = {thickness} and ℓ/a = {length}, this notch is more slender than any in the "
    "plane-stress table (h₀/a from 0.002, ℓ/a up to 20). The correction at the table's edge is "
    "used; allow a few per cent.",
    "Avec h₀/a = {thickness} et ℓ/a = {length}, ce col est plus élancé que ceux de la table en "
    "contraintes planes (h₀/a dès 0,002, ℓ/a jusqu'à 20). La correction du bord de la table est "
    "appliquée ; comptez quelques pour cent d'erreur.",
)
_BEYOND_FITS = Text(
    "The fitted factors stop at h₀/a = 0.5, and here it is {thickness}: the corrected forms are "
    "left out.",
    "Les coefficients approchés s'arrêtent à h₀/a = 0,5, qui vaut ici {thickness} : les formes "
    "corrigées ne sont pas données.",
)
_UNMEASURED = Text(
    "The stiffnesses at this width and the allowable angle are extrapolated. They were checked in "
    "three dimensions for h₀/a up to 0.5, ℓ/a from 1, widths from 2 h₀ to about 5 times the bar's "
    "thickness, and ν from 0.2 to 0.42.",
    "Les raideurs à cette largeur et l'angle admissible sont extrapolés. Ils ont été vérifiés en "
    "trois dimensions pour h₀/a jusqu'à 0,5, ℓ/a dès 1, des largeurs de 2 h₀ à environ 5 fois "
    "l'épaisseur de la barre, et ν de 0,2 à 0,42.",
)
_TORSION = Text(
    "In torsion, beam theory gives {ratio} times the real compliance. Use the stiffness at this "
    "width, itself good to about 40 %.",
    "En torsion, la RDM donne {ratio} fois la souplesse réelle. Utilisez la raideur à cette "
    "largeur, elle-même à 40 % près environ.",
)
_CORNERS = Text(
    "The stress in a square corner has no finite elastic value. A leaf's stress, safety factor "
    "and allowable angle are nominal: round its corners, as the corner-filleted profile does.",
    "Dans un angle vif, la contrainte élastique n'a pas de valeur finie. La contrainte, la "
    "sécurité et l'angle admissible d'une lame sont nominaux : arrondissez ses angles, comme dans "
    "la lame à congés.",
)
_YIELDS = Text(
    "The peak stress passes the strength given: these elastic results no longer hold.",
    "La contrainte maximale dépasse la limite indiquée : ces résultats élastiques ne valent plus.",
)
_NO_TRAVEL = Text(
    "The forces alone reach the allowable stress, which leaves no rotation.",
    "Les efforts atteignent à eux seuls la contrainte admissible : il ne reste aucune rotation.",
)
_LARGE = Text(
    "An angle of {angle} is not small. Beyond 20°, the drift, the matrix and the effect of the "
    "forces are only rough.",
    "Un angle de {angle} n'est pas petit. Au-delà de 20°, la dérive, la matrice et l'effet des "
    "efforts ne sont qu'indicatifs.",
)
_TENSION = Text(
    "This tension changes the bending stiffness by about {share}, or more if it acts on a lever. "
    "The results leave that out.",
    "Cette traction modifie la raideur en flexion d'environ {share}, ou plus si elle agit sur un "
    "levier. Les résultats l'ignorent.",
)
_COMPRESSION = Text(
    "This compression changes the bending stiffness by about {share}, or more if it acts on a "
    "lever. The results leave that out: check the mechanism for buckling.",
    "Cette compression modifie la raideur en flexion d'environ {share}, ou plus si elle agit sur "
    "un levier. Les résultats l'ignorent : vérifiez le mécanisme au flambement.",
)


def cautions(notch: Notch, values: Values, outputs: dict[str, float]) -> list[Phrase]:
    """The warnings for one calculation, the gravest first."""
    ratios = {
        "thickness": Amount(notch.thickness_ratio, digits=3),
        "length": Amount(notch.length_ratio, digits=3),
    }
    found: list[Phrase] = []
    if is_too_stubby(notch):
        found.append(Message(_STUBBY, **ratios))
    else:
        found += _of_loads(notch, values, outputs) + _of_width(notch, values, outputs)
        if is_more_slender(notch):
            found.append(Message(_SLENDER, **ratios))
    if notch.profile == "hyperbolic" and not has_fits(notch):
        found.append(Message(_BEYOND_FITS, **ratios))
    return found


def has_fits(notch: Notch) -> bool:
    """Whether the fitted factors apply, give or take the rounding of a conversion of units."""
    return notch.thickness_ratio <= FIT_LIMIT * (1 + 1e-5)


def _of_loads(notch: Notch, values: Values, outputs: dict[str, float]) -> list[Phrase]:
    found: list[Phrase] = []
    if not meets(outputs.get("safety_factor", 1), 1):
        found.append(Message(_YIELDS))
    if outputs.get("allowable_angle") == 0:
        found.append(Message(_NO_TRAVEL))
    if notch.profile == "leaf" and outputs.keys() & {"peak_stress", "allowable_angle"}:
        found.append(Message(_CORNERS))
    angle = abs(outputs.get("rotation", outputs.get("allowable_angle", 0)))
    if angle > _LARGE_ANGLE:
        found.append(Message(_LARGE, angle=Amount(angle, ANGLE, 3)))
    if force := values["axial_force"]:
        # The force works over the drift, N δ = ½ (stiffness lost) θ².
        share = 2 * abs(force) * rotation_drift(notch, 1).centre / outputs["stiffness_bending"]
        if share > _FELT_AXIAL_FORCE:
            text = _TENSION if force > 0 else _COMPRESSION
            found.append(Message(text, share=Amount(share, RATIO, 2)))
    return found


def _of_width(notch: Notch, values: Values, outputs: dict[str, float]) -> list[Phrase]:
    found: list[Phrase] = []
    measured = 2 * notch.neck_thickness <= values["width"] <= 5 * notch.bar_thickness
    slender = notch.thickness_ratio < 0.501 and notch.length_ratio > 0.999
    if not (measured and slender and 0.2 <= values["poisson"] <= 0.42):
        found.append(Message(_UNMEASURED))
    ratio = outputs["compliance_torsion"] * outputs["stiffness_torsion"]
    if not 1 / _TORSION_GAP < ratio < _TORSION_GAP:
        found.append(Message(_TORSION, ratio=Amount(ratio, digits=2)))
    return found
