"""The page of the nonlinear analysis, on coarse meshes."""

import re

from playwright.sync_api import expect
from visitor import pdf_text

WHOLE_RUN_MS = 240_000


def run_to_peak(page):
    page.click("#run")
    expect(page.locator("#outcome")).to_have_attribute("data-outcome", "peak", timeout=WHOLE_RUN_MS)


def run_and_cancel(page):
    page.click("#run")
    expect(page.locator("#step")).to_have_attribute("max", re.compile(r"^([2-9]|\d\d)$"), timeout=WHOLE_RUN_MS)
    page.locator("#notices [data-action=cancel]").click()
    expect(page.locator("#outcome")).to_have_attribute("data-outcome", "stopped")


def test_a_preset_is_run_stepped_through_overlaid_and_exported(open_page, download, axe):
    page = open_page("#/analysis")
    expect(page.locator("#source option")).to_have_count(16)
    expect(page.locator("#linear svg")).to_contain_text("Strut of the truss")
    expect(page.locator("#linear")).to_contain_text("Laboratory, Munhoz (2014)591")
    page.select_option("#source", "BP3AS3")
    page.fill("#f-mesh_cm", "6,6")
    run_to_peak(page)
    # The column, nearly over a pile, is squashed: 12.5² cm² at 33 MPa and 8.04 cm² at 500 MPa make 918 kN.
    peak = re.fullmatch(r"Peak load: (\d+) kN\. The column crushed.*", page.inner_text("#outcome"))[1]
    assert 0.97 * 918 < int(peak) < 1.01 * 918
    expect(page.locator("label[for=step]")).to_contain_text(f"{peak} kN")
    expect(page.locator("#pictures table")).to_contain_text("Truss: the tie yields")

    page.locator("#step").press("Home")
    expect(page.locator("label[for=step]")).to_contain_text("Step 1 of")
    for picture, legend in (("cracks", "w ≥ 0.1 mm"), ("crushing", "Damage in compression"), ("bars", "Stress (MPa)")):
        page.select_option("#picture", picture)
        expect(page.locator("#pictures svg").first).to_contain_text(legend)
        expect(page.locator("#pictures svg").first).to_contain_text("R2 =")

    page.check("#f-no_top_steel")
    expect(page.locator("#about-run")).to_contain_text("not of the model now in the form")
    run_and_cancel(page)
    expect(page.locator("#outcome")).to_contain_text("is not a failure load")
    curves = page.locator("#pictures svg").nth(1)
    for words in ("1. BP3AS3", "2. BP3AS3", "peak)"):
        expect(curves).to_contain_text(words)
    axe(page)

    assert f"Peak load: {peak} kN" in pdf_text(download(page.locator("#pdf"))[1])
    rows = download(page.locator("#curves"))[1].decode("utf-8-sig").splitlines()
    assert [row[:3] for row in rows if row.endswith(",1")] == ['"1.']
    assert b'"C50","Tension"' in download(page.locator("#laws"))[1]
    page.click("#remove")
    expect(page.locator("#outcome")).to_contain_text(f"Peak load: {peak} kN")


def test_bad_input_is_explained_and_blocks_the_run(open_page):
    page = open_page("#/analysis")
    for field, typed, words in (("mesh_cm", "1", "over 2000 elements"), ("offset_cm", "90", "would leave the cap")):
        page.fill(f"#f-{field}", typed)
        expect(page.locator("#field-error")).to_contain_text(words)
        expect(page.locator(f"#f-{field}")).to_have_attribute("aria-invalid", "true")
        expect(page.locator("#run")).to_be_disabled()
        expect(page.locator("#linear")).to_have_attribute("inert", "")
        page.fill(f"#f-{field}", "")
    page.fill("#f-mesh_cm", "3")
    expect(page.locator("#linear:not([inert])")).to_contain_text("elements of about 3 cm", timeout=60_000)
    expect(page.locator("#run")).to_be_enabled()


def test_ones_own_cap_opens_with_its_edits_on_a_phone_in_portuguese(open_page):
    page = open_page("#/caps/2", lang="pt", width=360)
    page.fill("#f-name", "<b>B7</b>")
    page.fill("#f-column-offset_x_cm", "12,5")
    page.click("#pages a[href='#/analysis']")
    expect(page.locator("#source option:checked")).to_contain_text("<b>B7</b>")
    expect(page.locator("#linear")).to_contain_text("excentricidade de 12,5 cm")
    run_and_cancel(page)
    expect(page.locator("#pictures")).to_contain_text("<b>B7</b>")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360

    page.click("#pages a[href='#/caps/2']")
    page.fill("#f-column-offset_x_cm", "oito")
    page.click("#pages a[href='#/analysis']")
    expect(page.locator("#field-error")).to_contain_text("Excentricidade x")
    expect(page.locator("#run")).to_be_disabled()


def test_a_run_survives_a_change_of_language(open_page):
    page = open_page("#/analysis")
    page.select_option("#source", "BP3AS4")
    page.fill("#f-mesh_cm", "6.6")
    page.click("#run")
    page.click("[data-action=language]")
    expect(page.locator("#outcome")).to_contain_text("Carga de pico", timeout=WHOLE_RUN_MS)
    expect(page.locator("#f-mesh_cm")).to_have_value("6,6")


def test_it_is_downloaded_only_when_opened(open_page):
    asked = []
    page = open_page("#/report", before=lambda page: page.on("request", lambda request: asked.append(request.url)))
    assert not [url for url in asked if "analysis" in url]
    page.click("#pages a[href='#/analysis']")
    expect(page.locator("#linear svg")).to_be_visible()
    assert [url for url in asked if "analysis" in url]


def test_it_works_in_the_offline_file(open_page, site_dir, download):
    page = open_page(url=(site_dir / "biela-offline.html").as_uri(), offline=True)
    page.click("#pages a[href='#/analysis']")
    page.fill("#f-mesh_cm", "6.6")
    run_to_peak(page)
    assert page.inner_text("#outcome") in pdf_text(download(page.locator("#pdf"))[1])
    assert download(page.locator("#curves"))[0] == "BP1AS3 curves.csv"
