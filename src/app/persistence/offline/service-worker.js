/* global BUILD -- its version and files, which scripts/offline.js writes above this text. */

const { scope } = self.registration;

// Several copies of the site may share an origin, and so its caches.
const PREFIX = `kanvas ${scope} `;
const OWN_CACHE = PREFIX + BUILD.version;

const MS_TO_WAIT_FOR_NETWORK = 3000;

/** Oldest first. */
const cacheNames = async () => (await caches.keys()).filter((name) => name.startsWith(PREFIX));

const lookUp = (request, cacheName) => caches.match(request, { cacheName, ignoreVary: true });

async function precache() {
  const cache = await caches.open(OWN_CACHE);
  await cache.addAll(BUILD.files.map((file) => new Request(file, { cache: 'no-cache' })));
  // Taking over at once is safe, because the files of earlier builds are still served.
  await self.skipWaiting();
}

/** The network comes first, so that a reload brings an update. */
async function page(request) {
  const fresh = fetch(request);
  const patience = new Promise((resolve) => setTimeout(resolve, MS_TO_WAIT_FOR_NETWORK));
  const response = await Promise.race([fresh.catch(() => undefined), patience]);
  if (response && response.status < 500) return response;
  const kept = await lookUp('index.html', OWN_CACHE);
  // Some hosts redirect index.html, and a navigation refuses a response that remembers a redirect.
  return kept ? new Response(kept.body, kept) : fresh;
}

/** A tab that was opened before an update asks for files that the host no longer has. */
async function file(request) {
  for (const name of [OWN_CACHE, ...(await cacheNames())]) {
    const kept = await lookUp(request, name);
    if (kept) return kept;
  }
  return fetch(request);
}

/** Earlier builds go once the only open tab, which runs `script`, has no use for them. */
async function dropUnusedBuilds(script) {
  const tabs = await self.clients.matchAll({ includeUncontrolled: true });
  if (tabs.filter(({ url }) => url.startsWith(scope)).length > 1) return;
  if (!(await lookUp(script, OWN_CACHE))) return;
  const names = await cacheNames();
  await Promise.all(names.slice(0, names.indexOf(OWN_CACHE)).map((name) => caches.delete(name)));
}

self.addEventListener('install', (event) => event.waitUntil(precache()));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('message', (event) => event.waitUntil(dropUnusedBuilds(event.data)));
self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return;
  const [path] = request.url.slice(scope.length).split(/[?#]/);
  if (request.mode !== 'navigate') event.respondWith(file(request));
  else if (path === '' || path === 'index.html') event.respondWith(page(request));
});
