"""What rounding leaves of a figure that should be zero."""


def tidy(value: float, noise: float) -> float:
    """The value, or a true zero if it is no larger than the noise."""
    return 0.0 if abs(value) <= noise else value
