// Installs the service worker, and offers a newer version when one is stored and ready.
const CHECK_EVERY_MS = 60 * 60 * 1000;
const element = (name) => document.getElementById(`site-update${name}`);

function versionOf(worker) {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }) => resolve(data);
    worker.postMessage("version", [port2]);
  });
}

function offer(registration) {
  element("").hidden = false;
  element("-later").onclick = () => {
    element("").hidden = element("-unsaved").hidden = true;
  };
  element("-now").onclick = () => {
    if (document.documentElement.hasAttribute("data-unsaved") && element("-unsaved").hidden) {
      element("-unsaved").hidden = false;
      return;
    }
    // Another tab may have let the new version in already.
    const worker = registration.waiting;
    if (!worker) return location.reload();
    worker.addEventListener("statechange", () => worker.state === "activated" && location.reload());
    worker.postMessage("activate");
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

  async function consider(worker) {
    if (!worker) return;
    if ((await versionOf(worker)) !== version) offer(registration);
    else worker.postMessage("activate");
  }
  function watch() {
    const worker = registration.installing;
    worker?.addEventListener("statechange", () => worker.state === "installed" && consider(worker));
  }
  registration.addEventListener("updatefound", watch);
  navigator.serviceWorker.addEventListener("controllerchange", () => consider(navigator.serviceWorker.controller));
  watch();
  consider(registration.waiting ?? navigator.serviceWorker.controller);

  // An installed app may stay open for days with no navigation to prompt a check.
  const check = () => document.hidden || registration.update().catch(() => {});
  document.addEventListener("visibilitychange", check);
  addEventListener("online", check);
  setInterval(check, CHECK_EVERY_MS);
}
