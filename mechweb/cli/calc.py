"""`mechweb calc`."""

from argparse import Namespace

from ..calculators import find_calculator
from ..declaration import Calculator, Solution
from ..engine.run import solve
from ..views.reader import Reader
from ..views.results import solution_view
from .common import (
    AddParser,
    add_input_options,
    given_inputs,
    print_columns,
    print_json,
    print_warnings,
)


def add_commands(add_parser: AddParser) -> None:
    """Add `calc`."""
    parser = add_parser(
        "calc",
        help="run a calculator",
        description="Run a calculator. `mechweb list NAME` gives its fields and examples.",
        epilog="example: mechweb calc hertz-point --example ball-on-flat force=250N",
    )
    add_input_options(parser)
    parser.add_argument("--json", action="store_true", help="print outputs (SI) and warnings")
    parser.set_defaults(run=_run)


def _run(options: Namespace) -> int:
    calculator = find_calculator(options.name)
    solution = solve(calculator, given_inputs(calculator, options), options.language)
    reader = Reader(options.language or "en", options.units)
    if options.json:
        warnings = [reader.say(warning) for warning in solution.warnings]
        result = {"outputs": solution.outputs, "warnings": warnings}
        print_json(result)
    else:
        print_solution(calculator, solution, reader)
    return 0


def print_solution(calculator: Calculator, solution: Solution, reader: Reader) -> None:
    """Print the results for a person; warnings go to standard error."""
    view = solution_view(calculator, solution, reader, {})
    if view["verdict"]:
        print(view["verdict"]["text"])
    for group in calculator.results:
        rows = []
        for output in group.outputs:
            if result := view["results"].get(output.name):
                unit = dict(reader.units(output.quantity)).get(result["unit"], "")
                value = f"{result['text']} {unit}"
                rows.append((output.name, value, reader.say(output.label), result["remark"]))
        if rows:
            print(reader.say(group.title))
            print_columns(rows)
    for grid in view["grids"]:
        print(grid["title"])
        print_columns([grid["header"], *([cell["text"] for cell in row] for row in grid["rows"])])
    print_warnings(view["warnings"], reader)
