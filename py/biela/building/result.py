"""The result of a project that is a building."""

from typing import Any

from biela.building import summary
from biela.building.designer import design_building
from biela.building.model import Row
from biela.calc import Check
from biela.calc.check import VERDICTS
from biela.calc.work import finish
from biela.locale import _, cell_text, say
from biela.project.file import Project
from biela.project.result import Result, check_data, element_data, language


class BuildingResult(Result):
    """Keeps outcomes, not designs, and designs each element again when it is asked for."""

    def __init__(self, project: Project) -> None:
        super().__init__(project, ())
        self._building = finish(design_building(project))

    @property
    def status(self) -> str:
        return self._building.status

    def _row_data(self, row: Row, designed: dict[str, Any] | None, lang: str) -> dict[str, Any]:
        if designed is None:
            check = check_data(Check("input", row.outcome.title, "fails", row.outcome.findings[0]), lang)
            designed = {"type": row.element().type, "values": {}, "checks": [check], "bars": []}
        overlap = [check_data(Check("overlap", "", "warning", row.overlap), lang)] if row.overlap else []
        own = {"name": row.element().name, "status": row.status, "checks": designed["checks"] + overlap}
        return designed | own | {"group": row.type or None, "cost": row.outcome.quantities.cost(self._building.prices)}

    def data(self, lang: str = "en") -> dict[str, Any]:
        building, designed = self._building, dict[Row, dict[str, Any]]()
        for _done, foundation, design in building.designs(recording=False):
            designed |= dict.fromkeys(foundation.rows, element_data(design, language(lang)))
        return {
            "status": self.status,
            "elements": [self._row_data(row, designed.get(row), language(lang)) for row in building.rows],
            "totals": building.totals._asdict() | {"cost": building.totals.cost(building.prices)},
        }

    def _summary(self, lang: str) -> str:
        building, lines = self._building, []
        for row in building.rows:
            size = summary.size_text(row)
            parts = (
                summary.title_text(row),
                size and f"{say(size, lang)} cm",
                summary.use_text(row),
                summary.governing_text(row),
            )
            facts = "; ".join(say(part, lang) for part in parts if part)
            lines.append(f"{row.name}: {say(VERDICTS[row.status], lang)}. {facts}")
            lines += [f"  {say(finding, lang)}" for finding in row.findings]
        totals = summary.totals_table(building)
        lines += ["", say(summary.verdict(building), lang), f"{say(totals.title, lang)}:"]
        lines += [f"  {say(item, lang)}: {cell_text(amount, lang)}" for item, amount, *_rest in totals.rows[:-1]]
        return "\n".join([*lines, f"  {say(_('Cost'), lang)}: {cell_text(totals.rows[-1][-1], lang)}"])
