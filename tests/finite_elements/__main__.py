"""Recompute the finite-element tables of the core, and the results that check them."""

from tests.finite_elements.parts import regenerate
from tests.finite_elements.topics import PARTS

if __name__ == "__main__":
    regenerate(PARTS, __doc__)
