"""What a scenario returns, and the stopwatch that it measures with."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from playwright.sync_api import Page


class Figure(NamedTuple):
    name: str
    value: float
    limit: float | None  # in the same unit; None for a figure with no target
    unit: str = "s"


# The clock runs in the page, from the user's event to the end of the frame that shows its outcome.
_STOPWATCH = """(done) => {
  const test = new Function(`return (${done})`);
  let start;
  const stop = new AbortController();
  for (const type of ["keydown", "pointerdown", "input", "change"]) {
    addEventListener(type, (event) => (start ??= event.timeStamp), { capture: true, signal: stop.signal });
  }
  window.stopwatch = new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`Never true: ${done}`)), 600000);
    const observer = new MutationObserver(() => {
      if (start === undefined || !test()) return;
      observer.disconnect();
      stop.abort();
      clearTimeout(timer);
      requestAnimationFrame(() => setTimeout(() => resolve((performance.now() - start) / 1000)));
    });
    observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
  });
}"""


def timed(page: Page, action: Callable[[], object], done: str) -> float:
    """Seconds from the key or click of `action` until the JavaScript expression `done` is true and painted."""
    page.evaluate(_STOPWATCH, done)
    action()
    return float(page.evaluate("window.stopwatch"))


def timed_change(page: Page, action: Callable[[], object], *selectors: str) -> float:
    """Seconds from the key or click of `action` until each of these elements shows something new."""
    contents = f"{list(selectors)}.map((selector) => document.querySelector(selector).innerHTML)"
    page.evaluate(f"window.before = {contents}")
    return timed(page, action, f"{contents}.every((html, i) => html !== window.before[i])")


def percentile(values: Sequence[float], percent: float) -> float:
    return sorted(values)[math.ceil(len(values) * percent / 100) - 1]
