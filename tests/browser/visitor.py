"""What the offline and failure tests do on the page, and a host that they can make misbehave."""

import io
import shutil
from contextlib import contextmanager
from types import SimpleNamespace

from playwright.sync_api import expect
from pypdf import PdfReader

from tools.server import Handler, Server

LOAD = "#f-loads-0-N_kN"
NAME = "#f-name"
# Four piles of 300 kN cannot carry this.
TOO_HEAVY = "1500"
SUBFOLDER = "~prof/fundações I/biela"


def pdf_text(data):
    return "\n".join(page.extract_text() for page in PdfReader(io.BytesIO(data)).pages)


def design_and_export(page, download, audit_dxf):
    expect(page.locator("#verdict .fails")).to_have_count(0)
    page.fill(NAME, "Fundação 7")
    page.fill(LOAD, TOO_HEAVY)
    expect(page.locator("#verdict .fails")).to_be_visible()
    assert "Fundação 7" in pdf_text(download(page.locator("#pdf"))[1])
    drawing = download(page.locator("#dxf"))[1]
    assert "Fundação 7" in drawing.decode()
    audit_dxf(drawing)


@contextmanager
def host(site_dir, tmp_path):
    """A copy of the site in a sub-folder, never cached by HTTP. `intercept(handler)` may answer a request itself."""
    folder = tmp_path / "www" / SUBFOLDER
    shutil.copytree(site_dir, folder, ignore=shutil.ignore_patterns("biela-offline.html"))
    state = SimpleNamespace(folder=folder, requests=[], intercept=lambda handler: False)

    class OldServer(Handler):
        def guess_type(self, path):
            known = {"html": "text/html; charset=iso-8859-1", "css": "text/css", "js": "application/x-javascript"}
            return known.get(path.rpartition(".")[2], "text/plain")

        def end_headers(self):
            self.send_header("Cache-Control", "no-store")
            super().end_headers()

        def do_GET(self):
            state.requests.append(self.path)
            if not state.intercept(self):
                super().do_GET()

    with Server(tmp_path / "www", handler=OldServer) as server:
        state.url = f"{server.url}{SUBFOLDER}/"
        yield state
