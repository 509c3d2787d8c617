"""An invented load table to try the page with."""

from biela.locale import _, format_number, say

# x and y in m, sides in cm, and the dead and live load in kN.
_COLUMNS = [
    (5.0 * i, 4.5 * j, *((40, 40, 1500) if inner == 2 else (50, 25, 980) if inner else (30, 25, 560)))
    for j in range(3)
    for i in range(4)
    for inner in [(0 < i < 3) + (j == 1)]
]
_WINDS = {"G+Q": (0, 0), "G+0.5Q+V1": (1, 0), "G+0.5Q+V2": (-1, 0), "G+0.5Q+V3": (0, 1), "G+0.5Q+V4": (0, -1)}


def example(lang: str) -> str:
    names = [say(_("Column"), lang), "x (m)", "y (m)", "a (cm)", "b (cm)", say(_("Combination"), lang)]
    lines = ["\t".join([*names, "N (kN)", "Mx (kN.m)", "My (kN.m)"])]
    for number, (x, y, a, b, N) in enumerate(_COLUMNS, 1):
        for name, (u, v) in _WINDS.items():
            load = N * (0.9 if u or v else 1) * (1 + 0.02 * (number % 4)) + 9 * (u * (x - 7.5) + v * (y - 4.5))
            values = [format_number(value, lang, 1) for value in (x, y, a, b, load, 2 + 0.6 * v * b, 3 + 0.6 * u * a)]
            lines.append("\t".join([f"P{number}", *values[:4], name, *values[4:]]))
    return "\n".join(lines)
