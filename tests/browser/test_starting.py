"""The page before Python runs: early typing, progress, and each reason why it may not start."""

import json
import re
import threading

import pytest
from playwright.sync_api import expect
from visitor import LOAD, TOO_HEAVY, design_and_export, pdf_text

from tools.environment import ROOT


def explanation(page, text):
    expect(page.locator("html")).to_have_attribute("data-state", "error")
    expect(page.locator("#site-error")).to_contain_text(text, use_inner_text=True)
    expect(page.locator("#site-error p[id]:visible:not(#site-error-detail)")).to_have_count(1)
    expect(page.locator("#site-loading")).to_be_hidden()


def test_form_takes_typing_and_shows_true_progress_while_python_loads(open_page, site_dir, server, wait_ready, axe):
    release = threading.Event()
    sizes = {name: next(site_dir.glob(f"assets/{name}-*")).stat().st_size for name in ("wasm", "engine", "core")}

    def hold_half(handler):
        if "/wasm-" not in handler.path:
            return False
        with handler.send_head() as file:
            handler.wfile.write(file.read(sizes["wasm"] // 2))
            release.wait(60)
            handler.wfile.write(file.read())
        return True

    server.intercept = hold_half
    page = open_page(url=server.url, ready=False)
    page.fill(LOAD, TOO_HEAVY[:2])
    share = 1 - sizes["wasm"] / 2 / sum(sizes.values())
    expect(page.locator("#site-percent")).to_have_text(f"{int(100 * share)} %")
    expect(page.locator("html")).to_have_attribute("data-state", "loading")
    expect(page.locator("#pdf")).to_be_disabled()
    axe(page)
    release.set()
    wait_ready(page)

    page.keyboard.type(TOO_HEAVY[2:])  # the caret is where it was
    expect(page.locator(LOAD)).to_have_value(TOO_HEAVY)
    expect(page.locator("#verdict .fails")).to_be_visible()
    expect(page.locator("#site-loading")).to_be_hidden()


@pytest.mark.parametrize(
    ("browser_language", "stored", "tag", "save", "footer"),
    [
        ("pt-PT", None, "pt-BR", "Salvar", "Baixar para usar offline"),
        ("de-DE", None, "en", "Save", "Download for offline use"),
        ("pt-BR", "en", "en", "Save", "Download for offline use"),
    ],
)
def test_language_is_right_before_python_loads(open_page, browser_language, stored, tag, save, footer):
    def prepare(page):
        page.route("**/*.bin", lambda route: None)
        if stored:
            page.add_init_script(f"localStorage.setItem('biela:lang', '{stored}')")

    page = open_page(lang=browser_language, ready=False, before=prepare)
    expect(page.locator("html")).to_have_attribute("lang", tag)
    expect(page.locator("#save")).to_have_text(save)
    expect(page.locator("#site-download")).to_have_text(footer, use_inner_text=True)


FAILURES = {
    "no connection": lambda route: route.abort(),
    "not found": lambda route: route.fulfill(status=404),
    "a login page": lambda route: route.fulfill(body="<h1>Sign in to the campus network</h1>"),
    "cut short": lambda route: route.fulfill(body=route.fetch().body()[:100_000]),
}


@pytest.mark.parametrize(
    ("asset", "failure"),
    [("wasm", "no connection"), ("engine", "not found"), ("core", "a login page"), ("wasm", "cut short")],
)
def test_failed_download_is_explained_and_can_be_tried_again(open_page, wait_ready, asset, failure):
    def break_once(page):
        page.route(f"**/{asset}-*.bin", FAILURES[failure], times=1)

    page = open_page(ready=False, before=break_once, allow="Failed to load resource")
    explanation(page, "could not be downloaded")
    with page.expect_navigation():
        page.get_by_role("button", name="Try again").click()
    expect(wait_ready(page).locator("#checks")).to_be_visible()


def test_stalled_download_is_explained(open_page):
    def stall(page):
        page.clock.install()
        page.route("**/*.bin", lambda route: None)

    page = open_page(ready=False, before=stall)
    page.clock.fast_forward(31_000)
    explanation(page, "could not be downloaded")


def test_failed_download_of_an_export_is_explained_and_retried(open_page, download):
    page = open_page(before=lambda page: page.route("**/pdf-*.bin", FAILURES["no connection"]), allow="Failed to load")
    page.fill(LOAD, "901")
    page.click("#pdf")
    expect(page.locator("#notices")).to_contain_text("could not be downloaded")
    page.unroute("**/pdf-*.bin")
    assert "901" in pdf_text(download(page.locator("#pdf"))[1])


@pytest.mark.parametrize(
    "lack",
    [
        "delete window.WebAssembly",
        "delete window.DecompressionStream",
        "WebAssembly.compile = async () => { throw new WebAssembly.CompileError('invalid opcode') }",
    ],
)
def test_old_browser_is_told_so(open_page, lack, axe):
    page = open_page(lang="pt", ready=False, before=lambda page: page.add_init_script(lack), allow="invalid opcode")
    explanation(page, "Este navegador é antigo demais")
    axe(page)


def test_python_never_runs_on_a_side_stack(open_page, download):
    """There Chromium may crash; see assets/js/boot.js."""
    trap = "WebAssembly.promising = () => { throw new Error('stack switching') }"
    page = open_page(before=lambda page: page.add_init_script(trap))
    assert download(page.locator("#pdf"))[1].startswith(b"%PDF")


def test_browser_without_the_newest_conveniences_still_exports(open_page, site_dir, download, audit_dxf):
    lack = "delete Uint8Array.fromBase64; delete window.requestIdleCallback"
    page = open_page(url=(site_dir / "biela-offline.html").as_uri(), before=lambda page: page.add_init_script(lack))
    design_and_export(page, download, audit_dxf)


def test_no_javascript_is_explained(open_page):
    page = open_page(ready=False, java_script_enabled=False)
    assert "needs JavaScript" in page.inner_text("body")
    expect(page.locator("#site-loading")).to_be_hidden()


def test_lack_of_memory_is_explained(open_page):
    lack = "WebAssembly.instantiate = async () => { throw new RangeError('Out of memory') }"
    page = open_page(ready=False, before=lambda page: page.add_init_script(lack), allow="Out of memory")
    explanation(page, "could not start")


def test_built_page_opened_from_disk_points_to_the_offline_file(open_page, site_dir, wait_ready):
    page = open_page(url=(site_dir / "index.html").as_uri(), ready=False, allow="manifest|Failed to load resource")
    explanation(page, "works only from a web server")
    with page.expect_navigation():
        page.get_by_role("link", name="biela-offline.html").click()
    expect(wait_ready(page).locator("#checks")).to_be_visible()


def test_source_page_opened_from_disk_says_how_to_build(open_page):
    explanation(open_page(url=(ROOT / "index.html").as_uri(), ready=False), "python build.py serve")


def test_first_result_needs_only_the_first_download(open_page, site_dir):
    names = json.loads(re.search(r'id="site-data">(.*?)</script>', (site_dir / "index.html").read_text("utf-8"))[1])
    later = re.compile(f"/({'|'.join(names['needs'])})-")
    fonts = []

    def prepare(page):
        page.route(later, lambda route: None)
        page.on("request", lambda request: request.url.endswith(".woff") and fonts.append(request.url))

    expect(open_page(before=prepare).locator("#checks")).to_be_visible()
    assert fonts == []
