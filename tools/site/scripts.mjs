// Bundles the page's JavaScript and prints it as JSON, with the npm packages that went into it.
import { build } from "esbuild";

// PyScript is built from its source without the parts that the page never uses.
const replaced = {
  // Its Python package ships as bytecode instead.
  "./stdlib/pyscript.js": "export default {}",
  // Editors, terminals and games.
  "./plugins.js": "export default {}",
  // Its databases, of PyPI packages and folder permissions, would stop the start wherever storage is blocked.
  "@webreflection/idb-map": "export default class {}",
  "@webreflection/idb-map/sync": "export default class { sync() {} close() {} }",
};
const trim = {
  name: "trim",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /./ }, ({ path, kind, importer }) => {
      if (path in replaced) return { path, namespace: "replaced" };
      const unused = kind === "dynamic-import" || kind === "require-call";
      if (unused && importer.includes("node_modules")) return { path, external: true };
    });
    onLoad({ filter: /./, namespace: "replaced" }, ({ path }) => ({ contents: replaced[path] }));
  },
};

const options = {
  // Plain ES5, so that any browser can say that it is too old.
  status: { format: "iife", target: "es5" },
  boot: { format: "iife", target: "es2020" },
  engine: { format: "esm", target: "es2022", plugins: [trim], inject: ["assets/js/preloaded.js"] },
};
const scripts = {};
const packages = new Set();
for (const [name, own] of Object.entries(options)) {
  const common = { bundle: true, minify: true, write: false, metafile: true, legalComments: "none", logLevel: "error" };
  const { outputFiles, metafile } = await build({ entryPoints: [`assets/js/${name}.js`], ...common, ...own });
  scripts[name] = outputFiles[0].text;
  for (const input of Object.keys(metafile.inputs)) {
    const folder = input.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/);
    if (folder) packages.add(folder[0]);
  }
}
process.stdout.write(JSON.stringify({ scripts, packages: [...packages].sort() }));
