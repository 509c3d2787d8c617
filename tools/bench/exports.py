"""The first PDF and the first DXF of a visit, from the click until the file is handed to the browser."""

from playwright.sync_api import Page

from tools.bench.figures import Figure, timed

READING_MS = 3000  # a glance at the result before the click


def export(page: Page, ending: str) -> float:
    done = f"document.getElementById('download')?.download.endsWith('.{ending}')"
    return timed(page, page.locator(f"#{ending}").click, done)


def measure(T: float, page: Page) -> list[Figure]:
    page.wait_for_timeout(READING_MS)
    return [
        Figure(f"First {ending.upper()}, from the click", export(page, ending), 0.4 * T) for ending in ("pdf", "dxf")
    ]
