"""The five usual constants of an isotropic solid, from any two of them."""

from dataclasses import dataclass, replace
from math import hypot, inf, isfinite, sqrt

from ..errors import DomainError, require_finite, require_poisson, require_positive


@dataclass(frozen=True)
class ElasticConstants:
    """The constants of one isotropic solid; the moduli are in Pa.

    Attributes:
        young: Young's modulus E.
        poisson: Poisson's ratio ν.
        shear_modulus: G, which is also Lamé's μ.
        lame_lambda: Lamé's λ; infinite if the solid is incompressible.
        bulk_modulus: K; infinite if the solid is incompressible.
    """

    young: float
    poisson: float
    shear_modulus: float
    lame_lambda: float
    bulk_modulus: float

    @property
    def constrained_modulus(self) -> float:
        """Stress over strain along one axis when the other two cannot strain, λ + 2G."""
        return self.lame_lambda + 2 * self.shear_modulus


def elastic_constants(
    *,
    young: float | None = None,
    poisson: float | None = None,
    shear_modulus: float | None = None,
    lame_lambda: float | None = None,
    bulk_modulus: float | None = None,
) -> ElasticConstants:
    """All five constants from exactly two; the moduli are in Pa.

    Equations `shear-modulus`, `lame-lambda` and `bulk-modulus`, and their inverses.

    Raises:
        DomainError: There are not two constants, no stable solid has this pair, or the pair
            does not fix the others (ν = 0 with λ; ν = 0.5 with λ or K).

    Examples:
        >>> steel = elastic_constants(young=208e9, shear_modulus=80e9)
        >>> round(steel.poisson, 3), round(steel.lame_lambda / 1e9)
        (0.3, 120)
        >>> elastic_constants(young=3e6, poisson=0.5).bulk_modulus
        inf
    """
    offered = {
        "young": young,
        "poisson": poisson,
        "shear_modulus": shear_modulus,
        "lame_lambda": lame_lambda,
        "bulk_modulus": bulk_modulus,
    }
    given = {name: value for name, value in offered.items() if value is not None}
    if len(given) != 2:
        field = list(given)[2] if len(given) > 2 else next(n for n in offered if n not in given)
        reason = f"exactly two constants are needed, not {len(given)}"
        raise DomainError(field, reason, "not-two-constants", count=len(given))
    for name, value in given.items():
        guard = {"poisson": require_poisson, "lame_lambda": require_finite}
        guard.get(name, require_positive)(**{name: value})

    G, K = _shear_and_bulk(given)
    if not (G > 0 and isfinite(G) and K > 0):
        reason = "no stable solid has this pair: Poisson's ratio would fall outside (-1, 0.5]"
        raise DomainError(list(given)[1], reason, "unstable-pair")
    E = 3 * G / (1 + G / (3 * K))
    nu = given.get("poisson", (3 - 2 * G / K) / (6 + 2 * G / K))
    lame = 2 * G * nu / (1 - 2 * nu) if nu < 0.25 else K - 2 * G / 3  # whichever cancels less
    return replace(ElasticConstants(E, nu, G, lame, K), **given)


def _shear_and_bulk(given: dict[str, float]) -> tuple[float, float]:
    """G and K, which are both positive exactly when the solid is stable."""
    match given:
        case {"young": E, "poisson": nu}:
            return E / (2 * (1 + nu)), _ratio(E, 3 * (1 - 2 * nu))
        case {"young": E, "shear_modulus": G}:
            # E = 3G typed in decimals may miss by a rounding error, on either side.
            return G, inf if abs(3 * G - E) < 1e-15 * E else E * (G / (3 * (3 * G - E)))
        case {"young": E, "lame_lambda": lame}:
            root = hypot(E + lame, sqrt(8) * lame)
            if lame > 0:
                K = (E + 3 * lame + root) / 6
                return 3 * E / (9 - E / K), K
            G = (E - 3 * lame + root) / 4
            return G, E / (9 - 3 * E / G)
        case {"young": E, "bulk_modulus": K}:
            return _ratio(3 * E, 9 - E / K), K
        case {"poisson": nu, "shear_modulus": G}:
            return G, _ratio(2 * G * (1 + nu), 3 * (1 - 2 * nu))
        case {"poisson": 0.5}:
            reason = "0.5 makes λ and K infinite, so the other constant must be E or G"
            raise DomainError("poisson", reason, "incompressible-pair")
        case {"poisson": 0, "lame_lambda": _}:
            reason = "is zero whenever Poisson's ratio is, so this pair fixes no stiffness"
            raise DomainError("lame_lambda", reason, "undetermined-pair")
        case {"poisson": nu, "lame_lambda": lame}:
            return lame * (1 - 2 * nu) / (2 * nu), lame * (1 + nu) / (3 * nu)
        case {"poisson": nu, "bulk_modulus": K}:
            return 3 * K * (1 - 2 * nu) / (2 * (1 + nu)), K
        case {"shear_modulus": G, "lame_lambda": lame}:
            return G, lame + 2 * G / 3
        case {"lame_lambda": lame, "bulk_modulus": K}:
            return 3 * (K - lame) / 2, K
    return given["shear_modulus"], given["bulk_modulus"]


def _ratio(numerator: float, denominator: float) -> float:
    return numerator / denominator if denominator else inf
