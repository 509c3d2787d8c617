"""Finds Chromium and Firefox, and installs the one that is missing."""

import os
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any

from tools.environment import BuildError, run

_PROGRAMS = {
    "chromium": (
        "chromium",
        "chromium-browser",
        "google-chrome",
        "google-chrome-stable",
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
        "C:/Program Files/Google/Chrome/Application/chrome.exe",
    ),
    "firefox": (
        "firefox-esr",
        "firefox",
        "/Applications/Firefox.app/Contents/MacOS/firefox",
        "C:/Program Files/Mozilla Firefox/firefox.exe",
    ),
}
_DEBIAN_PACKAGES = {"chromium": "chromium", "firefox": "firefox-esr"}

# A test or a measurement must not wait on, or be disturbed by, the browser's own traffic.
_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


def find(browser: str) -> str | None:
    """The program named by BIELA_CHROMIUM or BIELA_FIREFOX, or else an installed one. None means Playwright's own."""
    chosen = os.environ.get(f"BIELA_{browser.upper()}")
    return chosen or next(filter(None, map(shutil.which, _PROGRAMS[browser])), None)


def chromium_options() -> dict[str, Any]:
    """For Playwright's launch(). The channel picks its whole browser over its cut-down headless shell."""
    program = find("chromium")
    return {"args": _QUIET, **({"executable_path": program} if program else {"channel": "chromium"})}


def install(browser: str, python: Path) -> None:
    if find(browser):
        return
    print(f"Installing {browser}", flush=True)
    if sys.platform == "linux" and shutil.which("apt-get") and os.geteuid() == 0:
        subprocess.run(["apt-get", "update", "-qq"], check=False)
        subprocess.run(
            ["apt-get", "install", "-y", "-qq", "--no-install-recommends", _DEBIAN_PACKAGES[browser]],
            env={**os.environ, "DEBIAN_FRONTEND": "noninteractive"},
            check=False,
        )
    if not find(browser):
        try:
            run(python, "-m", "playwright", "install", browser)
        except BuildError:
            raise BuildError(
                f"Could not install {browser}. Install it yourself, or set BIELA_{browser.upper()} to its program."
            ) from None
