"""Fills index.html twice: as the hosted site's files, and as one file that holds them all."""

import base64
import gzip
import hashlib
import json
import re
from collections.abc import Callable
from pathlib import PurePosixPath
from typing import NamedTuple

from tools.environment import NODE_MODULES, ROOT, cached, digest
from tools.site import media

OFFLINE_FILE = "biela-offline.html"
WORKER_HEADER = "// Biela's service worker"
ENCODING = "utf-8-sig"  # Only a byte-order mark overrules a host that declares all text to be Latin-1.
_SLOT = re.compile(r"<!-- build:(\w+) -->.*?<!-- /build -->")


class Parts(NamedTuple):
    release: str
    screens: dict[str, str]  # the form's HTML by language
    scripts: list[str]  # run in order from the page itself
    assets: dict[str, bytes]  # gzipped, for assets/js/downloads.js
    needs: dict[str, list[str]]


def compressed(data: bytes) -> bytes:
    return cached("gzip", digest(data), lambda: gzip.compress(data, mtime=0))


def _base64(data: bytes) -> str:
    return base64.b64encode(data).decode()


def _hashed(name: str, data: bytes) -> str:
    path = PurePosixPath(name)
    return f"assets/{path.stem}-{digest(data)[:12]}{path.suffix}"


def _asset_url(name: str, data: bytes) -> str:
    # Every host serves .bin as it is. Some refuse .wasm, and some mark .gz so that browsers unpack it.
    return _hashed(f"{name}.bin", data)


def _styles(font_url: str) -> str:
    bootstrap = (NODE_MODULES / "bootstrap/dist/css/bootstrap.min.css").read_text("utf-8")
    bootstrap = re.sub(r'@charset "UTF-8";|/\*# sourceMappingURL.*', "", bootstrap)
    # Features refine the app's own sheet, so they follow it.
    sheets = sorted((ROOT / "assets").glob("*.css"), key=lambda path: (path.name != "biela.css", path.name))
    font = f'@font-face{{font-family:"Biela Math";src:url({font_url}) format("woff");font-display:swap}}'
    return "\n".join([bootstrap, font, *(sheet.read_text("utf-8") for sheet in sheets)])


def _html(parts: Parts, version: str, head: str, tail: str = "") -> str:
    assets = {name: {"url": _asset_url(name, data), "size": len(data)} for name, data in parts.assets.items()}
    data = json.dumps({"version": version, "assets": assets, "needs": parts.needs})
    body = [
        *(f'<template id="first-screen-{lang}">{screen}</template>' for lang, screen in parts.screens.items()),
        f'<script type="application/json" id="site-data">{data}</script>',
        *(f"<script>{script}</script>" for script in parts.scripts),
        tail,
    ]
    slots = {"head": head, "version": parts.release, "body": "\n".join(body)}
    source = re.sub(r"<!-- The page's source.*\n", "", (ROOT / "index.html").read_text("utf-8"))
    return _SLOT.sub(lambda slot: slots[slot[1]], source)


def _manifest(add: Callable[[str, bytes], str]) -> bytes:
    icons = [
        {"src": add(f"icon-{size}.png", media.icon_png(size)), "sizes": f"{size}x{size}", "type": "image/png"}
        for size in (192, 512)
    ]
    manifest = {
        "name": "Biela",
        "short_name": "Biela",
        "start_url": ".",
        "scope": ".",
        "display": "standalone",
        "theme_color": "#1d4e79",
        "background_color": "#ffffff",
        "icons": icons,
    }
    return json.dumps(manifest, indent=1).encode()


def hosted(parts: Parts) -> dict[str, bytes]:
    """The site's files by path, in the order in which to publish them."""
    files = {_asset_url(name, data): data for name, data in parts.assets.items()}

    def add(name: str, data: bytes) -> str:
        files[path := _hashed(name, data)] = data
        return path

    font = PurePosixPath(add("math.woff", media.math_font())).name
    files["manifest.json"] = _manifest(add)
    head = (
        f'<link rel="stylesheet" href="{add("styles.css", _styles(font).encode(ENCODING))}">\n'
        f'<link rel="icon" href="{add("icon.svg", media.ICON.read_bytes())}">\n'
        f'<link rel="apple-touch-icon" href="{add("icon-192.png", media.icon_png(192))}">\n'
        '<link rel="manifest" href="manifest.json">'
    )
    hashes = json.dumps({path: "sha256-" + _base64(hashlib.sha256(data).digest()) for path, data in files.items()})
    worker = (ROOT / "assets/js/sw.js").read_text("utf-8")
    version = digest(hashes, worker, _html(parts, "", head))[:16]
    files["index.html"] = _html(parts, version, head).encode(ENCODING)
    files["sw.js"] = f'{WORKER_HEADER}\nconst VERSION = "{version}";\nconst FILES = {hashes};\n{worker}'.encode()
    return files


def single_file(parts: Parts) -> bytes:
    head = (
        f"<style>{_styles('data:font/woff;base64,' + _base64(media.math_font()))}</style>\n"
        f'<link rel="icon" href="data:image/svg+xml;base64,{_base64(media.ICON.read_bytes())}">'
    )
    # Last, so that the form shows while the browser is still reading them.
    assets = "\n".join(
        f'<script type="application/octet-stream" id="asset-{name}">{_base64(data)}</script>'
        for name, data in parts.assets.items()
    )
    html = _html(parts, "", head, assets + '<template id="site-end"></template>')
    return html.replace("<html ", "<html data-single-file ", 1).encode(ENCODING)
