"""Compares the `_("…")` literals in the source with the Portuguese catalogues: `python -m tools.messages`."""

import ast
import json
import string
import sys
from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1] / "py" / "biela"


def sources() -> dict[str, str]:
    """Each literal, with the first file that uses it."""
    found: dict[str, str] = {}
    for path in sorted(PACKAGE.rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            match node:
                case ast.Call(func=ast.Name(id="_"), args=[ast.Constant(value=str(text))]):
                    found.setdefault(text, path.relative_to(PACKAGE).as_posix())
                case ast.Call(func=ast.Name(id="_")):
                    raise SystemExit(f"{path}:{node.lineno}: _() takes a literal")
    return found


def _placeholders(text: str) -> set[tuple[str, str | None]]:
    return {(name, spec) for _text, name, spec, _conversion in string.Formatter().parse(text) if name}


def faults() -> list[str]:
    sys.path.insert(0, str(PACKAGE.parent))
    from biela.locale.catalog import parse

    used, seen, found = sources(), dict[str, str](), []
    for path in sorted((PACKAGE / "locale" / "pt_BR").glob("*.po")):
        for source, target in parse(path.read_text(encoding="utf-8")).items():
            quoted = json.dumps(source, ensure_ascii=False)
            if source in seen:
                found.append(f"doubled in {seen[source]} and {path.name}: {quoted}")
            if source not in used:
                found.append(f"unused in {path.name}: {quoted}")
            if _placeholders(source) != _placeholders(target):
                found.append(f"other placeholders in {path.name}: {quoted}")
            seen[source] = path.name
    missing = (source for source in used if source not in seen)
    return found + [f"missing for {used[source]}: {json.dumps(source, ensure_ascii=False)}" for source in missing]


if __name__ == "__main__":
    problems = faults()
    print("\n".join(problems) or "The catalogues are complete.")
    sys.exit(bool(problems))
