"""Time to answer `stress-concentration` and `shaft-fatigue`, with their charts."""

from mechweb.calculators import find_calculator
from mechweb.engine.run import solve
from tests.benchmarks.timing import milliseconds


def _milliseconds(name):
    calculator = find_calculator(name)
    return milliseconds(lambda: solve(calculator, calculator.examples[0].inputs).plots(), 5)


def measure():
    names = ("stress-concentration", "shaft-fatigue")
    return [(f"{name}, with its charts", _milliseconds(name), None, "ms") for name in names]
