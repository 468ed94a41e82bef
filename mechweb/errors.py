"""The errors that bad input raises, and the guards that the mechanics share."""

from collections.abc import Collection
from math import isfinite


class InputError(ValueError):
    """An input cannot be used.

    Attributes:
        field: Name of the input at fault; in a table, its path, such as `loads.2.x`.
        reason: What is wrong and what to change. `str(reason)` is English.
    """

    def __init__(self, field: str, reason: object) -> None:
        super().__init__(field, reason)
        self.field = field
        self.reason = reason

    def __str__(self) -> str:
        return f"{self.field}: {self.reason}"


class DomainError(InputError):
    """A function of the mechanics was called outside its domain.

    The mechanics know no language and no unit, so a calculator words the refusal from `code`
    and `details`.

    Attributes:
        code: Stable name of the cause, such as `no-gap`.
        details: SI figures that explain it.
    """

    def __init__(self, field: str, reason: str, code: str = "", **details: float) -> None:
        super().__init__(field, reason)
        self.code = code
        self.details = details


def require_positive(**arguments: float) -> None:
    """Refuse any of the named arguments that is not a finite number above zero."""
    for name, value in arguments.items():
        if not (value > 0 and isfinite(value)):
            raise DomainError(name, f"must be positive and finite, not {value!r}", "not-positive")


def require_not_negative(**arguments: float) -> None:
    """Refuse any of the named arguments that is not a finite number, zero or above."""
    require_finite(**arguments)
    for name, value in arguments.items():
        if value < 0:
            raise DomainError(name, f"must be zero or positive, not {value!r}", "negative")


def require_finite(**arguments: float) -> None:
    """Refuse any of the named arguments that is infinite or not a number."""
    for name, value in arguments.items():
        if not isfinite(value):
            raise DomainError(name, f"must be finite, not {value!r}", "not-finite")


def require_poisson(**arguments: float) -> None:
    """Refuse any of the named Poisson's ratios that no stable isotropic solid has."""
    for name, value in arguments.items():
        if not -1 < value <= 0.5:
            raise DomainError(name, f"must lie in (-1, 0.5], not {value!r}", "not-poisson")


def require_choice(options: Collection[str], /, **arguments: str) -> None:
    """Refuse any of the named arguments that is not among the options."""
    for name, value in arguments.items():
        if value not in options:
            reason = f"must be one of {', '.join(options)}, not {value!r}"
            raise DomainError(name, reason, "unknown-choice")
