"""One calculation of a bush, in either loading."""

from ...bushes import Limit, limit_load, linear_stiffness, slip_load, wall_profile
from ...bushes.response import respond
from ...declaration import Grid, Plot, Solution, Values
from ...language import Text
from ...messages import Amount, Phrase
from ...units.quantities import NUMBER, RUBBER_STRESS
from ..common.refusals import worded
from . import cautions
from .inputs import bush_of, rubber_of
from .loading import Loading
from .plots import curve_plot, motion_plot, stress_plot, wall_grid
from .refusals import REFUSALS
from .section import section_plot
from .symbols import bush_places, bush_symbols, hardness_symbols

_NO_FRICTION = Text("Needs a friction coefficient", "Il faut un coefficient de frottement")
_NOT_A_STRENGTH = Text(
    "Where the material model ends; not a strength.",
    "Fin du modèle de matériau ; ce n'est pas une résistance.",
)
_NO_LIMIT = Text("None while C_3 ≥ 0.", "Aucune tant que C_3 ≥ 0.")
# These take the names of their loading, or are not results.
_NOT_SHOWN = ("load", "motion", "stable", "warping_relief")


def _limit_outputs(limit: Limit | None, loading: Loading) -> dict[str, float]:
    if limit is None:
        return {}
    return {
        f"limit_{loading.load.name}": limit.load,
        f"limit_{loading.motion.name}": limit.motion,
        "critical_radius": limit.radius,
    }


def solve_bush(loading: Loading, values: Values) -> Solution:
    """The results, warnings and plots for checked inputs."""
    mode, load, motion = loading.mode, loading.load.name, loading.motion.name
    with worded(
        REFUSALS,
        stretch=NUMBER,
        modulus=RUBBER_STRESS,
        load=loading.load.quantity,
        motion=loading.motion.quantity,
    ):
        bush, rubber = bush_of(values), rubber_of(values)
        response = respond(bush, rubber, mode, values[load], values[motion])
    limit, modulus = limit_load(bush, rubber, mode), rubber.shear_modulus
    linear = linear_stiffness(bush, modulus, mode)
    outputs = {
        load: response.load,
        motion: response.motion,
        **{name: value for name, value in vars(response).items() if name not in _NOT_SHOWN},
        "linear_stiffness": linear,
        "axial_stretch": bush.axial_stretch,
        "fitted_length": bush.fitted_length,
        "shear_modulus": modulus,
        **_limit_outputs(limit, loading),
    }
    remarks: dict[str, Phrase] = {f"limit_{load}": _NOT_A_STRENGTH if limit else _NO_LIMIT}
    slip = None
    if values["friction"] is None:
        remarks[f"slip_{load}"] = _NO_FRICTION
    else:
        slip = Amount(slip_load(bush, rubber, mode, values["friction"]), loading.load.quantity)
        outputs[f"slip_{load}"] = slip.value
    warnings = cautions.grip_warnings(response, modulus, slip)
    warnings += cautions.rubber_warnings(values, response, limit, loading)
    if mode == "axial":
        outputs["warping_relief"] = response.warping_relief
        factor, short = cautions.end_effect(bush)
        warnings += short
        if factor is not None:
            outputs["short_bush_factor"] = factor
            outputs["short_bush_stiffness"] = factor * response.initial_stiffness

    def plots() -> list[Plot]:
        profile = wall_profile(bush, rubber, mode, response.load)
        return [
            section_plot(bush, mode, profile),
            curve_plot(bush, rubber, loading, response, slip.value if slip else 0),
            stress_plot(profile),
            motion_plot(profile, loading),
        ]

    def grids() -> list[Grid]:
        return [wall_grid(wall_profile(bush, rubber, mode, response.load, 7), loading)]

    def symbols() -> dict[str, Amount]:
        estimate = hardness_symbols(values["hardness"])
        return bush_symbols(bush, rubber, mode, response.load, limit) | estimate

    equations = {} if values["hardness"] is None else {"shear_modulus": "rubber-hardness-modulus"}
    return Solution(
        outputs,
        warnings,
        plots,
        grids,
        remarks=remarks,
        equations=equations,
        symbols=symbols,
        symbols_at=bush_places(mode),
    )
