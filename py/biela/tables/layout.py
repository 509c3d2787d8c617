"""A header row as a layout: which cells name the column, and which make up each of its loads."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from biela.inputs.fields import quoted
from biela.locale import _
from biela.tables.grid import at, letters
from biela.tables.headers import FORCES, KINDS, Heading, basis_in, headings
from biela.tables.numbers import Question
from biela.tables.units import UNITS, is_unit, natural, plain, unit_of

_FORCE = re.compile(r"(?:[mhvf][12dk]?|momentos?|moments?|cortantes?|shear|forcas?|forces?|esforcos?)\b")
_TQS_UNITS = {"force": "tf", "moment": "tf·m"}


class Options(NamedTuple):
    """The user's answers and corrections. `roles` and `units` go by the index of a table column.

    `assumed` gives the unit of each kind for headers that state none, and `basis` that of unmarked loads.
    `flips` are applied to the table's own symbols, before `swap` exchanges x and y.
    """

    sheet: str | None = None
    decimal: str | None = None
    roles: Mapping[int, str] = {}
    units: Mapping[int, str] = {}
    assumed: Mapping[str, str] = {}
    basis: str = "characteristic"
    flips: frozenset[str] = frozenset()
    swap: frozenset[str] = frozenset()  # of "moments", "shears" and "sides"


class Group(NamedTuple):
    """The cells of one load, by role."""

    name: str
    basis: str
    cells: dict[str, int]


def _cell(row: Sequence[object], index: int) -> str:
    return "" if index >= len(row) or row[index] is None else str(row[index]).strip()


def is_units_row(row: Sequence[object]) -> bool:
    texts = [text for k in range(len(row)) if (text := _cell(row, k).strip("-–"))]
    return bool(texts) and sum(is_unit(text) for text in texts) >= max(1, len(texts) - 1, len(texts) / 2 + 0.1)


class Layout:
    """`below` is the row under the header if it holds units; `above` may name a wide table's combinations."""

    def __init__(
        self, row: Sequence[object], number: int, options: Options, above: Sequence[object], below: Sequence[object]
    ) -> None:
        self.number = number
        self.above = above
        self.headings = headings(row)
        self.headings += [Heading("")] * (max(options.roles, default=-1) + 1 - len(self.headings))
        words = {plain(found.text).split(" ")[0].strip(".") for found in self.headings}
        self.tqs = {"elem", "fz", "mx", "my"} <= words
        self.assumed = (_TQS_UNITS if self.tqs else {}) | dict(options.assumed)
        self.guessed: set[str] = set()
        self.headings = [self._corrected(k, found, options, _cell(below, k)) for k, found in enumerate(self.headings)]
        self._choose_name(options)
        self.torsion = [k for k, found in enumerate(self.headings) if found.role == "torsion"]
        self.describing = [k for k, h in enumerate(self.headings) if h.role in KINDS and h.role not in FORCES]
        self.single: dict[str, int] = {}
        self.groups: list[Group] = []
        self.factors: dict[int, float | None] = {}

    def _corrected(self, index: int, found: Heading, options: Options, under: str) -> Heading:
        role, stated = options.roles.get(index, found.role), found.stated or under.strip("-–")
        if role not in KINDS:
            return found._replace(role=role, unit=None, stated=stated)
        kind = KINDS[role]
        unit = unit_of(options.units.get(index, ""), kind) or unit_of(stated, kind)
        if unit is None and not stated and kind in self.assumed:
            unit = self.assumed[kind]
            self.guessed.add(kind)
        return found._replace(role=role, unit=unit, stated=stated)

    def _choose_name(self, options: Options) -> None:
        """Of `ID`, `Bloco` and `Pilar`, the column's own name is the one to keep."""
        names = [k for k, found in enumerate(self.headings) if found.role == "name"]

        def rank(k: int) -> tuple[bool, ...]:
            text = plain(self.headings[k].text)
            return k not in options.roles, "pilar" not in text and "col" not in text, text == "id"

        for k in sorted(names, key=rank)[1:]:
            self.headings[k] = self.headings[k]._replace(role="ignore")

    def has(self, *roles: str) -> bool:
        return any(found.role in roles for found in self.headings)

    def ask(self, index: int, message: object, option: str = "column") -> Question:
        text = _("{header}: {message}", header=quoted(self.headings[index].text), message=message)
        return Question(at(self.number, index, text), option)

    def missing_unit(self, index: int) -> Question:
        kind = KINDS[self.headings[index].role]
        message = _("no known unit is given. Choose one, such as {units}.", units=", ".join(list(UNITS[kind])[:4]))
        return self.ask(index, message, "column" if self.headings[index].stated else kind)

    def settle(self) -> None:
        """Work out the groups, or raise the question that stands in the way."""
        for k, found in enumerate(self.headings):
            if not found.role and (is_unit(found.stated, ("force", "moment")) or _FORCE.match(plain(found.text))):
                raise self.ask(k, _("this force or moment is not recognised. Say what it is, or that it is not used."))
            if found.role in KINDS:
                self.factors[k] = UNITS[KINDS[found.role]][found.unit] if found.unit else None
            if found.role not in (*FORCES, "", "ignore", "torsion") and self.single.setdefault(found.role, k) != k:
                raise self.ask(
                    k, _("column {other} says the same. Use only one.", other=letters(self.single[found.role]))
                )
        if ("a" in self.single) != ("b" in self.single) or ("x" in self.single) != ("y" in self.single):
            pairs = {"a": "b", "b": "a", "x": "y", "y": "x"}
            role = next(role for role, other in pairs.items() if role in self.single and other not in self.single)
            raise self.ask(self.single[role], _("its pair, {role}, is missing. Say where it is.", role=pairs[role]))
        self._group()

    def _group(self) -> None:
        forces = [(k, found) for k, found in enumerate(self.headings) if found.role in FORCES]
        by_basis = len({found.basis for _k, found in forces if found.role == "N"}) > 1
        runs: dict[tuple[str, str], list[dict[str, int]]] = {}
        for k, found in forces:
            run = runs.setdefault((found.combination, found.basis if by_basis else ""), [{}])
            if found.role in run[-1]:
                run.append({})
            run[-1][found.role] = k
        every = [(name, cells) for (name, _basis), run in runs.items() for cells in run]
        every.sort(key=lambda load: natural(load[0]))  # so that the order of the table's columns does not matter
        for name, cells in every:
            if "N" not in cells:
                raise self.ask(min(cells.values()), _("it belongs to no N. Correct the header, or say it is not used."))
            bases = {self.headings[k].basis for k in cells.values()} - {""}
            if len(bases) > 1:
                raise self.ask(cells["N"], _("design and characteristic values are mixed in one load. Use one kind."))
            title = _cell(self.above, min(cells.values())) if len(every) > 1 else ""
            name = name or title or (f"C{len(self.groups) + 1}" if len(every) > 1 else "")
            self.groups.append(Group(name, bases.pop() if bases else basis_in(title), cells))
