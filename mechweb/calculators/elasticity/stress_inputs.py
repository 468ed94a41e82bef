"""The form of `stress-state`, and the stress that its four ways of entry describe."""

from dataclasses import replace

from ...declaration import Choice, Group, Number, Values, When
from ...elasticity import Tensor, stress_from_strain, surface_stress
from ...errors import InputError
from ...language import Text
from ...messages import Message
from ...units.quantities import STRAIN, STRESS
from ..common.fields import (
    POISSON_RATIO,
    YIELD_STRENGTH,
    YOUNG,
)
from ..common.materials import material_picker
from ..common.refusals import worded

PLANES = ("xy", "xz", "yz")
_TRIAXIAL = ("strains", "engineering-strains")
_NEEDED = Text(
    "Strains give stresses only with both Young's modulus and Poisson's ratio.",
    "Les déformations ne donnent les contraintes qu'avec le module de Young et le coefficient de "
    "Poisson.",
)
_REFUSALS = {
    "mean-stress-known": Text(
        "The strains already fix the mean stress, unless ν = 0.5. Leave this empty.",
        "Les déformations fixent déjà la contrainte moyenne, sauf si ν = 0,5. Laissez ce champ "
        "vide.",
    ),
    "volume-changes": Text(
        "With ν = 0.5 the volume cannot change, but the three normal strains add up to "
        "{volume_change}. Make their sum zero, or lower ν.",
        "Avec ν = 0,5 le volume ne peut pas varier, or la somme des trois dilatations vaut "
        "{volume_change}. Annulez cette somme, ou diminuez ν.",
    ),
    "mean-stress-unknown": Text(
        "With ν = 0.5 a pressure causes no strain, so the strains cannot reveal it. Give the mean "
        "stress.",
        "Avec ν = 0,5 une pression ne déforme pas le solide : les déformations ne la déterminent "
        "pas. Donnez la contrainte moyenne.",
    ),
}


def _term(name: str, symbol: str, label: Text, *ways: str) -> Number:
    quantity = STRESS if ways == ("stresses",) else STRAIN
    return Number(name, label, quantity, symbol, default=0.0, when=When("given", ways))


def _normal_terms() -> list[Number]:
    terms = []
    for axis in "xyz":
        label = Text(f"Along {axis}", f"Suivant {axis}")
        ways = _TRIAXIAL if axis == "z" else (*_TRIAXIAL, "surface-strains")
        terms.append(_term(f"sigma_{axis}", f"σ_{axis}", label, "stresses"))
        terms.append(_term(f"epsilon_{axis}", f"ε_{axis}", label, *ways))
    return terms


def _shear_terms() -> list[Number]:
    terms = []
    for plane in PLANES:
        label = Text(f"Plane {plane}", f"Plan {plane}")
        ways = ("engineering-strains", "surface-strains")[: 2 if plane == "xy" else 1]
        terms.append(_term(f"tau_{plane}", f"τ_{{{plane}}}", label, "stresses"))
        terms.append(_term(f"epsilon_{plane}", f"ε_{{{plane}}}", label, "strains"))
        terms.append(_term(f"gamma_{plane}", f"2ε_{{{plane}}}", label, *ways))
    return terms


GROUPS = (
    Group(
        Text("State", "État"),
        (
            Choice(
                "given",
                Text("Known", "Données"),
                {
                    "stresses": Text("Stresses", "Contraintes"),
                    "strains": Text("Strains, tensor shear", "Déformations, demi-glissements"),
                    "engineering-strains": Text(
                        "Strains, engineer's shear", "Déformations, glissements"
                    ),
                    "surface-strains": Text(
                        "Gauges on a free surface", "Jauges sur une surface libre"
                    ),
                },
                "stresses",
            ),
        ),
    ),
    Group(Text("Normal", "Termes normaux"), tuple(_normal_terms()), half=True),
    Group(Text("Shear", "Cisaillement"), tuple(_shear_terms()), half=True),
    Group(
        Text("Material", "Matériau"),
        (
            replace(YOUNG, optional=True),
            replace(POISSON_RATIO, optional=True),
            replace(
                YIELD_STRENGTH,
                hint=Text(
                    "For a brittle material, its tensile strength.",
                    "Pour un matériau fragile, sa résistance à la traction.",
                ),
            ),
            Number(
                "mean_stress",
                Text("Mean stress", "Contrainte moyenne"),
                STRESS,
                "σ_m",
                optional=True,
                when=When("given", _TRIAXIAL),
                hint=Text("Only if ν = 0.5.", "Seulement si ν = 0,5."),
            ),
        ),
        material_picker(young="young", poisson="poisson", yield_strength="yield_strength"),
    ),
)


def stress_of(values: Values) -> Tensor:
    """The stress, as it was given or by Hooke's law."""
    if values["given"] == "stresses":
        return Tensor(*(values[f"sigma_{a}"] for a in "xyz"), *(values[f"tau_{p}"] for p in PLANES))
    for name in ("young", "poisson"):
        if values[name] is None:
            raise InputError(name, Message(_NEEDED))
    strain = Tensor(
        *(values[f"epsilon_{axis}"] or 0.0 for axis in "xyz"),
        *(values[f"epsilon_{p}"] or (values[f"gamma_{p}"] or 0.0) / 2 for p in PLANES),
    )
    if values["given"] == "surface-strains":
        return surface_stress(strain, values["young"], values["poisson"])
    with worded(_REFUSALS, volume_change=STRAIN):
        return stress_from_strain(strain, values["young"], values["poisson"], values["mean_stress"])
