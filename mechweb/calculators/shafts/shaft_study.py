"""From the tables of the form to a solved and checked shaft."""

from dataclasses import dataclass

from ...declaration import Values
from ...errors import DomainError
from ...shafts import (
    Coupling,
    DistributedLoad,
    Gear,
    Load,
    Notch,
    Pulley,
    Segment,
    Shaft,
    Strength,
    Support,
)
from ..common.safety import allowable_stress
from .shaft_refusals import refusal

DRIVES = ("gears", "pulleys", "couplings")
_HANDS = {"spur": 0, "right-hand": 1, "left-hand": -1}


@dataclass(frozen=True)
class Study:
    """One shaft, as it was entered and as it was solved.

    Attributes:
        loads: By table and row, the load of each force, gear, pulley and coupling.
        least_diameters: Of each segment; empty without a yield strength.
    """

    values: Values
    loads: dict[tuple[str, int], Load]
    shaft: Shaft
    strength: Strength
    least_diameters: list[float]


def drive_of(table: str, row: Values) -> Gear | Pulley | Coupling:
    """The gear, pulley or coupling that a row of its table describes."""
    columns = {name: value for name, value in row.items() if name not in ("role", "teeth")}
    columns["power"] *= 1 if row["role"] == "input" else -1
    if table == "gears":
        columns["helix_angle"] = _HANDS[row["teeth"]] * (row["helix_angle"] or 0.0)
        return Gear(**columns)
    return Pulley(**columns) if table == "pulleys" else Coupling(**columns)


def study_shaft(values: Values) -> Study:
    """Solve the shaft, or refuse it by the table and row at fault."""
    loads = {("loads", index): Load(**row) for index, row in enumerate(values["loads"])}
    try:
        for table in DRIVES:
            for index, row in enumerate(values[table]):
                loads[table, index] = drive_of(table, row).load(values["speed"] or 0.0)
        shaft = Shaft(
            [Segment(**row) for row in values["segments"]],
            [Support(**row) for row in values["supports"]],
            list(loads.values()),
            [DistributedLoad(**row) for row in values["distributed_loads"]],
            young=values["young"],
            poisson=values["poisson"],
            shear_deformation=values["beam_theory"] == "timoshenko",
        )
        notches = [Notch(**row) for row in values["notches"]]
        strength = Strength(shaft, notches, values["criterion"], values["transverse_shear"])
    except DomainError as error:
        raise refusal(error, _entered_as(error.field, list(loads))) from None
    diameters = (
        strength.least_diameters(allowable_stress(values)) if values["yield_strength"] else []
    )
    return Study(values, loads, shaft, strength, diameters)


def _entered_as(field: str, origins: list[tuple[str, int]]) -> str:
    """The mechanics see one list of loads; the reader entered them in four tables."""
    if not field.startswith("loads."):
        return field
    _, index, column = field.split(".")
    table, row = origins[int(index)]
    return f"{table}.{row}.{column if table == 'loads' or column == 'x' else 'power'}"
