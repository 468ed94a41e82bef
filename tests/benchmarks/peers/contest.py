"""One set of problems, solved by mechweb and by a peer."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from tests.benchmarks.timing import milliseconds

ROUNDS, ROUND_MS = 15, 20


@dataclass(frozen=True)
class Contest:
    """Each solver takes a problem and returns groups of numbers, each group in one unit.

    An error is taken over the largest value of its group, which may hold a zero.
    """

    peer: str
    problems: Sequence
    reference: Callable
    ours: Callable
    theirs: Callable

    def worst_error(self, solve):
        return max(
            abs(found - exact) / max(map(abs, group))
            for problem in self.problems
            for answers, group in zip(solve(problem), self.reference(problem), strict=True)
            for found, exact in zip(answers, group, strict=True)
        )

    def seconds(self):
        """Processor time for a problem, ours and theirs: the best of rounds run in turn."""
        jobs = [partial(self._solve_all, solve) for solve in (self.ours, self.theirs)]
        calls = [(job, 1 + int(ROUND_MS / milliseconds(job, runs=1))) for job in jobs]
        rounds = [
            [milliseconds(job, number, runs=1) for job, number in calls] for _ in range(ROUNDS)
        ]
        return [min(times) / 1e3 / len(self.problems) for times in zip(*rounds, strict=True)]

    def _solve_all(self, solve):
        return list(map(solve, self.problems))
