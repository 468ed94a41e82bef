"""The results of `notch-hinge`."""

from typing import NamedTuple

from ...declaration import Output, OutputGroup
from ...language import Text
from ...units.model import Quantity
from ...units.quantities import (
    ANGLE,
    ANGULAR_COMPLIANCE,
    ANGULAR_STIFFNESS,
    COMPLIANCE,
    LENGTH,
    MOMENT,
    NUMBER,
    RATIO,
    SMALL_LENGTH,
    STIFFNESS,
    STRESS,
)

LINEAR_STIFFNESS = STIFFNESS.shown_in("N/µm", "kip/in")
LINEAR_COMPLIANCE = COMPLIANCE.shown_in("nm/N", "in/lbf")


class Motion(NamedTuple):
    """One of the compliances: its label, its symbol's index and the end of its equations' ids."""

    label: Text
    subscript: str
    equation: str
    turns: bool = False

    @property
    def compliance(self) -> Quantity:
        """What its compliance is measured in."""
        return ANGULAR_COMPLIANCE if self.turns else LINEAR_COMPLIANCE


MOTIONS = {
    "bending": Motion(Text("Bending", "Flexion"), "θ", "bending", turns=True),
    "torsion": Motion(Text("Torsion", "Torsion"), "ψ", "torsion", turns=True),
    "axial": Motion(Text("Extension", "Extension"), "x", "extension"),
    "bending_transverse": Motion(
        Text("Transverse bending", "Flexion transversale"), "β", "transverse-bending", turns=True
    ),
    "lateral": Motion(Text("Lateral translation", "Translation latérale"), "y", "lateral"),
    "lateral_transverse": Motion(
        Text("Transverse translation", "Translation transversale"), "z", "transverse"
    ),
}
BEAM_PARTS = MOTIONS | {
    "lateral_bending": Motion(
        Text("Lateral: bending part", "Latérale : part de flexion"), "yf", "lateral"
    ),
    "lateral_transverse_bending": Motion(
        Text("Transverse: bending part", "Transversale : part de flexion"), "zf", "transverse"
    ),
    "shear": Motion(Text("Shear part of both", "Part de cisaillement des deux"), "s", "shear"),
}


def _compliances(prefix: str, mark: str, equation: str, form: Text) -> tuple[Output, ...]:
    return tuple(
        Output(
            f"{prefix}compliance_{name}",
            Text(f"{part.label.en} ({form.en})", f"{part.label.fr} ({form.fr})"),
            part.compliance,
            f"C_{{{part.subscript}}}{mark}",
            equation.format(part.equation),
        )
        for name, part in BEAM_PARTS.items()
    )


def _stiffness(name: str, equation: str) -> Output:
    motion = MOTIONS[name]
    quantity = ANGULAR_STIFFNESS if motion.turns else LINEAR_STIFFNESS
    digits = 2 if name in ("torsion", "lateral_transverse") else 3  # they are estimates
    return Output(
        f"stiffness_{name}",
        motion.label,
        quantity,
        f"k_{motion.subscript}",
        equation,
        digits=digits,
    )


_PLANE = "hinge-plane-stress"
_PLANE_STRESS = (
    Output(
        "plane_stress_compliance_bending",
        Text("Plane-stress compliance", "Souplesse (contr. planes)"),
        ANGULAR_COMPLIANCE,
        "C_θ^p",
        _PLANE,
        main=True,
    ),
    Output(
        "beam_error_bending",
        Text("Error of beam theory", "Erreur de la RDM"),
        RATIO,
        "e_θ",
        _PLANE,
        main=True,
        digits=3,
    ),
    Output(
        "plane_stress_stiffness_bending",
        Text("Bending stiffness", "Raideur en flexion"),
        ANGULAR_STIFFNESS,
        "k_θ^p",
        _PLANE,
    ),
    Output(
        "plane_stress_compliance_axial",
        Text("Axial compliance", "Souplesse en extension"),
        LINEAR_COMPLIANCE,
        "C_x^p",
        _PLANE,
    ),
    Output(
        "beam_error_axial",
        Text("Error of beam theory, axial", "Erreur de la RDM en extension"),
        RATIO,
        "e_x",
        _PLANE,
        digits=3,
    ),
    Output(
        "plane_stress_compliance_lateral",
        Text("Lateral compliance", "Souplesse latérale"),
        LINEAR_COMPLIANCE,
        "C_y^p",
        _PLANE,
    ),
    Output(
        "deep_notch_compliance",
        Text("Bending, endless hyperbola", "Flexion, hyperbole illimitée"),
        ANGULAR_COMPLIANCE,
        "C_θ^{∞}",
        "hinge-deep-notch",
    ),
)
_STIFFNESSES = (
    Output(
        "stiffness_bending",
        Text("Stiffness at this width", "Raideur à cette largeur"),
        ANGULAR_STIFFNESS,
        "k_θ",
        "hinge-width",
        main=True,
    ),
    Output(
        "width_factor",
        Text("Effect of the width", "Facteur de largeur"),
        NUMBER,
        "χ",
        "hinge-width",
        digits=3,
    ),
    _stiffness("torsion", "hinge-restrained-torsion"),
    *(
        _stiffness(name, "hinge-stiffnesses")
        for name in ("axial", "bending_transverse", "lateral", "lateral_transverse")
    ),
)
_STRESS, _ALLOWED = "hinge-peak-stress", "hinge-allowable-angle"
_STRENGTH = (
    Output(
        "allowable_angle",
        Text("Allowable angle", "Angle admissible"),
        ANGLE,
        "θ_a",
        _ALLOWED,
        main=True,
        digits=3,
    ),
    Output(
        "peak_stress",
        Text("Peak stress", "Contrainte maximale"),
        STRESS,
        "σ_{max}",
        _STRESS,
        main=True,
    ),
    Output(
        "safety_factor",
        Text("Safety factor", "Coefficient de sécurité"),
        NUMBER,
        "s",
        "hinge-safety",
        main=True,
        digits=3,
    ),
    Output("rotation", Text("Angle", "Angle"), ANGLE, "θ", "hinge-rotation"),
    Output("bending_moment", Text("Moment", "Moment"), MOMENT, "M", "hinge-rotation"),
    Output(
        "allowable_moment", Text("Allowable moment", "Moment admissible"), MOMENT, "M_a", _ALLOWED
    ),
    Output(
        "plane_stress_allowable_angle",
        Text("Allowable angle in plane stress", "Angle admissible en contraintes planes"),
        ANGLE,
        "θ_a^p",
        _ALLOWED,
        digits=3,
    ),
    Output(
        "concentration_bending",
        Text("Concentration in bending", "Concentration en flexion"),
        NUMBER,
        "K_{tM}",
        _STRESS,
    ),
    Output(
        "concentration_axial",
        Text("Concentration in tension", "Concentration en traction"),
        NUMBER,
        "K_{tN}",
        _STRESS,
    ),
    Output(
        "concentration_lateral",
        Text("Concentration, lateral force", "Concentration, effort tranchant"),
        NUMBER,
        "K_{tQ}",
        _STRESS,
    ),
    Output(
        "centre_drift",
        Text("Drift of the centre of rotation", "Dérive du centre de rotation"),
        SMALL_LENGTH,
        "δ_x",
        "hinge-drift",
        digits=3,
    ),
    Output(
        "neck_shift",
        Text("Sideways shift of the neck", "Déport latéral du col"),
        SMALL_LENGTH,
        "δ_y",
        "hinge-drift",
        digits=3,
    ),
)
_PAROS = Output(
    "paros_weisbord_compliance",
    Text("Bending, after Paros and Weisbord", "Flexion, selon Paros et Weisbord"),
    ANGULAR_COMPLIANCE,
    "C_θ^{PW}",
    "hinge-paros-weisbord",
)
_FACTORS = (
    *(
        Output(
            f"k{n}",
            Text("Exact factor", "Coefficient exact"),
            NUMBER,
            f"K_{n}",
            f"hinge-hyperbolic-{equation}",
            digits=7,
        )
        for n, equation in enumerate(("bending", "extension", "lateral", "transverse"), 1)
    ),
    *(
        Output(
            f"k{n}_fitted",
            Text("Fitted factor", "Coefficient approché"),
            NUMBER,
            f"K_{n}^c",
            f"hinge-fit-k{n}",
            digits=7,
        )
        for n in (2, 3, 4)
    ),
)
_GEOMETRY = (
    Output(
        "neck_radius",
        Text("Radius at the neck", "Rayon de courbure au col"),
        LENGTH,
        "ρ",
        "hinge-neck-radii",
    ),
    Output(
        "asymptote_angle",
        Text("Angle of the asymptotes", "Angle des asymptotes"),
        ANGLE,
        "α",
        "hinge-asymptotes",
    ),
    Output(
        "hyperbola_scale",
        Text("Scale of the hyperbola", "Paramètre de l'hyperbole"),
        LENGTH,
        "A",
        "hinge-hyperbola-ends",
    ),
    Output(
        "end_parameter",
        Text("Parameter at the ends", "Argument aux extrémités"),
        NUMBER,
        "φ^*",
        "hinge-hyperbola-ends",
    ),
)

RESULTS = (
    OutputGroup(Text("Plane stress", "Contraintes planes"), _PLANE_STRESS),
    OutputGroup(Text("Stiffnesses at this width", "Raideurs à cette largeur"), _STIFFNESSES),
    OutputGroup(Text("Strength and motion", "Résistance et mouvement"), _STRENGTH),
    OutputGroup(
        Text("Beam theory: exact compliances", "RDM : souplesses exactes"),
        (*_compliances("", "", "hinge-{}", Text("beam", "RDM")), _PAROS),
    ),
    OutputGroup(
        Text("Beam theory: asymptotic forms", "RDM : formes asymptotiques"),
        _compliances("asymptotic_", "^0", "hinge-hyperbolic-{}", Text("asymptotic", "asympt.")),
    ),
    OutputGroup(
        Text("Beam theory: corrected forms", "RDM : formes corrigées"),
        _compliances("corrected_", "^c", "hinge-corrected", Text("corrected", "corrigée")),
    ),
    OutputGroup(Text("Correction factors", "Coefficients correcteurs"), _FACTORS),
    OutputGroup(Text("Geometry", "Géométrie"), _GEOMETRY),
)
