"""The calculator `bush-torsion`."""

from functools import partial

from ...declaration import Calculator, Example
from ...language import Text
from .inputs import BONDED_BUSH, BUSH_GROUPS, FITTED_BUSH, STIFFENING
from .loading import TORSION, result_groups
from .solution import solve_bush

CALCULATOR = Calculator(
    name="bush-torsion",
    title=Text("Rubber bush, torsion", "Bague élastique, torsion"),
    summary=Text(
        "Torque against angle, contact pressures and slip torque of a press-fitted or bonded bush.",
        "Couple en fonction de l'angle, pressions de contact et couple de glissement d'une bague "
        "emmanchée ou adhérisée.",
    ),
    accuracy=Text(
        "Within 10⁻⁸ of a 30-digit solution of the same theory: a long tube of incompressible, "
        "elastic rubber between rigid sleeves. At small strain, finite elements find no effect of "
        "the length. Not compared with tests on bushes.",
        "À moins de 10⁻⁸ d'une solution à 30 chiffres de la même théorie : tube long en "
        "caoutchouc élastique incompressible, entre armatures rigides. En petites déformations, "
        "les éléments finis ne montrent aucun effet de la longueur. Non confronté à des essais "
        "sur bagues.",
    ),
    groups=(TORSION.group, *BUSH_GROUPS),
    results=result_groups(TORSION),
    examples=(
        Example(
            "press-fitted",
            Text("Press-fitted, stiffening rubber", "Emmanchée, caoutchouc raidissant"),
            FITTED_BUSH | STIFFENING | {"angle": "20°", "friction": "0.5"},
        ),
        Example(
            "bonded",
            Text("Bonded, stiffening rubber", "Adhérisée, caoutchouc raidissant"),
            BONDED_BUSH | STIFFENING | {"angle": "0.5 rad"},
        ),
    ),
    compute=partial(solve_bush, TORSION),
)
