"""Gear shafts on two bearings, and the stress concentration of a shoulder in bending."""

import json
from contextlib import redirect_stdout
from fractions import Fraction
from io import StringIO
from math import hypot
from pathlib import Path
from random import Random

import numpy
import pygritbx

from mechweb.shafts import Load, Segment, Shaft, Support, stress_concentration
from tests.benchmarks.peers.contest import Contest

LENGTH, BEARINGS = 400, (20, 300)  # in mm, as pygritbx has them
SECTIONS = [5 + 20 * step for step in range(20)]
AXES = numpy.eye(3)


def tooth_forces(seed):
    """The points (x, y, 0), in mm, and the forces of two gears whose torques balance."""
    rng = Random(seed)
    torque = rng.uniform(5e4, 3e5)
    gears = [(rng.uniform(60, 260), rng.uniform(30, 90)), (rng.uniform(320, 380), 40)]
    return [
        (x, y, rng.uniform(-1e3, 1e3), rng.uniform(-2e3, 0), sign * torque / y)
        for (x, y), sign in zip(gears, (1, -1), strict=True)
    ]


def exact_statics(gears):
    """The radial load on each bearing, and the bending moment at each section."""
    loads = [tuple(map(Fraction, gear)) for gear in gears]

    def moments(about, loads):
        return (
            sum((x - about) * fy - y * fx for x, y, fx, fy, _ in loads),
            sum((x - about) * fz for x, *_, fz in loads),
        )

    reactions = [
        (here, 0, 0, *(moment / (other - here) for moment in moments(other, loads)))
        for here, other in (BEARINGS, BEARINGS[::-1])
    ]
    left_of = [[load for load in loads + reactions if load[0] < x] for x in SECTIONS]
    bending = [hypot(*moments(x, left)) / 1e3 for x, left in zip(SECTIONS, left_of, strict=True)]
    return [hypot(fy, fz) for *_, fy, fz in reactions], bending


def our_statics(gears):
    shaft = Shaft(
        [Segment(LENGTH / 1e3, 0.03)],
        [Support(BEARINGS[0] / 1e3, "locating"), Support(BEARINGS[1] / 1e3, "floating")],
        [Load(x / 1e3, y / 1e3, fx=fx, fy=fy, fz=fz) for x, y, fx, fy, fz in gears],
        young=210e9,
        poisson=0.3,
    )
    torsors = [shaft.at(x / 1e3).torsor for x in SECTIONS]
    radial = [hypot(reaction.fy, reaction.fz) for reaction in shaft.reactions]
    return radial, [hypot(torsor.moment_y, torsor.moment_z) for torsor in torsors]


def their_statics(gears):
    axis = AXES[2]  # its shafts lie along z: (x, y, z) here is (z, x, y) there
    bearings = [
        pygritbx.Support(type=kind, axis=axis, loc=place)
        for kind, place in zip(("Pin", "Roller"), BEARINGS, strict=True)
    ]
    motor = pygritbx.Motor(loc=0, power=1e3, n=1e3, axis=axis)
    shaft = pygritbx.Shaft(inputs=[motor], axis=axis, sups=bearings, loc=[0, 0, 0])
    shaft.updateEFs(
        pygritbx.Force(numpy.array([fy, fz, fx]), numpy.array([y, 0, x]))
        for x, y, fx, fy, fz in gears
    )
    shaft.addProfile(
        pygritbx.ShaftProfile(radii=numpy.full(len(SECTIONS), 15), locs=numpy.array(SECTIONS))
    )
    with redirect_stdout(StringIO()):
        shaft.calculateReactionForces()
        shaft.calculateInternalLoads(RF=AXES)
    return [hypot(*bearing.F_tot.force[:2]) for bearing in bearings], shaft.Mf[1:-1]


def charted_shoulders():
    """The reference cases inside pygritbx's chart: r/d, D/d and the factor in bending.

    They come from a finite-element program other than the one behind mechweb's table.
    """
    cases = json.loads((Path(__file__).parents[2] / "cases" / "notches.json").read_bytes())
    shapes = [
        (size["radius"] / d, size["large_diameter"] / d, case["expected"]["kt_bending"])
        for case in cases
        if (size := case["inputs"]).get("notch") == "shoulder" and (d := size["diameter"])
    ]
    return [shape for shape in shapes if 0.01 <= shape[0] <= 0.3]


def our_factor(shape):
    found = stress_concentration("shoulder", 1, radius=shape[0], large_diameter=shape[1])
    return [[found.kt_bending]]


def their_factor(shape):
    # Its constructor would read the chart for torsion too, which stops at D/d = 1.3.
    return [[pygritbx.GeometricStressRaiser.interp_func_B(shape[0], shape[1])]]


CONTESTS = {
    "statics": Contest(
        "pygritbx", list(map(tooth_forces, range(20))), exact_statics, our_statics, their_statics
    ),
    "shoulder": Contest(
        "pygritbx", charted_shoulders(), lambda shape: [[shape[2]]], our_factor, their_factor
    ),
}
