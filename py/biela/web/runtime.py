"""What the page's Python asks of the boot script: the parts of the app that load on demand."""

import asyncio
import gc
import importlib
import sys
import time
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress

import js
from pyodide.ffi import can_run_sync, run_sync

# The slow imports behind an export, by bundle. The first name imports the others.
_LIBRARIES = {"pdf": ("fpdf", "fontTools"), "dxf": ("ezdxf", "pyparsing")}
_SLICE_S = 0.01

_asked: set[str] = set()
_loaded: set[str] = set()
_importing: dict[str, "_SlicedImport"] = {}
_background: set[asyncio.Task[None]] = set()

# Reports hold no raster images, and the browser would show this as an error.
warnings.filterwarnings("ignore", "Pillow could not be imported")


class LoadError(Exception):
    """A bundle could not be downloaded. Asking again retries."""


async def need(*names: str) -> None:
    """Make bundles importable. Their names and contents are in tools/site/bundles.py."""
    _asked.update(names)
    await _download(*names)
    for name in names:
        if name in _importing:
            await _importing[name].finish()


async def _download(*names: str) -> None:
    downloads = {name: js.biela.need(name) for name in names if name not in _loaded}
    for name, download in downloads.items():
        if problem := await download:
            raise LoadError(problem)
        sys.path_importer_cache.clear()  # importlib.invalidate_caches() would import half the library
        _loaded.add(name)


class _SlicedImport:
    """Imports a library a few modules at a time, only while the user is not typing.

    As an import hook it finds nothing: it suspends the import, by WebAssembly stack switching, between modules.
    """

    def __init__(self, packages: tuple[str, ...]) -> None:
        self._packages = packages
        self._resumed = time.monotonic()
        self._hurry = False
        self._wake = asyncio.Event()
        self._done = asyncio.Event()

    def run(self) -> None:
        sys.meta_path.insert(0, self)
        try:
            importlib.import_module(self._packages[0])
        finally:
            sys.meta_path.remove(self)
            self._done.set()

    async def finish(self) -> None:
        self._hurry = True
        self._wake.set()
        await self._done.wait()

    def find_spec(self, name: str, *_: object) -> None:
        # Never inside the standard library, which the page might meet half imported.
        if not self._hurry and name.partition(".")[0] in self._packages and time.monotonic() > self._resumed + _SLICE_S:
            self._wake.clear()
            js.biela.idle().then(lambda _: self._wake.set())
            run_sync(self._wake.wait())
            self._resumed = time.monotonic()


async def _warm_up() -> None:
    with suppress(LoadError):  # The export itself tries again, and explains.
        for name, packages in _LIBRARIES.items():
            await js.biela.idle()
            await _download(name)
            # Whoever asked for it may import it at any moment, and must not find it half done.
            if name not in _asked and can_run_sync():
                _importing[name] = _SlicedImport(packages)
                _importing[name].run()
                del _importing[name]


@contextmanager
def starting() -> Iterator[None]:
    """Around the app's start: a failure is explained on the page, and success starts readying the exports."""
    gc.disable()  # Imports make many objects and next to no garbage.
    try:
        yield
    except Exception as error:
        js.biela.fail("crash", f"{type(error).__name__}: {error}")
        raise
    finally:
        gc.freeze()
        gc.enable()
    _background.add(asyncio.create_task(_warm_up()))
