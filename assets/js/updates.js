// Installs the service worker, and offers a newer version when one is stored and ready.
const CHECK_EVERY_MS = 60 * 60 * 1000;
const element = (name) => document.getElementById(`site-update${name}`);

export function offer() {
  element("").hidden = false;
  element("-later").onclick = () => {
    element("").hidden = element("-unsaved").hidden = true;
  };
  element("-now").onclick = () => {
    const mustWarn = document.documentElement.hasAttribute("data-unsaved") && element("-unsaved").hidden;
    if (mustWarn) element("-unsaved").hidden = false;
    else location.reload();
  };
}

export async function keepUpToDate(version) {
  let registration;
  try {
    registration = await navigator.serviceWorker.register("sw.js", { updateViaCache: "none" });
  } catch {
    // Plain HTTP or blocked storage: the page works on, and the offline file still serves.
  }
  if (!registration) return;
  navigator.serviceWorker.ready.then(() => (document.getElementById("site-stored").hidden = false));

  function compare(worker) {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }) => data === version || offer();
    worker?.postMessage(version, [port2]);
  }
  function watch() {
    const worker = registration.installing;
    worker?.addEventListener("statechange", () => worker.state === "installed" && compare(worker));
  }
  registration.addEventListener("updatefound", watch);
  watch();
  // After a forced reload there is no controller, and the stored version may be older than this page.
  compare(registration.waiting ?? navigator.serviceWorker.controller);

  // An installed app may stay open for days with no navigation to prompt a check.
  const check = () => document.hidden || registration.update().catch(() => {});
  document.addEventListener("visibilitychange", check);
  addEventListener("online", check);
  setInterval(check, CHECK_EVERY_MS);
}
