"""What each calculator was checked against, from `docs/data/verification`."""

from dataclasses import dataclass, replace

from mechweb.language import Text
from mechweb.messages import Amount

from .chapters.model import Chapter, reference_data


@dataclass(frozen=True)
class Check:
    """One comparison with an independent solution.

    Attributes:
        tolerance: The relative error that the tests allow.
        error: The worst one found, computed now by the chapter's entry that the record names.
    """

    against: Text
    range: Text
    tolerance: float
    error: Amount


def checks_of(chapter: Chapter) -> dict[str, list[Check]]:
    """The checks of a chapter, by calculator."""
    checks: dict[str, list[Check]] = {}
    for record in reference_data(f"verification/{chapter.topic}"):
        # With one digit, an error of 0.14 % would be published as 0.1 %.
        error = replace(chapter.numbers[record["number"]](), digits=2)
        check = Check(
            Text(**record["against"]), Text(**record["range"]), record["tolerance"], error
        )
        checks.setdefault(record["calculator"], []).append(check)
    return checks
