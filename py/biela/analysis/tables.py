"""Curves, material laws and damage as CSV, in the dialect that a spreadsheet of that language opens."""

from collections.abc import Iterator, Sequence

from biela.analysis import laws
from biela.analysis.laws import STEEL_MODULUS
from biela.analysis.point import Axis
from biela.analysis.run import Run
from biela.analysis.summary import label
from biela.locale import Words, _, format_number, say

Row = Sequence[Words | float | None]


def _cell(value: Words | float | None, lang: str) -> str:
    if value is None:
        return ""
    if isinstance(value, int | float):
        return format_number(value, lang, 8)
    # A user's name comes after its run's number, so no cell starts like a formula.
    return '"' + say(value, lang).replace('"', '""') + '"'


def _csv(rows: Iterator[Row], lang: str) -> bytes:
    separator = ";" if lang == "pt" else ","
    return "".join([separator.join([_cell(value, lang) for value in row]) + "\r\n" for row in rows]).encode("utf-8-sig")


def _curve_rows(runs: Sequence[Run]) -> Iterator[Row]:
    yield (
        _("Analysis run"),
        _("Step"),
        _("Displacement of the column's top (mm)"),
        _("Deflection of the underside (mm)"),
        _("Load (kN)"),
        "R1 (kN)",
        "R2 (kN)",
        _("Thrust on the feet (kN)"),
        _("Stress in the tie (MPa)"),
        _("Peak"),
    )
    for index, run in enumerate(runs):
        name, peak = label(run, index), run.peak
        for step, frame in enumerate(run.frames, 1):
            numbers = frame.displacement_mm, frame.deflection_mm, frame.load_kN, *frame.reactions_kN, frame.thrust_kN
            rounded = (round(number, 4) for number in (*numbers, run.tie_stress(frame)))
            yield name, step, *rounded, int(frame is peak)


def _concrete_rows(fck: float, band: float) -> Iterator[Row]:
    law = laws.concrete(fck)
    axis, name = Axis(law, band), f"C{fck:g}"
    rising = [law.peak_strain * k / 10 for k in range(11)]
    for strain in rising + [law.peak_strain * (1 + k * k / 40 / axis.rate) for k in range(1, 21)]:
        stress = -axis.stress(-strain)
        inelastic, damage = strain - stress / law.E, laws.damage(law, strain, stress)
        yield name, _("Compression"), band, strain, stress, inelastic, None, damage
    for strain in [0.0, *axis.curve.ends[::2]]:
        stress = axis.stress(strain)
        inelastic, damage = strain - stress / law.E, laws.damage(law, strain, stress)
        yield name, _("Tension"), band, strain, stress, inelastic, inelastic * band, damage


def _law_rows(runs: Sequence[Run]) -> Iterator[Row]:
    yield (
        _("Material"),
        _("Law"),
        _("Band width (mm)"),
        _("Strain"),
        _("Stress (MPa)"),
        _("Inelastic strain"),
        _("Crack width (mm)"),
        _("Damage"),
    )
    concretes = {(cell.fck, 10 * run.mesh.size) for run in runs for cell in run.mesh.cells if not cell.elastic}
    for fck, band in sorted(concretes):
        yield from _concrete_rows(fck, band)
    for fy in sorted({run.model.fy for run in runs}):
        for strain, stress in ((0.0, 0.0), (fy / STEEL_MODULUS, fy), (0.05, fy)):
            yield (
                _("Steel"),
                _("Elastic, then plastic"),
                None,
                strain,
                stress,
                strain - stress / STEEL_MODULUS,
                None,
                None,
            )


def curves_csv(runs: Sequence[Run], lang: str) -> bytes:
    return _csv(_curve_rows(runs), lang)


def laws_csv(runs: Sequence[Run], lang: str) -> bytes:
    """Stress and damage against strain, as magnitudes, for a band as wide as each run's elements."""
    return _csv(_law_rows(runs), lang)
