// Reads the site's gzipped assets from the host or, in the offline file, from the page itself.
export const site = JSON.parse(document.getElementById("site-data").textContent);
export const singleFile = document.documentElement.hasAttribute("data-single-file");

const STALL_MS = 30000;

export class DownloadError extends Error {}

export const parsed = new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));

async function embedded(name) {
  await parsed;
  if (!document.getElementById("site-end")) throw new Error("the file was cut short");
  const text = document.getElementById(`asset-${name}`).textContent;
  if (Uint8Array.fromBase64) return new Response(Uint8Array.fromBase64(text));
  return fetch(`data:application/octet-stream;base64,${text}`);
}

/** An asset's contents. `onBytes` hears of each piece as it arrives. */
export async function download(name, onBytes = () => {}) {
  const { url } = site.assets[name];
  const stop = new AbortController();
  let timer;
  // A dead connection may never report an error.
  const alive = () => {
    clearTimeout(timer);
    timer = setTimeout(() => stop.abort(), STALL_MS);
  };
  try {
    alive();
    const response = await (singleFile ? embedded(name) : fetch(url, { signal: stop.signal }));
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    const counter = new TransformStream({
      transform(piece, output) {
        alive();
        onBytes(piece.length);
        output.enqueue(piece);
      },
    });
    // Gzip's checksum also catches a cut file, or a login page sent in its place.
    return await new Response(response.body.pipeThrough(counter).pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  } catch (error) {
    throw new DownloadError(`${url}: ${error.message}`);
  } finally {
    clearTimeout(timer);
  }
}
