"""What the page's Python asks of the boot script: the parts of the app that load on demand."""

import gc
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager

import js

_loaded: set[str] = set()

# Reports hold no raster images, and the browser would show this as an error.
warnings.filterwarnings("ignore", "Pillow could not be imported")


class LoadError(Exception):
    """A bundle could not be downloaded. Asking again retries."""


async def need(*names: str) -> None:
    """Make bundles importable. Their names and contents are in tools/site/bundles.py."""
    downloads = {name: js.biela.need(name) for name in names if name not in _loaded}
    for name, download in downloads.items():
        if problem := await download:
            raise LoadError(problem)
        sys.path_importer_cache.clear()  # importlib.invalidate_caches() would import half the library
        _loaded.add(name)


@contextmanager
def starting() -> Iterator[None]:
    """Around the app's start: a failure is explained on the page."""
    gc.disable()  # Imports make many objects and next to no garbage.
    try:
        yield
    except Exception as error:
        js.biela.fail("crash", f"{type(error).__name__}: {error}")
        raise
    finally:
        gc.freeze()
        gc.enable()
