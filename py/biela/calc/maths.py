"""What a formula may call, besides min, max and abs. Angles are in degrees, as the report prints them."""

import math
from math import ceil, pi, pow, sqrt

__all__ = ["atan", "ceil", "cos", "pi", "pow", "sin", "sqrt", "tan"]


def sin(degrees: float) -> float:
    return math.sin(math.radians(degrees))


def cos(degrees: float) -> float:
    return math.cos(math.radians(degrees))


def tan(degrees: float) -> float:
    return math.tan(math.radians(degrees))


def atan(ratio: float) -> float:
    return math.degrees(math.atan(ratio))
