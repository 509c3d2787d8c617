"""What a user may vary about a model."""

from biela.analysis.model import Model
from biela.inputs import InputError, Record, choice, flag, number
from biela.inputs.common import AUTOMATIC
from biela.locale import _

UNCHANGED = _("as in the model")
FEET = {"fixed": _("Fixed feet"), "sliding": _("Sliding feet")}


class Options(Record):
    feet: str | None = choice(_("Feet of the piles"), FEET, default=None)
    no_top_steel: bool = flag(_("Leave out the top steel"), default=False)
    no_horizontal_stirrups: bool = flag(_("Leave out the horizontal stirrups"), default=False)
    offset_cm: float | None = number(
        _("Column offset"), -2000, 2000, default=None, blank=UNCHANGED, help=_("From the middle of the cap.")
    )
    column_fck_MPa: float | None = number(_("Column's fck"), 20, 50, default=None, blank=UNCHANGED)
    mesh_cm: float | None = number(_("Element size"), 0.1, 500, default=None, blank=AUTOMATIC)

    def apply(self, model: Model) -> Model:
        if self.feet:
            model = model._replace(fixed_feet=self.feet == "fixed")
        if self.no_top_steel:
            model = model.without("top", "top_ties")
        if self.no_horizontal_stirrups:
            model = model.without("skin")
        if self.column_fck_MPa:
            model = model._replace(column=model.column._replace(fck=self.column_fck_MPa))
        return model if self.offset_cm is None else _with_offset(model, self.offset_cm)


def _with_offset(model: Model, offset: float) -> Model:
    """The column moves with its own bars; the cap keeps its steel."""
    room = (model.length - model.column.width) / 2
    if abs(offset) > room + 1e-9:
        message = _("The column would leave the cap. Use an offset from {low} to {high} cm.", low=-room, high=room)
        raise InputError(message, "offset_cm")
    shift = offset - model.column.x
    rods = tuple(rod._replace(level=rod.level + shift) if rod.role == "column" else rod for rod in model.rods)
    return model._replace(column=model.column._replace(x=offset), rods=rods)
