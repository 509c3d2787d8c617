"""`python -m tools.bench DIR [NAME ...]`: measures a built site, and prints the table of docs/performance.md."""

import argparse
import importlib
import os
import pkgutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from statistics import median
from types import ModuleType
from typing import NamedTuple

from playwright.sync_api import Browser, Page, sync_playwright

from tools import browsers
from tools.bench.blank import GzipHandler, write_page
from tools.bench.figures import Figure
from tools.server import Server

START = "start"
_NOTE_READY = """new MutationObserver(() => {
  if (document.documentElement?.dataset.state === "ready") window.readyAt ??= performance.now();
}).observe(document, { subtree: true, attributeFilter: ["data-state"] })"""


class Visit(NamedTuple):
    page: Page
    seconds: float
    megabytes: float


@contextmanager
def _cold_visit(browser: Browser, url: str) -> Iterator[Visit]:
    """A first visit: the context has its own empty caches, storage and renderer."""
    with closing(browser.new_context(locale="en-US", viewport={"width": 1280, "height": 900})) as context:
        context.set_default_timeout(120_000)
        page = context.new_page()
        page.add_init_script(_NOTE_READY)
        GzipHandler.sent.clear()
        page.goto(url)
        page.wait_for_function("document.documentElement.dataset.state !== 'loading'", polling=100)
        origin, ready = page.evaluate("[performance.timeOrigin, window.readyAt]")
        if ready is None:
            sys.exit(f"The page did not start: {page.inner_text('#site-error')}")
        size = sum(size for asked, size in GzipHandler.sent if asked * 1000 < origin + ready)
        yield Visit(page, ready / 1000, size / 1e6)


def _scenarios() -> dict[str, ModuleType]:
    names = [found.name for found in pkgutil.iter_modules([str(Path(__file__).parent)]) if found.name != "__main__"]
    modules = {name: importlib.import_module(f"tools.bench.{name}") for name in names}
    return {name: module for name, module in modules.items() if hasattr(module, "measure")}


def _start(browser: Browser, urls: list[str], runs: int) -> list[tuple[float, float]]:
    """Each page's median seconds and megabytes. They take turns, so that other load weighs on all alike."""
    visits: dict[str, list[Visit]] = {url: [] for url in urls}
    for _ in range(runs + 1):
        for url in urls:
            with _cold_visit(browser, url) as visit:
                visits[url].append(visit)
    # The first round only warms the host's gzip and the browser's own files.
    return [(median(v.seconds for v in own[1:]), median(v.megabytes for v in own[1:])) for own in visits.values()]


def _medians(browser: Browser, url: str, scenario: ModuleType, T: float, runs: int) -> list[Figure]:
    rounds = []
    for _ in range(min(runs, getattr(scenario, "RUNS", runs))):
        with _cold_visit(browser, url) as visit:
            rounds.append(list(scenario.measure(T, visit.page)))
    return [same[0]._replace(value=median(figure.value for figure in same)) for same in zip(*rounds, strict=True)]


def _report(figure: Figure, T: float) -> bool:
    """Print a row, and tell whether its target holds."""
    name, value, limit, unit = figure
    measured = f"{value:.3g} {unit}" + (f" = {value / T:.3g} T" if unit == "s" else "")
    holds = limit is None or value <= limit
    target = "" if limit is None else f"≤ {limit / T:.3g} T" if unit == "s" else f"≤ {limit:.3g} {unit}"
    print(f"| {name} | {measured} | {target} | {'' if limit is None else 'yes' if holds else 'NO'} |", flush=True)
    return holds


def main() -> int:
    scenarios = _scenarios()
    parser = argparse.ArgumentParser(prog="python build.py bench")
    parser.add_argument("site", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("names", nargs="*", metavar="NAME")
    parser.add_argument("--runs", type=int, default=5)
    options = parser.parse_intermixed_args()
    known = [START, *scenarios]
    names = options.names or known
    if options.runs < 1 or not set(names) <= set(known):
        parser.error(f"give --runs 1 or more, and scenarios among: {', '.join(known)}")
    load = f", load {os.getloadavg()[0]:.1f} before the run" if hasattr(os, "getloadavg") else ""

    with (
        tempfile.TemporaryDirectory() as folder,
        Server(Path(folder), handler=GzipHandler) as blank,
        Server(options.site, handler=GzipHandler) as site,
        sync_playwright() as playwright,
    ):
        write_page(Path(folder))
        browser = playwright.chromium.launch(**browsers.chromium_options())
        print(f"Chromium {browser.version}, {os.cpu_count()} cores{load}; medians of {options.runs} cold visits\n")
        (T, weight), *own = _start(browser, [blank.url, site.url] if START in names else [blank.url], options.runs)
        print("| Figure | Measured | Target | Holds |\n| --- | --- | --- | --- |")
        figures = [Figure("T: blank PyScript page to its first line", T, None)]
        for seconds, megabytes in own:
            offline = (options.site / "biela-offline.html").stat().st_size / 1e6
            figures += [
                Figure("Navigation to first computed result", seconds, 0.7 * T),
                Figure("Gzipped bytes before that result, against the blank page's", megabytes, weight, "MB"),
                Figure("Offline file", offline, 16, "MB"),
            ]
        held = [_report(figure, T) for figure in figures]
        for name in names:
            if name != START:
                held += [_report(figure, T) for figure in _medians(browser, site.url, scenarios[name], T, options.runs)]
    return 0 if all(held) else 1


if __name__ == "__main__":
    sys.exit(main())
