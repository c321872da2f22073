// The build puts the list of the site's files, and a name for their content, before this text.
/* global FILES, VERSION */

const PREFIX = `kernelscope ${self.registration.scope} `;
const CACHE = PREFIX + VERSION;
/** A network that is there but does not answer, as in many lecture rooms, is given this long. */
const PATIENCE_MS = 2500;

self.addEventListener('install', (event) => {
  const fresh = FILES.map((file) => new Request(file, { cache: 'no-cache' }));
  event.waitUntil(caches.open(CACHE).then((cache) => cache.addAll(fresh)));
});

self.addEventListener('activate', (event) => {
  // The version before this one stays, for a page of it that is still open.
  const dropOlder = async () => {
    const names = (await caches.keys()).filter((name) => name.startsWith(PREFIX));
    for (const name of names.slice(0, Math.max(0, names.indexOf(CACHE) - 1))) await caches.delete(name);
    await self.clients.claim();
  };
  event.waitUntil(dropOlder());
});

/** The page comes from the network if it can, so that a new release shows. Every other file is named by its content. */
async function answer(request) {
  const url = request.url.replace(/[?#].*/, '').replace(/\/index\.html$/, '/');
  // A page of another version finds its files in that version's cache.
  const kept =
    (await caches.match(url, { cacheName: CACHE, ignoreVary: true })) ??
    (await caches.match(url, { ignoreVary: true }));
  if (!kept) return fetch(request);
  if (request.mode !== 'navigate') return kept;
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, kept));
  return Promise.race([
    late,
    fetch(request).then(
      (response) => (response.ok ? response : kept),
      () => kept,
    ),
  ]);
}

self.addEventListener('fetch', (event) => {
  if (event.request.method === 'GET') event.respondWith(answer(event.request));
});
