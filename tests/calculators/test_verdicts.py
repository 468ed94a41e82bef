"""A part sized by a calculator's own answer passes that calculator's verdict, whatever rounds."""

import pytest

from mechweb.calculators import find_calculator
from mechweb.engine.run import solve
from mechweb.messages import say


@pytest.mark.parametrize(
    ("name", "field", "answer", "worse"),
    [
        ("shaft-fatigue", "diameter", "min_diameter", 0.9999),
        ("shaft-section", "diameter", "min_diameter_tresca", 0.9999),
        ("notch-hinge", "angle", "allowable_angle", 1.0001),
    ],
)
def test_the_limit_itself_passes_and_a_hair_beyond_fails(name, field, answer, worse):
    calculator = find_calculator(name)
    for required in (1, 1.1, 1.25, 1.3, 1.5, 1.7, 2, 2.5, 3, 3.5):
        inputs = {**calculator.examples[0].inputs, "required_safety": required}
        limit = solve(calculator, inputs).outputs[answer]
        at_limit = solve(calculator, inputs | {field: limit})
        assert at_limit.verdict.passes, required
        assert "9999" not in say(at_limit.verdict.text, "en")
        assert not any("no longer hold" in say(warning, "en") for warning in at_limit.warnings)
        assert not solve(calculator, inputs | {field: worse * limit}).verdict.passes, required
