"""The hosted site: any folder of a poor host, installing, working offline, and updates."""

import base64
import gzip
import hashlib
import json
import re
import shutil

import pytest
from playwright.sync_api import expect
from visitor import LOAD, design_and_export

FULL_STORAGE = "Storage.prototype.setItem = () => { throw new DOMException('Full', 'QuotaExceededError') }"


@pytest.fixture
def visit(open_page, server):
    """A visit that lasts until the service worker has stored the site."""

    def open_(**options):
        page = open_page(url=server.url, service_workers="allow", **options)
        page.wait_for_function("navigator.serviceWorker.controller")
        return page

    return open_


def deploy(folder):
    """Replace the site with a version in which every bundle has other bytes, and so another name."""
    page, worker = (folder / "index.html").read_text("utf-8"), (folder / "sw.js").read_text("utf-8")
    changes = {json.loads(re.search(r'VERSION = (".*?")', worker)[1]): "second-version"}
    for path in list(folder.glob("assets/*.bin")):
        old = path.read_bytes()
        new = old[:4] + b"\1\0\0\0" + old[8:]  # gzip's timestamp
        assert new != old and gzip.decompress(new)
        changes[path.name] = path.name.replace(".bin", "-2.bin")
        before, after = (base64.b64encode(hashlib.sha256(data).digest()).decode() for data in (old, new))
        changes[before] = after
        path.with_name(changes[path.name]).write_bytes(new)
        path.unlink()
    for name, text in (("index.html", page), ("sw.js", worker)):
        for old, new in changes.items():
            text = text.replace(old, new)
        (folder / name).write_text(text, "utf-8")


def is_updated(page):
    return "second-version" in page.text_content("#site-data")


def look_for_update(page):
    page.evaluate("dispatchEvent(new Event('online'))")


def update(page, wait_ready):
    with page.expect_navigation():
        page.get_by_role("button", name="Update").click()
    assert is_updated(wait_ready(page))


def test_works_in_a_sub_folder_of_a_host_with_wrong_types(open_page, server, download, audit_dxf):
    design_and_export(open_page(url=server.url + "index.html?from=moodle"), download, audit_dxf)
    assert all(path.startswith("/~prof/") for path in server.requests)


def test_works_over_plain_http(open_page, download, audit_dxf):
    # Loopback counts as secure, so take away what an insecure page lacks.
    insecure = """delete Navigator.prototype.serviceWorker; delete Navigator.prototype.locks; delete window.caches;
        delete Navigator.prototype.clipboard; delete Crypto.prototype.subtle; delete Crypto.prototype.randomUUID"""
    design_and_export(open_page(before=lambda page: page.add_init_script(insecure)), download, audit_dxf)


def test_works_under_the_documented_security_policy(open_page, site_url, download, audit_dxf):
    policy = (
        "default-src 'self'; script-src 'self' 'unsafe-inline' 'unsafe-eval' blob:; "
        "style-src 'self' 'unsafe-inline'; img-src 'self' data:"
    )

    def add_policy(route):
        route.fulfill(response=route.fetch(), headers={"Content-Type": "text/html", "Content-Security-Policy": policy})

    design_and_export(open_page(before=lambda page: page.route(site_url, add_policy)), download, audit_dxf)


def test_is_installable(open_profile, open_page, server):
    with open_profile() as context:
        page = open_page(url=server.url, context=context)
        session = context.new_cdp_session(page)
        manifest = session.send("Page.getAppManifest")
        assert manifest["errors"] == []
        assert manifest["manifest"]["startUrl"] == page.url.partition("#")[0]
        assert session.send("Page.getInstallabilityErrors")["installabilityErrors"] == []


def test_after_one_visit_everything_works_offline(visit, open_page, server, download, audit_dxf):
    first = visit()
    expect(first.get_by_text("Ready to work offline")).to_be_visible()
    context = first.context
    first.close()
    server.intercept = lambda handler: True  # the connection closes with no answer
    context.set_offline(True)

    page = open_page(url=server.url + "index.html", context=context)
    design_and_export(page, download, audit_dxf)
    page.click("#pages a[href='#/report']")
    expect(page.locator("math").first).to_be_visible()
    assert page.evaluate("document.fonts.load('1em \"Biela Math\"').then((fonts) => fonts.length)") == 1
    names = list(json.loads(page.text_content("#site-data"))["needs"])
    assert page.evaluate("(names) => Promise.all(names.map(biela.need))", names) == [""] * len(names)


def test_firefox_too_works_offline_after_one_visit(firefox, server):
    firefox.send("WebDriver:Navigate", url=server.url)  # working offline still lets it reach loopback
    firefox.find("#site-stored:not([hidden])")
    server.intercept = lambda handler: True
    firefox.send("WebDriver:Navigate", url="about:blank")
    firefox.send("WebDriver:Navigate", url=server.url)
    firefox.find("html[data-state=ready]")
    assert firefox.download("#pdf", ".pdf").read_bytes().startswith(b"%PDF")


def test_a_deploy_is_offered_and_loses_no_work(visit, server, wait_ready, axe):
    page = visit()
    page.fill(LOAD, "901")
    expect(page.locator("#site-update")).to_be_hidden()
    deploy(server.folder)

    page.reload()
    assert not is_updated(wait_ready(page))
    expect(page.locator("#site-update")).to_be_visible()
    axe(page)
    page.fill(LOAD, "90x")  # even what is not yet valid
    update(page, wait_ready)
    expect(page.locator(LOAD)).to_have_value("90x")
    for _ in range(100):
        if len(page.evaluate("caches.keys()")) > 1:
            page.wait_for_timeout(100)
    assert [name.split()[-1] for name in page.evaluate("caches.keys()")] == ["second-version"]
    expect(page.locator("#site-update")).to_be_hidden()


def test_a_deploy_is_offered_without_a_service_worker_too(open_page, server, wait_ready):
    page = open_page(url=server.url, allow="404")
    page.fill(LOAD, "904")
    deploy(server.folder)
    page.click("#pages a[href='#/footings']")
    update(page, wait_ready)
    page.click("#pages a[href='#/caps/4']")
    expect(page.locator(LOAD)).to_have_value("904")


def test_a_deploy_can_be_rolled_back(visit, server, site_dir, wait_ready):
    page = visit()
    deploy(server.folder)
    look_for_update(page)
    page.get_by_role("button", name="Later").click()
    expect(page.locator("#site-update")).to_be_hidden()
    newer = visit(context=page.context)
    assert is_updated(newer)

    shutil.copytree(site_dir, server.folder, dirs_exist_ok=True, copy_function=shutil.copyfile)
    look_for_update(newer)
    with newer.expect_navigation():
        newer.get_by_role("button", name="Update").click()
    assert not is_updated(wait_ready(newer))


def test_a_tab_keeps_its_own_version_while_another_updates(visit, server, wait_ready):
    old = visit()
    old.fill(LOAD, "902")
    other = visit(context=old.context)
    deploy(server.folder)
    look_for_update(other)
    update(other, wait_ready)
    other.wait_for_timeout(1000)  # past the moment when older versions are cleared

    assert not is_updated(old)
    assert old.evaluate("biela.need('xlsx')") == ""  # the host no longer has this version's
    update(old, wait_ready)
    expect(old.locator(LOAD)).to_have_value("902")


@pytest.mark.parametrize("stale", ["index.html", "assets/pdf-*"])
def test_a_half_uploaded_deploy_is_not_taken(visit, server, wait_ready, stale):
    page = visit()
    old = next(server.folder.glob(stale)).read_bytes()
    deploy(server.folder)
    path = next(server.folder.glob(stale))
    new = path.read_bytes()
    path.write_bytes(old)

    outcome = page.evaluate("""async () => {
        const { installing } = await (await navigator.serviceWorker.getRegistration()).update();
        await new Promise((resolve) => (installing.onstatechange = resolve));
        return installing.state;
    }""")
    assert outcome == "redundant"
    page.reload()
    assert not is_updated(wait_ready(page))
    expect(page.locator("#site-update")).to_be_hidden()

    path.write_bytes(new)
    page.reload()
    update(wait_ready(page), wait_ready)


def test_an_update_warns_before_it_would_lose_work(visit, server, wait_ready):
    page = visit(before=lambda page: page.add_init_script(FULL_STORAGE))
    page.fill(LOAD, "903")
    deploy(server.folder)
    look_for_update(page)
    page.get_by_role("button", name="Update").click()
    expect(page.locator("#site-update")).to_contain_text("Save the project to a file", use_inner_text=True)
    expect(page.locator(LOAD)).to_have_value("903")
    assert not is_updated(page)
    update(page, wait_ready)
