import type { LooseText } from '../project/place-sources.ts';

/** What passes between a page's `embed.js` and its frames. */
export type Message =
  /** From a frame that now listens. */
  | { readonly type: 'ready' }
  | { readonly type: 'height'; readonly height: number }
  /** From a frame that starts Postgres, to every other. */
  | { readonly type: 'postgres'; readonly frame: number; readonly time: number }
  | { readonly type: 'theme'; readonly theme: 'light' | 'dark' }
  /** The `<pre>` blocks that the element wraps. */
  | { readonly type: 'code'; readonly blocks: readonly LooseText[] };

const VERSION = 1;

export function post(target: Window, message: Message, origin: string): void {
  target.postMessage({ flushpoint: VERSION, ...message }, origin);
}

export function messageIn({ data }: MessageEvent): Message | undefined {
  return data?.flushpoint === VERSION ? data : undefined;
}
