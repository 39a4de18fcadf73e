// Stands inline in a page's head, so that it runs even when the page's own script did not arrive.
// A browser remembers that a module failed until the page is loaded again, so that is the only way to recover.

const PAUSE_MS = 1000;

async function reloadIfBack(url: string): Promise<void> {
  const key = `flushpoint:reloaded-for:${url}`;
  await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  // Blocked storage throws here, and rightly ends it: a reload would then lose the learner's edits.
  if (sessionStorage.getItem(key) || !(await fetch(url)).ok) return;
  sessionStorage.setItem(key, 'once');
  location.reload();
}

function recover(text: string): void {
  const [url] = /https?:\S+\/assets\/\S+\.(?:js|css)/.exec(text) ?? [];
  if (url) reloadIfBack(url).catch(() => undefined);
}

addEventListener('vite:preloadError', ({ payload }) => recover(payload.message));
addEventListener(
  'error',
  ({ target }) => {
    if (target instanceof HTMLScriptElement) recover(target.src);
    if (target instanceof HTMLLinkElement) recover(target.href);
  },
  { capture: true },
);

export {};
