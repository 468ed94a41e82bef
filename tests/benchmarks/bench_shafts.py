"""The time of the calculator `shaft`, from checking its inputs to its verdict."""

from itertools import accumulate
from random import Random
from statistics import median

from mechweb import calculate
from tests.benchmarks.timing import milliseconds


def line_shaft(count, seed):
    """`count` segments and loads, with a fillet at every step and three bearings per ten."""
    rng = Random(seed)
    lengths = [rng.uniform(0.05, 0.15) for _ in range(count)]
    steps = list(accumulate(lengths))
    places = sorted(rng.uniform(0, steps[-1]) for _ in range(count))
    bearings = 3 * count // 10
    return {
        "segments": [
            {"length": length, "diameter": rng.uniform(0.03, 0.045)} for length in lengths
        ],
        "supports": [
            {"x": steps[-1] * (k + 0.5) / bearings, "kind": "floating" if k else "locating"}
            for k in range(bearings)
        ],
        "loads": [
            {"x": x, "mx": 150 * (-1) ** k}
            | {f: rng.uniform(-3e3, 3e3) for f in ("fx", "fy", "fz")}
            for k, x in enumerate(places)
        ],
        "notches": [{"x": x, "kind": "shoulder", "radius": 0.001} for x in steps[:-1]],
        "young": 210e9,
        "poisson": 0.3,
        "yield_strength": 350e6,
        "required_safety": 2,
    }


def best_time(inputs):
    return milliseconds(lambda: calculate("shaft", inputs), runs=5)


def measure():
    pairs = [[best_time(line_shaft(count, seed)) for count in (10, 100)] for seed in range(7)]
    small, large = (median(times) for times in zip(*pairs, strict=True))
    return [
        ("shaft: 10 segments, 10 loads, 9 fillets", small, 20, "ms"),
        ("shaft: ten times as many, over that time", large / small, 12, "×"),
    ]
