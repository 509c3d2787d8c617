"""`python -m tools.validate_analysis [SECTION ...]`: prints the tables of docs/analysis.md. It takes some minutes."""

import argparse
import math
import sys
from collections.abc import Callable, Iterator
from functools import cache
from statistics import median
from unittest.mock import patch

from biela.analysis import laws, mesh
from biela.analysis.gauge import Gauge
from biela.analysis.model import Model
from biela.analysis.options import Options
from biela.analysis.presets import LABORATORY_KN, PRESETS, REFERENCE, preset
from biela.analysis.run import Run
from biela.calc.work import finish

Rows = Iterator[tuple[object, ...]]
OBJECTIVE = 0.10


class ValidationError(Exception):
    """Something that the analysis promises does not hold."""


def _run(model: Model, size: float | None = None, step_scale: float = 1.0) -> Run:
    run = Run(model, mesh.build(model, size), step_scale)
    finish(run.advance())
    return run


_cached_run = cache(_run)


def _peak(run: Run) -> float:
    if run.peak is None:
        raise ValidationError(f"{run.model.name} gave no peak: {run.outcome}")
    return run.peak.load_kN


def _change(value: float, base: float) -> str:
    return f"{100 * (value / base - 1):+z.0f} %"


def published() -> Rows:
    yield "Model", "Offset", "Tie", "Published (kN)", "Ours (kN)", "Difference", "What gave way"
    run = _cached_run(preset(REFERENCE))
    yield "Laboratory", 0, "Ø12.5", LABORATORY_KN, f"{_peak(run):.0f}", _change(_peak(run), LABORATORY_KN), run.mode
    misses = []
    for name, chosen in PRESETS.items():
        if target := chosen.abaqus_kN:
            run, offset = _cached_run(preset(name)), f"L/{1 / chosen.offset:.0f}" if chosen.offset else 0
            misses.append(abs(_peak(run) / target - 1))
            ours = f"{_peak(run):.0f}", _change(_peak(run), target)
            yield name, offset, f"Ø{chosen.tie_mm}", f"{target:.2f}", *ours, run.mode
    yield "Median of the twelve", "", "", "", "", f"{100 * median(misses):.1f} %", ""


def steel() -> Rows:
    yield "Model", "Peak (kN)", "Tie at the peak (MPa)", "Tie in Abaqus (MPa)"
    reported = {"BP1AS3": (399.7, 404.0, 444.2), "BP3AS3": (207.8, 224.7, 276.7)}
    for base, stresses in reported.items():
        for suffix, stress in zip(("", "-S", "-P"), stresses, strict=True):
            run = _cached_run(preset(base + suffix))
            yield base + suffix, f"{_peak(run):.0f}", f"{run.tie_stress(run.frames[run.highest]):.0f}", stress


def objectivity() -> Rows:
    yield "Model", "Peak at 5 cm (kN)", "Elements of 2.5 cm", "Steps half as long"
    weak = preset("BP1AS1")._replace(name="BP1AS1, sliding feet", fixed_feet=False)
    flush = Options.read({"offset_cm": 17.5}).apply(preset(REFERENCE))._replace(name="BP1AS3, offset by 17.5 cm")
    for model in (preset(REFERENCE), preset("BP2AS3"), preset("BP3AS3"), weak, flush):
        base, fine = _peak(_cached_run(model)), _peak(_run(model, 2.5))
        yield model.name, f"{base:.0f}", _change(fine, base), _change(_peak(_run(model, None, 0.5)), base)
        if (
            abs(fine / base - 1) >= OBJECTIVE and model is not flush
        ):  # the worst case known, which is reported as a miss
            raise ValidationError(f"the peak of {model.name} follows the mesh")


def causes() -> Rows:
    yield "One change to the reference model", "Peak (kN)", "Against the laboratory"
    model = preset(REFERENCE)
    thin = tuple(rod._replace(area_cm2=rod.area_cm2 / 2) if rod.role == "column" else rod for rod in model.rods)
    peaks = {
        "None": _peak(_cached_run(model)),
        "Sliding, hinged feet": _peak(_run(model._replace(fixed_feet=False))),
        "A cap 12.5 cm wide": _peak(_run(model._replace(thickness=12.5))),
        "Half of the column's steel": _peak(_run(model._replace(rods=thin))),
    }
    softenings: dict[str, Callable[[float], float]] = {
        "Cracks do not weaken the struts": lambda strain: 1.0,
        "They weaken them as in Belarbi and Hsu (1995)": lambda strain: max(0.4, 0.9 / math.sqrt(1 + 400 * strain)),
    }
    for name, softening in softenings.items():
        with patch.object(laws, "softening", softening):
            peaks[name] = _peak(_run(model))
    with patch.object(Gauge, "means", lambda self, values: values):
        peaks["Crack strains are not averaged"] = _peak(_run(model))
    for name, peak in peaks.items():
        yield name, f"{peak:.0f}", _change(peak, LABORATORY_KN)


SECTIONS = {section.__name__: section for section in (published, steel, objectivity, causes)}


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m tools.validate_analysis")
    parser.add_argument("sections", nargs="*", metavar="SECTION", help=", ".join(SECTIONS))
    names = parser.parse_args().sections or list(SECTIONS)
    if not set(names) <= set(SECTIONS):
        parser.error(f"choose among: {', '.join(SECTIONS)}")
    try:
        for name in names:
            for number, row in enumerate(SECTIONS[name]()):
                print(
                    "| " + " | ".join(map(str, row)) + " |" + ("" if number else "\n|" + " --- |" * len(row)),
                    flush=True,
                )
            print()
    except ValidationError as error:
        print(f"Failed: {error}.", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
