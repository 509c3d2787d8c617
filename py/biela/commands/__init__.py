"""The subcommands, and what they share: naming the file at fault, and writing outputs all or not at all."""

import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

from biela.inputs import InputError
from biela.locale import _


class BadFile(Exception):
    def __init__(self, path: str, error: InputError) -> None:
        self.path = path
        self.error = error


@contextmanager
def about(path: str) -> Iterator[None]:
    """Bad input inside this block is reported against a file."""
    try:
        yield
    except InputError as error:
        raise BadFile(path, error) from None


def _make(path: str, make: Callable[[], bytes]) -> bytes:
    try:
        return make()
    except ModuleNotFoundError as error:
        message = _("This export needs the package {name}. Install Biela with pip.", name=error.name)
        raise BadFile(path, InputError(message)) from None


def write_outputs(outputs: Sequence[tuple[str | None, Callable[[], bytes]]], inputs: Sequence[str]) -> None:
    """Write each output that has a path. Existing files are replaced only once all the new ones are whole."""
    wanted = [(path, make) for path, make in outputs if path]
    taken = {Path(path).resolve() for path in inputs}
    for path, _unused in wanted:
        if Path(path).resolve() in taken or Path(path).is_dir():
            raise BadFile(path, InputError(_("This is a folder, an input or another output. Choose another name.")))
        taken.add(Path(path).resolve())
    _replace({path: _make(path, make) for path, make in wanted})


def _replace(contents: Mapping[str, bytes]) -> None:
    drafts = {path: Path(f"{path}.{os.getpid()}.part") for path in contents}
    path = ""
    try:
        for path, draft in drafts.items():
            draft.write_bytes(contents[path])
        for path, draft in drafts.items():
            draft.replace(path)
    except OSError as error:
        for draft in drafts.values():
            if os.path.lexists(draft):
                draft.unlink()
        message = _("The file cannot be written ({reason}). Check its folder.", reason=error.strerror)
        raise BadFile(path, InputError(message)) from None
