"""Inputs for any calculator, from plausible to absurd, drawn from its declaration and examples."""

import re
from functools import cache
from math import inf, nan

from mechweb.calculators import find_calculator
from mechweb.declaration import Choice, LongText, Number, Table
from mechweb.engine.inputs import InputReader
from mechweb.engine.paths import field_at, flatten, nest

MISSING = object()
SPECIAL_VALUES = (0, -1, inf, -inf, nan, None, MISSING)


@cache
def _examples(name):
    """Each example's SI values by path; None for a field that is empty or does not apply."""
    calculator = find_calculator(name)
    return [dict(flatten(InputReader(calculator, e.inputs).values)) for e in calculator.examples]


def _inputs(calculator, flat):
    """Without the fields that the choices leave out, which would only be refused as such."""
    given = {path: value for path, value in flat.items() if value is not MISSING}
    unused = InputReader(calculator, nest(calculator, given), refuse_unused=False).unused
    return nest(calculator, {path: x for path, x in given.items() if path not in unused})


def special_cases(calculator):
    """Each number and each column in turn zero, negative, infinite, not a number, then missing."""
    done = set()
    for flat in _examples(calculator.name):
        unused = InputReader(calculator, nest(calculator, flat)).unused
        for path, value in flat.items():
            column = re.sub(r"\.\d+\.", ".", path)
            is_number = isinstance(field_at(calculator, path), Number)
            if is_number and path not in unused and column not in done:
                done.add(column)
                for special in SPECIAL_VALUES:
                    changed = -abs(value or 1) if special == -1 else special
                    yield _inputs(calculator, flat | {path: changed})


def random_case(calculator, random):
    """An example at another scale, with other choices, rows or data, and a few wild numbers."""
    flat = dict(random.choice(_examples(calculator.name)))
    fields = {path: field_at(calculator, path) for path in flat}
    for path, field in fields.items():
        if isinstance(field, Choice) and random.random() < 0.15:
            _choose(calculator, flat, path, random)
    _rescale(flat, fields, random)
    for path in random.sample(sorted(flat), random.choice([0, 0, 1, 1, 1, 2, 3])):
        flat[path] = _disturbed(fields[path], flat[path], random)
    inputs = _inputs(calculator, flat)
    for name, rows in inputs.items():
        if isinstance(calculator.fields[name], Table) and random.random() < 0.08:
            rows[random.randrange(len(rows)) :] = random.choices(rows, k=random.randint(0, 2))
    return inputs


def _choose(calculator, flat, path, random):
    """Take any option, and fill the fields that it calls for."""
    flat[path] = random.choice(list(field_at(calculator, path).options))
    for other in flat:
        field = field_at(calculator, other)
        beside = other.rpartition(".")[0] == path.rpartition(".")[0]
        if beside and field.when and flat[other] is None and isinstance(field, Number):
            known = [example[other] for example in _examples(calculator.name) if example.get(other)]
            flat[other] = random.choice(known or [10 ** random.uniform(-4, -1)])


def _rescale(flat, fields, random):
    """All the values of a quantity move together, so that the part keeps its proportions."""
    factors = {}
    for path, field in fields.items():
        if isinstance(field, Number) and flat[path]:
            unit = field.quantity.unit_for("metric")
            if unit.symbol not in ("", "%", "°"):
                span = random.choice([0, 1, 6, 20])
                flat[path] *= factors.setdefault(field.quantity.name, _power(random, span))


def _power(random, span):
    return 10 ** random.uniform(-span, span)


def _disturbed(field, value, random):
    if isinstance(field, Choice):
        return random.choice([*field.options, None, MISSING, "x", 3])
    if isinstance(field, LongText):
        return random.choice([_garbled(value, random)] * 6 + [None, "", "1\t2", 3])
    scaled = (value or 1) * _power(random, random.choice([0.3, 2, 8, 25]))
    ends = [end for end in (field.bounds.low, field.bounds.high) if abs(end) < inf] or [0]
    at_bound = random.choice(ends) * (1 + random.choice([-1e-12, 0, 1e-12]))
    absurd = random.choice([*SPECIAL_VALUES, "x", 1e308, 5e-324])
    return random.choice([scaled] * 6 + [-scaled, at_bound, absurd])


def _garbled(text, random):
    """Some of the lines, with some of their numbers replaced."""

    def number(found):
        if random.random() > 0.02:
            return found[0]
        scaled = f"{float(found[0]) * _power(random, random.choice([1, 40, 300])):g}"
        return random.choice([scaled] * 4 + ["0", "1", "-1", "inf", "nan", ""])

    share = random.choice([1, 0.5, 0.08])
    lines = [line for k, line in enumerate(text.splitlines()) if k < 2 or random.random() < share]
    return re.sub(r"(?<=;)[\d.]+", number, "\n".join(lines))
