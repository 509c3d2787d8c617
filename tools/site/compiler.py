"""Bytecode for the browser's Python. Each module is compiled once; Pyodide starts only if one has changed."""

import base64
import json
import subprocess
from pathlib import Path
from typing import NamedTuple

from tools.environment import NODE_MODULES, BuildError, cached, digest, node_program

_HERE = Path(__file__).parent
_TOOLCHAIN = (NODE_MODULES / "pyodide/package.json", _HERE / "compile.mjs", _HERE / "compile_worker.py")


class Compiled(NamedTuple):
    bytecode: bytes
    imports: list[tuple[str, bool]]  # a name, and whether only a function imports it
    tag: str  # as in __pycache__/module.TAG.pyc


class Compiler:
    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None
        self._version = digest(*(path.read_bytes() for path in _TOOLCHAIN))

    def compile(self, path: str, source: bytes, optimize: int) -> Compiled:
        request = json.dumps({"path": path, "source": base64.b64encode(source).decode(), "optimize": optimize})
        answer = json.loads(cached("bytecode", digest(self._version, request), lambda: self._ask(request)))
        if "error" in answer:
            raise BuildError(answer["error"])
        return Compiled(base64.b64decode(answer["bytecode"]), answer["imports"], answer["tag"])

    def close(self) -> None:
        if self._process:
            self._process.communicate()

    def _ask(self, request: str) -> bytes:
        if not self._process:
            self._process = subprocess.Popen(
                [node_program("node"), _HERE / "compile.mjs"], stdin=subprocess.PIPE, stdout=subprocess.PIPE
            )
        assert self._process.stdin and self._process.stdout
        self._process.stdin.write(request.encode() + b"\n")
        self._process.stdin.flush()
        answer: bytes = self._process.stdout.readline()
        if not answer.endswith(b"\n"):
            raise BuildError("Pyodide stopped under Node.js, which must be version 20 or newer. Its error is above.")
        return answer
