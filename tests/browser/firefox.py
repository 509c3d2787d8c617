"""Drives an installed Firefox over Marionette, its built-in protocol; Playwright can drive only a build of its own."""

import json
import socket
import subprocess
import time
from contextlib import contextmanager


def eventually(probe, seconds=90):
    deadline = time.monotonic() + seconds
    while not (found := probe()):
        assert time.monotonic() < deadline, "Firefox never got there"
        time.sleep(0.1)
    return found


class Firefox:
    def __init__(self, stream, downloads):
        self._stream = stream
        self._downloads = downloads
        self._receive()  # its greeting
        self.send("WebDriver:NewSession")

    def _receive(self):
        size = b""
        while (byte := self._stream.read(1)) not in (b":", b""):
            size += byte
        return json.loads(self._stream.read(int(size)))

    def send(self, command, **parameters):
        message = json.dumps([0, 1, command, parameters]).encode()
        self._stream.write(b"%d:%s" % (len(message), message))
        self._stream.flush()
        _, _, error, result = self._receive()
        assert not error, error
        return result

    def evaluate(self, expression, *arguments):
        return self.send("WebDriver:ExecuteScript", script=f"return {expression}", args=arguments)["value"]

    def find(self, selector):
        (reference,) = eventually(lambda: self.evaluate("document.querySelector(arguments[0])", selector)).values()
        return reference

    def click(self, selector):
        self.send("WebDriver:ElementClick", id=self.find(selector))

    def type(self, selector, text):
        """Replace a field's text, or give a file input its file."""
        self.evaluate("document.querySelector(arguments[0]).select()", selector)
        self.send("WebDriver:ElementSendKeys", id=self.find(selector), text=text)

    def download(self, selector, suffix):
        def finished():
            files = list(self._downloads.iterdir())
            done = not any(file.suffix == ".part" for file in files)
            return done and [file for file in files if file.name.endswith(suffix) and file.stat().st_size]

        self.click(selector)
        return eventually(finished)[0]


@contextmanager
def offline_firefox(program, folder):
    """A new profile in "Work Offline" mode."""
    profile, downloads = folder / "profile", folder / "downloads"
    profile.mkdir()
    downloads.mkdir()
    preferences = {
        "marionette.port": 0,
        "intl.accept_languages": "en-US",
        "network.dns.disabled": True,
        "browser.download.folderList": 2,
        "browser.download.dir": str(downloads),
        "browser.download.alwaysOpenPanel": False,
        "pdfjs.disabled": True,
    }
    lines = [f"user_pref({json.dumps(name)}, {json.dumps(value)});" for name, value in preferences.items()]
    (profile / "user.js").write_text("\n".join(lines))
    command = [
        program,
        "--headless",
        "--no-remote",
        "--marionette",
        "--remote-allow-system-access",
        "--profile",
        profile,
    ]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        try:
            port_file = profile / "MarionetteActivePort"
            port = int(eventually(lambda: port_file.exists() and port_file.read_text()))
            with socket.create_connection(("127.0.0.1", port), timeout=120) as link, link.makefile("rwb") as stream:
                firefox = Firefox(stream, downloads)
                firefox.send("Marionette:SetContext", value="chrome")
                firefox.evaluate("Services.io.offline = true")
                firefox.send("Marionette:SetContext", value="content")
                yield firefox
        finally:
            process.terminate()
