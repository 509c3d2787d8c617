"""Cover of concrete that is cast against soil."""

from biela.calc import Check, Mend, at_least
from biela.locale import _

LEAST_COVER = 3.0  # cm, table 7.2, in the mildest exposure


def cover_warnings(cover: float) -> list[Check]:
    advice = _("The cover is too thin for contact with soil. Use 3 cm, or more in aggressive ground.")
    mends = (Mend(("materials", "cover_cm"), [LEAST_COVER]),)
    check = at_least("cover", _("Cover"), cover, LEAST_COVER, "cm", advice, otherwise="warning", mends=mends)
    return [] if check.status == "ok" else [check]
