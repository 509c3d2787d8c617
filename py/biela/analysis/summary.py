"""A run in words and as JSON: the same for the page, the report and the command line."""

import math
from typing import Any

from biela.analysis.mesh import Mesh
from biela.analysis.model import Model
from biela.analysis.options import FEET
from biela.analysis.presets import LABORATORY_KN, PRESETS, REFERENCE, preset
from biela.analysis.run import Run
from biela.analysis.truss import truss
from biela.calc.sheet import Table
from biela.locale import Text, Words, _, joined, say

TITLE = _("Nonlinear analysis of a two-pile cap")
PURPOSE = _("This analysis is for teaching and research. It neither passes nor fails a design.")
ACCURACY = _(
    "On the one laboratory specimen it was checked against, the peak came out over a third too high. "
    "Do not take it as a resistance."
)
MODES = {
    "tie": _("The tie yielded."),
    "cap": _("The cap's concrete crushed."),
    "column": _("The column crushed, so the cap itself may carry more."),
    "pile": _("A pile crushed."),
    "cracking": _("The cap cracked, and its steel could not take over."),
}
LAWS = _(
    "Concrete follows Carreira and Chu in compression, Hordijk in tension and Birtel and Mark for damage, as given by "
    "Maniezzo (2023), with the biaxial strength of Kupfer and Gerstle, the softening of Vecchio and Collins, and the "
    "crushing energy of Nakamura and Higai. Steel is elastic, then plastic."
)
REFERENCES = (
    "Maniezzo, M. F. (2023). Influência da armadura de um bloco de concreto armado sobre duas estacas submetido a "
    "excentricidades. UEM, Maringá.",
)


def label(run: Run, index: int) -> Text:
    """What tells a run from the others in an overlay, where it has this index."""
    model, roles = run.model, {rod.role for rod in run.model.rods}
    parts: list[Words] = [model.name, _("fixed feet") if model.fixed_feet else _("sliding feet")]
    if abs(model.column.x) > 0.05:
        parts.append(_("offset {offset:.1f} cm", offset=model.column.x))
    if model.column.fck != model.fck:
        parts.append(_("column of C{fck}", fck=float(model.column.fck)))
    if "top" not in roles:
        parts.append(_("no top steel"))
    if "skin" not in roles:
        parts.append(_("no horizontal stirrups"))
    return _("{number}. {parts}, mesh {size} cm", number=index + 1, parts=parts, size=float(run.mesh.size))


def verdict(run: Run) -> Text:
    reached = run.frames[run.highest].load_kN if run.frames else 0.0
    if run.mode:
        return joined(_("Peak load: {load:.0f} kN.", load=reached), MODES[run.mode])
    if run.outcome == "diverged":
        return _(
            "The run stopped converging. It had reached {load:.0f} kN, which is not a failure load. "
            "Try another element size.",
            load=reached,
        )
    if run.outcome == "rising":
        return _(
            "The load was still rising at the end of the jack's travel. "
            "The {load:.0f} kN reached is not a failure load.",
            load=reached,
        )
    return _("The run was stopped before its end. The {load:.0f} kN reached is not a failure load.", load=reached)


def description(model: Model) -> Text:
    return _(
        "Cap of {length} × {width} × {height} cm, C{fck}, d = {d} cm; column of {a:.1f} × {b:.1f} cm, "
        "offset by {offset:.1f} cm; piles {spacing} cm apart; tie of {steel:.2f} cm². {feet}.",
        length=float(model.length),
        width=float(model.thickness),
        height=float(model.height),
        fck=float(model.fck),
        d=float(model.d),
        a=model.column.width,
        b=model.column.thickness,
        offset=model.column.x,
        spacing=float(model.piles[1].x - model.piles[0].x),
        steel=model.tie_cm2,
        feet=FEET["fixed" if model.fixed_feet else "sliding"],
    )


def mesh_note(mesh: Mesh) -> Text:
    return _("{count} elements of about {size} cm.", count=len(mesh.cells), size=float(mesh.size))


def comparisons(model: Model) -> list[tuple[Text, float]]:
    """Other loads to hold the peak against, in kN. Published ones apply only to a preset left as it is."""
    rows = []
    if found := truss(model):
        if math.isfinite(found.tie_limit_kN):
            rows.append((_("Truss: the tie yields at fy"), found.tie_limit_kN))
        rows.append((_("Truss: a strut reaches Blévot's 1.4·fcm"), found.strut_limit_kN))
    if model.design_kN:
        rows.append((_("Design load of the column"), model.design_kN))
    if isinstance(model.name, str) and model.name in PRESETS and model == preset(model.name):
        if published := PRESETS[model.name].abaqus_kN:
            rows.append((_("Abaqus, Maniezzo (2023)"), published))
        if model.name == REFERENCE:
            rows.append((_("Laboratory, Munhoz (2014)"), LABORATORY_KN))
    return rows


def comparison_table(model: Model, peak_kN: float | None = None) -> Table:
    header = [_("Basis of comparison"), _("Load (kN)")]
    rows: list[list[object]] = [[name, round(load)] for name, load in comparisons(model)]
    if peak_kN:
        header.append(_("Peak ÷ load"))
        rows = [[name, round(load), peak_kN / load] for name, load in comparisons(model)]
    return Table(_("Loads to compare with"), header, rows)


def linear_load_kN(model: Model) -> float:
    """The load under which the linear field is drawn."""
    found = truss(model)
    return model.design_kN or (found.capacity_kN if found else 100.0)


def assumptions(model: Model) -> list[Text]:
    items = [
        LAWS,
        _("Plane stress, with rotating smeared cracks, mean strengths and no safety factors. Bars never slip."),
        _("One vertical load on the column's axis: no moment, horizontal force, self-weight or offset across the cap."),
        _("The cap cannot split across its width, and stirrups confine nothing in that direction."),
    ]
    if model.piles[0].elastic:
        items.append(_("The piles stay elastic, so their own strength may be lower than this peak."))
        items.append(
            _("The column is of C{fck}, with four bars if their diameter is given.", fck=float(model.column.fck))
        )
    else:
        items.append(_("The specimen's length, width, column height and bar covers are assumed."))
    if truss(model) is None:
        items.append(_("The column is not between the piles, so there is no simple truss to compare with."))
    return items


def as_json(run: Run, lang: str) -> dict[str, Any]:
    """`peak_load_kN` is null unless the run passed its peak with every step in equilibrium."""
    peak, found = run.peak, truss(run.model)
    status = "ok" if peak else "fails"
    values = {
        "peak_load_kN": peak.load_kN if peak else None,
        "peak_displacement_mm": peak.displacement_mm if peak else None,
        "reactions_kN": peak.reactions_kN if peak else None,
        "tie_stress_MPa": run.tie_stress(peak) if peak else None,
        "truss_capacity_kN": found.capacity_kN if found else None,
        "outcome": run.outcome,
        "failure_mode": run.mode,
        "feet": "fixed" if run.model.fixed_feet else "sliding",
        "mesh_cm": run.mesh.size,
    }
    check = {"id": "peak_found", "status": status, "demand": None, "limit": None, "message": say(verdict(run), lang)}
    return {
        "name": say(run.model.name, lang),
        "type": "analysis",
        "status": status,
        "values": values,
        "checks": [check],
        "bars": [],
    }
