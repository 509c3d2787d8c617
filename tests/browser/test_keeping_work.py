"""Work survives links, other tabs, and storage that is full or blocked."""

import base64
import json
import zlib

import pytest
from playwright.sync_api import expect
from visitor import LOAD, NAME, TOO_HEAVY

EXERCISE = {
    "format": "biela",
    "version": 1,
    "name": "Lista 2",
    "elements": [
        {
            "type": "pile_cap",
            "name": "Exercício <b>1</b>",
            "materials": {"fck_MPa": 25, "cover_cm": 4},
            "column": {"a_cm": 30, "b_cm": 30},
            "loads": [{"name": "G+Q", "N_kN": 555}],
            "piles": {"count": 3, "size_cm": 30, "spacing_cm": 90, "allowable_kN": 250},
        }
    ],
}


def link_to(data):
    packed = zlib.compress(data if isinstance(data, bytes) else json.dumps(data).encode())
    return "#/link/1." + base64.urlsafe_b64encode(packed).decode().rstrip("=")


def stored_loads(page):
    """The first load of every element that would outlive this tab."""
    entries = page.evaluate("Object.entries(localStorage)")
    works = [json.loads(value) for key, value in entries if key.startswith("biela:work:")]
    return sorted(float(element["loads"][0]["N_kN"]) for work in works for element in work["project"]["elements"])


def test_link_carries_a_design_to_another_browser(open_page):
    teacher = open_page("#/caps/3")
    teacher.fill(NAME, "Exercício 1")
    teacher.fill(LOAD, "432,5")
    teacher.click("#share")
    student = open_page(url=teacher.input_value("#link"))
    expect(student.locator(NAME)).to_have_value("Exercício 1")
    expect(student.locator(LOAD)).to_have_value("432.5")
    assert student.inner_text("#checks") == teacher.inner_text("#checks")


@pytest.mark.parametrize("tab", ["same", "new"])
def test_link_never_overwrites_own_work(open_page, wait_ready, tab):
    page = open_page()
    page.fill(LOAD, "901")
    if tab == "same":
        page.evaluate("(link) => (location.hash = link)", link_to(EXERCISE))
    else:
        page = open_page(link_to(EXERCISE), context=page.context)
    expect(page.locator(NAME)).to_have_value("Exercício <b>1</b>")
    expect(page.locator("#element b, #title b")).to_have_count(0)
    expect(page.locator(LOAD)).to_have_value("555")
    page.fill(LOAD, "556")
    assert stored_loads(page) == [556, 901]

    page.get_by_role("button", name="Back to my work").click()
    expect(page.locator(LOAD)).to_have_value("901")
    page.reload()
    expect(wait_ready(page).locator(LOAD)).to_have_value("901")
    assert stored_loads(page) == [556, 901]


def test_bad_links_are_refused_and_change_nothing(open_page):
    good = link_to(EXERCISE)
    page = open_page(good[:-20])
    expect(page.locator("#notices")).to_contain_text("damaged or was cut short")
    page.fill(LOAD, "901")
    refusals = [
        (good + "A" * 100_000, "too large for a link"),
        (good[:40] + "ç%20" + good[40:], "damaged"),
        (link_to(b" " * 5_000_000), "too large for a link"),
        ("#/link/", "damaged"),
        (good.replace("/1.", "/2.", 1), "newer Biela"),
        (link_to({**EXERCISE, "nmae": "x"}), "nmae"),
        (link_to(b"[" * 100_000), "was not opened"),
    ]
    for link, reason in refusals:
        page.click("#notice-message .btn-close")
        page.evaluate("(link) => (location.hash = link)", link)
        expect(page.locator("#notice-message")).to_contain_text(reason)
        expect(page.locator(LOAD)).to_have_value("901")
        assert "/link" not in page.url
    assert stored_loads(page) == [901]


def test_two_tabs_keep_their_own_work(open_page, wait_ready):
    first = open_page()
    first.fill(LOAD, "901")
    second = open_page(context=first.context)
    expect(second.locator(LOAD)).to_have_value("901")
    for page, load in ((second, "801"), (first, "902"), (second, "802")):
        page.fill(LOAD, load)

    for page, load in ((first, "902"), (second, "802")):
        page.reload()
        expect(wait_ready(page).locator(LOAD)).to_have_value(load)
    context = first.context
    first.close()
    second.close()
    later = open_page("#/home", context=context)
    assert {802, 902} <= set(stored_loads(later))
    expect(later.locator("#stored li")).to_have_count(len(stored_loads(later)))


def test_an_idle_tab_does_not_lose_its_work_to_a_busy_one(open_page):
    idle = open_page()
    idle.fill(LOAD, "901")
    busy = open_page(context=idle.context)
    busy.fill(LOAD, "801")
    busy.wait_for_function("Object.keys(localStorage).filter((key) => key.startsWith('biela:index:')).length === 2")
    assert stored_loads(busy) == [801, 901]


def test_full_storage_is_explained_and_saving_resumes_when_there_is_room(open_page, download):
    page = open_page()
    page.evaluate("""() => {
        for (let size = 1 << 22, key = 0; size; ) {
            try { localStorage.setItem(`other${key++}`, "x".repeat(size)) } catch { size >>= 1 }
        }
    }""")
    page.fill(LOAD, TOO_HEAVY)
    expect(page.locator("#notices")).to_contain_text("storage is full or blocked")
    expect(page.locator("#verdict .fails")).to_be_visible()
    assert json.loads(download(page.locator("#save"))[1])["elements"][0]["loads"][0]["N_kN"] == int(TOO_HEAVY)

    page.evaluate("localStorage.removeItem('other0')")
    page.fill(LOAD, "901")
    expect(page.locator("#notice-storage")).to_have_count(0)
    expect(page.locator("html[data-unsaved]")).to_have_count(0)
    assert stored_loads(page) == [901]


def test_blocked_storage_is_explained_and_the_app_still_works(open_profile, open_page, download):
    # The browser's own "Don't allow sites to save data", which also shuts IndexedDB, caches and service workers.
    with open_profile(profile={"default_content_setting_values": {"cookies": 2}}) as context:
        page = open_page(context=context)
        assert page.evaluate("() => { try { localStorage } catch (error) { return error.name } }") == "SecurityError"
        page.fill(LOAD, TOO_HEAVY)
        expect(page.locator("#notices")).to_contain_text("storage is full or blocked")
        expect(page.locator("#verdict .fails")).to_be_visible()
        assert download(page.locator("#pdf"))[1].startswith(b"%PDF")
        page.click("#language")
        expect(page.locator("html")).to_have_attribute("lang", "pt-BR")
        expect(page.locator(LOAD)).to_have_value(TOO_HEAVY)


def test_damaged_stored_work_is_explained_and_left_alone(open_page):
    first = open_page()
    first.fill(LOAD, "901")
    key = first.evaluate("Object.keys(localStorage).find((key) => key.startsWith('biela:work:'))")
    first.evaluate("(key) => localStorage.setItem(key, '{\"project\": ')", key)
    page = open_page(context=first.context)
    expect(page.locator("#notices")).to_contain_text("stored work could not be opened")
    page.fill(LOAD, "801")
    assert page.evaluate("(key) => localStorage.getItem(key)", key) == '{"project": '
