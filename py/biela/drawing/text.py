"""Tables and paragraphs as views."""

from collections.abc import Callable, Sequence

from biela.calc.sheet import Table
from biela.drawing.view import TEXT_MM, View, text_width
from biela.locale import Words, cell_text, say

ROW_MM = 5.2


def wrap(text: str, room: float, measure: Callable[[str], float] = text_width) -> list[str]:
    """Break at spaces, and inside a word only if it is wider than the room."""
    if measure(text) <= room:
        return [text]
    lines, line, used, space = [], "", 0.0, measure(" ")
    for word in text.split():
        width = measure(word)
        if line and used + space + width > room:
            lines.append(line)
            line, used = "", 0.0
        while width > room and len(word) > 1:
            cut = max([1] + [n for n in range(1, len(word)) if measure(word[:n]) <= room])
            lines.append(word[:cut])
            word, width = word[cut:], measure(word[cut:])
        line, used = (f"{line} {word}", used + space + width) if line else (word, width)
    return [*lines, line]


def draw_table(view: View, table: Table, left: float, top: float) -> None:
    rows = [[cell_text(cell, view.lang) for cell in row] for row in (table.header, *table.rows)]
    widths = [view.mm(TEXT_MM * max(map(text_width, column)) + 3) for column in zip(*rows, strict=True)]
    step, right = view.mm(ROW_MM), left + sum(widths)
    for r in range(len(rows) + 1):
        view.line([(left, top - r * step), (right, top - r * step)], "frame" if r in (0, 1, len(rows)) else "outline")
    for c in range(len(widths) + 1):
        x = left + sum(widths[:c])
        view.line([(x, top), (x, top - len(rows) * step)], "frame" if c in (0, len(widths)) else "outline")
    for r, row in enumerate(rows):
        for c, cell in enumerate(row):
            if cell:
                view.label((left + sum(widths[:c]) + widths[c] / 2, top - (r + 0.5) * step), cell)


def table_view(table: Table, scale: float, lang: str) -> View:
    view = View(table.title, scale, lang, to_scale=False)
    draw_table(view, table, 0, 0)
    return view


def notes_view(
    title: Words, notes: Sequence[Words], width_mm: float, scale: float, lang: str, pen: str = "text"
) -> View:
    view, y = View(title, scale, lang, to_scale=False), 0.0
    for number, note in enumerate(notes, 1):
        view.label((0, y), f"{number}.", "start", pen=pen)
        for line in wrap(say(note, lang), (width_mm - 7) / TEXT_MM):
            view.label((view.mm(7), y), line, "start", pen=pen)
            y -= view.mm(4.4)
    return view
