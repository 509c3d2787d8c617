"""Memory after 1,000 edits against after 100: WebAssembly's memory and the JavaScript and DOM heaps, once collected."""

from playwright.sync_api import Page

from tools.bench.figures import Figure

RUNS = 1
SETTLE_MS = 5000

# Every value is new, so that a cache without a bound would show. The pauses let deferred work run too.
_EDIT = """async ([first, last]) => {
  const input = document.getElementById("f-loads-0-N_kN");
  for (let edit = first; edit < last; edit++) {
    input.value = 600 + edit / 4;
    input.dispatchEvent(new Event("input", { bubbles: true }));
    await new Promise((resolve) => setTimeout(resolve, edit % 25 ? 0 : 400));
  }
}"""


_NOTE_MEMORY = """const instantiate = WebAssembly.instantiate;
WebAssembly.instantiate = async (...parts) => {
  const instance = await instantiate(...parts);
  window.wasmMemory ??= instance.exports?.memory;
  return instance;
};"""


def _bytes_in_use(page: Page) -> float:
    session = page.context.new_cdp_session(page)
    session.send("HeapProfiler.collectGarbage")
    heap = session.send("Runtime.getHeapUsage")
    return float(page.evaluate("wasmMemory.buffer.byteLength") + heap["usedSize"] + heap["embedderHeapUsedSize"])


def measure(T: float, page: Page) -> list[Figure]:
    page.add_init_script(_NOTE_MEMORY)
    page.reload()
    page.wait_for_selector("html[data-state=ready]")
    sizes = []
    for edits in ([0, 100], [100, 1000]):
        page.evaluate(_EDIT, edits)
        page.wait_for_timeout(SETTLE_MS)
        sizes.append(_bytes_in_use(page))
    return [
        Figure("Memory after 100 edits", sizes[0] / 1e6, None, "MB"),
        Figure("Memory after 1,000 edits, against after 100", sizes[1] / sizes[0], 1.1, "×"),
    ]
