"""The result of designing a project, and its exports."""

from collections.abc import Sequence
from typing import Any

from biela.calc import Check, worst
from biela.calc.work import finish
from biela.inputs import InputError
from biela.locale import LANGUAGES, say
from biela.project.file import Project
from biela.project.kinds import design_element
from biela.rebar.design import Design


def _check_data(check: Check, lang: str) -> dict[str, Any]:
    return {
        "id": check.id,
        "status": check.status,
        "demand": check.demand,
        "limit": check.limit,
        "unit": check.unit,
        "load": None if check.load is None else say(check.load, lang),
        "message": say(check.message, lang),
    }


def element_data(design: Design[Any], lang: str) -> dict[str, Any]:
    bars = [
        {
            "mark": cut.mark,
            "role": mark.sets[0].role,
            "count": cut.quantity,
            "diameter_mm": mark.diameter_mm,
            "length_cm": cut.length_cm,
            "mass_kg": cut.mass_kg,
        }
        for mark in design.marks
        for cut in mark.cuts
    ]
    return {
        "name": design.name,
        "type": design.element.type,
        "status": design.status,
        "values": design.values,
        "checks": [_check_data(check, lang) for check in design.checks],
        "bars": bars,
        "quantities": {
            "concrete_m3": design.concrete_m3,
            "formwork_m2": design.formwork_m2,
            "steel_kg": design.steel_kg,
        },
        "not_checked": [say(item, lang) for item in design.not_checked],
    }


def _language(lang: str) -> str:
    if lang not in LANGUAGES:
        raise ValueError(f"lang must be one of {LANGUAGES}, not {lang!r}")
    return lang


class Result:
    """A designed project. Every method takes `lang`, "pt" or "en"."""

    def __init__(self, project: Project, designs: Sequence[Design[Any]]) -> None:
        self._project = project
        self._designs = designs

    @property
    def status(self) -> str:
        """The worst of all elements: "ok", "warning" or "fails"."""
        return worst(design.status for design in self._designs)

    def data(self, lang: str = "en") -> dict[str, Any]:
        """What `biela design --json` prints."""
        return {"status": self.status, "elements": [element_data(design, _language(lang)) for design in self._designs]}

    def pdf(self, lang: str = "en") -> bytes:
        """The calculation report."""
        from biela.report.document import project_report
        from biela.report.pdf import write_pdf

        return finish(write_pdf(project_report(self._project, self._designs, _language(lang))))

    def dxf(self, lang: str = "en") -> bytes:
        """The drawings, one sheet for each element."""
        from biela.drawing.dxf import write_dxf
        from biela.views.sheets import project_sheets

        return finish(write_dxf(project_sheets(self._project, self._designs, _language(lang)), len(self._designs)))


def design_all(project: Project) -> list[Design[Any]]:
    designs = []
    for index, element in enumerate(project.elements):
        try:
            designs.append(design_element(element))
        except InputError as error:
            raise error.within("elements", index) from None
    return designs
