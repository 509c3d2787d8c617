"""Messages that are translated when shown, so one calculation serves both languages."""

from typing import TypeAlias

from biela.locale.catalog import catalog

LANGUAGES = ("pt", "en")


def format_number(value: float, lang: str, decimals: int = 2, *, trim: bool = True) -> str:
    """A number with the language's decimal mark, by default without trailing zeros."""
    text = f"{value:z.{decimals}f}"
    if trim and "." in text:
        text = text.rstrip("0").rstrip(".")
    return text.replace(".", ",") if lang == "pt" else text


class Text:
    """An English source string with the values of its `{placeholders}`."""

    __slots__ = ("source", "values")

    def __init__(self, source: str, values: dict[str, object]) -> None:
        self.source = source
        self.values = values

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Text) and (self.source, self.values) == (other.source, other.values)

    def __hash__(self) -> int:
        return hash(self.source)

    def __repr__(self) -> str:
        return f"Text({say(self, 'en')!r})"


Words: TypeAlias = Text | str


def _(source: str, /, **values: object) -> Text:
    """Mark a literal for translation. Floats print with up to two decimals unless the placeholder says otherwise."""
    return Text(source, values)


def joined(*parts: Words, between: str = " ") -> Text:
    """Messages that follow one another."""
    return Text(between.join(f"{{p{i}}}" for i in range(len(parts))), {f"p{i}": part for i, part in enumerate(parts)})


class _Shown:
    def __init__(self, value: object, lang: str) -> None:
        self.value = value
        self.lang = lang

    def __format__(self, spec: str) -> str:
        if spec and isinstance(self.value, int | float):
            text = format(self.value, spec)
            return text.replace(".", ",") if self.lang == "pt" else text
        return say(self.value, self.lang)


def say(value: object, lang: str) -> str:
    """Any message, number or list as the user reads it. A plain `str` is never translated."""
    if isinstance(value, Text):
        template = catalog(lang).get(value.source, value.source)
        if not value.values:
            return template
        return template.format_map({key: _Shown(item, lang) for key, item in value.values.items()})
    if isinstance(value, float):
        return format_number(value, lang)
    if isinstance(value, list | tuple):
        return ("; " if lang == "pt" else ", ").join(say(item, lang) for item in value)
    return str(value)


def cell_text(value: object, lang: str) -> str:
    """A table's cell. Floats keep two decimals, so that a column lines up."""
    return format_number(value, lang, trim=False) if isinstance(value, float) else say(value, lang)
