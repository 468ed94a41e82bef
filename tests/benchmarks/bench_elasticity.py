"""Time to find principal axes, and to run the whole stress-state calculator."""

from mechweb import calculate
from mechweb.calculators import find_calculator
from mechweb.elasticity import Tensor, principal
from tests.benchmarks.timing import milliseconds


def measure():
    tensor = Tensor(90e6, -30e6, 45e6, 60e6, -25e6, 10e6)
    inputs = find_calculator("stress-state").examples[0].inputs
    jobs = {
        "Principal axes of a full tensor": lambda: principal(tensor),
        "stress-state, from texts to results": lambda: calculate("stress-state", inputs),
    }
    return [(label, milliseconds(job, 50), None, "ms") for label, job in jobs.items()]
