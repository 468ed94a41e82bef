"""The warnings of `rubber-pad`."""

from dataclasses import replace

from ...language import Text
from ...messages import Amount, Message, Phrase
from ...pads import Pad, Stiffness, beyond_table, pad_stiffness
from ...pads.estimate import MODES
from ...pads.stiffness import LOWEST_CHECKED_BULK_RATIO, mode_stiffness
from ...units.quantities import RATIO, RUBBER_STRESS

_PROMISED = 0.01
_SOFT_BULK_MODULUS = 1e9  # the lowest in Lindley's table of natural rubbers
_USUAL_MODULI = (0.05e6, 20e6)
_SMALL_COMPRESSION = 0.1
_SMALL_SHEAR = 0.5

_PROPORTIONS = {
    "thinness": Text(
        "The narrowest span of rubber over its thickness",
        "Le rapport de la plus petite largeur de gomme à son épaisseur",
    ),
    "aspect": Text("The long side over the short", "Le rapport du grand côté au petit"),
    "hole_ratio": Text("The hole ratio", "Le rapport d'évidement"),
}
_BEYOND_TABLE = Text(
    "{name} is {value}, outside the finite-element table ({low} to {high}). The results come from "
    "a closed form adjusted to the table's edge, and may be off by several per cent; by 15 % or "
    "more for a very long hollow ellipse.",
    "{name} vaut {value}, hors de la table d'éléments finis ({low} à {high}). Les résultats "
    "viennent d'une formule approchée, recalée au bord de la table : l'écart peut atteindre "
    "plusieurs pour cent, et 15 % ou plus pour une ellipse creuse très allongée.",
)
_NO_BULK_MODULUS = Text(
    "This layer is thin enough for compressibility to matter: with a bulk modulus of {bulk}, it "
    "would be {drop} softer in compression. Give the bulk modulus.",
    "Cette couche est assez mince pour que la compressibilité compte : avec un module de "
    "compressibilité de {bulk}, sa raideur en compression baisserait de {drop}. Indiquez le "
    "module de compressibilité.",
)
_LOW_BULK_MODULUS = Text(
    "The bulk modulus is only {ratio} times the shear modulus; the results are checked from "
    "{least} upwards.",
    "Le module de compressibilité ne vaut que {ratio} fois le module de Coulomb ; les résultats "
    "sont vérifiés à partir de {least}.",
)
_ODD_MODULUS = Text(
    "A shear modulus of {modulus} is not that of a usual rubber. Check its unit: the model is for "
    "nearly incompressible materials.",
    "Un module de Coulomb de {modulus} n'est pas celui d'un caoutchouc courant. Vérifiez son "
    "unité : le modèle vaut pour des matériaux presque incompressibles.",
)
_STRIP_ENDS = Text(
    "A strip has no ends. With free ends, the stiffnesses of this pad differ by up to about "
    "{gap}: choose the rectangle, unless its ends are held.",
    "Une bande n'a pas d'extrémités. Si elles sont libres, les raideurs de ce plot s'en écartent "
    "jusqu'à {gap} environ : choisissez le rectangle, sauf si elles sont bridées.",
)
FROM_HARDNESS = Text(
    "The hardness only places the shear modulus between {low} and {high}, and every stiffness is "
    "as uncertain.",
    "La dureté situe seulement le module de Coulomb entre {low} et {high} ; toutes les raideurs "
    "ont la même incertitude.",
)
_LARGE_COMPRESSION = Text(
    "The rubber is compressed by {strain}, past the small-strain range ({limit}). It will be "
    "stiffer than computed. Use a larger pad or a harder rubber.",
    "Le caoutchouc est écrasé de {strain}, au-delà des petites déformations ({limit}). Il sera "
    "plus raide que calculé. Prenez un plot plus grand ou une gomme plus dure.",
)
_LARGE_BULGE = Text(
    "The bulge shears the rubber by about {strain} at the edge of the bond, past the small-strain "
    "range ({limit}). The deflection is only an estimate.",
    "Le bombement cisaille la gomme d'environ {strain} au bord des armatures, au-delà des petites "
    "déformations ({limit}). L'écrasement n'est qu'une estimation.",
)
_LARGE_SHEAR = Text(
    "The shear strain is {strain}, past the small-strain range ({limit}).",
    "La distorsion atteint {strain}, au-delà des petites déformations ({limit}).",
)
SLENDER = Text(
    "This mount is taller than it is wide. Compression lowers its shear stiffness and may buckle "
    "it; neither is computed here.",
    "Ce support est plus haut que large. La compression réduit sa raideur en cisaillement et peut "
    "le faire flamber, ce qui n'est pas calculé ici.",
)
AMPLIFIES = Text(
    "The mounts amplify this vibration: they isolate only above {frequency}. Use softer mounts.",
    "Les supports amplifient cette vibration : ils n'isolent qu'au-dessus de {frequency}. Prenez "
    "des supports plus souples.",
)


def _percent(share: float) -> Amount:
    return Amount(share, RATIO, 3)


def of_layer(pad: Pad, layer: Stiffness, modulus: float, bulk: float | None) -> list[Phrase]:
    """Why the stiffnesses of a layer may miss their promised accuracy."""
    warnings: list[Phrase] = [
        Message(
            _BEYOND_TABLE,
            name=_PROPORTIONS[name],
            value=Amount(getattr(pad, name)),
            low=Amount(low),
            high=Amount(high),
        )
        for name, (low, high) in beyond_table(pad).items()
    ]
    if not _USUAL_MODULI[0] <= modulus <= _USUAL_MODULI[1]:
        warnings.append(Message(_ODD_MODULUS, modulus=Amount(modulus, RUBBER_STRESS)))
    if bulk is None:
        likely = max(_SOFT_BULK_MODULUS, LOWEST_CHECKED_BULK_RATIO * modulus)
        drop = 1 - mode_stiffness(pad, "compression", modulus, likely) / layer.compression
        if drop > _PROMISED:
            assumed = Amount(likely, RUBBER_STRESS)
            warnings.append(Message(_NO_BULK_MODULUS, bulk=assumed, drop=Amount(drop, RATIO, 2)))
    elif bulk < LOWEST_CHECKED_BULK_RATIO * modulus:
        ratio, least = Amount(bulk / modulus, digits=3), Amount(LOWEST_CHECKED_BULK_RATIO)
        warnings.append(Message(_LOW_BULK_MODULUS, ratio=ratio, least=least))
    if pad.shape == "strip":
        block = pad_stiffness(replace(pad, shape="rectangle"), modulus, bulk)
        gap = max(abs(getattr(block, mode) / getattr(layer, mode) - 1) for mode in MODES)
        # Past its own table, the rectangle's end effect no longer fades, but the true one does.
        gap *= min(1, 50 * max(pad.width, pad.height) / pad.length)
        if gap > _PROMISED:
            warnings.append(Message(_STRIP_ENDS, gap=Amount(gap, RATIO, 2)))
    return warnings


def of_compression(pad: Pad, modulus: float, force: float, strain: float) -> list[Phrase]:
    """Whether a compression leaves the small-strain range, overall or at the edge of the bond."""
    if strain > _SMALL_COMPRESSION:
        limit = _percent(_SMALL_COMPRESSION)
        return [Message(_LARGE_COMPRESSION, strain=_percent(strain), limit=limit)]
    # The loss of volume takes no part in the bulge.
    bulging = force / (mode_stiffness(pad, "compression", modulus) * pad.height)
    edge_shear = 6 * pad.shape_factor * bulging
    if edge_shear > _SMALL_SHEAR:
        return [Message(_LARGE_BULGE, strain=_percent(edge_shear), limit=_percent(_SMALL_SHEAR))]
    return []


def of_shear(strain: float) -> list[Phrase]:
    """Whether a shear leaves the small-strain range."""
    if strain <= _SMALL_SHEAR:
        return []
    return [Message(_LARGE_SHEAR, strain=_percent(strain), limit=_percent(_SMALL_SHEAR))]
