"""The calculator `hertz-point`."""

from math import cos, pi, sin

from ...contact import Gap, PointContact, gap_between, point_contact
from ...declaration import (
    Calculator,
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
from ...numerics.elliptic import complete_integrals
from ...units.quantities import ANGLE, CURVATURE, LENGTH, NUMBER, SMALL_LENGTH, STIFFNESS, STRESS
from ..common.refusals import worded
from . import bodies
from .plots import depth_plot, ellipse_plot, profiles_plot
from .point_examples import EXAMPLES, RADII

_NO_POINT = {
    "overlap": Text(
        "The hollow of radius {radius} is tighter than the body that it faces, so they cannot "
        "touch at one point. A concave radius is negative and must be the larger in size; "
        "check the angle too.",
        "Le creux de rayon {radius} est plus serré que le corps qui lui fait face : ils ne "
        "peuvent pas se toucher en un point. Un rayon concave est négatif et doit être le plus "
        "grand en valeur absolue ; vérifiez aussi l'angle.",
    ),
    **bodies.REFUSALS,
    "line-contact": Text(
        "These bodies touch along a line, not at a point. Use the line contact calculator "
        "(hertz-line), or crown one of them, or change the angle between them.",
        "Ces corps se touchent suivant une ligne, et non en un point. Utilisez le calculateur "
        "de contact linéique (hertz-line), ou bien bombez l'un d'eux, ou changez leur angle.",
    ),
}
_ALMOST_A_LINE = Text(
    "The ellipse is {length} long, {ratio} times its width. Check that both parts are that "
    "long, or give the room available; if they are not, use the line contact calculator.",
    "L'ellipse mesure {length} de long, soit {ratio} fois sa largeur. Vérifiez que les pièces "
    "sont assez longues, ou indiquez la place disponible ; sinon, utilisez le contact linéique.",
)
_CIRCLE = Text("A circle has no major axis", "Un cercle n'a pas de grand axe")
_SLENDER = 100


def _gap(values: Values) -> Gap:
    with worded(_NO_POINT):
        return gap_between(**{name: values[name] for name in (*RADII, "angle")})


def _size_warnings(contact: PointContact, values: Values) -> list[Phrase]:
    planes = (0, pi / 2, values["angle"], values["angle"] + pi / 2)
    ratio, name = max(
        (contact.half_extent(plane) / abs(values[name]), name)
        for name, plane in zip(RADII, planes, strict=True)
    )
    warnings: list[Phrase] = []
    if ratio > bodies.SMALL_CONTACT:
        radius = Amount(abs(values[name]), LENGTH)
        warnings.append(
            Message(bodies.NOT_SMALL, ratio=Amount(ratio, digits=3), body=name[-2], radius=radius)
        )
    length, width = Amount(2 * contact.semi_major, LENGTH), values["width"]
    if width is not None and length.value > width:
        warnings.append(Message(bodies.TOO_WIDE, size=length, width=Amount(width, LENGTH)))
    slenderness = 1 / contact.ellipse.axis_ratio
    if width is None and slenderness > _SLENDER:
        warnings.append(Message(_ALMOST_A_LINE, length=length, ratio=Amount(slenderness, digits=3)))
    return warnings


def _plots(contact: PointContact, values: Values, check: bodies.StrengthCheck) -> list[Plot]:
    def curvature(body: int, direction: float) -> float:
        turn = direction - (values["angle"] if body == 2 else 0)
        radius_a, radius_b = values[f"radius_{body}a"], values[f"radius_{body}b"]
        return float(cos(turn) ** 2 / radius_a + sin(turn) ** 2 / radius_b)

    major = contact.gap.major_axis_angle
    sections = [
        (axis, curvature(1, direction), curvature(2, direction), contact.half_extent(direction))
        for axis, direction in (("x", major), ("y", major + pi / 2))
    ]
    body = check.governing
    depth = depth_plot(
        contact, contact.semi_minor, body, values[f"poisson_{body}"], check.peaks[body]
    )
    return [profiles_plot(sections), ellipse_plot(contact), depth]


def _symbols(contact: PointContact, values: Values) -> dict[str, Amount]:
    curvatures = {name.replace("radius_", "rho"): 1 / values[name] for name in RADII}
    for body in bodies.BODIES:
        curvatures[f"D{body}"] = curvatures[f"rho{body}a"] - curvatures[f"rho{body}b"]
    m = contact.ellipse.eccentricity**2
    first_kind, t = complete_integrals(contact.ellipse.axis_ratio, m)
    symbols = {key: Amount(value, CURVATURE) for key, value in curvatures.items()}
    if m > 1e-6:  # for a circle the equation is 0/0, and the result is its limit
        symbols["st"] = Amount(contact.edge_tension(values["poisson_1"]), STRESS)
    return symbols | {
        "nu": Amount(values["poisson_1"]),
        "K": Amount(first_kind, digits=6),
        "E": Amount(first_kind * (1 - m * (0.5 + m * t)), digits=6),
    }


def _compute(values: Values) -> Solution:
    gap, modulus = _gap(values), bodies.contact_modulus(values)
    contact = point_contact(values["force"], gap, modulus)
    check = bodies.StrengthCheck(contact, values)
    sizes = (
        "semi_major",
        "semi_minor",
        "approach",
        "stiffness",
        "max_pressure",
        "mean_pressure",
        "area",
    )
    outputs = {
        **{name: getattr(contact, name) for name in sizes},
        "contact_modulus": modulus,
        "gap_a": gap.a,
        "gap_b": gap.b,
        "gap_ratio": gap.a / gap.b,
        "major_axis_angle": gap.major_axis_angle,
        **vars(contact.ellipse),
        **check.outputs,
        "edge_tension": contact.edge_tension(values["poisson_1"]),
        "edge_tension_2": contact.edge_tension(values["poisson_2"]),
    }
    if gap.b - gap.a < 1e-9 * gap.b:
        del outputs["major_axis_angle"]
        check.remarks["major_axis_angle"] = _CIRCLE
    return Solution(
        outputs,
        _size_warnings(contact, values) + check.warnings,
        plots=lambda: _plots(contact, values, check),
        remarks=check.remarks,
        symbols=lambda: _symbols(contact, values) | check.stress_symbols(),
        symbols_at=check.symbols_at | {"hertz-edge-tension": Text("Body 1", "Corps 1")},
    )


def _body(body: int) -> Group:
    radii = (
        Number(
            f"radius_{body}{plane}",
            Text(f"Radius in plane {plane}", f"Rayon dans le plan {plane}"),
            LENGTH,
            f"R_{{{body}{plane}}}",
            allows_flat=True,
        )
        for plane in "ab"
    )
    return bodies.body_group(body, *radii)


def _stresses(body: int) -> OutputGroup:
    label = Text("Tension at the edge", "Traction au bord du contact")
    name = bodies.of_body("edge_tension", body)
    return bodies.stress_outputs(body, Output(name, label, STRESS, "σ_t", "hertz-edge-tension"))


CALCULATOR = Calculator(
    name="hertz-point",
    title=Text("Point contact", "Contact ponctuel"),
    summary=Text(
        "Ellipse, pressure, approach and stresses between two curved bodies: a ball in a race, "
        "a wheel on a rail.",
        "Ellipse, pression, rapprochement et contraintes entre deux corps courbes : "
        "bille sur sa piste, roue sur rail.",
    ),
    accuracy=Text(
        "Within 10⁻⁹ of Hertz's theory computed to 40 digits, from a circle to a curvature ratio "
        "of 10⁶. The theory holds for smooth, frictionless, elastic bodies, while the contact is "
        "under a tenth of each radius.",
        "À moins de 10⁻⁹ de la théorie de Hertz calculée à 40 chiffres, du cercle à un rapport de "
        "courbures de 10⁶. La théorie vaut pour des corps lisses, élastiques et sans frottement, "
        "tant que le contact reste sous le dixième de chaque rayon.",
    ),
    groups=(
        Group(
            Text("Load and position", "Charge et position"),
            (
                bodies.FORCE_FIELD,
                Number(
                    "angle",
                    Text("Angle between planes a", "Angle entre les plans a"),
                    ANGLE,
                    "θ",
                    default=0.0,
                    hint=Text(
                        "From plane a of body 1 to plane a of body 2, about the normal.",
                        "Du plan a du corps 1 au plan a du corps 2, autour de la normale.",
                    ),
                ),
            ),
        ),
        _body(1),
        _body(2),
        bodies.width_group(
            Text(
                "Of the race or the tread. It is compared with the ellipse's length, 2a.",
                "Celle de la piste ou du rail, comparée à la longueur 2a de l'ellipse.",
            )
        ),
    ),
    results=(
        OutputGroup(
            Text("Contact", "Contact"),
            (
                *bodies.pressure_outputs("hertz-max-pressure", "hertz-mean-pressure"),
                Output(
                    "semi_major",
                    Text("Semi-major axis", "Demi-grand axe"),
                    LENGTH,
                    "a",
                    "hertz-semi-axes",
                    main=True,
                ),
                Output(
                    "semi_minor",
                    Text("Semi-minor axis", "Demi-petit axe"),
                    LENGTH,
                    "b",
                    "hertz-semi-axes",
                    main=True,
                ),
                Output(
                    "approach",
                    Text("Approach", "Rapprochement"),
                    SMALL_LENGTH,
                    "δ",
                    "hertz-approach",
                    main=True,
                ),
                Output(
                    "stiffness",
                    Text("Tangent stiffness", "Raideur tangente"),
                    STIFFNESS.shown_in("N/µm", "kip/in"),
                    "k",
                    "hertz-stiffness",
                ),
                bodies.MODULUS_OUTPUT,
            ),
        ),
        bodies.strength_outputs("hertz-first-yield"),
        _stresses(1),
        _stresses(2),
        OutputGroup(
            Text("Geometry", "Géométrie"),
            (
                Output(
                    "gap_a",
                    Text("Gap coefficient along x", "Coefficient d'écart suivant x"),
                    CURVATURE,
                    "A",
                    "hertz-gap-coefficients",
                ),
                Output(
                    "gap_b",
                    Text("Gap coefficient along y", "Coefficient d'écart suivant y"),
                    CURVATURE,
                    "B",
                    "hertz-gap-coefficients",
                ),
                Output(
                    "gap_ratio",
                    Text("Hertz's function, A/B", "Fonction de Hertz, A/B"),
                    NUMBER,
                    "H",
                    "hertz-function",
                ),
                Output(
                    "eccentricity",
                    Text("Eccentricity", "Excentricité"),
                    NUMBER,
                    "e",
                    "hertz-function",
                    digits=6,
                ),
                Output(
                    "axis_ratio",
                    Text("Ratio of the axes", "Rapport des axes"),
                    NUMBER,
                    "b/a",
                    "hertz-elliptic-integrals",
                ),
                Output(
                    "major_axis_angle",
                    Text("Major axis, from plane 1a", "Grand axe, depuis le plan 1a"),
                    ANGLE,
                    "φ",
                    "hertz-orientation",
                ),
            ),
        ),
        OutputGroup(
            Text("Factors", "Facteurs"),
            (
                Output(
                    "factor_major",
                    Text("Major axis factor", "Facteur du grand axe"),
                    NUMBER,
                    "α",
                    "hertz-factors",
                ),
                Output(
                    "factor_minor",
                    Text("Minor axis factor", "Facteur du petit axe"),
                    NUMBER,
                    "β",
                    "hertz-factors",
                ),
                Output(
                    "factor_pressure",
                    Text("Pressure factor", "Facteur de pression"),
                    NUMBER,
                    "γ",
                    "hertz-factors",
                ),
                Output(
                    "factor_approach",
                    Text("Approach factor", "Facteur de rapprochement"),
                    NUMBER,
                    "λ",
                    "hertz-factors",
                ),
            ),
        ),
    ),
    examples=EXAMPLES,
    compute=_compute,
    convention=bodies.SIGN_CONVENTION,
)
