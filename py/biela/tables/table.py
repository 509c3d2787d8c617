"""A load table with its optional table of sections, and the account of how they were read."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from biela.calc.work import Work
from biela.inputs.fields import quoted
from biela.locale import Text, Words, _
from biela.tables.entries import Entry
from biela.tables.grid import Grid, letters
from biela.tables.headers import FORCES, ROLES
from biela.tables.layout import Options
from biela.tables.numbers import Question
from biela.tables.reader import Reader

BASES = {"characteristic": _("characteristic values (ELS)"), "design": _("design values (ELU)")}
MOST_LISTED = 30


def few(items: Sequence[object]) -> Words:
    """A list that stays readable however long it is."""
    shown = ", ".join(map(str, items[:MOST_LISTED]))
    return _("{items} and {count} more", items=shown, count=len(items) - MOST_LISTED) if items[MOST_LISTED:] else shown


def twin(name: str) -> str:
    """The same for a column and its foundation: B1 and S1 stand under P1."""
    return re.sub(r"^[pbs](?=[-_ ]?\d)", "p", name.casefold())


def choose_sheet(grids: Sequence[Grid], options: Options, *, sections: bool = False) -> Reader:
    readers = [Reader(grid, options, sections=sections) for grid in grids or [Grid("", [], [])]]
    names = ", ".join(quoted(grid.name) for grid in grids)
    if options.sheet is not None:
        named = [reader for reader in readers if reader.grid.name.casefold() == options.sheet.casefold()]
        if not named:
            raise Question(_("There is no such sheet. Choose one of: {names}.", names=names), "sheet")
        return named[0]
    likely = [reader for reader in readers if reader.header_index() is not None]
    if len(likely) > 1:
        names = ", ".join(quoted(reader.grid.name) for reader in likely)
        raise Question(_("Several sheets hold a table. Choose one of: {names}.", names=names), "sheet")
    return likely[0] if likely else max(readers, key=lambda reader: len(reader.grid.rows))


def read(grids: Sequence[Grid], options: Options, *, sections: bool = False) -> Work[Reader]:
    reader = choose_sheet(grids, options, sections=sections)
    yield from reader.read()
    return reader


def _ranges(rows: list[int]) -> list[str]:
    runs = ([row for _k, row in run] for _gap, run in groupby(enumerate(rows), lambda pair: pair[1] - pair[0]))
    return [f"{run[0]}–{run[-1]}" if run[1:] else str(run[0]) for run in runs]


def skipped_notes(reader: Reader) -> Iterator[Text]:
    for reason in dict.fromkeys(row.reason for row in reader.skipped):
        rows = [row.row for row in reader.skipped if row.reason == reason]
        yield _("Rows left out ({reason}): {rows}.", reason=reason, rows=", ".join(_ranges(rows)))


def header_notes(reader: Reader) -> Iterator[Text]:
    for k, found in enumerate(reader.first.headings if reader.first else ()):
        if found.text or found.role:
            role = ROLES[found.role or "ignore"]
            meaning = Text("{role} ({unit})", {"role": role, "unit": found.unit}) if found.unit else role
            yield _(
                "Column {letter}, {header}: {meaning}.", letter=letters(k), header=quoted(found.text), meaning=meaning
            )


def reading_notes(reader: Reader, grids: Sequence[Grid]) -> Iterator[Text]:
    """What was assumed, which the user should check."""
    layout, options = reader.first, reader.options
    assert layout is not None
    if others := [quoted(grid.name) for grid in grids if grid is not reader.grid and grid.rows]:
        yield _("Sheets that were not read: {names}.", names=few(others))
    if layout.guessed:
        units = [layout.assumed[kind] for kind in sorted(layout.guessed)]
        yield _("Headers that state no unit were read in: {units}.", units=units)
    if reader.sections:
        return
    if layout.tqs or reader.blocks:
        yield _(
            "This looks like a table from {program}, which states no axes or signs. Check them, and swap or flip.",
            program="TQS" if layout.tqs else "Eberick",
        )
    if reader.unmarked:
        yield _("Loads marked neither ELU nor ELS are taken as {basis}.", basis=BASES[options.basis])
    if absent := [role for role in FORCES if not layout.has(role)]:
        yield _("Not in the table, and taken as zero: {symbols}.", symbols=absent)
    for role in (role for role in FORCES if role not in absent):
        if lacking := [group.name for group in layout.groups if role not in group.cells]:
            yield _("{symbol} is missing, and taken as zero, in: {names}.", symbol=role, names=few(lacking))
    if reader.blanks:
        yield _("Blank moments and horizontal forces, taken as zero: {count}.", count=reader.blanks)
    if reader.torsion:
        yield _("The table has torsion, which is not designed for. Resist it with tie beams.")
    forces = [load["N_kN"] for entry in reader.entries.values() for load in entry.loads]
    if 2 * sum(force < 0 for force in forces) > len(forces):
        yield _("Most N are negative, which here means uplift. If they are compression, flip the sign of N.")
    if empty := [entry.name for entry in reader.entries.values() if not entry.loads]:
        yield _("Left out, since they have no loads: {names}.", names=few(empty))


def columns(loads: Reader, sections: Reader | None) -> tuple[list[Entry], list[Text]]:
    """The columns to design, named and described by the table of sections where it has them."""
    described = dict(sections.entries) if sections else {}
    twins = {twin(key): key for key in described if key not in loads.entries}
    found, differing = [], []
    for key, entry in loads.entries.items():
        if not entry.loads:
            continue
        other = described.pop(key, None) or described.pop(twins.get(twin(key), ""), None) or entry
        joined = Entry(other.name, entry.row)
        joined.loads, joined.section = entry.loads, other.section or entry.section
        joined.location = other.location or entry.location
        found.append(joined)
        if entry.section not in (None, joined.section):
            differing.append(joined.name)
    notes = []
    if differing:
        notes.append(_("The two tables differ, and the table of sections was used for: {names}.", names=few(differing)))
    if described:
        names = few([entry.name for entry in described.values()])
        notes.append(_("In the table of sections, but without loads: {names}.", names=names))
    if bare := [entry.name for entry in found if entry.section is None]:
        notes.append(_("No section was given, so the template's is used for: {names}.", names=few(bare)))
    return found, notes
