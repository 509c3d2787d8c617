"""Records a calculation. Knows no engineering."""

from biela.calc.check import Check, Mend, at_least, at_most, steps, worst
from biela.calc.formula import Formula, Source, formula
from biela.calc.sheet import Sheet

__all__ = ["Check", "Formula", "Mend", "Sheet", "Source", "at_least", "at_most", "formula", "steps", "worst"]
