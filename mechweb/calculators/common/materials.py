"""Indicative properties of common materials at room temperature; not design allowables."""

from dataclasses import dataclass

from ...declaration import Picker, Preset
from ...language import Text


@dataclass(frozen=True)
class Material:
    """Modulus in GPa and strengths in MPa, as data sheets give them; None where unsourced."""

    name: Text
    young: float
    poisson: float
    yield_strength: float | None
    ultimate_strength: float | None
    source: Text
    steel: bool = False


_CARD = Text("FreeCAD's material card", "Fiche matériau de FreeCAD")
_SHEET = Text("Supplier's data sheet", "Fiche technique de fournisseur")
_QUENCHED = Text(
    "Suppliers' data sheets; E at the top of their range, ν as for the other steels",
    "Fiches de fournisseurs ; E en haut de leur plage, ν comme pour les autres aciers",
)
_BEARING = Text(
    "Suppliers' data sheets, at the top of their ranges; they give no hardened strength",
    "Fiches de fournisseurs, en haut de leurs plages ; sans résistance à l'état trempé",
)
_CERAMIC = Text(
    "Supplier's data sheet (E from 300 to 315 GPa); brittle, so no yield strength",
    "Fiche de fournisseur (E de 300 à 315 GPa) ; fragile, donc sans limite d'élasticité",
)
_COPPER = Text(
    "Supplier's data sheet; ν from its shear modulus of 50 GPa",
    "Fiche de fournisseur ; ν déduit de son module de Coulomb de 50 GPa",
)


def _steel(
    grade: str, yield_strength: float, ultimate_strength: float, source: Text = _CARD
) -> Material:
    name = Text(f"Steel {grade}", f"Acier {grade}")
    return Material(name, 210, 0.3, yield_strength, ultimate_strength, source, steel=True)


MATERIALS = (
    _steel("S235JR", 235, 360),
    _steel("S355J2", 355, 510),
    _steel("C45", 340, 580),
    _steel("42CrMo4 +QT, d ≤ 16 mm", 900, 1100, _QUENCHED),
    _steel("42CrMo4 +QT, d ≤ 40 mm", 750, 1000, _QUENCHED),
    _steel("42CrMo4 +QT, d ≤ 100 mm", 650, 900, _QUENCHED),
    _steel("34CrNiMo6", 1000, 1200),
    Material(Text("Steel 100Cr6, hardened", "Acier 100Cr6 trempé"), 210, 0.3, None, None, _BEARING),
    Material(Text("Stainless 304 (1.4301)", "Inox 304 (1.4301)"), 200, 0.3, 210, 520, _CARD),
    Material(Text("Aluminium 6061-T6", "Aluminium 6061-T6"), 68.9, 0.33, 276, 310, _CARD),
    Material(Text("Aluminium 7075-T6", "Aluminium 7075-T6"), 71.7, 0.33, 503, 572, _CARD),
    Material(Text("Titanium Ti-6Al-4V", "Titane TA6V"), 114, 0.33, 910, 975, _CARD),
    Material(Text("Copper CuBe2, TF00", "Cuivre CuBe2, TF00"), 131, 0.31, 862, 1034, _COPPER),
    Material(Text("Copper CuBe2, TH04", "Cuivre CuBe2, TH04"), 131, 0.31, 1000, 1172, _COPPER),
    Material(Text("Silicon nitride", "Nitrure de silicium"), 310, 0.27, None, None, _CERAMIC),
    Material(Text("Acetal (POM)", "Polyacétal (POM)"), 2.82, 0.36, 59, 56, _SHEET),
)
_UNITS = {"young": "GPa", "poisson": "", "yield_strength": "MPa", "ultimate_strength": "MPa"}


def material_picker(materials: tuple[Material, ...] = MATERIALS, /, **fields: str) -> Picker:
    """The list that fills the given fields, as in `material_picker(young="young_1")`."""

    def text(material: Material, attribute: str) -> str:
        value = getattr(material, attribute)
        return "" if value is None else f"{value} {_UNITS[attribute]}".strip()

    presets = tuple(
        Preset(material.name, {field: text(material, name) for name, field in fields.items()})
        for material in materials
    )
    return Picker(Text("Material", "Matériau"), presets, page="manual/materials/")
