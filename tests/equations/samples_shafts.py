from math import atan2, cos, hypot, pi, sin

import numpy as np

from mechweb import calculate
from mechweb.shafts import (
    DistributedLoad,
    Factors,
    Gear,
    Load,
    Pulley,
    Section,
    Segment,
    Shaft,
    StressField,
    Support,
    Torsor,
)

# Derivatives are taken by finite differences.
TOLERANCES = {"shaft-bresse": 1e-6, "shaft-shear-deflection": 1e-6}
FACTORS = {"Ktt": "kt_axial", "Ktf": "kt_bending", "Kto": "kt_torsion"}


def _torsor_symbols(torsor):
    named = dict(zip(("N", "Ty", "Tz", "Mt", "Mfy", "Mfz"), vars(torsor).values(), strict=True))
    return named | {"T": torsor.shear_force, "Mf": torsor.bending_moment}


def _section_symbols(section):
    return {
        "D": section.diameter, "d": section.bore, "m": section.bore / section.diameter,
        "S": section.area, "I": section.second_moment, "I0": section.polar_moment,
    }  # fmt: skip


def section(random, by_hand=False):
    diameter = random.uniform(0.02, 0.08)
    shape = Section(diameter, random.uniform(0.1, 0.8) * diameter)
    torsor = Torsor(*(size * random.uniform(-1, 1) for size in (5e4, 1e4, 1e4, 500, 500, 500)))
    given = {key: random.uniform(1, 3) for key in FACTORS}
    factors = Factors(*given.values())
    given |= {
        "nu": random.uniform(0.1, 0.45),
        "Re": random.uniform(2e8, 9e8),
        "s0": random.uniform(1, 3),
    }
    loads = (
        "axial_force",
        "shear_force",
        "shear_force_z",
        "torque",
        "bending_moment_y",
        "bending_moment",
    )
    out = calculate(
        "shaft-section",
        vars(shape)
        | dict(zip(loads, vars(torsor).values(), strict=True))
        | {name: given[key] for key, name in FACTORS.items()}
        | {"poisson": given["nu"], "yield_strength": given["Re"], "required_safety": given["s0"]}
        | {"transverse_shear": "uniform" if by_hand else "exact"},
    ).outputs

    field = StressField(shape, torsor, factors, given["nu"])
    rho, theta = 2 * out["point_radius"] / diameter, out["point_angle"]
    stresses = out["normal_stress"], out["radial_shear"], out["tangential_shear"]
    a, b = (amplitude / field.mean_shear for amplitude in field.shear_amplitudes(rho))
    bending = StressField(shape, Torsor(moment_y=torsor.moment_y, moment_z=torsor.moment_z))
    least = StressField(
        Section(out["min_diameter_tresca"], shape.bore), torsor, factors, given["nu"]
    )
    criteria = {"svM": "von-mises", "sR": "rankine", "sSV": "saint-venant", "sB": "beltrami"}
    return given | _torsor_symbols(torsor) | _section_symbols(shape) | {
        "sN": out["axial_stress"], "sf": out["bending_stress"], "tt": out["torsion_stress"],
        "tm": out["mean_shear_stress"], "sb": bending.at(rho, theta)[0],
        "y": out["point_radius"] * cos(theta), "z": out["point_radius"] * sin(theta),
        "rho": rho, "theta": theta, "a": a, "b": b, "field": field,
        "thf": atan2(torsor.moment_y, -torsor.moment_z),
        "thT": atan2(torsor.shear_z, torsor.shear_y),
        "sigma": stresses[0], "tr": stresses[1], "tth": stresses[2], "tau": hypot(*stresses[1:]),
        "s1": out["principal_1"], "s3": out["principal_3"], "sT": out["tresca"],
        **{key: field.equivalent(stresses, name) for key, name in criteria.items()},
        "seq": out["tresca"], "s": out["safety_tresca"], "sa": out["allowable_stress"],
        "Mit": out["ideal_torque"], "Dit": out["ideal_torque_diameter"],
        "smin": least.worst_point().equivalent,
    }  # fmt: skip


def inner_point(random):
    """Any point: at the worst one, on the surface, the radial shear is always zero."""
    values = section(random)
    field, m = values["field"], values["m"]
    rho, theta = random.uniform(m, 1), random.uniform(0, 2 * pi)
    a, b = (amplitude / field.mean_shear for amplitude in field.shear_amplitudes(rho))
    stresses = dict(zip(("sigma", "tr", "tth"), field.at(rho, theta), strict=True))
    c = 1 / (2 * (1 + values["nu"]) * (1 + m * m))
    return values | stresses | {"rho": rho, "theta": theta, "a": a, "b": b, "c": c}


def beam(random, shear_deformation=False):
    """A section at x in the piece that starts at the load, on a shaft fixed at its right end."""
    young, poisson = random.uniform(7e10, 2.1e11), random.uniform(0.1, 0.45)
    shape = Section(0.05, random.uniform(0.01, 0.04))
    load = Load(0.1, *(size * random.uniform(-1, 1) for size in (0.1, 0.1, *[3e3] * 3, *[200] * 3)))
    spread = DistributedLoad(0.1, 0.6, random.uniform(-2e4, 2e4), random.uniform(-2e4, 2e4))
    shaft = Shaft(
        [Segment(0.6, shape.diameter, shape.bore)], [Support(0.6, "fixed")], [load], [spread],
        young=young, poisson=poisson, shear_deformation=shear_deformation,
    )  # fmt: skip
    length = random.uniform(0.1, 0.4)
    x, step = 0.1 + length, 0.01
    start, here = shaft.at(0.1), shaft.at(x)
    near = [shaft.at(x + k * step) for k in range(-2, 3)]
    v, w = np.array([(state.deflection_y, state.deflection_z) for state in near]).T
    first, second = np.array([1, -8, 0, 8, -1]) / 12, np.array([-1, 16, -30, 16, -1]) / 12
    force, lumped = (
        np.array([load.fx, load.fy, load.fz]),
        length * np.array([0, spread.qy, spread.qz]),
    )
    couple = np.cross([load.x, load.y, load.z], force) + np.cross([x - length / 2, 0, 0], lumped)
    couple += [load.mx, load.my, load.mz]
    return _torsor_symbols(here.torsor) | _section_symbols(shape) | {
        **dict(zip(("Rx", "Ry", "Rz"), force + lumped, strict=True)),
        **dict(zip(("Cx", "Cy", "Cz"), couple, strict=True)),
        "x": x, "l": length, "E": young, "nu": poisson, "G": shaft.shear_modulus, "qy": spread.qy,
        "v1": first @ v / step, "v2": second @ v / step**2, "w2": second @ w / step**2,
        "v": v[2], "w": w[2], "f": hypot(v[2], w[2]), "chi": here.twist - start.twist,
        "phiv": here.slope_y, "phiw": here.slope_z, "phi": hypot(here.slope_y, here.slope_z),
        "v0": start.deflection_y, "phi0": start.slope_y,
        "M0": start.torsor.moment_z, "T0": start.torsor.shear_y,
        "kappa": shape.shear_area(poisson) / shape.area,
    }  # fmt: skip


def drive(random):
    power, speed, diameter = (
        random.uniform(-2e4, 2e4),
        random.uniform(-300, 300),
        random.uniform(0.05, 0.3),
    )
    gear = Gear(0, power, diameter, 0, random.uniform(0.25, 0.45), random.uniform(-0.6, 0.6))
    pulley = Pulley(0, power, diameter, random.uniform(1.5, 5), 0, random.uniform(2, 4))
    tooth, belt = gear.load(speed), pulley.load(speed)
    return {
        "P": power, "omega": speed, "Dp": diameter, "C": belt.mx,
        "Ft": tooth.fz, "Fr": -tooth.fy, "Fa": tooth.fx, "alpha": gear.pressure_angle,
        "beta": gear.helix_angle, "Fp": belt.fy, "Fs": belt.fz, "k": pulley.tension_ratio,
        "gamma": pulley.wrap_angle,
    }  # fmt: skip


SAMPLERS = {
    f"shaft-{name}": sampler
    for sampler, names in (
        (beam, "torsor resultants bresse slope deflection twist"),
        (lambda random: beam(random, shear_deformation=True), "shear-deflection"),
        (lambda random: beam(random, shear_deformation=True), "timoshenko-deflection"),
        (drive, "drive-torque gear-forces belt-pull"),
        (section, "section-properties axial-stress bending-stress torsion-stress mean-shear"),
        (section, "allowable-stress safety ideal-torque ideal-diameter least-diameter"),
        (inner_point, "shear-field point-stress"),
        (lambda random: section(random, by_hand=True), "hand-stress principal-stresses"),
        (section, "equivalent-stress other-criteria"),
    )
    for name in names.split()
}
