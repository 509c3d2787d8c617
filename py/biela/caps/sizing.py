"""Chooses the cheapest cap that passes, by branch and bound over the options of `biela.caps.options`.

Options leave a heap in order of cost, so the first that passes is the one that brute force would find. Before its full
design an option meets screens, each of which is a check of that design made with fewer loads.
"""

import math
from collections.abc import Iterator
from heapq import heapify, heappop, heappush
from typing import TYPE_CHECKING

from biela.calc import Check, Sheet
from biela.calc.check import NOISE
from biela.calc.work import Work, finish
from biela.caps import blevot, methods, nodes
from biela.caps.inputs import Cap
from biela.caps.options import Family, Outline, Space
from biela.caps.plan import Plan
from biela.caps.state import State
from biela.caps.truss import Layout, Truss
from biela.codes.nbr6118.materials import GAMMA_F
from biela.inputs import InputError
from biela.locale import _
from biela.rebar.design import Design

if TYPE_CHECKING:
    from biela.caps.design import CapModel

# A column that nothing suits must not hold up a building: past these the search gives its nearest miss.
MOST_SCREENED, MOST_DESIGNED = 6000, 40
_BARS, _CONCRETE, _PILES = range(3)  # how near a miss came, nearest first


def _excess(checks: list[Check]) -> float:
    return max((check.utilisation or 9.0 for check in checks if check.status == "fails"), default=0.0)


class Search:
    def __init__(self, cap: Cap) -> None:
        self.cap, self.space = cap, Space(cap)
        piles = cap.piles
        self.limits = {1: GAMMA_F * (piles.allowable_kN or math.inf), -1: GAMMA_F * (piles.tension_kN or 0)}
        self.suspects = [max(range(len(cap.loads)), key=self._pressure)]  # the loads that screen the concrete
        self.layouts: dict[Outline, Layout] = {}
        self.miss: tuple[tuple[int, float], Outline, float] | None = None
        self.error = InputError(_("No preset layout suits these values. Give the number of piles."), "piles", "count")

    def _pressure(self, index: int) -> float:
        N, My, Mx, _Hx, _Hy = self.space.forces[index]
        a, b = self.cap.column.sides
        return N / max(0.5, 1 - 2 * abs(My) / (N * a)) / max(0.5, 1 - 2 * abs(Mx) / (N * b)) if N > 0 else N

    def _missed(self, stage: int, excess: float, outline: Outline, d: float) -> None:
        rank = stage, round(excess, 2)
        if self.miss is None or rank < self.miss[0]:
            self.miss = rank, outline, d

    def _leaves_moment(self, family: Family) -> bool:
        """Whether piles in one line would leave a moment about it to a tie beam."""
        idle = [k for k in (0, 1) if not any(share[k] for share in family.shares)]
        return any(abs(force[1 + k]) > 0.5 or force[3 + k] for k in idle for force in self.space.forces)

    def _hopeless(self, outline: Outline) -> bool:
        """A reaction is linear in d, so one that is too large at both ends of the range is so throughout."""
        value, load, (u, v) = outline.peak
        limit = self.limits[1] * (1 + 1e-6)
        if value > limit:
            N, x, y = outline.actions(outline.depths[-1], GAMMA_F, load)[0]
            if N + x * u + y * v > limit:
                self._missed(_PILES, value / limit, outline, outline.depths[0])
                return True
        return False

    def options(self) -> Iterator[tuple[Outline, float]]:
        """Cheapest first. Of equal costs: fewer piles, the order of the presets, closer piles, less depth."""
        space, least_apart = self.space, min(self.cap.piles.least_spacing, self.cap.piles.spacing_cm or math.inf)
        families, outlines = space.families(), dict[tuple[int, int], Outline]()
        # (cost or bound, family, spacing, depth); a depth of -2 stands for a spacing not yet drawn, -1 for any depth.
        heap: list[tuple[float, int, int, float]] = [
            (family.count * space.prices.pile_each, k, 0, -2)
            for k, family in enumerate(families)
            if space.heaviest <= family.count * self.limits[1] * (1 + 1e-6) or family is families[-1]
        ]
        heapify(heap)
        while heap:
            bound, k, step, d = heappop(heap)
            family = families[k]
            if d >= 0:
                yield outlines[k, step], d
            elif d == -1:
                outline = outlines[k, step]
                heappush(heap, (bound, k, step + 1, -2))
                if outline.shape.apart >= least_apart - 1e-6 and not self._hopeless(outline):
                    for depth in outline.depths:
                        heappush(heap, (outline.cost(depth), k, step, depth))
            elif step < len(family.spacings) and (step or space.prices.tie_beams or not self._leaves_moment(family)):
                try:
                    outlines[k, step] = Outline(family, family.spacings[step])
                    heappush(heap, (outlines[k, step].bound, k, step, -1))
                except InputError as error:
                    self.error = error
                    heappush(heap, (bound, k, step + 1, -2))

    def _method(self, outline: Outline, d: float, *, lifted: bool) -> str:
        """The user's; else Blévot's wherever it would be the default and allows this depth."""
        if self.cap.method.name:
            return self.cap.method.name
        count, sides = outline.family.count, self.cap.column.sides
        long = count > 2 and max(sides) > blevot.LONG_COLUMN * min(sides)
        if lifted or long or any(self.space.offset) or not outline.shape.piles.classical:
            return "truss"
        side = blevot.a_p(*sides) if count > 2 else sides[outline.family.arrangement.rotation // 90 % 2]
        row = blevot.TABLE[count]
        low, high = (blevot.d_lim(k, outline.spacing, row.m, side) for k in (row.low, row.high))
        return "blevot" if low - NOISE <= d <= high + NOISE else "truss"

    def filled(self, outline: Outline, d: float) -> Cap:
        method = self._method(outline, d, lifted=outline.extreme(d, -1)[0] > 1e-6)
        return self._filled(outline, d, method)

    def _filled(self, outline: Outline, d: float, method: str) -> Cap:
        cap, shape = self.cap, outline.shape
        geometry = shape.geometry.replace(d_cm=float(d))
        return cap.replace(piles=shape.piles, geometry=geometry, method=cap.method.replace(name=method))

    def _layout(self, outline: Outline) -> Layout:
        if outline not in self.layouts:
            shape = outline.shape
            self.layouts[outline] = Layout(Plan(self.cap.replace(piles=shape.piles, geometry=shape.geometry)))
        return self.layouts[outline]

    def _crushed(self, outline: Outline, d: float) -> float:
        """The general truss's flattest strut at the column, over its limit: what rules out most options."""
        layout, corners, worst = self._layout(outline), outline.shape.corners, 0.0
        limit = blevot.TABLE[min(max(corners, 2), 4)].column_limit * self.cap.method.k_r * self.space.strengths.f_cd
        for load in self.suspects:
            N, x, y = outline.actions(d, GAMMA_F, load)[0]
            truss = Truss(layout, [N + x * u + y * v for u, v in outline.family.shares])
            run = max([strut.run for strut in truss.struts if strut.upper == len(layout.piles)], default=0.0)
            if d <= nodes.STEEPEST * run:
                worst = max(worst, 10 * truss.flow * (1 + (run / d) ** 2) / nodes.A_c(*truss.sides) / limit)
        return worst

    def screen(self, outline: Outline, d: float) -> Cap | None:
        """The cap to design in full, unless it is bound to fail."""
        name = self._method(outline, d, lifted=False)
        if name == "truss" and (excess := self._crushed(outline, d)) > 1 + 1e-6:
            stage = _CONCRETE if outline.peak[0] <= self.limits[1] else _PILES
            self._missed(stage, max(excess, outline.peak[0] / self.limits[1]), outline, d)
            return None
        pull = 0.0
        for sign, limit in self.limits.items():
            if (pull := outline.extreme(d, sign)[0]) > limit * (1 + 1e-6) + 1e-6:
                self._missed(_PILES, 1 + (pull - limit) / self.limits[1], outline, d)
                return None
        cap = self._filled(outline, d, name := self._method(outline, d, lifted=pull > 1e-6))
        few = cap.replace(loads=tuple(cap.loads[k] for k in {*self.suspects, outline.peak[1]}))
        sheet = Sheet(recording=False)
        state = State(few, self._layout(outline).plan, self.space.strengths, d, self.space.d_prime)
        methods.analyse(sheet, state, name, ties=False)
        if sheet.fails:
            self._missed(_CONCRETE, _excess(sheet.checks), outline, d)
            return None
        return cap

    def _suspect(self, checks: list[Check]) -> None:
        """A load that crushed one option will probably crush the next."""
        titles = [check.load for check in checks if check.status == "fails" and check.id.startswith(("strut", "bear"))]
        found = [k for k, load in enumerate(self.cap.loads) if load.title(k) in titles] if titles else []
        self.suspects = list(dict.fromkeys(found + self.suspects))[:4]

    def run(self) -> Work["Design[CapModel]"]:
        from biela.caps.design import design

        designed = 0
        for screened, (outline, d) in enumerate(self.options(), 1):
            try:
                cap = self.screen(outline, d)
                if cap:
                    designed += 1
                    found = design(cap, recording=False)
                    if found.status != "fails":
                        return found
                    self._missed(_BARS, _excess(found.checks), outline, d)
                    self._suspect(found.checks)
            except InputError as error:
                self.error, cap = error, None
            if screened >= MOST_SCREENED or designed >= MOST_DESIGNED:
                break
            if cap or screened % 50 == 0:
                yield max(screened / MOST_SCREENED, designed / MOST_DESIGNED)
        if self.miss is None:
            raise self.error
        return design(self.filled(*self.miss[1:]), recording=False)


def sizing(cap: Cap) -> Work["Design[CapModel]"]:
    """The design, without its report, of the cheapest cap that passes; or of the nearest miss."""
    return Search(cap).run()


def sized(cap: Cap) -> Cap:
    """The cap with its piles' number, layout, rotation and spacing, its depth and its method filled in."""
    found = finish(sizing(cap)).element
    assert isinstance(found, Cap)
    return found
