"""Sockets in the browser."""

import json

from playwright.sync_api import expect

from tests.support import dxf_texts, pdf_pages

TITLES = {
    "smooth": "Smooth socket",
    "rough": "Rough socket",
    "keyed": "Keyed socket",
    "cap": "Smooth socket + Cap on 4 piles",
    "footing": "Keyed socket + Rectangular footing",
}


def test_each_type_is_designed_and_exported(open_page, download, audit_dxf, axe):
    page = open_page("#/sockets")
    for name, title in TITLES.items():
        page.evaluate(f"location.hash = '#/sockets/{name}'")
        expect(page.locator("#title")).to_have_text(f"C1 – {title}")
        page.fill("#f-name", f"C-{name}")
        expect(page.locator("#verdict .ok")).to_be_visible()
        expect(page.locator("#figures")).to_contain_text("Hsup")
        report = " ".join(pdf_pages(download(page.locator("#pdf"))[1]))
        assert f"C-{name} – {title}" in report
        assert "Interfaces side by side" in report
        drawing = download(page.locator("#dxf"))[1]
        audit_dxf(drawing)
        assert dxf_texts(drawing).count("Bar schedule") == 1
    axe(page)


def test_a_base_is_added_mended_given_bars_and_opened_again(open_page, download, tmp_path):
    page = open_page("#/sockets/keyed")
    page.select_option("#f-base", "footing")
    expect(page.locator("#f-footing-soil-allowable_kPa")).to_have_attribute("aria-invalid", "true")
    page.fill("#f-footing-soil-allowable_kPa", "300")
    page.get_by_role("button", name="Cover: use 3 cm").click()
    expect(page.locator("#verdict .ok")).to_be_visible()
    page.select_option("#f-footing-shape", "circular")
    expect(page.locator("#f-footing-geometry-a_cm")).to_have_count(0)
    page.fill("#f-footing-geometry-d_cm", "20")
    expect(page.locator("#figures .lit", has_text="d=20").first).to_be_visible()
    page.locator("#findings .finding", has_text="Rigidity: height").get_by_role("button").click()
    expect(page.locator("#verdict .ok")).to_be_visible()

    page.click('[id="pick-footing.bars.x"]')
    page.select_option("#bars-diameter_mm", "12.5")
    page.keyboard.press("Escape")
    saved = tmp_path / "socket.biela.json"
    saved.write_bytes(download(page.locator("#save"))[1])
    assert json.loads(saved.read_bytes())["elements"][-1]["footing"]["bars"] == {"x": {"diameter_mm": 12.5}}
    other = open_page()
    other.set_input_files("#file", saved)
    expect(other.locator("#title")).to_contain_text("Keyed socket + Circular footing")


def test_tension_is_mended_with_keys_in_portuguese_on_a_phone(open_page, axe):
    page = open_page("#/sockets/smooth", lang="pt", width=360)
    expect(page.locator("#figures")).to_contain_text("Hsup = 284,4")
    page.fill("#f-loads-0-N_kN", "-50")
    page.locator("#findings .finding", has_text="O pilar está tracionado").get_by_role("button").click()
    expect(page.locator("#title")).to_contain_text("Cálice com chaves")
    expect(page.locator("#verdict .fails")).to_have_count(0)
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    axe(page)


def test_a_socket_on_a_footing_is_exported_from_the_offline_file(open_page, site_dir, download, audit_dxf):
    page = open_page("#/sockets/footing", url=(site_dir / "biela-offline.html").as_uri(), offline=True)
    expect(page.locator("#title")).to_contain_text(TITLES["footing"])
    assert "Soil pressure" in " ".join(pdf_pages(download(page.locator("#pdf"))[1]))
    audit_dxf(download(page.locator("#dxf"))[1])
