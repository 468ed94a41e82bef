"""A solution in a reader's units and language."""

from collections.abc import Mapping
from typing import Any

from ..calculators import find_calculator
from ..declaration import Calculator, Grid, Output, Solution
from ..engine.links import query_for
from ..engine.paths import flatten
from ..messages import Amount, Phrase
from ..units.formatting import format_number, with_unit
from .plots import plot_view
from .reader import Json, Reader


def solution_view(
    calculator: Calculator, solution: Solution, reader: Reader, result_units: Mapping[str, str]
) -> Json:
    """Everything that the page shows of one solution."""
    values = dict(flatten(solution.outputs))
    verdict = solution.verdict
    return {
        "results": {
            name: result_view(output, values.get(name), reader, result_units.get(name))
            | {
                "remark": reader.say(solution.remarks.get(name)),
                "equation": solution.equations.get(name, output.equation),
            }
            for name, output in calculator.outputs.items()
            if values.get(name) is not None or name in solution.remarks
        },
        "warnings": [reader.say(warning) for warning in solution.warnings],
        "verdict": verdict and {"text": reader.say(verdict.text), "passes": verdict.passes},
        "plots": [plot_view(plot, reader) for plot in solution.plots()],
        "grids": [grid_view(grid, reader) for grid in solution.grids()],
        "handovers": [
            {
                "label": reader.say(link.label),
                "calculator": link.calculator,
                "query": query_for(find_calculator(link.calculator), link.inputs, reader.system),
            }
            for link in solution.handovers
        ],
    }


def result_view(output: Output, value: Any, reader: Reader, unit_key: str | None) -> Json:
    """One result, in the unit chosen for it or else in the reader's."""
    if value is None:
        return {"text": "—", "value": None, "unit": None}
    if output.options is not None:
        return {"text": reader.say(output.options[value]), "value": value, "unit": None}
    chosen = None if unit_key is None else output.quantity.find_unit(unit_key)
    unit = chosen or output.quantity.unit_for(reader.system)
    whole = isinstance(value, int)
    text = format_number(unit.from_si(value), reader.language, output.digits, trim=whole)
    return {"text": text, "value": value, "unit": unit.key}


def grid_view(grid: Grid, reader: Reader) -> Json:
    """A table. Its amounts keep their trailing zeros, so that a column shows one precision."""

    def cell(phrase: Phrase) -> Json:
        if not isinstance(phrase, Amount):
            return {"text": reader.say(phrase), "output": "", "value": None}
        unit = phrase.quantity.unit_for(reader.system)
        number = format_number(unit.from_si(phrase.value), reader.language, phrase.digits)
        text = with_unit(number, unit, reader.language)
        finite = abs(phrase.value) < float("inf")
        return {"text": text, "output": phrase.output, "value": phrase.value if finite else None}

    return {
        "title": reader.say(grid.title),
        "header": [reader.say(heading) for heading in grid.header],
        "rows": [[cell(phrase) for phrase in row] for row in grid.rows],
        "equation": grid.equation,
        "main": grid.main,
    }
