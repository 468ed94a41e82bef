"""The calculator `bush-axial`."""

from functools import partial

from ...declaration import Calculator, Example
from ...language import Text
from .inputs import BONDED_BUSH, BUSH_GROUPS, FITTED_BUSH, MOONEY, SOFTENING, STIFFENING
from .loading import AXIAL, result_groups
from .solution import solve_bush

CALCULATOR = Calculator(
    name="bush-axial",
    title=Text("Rubber bush, axial load", "Bague élastique, effort axial"),
    summary=Text(
        "Load curve, contact pressures and slip force of a press-fitted or bonded bush pushed "
        "along its axis.",
        "Courbe de charge, pressions de contact et effort de glissement d'une bague emmanchée ou "
        "adhérisée, chargée suivant son axe.",
    ),
    accuracy=Text(
        "Within 10⁻⁸ of a 30-digit solution of the same theory: a long tube of incompressible, "
        "elastic rubber between rigid sleeves. Free ends soften a real bush, by 5 % at a length "
        "of about 4.5 wall thicknesses. Not compared with tests on bushes.",
        "À moins de 10⁻⁸ d'une solution à 30 chiffres de la même théorie : tube long en "
        "caoutchouc élastique incompressible, entre armatures rigides. Les extrémités libres "
        "assouplissent une bague réelle, de 5 % pour une longueur d'environ 4,5 épaisseurs de "
        "paroi. Non confronté à des essais sur bagues.",
    ),
    groups=(AXIAL.group, *BUSH_GROUPS),
    results=result_groups(AXIAL),
    examples=(
        Example(
            "press-fitted",
            Text("Press-fitted, stiffening rubber", "Emmanchée, caoutchouc raidissant"),
            FITTED_BUSH | STIFFENING | {"force": "2.5 kN", "friction": "0.5"},
        ),
        Example(
            "bonded",
            Text("Bonded, Mooney rubber", "Adhérisée, caoutchouc de Mooney"),
            BONDED_BUSH | MOONEY | {"displacement": "5 mm"},
        ),
        Example(
            "softening",
            Text("Press-fitted, softening rubber", "Emmanchée, caoutchouc adoucissant"),
            FITTED_BUSH | SOFTENING | {"force": "4.5 kN"},
        ),
        Example(
            "short",
            Text("Short bush, known by its hardness", "Bague courte, de dureté connue"),
            BONDED_BUSH | {"free_length": "15 mm", "hardness": "60", "displacement": "2 mm"},
        ),
    ),
    compute=partial(solve_bush, AXIAL),
)
