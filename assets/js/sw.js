// Keeps one whole version of the site for use offline. The build defines VERSION, and FILES with each one's hash.
const SCOPE = self.registration.scope;
// Several copies of the site may share a host.
const PREFIX = `biela ${SCOPE} `;
const CACHE = PREFIX + VERSION;

async function store() {
  // A file of another deploy fails its hash, and with it the whole install: versions never mix.
  const entries = await Promise.all(
    Object.entries(FILES).map(async ([url, integrity]) => [url, await stored(url, integrity)]),
  );
  // Hosts add to HTML, so the page is known by its version rather than its hash.
  const page = await (await fetch("index.html", { cache: "reload" })).text();
  if (!page.includes(VERSION)) throw new Error("The host is between two versions.");
  entries.push([SCOPE, new Response(page, { headers: { "Content-Type": "text/html; charset=utf-8" } })]);
  const cache = await caches.open(CACHE);
  await Promise.all(entries.map(([url, response]) => cache.put(url, response)));
}

async function stored(url, integrity) {
  const unchanged = url.startsWith("assets/") && (await caches.match(url));
  const response =
    unchanged || (await fetch(url, { integrity }).catch(() => fetch(url, { integrity, cache: "reload" })));
  if (!response.ok) throw new Error(`${url}: HTTP ${response.status}`);
  return response;
}

// A tab still on an older version may yet need its bundles, so they go only when no other tab is open.
async function prune(newPage) {
  const tabs = await self.clients.matchAll({ includeUncontrolled: true });
  if (tabs.some(({ id, url }) => id !== newPage && url.startsWith(SCOPE))) return;
  // Caches are listed oldest first; any after ours is an update on its way.
  const names = await caches.keys();
  const older = names.slice(0, Math.max(names.indexOf(CACHE), 0));
  await Promise.all(older.filter((name) => name.startsWith(PREFIX)).map((name) => caches.delete(name)));
}

async function answer(key, request) {
  return (await caches.match(key, { cacheName: CACHE })) ?? (await caches.match(request)) ?? fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(store()));
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

self.addEventListener("message", ({ data, ports }) => {
  if (data === "version") ports[0].postMessage(VERSION);
  if (data === "activate") self.skipWaiting();
});

self.addEventListener("fetch", (event) => {
  const { request } = event;
  const address = request.url.split(/[?#]/)[0];
  if (request.method !== "GET" || !address.startsWith(SCOPE)) return;
  const path = address.slice(SCOPE.length);
  if (request.mode === "navigate" && (path === "" || path === "index.html")) {
    event.respondWith(answer(SCOPE, request));
    // The wait lets the page that is being replaced go first.
    event.waitUntil(new Promise((done) => setTimeout(done, 2000)).then(() => prune(event.resultingClientId)));
  } else if (path in FILES || path.startsWith("assets/")) {
    event.respondWith(answer(address, request));
  }
});
