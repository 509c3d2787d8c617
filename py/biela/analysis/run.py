"""Push the column down step by step, past the peak, and say truthfully how the run ended."""

import math
from typing import Literal, TypeAlias

from biela.analysis.equilibrium import Vector, equilibrium
from biela.analysis.frame import Frame, capture, first_guess
from biela.analysis.laws import concrete
from biela.analysis.mesh import Mesh
from biela.analysis.model import Model
from biela.analysis.structure import Structure
from biela.calc.work import Work, part

# Only "peak" and "plateau" give a failure load. "stopped" is a run that is under way or was cancelled.
Outcome: TypeAlias = Literal["stopped", "peak", "plateau", "rising", "diverged"]

STEPS_TO_CRUSH = 14  # usual steps in the displacement that would crush the cap's whole height
GROWTH = 0.04, 0.12  # least and most of a step, as a share of the displacement so far
HALVINGS = 3
TYPICAL_STEPS = 20
TRAVEL = 1 / 60  # of the pile spacing: the 10 mm that Maniezzo (2023) imposed
FALLING = 0.9  # of the peak, as are the next two
PAST_PEAK = 0.8
COLLAPSED = 0.3
FLAT = 0.01


class Run:
    """`frames` holds balanced steps only. `step_scale` shortens every step, to show that they are short enough."""

    def __init__(self, model: Model, mesh: Mesh, step_scale: float = 1.0) -> None:
        self.model, self.mesh, self.step_scale = model, mesh, step_scale
        self.frames: list[Frame] = []
        self.outcome: Outcome = "stopped"
        self.travel_mm = 10 * TRAVEL * max(model.piles[1].x - model.piles[0].x, model.height)

    @property
    def highest(self) -> int:
        """The index of the step with the highest load so far."""
        return max(range(len(self.frames)), key=lambda step: self.frames[step].load_kN)

    @property
    def peak(self) -> Frame | None:
        return self.frames[self.highest] if self.outcome in ("peak", "plateau") else None

    def tie_stress(self, frame: Frame) -> float:
        pieces = zip(self.mesh.pieces, frame.bar_stresses, strict=True)
        return max((stress for piece, stress in pieces if piece.rod.is_tie), default=0)

    @property
    def mode(self) -> str | None:
        """What set the peak: "tie" if it had yielded, else the part that crushed the most, else "cracking"."""
        if self.peak is None:
            return None
        if any(self.tie_stress(frame) >= self.model.fy for frame in self.frames[: self.highest + 1]):
            return "tie"
        fallen = (frame for frame in self.frames[self.highest :] if frame.load_kN < FALLING * self.peak.load_kN)
        cells = zip(self.mesh.cells, next(fallen, self.frames[-1]).cells, strict=True)
        crushed = [(state.compression_damage, cell.part) for cell, state in cells if state.crushed]
        return max(crushed)[1] if crushed else "cracking"

    def advance(self) -> Work[None]:
        """The whole run, pausing every few hundredths of a second. Abandon it to cancel."""
        structure = Structure(self.model, self.mesh)
        yield 0.0
        usual = concrete(self.model.fck).peak_strain * self.model.height / STEPS_TO_CRUSH
        structure.jack.target = -usual
        rate = [value / usual for value in (yield from first_guess(structure))]
        u, moved = [0.0] * len(rate), 0.0
        while self.outcome == "stopped":
            step = self.step_scale * min(max(usual, GROWTH[0] * moved), max(usual / 2, GROWTH[1] * moved))
            # How many steps remain is unknown, so progress only approaches its end.
            done = 1 - math.exp(-len(self.frames) / TYPICAL_STEPS)
            found = yield from part(self._step(structure, u, rate, moved, step), done, done)
            if found is None:
                self.outcome = "diverged"
                return
            step = -structure.jack.target - moved
            rate = [(after - before) / step for after, before in zip(found, u, strict=True)]
            u, moved = found, moved + step
            structure.commit()
            self.frames.append(capture(structure, u))
            self.outcome = self._judge()
            yield done

    def _step(self, structure: Structure, u: Vector, rate: Vector, moved: float, step: float) -> Work[Vector | None]:
        least_kN = COLLAPSED * self.frames[self.highest].load_kN if self.frames else 0.0
        for _attempt in range(HALVINGS + 1):
            structure.jack.target = -(moved + step)
            guess = [value + step * change for value, change in zip(u, rate, strict=True)]
            if (found := (yield from equilibrium(structure, guess, least_kN))) is not None:
                return found
            structure.unbalanced(u)
            structure.adapt()
            step /= 2
        return None

    def _judge(self) -> Outcome:
        last, most = self.frames[-1], self.frames[self.highest].load_kN
        # The load also dips when a crack opens, and then climbs again. That is no failure.
        share = PAST_PEAK if any(state.crushed for state in last.cells) else COLLAPSED
        if last.load_kN < share * most and last.load_kN < self.frames[-2].load_kN:
            return "peak"
        if last.displacement_mm < self.travel_mm:
            return "stopped"
        earlier = next(frame for frame in self.frames if frame.displacement_mm >= 2 / 3 * self.travel_mm)
        return "rising" if last.load_kN > (1 + FLAT) * earlier.load_kN else "plateau"
