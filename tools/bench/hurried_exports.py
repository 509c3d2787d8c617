"""The same exports with no pause after the first result, so that each click also pays for its library."""

from playwright.sync_api import Page

from tools.bench.exports import export
from tools.bench.figures import Figure


def measure(T: float, page: Page) -> list[Figure]:
    return [
        Figure(f"First {ending.upper()}, clicked at once", export(page, ending), 0.4 * T) for ending in ("pdf", "dxf")
    ]
