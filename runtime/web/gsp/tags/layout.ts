import type { Task, Value } from '../../../groovy/index.ts';
import { capturePage, CapturedPage, decorate } from '../layouts.ts';
import { markup, type TagCall, type TagLibrary } from '../tag-call.ts';

function pageOf({ exchange }: TagCall): CapturedPage {
  return exchange.output.decorated ?? new CapturedPage();
}

function* property(call: TagCall, name: string): Task<Value> {
  const value = pageOf(call).properties.get(name) ?? null;
  return (yield* call.groovy.truth(value)) ? value : null;
}

export const LAYOUT_TAGS: TagLibrary = {
  layoutHead: (call) => call.out(pageOf(call).head),
  layoutBody: (call) => call.out(pageOf(call).body ?? pageOf(call).whole),
  *layoutTitle(call) {
    yield* call.out((yield* property(call, 'title')) ?? call.attrs.get('default'));
  },
  *pageProperty(call) {
    call.require('name');
    const name = (yield* call.attrs.text('name')) ?? '';
    const value = (yield* property(call, name)) ?? call.attrs.get('default');
    const isWhole = value !== null && (yield* call.attrs.isTrue('writeEntireProperty'));
    yield* call.out(isWhole ? markup` ${name.replace(/^.*\./, '')}="${value}"` : value);
  },
  *ifPageProperty(call) {
    const { attrs, groovy } = call;
    const value = yield* property(call, (yield* attrs.text('name')) ?? '');
    const isWanted =
      value !== null && (!attrs.has('equals') || (yield* groovy.equals(attrs.get('equals'), value)));
    if (isWanted) yield* call.out(yield* call.body());
  },
  *applyLayout(call) {
    const { attrs, exchange } = call;
    attrs.refuse('g:applyLayout', 'url', 'action', 'view');
    function* content(): Task<void> {
      yield* call.out(yield* attrs.has('template') ? call.call('render', attrs.map) : call.body());
    }
    const page = yield* capturePage(exchange, content());
    for (const [name, value] of yield* attrs.entriesOf('params')) page.properties.set(name, value);
    yield* decorate(exchange, page, [yield* attrs.text('name')], yield* attrs.entriesOf('model'));
  },
};
