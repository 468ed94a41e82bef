"""Every stored file of finite-element results, as `TOPIC/PART`."""

from tests.finite_elements.bushes import regenerate as bushes
from tests.finite_elements.hinges import regenerate as hinges
from tests.finite_elements.notches import regenerate as notches
from tests.finite_elements.pads import regenerate as pads
from tests.finite_elements.shafts import regenerate as shafts

_TOPICS = {"shafts": shafts, "notches": notches, "hinges": hinges, "pads": pads, "bushes": bushes}
PARTS = {
    f"{topic}/{name}": part
    for topic, module in _TOPICS.items()
    for name, part in module.PARTS.items()
}
