// Runs compile_worker.py in Pyodide: one JSON request per line in, one JSON answer per line out.
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { loadPyodide } from "pyodide";

// Tracebacks keep their lines but not their columns, which are a sixth of the download.
const pyodide = await loadPyodide({ stdout: console.error, env: { PYTHONNODEBUGRANGES: "1" } });
pyodide.runPython(readFileSync(new URL("compile_worker.py", import.meta.url), "utf8"));
const answer = pyodide.globals.get("answer");
for await (const line of createInterface({ input: process.stdin })) console.log(answer(line));
