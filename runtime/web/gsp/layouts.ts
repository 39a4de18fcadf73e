import type { Task, Value } from '../../groovy/index.ts';
import type { Exchange } from '../servlet/exchange.ts';
import { joined, markup, type TagCall } from './tag-call.ts';

/** A rendered page, in the parts that a layout can ask for. */
export class CapturedPage {
  /** Such as `title`, `meta.layout`, `body.class` and `page.sidebar`. */
  readonly properties: Map<string, Value> = new Map();
  layout: string | null = null;
  head: string | null = null;
  body: Value = null;
  whole: Value = null;
}

/** Writes an element of the page's head or its body, and keeps it for the layout. */
export function* captureElement(call: TagCall, isSelfClosing: boolean): Task<void> {
  const { name, attrs, groovy } = call;
  const page = call.exchange.output.capturing ?? new CapturedPage();
  const content = yield* call.body();
  const text = yield* groovy.text(content);
  if (name === 'content' || name === 'parameter') {
    const key = yield* attrs.text(name === 'content' ? 'tag' : 'name');
    page.properties.set(`page.${key}`, name === 'content' ? content : attrs.get('value'));
    return;
  }

  const attributes: Value[] = [];
  for (const [key, value] of yield* attrs.entries()) {
    attributes.push(markup` ${key}="${yield* call.html(value)}"`);
    if (name === 'body') page.properties.set(`body.${key.toLowerCase()}`, value);
  }
  const ending = isSelfClosing ? '/>' : name === 'meta' ? '>' : markup`>${content}</${name}>`;
  yield* call.out(markup`<${name}${joined(attributes)}${ending}`);

  if (name === 'head') page.head = text.replace(/<title(\s[^>]*)?>.*?<\/title>/is, '');
  if (name === 'body') page.body = content;
  if (name === 'title') page.properties.set('title', text);
  const metaName = name === 'meta' ? yield* attrs.text('name') : null;
  if (metaName?.toLowerCase() === 'layout') page.layout = yield* attrs.text('content');
  for (const key of metaName ? [metaName, metaName.toLowerCase()] : [])
    page.properties.set(`meta.${key}`, attrs.get('content'));
}

/** Runs what writes a page, and takes the result apart. */
export function* capturePage({ output }: Exchange, write: Task<unknown>): Task<CapturedPage> {
  const outer = output.capturing;
  const page = new CapturedPage();
  output.capturing = page;
  try {
    page.whole = (yield* output.capture(write)).buffer;
  } finally {
    output.capturing = outer;
  }
  return page;
}

/** Writes the page inside the first of these layouts that exists, or as it is. */
export function* decorate(
  exchange: Exchange,
  page: CapturedPage,
  layouts: readonly (string | null)[],
  model: Map<string, Value>,
): Task<void> {
  const { output, web } = exchange;
  const layout = layouts.map((name) => name && web.views.find(`/layouts/${name}`)).find(Boolean);
  if (!layout) return yield* output.write(page.whole, 'staticparts');
  const outer = output.decorated;
  output.decorated = page;
  try {
    yield* web.views.run(layout, exchange, model);
  } finally {
    output.decorated = outer;
  }
}
