"""What a bush does under an axial force or a torque.

A load is the total force in N or torque in N·m on the inner sleeve; its motion is that sleeve's
displacement in m or angle in rad. The tube is long, the sleeves rigid, and nothing slips.
"""

from dataclasses import dataclass
from itertools import pairwise
from math import log, pi

from ..errors import DomainError, require_finite, require_not_negative, require_positive
from ..numerics.grids import linear_grid
from .geometry import Bush
from .layer import Mode
from .loaded import LoadedWall, limit_motion, load_for_motion, motions
from .material import Rubber, stability_margin
from .wall import Wall, wall_of

#: Names of the load and of the motion in each mode.
FIELDS: dict[Mode, tuple[str, str]] = {
    "axial": ("force", "displacement"),
    "torsion": ("torque", "angle"),
}

# Far beyond any rubber, and far below overflow.
_MAX_STRESS_OVER_MODULUS = 1e9


@dataclass(frozen=True)
class Response:
    """A bush at one point of its load curve.

    Shear has the sign of the load. Pressures are positive in compression, and leave no net axial
    force on a plane section. Stresses are in Pa.

    Attributes:
        load: Force or torque.
        motion: Displacement or angle.
        initial_stiffness: Slope of the load curve at the origin.
        secant_stiffness: Load over motion.
        tangent_stiffness: Slope of the load curve at this point.
        inner_shear_stress: On the inner sleeve, where it is greatest.
        outer_shear_stress: On the outer sleeve.
        inner_shear_strain: On the inner sleeve.
        inner_pressure: On the inner sleeve.
        outer_pressure: On the outer sleeve.
        inner_fit_pressure: On the inner sleeve, before any load.
        outer_fit_pressure: On the outer sleeve, before any load.
        warping_relief: What both pressures lose if it is the warped end face that carries no
            force. Zero in torsion. Equation `bush-warping-relief`.
        largest_stretch: Largest principal stretch in the wall: the test data should reach it.
        stable: Whether the fitted rubber meets Drucker's condition throughout, before any load.
    """

    load: float
    motion: float
    initial_stiffness: float
    secant_stiffness: float
    tangent_stiffness: float
    inner_shear_stress: float
    outer_shear_stress: float
    inner_shear_strain: float
    inner_pressure: float
    outer_pressure: float
    inner_fit_pressure: float
    outer_fit_pressure: float
    warping_relief: float
    largest_stretch: float
    stable: bool


@dataclass(frozen=True)
class Limit:
    """Where the load curve of a rubber with C3 < 0 stops: the end of the model, not a strength.

    Attributes:
        load: The largest force or torque for which the model has a solution.
        motion: The displacement or angle at that load.
        radius: Of the layer that reaches the peak of its shear law, in m.
    """

    load: float
    motion: float
    radius: float


@dataclass(frozen=True)
class WallPoint:
    """The state at one radius. Stresses are true stresses, in Pa, positive in tension.

    Attributes:
        radius: In the fitted bush, in m.
        motion: Axial displacement in m, or rotation in rad.
        shear_strain: γ.
        shear_stress: τ.
        radial_stress: σrr.
        hoop_stress: σθθ.
        axial_stress: σzz.
    """

    radius: float
    motion: float
    shear_strain: float
    shear_stress: float
    radial_stress: float
    hoop_stress: float
    axial_stress: float


def axial_response(
    bush: Bush, rubber: Rubber, *, force: float | None = None, displacement: float | None = None
) -> Response:
    """Push the inner sleeve along the axis, by a `force` in N or a `displacement` in m.

    Equation `bush-displacement`.

    Raises:
        DomainError: The constants are unstable in this bush, or the limit load is passed.

    Examples:
        >>> bonded = Bush(0.02, 0.04, 0.06, 0.02, 0.04)
        >>> round(axial_response(bonded, Rubber(0.5e6), displacement=0.005).load)
        2719
    """
    return respond(bush, rubber, "axial", force, displacement)


def torsion_response(
    bush: Bush, rubber: Rubber, *, torque: float | None = None, angle: float | None = None
) -> Response:
    """Turn the inner sleeve about the axis, by a `torque` in N·m or an `angle` in rad.

    Equation `bush-angle`.

    Raises:
        DomainError: The constants are unstable in this bush, or the limit load is passed.

    Examples:
        >>> bonded = Bush(0.02, 0.04, 0.06, 0.02, 0.04)
        >>> round(torsion_response(bonded, Rubber(0.5e6), torque=20).motion, 4)
        0.1989
    """
    return respond(bush, rubber, "torsion", torque, angle)


def respond(
    bush: Bush, rubber: Rubber, mode: Mode, load: float | None, motion: float | None
) -> Response:
    """The response in either mode, to one of `load` and `motion`."""
    wall = wall_of(bush, rubber, mode)
    load_field, motion_field = FIELDS[mode]
    rest = LoadedWall(wall, 0)
    if load is not None and motion is None:
        _require_within_model(wall, load)
    elif motion is not None and load is None:
        require_finite(**{motion_field: motion})
        if abs(motion) > limit_motion(wall):
            raise _past_limit(wall, motion_field)
        _require_moderate(wall, motion_field, motion * rest.tangent_stiffness)
        load = load_for_motion(wall, motion)
        _require_moderate(wall, motion_field, load)
    else:
        raise DomainError(load_field, f"give either {load_field} or {motion_field}", "one-of")
    state = LoadedWall(wall, load)
    motion = state.motion if motion is None else motion
    annulus = pi * (wall.outer.radius**2 - wall.inner.radius**2)

    return Response(
        load=load,
        motion=motion,
        initial_stiffness=rest.tangent_stiffness,
        secant_stiffness=load / motion if abs(motion) > 1e-100 else rest.tangent_stiffness,
        tangent_stiffness=state.tangent_stiffness,
        inner_shear_stress=load / wall.inner.section,
        outer_shear_stress=load / wall.outer.section,
        inner_shear_strain=wall.inner.strain(load),
        inner_pressure=state.pressures[0],
        outer_pressure=state.pressures[1],
        inner_fit_pressure=rest.pressures[0],
        outer_fit_pressure=rest.pressures[1],
        warping_relief=load * motion / (bush.fitted_length * annulus) if mode == "axial" else 0.0,
        largest_stretch=wall.most_stretched(load)[1],
        stable=all(
            stability_margin(rubber, wall.layer(t).fit_squared_stretches) > 0 for t in wall.scan
        ),
    )


def limit_load(bush: Bush, rubber: Rubber, mode: Mode) -> Limit | None:
    """The end of the `axial` or `torsion` load curve, or None if C3 ≥ 0.

    Equations `bush-limit-force` and `bush-limit-torque`. After a severe fit, the critical layer
    can be inside the wall.

    Examples:
        >>> bonded = Bush(0.02, 0.04, 0.06, 0.02, 0.04)
        >>> round(limit_load(bonded, Rubber(0.46e6, 0.1e6, -0.01e6), "axial").load)
        7255
    """
    wall = wall_of(bush, rubber, mode)
    if wall.critical is None:
        return None
    depth, load = wall.critical
    return Limit(load, limit_motion(wall), wall.layer(depth).radius)


def slip_load(bush: Bush, rubber: Rubber, mode: Mode, friction: float) -> float:
    """The `axial` force or `torsion` torque at which unbonded rubber slips; zero if it is loose.

    Equations `bush-slip-force` and `bush-slip-torque`: Coulomb's law with the coefficient
    `friction` and the pressures of the fit alone, on whichever sleeve lets go first.
    """
    require_not_negative(friction=friction)
    wall = wall_of(bush, rubber, mode)
    inner, outer = LoadedWall(wall, 0).pressures
    return friction * max(0.0, min(inner * wall.inner.section, outer * wall.outer.section))


def linear_stiffness(bush: Bush, shear_modulus: float, mode: Mode) -> float:
    """The textbook `axial` or `torsion` stiffness at the fitted dimensions, which ignores the fit.

    Equations `bush-linear-axial` and `bush-linear-torsion`. The modulus is in Pa.
    """
    require_positive(shear_modulus=shear_modulus)
    a, b = bush.inner_diameter / 2, bush.outer_diameter / 2
    shapes = {"axial": 1 / log(b / a), "torsion": 2 * (a * b) ** 2 / ((b - a) * (b + a))}
    return 2 * pi * shear_modulus * bush.fitted_length * shapes[mode]


def load_curve(
    bush: Bush, rubber: Rubber, mode: Mode, load: float, count: int = 33
) -> list[tuple[float, float]]:
    """`count` pairs (motion, load) at equal steps of load, from rest up to `load`."""
    wall = wall_of(bush, rubber, mode)
    _require_within_model(wall, load)
    loads = linear_grid(0, load, count)
    # The last point may be the limit, whose fine mesh the others do not need.
    return list(zip(motions(wall, loads[:-1]) + motions(wall, [load]), loads, strict=True))


def wall_profile(
    bush: Bush, rubber: Rubber, mode: Mode, load: float, count: int = 25
) -> list[WallPoint]:
    """Motion and stresses under a `load`, at `count` radii in a constant ratio, from a to b."""
    wall = wall_of(bush, rubber, mode)
    _require_within_model(wall, load)
    state = LoadedWall(wall, load)
    stations = linear_grid(0, wall.depth, count)
    motion, radial = state.motion, -state.pressures[0]
    reached = {0.0: (motion, radial)}
    for panel in pairwise(sorted({*stations, *(low for low, _ in state.panels)})):
        for weight, layer in wall.nodes([panel]):
            strain = layer.strain(load)
            motion -= weight * layer.lever * strain
            radial += weight * layer.stress_differences(strain)[0]
        reached[panel[1]] = motion, radial
    reached[wall.depth] = 0.0, radial  # the outer sleeve is fixed: drop the rounding
    points = []
    for depth in stations:
        layer, (motion, radial) = wall.layer(depth), reached[depth]
        strain = layer.strain(load)
        hoop, axial = layer.stress_differences(strain)
        shear = load / layer.section
        points.append(
            WallPoint(layer.radius, motion, strain, shear, radial, radial + hoop, radial + axial)
        )
    return points


def _require_within_model(wall: Wall, load: float) -> None:
    field = FIELDS[wall.mode][0]
    require_finite(**{field: load})
    if wall.critical and abs(load) > wall.critical[1]:
        raise _past_limit(wall, field)
    _require_moderate(wall, field, load)


def _require_moderate(wall: Wall, field: str, load: float) -> None:
    if not abs(load) <= _MAX_STRESS_OVER_MODULUS * wall.inner.section * wall.inner.alpha:
        raise DomainError(field, "would strain the rubber beyond all meaning", "strain-too-large")


def _past_limit(wall: Wall, field: str) -> DomainError:
    load, motion = wall.critical[1] if wall.critical else 0.0, limit_motion(wall)
    end = load if field == FIELDS[wall.mode][0] else motion
    reason = f"with c3 < 0 the model has no solution past {end:.6g}; this is not a strength"
    return DomainError(field, reason, "past-limit", load=load, motion=motion)
