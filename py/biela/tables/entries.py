"""A building's columns, and how a row of cells gives one its section, location and loads."""

import re
from collections.abc import Sequence
from typing import Any

from biela.inputs import InputError
from biela.inputs.common import MAX_LOADS, Column, Load, Location
from biela.inputs.fields import MAX_TEXT, quoted
from biela.locale import _
from biela.tables.cells import cell_values, checked
from biela.tables.grid import at
from biela.tables.headers import FORCES, basis_in
from biela.tables.layout import Group, Layout, Options
from biela.tables.numbers import Question

LOAD_KEYS = dict(zip(FORCES, ("N_kN", "Mx_kNm", "My_kNm", "Hx_kN", "Hy_kN"), strict=True))
_SWAPS = {"moments": {"Mx": "My", "My": "Mx"}, "shears": {"Hx": "Hy", "Hy": "Hx"}}


class Entry:
    """One column of the building: its section in cm, location in m and loads, as a project file has them."""

    __slots__ = ("loads", "location", "name", "row", "section")

    def __init__(self, name: str, row: int) -> None:
        self.name, self.row = name, row
        self.section: dict[str, float] | None = None
        self.location: dict[str, float] | None = None
        self.loads: list[dict[str, Any]] = []


class Filler:
    """Fills entries from rows, and counts what it had to assume. With `blocks`, a title row names each foundation."""

    def __init__(self, options: Options) -> None:
        self.options = options
        self.decimal = options.decimal
        self.blocks = self.torsion = False
        self.blanks = self.unmarked = 0
        self._basis = ""
        self._sum = 0.0
        self._described: object = None  # most rows repeat the one above
        self._seen: set[tuple[str, str, bool]] = set()
        self._turned = {role: other for key in options.swap for role, other in _SWAPS.get(key, {}).items()}

    def _describe(self, entry: Entry, layout: Layout, number: int, row: Sequence[object], texts: list[str]) -> None:
        """The section and the location, which every row that gives them must agree on."""
        described = entry, layout, [row[k] for k in layout.describing]
        if described == self._described:
            return
        self._described = described
        for target, record, roles, keys in (
            ("section", Column, ("section",), ("a_cm", "b_cm")),
            ("section", Column, ("a", "b"), ("a_cm", "b_cm")),
            ("section", Column, ("diameter",), ("diameter_cm",)),
            ("location", Location, ("x", "y"), ("x_m", "y_m")),
        ):
            cells = [layout.single[role] for role in roles if role in layout.single]
            given = [k for k in cells if texts[k] not in ("", "-", "–") and (texts[k], target) != ("0", "section")]
            if not given:
                continue
            if given != cells:
                blank = next(k for k in cells if k not in given)
                raise InputError(at(number, blank, _("This cell is blank. Enter its value.")))
            values = [value for k in cells for value in cell_values(layout, number, row[k], k, self.decimal)]
            if target == "section" and "sides" in self.options.swap:
                values.reverse()
            names = keys if len(values) == len(keys) else ("diameter_cm",)
            found = {
                key: checked(record.fields[key], value, number, cells[min(k, len(cells) - 1)])
                for k, (key, value) in enumerate(zip(names, values, strict=True))
            }
            if getattr(entry, target) not in (None, found):
                message = _("{name} was given another value above. Make them agree.", name=quoted(entry.name))
                raise InputError(at(number, cells[0], message))
            setattr(entry, target, found)

    def _load(
        self,
        entry: Entry,
        layout: Layout,
        group: Group,
        number: int,
        row: Sequence[object],
        texts: list[str],
        named: dict[str, str],
    ) -> bool:
        """False where there is none."""
        combination = named.get("combination", "")
        title = " ".join(filter(None, (combination, group.name)))[:MAX_TEXT]
        values = dict.fromkeys(LOAD_KEYS.values(), 0.0)
        for role, k in group.cells.items():
            if texts[k]:
                value = cell_values(layout, number, row[k], k, self.decimal)[0]
                self._sum += value if role == "N" and group is layout.groups[0] else 0
                key = LOAD_KEYS[self._turned.get(role, role)]
                values[key] = checked(Load.fields[key], -value if role in self.options.flips else value, number, k)
        blank = [k for k in group.cells.values() if not texts[k]]
        if group.cells["N"] in blank and (any(values.values()) or len(layout.groups) == 1):
            raise InputError(at(number, group.cells["N"], _("This cell is blank. Enter its value.")))
        if not any(values.values()):
            return False
        self.blanks += len(blank)
        load: dict[str, Any] = {"name": title} if title else {}
        load |= {key: value for key, value in values.items() if value or key == "N_kN"}
        if self._basis_of(layout, group, number, named) == "design":
            load["basis"] = "design"
        if len(entry.loads) == MAX_LOADS:
            message = _("{name} has over {most} combinations. Remove some.", name=quoted(entry.name), most=MAX_LOADS)
            raise InputError(at(number, None, message))
        if self.blocks and title and (entry.name, title, "basis" in load) in self._seen:
            message = _(
                "{name} has this combination already. Check that a row names each foundation.", name=quoted(entry.name)
            )
            raise InputError(at(number, layout.single.get("combination"), message))
        if self.blocks:
            self._seen.add((entry.name, title, "basis" in load))
        entry.loads.append(load)
        if not self.torsion:
            self.torsion = any(re.search(r"[1-9]", texts[k]) for k in layout.torsion)
        return True

    def _basis_of(self, layout: Layout, group: Group, number: int, named: dict[str, str]) -> str:
        marked = named.get("basis", "")
        marks = {basis_in(marked), basis_in(named.get("combination", "")), group.basis} - {""}
        if marked and not basis_in(marked):
            message = _("{value} is neither ELU nor ELS. Correct it, or say it is not used.", value=quoted(marked))
            raise Question(at(number, layout.single["basis"], message), "column")
        if len(marks) > 1:
            raise InputError(at(number, None, _("This load is marked both as design and as characteristic. Keep one.")))
        self.unmarked += not marks and not self._basis
        return marks.pop() if marks else self._basis or self.options.basis
