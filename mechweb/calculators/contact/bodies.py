"""What both contact calculators ask and say about the two bodies."""

from dataclasses import replace
from typing import Any

from ...contact import LineContact, PointContact, StressPeaks, combined_modulus
from ...declaration import POSITIVE, Group, Number, Output, OutputGroup, Values
from ...language import Text
from ...messages import Amount, Message, Phrase
from ...units.quantities import AREA, FORCE, LENGTH, MODULUS, NUMBER, SMALL_LENGTH, STRESS
from ..common.fields import (
    NEEDS_STRENGTH,
    POISSON_RATIO,
    YIELD_STRENGTH,
    YOUNG,
)
from ..common.materials import material_picker

BODIES = (1, 2)
SMALL_CONTACT = 0.1  # half-size over radius, beyond which a body is no longer a half-space

STEEL_ON_STEEL = {
    "young_1": "210 GPa",
    "poisson_1": "0.3",
    "young_2": "210 GPa",
    "poisson_2": "0.3",
}
FORCE_FIELD = Number("force", Text("Normal force", "Effort normal"), FORCE, "F", POSITIVE)
SIGN_CONVENTION = Text(
    "Radii are positive if convex, negative if concave; type “flat” for a straight profile.",
    "Rayon positif si convexe, négatif si concave ; saisissez « plan » pour un profil droit.",
)

NOT_SMALL = Text(
    "The contact's half-size is {ratio} of a radius of body {body} ({radius}). Hertz's theory "
    "needs less than 0.1: the results are estimates.",
    "La demi-dimension du contact vaut {ratio} fois un rayon du corps {body} ({radius}). La "
    "théorie de Hertz demande moins de 0,1 : les résultats sont des estimations.",
)
TOO_WIDE = Text(
    "The contact ({size}) is wider than the part ({width}). It is cut short, and the real "
    "pressure is higher than shown.",
    "Le contact ({size}) est plus large que la pièce ({width}). Il est tronqué, et la pression "
    "réelle dépasse celle affichée.",
)
REFUSALS = {
    "no-gap": Text(
        "The two surfaces match, so they touch over an area and Hertz's theory does not apply. "
        "Make one body more curved than the other.",
        "Les deux surfaces s'épousent : elles portent sur toute une aire et la théorie de Hertz "
        "ne s'applique pas. Rendez un corps plus bombé que l'autre.",
    ),
    "zero-radius": Text(
        "A radius of zero is a sharp edge, on which the pressure is infinite. For a straight "
        "profile, type “flat”.",
        "Un rayon nul est une arête vive, où la pression n'est pas bornée. Pour un profil droit, "
        "saisissez « plan ».",
    ),
}
_YIELDS = Text(
    "Body {body} yields: its von Mises stress reaches {stress}, above its {strength}. Yielding "
    "starts at {force}; beyond that, elastic results overstate the pressure.",
    "Le corps {body} plastifie : sa contrainte de von Mises atteint {stress}, pour une limite de "
    "{strength}. La plastification débute à {force} ; au-delà, la pression est surestimée.",
)
_AUXETIC = Text(
    "Body {body} has a negative Poisson's ratio: its highest stress may lie at the contact's "
    "edge, whereas the peaks here are sought on the axis.",
    "Le corps {body} a un coefficient de Poisson négatif : sa plus forte contrainte peut se "
    "trouver au bord du contact, alors que les maximums sont cherchés sur l'axe.",
)
_ONE_BODY = Text("Only body {body} is checked", "Seul le corps {body} est vérifié")
_GOVERNS = Text("In body {body}", "Dans le corps {body}")
_AT_DEPTH = Text("Body {body}, {depth} deep", "Corps {body}, à {depth} de profondeur")


def body_group(body: int, *radii: Number) -> Group:
    """The radii and the material of one body."""
    young, poisson, strength = (f"{name}_{body}" for name in ("young", "poisson", "yield_strength"))
    return Group(
        Text(f"Body {body}", f"Corps {body}"),
        (
            *radii,
            replace(YOUNG, name=young, symbol=f"E_{body}"),
            replace(POISSON_RATIO, name=poisson, symbol=f"ν_{body}"),
            replace(YIELD_STRENGTH, name=strength, symbol=f"R_{{e{body}}}"),
        ),
        picker=material_picker(young=young, poisson=poisson, yield_strength=strength),
        half=True,
    )


def width_group(hint: Text) -> Group:
    """The optional room that the contact must fit in."""
    label = Text("Width available", "Largeur disponible")
    width = Number("width", label, LENGTH, "w", POSITIVE, optional=True, hint=hint)
    return Group(Text("Size of the part", "Dimension de la pièce"), (width,), folded=True)


def contact_modulus(values: Values) -> float:
    """E* of the two bodies."""
    return combined_modulus(
        values["young_1"], values["poisson_1"], values["young_2"], values["poisson_2"]
    )


def of_body(name: str, body: int) -> str:
    """The name of a body's result: `max_shear` for body 1, `max_shear_2` for body 2."""
    return name if body == 1 else f"{name}_2"


def pressure_outputs(peak: str, mean: str) -> tuple[Output, ...]:
    """The peak pressure, the mean pressure and the area, with the equations that give them."""
    return (
        Output(
            "max_pressure",
            Text("Peak pressure", "Pression maximale"),
            STRESS,
            "p_0",
            peak,
            main=True,
        ),
        Output("mean_pressure", Text("Mean pressure", "Pression moyenne"), STRESS, "p_m", mean),
        Output("area", Text("Contact area", "Aire de contact"), AREA, "S", mean),
    )


MODULUS_OUTPUT = Output(
    "contact_modulus",
    Text("Contact modulus", "Module équivalent"),
    MODULUS,
    "E^*",
    "hertz-contact-modulus",
)


def stress_outputs(body: int, *more: Output) -> OutputGroup:
    """The peaks of stress in one body."""
    peaks = (
        (
            "max_von_mises",
            Text("Peak von Mises stress", "Contrainte de von Mises maximale"),
            STRESS,
            "σ_{vM}",
        ),
        (
            "max_von_mises_depth",
            Text("Depth of that peak", "Profondeur de ce maximum"),
            SMALL_LENGTH,
            "z_{vM}",
        ),
        ("max_shear", Text("Peak shear stress", "Cisaillement maximal"), STRESS, "τ_{max}"),
        (
            "max_shear_depth",
            Text("Depth of peak shear", "Profondeur du cisaillement maximal"),
            SMALL_LENGTH,
            "z_τ",
        ),
    )
    outputs = (
        Output(of_body(name, body), label, quantity, symbol, "hertz-equivalent-stresses")
        for name, label, quantity, symbol in peaks
    )
    title = Text(f"Stresses in body {body}", f"Contraintes dans le corps {body}")
    return OutputGroup(title, (*outputs, *more))


def strength_outputs(equation: str) -> OutputGroup:
    """How far the contact is from yielding."""
    return OutputGroup(
        Text("First yield", "Début de plastification"),
        (
            Output(
                "governing_von_mises",
                Text("Peak von Mises", "Von Mises maximale"),
                STRESS,
                "σ_{vM}",
                "hertz-equivalent-stresses",
                main=True,
            ),
            Output(
                "first_yield_force",
                Text("Force at first yield", "Charge limite élastique"),
                FORCE,
                "F_e",
                equation,
                main=True,
            ),
            Output(
                "safety_factor",
                Text("Safety factor on stress", "Coefficient de sécurité en contrainte"),
                NUMBER,
                "s",
                equation,
            ),
        ),
    )


class StrengthCheck:
    """The stresses in both bodies against their strengths, as outputs, remarks and warnings.

    Attributes:
        governing: The body nearest to yielding or, with no strength given, the more stressed.
    """

    def __init__(self, contact: PointContact | LineContact, values: Values) -> None:
        by_poisson = {
            nu: contact.stress_peaks(nu) for nu in {values["poisson_1"], values["poisson_2"]}
        }
        self.peaks: dict[int, StressPeaks] = {
            body: by_poisson[values[f"poisson_{body}"]] for body in BODIES
        }
        self.outputs: dict[str, Any] = {
            of_body(name, body): value
            for body in BODIES
            for name, value in vars(self.peaks[body]).items()
        }
        self.warnings: list[Phrase] = [
            Message(_AUXETIC, body=body) for body in BODIES if values[f"poisson_{body}"] < 0
        ]
        self.remarks: dict[str, Phrase] = {"first_yield_force": NEEDS_STRENGTH}
        self.symbols: dict[str, Amount] = {}
        self.governing = max(BODIES, key=lambda body: self.peaks[body].max_von_mises)
        self._compare_with_strengths(contact, values)
        self._contact, self.poisson = contact, values[f"poisson_{self.governing}"]
        peak = self.peaks[self.governing]
        self.outputs["governing_von_mises"] = peak.max_von_mises
        self.remarks["governing_von_mises"] = Message(
            _AT_DEPTH, body=self.governing, depth=Amount(peak.max_von_mises_depth, LENGTH, 3)
        )
        self.symbols_at = {"hertz-equivalent-stresses": self.remarks["governing_von_mises"]}

    def stress_symbols(self) -> dict[str, Amount]:
        """For a note: the stresses where the governing body's von Mises stress peaks."""
        depth = self.peaks[self.governing].max_von_mises_depth
        stress = self._contact.axis_stress(depth, self.poisson)
        principal = stress.sigma_x, stress.sigma_y, stress.sigma_z
        stresses = dict(zip(("sx", "sy", "sz"), principal, strict=True))
        stresses |= {"sI": max(principal), "sIII": min(principal)}
        stresses |= {"tau": stress.shear, "svM": stress.von_mises}
        return self.symbols | {key: Amount(value, STRESS) for key, value in stresses.items()}

    def _compare_with_strengths(self, contact: PointContact | LineContact, values: Values) -> None:
        strengths = {body: values[f"yield_strength_{body}"] for body in BODIES}
        factors = {
            body: self.peaks[body].safety_factor(strength)
            for body, strength in strengths.items()
            if strength is not None
        }
        if not factors:
            return
        self.governing = min(factors, key=factors.__getitem__)
        self.symbols["Re"] = Amount(strengths[self.governing], STRESS, 6)
        self.outputs["safety_factor"] = factors[self.governing]
        self.outputs["first_yield_force"] = contact.first_yield_force(factors[self.governing])
        scope = _GOVERNS if len(factors) == len(BODIES) else _ONE_BODY
        self.remarks["first_yield_force"] = self.remarks["safety_factor"] = Message(
            scope, body=self.governing
        )
        self.warnings += [
            Message(
                _YIELDS,
                body=body,
                stress=Amount(self.peaks[body].max_von_mises, STRESS),
                strength=Amount(strengths[body], STRESS),
                force=Amount(contact.first_yield_force(factor), FORCE, 3),
            )
            for body, factor in factors.items()
            if factor < 1
        ]
