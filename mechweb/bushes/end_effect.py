"""How much the free ends soften a short bush."""

from math import exp, log

from ..errors import DomainError, require_positive
from ..numerics.tables import interpolate, load_table

#: The finite-element table starts at this L/(b − a), and stops at this b/a.
MIN_SLENDERNESS = 0.25
MAX_DIAMETER_RATIO = 20.0


def short_bush_factor(diameter_ratio: float, slenderness: float) -> float:
    """Axial stiffness of a bush with free ends, over the stiffness that the long-tube theory gives.

    Interpolated in finite-element results for a bonded, incompressible bush at small strain.
    Torsion needs no such factor, since its long-tube solution leaves the ends free of stress.

    Args:
        diameter_ratio: b/a, up to 20.
        slenderness: Length over thickness of the wall, L/(b − a), from 0.25.

    Examples:
        >>> round(short_bush_factor(2, 6), 3)
        0.963
    """
    require_positive(slenderness=slenderness)
    if not 1 <= diameter_ratio <= MAX_DIAMETER_RATIO:
        reason = f"must lie between 1 and {MAX_DIAMETER_RATIO:g}"
        raise DomainError("diameter_ratio", reason, "outside-table")
    if slenderness < MIN_SLENDERNESS:
        raise DomainError("slenderness", f"must be at least {MIN_SLENDERNESS}", "outside-table")
    table = load_table(__package__, "end_effect.json")
    # The extra compliance is nearly a power of the slenderness, and falls as 1/L in a long bush.
    tabulated = min(slenderness, table["slenderness"][-1])
    excess = exp(
        interpolate(
            [[log(x) for x in table[axis]] for axis in ("diameter_ratio", "slenderness")],
            [[log(1 / factor - 1) for factor in row] for row in table["factor"]],
            (log(diameter_ratio), log(tabulated)),
        )
    )
    return 1 / (1 + excess * tabulated / slenderness)
