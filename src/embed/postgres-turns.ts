import { messageIn, post, type Message } from './messages.ts';

type Claim = Extract<Message, { type: 'postgres' }>;

/** Each takes about 200 MB. */
const MOST_INSTANCES = 2;

/**
 * The embeds of a page take turns with Postgres: each gives its own up once two others have used theirs since.
 * They agree by messages, because locks and storage may be blocked in a frame.
 */
export class PostgresTurns {
  readonly #frame = Math.random();
  #own: Claim | undefined;
  readonly #later = new Set<number>();

  constructor(private readonly giveUp: () => void) {}

  claim(): void {
    this.#own = { type: 'postgres', frame: this.#frame, time: Date.now() };
    this.#later.clear();
    // The frames of `embed.js` are in shadow roots, where no other frame finds them, so it passes the claim on.
    for (const other of framesIn(window.top ?? window)) post(other, this.#own, '*');
  }

  receive(event: MessageEvent): void {
    const claim = messageIn(event);
    const own = this.#own;
    if (claim?.type !== 'postgres' || !own) return;
    if ((claim.time - own.time || claim.frame - own.frame) > 0) this.#later.add(claim.frame);
    if (this.#later.size < MOST_INSTANCES) return;
    this.#own = undefined;
    this.giveUp();
  }
}

function framesIn(outer: Window): Window[] {
  const inner = Array.from({ length: outer.length }, (_, position) => outer[position]);
  return [outer, ...inner.flatMap((frame) => (frame ? framesIn(frame) : []))];
}
