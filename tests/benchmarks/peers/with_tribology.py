"""A ball in a straight groove: semi-axes and mean pressure."""

from importlib.metadata import distribution
from math import inf, pi
from runpy import run_path
from types import SimpleNamespace

from mechweb.contact import combined_modulus, gap_between, point_contact
from tests.benchmarks.peers.contest import Contest
from tests.references.contact import factors_at_40_digits

# `import tribology` needs pkg_resources and OpenCV, which it does not declare: load one module.
hertz = SimpleNamespace(**run_path(distribution("tribology").locate_file("tribology/hertz.py")))

FORCE, BALL, YOUNG, POISSON = 1000.0, 5e-3, 210e9, 0.3
GROOVES = [-BALL / (1 - 10 ** (-step / 10)) for step in range(1, 21)]  # B/A from 1.26 to 100


def reference(groove):
    alpha, beta, *_ = factors_at_40_digits(1 + BALL / groove)
    curvature_sum = 1 / BALL + 1 / (2 * groove)
    circle = (3 * FORCE * (1 - POISSON**2) / (2 * YOUNG * curvature_sum)) ** (1 / 3)
    a, b = alpha * circle, beta * circle
    return [a], [b], [FORCE / (pi * a * b)]


def ours(groove):
    modulus = combined_modulus(YOUNG, POISSON, YOUNG, POISSON)
    contact = point_contact(FORCE, gap_between(BALL, BALL, inf, groove), modulus)
    return [contact.semi_major], [contact.semi_minor], [contact.mean_pressure]


def theirs(groove):
    modulus = hertz.eeff(YOUNG, POISSON, YOUNG, POISSON)
    minor, major, area = hertz.ahertz(*hertz.reff(BALL, BALL, inf, groove), modulus, FORCE)
    return [major], [minor], [FORCE / area]


CONTESTS = {"ellipse": Contest("tribology", GROOVES, reference, ours, theirs)}
