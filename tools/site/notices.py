"""The notices that ship with the site, with the licence texts of the very packages that it was built from."""

import json
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path

from tools.environment import ROOT, BuildError
from tools.site.media import FONT_PACKAGE

_TEXTS = ROOT / "tools/licences"  # for those that ship no text of their own
_DISTRIBUTIONS = ("fpdf2", "fonttools", "ezdxf", "pyparsing", "openpyxl", "et_xmlfile", "typing_extensions")


def _is_licence(name: str) -> bool:
    return name.upper().startswith(("LICENSE", "LICENCE"))


def _npm(folder: Path) -> tuple[str, str]:
    package = json.loads((folder / "package.json").read_bytes())
    title = f"{package['name']} {package['version']}"
    own = [path for path in sorted(folder.iterdir()) if _is_licence(path.name)]
    standard = _TEXTS / f"{package['license']}.txt"
    if own or standard.exists():
        return title, (own or [standard])[0].read_text("utf-8")
    if package["license"] not in ("MIT", "ISC"):
        raise BuildError(f"{title} ships no licence text. Add {standard.relative_to(ROOT)}.")
    return title, f"By {package['author']}, under the {package['license']} licence, whose terms stand elsewhere here."


def _licences(npm_folders: list[str]) -> Iterator[tuple[str, str]]:
    yield "Biela", (ROOT / "LICENSE").read_text("utf-8")
    yield "CPython", (_TEXTS / "Python.txt").read_text("utf-8")
    for name in _DISTRIBUTIONS:
        files = [file for file in metadata.files(name) or [] if _is_licence(file.name)]
        if not files:
            raise BuildError(f"{name} ships no licence text.")
        yield f"{name} {metadata.version(name)}", "\n".join(file.read_text("utf-8") for file in files)
    yield "The GNU GPL, on which fpdf2's licence builds", (_TEXTS / "GPL-3.txt").read_text("utf-8")
    yield "DejaVu Sans", (FONT_PACKAGE / "LICENSE").read_text("utf-8")
    for folder in ["node_modules/bootstrap", "node_modules/dejavu-fonts-ttf", *npm_folders]:
        yield _npm(ROOT / folder)


def text(npm_folders: list[str]) -> str:
    holders: dict[str, list[str]] = {}
    for title, terms in _licences(npm_folders):
        holders.setdefault(terms.strip("\n"), []).append(title)
    rule = "=" * 72
    sections = [f"{rule}\n{', '.join(titles)}\n{rule}\n\n{terms}\n" for terms, titles in holders.items()]
    return "\n".join([(ROOT / "NOTICES.md").read_text("utf-8"), *sections])
