"""The single file, opened from disk with the network off."""

import json

import pytest
from firefox import eventually
from playwright.sync_api import expect
from visitor import LOAD, NAME, TOO_HEAVY, design_and_export, pdf_text


@pytest.fixture
def saved_copy(site_dir, tmp_path):
    """Alone in its folder, under the name that a second download gets."""
    copy = tmp_path / "Meus downloads" / "biela-offline (1).html"
    copy.parent.mkdir()
    copy.write_bytes((site_dir / "biela-offline.html").read_bytes())
    return copy


def test_site_offers_the_file_and_it_is_at_most_16_mb(open_page, download, site_dir):
    name, data = download(open_page().get_by_role("link", name="Download for offline use"))
    assert name == "biela-offline.html"
    assert data == (site_dir / name).read_bytes()
    assert len(data) <= 16_000_000


def test_chromium_designs_saves_opens_and_exports(open_page, saved_copy, download, audit_dxf, wait_ready, tmp_path):
    requests = []
    page = open_page(url=saved_copy.as_uri(), offline=True, before=lambda page: page.on("request", requests.append))
    design_and_export(page, download, audit_dxf)
    name, project = download(page.locator("#save"))
    (tmp_path / name).write_bytes(project)

    page.fill(LOAD, "700")
    page.reload()
    expect(wait_ready(page).locator(LOAD)).to_have_value("700")
    page.set_input_files("#file", tmp_path / name)
    expect(page.locator(LOAD)).to_have_value(TOO_HEAVY)

    page.click("#pages a[href='#/report']")
    expect(page.locator("math").first).to_be_visible()
    assert page.evaluate("document.fonts.load('1em \"Biela Math\"').then((fonts) => fonts.length)") == 1
    expect(page.locator("#site-download")).to_be_hidden()
    files = {request.url.partition("#")[0] for request in requests if request.url.startswith("file:")}
    assert len(files) == 1


def test_firefox_designs_saves_opens_and_exports(firefox, saved_copy, audit_dxf):
    firefox.send("WebDriver:Navigate", url=saved_copy.as_uri())
    firefox.find("html:not([data-state=loading])")
    assert firefox.evaluate("[document.documentElement.dataset.state, navigator.onLine]") == ["ready", False]
    firefox.type(NAME, "Fundação 7")
    firefox.type(LOAD, TOO_HEAVY)
    firefox.find("#verdict .fails")

    assert "Fundação 7" in pdf_text(firefox.download("#pdf", ".pdf").read_bytes())
    audit_dxf(firefox.download("#dxf", ".dxf"))
    project = firefox.download("#save", ".biela.json")
    assert json.loads(project.read_bytes())["elements"][0]["loads"][0]["N_kN"] == int(TOO_HEAVY)

    firefox.type(LOAD, "700")
    firefox.type("#file", str(project))
    assert eventually(lambda: firefox.evaluate("document.querySelector(arguments[0]).value", LOAD) == TOO_HEAVY)


@pytest.mark.parametrize("kept", [0.2, 0.99])
def test_a_file_cut_short_says_so(open_page, saved_copy, kept):
    whole = saved_copy.read_bytes()
    saved_copy.write_bytes(whole[: int(len(whole) * kept)])
    page = open_page(url=saved_copy.as_uri(), offline=True, ready=False)
    expect(page.locator("#site-error")).to_contain_text("incomplete or damaged", use_inner_text=True)


def test_licences_are_in_the_file(open_page, saved_copy, axe):
    page = open_page(url=saved_copy.as_uri(), lang="pt", offline=True)
    page.get_by_role("button", name="Licenças").click()
    for terms in (
        "GNU LESSER GENERAL PUBLIC LICENSE",
        "Mozilla Public License Version 2.0",
        "Bitstream",
        "ezdxf 1.0.3",
    ):
        expect(page.locator("#site-licences")).to_contain_text(terms)
    axe(page)
