"""The diameter of a solid shaft in fatigue in closed form, in inches and ksi.

Each criterion gives the diameter in closed form for a known endurance limit; the size factor is
then corrected until it settles. The fits in these units are rounded apart from the metric ones.
"""

from math import hypot, pi, sqrt
from random import Random

from scipy import constants, special

from tests.references.results.draws import between, log_between

KSI = 1e3 * constants.psi
KIP_INCH = 1e3 * constants.lbf * constants.inch
SURFACES = {
    "ground": (1.34, -0.085),
    "machined": (2.70, -0.265),
    "hot-rolled": (14.4, -0.718),
    "forged": (39.9, -0.995),
}
CRITERIA = ("goodman", "gerber", "asme-elliptic", "soderberg")


def draw(seed):
    rng = Random(seed)
    ultimate, size = between(rng, 4e8, 1.35e9), log_between(rng, 3, 1e4)
    return {
        "diameter": 0.03,
        "criterion": CRITERIA[seed % 4],
        "surface": rng.choice(list(SURFACES)),
        "ultimate_strength": ultimate,
        "yield_strength": between(rng, 0.6 * ultimate, 0.9 * ultimate),
        "reliability": rng.choice((0.5, 0.9, 0.99, 0.999)),
        "required_safety": between(rng, 1.2, 3),
        "kf_bending": between(rng, 1, 3),
        "kf_torsion": between(rng, 1, 2.5),
        **{
            f"{part}_{load}": log_between(rng, size / 30, size)
            for part in ("alternating", "mean")
            for load in ("moment", "torque")
        },
    }


def solve(criterion, surface, reliability, required_safety, kf_bending, kf_torsion, **given):
    ultimate, elastic = given["ultimate_strength"] / KSI, given["yield_strength"] / KSI

    def combined(*parts):
        moment, torque = (sum(given[f"{p}_{x}"] for p in parts) for x in ("moment", "torque"))
        return sqrt(4 * (kf_bending * moment) ** 2 + 3 * (kf_torsion * torque) ** 2) / KIP_INCH

    a, b, peak = combined("alternating"), combined("mean"), combined("alternating", "mean")
    factor, exponent = SURFACES[surface]
    unsized = ultimate / 2 * factor * ultimate**exponent * (1 - 0.08 * special.ndtri(reliability))
    inches = 1.0
    for _ in range(20):
        limit = unsized * (0.879 * inches**-0.107 if inches <= 2 else 0.91 * inches**-0.157)
        demand = {
            "goodman": a / limit + b / ultimate,
            "gerber": a / (2 * limit) * (1 + hypot(1, 2 * b * limit / (a * ultimate))),
            "asme-elliptic": hypot(a / limit, b / elastic),
            "soderberg": a / limit + b / elastic,
        }[criterion]
        inches = (16 * required_safety / pi * max(demand, peak / elastic)) ** (1 / 3)
    return {"min_diameter": inches * constants.inch}
