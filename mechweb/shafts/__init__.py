"""Round shafts: reactions, cohesion torsor, deflection, stresses, notches, sizing and fatigue."""

from .concentration import Concentration, OutOfRange, stress_concentration
from .drives import Coupling, Gear, Pulley
from .fatigue import (
    EnduranceLimit,
    Fatigue,
    diameter_for_safety,
    endurance_limit,
    notch_sensitivity,
    shaft_fatigue,
)
from .model import DistributedLoad, Load, Segment, Support
from .notches import Notch
from .section import Section, Torsor
from .sizing import ideal_torque, ideal_torque_diameter, least_diameter
from .statics import Peak, Shaft, State
from .strength import SectionCheck, Strength
from .stresses import Factors, StressField, StressPoint

__all__ = [
    "Concentration",
    "Coupling",
    "DistributedLoad",
    "EnduranceLimit",
    "Factors",
    "Fatigue",
    "Gear",
    "Load",
    "Notch",
    "OutOfRange",
    "Peak",
    "Pulley",
    "Section",
    "SectionCheck",
    "Segment",
    "Shaft",
    "State",
    "Strength",
    "StressField",
    "StressPoint",
    "Support",
    "Torsor",
    "diameter_for_safety",
    "endurance_limit",
    "ideal_torque",
    "ideal_torque_diameter",
    "least_diameter",
    "notch_sensitivity",
    "shaft_fatigue",
    "stress_concentration",
]
