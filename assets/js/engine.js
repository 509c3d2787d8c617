// Pyodide and PyScript as one module, fed with what boot.js has downloaded.
import { loadPyodide as loadStock, version } from "pyodide/pyodide.mjs";
import createPyodideModule from "pyodide/pyodide.asm.mjs";
import { info } from "pyodide/pyodide-lock.json";
import interpreter from "../../node_modules/polyscript/esm/interpreter/pyodide.js";
import { supplied } from "./preloaded.js";

const LIBRARY = "/python";
let files, core, fail;

/** Writes a bundle, as tools/site/bundles.py packs it, where Python imports from. */
export function unpack(buffer) {
  const bytes = new Uint8Array(buffer);
  let at = bytes.indexOf(10) + 1;
  const folders = new Set();
  for (const [name, size] of JSON.parse(new TextDecoder().decode(bytes.subarray(0, at)))) {
    const path = `${LIBRARY}/${name}`;
    const folder = path.slice(0, path.lastIndexOf("/"));
    if (!folders.has(folder)) files.mkdirTree(folder);
    folders.add(folder);
    files.writeFile(path, bytes.subarray(at, (at += size)), { canOwn: true });
  }
}

// PyScript imports its interpreter from an address, and that address is this module.
export { version };
export function loadPyodide(options) {
  const loading = loadStock({
    ...options,
    indexURL: location.href,
    createPyodideModule,
    lockFileContents: { info, packages: {} },
    env: { PYTHONPATH: LIBRARY, PYTHONDONTWRITEBYTECODE: "1" },
    async fsInit(FS) {
      files = FS;
      unpack(await core);
    },
  });
  return loading.catch(fail);
}

/** Starts PyScript, which runs the page's <script type="py">. `onError` must return a promise that never settles. */
export async function run(compiled, coreBundle, onError) {
  fail = onError;
  core = coreBundle;
  supplied.instantiate = (imports) =>
    compiled.then(async (module) => ({ module, instance: await WebAssembly.instantiate(module, imports) })).catch(fail);
  interpreter.module = () => import.meta.url;
  await import("../../node_modules/@pyscript/core/src/core.js");
}
