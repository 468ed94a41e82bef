"""The calculator `hertz-line`."""

from ...contact import LineContact, line_contact
from ...declaration import (
    POSITIVE,
    Calculator,
    Example,
    Group,
    Number,
    Output,
    OutputGroup,
    Plot,
    Solution,
    Values,
)
from ...language import Text
from ...messages import Amount, Message, Phrase
from ...units.quantities import LENGTH, LINE_LOAD
from ..common.refusals import worded
from . import bodies
from .plots import depth_plot, profiles_plot, strip_plot

_NO_LINE = {
    "overlap": Text(
        "The hollow of radius {radius} is tighter than the body that it faces, so they cannot "
        "touch along one line. A concave radius is negative and must be the larger in size.",
        "Le creux de rayon {radius} est plus serré que le corps qui lui fait face : ils ne "
        "peuvent pas se toucher suivant une ligne. Un rayon concave est négatif et doit être le "
        "plus grand en valeur absolue.",
    ),
    **bodies.REFUSALS,
}
_SHORT = Text(
    "The strip is only {ratio} times as long as it is wide. Its ends, which the theory leaves "
    "out, then affect the whole contact.",
    "La bande n'est que {ratio} fois plus longue que large. Ses extrémités, que la théorie "
    "ignore, influent alors sur tout le contact.",
)
_LONG_STRIP = 5


def _size_warnings(contact: LineContact, values: Values) -> list[Phrase]:
    warnings: list[Phrase] = []
    radius, body = min((abs(values[f"radius_{body}"]), body) for body in bodies.BODIES)
    if contact.half_width > bodies.SMALL_CONTACT * radius:
        ratio = Amount(contact.half_width / radius, digits=3)
        warnings.append(
            Message(bodies.NOT_SMALL, ratio=ratio, body=body, radius=Amount(radius, LENGTH))
        )
    size, width = Amount(2 * contact.half_width, LENGTH), values["width"]
    if width is not None and size.value > width:
        warnings.append(Message(bodies.TOO_WIDE, size=size, width=Amount(width, LENGTH)))
    if values["length"] < _LONG_STRIP * size.value:
        warnings.append(Message(_SHORT, ratio=Amount(values["length"] / size.value, digits=2)))
    return warnings


def _plots(contact: LineContact, values: Values, check: bodies.StrengthCheck) -> list[Plot]:
    body = check.governing
    return [
        profiles_plot([("y", 1 / values["radius_1"], 1 / values["radius_2"], contact.half_width)]),
        strip_plot(contact),
        depth_plot(contact, contact.half_width, body, values[f"poisson_{body}"], check.peaks[body]),
    ]


def _compute(values: Values) -> Solution:
    modulus = bodies.contact_modulus(values)
    with worded(_NO_LINE):
        contact = line_contact(
            values["force"], values["length"], values["radius_1"], values["radius_2"], modulus
        )
    check = bodies.StrengthCheck(contact, values)
    sizes = ("half_width", "max_pressure", "mean_pressure", "area", "relative_radius")
    outputs = {
        **{name: getattr(contact, name) for name in sizes},
        "load_per_length": values["force"] / values["length"],
        "contact_modulus": modulus,
        **check.outputs,
    }
    return Solution(
        outputs,
        _size_warnings(contact, values) + check.warnings,
        plots=lambda: _plots(contact, values, check),
        remarks=check.remarks,
        symbols=check.stress_symbols,
        symbols_at=check.symbols_at,
    )


def _body(body: int) -> Group:
    radius = Number(
        f"radius_{body}",
        Text("Radius", "Rayon"),
        LENGTH,
        f"R_{body}",
        allows_flat=True,
    )
    return bodies.body_group(body, radius)


CALCULATOR = Calculator(
    name="hertz-line",
    title=Text("Line contact", "Contact linéique"),
    summary=Text(
        "Width, pressure and stresses between parallel cylinders: a roller in a race, "
        "a cam, gear teeth.",
        "Largeur, pression et contraintes entre cylindres parallèles : rouleau sur sa piste, "
        "came, denture.",
    ),
    accuracy=Text(
        "Closed forms of plane strain, within 10⁻⁹ of a direct integration of the line load. They "
        "hold away from the ends, while the half-width is under a tenth of each radius. The "
        "square end of a roller carries a higher pressure.",
        "Formules exactes en déformations planes, à moins de 10⁻⁹ d'une intégration directe de la "
        "charge linéique. Elles valent loin des extrémités, tant que la demi-largeur reste sous le "
        "dixième de chaque rayon. Le bord vif d'un rouleau subit une pression plus forte.",
    ),
    groups=(
        Group(
            Text("Load", "Charge"),
            (
                bodies.FORCE_FIELD,
                Number(
                    "length",
                    Text("Length of contact", "Longueur de contact"),
                    LENGTH,
                    "L",
                    POSITIVE,
                ),
            ),
        ),
        _body(1),
        _body(2),
        bodies.width_group(
            Text(
                "Across the strip, in the direction of rolling. It is compared with 2b.",
                "En travers de la bande, dans le sens du roulement ; comparée à 2b.",
            )
        ),
    ),
    results=(
        OutputGroup(
            Text("Contact", "Contact"),
            (
                *bodies.pressure_outputs("hertz-line-pressure", "hertz-line-mean-pressure"),
                Output(
                    "half_width",
                    Text("Half-width", "Demi-largeur"),
                    LENGTH,
                    "b",
                    "hertz-line-half-width",
                    main=True,
                ),
                Output(
                    "load_per_length",
                    Text("Load per length", "Charge linéique"),
                    LINE_LOAD,
                    "q",
                    "hertz-line-half-width",
                    main=True,
                ),
                Output(
                    "relative_radius",
                    Text("Relative radius", "Rayon équivalent"),
                    LENGTH,
                    "R",
                    "hertz-line-radius",
                    main=True,
                ),
                bodies.MODULUS_OUTPUT,
            ),
        ),
        bodies.strength_outputs("hertz-line-first-yield"),
        bodies.stress_outputs(1),
        bodies.stress_outputs(2),
    ),
    examples=(
        Example(
            "cam-roller",
            Text("Roller on a cam", "Galet sur came"),
            {"force": "3 kN", "length": "12 mm", "radius_1": "8 mm", "radius_2": "30 mm"}
            | bodies.STEEL_ON_STEEL
            | {"yield_strength_1": "1000 MPa", "yield_strength_2": "750 MPa"},
        ),
        Example(
            "roller-in-race",
            Text("Roller in an outer race", "Rouleau sur bague extérieure"),
            {"force": "5 kN", "length": "12 mm", "radius_1": "6 mm", "radius_2": "-40 mm"}
            | bodies.STEEL_ON_STEEL,
        ),
    ),
    compute=_compute,
    convention=bodies.SIGN_CONVENTION,
)
