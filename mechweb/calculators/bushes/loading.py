"""The two ways of loading a bush: their names, their quantities and their results."""

from dataclasses import dataclass

from ...bushes.layer import Mode
from ...declaration import Group, Number, Output, OutputGroup
from ...language import Text
from ...units.model import Quantity
from ...units.quantities import (
    ANGLE,
    ANGULAR_STIFFNESS,
    FORCE,
    LENGTH,
    MOMENT,
    NUMBER,
    RATIO,
    RUBBER_STRESS,
    STIFFNESS,
)


@dataclass(frozen=True)
class Loading:
    """What differs between the two calculators. Load and motion are both inputs and results."""

    mode: Mode
    load: Number
    motion: Number
    stiffness: Quantity
    slip_label: Text
    limit_label: Text
    limit_motion_label: Text

    @property
    def group(self) -> Group:
        """The fields of the load and the motion."""
        return Group(
            Text("Imposed load or motion", "Charge ou mouvement imposé"), (self.load, self.motion)
        )


AXIAL = Loading(
    "axial",
    Number("force", Text("Axial force", "Effort axial"), FORCE, "F", optional=True),
    Number("displacement", Text("Displacement", "Déplacement"), LENGTH, "w_0", optional=True),
    STIFFNESS,
    Text("Slip force", "Effort de glissement"),
    Text("Limit force of the model", "Effort limite du modèle"),
    Text("Displacement at the limit", "Déplacement à la limite"),
)
TORSION = Loading(
    "torsion",
    Number("torque", Text("Torque", "Couple"), MOMENT, "M", optional=True),
    Number("angle", Text("Angle", "Angle"), ANGLE, "φ_0", optional=True),
    ANGULAR_STIFFNESS,
    Text("Slip torque", "Couple de glissement"),
    Text("Limit torque of the model", "Couple limite du modèle"),
    Text("Angle at the limit", "Angle à la limite"),
)


def result_groups(loading: Loading) -> tuple[OutputGroup, ...]:
    """The results of one calculator."""
    mode, load, motion = loading.mode, loading.load, loading.motion
    curve, limit = f"bush-{motion.name}", f"bush-limit-{load.name}"

    def stiffness(name: str, en: str, fr: str, symbol: str, equation: str = "") -> Output:
        equation = equation or f"bush-{mode}-stiffness"
        label, main = Text(en, fr), name == "tangent"
        return Output(f"{name}_stiffness", label, loading.stiffness, symbol, equation, main=main)

    def stress(
        name: str, en: str, fr: str, symbol: str, equation: str = "bush-pressures"
    ) -> Output:
        main = name in ("inner_pressure", "outer_pressure")
        return Output(name, Text(en, fr), RUBBER_STRESS, symbol, equation, main=main)

    curve_outputs = [
        Output(load.name, load.label, load.quantity, load.symbol, curve, main=True),
        Output(motion.name, motion.label, motion.quantity, motion.symbol, curve, main=True),
        stiffness("tangent", "Tangent stiffness", "Raideur tangente", "k_t"),
        stiffness("initial", "Initial stiffness", "Raideur initiale", "k_0"),
        stiffness("secant", "Secant stiffness", "Raideur sécante", "k_s"),
        stiffness("linear", "Linear formula", "Formule linéaire", "k_l", f"bush-linear-{mode}"),
    ]
    shear = f"bush-{mode}-stress"
    sleeve_outputs = [
        stress("inner_pressure", "Inner pressure", "Pression intérieure", "p_a"),
        stress("outer_pressure", "Outer pressure", "Pression extérieure", "p_b"),
        Output(
            f"slip_{load.name}",
            loading.slip_label,
            load.quantity,
            f"{load.symbol}_g",
            f"bush-slip-{load.name}",
            main=True,
        ),
        stress("inner_fit_pressure", "Inner pressure at rest", "Pression int. à vide", "p_{a0}"),
        stress("outer_fit_pressure", "Outer pressure at rest", "Pression ext. à vide", "p_{b0}"),
        stress("inner_shear_stress", "Inner shear stress", "Cisaillement intérieur", "τ_a", shear),
        stress("outer_shear_stress", "Outer shear stress", "Cisaillement extérieur", "τ_b", shear),
        Output(
            "inner_shear_strain",
            Text("Inner shear strain", "Distorsion intérieure"),
            NUMBER,
            "γ_a",
            f"bush-{mode}-law",
        ),
    ]
    if mode == "axial":
        short = "bush-short-stiffness"
        curve_outputs += [
            Output(
                "short_bush_factor",
                Text("Factor for free ends", "Facteur d'extrémités"),
                RATIO,
                "η",
                short,
                digits=3,
            ),
            stiffness(
                "short_bush", "Initial, with free ends", "Initiale, extrémités libres", "k_c", short
            ),
        ]
        sleeve_outputs.append(
            stress(
                "warping_relief",
                "Relief by warped ends",
                "Baisse par gauchissement",
                "Δp",
                "bush-warping-relief",
            )
        )
    rubber_outputs = (
        Output(
            "axial_stretch",
            Text("Stretch of the fit", "Élongation au montage"),
            NUMBER,
            "λ",
            "bush-axial-stretch",
        ),
        Output(
            "fitted_length",
            Text("Fitted length", "Longueur emmanchée"),
            LENGTH,
            "L",
            "bush-axial-stretch",
        ),
        Output(
            "largest_stretch",
            Text("Largest stretch", "Élongation maximale"),
            NUMBER,
            "λ_{max}",
            "bush-largest-stretch",
            digits=3,
        ),
        stress("shear_modulus", "Shear modulus", "Module de Coulomb", "G", "rubber-shear-modulus"),
    )
    limit_outputs = (
        Output(f"limit_{load.name}", loading.limit_label, load.quantity, f"{load.symbol}^*", limit),
        Output(f"limit_{motion.name}", loading.limit_motion_label, motion.quantity, "", curve),
        Output("critical_radius", Text("Critical radius", "Rayon critique"), LENGTH, "r^*", limit),
    )
    return (
        OutputGroup(Text("Load and stiffness", "Charge et raideur"), tuple(curve_outputs)),
        OutputGroup(Text("On the sleeves", "Sur les armatures"), tuple(sleeve_outputs)),
        OutputGroup(Text("Rubber", "Caoutchouc"), rubber_outputs),
        OutputGroup(Text("End of the model", "Fin du modèle"), limit_outputs),
    )
