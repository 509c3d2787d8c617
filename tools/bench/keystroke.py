"""Keystroke to updated result and drawing, from the first moment, while the exports are still being readied."""

from functools import partial

from playwright.sync_api import Page

from tools.bench.figures import Figure, percentile, timed_change

KEYSTROKES = 60
BETWEEN_KEYS_MS = (
    80,
    150,
    80,
    400,
    80,
    900,
)  # bursts and pauses, so that deferred work gets its chance to be in the way


def retype_last_digit(page: Page, field: str, count: int) -> list[float]:
    """Seconds for each of `count` keystrokes that change the field's value, and with it the checks and figures."""
    page.focus(field)
    digit, seconds = int(page.input_value(field)[-1]), []
    for index in range(count):
        page.eval_on_selector(field, "(input) => input.setSelectionRange(input.value.length - 1, input.value.length)")
        press = partial(page.keyboard.press, str((digit + 1 + index) % 10))
        seconds.append(timed_change(page, press, "#checks", "#figures"))
        page.wait_for_timeout(BETWEEN_KEYS_MS[index % len(BETWEEN_KEYS_MS)])
    return seconds


def measure(T: float, page: Page) -> list[Figure]:
    seconds = retype_last_digit(page, "#f-piles-spacing_cm", KEYSTROKES)
    return [Figure("Keystroke to updated result and drawing, 95th percentile", percentile(seconds, 95), 0.03 * T)]
