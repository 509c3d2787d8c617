"""The few things that pages ask of the document."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from js import document


def present(node: Any) -> Any:
    """The node, or None for JavaScript's null."""
    return node if hasattr(node, "nodeType") else None


def by_id(identifier: str) -> Any:
    return present(document.getElementById(identifier))


def find_all(selector: str) -> list[Any]:
    return list(document.querySelectorAll(selector))


def closest(node: Any, selector: str) -> Any:
    return present(node.closest(selector)) if hasattr(node, "closest") else None


def data(node: Any, name: str) -> str:
    """A `data-` attribute, or an empty string."""
    value = node.getAttribute(f"data-{name}")
    return value if isinstance(value, str) else ""


def fill(identifier: str, html: str) -> None:
    if node := by_id(identifier):
        node.innerHTML = html


@contextmanager
def keeping_place(*, text: bool = False) -> Iterator[None]:
    """Around a rebuild of part of the page: focus and open folds stay as they were.

    `text` also keeps what is being typed, such as `12,`. It is only for a rebuild from that very typing.
    """
    active = present(document.activeElement)
    focused = active.id if active else ""
    typing = (
        (active.value, active.selectionStart, active.selectionEnd)
        if focused and active.matches("[type=text]")
        else None
    )
    opened = [node.id for node in find_all("#form details[open]")]
    yield
    for identifier in opened:
        if node := by_id(identifier):
            node.open = True
    if focused and not active.isConnected and (node := by_id(focused)):
        node.focus()
        if typing and (text or node.value == typing[0]):
            node.value = typing[0]
            node.setSelectionRange(*typing[1:])
