export interface PageListener {
  follow(href: string, label: string): void;
  submit(form: HTMLFormElement, submitter: HTMLElement | null): void;
}

/**
 * Takes over the links and forms of a framed page, from outside: no script runs in the frame.
 * Returns false in a browser that lets nobody listen to such a frame.
 */
export function listenToPage(page: Window, listener: PageListener): boolean {
  const links = page.document.querySelectorAll('a[href], area[href]');
  for (const link of links) {
    const href = link.getAttribute('href') ?? '';
    // A browser connects to a link's host as soon as the pointer comes near.
    link.setAttribute('href', '#');
    if (!link.hasAttribute('title')) link.setAttribute('title', href);
    link.addEventListener('click', (event) => {
      event.preventDefault();
      if (href.startsWith('#')) page.document.getElementById(href.slice(1))?.scrollIntoView();
      else listener.follow(href, link.textContent);
    });
  }
  page.addEventListener('submit', (event) => {
    event.preventDefault();
    listener.submit(event.target as HTMLFormElement, event.submitter);
  });
  return canListenTo(page);
}

function canListenTo(page: Window): boolean {
  let isHeard = false;
  page.addEventListener('probe', () => (isHeard = true), { once: true });
  page.dispatchEvent(new Event('probe'));
  return isHeard;
}
