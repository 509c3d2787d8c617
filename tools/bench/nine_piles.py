"""A keystroke in a cap on nine piles with 30 loads, whose depth is left to Biela."""

import json

from playwright.sync_api import Page

from tools.bench.figures import Figure, percentile
from tools.bench.keystroke import retype_last_digit

RUNS = 3
CAP = {
    "type": "pile_cap",
    "name": "B9",
    "materials": {"fck_MPa": 35, "cover_cm": 4},
    "column": {"a_cm": 80, "b_cm": 60, "bar_mm": 20},
    "loads": [
        {"name": f"C{n + 1}", "N_kN": 3000 + 20 * n, "Mx_kNm": 40 * (n % 5 - 2), "My_kNm": 50 * (n % 7 - 3), "Hx_kN": n}
        for n in range(30)
    ],
    "piles": {"count": 9, "size_cm": 40, "spacing_cm": 120, "allowable_kN": 600},
}


def measure(T: float, page: Page) -> list[Figure]:
    project = json.dumps({"format": "biela", "version": 1, "name": "Nine piles", "elements": [CAP]}).encode()
    page.set_input_files("#file", {"name": "nine.biela.json", "mimeType": "application/json", "buffer": project})
    page.wait_for_selector("#f-loads-29-N_kN")
    seconds = retype_last_digit(page, "#f-piles-spacing_cm", 20)
    return [Figure("Keystroke in a nine-pile cap with 30 loads, 95th percentile", percentile(seconds, 95), 0.1 * T)]
