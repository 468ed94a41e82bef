"""Linear least squares, for a few unknowns."""

from math import hypot


def least_squares(columns: list[list[float]], target: list[float]) -> list[float] | None:
    """The factors of the columns whose sum is nearest the target; None if they are dependent.

    By modified Gram–Schmidt: the normal equations would square a poor conditioning.

    Examples:
        >>> [round(x, 9) for x in least_squares([[1, 1, 1], [0, 1, 2]], [1, 3, 2])]
        [1.5, 0.5]
    """
    count = len(columns)
    sizes = [hypot(*column) for column in columns]
    vectors = [*columns, target]
    triangle = [[0.0] * (count + 1) for _ in range(count)]
    for i in range(count):
        triangle[i][i] = norm = hypot(*vectors[i])
        if norm <= 1e-10 * sizes[i]:
            return None
        unit = [value / norm for value in vectors[i]]
        for j in range(i + 1, count + 1):
            triangle[i][j] = share = sum(u * v for u, v in zip(unit, vectors[j], strict=True))
            vectors[j] = [v - share * u for u, v in zip(unit, vectors[j], strict=True)]
    solution = [0.0] * count
    for i in reversed(range(count)):
        known = sum(triangle[i][j] * solution[j] for j in range(i + 1, count))
        solution[i] = (triangle[i][count] - known) / triangle[i][i]
    return solution
