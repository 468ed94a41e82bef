"""What the calculators of elasticity show alike: tensors, and a warning of large strains."""

from ...declaration import Grid, Output
from ...elasticity import Tensor, principal
from ...language import Text
from ...messages import Amount, Message, Phrase
from ...units.model import Quantity
from ...units.quantities import RATIO, STRAIN, STRESS

APPARENT_MODULUS = Text("Apparent modulus", "Module apparent")
VOLUME_CHANGE = Text("Change of volume", "Variation de volume")
INCOMPRESSIBLE = Text(
    "Infinite: the solid is incompressible.", "Infini : le solide est incompressible."
)
SMALL_STRAIN = 0.05

_LARGE_STRAIN = Text(
    "A strain reaches {strain}. Linear elasticity holds for small strains, up to about {limit} in "
    "a rubber and far less in a metal. Check the modulus and its unit.",
    "Une déformation atteint {strain}. L'élasticité linéaire vaut en petites déformations, "
    "jusqu'à {limit} environ dans un caoutchouc et bien moins dans un métal. Vérifiez le module "
    "et son unité.",
)


def strain_warnings(strain: Tensor) -> list[Phrase]:
    """A warning if the strain is too large for a linear law."""
    largest = max(map(abs, principal(strain).values))
    if largest <= SMALL_STRAIN:
        return []
    limit = Amount(SMALL_STRAIN, RATIO)
    return [Message(_LARGE_STRAIN, strain=Amount(largest, RATIO, 3), limit=limit)]


def strain_output(axis: str) -> Output:
    """The result `strain.xx`, `strain.yy` or `strain.zz`."""
    label = Text(f"Strain along {axis}", f"Dilatation suivant {axis}")
    return Output(f"strain.{axis}{axis}", label, STRAIN, f"ε_{axis}", "hooke-strain")


def matrix_grids(stress: Tensor, strain: Tensor) -> list[Grid]:
    """Both tensors as matrices."""

    def grid(title: Text, tensor: Tensor, quantity: Quantity, equation: str) -> Grid:
        rows: list[list[Phrase]] = [
            [axis, *(Amount(term + 0.0, quantity) for term in row)]
            for axis, row in zip("xyz", tensor.rows, strict=True)
        ]
        return Grid(title, ("", *"xyz"), rows, equation)

    return [
        grid(Text("Stress matrix", "Matrice des contraintes"), stress, STRESS, "hooke-stress"),
        grid(Text("Strain matrix", "Matrice des déformations"), strain, STRAIN, "hooke-strain"),
    ]
