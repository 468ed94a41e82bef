"""One set of problems, solved by mechweb and by a peer."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from time import process_time
from timeit import Timer

ROUNDS = 15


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
        timers = [
            Timer(lambda solve=solve: list(map(solve, self.problems)), timer=process_time)
            for solve in (self.ours, self.theirs)
        ]
        repeats = [1 + int(0.02 / timer.timeit(1)) for timer in timers]
        rounds = [
            [timer.timeit(count) / count for timer, count in zip(timers, repeats, strict=True)]
            for _ in range(ROUNDS)
        ]
        return [min(times) / len(self.problems) for times in zip(*rounds, strict=True)]
