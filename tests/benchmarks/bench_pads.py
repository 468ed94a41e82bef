"""Time of one `rubber-pad` calculation, once its table is loaded."""

from mechweb import calculate
from tests.benchmarks.timing import milliseconds

# The largest table, with every option that adds work.
HEAVIEST = {
    "shape": "hollow-ellipse", "length": 0.2, "width": 0.12, "hole_ratio": 0.4, "height": 0.006,
    "hardness": 55, "bulk_modulus": 2e9, "layers": 3, "shear_force": 500, "mass": 4000,
    "mounts": 4, "excitation_frequency": 100,
}  # fmt: skip
DISC = {"shape": "disc", "diameter": 0.04, "height": 0.01, "shear_modulus": 8e5}


def _milliseconds(inputs):
    return milliseconds(lambda: calculate("rubber-pad", inputs), 50)


def measure():
    return [
        ("rubber-pad, a disc", _milliseconds(DISC), 2, "ms"),
        ("rubber-pad, a hollow ellipse with every option", _milliseconds(HEAVIEST), 2, "ms"),
    ]
