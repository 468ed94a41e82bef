"""For a note: the values of the symbols of elasticity that are neither inputs nor results."""

from contextlib import suppress

from ...declaration import Values
from ...elasticity import BoltedBlock, ConfinedCylinder, Tensor, elastic_constants, principal
from ...errors import DomainError
from ...language import Text
from ...messages import Amount, Phrase
from ...units.model import Quantity
from ...units.quantities import LENGTH, MODULUS, NUMBER, RUBBER_STRESS, STRAIN, STRESS
from ..common.symbols import Symbols, amounts

STATE_SYMBOLS_AT: dict[str, Phrase] = {
    "principal-directions": Text(
        "For the largest principal stress", "Pour la contrainte principale maximale"
    ),
    "safety-factor": Text("By von Mises", "Selon von Mises"),
}
_STRESS_KEYS = {"sx": "xx", "sy": "yy", "sz": "zz", "txy": "xy", "txz": "xz", "tyz": "yz"}
_STRAIN_KEYS = {"ex": "xx", "ey": "yy", "ez": "zz", "exy": "xy", "exz": "xz", "eyz": "yz"}


def state_symbols(values: Values, outputs: Values) -> Symbols:
    """The first principal direction, von Mises's safety factor and Lamé's constants."""
    nx, ny, nz = (round(cosine, 12) for cosine in outputs["directions"][0])
    symbols = amounts(NUMBER, nx=nx, ny=ny, nz=nz, s=outputs.get("safety_von_mises"))
    symbols |= amounts(STRESS, sp=outputs["principal_1"], seq=outputs["von_mises"])
    return symbols | _lame_constants(values, MODULUS)


def block_symbols(values: Values, block: BoltedBlock) -> Symbols:
    """Both tensors in the block, and the bolts' length where it is the block's height."""
    s1, s2, s3 = principal(block.stress).values
    symbols = _tensors(block.stress, block.strain, STRESS) | _lame_constants(values, MODULUS)
    symbols |= amounts(STRESS, s1=s1, s2=s2, s3=s3)
    volume_change = (1 - 2 * values["poisson"]) * block.stress.trace / values["young"]
    if values["bolt_length"] is None:
        symbols["L"] = Amount(values["height"], LENGTH, 6)
    return symbols | amounts(STRAIN, e=volume_change)


def plug_symbols(values: Values, plug: ConfinedCylinder) -> Symbols:
    """Both tensors in the plug, and its pressures under the names that a held block gives them."""
    symbols = _tensors(plug.stress, plug.strain, RUBBER_STRESS)
    symbols |= amounts(
        RUBBER_STRESS, sm=plug.stress.trace / 3, p=values["pressure"], q=plug.wall_pressure
    )
    return symbols | _lame_constants(values, RUBBER_STRESS)


def _tensors(stress: Tensor, strain: Tensor, quantity: Quantity) -> Symbols:
    stresses = {key: getattr(stress, term) for key, term in _STRESS_KEYS.items()}
    strains = {key: getattr(strain, term) for key, term in _STRAIN_KEYS.items()}
    return amounts(quantity, **stresses) | amounts(STRAIN, **strains)


def _lame_constants(values: Values, quantity: Quantity) -> Symbols:
    with suppress(DomainError):  # E or ν was left empty
        solid = elastic_constants(young=values["young"], poisson=values["poisson"])
        return amounts(quantity, G=solid.shear_modulus, lam=solid.lame_lambda)
    return {}
