"""What each header cell means: its role, its unit, and in a wide table its combination."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from biela.locale import Words, _
from biela.tables.units import is_unit, plain, unit_of

ROLES: dict[str, Words] = {
    "name": _("Column name"),
    "combination": _("Combination"),
    "basis": _("ELU or ELS"),
    "section": _("Section, as 20x50"),
    "a": _("Side a, along x"),
    "b": _("Side b, along y"),
    "diameter": _("Diameter"),
    "x": _("Coordinate x"),
    "y": _("Coordinate y"),
    **{symbol: symbol for symbol in ("N", "Mx", "My", "Hx", "Hy")},
    "torsion": _("Torsion, not used"),
    "ignore": _("Not used"),
}
FORCES = ("N", "Mx", "My", "Hx", "Hy")
KINDS = {
    **dict.fromkeys(("N", "Hx", "Hy"), "force"),
    **dict.fromkeys(("Mx", "My"), "moment"),
    **dict.fromkeys(("section", "a", "b", "diameter"), "section"),
    **dict.fromkeys(("x", "y"), "coordinate"),
}

_WORDS = {
    "name": "pilar|pilares|column|columns|col|coluna|nome|name|elem|elemento|element|fundacao|foundation|bloco|sapata"
    "|nome pilar|column name|column id|id|apoio|support|label|pillar",
    "combination": "combinacao|combinacoes|combination|comb|combo|caso|case|load case|load combination|caso carga"
    "|carregamento|hipotese|combinacao carga|load name",
    "basis": "basis|base|tipo|type|estado|estado limite|limit state|elu els|els elu|tipo combinacao",
    "section": "secao|seccao|section|secao pilar|column section|dimensoes|size|dim|a x b|axb|b x h|bxh",
    "a": "a|ap|lado a|side a|bx|lx|hx pilar|a pilar|column a|dim x",
    "b": "b|bp|lado b|side b|by|ly|b pilar|column b|dim y",
    "diameter": "d|diametro|diameter|diam|ø",
    "x": "x|coord x|coordenada x|x coordinate|coordinate x|pos x|posicao x|xcg",
    "y": "y|coord y|coordenada y|y coordinate|coordinate y|pos y|posicao y|ycg",
}
_EXACT = {word: role for role, words in _WORDS.items() for word in words.split("|")}
_SYMBOLS = {
    "Mx": r"m ?x|momento? (?:fletor )?m?x|m(?=s?[dk],? ?x)",
    "My": r"m ?y|momento? (?:fletor )?m?y|m(?=s?[dk],? ?y)",
    "Hx": r"[hfv] ?x|(?:cortante|shear|(?:forca )?horizontal) [hfv]?x|[hfv](?=s?[dk],? ?x)",
    "Hy": r"[hfv] ?y|(?:cortante|shear|(?:forca )?horizontal) [hfv]?y|[hfv](?=s?[dk],? ?y)",
    "torsion": r"m ?[zt]|torcao|torsion",
    "N": r"(?:forca|esforco|carga) (?:normal|axial|vertical)|(?:axial|vertical|normal)(?: force| load)?|carga|load"
    r"|f ?z|rz|n|p(?![ ]?\d)",
}
# A symbol, then perhaps d or k for its basis, then perhaps a combination: `Fz-c1`, `Nd`, `Mx,k 2`, `Mdx`.
_PATTERNS = [
    (role, re.compile(rf"(?:{symbol})(?:[ ,]?s?([dk])(?:,? ?[xy])?)?((?: |(?=\d)).*)?"))
    for role, symbol in _SYMBOLS.items()
]
_PREFIX = re.compile(r"((?:c|comb|combinacao|combination|caso|case|elu|els) ?\d+) (.+)")
_BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_DESIGN = re.compile(r"(?<![a-z])(?:elu|uls|design|calculo|ultimas?)(?![a-z])")
_SERVICE = re.compile(r"(?<![a-z])(?:els|sls|characteristic|caracteristic[oa]s?|servico|service)(?![a-z])")


class Heading(NamedTuple):
    """`role` is empty if unknown. `stated` is what the cell gives in brackets, which may not be a unit that we know."""

    text: str
    role: str = ""
    unit: str | None = None
    combination: str = ""
    basis: str = ""
    stated: str = ""


@lru_cache(maxsize=4096)
def basis_in(text: str) -> str:
    """The basis that a text names, if it names just one."""
    design, service = (bool(pattern.search(plain(text))) for pattern in (_DESIGN, _SERVICE))
    return "" if design == service else "design" if design else "characteristic"


def _split_unit(text: str) -> tuple[str, str]:
    """The words of a header, and its unit: in brackets, or else at its end, as in `N_kN` and `Mx / kN.m`."""
    brackets = list(_BRACKETS.finditer(text))
    for match in brackets:
        if is_unit(match[1]):
            return f"{text[: match.start()]} {text[match.end() :]}", match[1]
    for gap in re.finditer(r"[\s_/,:-]+", text):
        if gap.start() and not text.endswith((")", "]")) and is_unit(text[gap.end() :]):
            return text[: gap.start()], text[gap.end() :]
    if brackets and not basis_in(brackets[-1][1]) and not re.search(r"\d", brackets[-1][1]):
        return text[: brackets[-1].start()], brackets[-1][1]
    return text, ""


@lru_cache(maxsize=4096)
def heading(text: str) -> Heading:
    text = " ".join(text.split())
    if len(text) > 80:
        return Heading(text[:80])
    words, stated = _split_unit(plain(text))
    words = " ".join(re.sub(r"[-_./:#*()\[\]]|\b(?:d[aeo]|em)\b", " ", words).split())
    if prefixed := _PREFIX.fullmatch(words):
        words = f"{prefixed[2]} {prefixed[1]}"
    role, combination, basis = _EXACT.get(words, ""), "", ""
    if words in ("hx", "hy") and is_unit(stated, ("section",)):
        role = "ab"[words == "hy"]
    for symbol, pattern in () if role else _PATTERNS:
        if match := pattern.fullmatch(words):
            role, combination = symbol, (match[2] or "").strip()
            basis = {"d": "design", "k": "characteristic"}.get(match[1]) or basis_in(combination)
            break
    return Heading(text, role, unit_of(stated, KINDS[role]) if role in KINDS else None, combination, basis, stated)


def headings(row: Sequence[object]) -> list[Heading]:
    found = [heading("" if cell is None else str(cell)) for cell in row]
    while found and not found[-1].text:
        found.pop()
    return found
