"""The one error that bad input raises."""

from typing import TypeAlias

from biela.locale import Words, say

Path: TypeAlias = tuple[str | int, ...]


def path_text(path: Path) -> str:
    """A path as it is written in messages: `loads[0].N_kN`."""
    return "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in path).removeprefix(".")


class InputError(ValueError):
    """Input that cannot be used. The message gives the cause and the mend; `field` says where."""

    def __init__(self, message: Words, *path: str | int) -> None:
        super().__init__()
        self.message = message
        self.path: Path = path

    @property
    def field(self) -> str:
        return path_text(self.path)

    def within(self, *parents: str | int) -> "InputError":
        """The same error, seen from further out in the file."""
        return InputError(self.message, *parents, *self.path)

    def text(self, lang: str = "en") -> str:
        message = say(self.message, lang)
        return f"{self.field}: {message}" if self.path else message

    def __str__(self) -> str:
        return self.text()
