"""From a refusal of the mechanics, which has a code and figures, to a sentence for a reader."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from ...errors import DomainError, InputError
from ...language import Text
from ...messages import Amount, Message
from ...units.model import Quantity
from ...units.quantities import LENGTH


def reason(error: DomainError, texts: Mapping[str, Text], /, **quantities: Quantity) -> Message:
    """The text for an error's code, filled with its figures: lengths, unless `quantities` differs.

    An error that has no text is raised again, and the engine words it in general terms.
    """
    if error.code not in texts:
        raise error
    figures = {name: Amount(x, quantities.get(name, LENGTH)) for name, x in error.details.items()}
    return Message(texts[error.code], **figures)


@contextmanager
def worded(texts: Mapping[str, Text], /, **quantities: Quantity) -> Iterator[None]:
    """Within the block, a refusal of the mechanics gets its `reason`."""
    try:
        yield
    except DomainError as error:
        raise InputError(error.field, reason(error, texts, **quantities)) from None
