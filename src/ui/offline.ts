/** The first picture does not share the network with the files that are fetched for later. */
const DELAY_MS = 1500;

/** Has the browser keep the built site. The single file needs no such help. */
export function keepForOffline(): void {
  if (import.meta.env.MODE !== 'production') return;
  // Without HTTPS, or in a sandboxed frame, the browser refuses, and the site just needs its network.
  const register = async (): Promise<unknown> => navigator.serviceWorker.register('./service-worker.js');
  setTimeout(() => void register().catch(() => undefined), DELAY_MS);
}
