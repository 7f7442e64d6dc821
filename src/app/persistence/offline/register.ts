/** Has the browser keep this build, and tells the service worker which build this tab needs. */
export function keepForOffline(): void {
  // Browsers offer no service worker to a page that is not served securely.
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  const register = async () => {
    await navigator.serviceWorker.register('./service-worker.js');
    const { active } = await navigator.serviceWorker.ready;
    active?.postMessage(import.meta.url);
  };
  // A refusal, as in a private window, costs only the offline copy.
  addEventListener('load', () => void register().catch(() => undefined));
}
