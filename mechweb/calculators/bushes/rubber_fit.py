"""The calculator `rubber-fit`."""

from collections.abc import Sequence
from contextlib import suppress

from ...bushes import Measurement, Rubber, RubberFit, fit_rubber
from ...bushes.fitting import Model, treloar_data
from ...declaration import (
    POSITIVE,
    Calculator,
    Choice,
    Example,
    Grid,
    Group,
    Handover,
    LongText,
    Number,
    Output,
    OutputGroup,
    Solution,
    Values,
)
from ...errors import DomainError, InputError
from ...language import Text
from ...messages import Amount, Message, Phrase
from ...units.quantities import NUMBER, RUBBER_STRESS
from ..common.refusals import worded
from .fit_plots import TEST_NAMES, fit_plots, residuals_grid
from .fit_symbols import FIT_PLACES, fit_symbols
from .inputs import CONSTANTS, FITTED_BUSH
from .measurements import Fallbacks, read_measurements

MODEL_NAMES: dict[Model, Text] = {
    "zahorski": Text("Zahorski", "Zahorski"),
    "mooney_rivlin": Text("Mooney–Rivlin", "Mooney-Rivlin"),
    "neo_hookean": Text("Neo-Hookean", "Néo-hookéen"),
}
_STRESS_UNITS = {name.lower(): name for name in ("MPa", "kPa", "Pa", "psi")}
_TEST_STRESS = "rubber-test-stress"

_EMPTY_RANGE = Text(
    "The upper stretch must exceed the lower one, {low}.",
    "L'élongation maximale doit dépasser la minimale, {low}.",
)
_NOT_ENOUGH = {
    "too-few-points": Text(
        "This model needs {needed} distinct stretched points, and there are {found} in the range. "
        "Add points, widen the range or choose a simpler model.",
        "Ce modèle demande {needed} points distincts hors du repos, et la plage en compte "
        "{found}. Ajoutez des points, élargissez la plage ou choisissez un modèle plus simple.",
    ),
    "undetermined": Text(
        "These points cannot tell the constants apart; pure shear alone never separates C_1 from "
        "C_2. Add another test, or choose the neo-Hookean model.",
        "Ces points ne permettent pas de distinguer les constantes ; le cisaillement pur seul ne "
        "sépare jamais C_1 de C_2. Ajoutez un autre essai, ou choisissez le modèle néo-hookéen.",
    ),
}
_NEGATIVE = Text(
    "The fitted shear modulus, {modulus}, is not positive: these constants describe no real "
    "rubber. Narrow the range of stretch, add another test or change the model.",
    "Le module de Coulomb identifié, {modulus}, n'est pas positif : ces constantes ne décrivent "
    "aucun caoutchouc réel. Resserrez la plage d'élongation, ajoutez un autre essai ou changez de "
    "modèle.",
)
_UNSTABLE = Text(
    "{test}: these constants turn unstable at a stretch of {stretch}, within the fitted range. "
    "Narrow the range, add that test or choose a simpler model.",
    "{test} : ces constantes deviennent instables à une élongation de {stretch}, dans la plage "
    "identifiée. Resserrez la plage, ajoutez cet essai ou choisissez un modèle plus simple.",
)
_ONE_TEST = Text(
    "Only one kind of test is fitted. It separates the constants poorly, and they may be far out "
    "in any other deformation.",
    "Un seul type d'essai est utilisé. Il sépare mal les constantes, qui peuvent être très "
    "fausses pour toute autre déformation.",
)
_SKIPPED = Text(
    "These lines hold no complete measurement and were left out: {lines}.",
    "Ces lignes ne contiennent pas de mesure complète et ont été écartées : {lines}.",
)
_COUNT = Text("{test}: {count}", "{test} : {count}")
_LIST = Text("{first}; {rest}", "{first} ; {rest}")


def _selection(points: Sequence[Measurement], values: Values) -> list[Measurement]:
    low, high = values["min_stretch"] or 0, values["max_stretch"] or float("inf")
    if high <= low:
        raise InputError("max_stretch", Message(_EMPTY_RANGE, low=Amount(low)))
    return [point for point in points if low <= point.stretch <= high]


def _warnings(fit: RubberFit, points: Sequence[Measurement], model: Model) -> list[Phrase]:
    if fit.rubber.shear_modulus <= 0:
        return [Message(_NEGATIVE, modulus=Amount(fit.rubber.shear_modulus, RUBBER_STRESS, 3))]
    warnings: list[Phrase] = [
        Message(_UNSTABLE, test=TEST_NAMES[test], stretch=Amount(stretch, digits=3))
        for test, stretch in fit.instabilities
    ]
    if model != "neo_hookean" and len({point.test for point in points}) == 1:
        warnings.append(_ONE_TEST)
    return warnings


def _census(points: Sequence[Measurement]) -> Phrase:
    """How many points each test gave, which shows how the sheet was read."""
    census: Phrase = ""
    for test, name in reversed(TEST_NAMES.items()):
        if count := sum(point.test == test for point in points):
            entry = Message(_COUNT, test=name, count=count)
            census = Message(_LIST, first=entry, rest=census) if census else entry
    return census


def _models_grid(points: Sequence[Measurement]) -> Grid:
    rows: list[list[Phrase]] = []
    for model, name in MODEL_NAMES.items():
        with suppress(DomainError):  # the points may fix fewer constants than a model has
            fit = fit_rubber(points, model)
            figures = (*vars(fit.rubber).values(), fit.rubber.shear_modulus, fit.rms_residual)
            stable = Text("no", "non") if fit.instabilities else Text("yes", "oui")
            rows.append([name, *(Amount(value, RUBBER_STRESS) for value in figures), stable])
    header = (Text("Model", "Modèle"), "C_1", "C_2", "C_3", "G", "e", Text("Stable", "Stable"))
    return Grid(Text("The three models", "Les trois modèles"), header, rows, _TEST_STRESS)


def _handovers(rubber: Rubber, reach: float) -> list[Handover]:
    """The opening bush under a light load, so that any sound rubber gives a result."""
    if rubber.shear_modulus <= 0:
        return []
    constants = {name: f"{value / 1e6:.7g} MPa" for name, value in vars(rubber).items()}
    inputs = FITTED_BUSH | constants | {"tested_stretch": reach}
    return [
        Handover(
            Text("Use in a bush: axial load", "Vers la bague : effort axial"),
            "bush-axial",
            inputs | {"displacement": "2 mm"},
        ),
        Handover(
            Text("Use in a bush: torsion", "Vers la bague : torsion"),
            "bush-torsion",
            inputs | {"angle": "10°"},
        ),
    ]


def _compute(values: Values) -> Solution:
    unit = _STRESS_UNITS.get(values["stress_unit"])
    data = read_measurements(values["data"], Fallbacks(values["test"], values["measure"], unit))
    points = _selection(data.points, values)
    with worded(_NOT_ENOUGH, needed=NUMBER, found=NUMBER):
        fit = fit_rubber(points, values["model"])
    warnings = _warnings(fit, points, values["model"])
    if lines := sorted(set(data.skipped_lines)):
        shown = ", ".join(map(str, lines[:10])) + "…" * (len(lines) > 10)
        warnings.append(Message(_SKIPPED, lines=shown))
    rubber = fit.rubber
    outputs = vars(rubber) | {
        "shear_modulus": rubber.shear_modulus,
        "rms_residual": fit.rms_residual,
        "point_count": len(points),
        "c10": rubber.c10,
        "c01": rubber.c2,
        "c20": rubber.c3,
        "residuals": list(fit.residuals),
    }
    return Solution(
        outputs,
        warnings,
        plots=lambda: fit_plots(points, fit),
        grids=lambda: [_models_grid(points), residuals_grid(points, fit)],
        remarks={"point_count": _census(points)},
        handovers=_handovers(rubber, max(point.largest_stretch for point in points)),
        symbols=lambda: fit_symbols(points, fit),
        symbols_at=FIT_PLACES,
    )


def _treloar_sheet(*tests: str) -> str:
    rows = [
        f"{point.test};{point.stretch:g};{point.stress / 1e6:g}"
        for point in treloar_data()
        if point.test in tests
    ]
    return "\n".join(["Treloar (1944)", "test;λ;σ [MPa]", *rows])


def _stress(name: str, label: Text, symbol: str, equation: str, main: bool = True) -> Output:
    return Output(name, label, RUBBER_STRESS, symbol, equation, main=main)


_POLYNOMIAL = "rubber-polynomial-constants"

CALCULATOR = Calculator(
    name="rubber-fit",
    title=Text("Rubber constants from tests", "Identification d'un caoutchouc"),
    summary=Text(
        "Neo-Hookean, Mooney–Rivlin or Zahorski constants from uniaxial, equibiaxial and "
        "pure-shear data.",
        "Constantes du modèle néo-hookéen, de Mooney-Rivlin ou de Zahorski, d'après des essais "
        "uniaxiaux, équibiaxiaux et de cisaillement pur.",
    ),
    accuracy=Text(
        "Unweighted least squares on the nominal stress, within 10⁻⁹ of NumPy's solution. The "
        "constants hold only over the stretches and the tests fitted. The examples are Treloar's "
        "measurements (1944) on natural rubber.",
        "Moindres carrés non pondérés sur la contrainte nominale, à moins de 10⁻⁹ de la solution "
        "de NumPy. Les constantes ne valent que pour les élongations et les essais utilisés. Les "
        "exemples sont les mesures de Treloar (1944) sur un caoutchouc naturel.",
    ),
    convention=Text(
        "Stress is nominal (force over initial section) unless its heading says “true”. "
        "Compression is negative.",
        "La contrainte est nominale (effort sur section initiale), sauf si l'en-tête dit « vraie "
        "». La compression est négative.",
    ),
    groups=(
        Group(
            Text("Test data", "Résultats d'essais"),
            (
                LongText(
                    "data",
                    Text(
                        "Test, stretch or strain, stress",
                        "Essai, élongation ou déformation, contrainte",
                    ),
                    200_000,
                ),
            ),
        ),
        Group(
            Text("Fit", "Identification"),
            (
                Choice("model", Text("Model", "Modèle"), dict(MODEL_NAMES.items()), "zahorski"),
                Number(
                    "min_stretch",
                    Text("From stretch", "Élongation minimale"),
                    NUMBER,
                    "",
                    POSITIVE,
                    optional=True,
                ),
                Number(
                    "max_stretch",
                    Text("Up to stretch", "Élongation maximale"),
                    NUMBER,
                    "",
                    POSITIVE,
                    optional=True,
                ),
            ),
        ),
        Group(
            Text("If the sheet does not say", "Si le tableau ne le dit pas"),
            (
                Choice(
                    "test",
                    Text("Test", "Essai"),
                    dict(TEST_NAMES.items()),
                    optional=True,
                    hint=Text("Uniaxial if none is named.", "Uniaxial si aucun n'est nommé."),
                ),
                Choice(
                    "measure",
                    Text("First column", "Première colonne"),
                    {
                        "stretch": Text("Stretch", "Élongation"),
                        "strain": Text("Strain", "Déformation"),
                        "percent": Text("Strain in %", "Déformation en %"),
                    },
                    optional=True,
                ),
                Choice(
                    "stress_unit",
                    Text("Unit of stress", "Unité de contrainte"),
                    {key: Text(name, name) for key, name in _STRESS_UNITS.items()},
                    optional=True,
                ),
            ),
            folded=True,
        ),
    ),
    results=(
        OutputGroup(
            Text("Fit", "Identification"),
            (
                *(_stress(c.name, c.label, c.symbol, _TEST_STRESS) for c in CONSTANTS),
                _stress(
                    "shear_modulus",
                    Text("Shear modulus", "Module de Coulomb"),
                    "G",
                    "rubber-shear-modulus",
                ),
                _stress(
                    "rms_residual",
                    Text("RMS residual", "Résidu quadratique"),
                    "e",
                    "rubber-rms-residual",
                ),
                Output(
                    "point_count",
                    Text("Points fitted", "Points utilisés"),
                    NUMBER,
                    "N",
                    "rubber-rms-residual",
                    main=True,
                    digits=6,
                ),
            ),
        ),
        OutputGroup(
            Text("For a finite-element code", "Pour un code d'éléments finis"),
            tuple(
                _stress(
                    f"c{index}",
                    Text(f"Coefficient of {term}", f"Coefficient de {term}"),
                    f"C_{{{index}}}",
                    _POLYNOMIAL,
                    main=False,
                )
                for index, term in (("10", "I_1 − 3"), ("01", "I_2 − 3"), ("20", "(I_1 − 3)²"))
            ),
        ),
    ),
    examples=(
        Example(
            "treloar",
            Text("Treloar 1944, up to a stretch of 2.5", "Treloar 1944, jusqu'à l'élongation 2,5"),
            {"data": _treloar_sheet(*TEST_NAMES), "max_stretch": "2.5"},
        ),
        Example(
            "treloar-whole",
            Text("Treloar 1944, whole range", "Treloar 1944, toute la plage"),
            {"data": _treloar_sheet(*TEST_NAMES)},
        ),
        Example(
            "treloar-uniaxial",
            Text("Treloar 1944, tension alone", "Treloar 1944, traction seule"),
            {"data": _treloar_sheet("uniaxial"), "model": "mooney_rivlin"},
        ),
    ),
    compute=_compute,
)
