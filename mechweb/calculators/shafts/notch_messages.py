"""The wording of notches, their refusals and their range warnings, for all who compute Kt."""

from ...language import Text
from ...messages import Amount, Message, Phrase
from ...shafts import Concentration, OutOfRange

NOTCH_NAMES = {
    "shoulder": Text("Shoulder", "Épaulement"),
    "groove": Text("Groove", "Gorge"),
    "hole": Text("Transverse hole", "Trou transversal"),
    "keyway": Text("Keyway", "Rainure de clavette"),
}
NOTCH_REFUSALS = {
    "missing": Text("This notch needs a value here.", "Cette entaille demande une valeur ici."),
    "bore-too-wide": Text(
        "The bore ({bore}) must be smaller than the diameter ({diameter}).",
        "L'alésage ({bore}) doit être plus petit que le diamètre ({diameter}).",
    ),
    "no-step": Text(
        "The large diameter ({large_diameter}) must exceed the diameter at the notch ({diameter}).",
        "Le grand diamètre ({large_diameter}) doit dépasser le diamètre à fond d'entaille "
        "({diameter}).",
    ),
    "hole-too-wide": Text(
        "A hole of {hole_diameter} would cut a shaft of {diameter} in two. Make it smaller.",
        "Un trou de {hole_diameter} couperait en deux un arbre de {diameter}. Réduisez-le.",
    ),
    "fillet-too-large": Text(
        "A fillet of {radius} does not fit in a keyway {depth} deep, an eighth of the diameter. "
        "Enter the radius between its floor and its side, not that of the cutter.",
        "Un congé de {radius} ne tient pas dans une rainure profonde de {depth}, soit le huitième "
        "du diamètre. Saisissez le rayon entre le fond et le flanc, et non celui de la fraise.",
    ),
    "keyway-through-wall": Text(
        "With a bore of {bore}, a keyway {depth} deep would cut through the wall. Reduce the bore.",
        "Avec un alésage de {bore}, une rainure profonde de {depth} traverserait la paroi. "
        "Réduisez l'alésage.",
    ),
}
_RATIOS = {"radius": "r/d", "large_diameter": "D/d", "hole_diameter": "a/d", "bore": "d_i/d"}
_SAFE = Text(
    "{name} = {ratio} is outside the data for Kt ({low} to {high}). The factors are those at "
    "{nearest}, which err on the safe side.",
    "{name} = {ratio} sort des données de Kt (de {low} à {high}). Les coefficients sont ceux de "
    "{nearest}, ce qui va dans le sens de la sécurité.",
)
_UNSURE = Text(
    "{name} = {ratio} is outside the data for Kt ({low} to {high}). The factors are estimated "
    "from those at {nearest} and may be too low.",
    "{name} = {ratio} sort des données de Kt (de {low} à {high}). Les coefficients sont estimés "
    "d'après ceux de {nearest} et peuvent être trop faibles.",
)
_SOLID_ONLY = Text(
    "The data for a keyway are for a solid shaft. In a hollow one, the factors may be too low.",
    "Les données d'une rainure de clavette valent pour un arbre plein. Dans un arbre creux, les "
    "coefficients peuvent être trop faibles.",
)


def range_warnings(concentration: Concentration | None) -> list[Phrase]:
    """One sentence for each proportion of a notch that the data do not cover."""
    return [_range_warning(flag) for flag in concentration.out_of_range] if concentration else []


def _range_warning(flag: OutOfRange) -> Message:
    if flag.low == flag.high:
        return Message(_SOLID_ONLY)
    return Message(
        _SAFE if flag.conservative else _UNSURE,
        name=_RATIOS[flag.field],
        ratio=Amount(flag.ratio),
        low=Amount(flag.low),
        high=Amount(flag.high),
        nearest=Amount(min(max(flag.ratio, flag.low), flag.high)),
    )
