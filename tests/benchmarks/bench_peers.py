"""Accuracy and time beside tribology, pygritbx and pycba, which the `bench` extra installs.

`python -m tests.benchmarks.bench_peers` rewrites the figures that the handbook publishes.
"""

import json
import platform
from importlib.metadata import version
from pathlib import Path

from tests.benchmarks.peers import with_pycba, with_pygritbx, with_tribology

DATA = Path(__file__).parents[2] / "docs" / "data" / "peers.json"
CONTESTS = with_tribology.CONTESTS | with_pygritbx.CONTESTS | with_pycba.CONTESTS


def compare(contest):
    ours, theirs = contest.seconds()
    figures = {
        "our_error": contest.worst_error(contest.ours),
        "their_error": contest.worst_error(contest.theirs),
        "our_seconds": ours,
        "their_seconds": theirs,
    }
    return {"peer": f"{contest.peer} {version(contest.peer)}", "cases": len(contest.problems)} | {
        name: float(f"{float(value):.3g}") for name, value in figures.items()
    }


def measure():
    for name, contest in CONTESTS.items():
        found, peer = compare(contest), contest.peer
        yield f"{name}: worst error, mechweb", found["our_error"], None, ""
        yield f"{name}: worst error, {found['peer']}", found["their_error"], None, ""
        yield f"{name}: time, mechweb", found["our_seconds"] * 1e6, None, "µs"
        ratio = found["our_seconds"] / found["their_seconds"]
        yield f"{name}: time, mechweb over {peer}", ratio, None, "×"


if __name__ == "__main__":
    record = {
        "machine": f"Python {platform.python_version()}, {platform.system()} {platform.machine()}",
        "contests": {name: compare(contest) for name, contest in CONTESTS.items()},
    }
    DATA.write_text(json.dumps(record, indent=1) + "\n", encoding="utf-8")
