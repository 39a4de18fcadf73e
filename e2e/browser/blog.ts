import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

/** Rules that real themes have, and worse. */
const HOSTILE_CSS = `
  * { box-sizing: content-box !important; line-height: 3 !important; letter-spacing: 1px !important }
  iframe:not(#plain) { width: 50px !important; height: 20px !important; display: none !important }
  flush-point { display: inline !important; height: 10px !important; overflow: hidden !important; padding: 40px !important }
  body { max-width: 600px; margin: 0 auto; padding: 0 12px }
  body.night { background: #111; color: #eee }
  #plain { width: 100%; height: 900px }
  .gap { height: 3000px }`;

/** Someone else's site on an origin of its own, with hostile styles and a strict policy. */
export class Blog {
  /** Every path that it was asked for. */
  readonly asked: string[] = [];
  #post = '';
  readonly #server = createServer(({ url = '' }, response) => {
    this.asked.push(url);
    const { origin } = new URL(this.site);
    const policy = `default-src 'none'; script-src ${origin}; frame-src ${origin}; style-src 'self'; require-trusted-types-for 'script'`;
    if (url === '/style.css') response.writeHead(200, { 'Content-Type': 'text/css' }).end(HOSTILE_CSS);
    else
      response
        .writeHead(200, { 'Content-Type': 'text/html', 'Content-Security-Policy': policy })
        .end(this.#post);
  });

  constructor(private readonly site: string) {}

  get origin(): string {
    return `http://localhost:${(this.#server.address() as AddressInfo).port}`;
  }

  async start(): Promise<void> {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
  }

  stop(): void {
    this.#server.close().closeAllConnections();
  }

  /** Gives the address of a post with this body. */
  publish(body: string, { withScript = true }: { withScript?: boolean } = {}): string {
    this.#post = `<!doctype html><html lang="en"><meta charset="utf-8"><title>A post</title>
      <meta name="viewport" content="width=device-width"><link rel="stylesheet" href="/style.css">
      ${withScript ? `<script src="${this.site}embed.js"></script>` : ''}<body>${body}`;
    return `${this.origin}/post`;
  }
}
