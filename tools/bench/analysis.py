"""The nonlinear analysis of the reference specimen on its default mesh.

The linear field is timed from a first click on the menu, so it includes the download and the imports.
"""

from playwright.sync_api import Page

from tools.bench.figures import Figure, timed

RUNS = 3


def measure(T: float, page: Page) -> list[Figure]:
    menu = page.locator("#pages a[href='#/analysis']")
    field = timed(page, menu.click, "document.querySelector('#linear svg') !== null")
    curve = timed(page, page.locator("#run").click, "document.querySelector('#outcome[data-outcome=peak]') !== null")
    return [
        Figure("Analysis: linear field, from the menu", field, 0.3 * T),
        Figure("Analysis: the reference model's full curve", curve, 15 * T),
    ]
