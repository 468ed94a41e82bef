"""Running a calculator."""

from collections.abc import Mapping
from dataclasses import dataclass
from math import isfinite
from typing import Any

from ..calculators import find_calculator
from ..declaration import Calculator, Solution, Values
from ..errors import DomainError, InputError
from ..language import LANGUAGES, Language, Text
from ..messages import Message, Phrase, say
from ..units.model import System
from . import refusals
from .inputs import InputReader
from .paths import flatten


@dataclass(frozen=True)
class Result:
    """What `calculate` returns.

    Attributes:
        outputs: Results by name, in SI units. One that the inputs do not determine is absent.
        warnings: Reasons to distrust the results; empty when there is none.
    """

    outputs: dict[str, Any]
    warnings: list[str]


def calculate(name: str, inputs: Mapping[str, Any], *, language: Language | None = None) -> Result:
    """Run the calculator with this name.

    Args:
        name: Such as `hertz-point`; `mechweb list` gives them all.
        inputs: By field name. A number is SI; a text carries its unit, as in `"2,5 kN"`.
        language: `"en"` or `"fr"`, for messages and for a text such as `"1,250 N"`. With none,
            messages are in English and that text is refused as ambiguous.

    Raises:
        InputError: An input cannot be used; its `field` says which.

    Examples:
        >>> steel = {"young_1": "210 GPa", "poisson_1": 0.3, "young_2": 210e9, "poisson_2": 0.3}
        >>> roller = {"force": "5 kN", "length": "12 mm", "radius_1": "6 mm", "radius_2": "-40 mm"}
        >>> round(calculate("hertz-line", roller | steel).outputs["max_pressure"] / 1e6)
        1472
    """
    require_language(language)
    try:
        solution = solve(find_calculator(name), inputs, language)
    except InputError as error:
        raise InputError(error.field, explain(error, language or "en")) from None
    return Result(solution.outputs, [say(item, language or "en") for item in solution.warnings])


def solve(calculator: Calculator, inputs: object, language: Language | None = None) -> Solution:
    """Check the inputs and compute, or raise the first refusal."""
    reader = InputReader(calculator, inputs, language)
    if reader.errors:
        raise reader.errors[0]
    return compute(calculator, reader.values)


def compute(calculator: Calculator, values: Values) -> Solution:
    """Compute from checked values: finite results or an `InputError`, and nothing else."""
    try:
        solution = calculator.compute(values)
        if any(isinstance(x, float) and not isfinite(x) for _, x in flatten(solution.outputs)):
            raise OverflowError
    except DomainError as error:
        known = error.field.partition(".")[0] in calculator.fields
        text = refusals.OUTSIDE_MODEL if known else refusals.NO_FINITE_RESULT
        raise InputError(error.field if known else "inputs", Message(text)) from error
    except ArithmeticError as error:
        raise InputError("inputs", Message(refusals.NO_FINITE_RESULT)) from error
    return solution


def explain(error: InputError, language: Language, system: System = "metric") -> str:
    """The reason for a refusal, in a reader's language and units."""
    return say(reason_of(error), language, system)


def reason_of(error: InputError) -> Phrase:
    """Why an input was refused, to be put in another sentence."""
    return error.reason if isinstance(error.reason, Message | Text) else str(error.reason)


def require_language(language: Language | None) -> None:
    """Refuse a language that is given and is not one of the handbook's."""
    if language is not None and language not in LANGUAGES:
        raise InputError("language", 'Choose "en" or "fr".')
