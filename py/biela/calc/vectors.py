"""The dot product that the solvers spend their time in."""

import math
from collections.abc import Callable, Sequence
from operator import mul


def plain_dot(a: Sequence[float], b: Sequence[float]) -> float:
    return sum(map(mul, a, b))  # type: ignore[no-any-return]


# Python 3.11 has no sumprod.
dot: Callable[[Sequence[float], Sequence[float]], float] = getattr(math, "sumprod", plain_dot)
