// Downloads Python with progress, starts PyScript, and later fetches the bundles that Python asks for.
import { DownloadError, download, parsed, singleFile, site } from "./downloads.js";
import { keepUpToDate, offer } from "./updates.js";

const root = document.documentElement;
const FIRST = ["wasm", "engine", "core"];
const TYPING_PAUSE_MS = 700;
const bundles = new Map();
let engine;

/** Explains a failure to start. It never settles, so that nothing waiting on the step goes on. */
function fail(error) {
  const old = error instanceof WebAssembly.CompileError || error instanceof SyntaxError;
  const broken = singleFile ? "damaged" : "download";
  biela.fail(error instanceof DownloadError ? broken : old ? "old" : "crash", error.message);
  return new Promise(() => {});
}

function progress() {
  const bar = document.getElementById("site-progress");
  const total = FIRST.reduce((sum, name) => sum + site.assets[name].size, 0);
  let received = 0;
  return (bytes) => {
    received += bytes;
    bar.value = received / total;
    document.getElementById("site-percent").textContent = `${Math.floor(100 * bar.value)} %`;
    document.getElementById("site-loading").toggleAttribute("data-downloaded", received >= total);
  };
}

async function start() {
  // Given stack switching, Pyodide runs every task on a side stack, and Chromium's memory sampler now and then
  // reads past that stack's end and kills the tab. Nothing here needs it.
  delete WebAssembly.Suspending;
  const onBytes = progress();
  const [wasm, script, core] = FIRST.map((name) => download(name, onBytes).catch(fail));
  const compiled = wasm.then((bytes) => WebAssembly.compile(bytes)).catch(fail);
  // From a blob, the type that the host gives a module does not matter.
  engine = await import(URL.createObjectURL(new Blob([await script], { type: "text/javascript" })));
  await parsed;
  await engine.run(compiled, core, fail);
}

function bundle(name) {
  if (!bundles.has(name)) {
    const loading = download(name).then(engine.unpack);
    loading.catch(({ message }) => {
      bundles.delete(name);
      // With no service worker to keep this version, a deploy takes its files away.
      if (message.endsWith("HTTP 404")) offer();
    });
    bundles.set(name, loading);
  }
  return bundles.get(name);
}

/** For biela.web.runtime: resolves to "" once the bundle can be imported, or to what went wrong. */
biela.need = (name) =>
  Promise.all(site.needs[name].map(bundle)).then(
    () => "",
    (error) => error.message,
  );

let lastInput = -Infinity;
addEventListener("input", ({ timeStamp }) => (lastInput = timeStamp), true);

/** For biela.web.runtime: resolves when background work would not be felt. */
biela.idle = async () => {
  for (;;) {
    await new Promise((resolve) => (window.requestIdleCallback ?? setTimeout)(resolve));
    const wait = lastInput + TYPING_PAUSE_MS - performance.now();
    if (wait <= 0) return;
    await new Promise((resolve) => setTimeout(resolve, wait));
  }
};

document.getElementById("site-licences-open").onclick = async () => {
  const text = document.getElementById("site-licences-text");
  document.getElementById("site-licences").showModal();
  text.textContent = await download("licences").then((bytes) => new TextDecoder().decode(bytes), String);
};

if (root.dataset.state === "loading") {
  start().catch(fail);
  // PyScript starts on its own, with no promise to watch.
  addEventListener("unhandledrejection", ({ reason }) => root.dataset.state === "loading" && fail(reason));
  // The service worker's downloads must not compete with the first result. After a failure, an update may be the cure.
  new MutationObserver((_, observer) => {
    if (root.dataset.state === "loading") return;
    observer.disconnect();
    if (!singleFile) keepUpToDate(site.version);
  }).observe(root, { attributeFilter: ["data-state"] });
}
