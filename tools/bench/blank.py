"""The yardstick: a stock PyScript page that runs one line, and a host that treats it and Biela alike."""

import gzip
import io
import shutil
import time
from functools import cache
from pathlib import Path
from typing import ClassVar

from tools.environment import NODE_MODULES
from tools.server import Handler

# As PyScript's guide sets it up for a host of one's own; both packages are just as npm delivers them.
_PAGE = """<!doctype html>
<html data-state="loading">
<head>
<meta charset="utf-8">
<title>Blank</title>
<link rel="stylesheet" href="pyscript/core.css">
<script type="module" src="pyscript/core.js"></script>
</head>
<body>
<script type="py" config='{"interpreter": "./pyodide/pyodide.mjs"}'>
import js; js.document.documentElement.dataset.state = "ready"
</script>
</body>
</html>
"""


def write_page(folder: Path) -> None:
    shutil.copytree(NODE_MODULES / "@pyscript/core/dist", folder / "pyscript")
    shutil.copytree(NODE_MODULES / "pyodide", folder / "pyodide")
    (folder / "index.html").write_text(_PAGE)


@cache
def _body(path: Path) -> tuple[bytes, bool]:
    plain = path.read_bytes()
    packed = gzip.compress(plain)
    return (packed, True) if len(packed) < len(plain) else (plain, False)


class GzipHandler(Handler):
    """Gzips whatever that makes smaller, as good hosts do, and notes when each file was asked for and its size."""

    sent: ClassVar[list[tuple[float, int]]] = []

    def send_head(self) -> io.BytesIO | None:
        path = Path(self.translate_path(self.path))
        if path.is_dir():
            path /= "index.html"
        if not path.is_file():
            self.send_error(404)
            return None
        body, packed = _body(path)
        self.sent.append((time.time(), len(body)))
        self.send_response(200)
        self.send_header("Content-Type", self.guess_type(path))
        self.send_header("Content-Length", str(len(body)))
        self.send_header("Cache-Control", "max-age=600")
        if packed:
            self.send_header("Content-Encoding", "gzip")
        self.end_headers()
        return io.BytesIO(body)
