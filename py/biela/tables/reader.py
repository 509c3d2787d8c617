"""Reads a grid row by row into columns and their loads. Every row is either used, or listed with the reason."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from biela.calc.work import Work
from biela.inputs import InputError
from biela.inputs.fields import MAX_TEXT
from biela.locale import Text, _
from biela.project.file import MAX_ELEMENTS
from biela.tables import numbers
from biela.tables.cells import cell_values, text_of
from biela.tables.entries import Entry, Filler
from biela.tables.grid import Grid, at
from biela.tables.headers import FORCES, basis_in, heading
from biela.tables.layout import Layout, Options, is_units_row
from biela.tables.numbers import Question
from biela.tables.units import plain

_BLOCK = re.compile(
    r"(?:funda[cç][aã]o|foundation|pilar|column|bloco|sapata)\s*:?\s+(\S*\d[^:]{0,60}|\S{1,8})", re.IGNORECASE
)
_NAME = re.compile(r"[A-Za-z]{1,3}[-_ .]?\d{1,5}[A-Za-z]?")
_TOTAL = re.compile(r"(?<![a-z])(?:(?:sub)?tota(?:l|is|ls)|soma(?:torio)?|sum|media|average)(?![a-z])|^[σ∑]$")
_NUMERIC = re.compile(r"\d|^[=#]")
_SINGLE_CASE = re.compile(r".*\([A-Za-z]{1,2}\d*\)")
TEXT, TOTAL, SINGLE, ZERO = (
    _("title or comment"),
    _("total"),
    _("single load case, not a combination"),
    _("every force is zero or blank"),
)


class Skipped(NamedTuple):
    row: int
    reason: Text
    text: str


def is_header(row: Sequence[object], wanted: Sequence[str]) -> bool:
    """Two known headings, one of them wanted, and no number."""
    if any(isinstance(cell, int | float) for cell in row):
        return False
    roles = [heading(cell).role for cell in row if isinstance(cell, str) and cell]
    return sum(map(bool, roles)) >= 2 and any(role in wanted for role in roles)


class Reader(Filler):
    """Reads loads, or with `sections` only sections and coordinates. After an error it still holds what it read."""

    def __init__(self, grid: Grid, options: Options, *, sections: bool = False) -> None:
        super().__init__(options)
        self.grid, self.sections = grid, sections
        self.wanted = ("section", "a", "diameter", "x") if sections else FORCES
        self.entries: dict[str, Entry] = {}
        self.skipped: list[Skipped] = []
        self.first: Layout | None = None
        self._current: Entry | None = None

    def header_index(self) -> int | None:
        rows = self.grid.rows[:2000]
        found = next((k for k, row in enumerate(rows) if is_header(row, self.wanted)), None)
        if found is None and self.options.roles:
            return self.likely_header()
        return found

    def likely_header(self) -> int | None:
        """The last row of words before the first that has numbers, for the user to say what they mean."""
        found = None
        for k, row in enumerate(self.grid.rows[:2000]):
            texts = [text for text in map(text_of, row) if text]
            if any(re.fullmatch(r"[-+]?[\d.,]+", text) for text in texts) and len(texts) > 1:
                return found
            found = k if len(texts) > 1 and not is_units_row(row) else found
        return None

    def _layout(self, index: int) -> tuple[Layout, bool]:
        rows = self.grid.rows
        below = rows[index + 1] if index + 1 < len(rows) and is_units_row(rows[index + 1]) else ()
        layout = Layout(rows[index], self.grid.numbers[index], self.options, rows[index - 1] if index else (), below)
        if self.sections:
            kept = ("name", "section", "a", "b", "diameter", "x", "y")
            layout.headings = [h if h.role in kept else h._replace(role="ignore") for h in layout.headings]
        return layout, bool(below)

    def _find_decimal(self, layout: Layout, start: int) -> Work[None]:
        marks: set[str] = set()
        rows, columns = self.grid.rows, list(layout.factors)
        for k in range(start, len(rows), 500):
            chunk = (row for row in rows[k : k + 500] if row and not str(row[0]).startswith("#"))
            marks |= numbers.decimal_marks(row[c] for row in chunk for c in columns if c < len(row))
            yield 0.2 * k / len(rows)
        self.decimal = marks.pop() if len(marks) == 1 else None

    def read(self) -> Work[None]:
        start = self.header_index()
        if start is None:
            if (likely := self.likely_header()) is not None:
                self.first = self._layout(likely)[0]
            example = "Pilar; Seção (cm)" if self.sections else "Pilar; N (kN); Mx (kN.m); My (kN.m)"
            raise InputError(_("No header row was recognised. Add one such as: {example}.", example=example))
        self.first = layout = self._layout(start)[0]
        layout.settle()
        if not layout.groups and not self.sections:
            raise Question(at(layout.number, None, _("No column holds N. Say which does.")), "column")
        if self.decimal is None:
            yield from self._find_decimal(layout, start + 1)
        units_row = -1
        for index, row in enumerate(self.grid.rows):
            if index % 200 == 199:
                yield 0.2 + 0.8 * index / len(self.grid.rows)
            texts = [text_of(cell) for cell in row]
            if index == units_row or not any(texts):
                continue
            if index == start or (index > start and self._is_new_header(layout, row, texts)):
                layout, has_units = self._layout(index)
                layout.settle()
                units_row = index + 1 if has_units else -1
            elif index < start or not self._data_row(layout, self.grid.numbers[index], row, texts):
                self._text_row(layout, self.grid.numbers[index], texts)
        if not any(entry.loads or self.sections for entry in self.entries.values()):
            raise InputError(_("No rows with loads were found under the header. Check the table."))

    def _is_new_header(self, layout: Layout, row: Sequence[object], texts: list[str]) -> bool:
        if any(texts[k][-1:].isdigit() and not texts[k][0].isalpha() for k in layout.factors if k < len(texts)):
            return False
        return is_header(row, self.wanted) or [text for text in texts if text] == [h.text for h in layout.headings]

    def _skip(self, number: int, reason: Text, texts: list[str]) -> None:
        self.skipped.append(Skipped(number, reason, " ".join(filter(None, texts))[:60]))

    def _text_row(self, layout: Layout, number: int, texts: list[str]) -> None:
        """A row without loads may open a foundation's block, or say that what follows is ELU or ELS."""
        line = " ".join(filter(None, texts))
        cells = [text for text in texts if text]
        block = None if layout.has("name") else _BLOCK.fullmatch(cells[0]) or _BLOCK.fullmatch(" ".join(cells[:2]))
        if block or (
            _NAME.fullmatch(line) and not basis_in(line) and (number > layout.number or not layout.has("name"))
        ):
            self._current = self._entry(block[1].strip() if block else line, number)
            self.blocks |= not layout.has("name")
            return
        if len(line) < 40 and not line.startswith(("#", "//")) and basis_in(line):
            self._basis = basis_in(line)
        elif not layout.has("name") and line.lower().startswith(("funda", "foundation")):
            self._current = None  # a block whose name cannot be read must not join the one before
        self._skip(number, TOTAL if _TOTAL.search(plain(line)) else TEXT, texts)

    def _entry(self, name: str, number: int) -> Entry:
        key = name.casefold()
        if key not in self.entries:
            if len(self.entries) == MAX_ELEMENTS:
                message = _("The table has over {most} columns. Split it.", most=MAX_ELEMENTS)
                raise InputError(at(number, None, message))
            self.entries[key] = Entry(name[:MAX_TEXT], number)
        return self.entries[key]

    def _data_row(self, layout: Layout, number: int, row: Sequence[object], texts: list[str]) -> bool:
        """False for a row that holds no data."""
        width, first = len(layout.headings), next(text for text in texts if text)
        # With no space after it, # may start a name or an error code; a row of full width is then data.
        if first.startswith(("# ", "//")) or (texts[0].startswith("#") and not any(texts[width - 1 : width])):
            return False
        filled = sum(map(bool, texts))
        named = {role: texts[k] if k < len(texts) else "" for role, k in layout.single.items()}
        if filled == 1 and not (first[-1].isdigit() and texts.index(first) in layout.factors and len(first) < 20):
            return False
        name = named.get("name", "")
        numeric = any(_NUMERIC.search(texts[k]) for k in layout.factors if k < len(texts))
        if not (numeric or _NAME.fullmatch(name) or (self.blocks and "+" in named.get("combination", ""))):
            return False
        if not _NAME.fullmatch(name) and _TOTAL.search(plain(name or first)):
            self._skip(number, TOTAL, texts)
            return True
        short = len(texts) <= max(layout.factors, default=0) and not self.sections
        if self.grid.delimited and (short or any(texts[width:])):
            message = _(
                "It has {count} cells and the header has {width}. Check its separators and decimal marks.",
                count=len(texts),
                width=width,
            )
            raise InputError(at(number, None, message))
        row = [*row, *[None] * (width - len(row))]
        texts += [""] * (width - len(texts))
        if self.blocks and _SINGLE_CASE.fullmatch(named.get("combination", "")):
            self._skip(number, SINGLE, texts)
        elif entry := self._owner(layout, number, row, named):
            self._describe(entry, layout, number, row, texts)
            loads = [self._load(entry, layout, group, number, row, texts, named) for group in layout.groups]
            if not any(loads) and not self.sections:
                self._skip(number, ZERO, texts)
        else:
            self._skip(number, TOTAL, texts)
        return True

    def _owner(self, layout: Layout, number: int, row: Sequence[object], named: dict[str, str]) -> Entry | None:
        """A blank name continues the column above, as merged cells do. None for a total that has no label."""
        if name := named.get("name"):
            self._current = self._entry(name, number)
        elif self._current is None or not (named.get("combination") or self.blocks):
            k = layout.groups[0].cells["N"] if layout.groups else None
            total = cell_values(layout, number, row[k], k, self.decimal)[0] if k is not None and row[k] else 0
            if total and abs(total - self._sum) <= 1e-4 * abs(total) and len(self.entries) > 1:
                return None
            message = _("The column's name is missing. Enter it, or remove the row.")
            raise InputError(at(number, layout.single.get("name"), message))
        return self._current
