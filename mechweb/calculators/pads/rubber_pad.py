"""The calculator `rubber-pad`."""

from math import sqrt
from typing import Any

from ...declaration import Calculator, Plot, Solution, Values
from ...errors import InputError
from ...language import Text
from ...messages import Amount, Message, Phrase
from ...pads import (
    Pad,
    deflect,
    modulus_from_hardness,
    natural_frequency,
    pad_stiffness,
    rocard_series,
    rocard_stiffness,
    stack_stiffness,
    transmissibility,
    weight_on_mount,
)
from ...pads.estimate import MODES, SQUEEZING_MODES
from ...pads.rocard import relative_error
from ...pads.stiffness import mode_stiffness
from ...units.quantities import FREQUENCY, RATIO, RUBBER_STRESS
from ..common.refusals import worded
from ..common.rubber import hardness_warnings
from . import cautions, plots, symbols
from .form import EXAMPLES, GROUPS
from .results import RESULTS, output_name, quantity_of

_REFUSALS = {
    "hole-too-wide": Text(
        "The hole ({hole_diameter}) is as wide as the pad ({diameter}) or wider, so no rubber is "
        "left. Make it smaller.",
        "Le trou ({hole_diameter}) est au moins aussi large que le plot ({diameter}) : il ne "
        "reste pas de gomme. Réduisez-le.",
    ),
    "disproportion": Text(
        "This dimension differs from another by a factor of over a million. Check the units.",
        "Cette cote diffère d'une autre d'un facteur supérieur à un million. Vérifiez les unités.",
    ),
    "not-rubber": Text(
        "The bulk modulus must be at least {least} here: the model is for solid rubber, where it "
        "is hundreds of times the shear modulus. Check the units.",
        "Le module de compressibilité doit valoir ici au moins {least} : le modèle vaut pour un "
        "caoutchouc compact, où il vaut des centaines de fois le module de Coulomb. Vérifiez les "
        "unités.",
    ),
}
_NO_MODULUS = Text(
    "Give the shear modulus or, failing that, the hardness.",
    "Indiquez le module de Coulomb ou, à défaut, la dureté.",
)
_TWO_MODULI = Text(
    "Give the shear modulus or the hardness, not both. Clear the modulus to use the hardness.",
    "Indiquez le module de Coulomb ou la dureté, pas les deux. Effacez le module pour utiliser la "
    "dureté.",
)
_NO_MASS = Text(
    "Give the suspended mass, or clear the excitation.",
    "Indiquez la masse suspendue, ou effacez l'excitation.",
)
_ROCARD = Text("Rocard: {value} ({sign}{error})", "Rocard : {value} ({sign}{error})")
_NOT_IN_ROCARD = Text("Not treated by Rocard", "Non traité par Rocard")
_STATIC = Text("With no dynamic stiffening", "Sans rigidification dynamique")
_STRAIN = Text("{strain} of the rubber", "{strain} de la gomme")
_ROCARD_COMPRESSION = {
    "disc": "rocard-disc",
    "annulus": "rocard-ring",
    "rectangle": "rocard-strip",
    "strip": "rocard-strip",
    "ellipse": "rocard-ellipse",
    "hollow-ellipse": "rocard-hollow-ellipse",
}


def _pad(values: Values) -> Pad:
    shape, height = values["shape"], values["height"]
    if shape == "disc":
        return Pad.disc(values["diameter"], height)
    if shape == "annulus":
        return Pad.annulus(values["diameter"], values["hole_diameter"], height)
    return Pad(shape, values["length"], values["width"], height, values["hole_ratio"] or 0.0)


class _Mount:
    """One calculation, which each method adds its results and warnings to."""

    def __init__(self, values: Values) -> None:
        self.values = values
        self.outputs: dict[str, Any] = {}
        self.warnings: list[Phrase] = []
        self.remarks: dict[str, Phrase] = {}
        self.pad, self.layers = _pad(values), values["layers"]
        self.modulus, self.bulk = self._shear_modulus(), values["bulk_modulus"]
        self.layer = pad_stiffness(self.pad, self.modulus, self.bulk)
        pitch = self.pad.height + values["shim_thickness"]
        self.stack = stack_stiffness(self.layer, self.layers, pitch)
        self.warnings += cautions.of_layer(self.pad, self.layer, self.modulus, self.bulk)
        self.outputs |= {output_name(mode): getattr(self.stack, mode) for mode in MODES}
        self.outputs |= {
            "shape_factor": self.pad.shape_factor,
            "area": self.pad.area,
            "compression_modulus": self.layer.compression * self.pad.height / self.pad.area,
        }

    def _shear_modulus(self) -> float:
        given, hardness = self.values["shear_modulus"], self.values["hardness"]
        if given is not None and hardness is not None:
            raise InputError("hardness", Message(_TWO_MODULI))
        if given is not None:
            return float(given)
        if hardness is None:
            raise InputError("shear_modulus", Message(_NO_MODULUS))
        estimate = modulus_from_hardness(hardness)
        self.outputs |= {
            "estimated_modulus": estimate.shear_modulus,
            "estimated_modulus_low": estimate.low,
            "estimated_modulus_high": estimate.high,
        }
        self.warnings += hardness_warnings(estimate, cautions.FROM_HARDNESS)
        return estimate.shear_modulus

    def compare_with_rocard(self) -> None:
        for key, formula in (("rocard", rocard_stiffness), ("rocard_series", rocard_series)):
            found = vars(formula(self.pad, self.modulus)).items()
            self.outputs[key] = {
                output_name(mode): value / self.layers for mode, value in found if value
            }
        errors = self.outputs["rocard_error"] = {}
        for mode in MODES:
            name = output_name(mode)
            if (value := self.outputs["rocard"].get(name)) is None:
                self.remarks[name] = _NOT_IN_ROCARD
                continue
            errors[name] = relative_error(value, self.outputs[name])
            shown = round(errors[name], 3)
            self.remarks[name] = Message(
                _ROCARD,
                value=Amount(value, quantity_of(mode)),
                sign="+" if shown > 0 else "",
                error=Amount(shown, RATIO, 2),
            )

    def load(self) -> None:
        values, pad = self.values, self.pad
        force = values["force"]
        if force is None and values["mass"] is not None:
            force = weight_on_mount(values["mass"], values["mounts"])
        if force is not None:
            loaded = deflect(pad, self.layers, self.stack.compression, force)
            self.outputs |= {"load": force, **vars(loaded)}
            self.remarks["deflection"] = Message(_STRAIN, strain=Amount(loaded.strain, RATIO, 2))
            self.warnings += cautions.of_compression(pad, self.modulus, force, loaded.strain)
            height = self.layers * pad.height + (self.layers - 1) * values["shim_thickness"]
            if force and height > min(pad.length, pad.width):
                self.warnings.append(cautions.SLENDER)
        if values["shear_force"] is not None:
            softer = min(self.stack.shear_lengthwise, self.stack.shear_crosswise)
            slid = deflect(pad, self.layers, softer, values["shear_force"])
            self.outputs |= {"shear_deflection": slid.deflection, "shear_strain": slid.strain}
            self.warnings += cautions.of_shear(slid.strain)

    def isolate(self) -> None:
        values, excitation = self.values, self.values["excitation_frequency"]
        if values["mass"] is None:
            if excitation is not None:
                raise InputError("mass", Message(_NO_MASS))
            return
        stiffness = values["mounts"] * values["dynamic_ratio"] * self.stack.compression
        natural = self.outputs["natural_frequency"] = natural_frequency(stiffness, values["mass"])
        if values["dynamic_ratio"] == 1:
            self.remarks["natural_frequency"] = _STATIC
        if excitation is not None:
            ratio = excitation / natural
            self.outputs["transmissibility"] = transmissibility(ratio, values["loss_factor"])
            if ratio < sqrt(2):
                threshold = Amount(sqrt(2) * natural, FREQUENCY, 3)
                self.warnings.append(Message(cautions.AMPLIFIES, frequency=threshold))

    def equations(self) -> dict[str, str]:
        """Those that differ from the equations declared, which are for one incompressible disc."""
        found = {"rocard.compression_stiffness": _ROCARD_COMPRESSION[self.pad.shape]}
        if self.pad.is_rectangular:
            found["rocard_series.compression_stiffness"] = "rocard-strip-series"
        if self.pad.is_turned:
            for key, ending in (("rocard", ""), ("rocard_series", "-series")):
                found[f"{key}.tilt_stiffness_lengthwise"] = f"rocard-long-block{ending}"
                found[f"{key}.tilt_stiffness_crosswise"] = f"rocard-thin-block{ending}"
        for mode in MODES:
            if self.layers > 1:
                found[output_name(mode)] = "pad-stack-shear" if "shear" in mode else "pad-stack"
            elif self.bulk is not None and mode in SQUEEZING_MODES:
                found[output_name(mode)] = "pad-bulk"
        if self.values["force"] is None:
            found["load"] = "pad-weight"
        return found

    def plots(self) -> list[Plot]:
        values, pad = self.values, self.pad
        share = self.layer.compression / mode_stiffness(pad, "compression", self.modulus)
        strain = self.outputs.get("strain", 0.0)
        views = [
            plots.section_plot(pad, self.layers, values["shim_thickness"], strain, share),
            plots.shape_plot(pad, self.modulus, self.bulk),
        ]
        if (natural := self.outputs.get("natural_frequency")) is None:
            return [*views, plots.plan_plot(pad)]
        excitation = values["excitation_frequency"]
        return [*views, plots.isolation_plot(natural, values["loss_factor"], excitation)]


def _compute(values: Values) -> Solution:
    with worded(_REFUSALS, least=RUBBER_STRESS):
        mount = _Mount(values)
    mount.compare_with_rocard()
    mount.load()
    mount.isolate()
    return Solution(
        mount.outputs,
        mount.warnings,
        plots=mount.plots,
        remarks=mount.remarks,
        equations=mount.equations(),
        symbols=lambda: symbols.symbols(mount.pad, mount.modulus, values, mount.outputs),
        symbols_at=symbols.symbols_at(mount.layers),
    )


CALCULATOR = Calculator(
    name="rubber-pad",
    title=Text("Bonded rubber pad", "Plot en caoutchouc adhérisé"),
    summary=Text(
        "The six stiffnesses of a rubber mount, its deflection, and how well it isolates a "
        "machine.",
        "Les six raideurs d'un support en caoutchouc, son écrasement et l'isolation qu'il procure "
        "à une machine.",
    ),
    accuracy=Text(
        "Within 1 % of finite elements (2 % for a hollow ellipse), for spans of rubber from 0.1 "
        "to 100 times its thickness. Small strains, rigid bonded plates, free sides and vented "
        "holes. A real rubber's modulus is seldom known so well.",
        "À moins de 1 % des éléments finis (2 % pour l'ellipse creuse), pour une largeur de gomme "
        "de 0,1 à 100 fois son épaisseur. Petites déformations, armatures rigides adhérisées, "
        "flancs libres et trous à l'air libre. Le module d'un caoutchouc réel est rarement aussi "
        "bien connu.",
    ),
    groups=GROUPS,
    results=RESULTS,
    examples=EXAMPLES,
    compute=_compute,
    convention=Text(
        "Lengthwise, a plate slides or slopes along the length. Tilt is a pure moment over the "
        "whole angle between the plates.",
        "En long, l'armature glisse ou s'incline suivant la longueur. Le basculement rapporte un "
        "couple pur à l'angle total entre armatures.",
    ),
)
