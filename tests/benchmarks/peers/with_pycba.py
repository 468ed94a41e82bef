"""Stepped shafts on three bearings, loaded in one plane: reactions and deflections."""

from dataclasses import dataclass
from functools import cache
from itertools import accumulate
from math import pi
from random import Random

import mpmath
from pycba import BeamAnalysis

from mechweb.shafts import Load, Segment, Shaft, Support
from tests.benchmarks.peers.contest import Contest

YOUNG, COUNT = 210e9, 8


@dataclass(frozen=True)
class Beam:
    """A force acts at the right end of each segment; `bearings` are indices of those ends."""

    lengths: tuple
    diameters: tuple
    forces: tuple
    bearings: tuple

    @property
    def rigidities(self):
        return [YOUNG * pi * diameter**4 / 64 for diameter in self.diameters]


def random_beam(seed):
    rng = Random(seed)
    return Beam(
        tuple(rng.uniform(0.04, 0.15) for _ in range(COUNT)),
        tuple(rng.uniform(0.025, 0.05) for _ in range(COUNT)),
        tuple(rng.uniform(-5e3, 5e3) for _ in range(COUNT)),
        (0, rng.randint(2, 5), rng.randint(7, 8)),
    )


@cache
def reference(beam):
    """The direct stiffness method, which is exact at the nodes, to 40 digits."""
    with mpmath.workdps(40):
        stiffness, loads = mpmath.zeros(2 * COUNT + 2), mpmath.zeros(2 * COUNT + 2, 1)
        for k, rigidity in enumerate(beam.rigidities):
            l = mpmath.mpf(beam.lengths[k])
            element = [
                [12, 6 * l, -12, 6 * l],
                [6 * l, 4 * l * l, -6 * l, 2 * l * l],
                [-12, -6 * l, 12, -6 * l],
                [6 * l, 2 * l * l, -6 * l, 4 * l * l],
            ]
            block = slice(2 * k, 2 * k + 4)
            stiffness[block, block] += mpmath.matrix(element) * rigidity / l**3
            loads[2 * k + 2] = beam.forces[k]
        held, applied = stiffness.copy(), loads.copy()
        for node in beam.bearings:
            held[2 * node, :], applied[2 * node] = 0, 0
            held[2 * node, 2 * node] = 1
        motion = mpmath.lu_solve(held, applied)
        reactions = stiffness * motion - loads
        return [reactions[2 * node] for node in beam.bearings], list(motion)[::2]


def ours(beam):
    nodes = [0, *accumulate(beam.lengths)]
    shaft = Shaft(
        list(map(Segment, beam.lengths, beam.diameters)),
        [Support(nodes[node], "floating" if node else "locating") for node in beam.bearings],
        [Load(x, fy=force) for x, force in zip(nodes[1:], beam.forces, strict=True)],
        young=YOUNG,
        poisson=0.3,
    )
    return [r.fy for r in shaft.reactions], [shaft.at(x).deflection_y for x in nodes]


def theirs(beam):
    analysis = BeamAnalysis(
        list(beam.lengths),
        beam.rigidities,
        supports=["pin" if node in beam.bearings else "free" for node in range(COUNT + 1)],
        LM=[[k + 1, 2, -beam.forces[k], beam.lengths[k]] for k in range(COUNT)],
    )
    analysis.analyze(npts=4, check_stability=False)  # its quickest settings
    return analysis.beam_results.R, analysis.beam_results.D[::2]


CONTESTS = {"beam": Contest("pycba", list(map(random_beam, range(20))), reference, ours, theirs)}
