"""Notch hinges: compliances, stresses and allowable angle, for six profiles."""

from .beam import (
    BeamCompliances,
    Compliances,
    Drift,
    beam_compliances,
    paros_weisbord_compliance,
    rotation_drift,
)
from .geometry import PROFILES, Notch, circular_notch
from .hyperbolic import (
    CorrectionFactors,
    DeepNotch,
    Hyperbola,
    asymptotic_compliances,
    correction_factors,
    deep_notch,
    fitted_factors,
    hyperbola,
)
from .plane import Concentrations, PlaneStress, concentration_factors, plane_stress
from .solid import solid_compliances, width_factor
from .strength import allowable_angle, peak_stress

__all__ = [
    "PROFILES",
    "BeamCompliances",
    "Compliances",
    "Concentrations",
    "CorrectionFactors",
    "DeepNotch",
    "Drift",
    "Hyperbola",
    "Notch",
    "PlaneStress",
    "allowable_angle",
    "asymptotic_compliances",
    "beam_compliances",
    "circular_notch",
    "concentration_factors",
    "correction_factors",
    "deep_notch",
    "fitted_factors",
    "hyperbola",
    "paros_weisbord_compliance",
    "peak_stress",
    "plane_stress",
    "rotation_drift",
    "solid_compliances",
    "width_factor",
]
