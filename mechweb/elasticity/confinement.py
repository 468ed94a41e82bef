"""Two solids squeezed one way and held the others: a bolted block, and a plug in a tube."""

from dataclasses import dataclass
from math import inf, pi
from typing import Literal

from ..errors import DomainError, require_choice, require_poisson, require_positive
from .tensors import Tensor

Confinement = Literal["free", "one-way", "two-way"]


@dataclass(frozen=True)
class BoltedBlock:
    """A block clamped along y between two rigid plates.

    Attributes:
        force: Total clamping force, in N.
        axial_pressure: p, on the two clamped faces, in Pa.
        lateral_pressure: q, on the faces that are held, in Pa.
        apparent_modulus: p over the block's relative shortening, in Pa; infinite for an
            incompressible block held both ways.
        bolt_stress: Mean tension in each bolt, in Pa.
        bolt_stretch: Lengthening of the bolts, in m.
        shortening: Of the block, in m; with `bolt_stretch`, it makes up the nuts' travel.
        stress: In the block, in Pa.
        strain: In the block.
    """

    force: float
    axial_pressure: float
    lateral_pressure: float
    apparent_modulus: float
    bolt_stress: float
    bolt_stretch: float
    shortening: float
    stress: Tensor
    strain: Tensor


def bolted_block(
    *,
    side: float,
    height: float,
    young: float,
    poisson: float,
    bolt_count: int,
    bolt_diameter: float,
    bolt_young: float,
    pitch: float,
    turns: float,
    confinement: Confinement = "free",
    bolt_length: float | None = None,
) -> BoltedBlock:
    """Force and stresses in a square block once the nuts are turned past first contact.

    Equation `bolted-block-force`. The plates and walls are rigid and frictionless, and the bolts'
    free length is their working length less the nuts' travel.

    Args:
        side: Of the block's square section, in m.
        height: Of the block, along the bolts, in m.
        young: Young's modulus of the block, in Pa.
        poisson: Poisson's ratio of the block.
        bolt_count: Number of identical bolts.
        bolt_diameter: Of the section that carries each bolt's load, in m.
        bolt_young: Young's modulus of the bolts, in Pa.
        pitch: Of the thread, in m.
        turns: Given to each nut after first contact.
        confinement: The block swells freely, is held along x, or is held along x and z.
        bolt_length: From head to nut at first contact, in m; the block's height if omitted.

    Examples:
        >>> block = bolted_block(side=0.01, height=0.01, young=72e9, poisson=0.3, bolt_count=4,
        ...     bolt_diameter=0.008, bolt_young=200e9, pitch=1.25e-3, turns=0.05)
        >>> round(block.force)
        38203
    """
    require_positive(side=side, height=height, young=young, bolt_count=bolt_count)
    require_positive(bolt_diameter=bolt_diameter, bolt_young=bolt_young, pitch=pitch, turns=turns)
    require_poisson(poisson=poisson)
    bolt_length = height if bolt_length is None else bolt_length
    require_positive(bolt_length=bolt_length)
    travel, limit = pitch * turns, min(height, bolt_length)
    if travel >= limit:
        reason = "the nuts would travel further than the block is high or the bolts are long"
        raise DomainError("turns", reason, "travel-too-long", travel=travel, limit=limit)
    nu = poisson
    # q/p, then the strains along x, y and z as multiples of p/E.
    cases = {
        "free": (0.0, nu, -1.0, nu),
        "one-way": (nu, 0.0, nu * nu - 1, nu * (1 + nu)),
        "two-way": (nu / (1 - nu), 0.0, -(1 + nu) * (1 - 2 * nu) / (1 - nu), 0.0),
    }
    require_choice(cases, confinement=confinement)
    ratio, along_x, along_y, along_z = cases[confinement]

    area, bolt_area = side * side, bolt_count * pi * bolt_diameter * bolt_diameter / 4
    block_compliance = abs(along_y) * height / (young * area)
    bolt_compliance = (bolt_length - travel) / (bolt_young * bolt_area)
    force = travel / (block_compliance + bolt_compliance)
    p = force / area
    q = ratio * p
    return BoltedBlock(
        force=force,
        axial_pressure=p,
        lateral_pressure=q,
        apparent_modulus=young / -along_y if along_y else inf,
        bolt_stress=force / bolt_area,
        bolt_stretch=force * bolt_compliance,
        shortening=force * block_compliance,
        stress=Tensor(-q, -p, -q if confinement == "two-way" else 0.0),
        strain=Tensor(along_x * p / young, along_y * p / young, along_z * p / young),
    )


@dataclass(frozen=True)
class ConfinedCylinder:
    """A plug pressed along z inside a tube.

    Attributes:
        wall_pressure: q, between the plug and the tube, in Pa.
        apparent_modulus: The piston's pressure over the plug's relative shortening, in Pa;
            infinite for an incompressible plug in a rigid tube.
        volume_change: Relative change of the plug's volume.
        stress: In the plug, in Pa.
        strain: In the plug; `xx` is also the hoop strain of the tube.
        hoop_stress: In the tube, in Pa; None if it is rigid.
    """

    wall_pressure: float
    apparent_modulus: float
    volume_change: float
    stress: Tensor
    strain: Tensor
    hoop_stress: float | None


def confined_cylinder(
    *,
    pressure: float,
    young: float,
    poisson: float,
    radius: float | None = None,
    wall_thickness: float | None = None,
    wall_young: float | None = None,
) -> ConfinedCylinder:
    """Pressure that a plug, squeezed by a piston, puts on the frictionless tube around it.

    Equation `confined-wall-pressure`. The tube is thin and carries hoop stress only; it is rigid
    if neither its thickness nor its modulus is given.

    Args:
        pressure: p, under the piston, in Pa.
        young: Young's modulus of the plug, in Pa.
        poisson: Poisson's ratio of the plug; a negative one would shrink it away from the tube.
        radius: Inner radius of the tube, in m.
        wall_thickness: Of the tube, in m.
        wall_young: Young's modulus of the tube, in Pa.

    Examples:
        >>> plug = confined_cylinder(pressure=1e6, young=100e6, poisson=0.5, radius=0.08,
        ...     wall_thickness=0.002, wall_young=210e9)
        >>> round(plug.wall_pressure)
        963303
    """
    require_positive(pressure=pressure, young=young)
    require_poisson(poisson=poisson)
    if poisson < 0:
        reason = "is negative, so the plug would shrink away from the tube"
        raise DomainError("poisson", reason, "leaves-the-wall")
    slenderness, give = None, 0.0  # R/t, and E R / (E_wall t)
    if wall_thickness is not None or wall_young is not None:
        wall = {"radius": radius, "wall_thickness": wall_thickness, "wall_young": wall_young}
        if radius is None or wall_thickness is None or wall_young is None:
            missing = next(name for name, value in wall.items() if value is None)
            raise DomainError(missing, "is needed for a tube that stretches", "wall-incomplete")
        require_positive(radius=radius, wall_thickness=wall_thickness, wall_young=wall_young)
        slenderness = radius / wall_thickness
        give = young / wall_young * slenderness

    p, nu = pressure, poisson
    q = p * nu / (1 - nu + give)
    # 1 − 2νq/p, arranged so that nothing cancels as ν nears 0.5.
    softness = ((1 + nu) * (1 - 2 * nu) + give) / (1 - nu + give)
    radial = give * q / young
    return ConfinedCylinder(
        wall_pressure=q,
        apparent_modulus=young / softness if softness else inf,
        volume_change=(2 * nu - 1) * (p + 2 * q) / young,
        stress=Tensor(-q, -q, -p),
        strain=Tensor(radial, radial, -softness * p / young),
        hoop_stress=None if slenderness is None else q * slenderness,
    )
