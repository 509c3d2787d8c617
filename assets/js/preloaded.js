// Stands in for two globals inside the engine's bundle. Pyodide would download its own files, with no progress, no
// word of a failure, no way to read them from a single file, and only if the host gave .wasm the right type.
export const supplied = {};

const EMPTY_ZIP = new Uint8Array([0x50, 0x4b, 5, 6, ...Array(18).fill(0)]);

// The standard library comes with the bundles, so Pyodide's own copy is empty.
export const fetch = async () => new Response(EMPTY_ZIP);

const instantiateStreaming = (_response, imports) => supplied.instantiate(imports);
export { instantiateStreaming as "WebAssembly.instantiateStreaming" };
