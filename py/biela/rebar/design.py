"""What designing any element gives: values, checks, the sheet, bars and quantities."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any, Generic, TypeVar

from biela.calc import Check, Sheet, worst
from biela.calc.sheet import Table
from biela.codes.nbr6118.materials import STEELS, Steel
from biela.inputs.common import Element
from biela.locale import Text, Words, _
from biela.rebar.bar import BarSet
from biela.rebar.choice import BarGroup
from biela.rebar.schedule import Mark, schedule

Model = TypeVar("Model")
OUTCOMES = {
    "ok": _("All checks pass."),
    "warning": _("All checks pass, with warnings."),
    "fails": _("The design fails. Do not build it."),
}


class Design(Generic[Model]):
    """`model` is the element's own geometry and forces, for its views. Bars are placed only when first asked for.

    `element` is the input, with the method that was used named in it; this is what gets saved.
    `chosen` maps the dotted path of a field to the value in use, shown where the user left it blank.
    `tables` are shown beside the checks; `assumptions` and `not_checked` close the report; `notes` go on the drawing.
    """

    def __init__(
        self,
        element: Element,
        title: Words,
        sheet: Sheet,
        model: Model,
        values: dict[str, Any],
        place_bars: Callable[[], Sequence[BarSet]],
        *,
        concrete_m3: float,
        formwork_m2: float,
        groups: Sequence[BarGroup] = (),
        chosen: dict[str, object] | None = None,
        tables: Callable[[], Sequence[Table]] = tuple,
        assumptions: Sequence[Words] = (),
        not_checked: Sequence[Words] = (),
        notes: Sequence[Words] = (),
    ) -> None:
        self.element = element
        self.title = title
        self.sheet = sheet
        self.model = model
        self.values = values
        self.place_bars = place_bars
        self.concrete_m3 = concrete_m3
        self.formwork_m2 = formwork_m2
        self.groups = groups
        self.chosen = chosen or {}
        self.tables = tables
        self.assumptions = assumptions
        self.not_checked = not_checked
        self.notes = notes

    def include(self, part: "Design[Any]", key: str) -> None:
        """Add the quantities, values and choices of a part whose inputs are this element's group `key`."""
        self.concrete_m3 += part.concrete_m3
        self.formwork_m2 += part.formwork_m2
        self.values[key] = part.values
        self.groups = [*self.groups, *(group._replace(path=(key, *group.path)) for group in part.groups)]
        self.chosen |= {f"{key}.{path}": value for path, value in part.chosen.items()}

    @property
    def name(self) -> str:
        return self.element.name

    @property
    def heading(self) -> Words:
        return Text("{name} – {title}", {"name": self.name, "title": self.title}) if self.name else self.title

    @property
    def totals(self) -> Words:
        return _(
            "Concrete {volume:.2f} m³, formwork {area:.2f} m², steel {mass:.1f} kg.",
            volume=self.concrete_m3,
            area=self.formwork_m2,
            mass=self.steel_kg,
        )

    @property
    def steel(self) -> Steel:
        return STEELS[self.element.materials.steel]

    @property
    def checks(self) -> list[Check]:
        return self.sheet.checks

    @property
    def status(self) -> str:
        return worst(check.status for check in self.checks)

    @cached_property
    def marks(self) -> list[Mark]:
        return schedule(self.place_bars(), self.steel)

    @property
    def steel_kg(self) -> float:
        return sum(cut.mass_kg for mark in self.marks for cut in mark.cuts)
