"""Whatever is given, a calculator answers with finite results or an `InputError`, and quickly.

MECHWEB_DRAWS and MECHWEB_SEED make a longer search, or another.
"""

import json
import os
from math import isfinite
from random import Random
from time import process_time

import pytest

from mechweb import InputError, calculate
from mechweb.calculators import TOPIC_OF, find_calculator
from mechweb.engine.paths import flatten
from mechweb.engine.run import solve
from mechweb.views.reader import Reader
from mechweb.views.results import solution_view
from tests.calculators.draws import random_case, special_cases

DRAWS = int(os.environ.get("MECHWEB_DRAWS", "150"))
SEED = os.environ.get("MECHWEB_SEED", "")
# A hundred times the usual cost: it catches a search that runs away, not a slow machine.
MAX_CPU_SECONDS = 2

each_calculator = pytest.mark.parametrize("name", TOPIC_OF)


def outputs_or_none(name, inputs):
    calculator, start = find_calculator(name), process_time()
    try:
        outputs = calculate(name, inputs).outputs
    except InputError as error:
        outputs, blamed = None, error.field.partition(".")[0]
    assert process_time() - start < MAX_CPU_SECONDS, inputs
    if outputs is None:
        assert blamed == "inputs" or blamed in calculator.fields, inputs
        return None
    assert all(isinstance(x, str) or isfinite(x) for _, x in flatten(outputs)), inputs

    # The page and the note must be able to show whatever can be computed.
    solution = solve(calculator, inputs)
    json.dumps(solution_view(calculator, solution, Reader("fr"), {}), allow_nan=False)
    assert all(isfinite(amount.value) for amount in solution.symbols().values()), inputs
    return outputs


@each_calculator
def test_each_number_may_be_zero_negative_infinite_or_missing(name):
    answers = [outputs_or_none(name, inputs) for inputs in special_cases(find_calculator(name))]
    assert None in answers
    assert any(answers)


@each_calculator
def test_inputs_over_many_orders_of_magnitude(name):
    calculator, random = find_calculator(name), Random(name + SEED)
    answers = [outputs_or_none(name, random_case(calculator, random)) for _ in range(DRAWS)]
    computed = [outputs for outputs in answers if outputs]
    assert len(computed) > DRAWS / 5  # or the refusals alone were tested
    if name != "rubber-fit":  # whose data are text, with one scale of stretch
        numbers = [dict(flatten(outputs)) for outputs in computed]
        sizes = ([abs(n[key]) for n in numbers if n.get(key)] for key in calculator.outputs)
        assert any(size and max(size) > 1e12 * min(size) for size in sizes)
