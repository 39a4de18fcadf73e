// `embed.js`: the one script that runs in the host's page. All that comes from a project stays inside the frame.

import { frameUrl } from '../share/embed-code.ts';
import { hostTheme } from './host-theme.ts';
import { messageIn, post, type Message } from './messages.ts';

const TAG = 'flush-point';
const ATTRIBUTES = ['lesson', 'src', 'files', 'views', 'step', 'grails', 'theme', 'readonly', 'version'];
const PAGE = new URL('embed/', (document.currentScript as HTMLScriptElement).src);
const NEAR = '400px';
const MOST_HEIGHT = 4000;
const SANDBOX = 'allow-scripts allow-same-origin allow-forms allow-popups allow-popups-to-escape-sandbox';

/** From inside a shadow root, `!important` beats the page's own. A sheet that is built by script needs no CSP. */
const STYLE = `
  :host { all: revert !important; display: block !important; margin: 1.5em 0 !important; min-width: 0 !important }
  :host([hidden]) { display: none !important }
  iframe { all: initial; display: block; width: 100%; height: 0 }
  a { display: block; min-height: 600px }`;

const embeds = new Set<FlushPoint>();

class FlushPoint extends HTMLElement {
  static readonly observedAttributes: readonly string[] = ATTRIBUTES;

  readonly #shadow = this.attachShadow({ mode: 'open' });
  /** Shows the element's own content until the frame has drawn, and for good if it never does. */
  readonly #fallback = document.createElement('slot');
  readonly #nearby = new IntersectionObserver(
    (entries) => entries.some(({ isIntersecting }) => isIntersecting) && this.#load(),
    { rootMargin: NEAR },
  );
  #frame: HTMLIFrameElement | undefined;

  constructor() {
    super();
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLE);
    this.#shadow.adoptedStyleSheets = [sheet];
  }

  connectedCallback(): void {
    embeds.add(this);
    const link = document.createElement('a');
    link.href = this.#url();
    link.textContent = 'Open this example in Flushpoint';
    this.#fallback.replaceChildren(link);
    this.#frame = undefined;
    this.#shadow.replaceChildren(this.#fallback);
    this.#nearby.observe(this);
  }

  disconnectedCallback(): void {
    embeds.delete(this);
    this.#nearby.disconnect();
  }

  attributeChangedCallback(name: string): void {
    if (!this.#frame) return;
    if (name === 'theme') this.followTheme();
    else this.connectedCallback();
  }

  send(message: Message): void {
    const frame = this.#frame?.contentWindow;
    if (frame) post(frame, message, PAGE.origin);
  }

  receive(message: Message, source: MessageEventSource | null): void {
    const frame = this.#frame;
    if (message.type === 'postgres') this.send(message);
    if (!frame || source !== frame.contentWindow) return;

    if (message.type === 'ready') {
      this.followTheme();
      if (document.readyState !== 'loading') this.#sendCode();
      else document.addEventListener('DOMContentLoaded', () => this.#sendCode());
    } else if (message.type === 'height') {
      frame.style.height = `${Math.min(message.height, MOST_HEIGHT)}px`;
      this.#fallback.remove();
    }
  }

  followTheme(): void {
    const theme = this.#theme();
    if (this.#frame) this.#frame.style.colorScheme = theme;
    this.send({ type: 'theme', theme });
  }

  #load(): void {
    this.#nearby.disconnect();
    const frame = (this.#frame = document.createElement('iframe'));
    frame.title = this.title || 'A Grails example in Flushpoint';
    frame.referrerPolicy = 'no-referrer';
    frame.setAttribute('sandbox', SANDBOX);
    frame.src = this.#url();
    this.#shadow.prepend(frame);
  }

  #url(): string {
    return frameUrl(
      PAGE.href,
      Object.fromEntries(ATTRIBUTES.map((name) => [name, this.getAttribute(name) ?? undefined])),
    );
  }

  #theme(): 'light' | 'dark' {
    const chosen = this.getAttribute('theme');
    return chosen === 'light' || chosen === 'dark' ? chosen : hostTheme(this);
  }

  #sendCode(): void {
    const blocks = [...this.querySelectorAll('pre')].map((pre) => {
      const copy = pre.cloneNode(true) as HTMLElement;
      // Blog engines write line ends as <br>, and highlighters add line numbers and buttons.
      for (const lineEnd of copy.querySelectorAll('br')) lineEnd.replaceWith('\n');
      for (const extra of copy.querySelectorAll('button, .lineno, .linenos, .ln')) extra.remove();
      return { text: copy.textContent ?? '', name: pre.dataset.file };
    });
    this.send({ type: 'code', blocks });
  }
}

// A post may carry the script tag once for each embed.
if (!customElements.get(TAG)) {
  addEventListener('message', (event) => {
    const message = event.origin === PAGE.origin ? messageIn(event) : undefined;
    if (message) for (const embed of embeds) embed.receive(message, event.source);
  });

  const followTheme = (): void => embeds.forEach((embed) => embed.followTheme());
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', followTheme);
  // A site's own switch sets a class or the like on <html> or <body>, and may then fade its colours.
  new MutationObserver((changes) => {
    if (changes.some(({ target }) => target === document.documentElement || target === document.body))
      followTheme();
  }).observe(document.documentElement, { attributes: true, subtree: true });
  addEventListener(
    'transitionend',
    ({ propertyName }) => propertyName === 'background-color' && followTheme(),
  );

  customElements.define(TAG, FlushPoint);
}
