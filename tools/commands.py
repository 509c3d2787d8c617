"""The commands of build.py. Each prepares the project's own environment, then does its work inside it."""

import argparse
import subprocess
import sys
from pathlib import Path

from tools import browsers, environment
from tools.environment import ROOT, BuildError, run


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python build.py", description="Build, serve, test or measure Biela.")
    parser.add_argument("command", nargs="?", default="build", choices=["build", "serve", "test", "bench"])
    parser.add_argument("--out", type=Path, default=ROOT / "dist", metavar="DIR", help="the site's folder (dist)")
    parser.add_argument("--port", type=int, default=8000, help="where `serve` listens; 0 takes any free port (8000)")
    parser.epilog = "Other arguments go to pytest after `test`. After `bench` they name scenarios, or set --runs N."
    return parser


def _build(out: Path) -> None:
    run(environment.build_python(), "-m", "tools.site", out)


def _serve(out: Path, port: int) -> None:
    from tools.server import Server

    try:
        server = Server(out, port)
    except OSError as error:
        raise BuildError(f"Cannot listen on port {port}: {error.strerror}. Choose another with --port.") from None
    print(f"Biela is at {server.url} (Ctrl+C stops it)", flush=True)
    server.serve_forever()


def _test(arguments: list[str]) -> int:
    """Run every check even after one fails, so that one run shows all there is to mend."""
    python = environment.checking_python()
    environment.audit_python()
    browsers.install("chromium", python)
    browsers.install("firefox", python)
    failed = []
    for check in (["ruff", "check", "."], ["ruff", "format", "--check", "."], ["mypy"], ["pytest", *arguments]):
        print("$", *check, flush=True)
        if subprocess.run([python, "-m", *check], cwd=ROOT, check=False).returncode:
            failed.append(" ".join(check))
    if failed:
        print("Failed:", "; ".join(failed), file=sys.stderr)
    return 1 if failed else 0


def _bench(out: Path, arguments: list[str]) -> int:
    python = environment.checking_python()
    browsers.install("chromium", python)
    _build(out)
    return subprocess.run([python, "-m", "tools.bench", out, *arguments], cwd=ROOT, check=False).returncode


def main(arguments: list[str]) -> int:
    parser = _parser()
    options, rest = parser.parse_known_args(arguments)
    out = options.out.resolve()
    try:
        if options.command == "test":
            return _test(rest)
        if options.command == "bench":
            return _bench(out, rest)
        if rest:
            parser.error(f"unrecognized arguments: {' '.join(rest)}")
        _build(out)
        if options.command == "serve":
            _serve(out, options.port)
    except BuildError as error:
        print(error, file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
    return 0
