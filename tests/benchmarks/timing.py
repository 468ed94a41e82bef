"""The time that a call takes."""

from time import process_time
from timeit import repeat


def milliseconds(job, number=1, runs=7):
    """CPU time of one call, in the best of several runs of `number` calls each."""
    return 1e3 * min(repeat(job, timer=process_time, number=number, repeat=runs)) / number
