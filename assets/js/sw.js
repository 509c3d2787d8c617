// Keeps whole versions of the site for use offline. The build defines VERSION, and FILES with each one's hash.
// A page load gets the newest page. Assets have hashes in their names, so an open tab goes on getting its own.
const SCOPE = self.registration.scope;
// Several copies of the site may share a host.
const PREFIX = `biela ${SCOPE} `;
const CACHE = PREFIX + VERSION;

async function verified(url, integrity) {
  const unchanged = url.startsWith("assets/") && (await caches.match(url, { ignoreVary: true }));
  const response =
    unchanged || (await fetch(url, { integrity }).catch(() => fetch(url, { integrity, cache: "reload" })));
  if (!response.ok) throw new Error(`${url}: HTTP ${response.status}`);
  return response;
}

async function store() {
  // A file of another deploy fails its hash, and with it the whole install: versions never mix.
  const files = await Promise.all(Object.entries(FILES).map(async ([url, hash]) => [url, await verified(url, hash)]));
  // Hosts add to HTML, so the page is known by its version rather than its hash.
  const page = await (await fetch("index.html", { cache: "reload" })).text();
  if (!page.includes(VERSION)) throw new Error("The host is between two versions.");
  await caches.delete(CACHE); // A version that is deployed again must become the newest.
  const cache = await caches.open(CACHE);
  await Promise.all(files.map(([url, response]) => cache.put(url, response)));
  // Last, so that a version with a page is complete.
  await cache.put(SCOPE, new Response(page, { headers: { "Content-Type": "text/html; charset=utf-8" } }));
  self.skipWaiting();
}

const oldestFirst = async () => (await caches.keys()).filter((name) => name.startsWith(PREFIX));

async function answer(key, request) {
  for (const cacheName of (await oldestFirst()).reverse()) {
    const response = await caches.match(key, { cacheName, ignoreVary: true });
    if (response) return response;
  }
  return fetch(request);
}

// A tab still on an older version may yet need its bundles, so they go only when no other tab is open.
async function prune(page) {
  const tabs = await self.clients.matchAll({ includeUncontrolled: true });
  if (tabs.some(({ id, url }) => id !== page && url.startsWith(SCOPE))) return;
  const names = await oldestFirst();
  await Promise.all(names.slice(0, Math.max(names.indexOf(CACHE), 0)).map((name) => caches.delete(name)));
}

self.addEventListener("install", (event) => event.waitUntil(store()));
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

// Each page says which version it runs, and hears which this is.
self.addEventListener("message", (event) => {
  event.ports[0].postMessage(VERSION);
  if (event.data === VERSION) event.waitUntil(prune(event.source.id));
});

self.addEventListener("fetch", (event) => {
  const { request } = event;
  const address = request.url.split(/[?#]/)[0];
  if (request.method !== "GET" || !address.startsWith(SCOPE)) return;
  const path = address.slice(SCOPE.length);
  if (request.mode === "navigate" && (path === "" || path === "index.html")) event.respondWith(answer(SCOPE, request));
  else if (path in FILES || path.startsWith("assets/")) event.respondWith(answer(address, request));
});
