"""The comparison with other packages, from the figures that `bench_peers` recorded."""

from mechweb.declaration import Grid
from mechweb.language import Text
from mechweb.messages import Amount, Message, Phrase
from mechweb.units.quantities import NUMBER, RATIO

from .chapters.model import reference_data

_CAPTION = Text("{cases} cases; {machine}", "{cases} cas ; {machine}")
_HEADER = (
    Text("Package", "Paquet"),
    Text("Worst error", "Erreur maximale"),
    Text("Relative time", "Durée relative"),
)


def peer_table(contest: str) -> Grid:
    """The error and the time of mechweb and of its peer, on one set of problems."""
    record = reference_data("peers")
    found = record["contests"][contest]
    ratio = Amount(found["their_seconds"] / found["our_seconds"], digits=2)
    rows: list[list[Phrase]] = [
        ["mechweb", _error(found["our_error"]), "1"],
        [found["peer"], _error(found["their_error"]), ratio],
    ]
    return Grid(
        Message(_CAPTION, cases=found["cases"], machine=record["machine"]),
        _HEADER,
        rows,
    )


def _error(value: float) -> Amount:
    return Amount(value, RATIO if value > 1e-4 else NUMBER, digits=2)
