"""For a note: the values of symbols, as `Solution.symbols` gives them."""

from math import isfinite

from ...messages import Amount
from ...units.model import Quantity

Symbols = dict[str, Amount]


def amounts(quantity: Quantity, equation: str = "", /, **values: float | None) -> Symbols:
    """Those of the values that exist and are finite; with an `equation`, for that one alone."""
    prefix = f"{equation}/" if equation else ""
    given = {key: value for key, value in values.items() if value is not None}
    # Adding zero turns −0 into 0.
    return finite({prefix + key: Amount(value + 0.0, quantity) for key, value in given.items()})


def finite(symbols: Symbols) -> Symbols:
    """Those of the symbols that have a value to print."""
    return {key: amount for key, amount in symbols.items() if isfinite(amount.value)}
