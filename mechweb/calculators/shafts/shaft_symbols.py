"""For a note: the values of the symbols in the equations of `shaft`, and where they hold."""

from collections.abc import Mapping
from dataclasses import replace
from math import hypot
from typing import Any

from ...language import Text
from ...messages import Amount, Message, Phrase
from ...numerics.rounding import tidy
from ...shafts import Gear, Pulley, SectionCheck, Shaft
from ...shafts.drives import drive_torque
from ...units.quantities import (
    ANGLE,
    AREA,
    FORCE,
    LENGTH,
    LINE_LOAD,
    MODULUS,
    MOMENT,
    NUMBER,
    SECOND_MOMENT,
)
from ..common.symbols import Symbols, amounts
from .section_symbols import NOISE, least_diameter_symbols, point_symbols
from .shaft_diagrams import SLOPE
from .shaft_study import Study, drive_of

_CRITICAL = Text("Critical section, x = {x}", "Section critique, x = {x}")
_WORST_POINT = Text(
    "Worst point of the critical section, x = {x}",
    "Point le plus chargé de la section critique, x = {x}",
)
_EXACT = Text(
    "{place}, with the exact shear; the results take it as uniform",
    "{place}, avec le cisaillement exact ; les résultats le supposent uniforme",
)
_TWISTED = Text(
    "The portion that twists most, from x = {start} to {end}; the result sums all portions",
    "La portion la plus tordue, de x = {start} à {end} ; le résultat cumule les portions",
)
_GEAR = Text("Gear {row}", "Roue dentée {row}")
_NO_GEAR = Text("This shaft has no gear", "Cet arbre ne porte pas de roue dentée")


def _torsor(check: SectionCheck) -> Symbols:
    torsor, x = check.torsor, check.x
    forces = {"Ty": torsor.shear_y, "Tz": torsor.shear_z}
    moments = {"Mfy": torsor.moment_y, "Mfz": torsor.moment_z}
    rx, ry, rz = -torsor.axial_force, -torsor.shear_y, -torsor.shear_z
    cy, cz = (
        tidy(-torsor.moment_y - x * rz, NOISE * abs(x * rz)),
        tidy(x * ry - torsor.moment_z, NOISE * abs(x * ry)),
    )
    return (
        amounts(FORCE, "shaft-torsor", N=torsor.axial_force, Rx=rx, Ry=ry, Rz=rz, **forces)
        | amounts(MOMENT, "shaft-torsor", Cx=-torsor.torque, Cy=cy, Cz=cz)
        | amounts(MOMENT, "shaft-torsor", Mt=torsor.torque, **moments)
        | amounts(LENGTH, "shaft-torsor", x=x)
        | amounts(FORCE, "shaft-resultants", T=torsor.shear_force, **forces)
        | amounts(MOMENT, "shaft-resultants", Mf=torsor.bending_moment, **moments)
    )


def _most_loaded_gear(study: Study) -> int:
    def force(row: int) -> float:
        load = study.loads["gears", row]
        return hypot(load.fx, load.fy, load.fz)

    return max(range(len(study.values["gears"])), key=force)


def _gear(study: Study) -> Symbols:
    if not study.values["gears"]:
        return {}
    equation, speed = "shaft-gear-forces", study.values["speed"]
    gear = drive_of("gears", study.values["gears"][_most_loaded_gear(study)])
    assert isinstance(gear, Gear)
    tangential, radial, axial = gear.forces(speed)
    return (
        amounts(FORCE, equation, Ft=tangential, Fr=radial, Fa=axial)
        | amounts(MOMENT, equation, C=drive_torque(gear.power, speed))
        | amounts(LENGTH, equation, Dp=gear.diameter)
        | amounts(ANGLE, equation, alpha=gear.pressure_angle, beta=gear.helix_angle)
    )


def _belt(study: Study) -> Symbols:
    if not study.values["pulleys"]:
        return {}
    equation, pulley = "shaft-belt-pull", drive_of("pulleys", study.values["pulleys"][0])
    assert isinstance(pulley, Pulley)
    load = replace(pulley, angle=0.0).load(study.values["speed"])
    return (
        amounts(FORCE, equation, Fp=load.fy, Fs=load.fz)
        | amounts(MOMENT, equation, C=load.mx)
        | amounts(LENGTH, equation, Dp=pulley.diameter)
        | amounts(NUMBER, equation, k=pulley.tension_ratio)
        | amounts(ANGLE, equation, gamma=pulley.wrap_angle)
    )


def deflection_equation(study: Study) -> str:
    """The equation of the deflection for the beam that was chosen."""
    sheared = study.values["beam_theory"] == "timoshenko"
    return "shaft-timoshenko-deflection" if sheared else "shaft-deflection"


def _bent_length(equation: str, shaft: Shaft, x: float) -> Symbols:
    """The length of shaft that ends at x, and the state of its two ends."""
    index = max(shaft.layout.station_at(x) - 1, 0)
    piece = shaft.pieces[index]
    start, end = shaft.state(index, piece.start), shaft.state(index, x)
    section = start.section
    return (
        amounts(LENGTH, equation, l=x - piece.start, v0=start.deflection_y)
        | amounts(LENGTH, equation, v=end.deflection_y, w=end.deflection_z)
        | amounts(SLOPE, equation, phi0=start.slope_y, phiv=end.slope_y, phiw=end.slope_z)
        | amounts(SECOND_MOMENT, equation, I=section.second_moment)
        | amounts(AREA, equation, S=section.area)
        | amounts(NUMBER, equation, kappa=section.shear_area(shaft.poisson) / section.area)
        | amounts(MODULUS, equation, G=shaft.shear_modulus)
        | amounts(MOMENT, equation, M0=start.torsor.moment_z)
        | amounts(FORCE, equation, T0=start.torsor.shear_y)
        | amounts(LINE_LOAD, equation, qy=piece.distributed.real)
    )


def _twist_of(shaft: Shaft, index: int) -> float:
    piece, section = shaft.pieces[index], shaft.layout.sections[index]
    torque = shaft.torsor(index, piece.start).torque
    return torque / (shaft.shear_modulus * section.polar_moment) * piece.length


def _most_twisted(shaft: Shaft) -> int:
    return max(range(len(shaft.pieces)), key=lambda index: abs(_twist_of(shaft, index)))


def _twist(shaft: Shaft) -> Symbols:
    equation, index = "shaft-twist", _most_twisted(shaft)
    piece = shaft.pieces[index]
    return (
        amounts(ANGLE, equation, chi=_twist_of(shaft, index))
        | amounts(MOMENT, equation, Mt=shaft.torsor(index, piece.start).torque)
        | amounts(LENGTH, equation, l=piece.length)
        | amounts(MODULUS, equation, G=shaft.shear_modulus)
        | amounts(SECOND_MOMENT, equation, I0=shaft.layout.sections[index].polar_moment)
    )


def shaft_symbols(study: Study, outputs: dict[str, Any]) -> Symbols:
    """The values of each equation at the place that governs it."""
    shaft, check = study.shaft, study.strength.critical
    tilted = max(outputs["reactions"], key=lambda reaction: reaction["slope"])
    return (
        _torsor(check)
        | _gear(study)
        | _belt(study)
        | point_symbols(check.section, check.torsor, check.factors, shaft.poisson, check.point)
        | least_diameter_symbols(study.values, check.stress)
        | _bent_length("shaft-slope", shaft, tilted["x"])
        | _bent_length(deflection_equation(study), shaft, shaft.max_deflection().x)
        | _twist(shaft)
    )


def shaft_places(study: Study, remarks: Mapping[str, Phrase]) -> dict[str, Phrase]:
    """Where the values of `shaft_symbols` hold. The remarks say where the peaks are."""
    values, x = study.values, Amount(study.strength.critical.x, LENGTH)
    section, point = Message(_CRITICAL, x=x), Message(_WORST_POINT, x=x)
    uniform = values["transverse_shear"] == "uniform"
    index, stations = _most_twisted(study.shaft), study.shaft.layout.stations
    places: dict[str, Phrase] = {
        "shaft-torsor": section,
        "shaft-resultants": section,
        "shaft-point-stress": Message(_EXACT, place=point) if uniform else point,
        "shaft-equivalent-stress": point,
        "shaft-safety": point,
        "shaft-belt-pull": Text("Pulley 1", "Poulie 1"),
        "shaft-gear-forces": (
            Message(_GEAR, row=_most_loaded_gear(study) + 1) if values["gears"] else _NO_GEAR
        ),
    }
    if _twist_of(study.shaft, index):
        start, end = (Amount(station, LENGTH) for station in stations[index : index + 2])
        places["shaft-twist"] = Message(_TWISTED, start=start, end=end)
    if support := remarks.get("max_bearing_slope"):
        places["shaft-slope"] = support
    if peak := remarks.get("max_deflection"):
        places[deflection_equation(study)] = peak
    return places
