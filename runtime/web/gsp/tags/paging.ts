import { mapOf, type Task, type Value } from '../../../groovy/index.ts';
import { NamedArguments } from '../../named-arguments.ts';
import { markup, type TagCall, type TagLibrary } from '../tag-call.ts';
import { remainingAttributes } from './attributes.ts';

const GAP = '<span class="step gap">..</span>';

function* copyPresent(from: NamedArguments, names: readonly string[], into: Map<string, Value>): Task<void> {
  for (const name of names) if (yield* from.isTrue(name)) into.set(name, from.get(name));
}

/** The numbered pages to show around the current one. */
function visiblePages(current: number, last: number, most: number): [number, number] {
  const half = Math.round(most / 2);
  const [begin, end] = [current - half + (most % 2), current + half - 1];
  if ((begin < 1 ? most : end) > last) return [Math.max(last - most + 1, 1), last];
  return begin < 1 ? [1, most] : [begin, end];
}

function* paginate(call: TagCall): Task<void> {
  const { attrs, exchange, groovy } = call;
  const { messages } = call.web;
  if (attrs.get('total') === null) throw call.error('Tag [paginate] is missing required attribute [total]');
  const params = new NamedArguments(exchange.params, groovy);
  const offset = (yield* attrs.integer('offset')) || (yield* params.integer('offset')) || 0;
  const max = (yield* params.integer('max')) || (yield* attrs.integer('max')) || 10;
  const current = Math.trunc(offset / max) + 1;
  const last = Math.ceil(((yield* attrs.integer('total')) ?? 0) / max);
  const linkParams = (yield* attrs.entriesOf('params')).set('offset', 0).set('max', max);
  yield* copyPresent(params, ['sort', 'order'], linkParams);
  const destination = new Map<string, Value>(attrs.has('mapping') ? [] : [['action', params.get('action')]]);
  yield* copyPresent(attrs, ['mapping', 'action', 'controller', 'namespace', 'id', 'fragment'], destination);
  const ownClass = (yield* attrs.text('class')) ?? '';
  const classes = (name: string): string => `${ownClass} ${name}`.trim();
  const omits = (part: string): Task<boolean> => attrs.flag(`omit${part}`);
  const word = (name: string, fallback: string): Value =>
    attrs.get(name) ??
    messages.pattern(`paginate.${name}`) ??
    messages.pattern(`default.paginate.${name}`) ??
    fallback;
  function* link(to: number, style: string, label: Value): Task<void> {
    const attributes = mapOf([
      ...destination,
      ['class', classes(style)],
      ['params', mapOf(linkParams.set('offset', to))],
    ]);
    yield* call.out(yield* call.call('link', attributes, label));
  }
  const step = (page: number): Task<void> => link((page - 1) * max, 'step', `${page}`);

  if (current > 1 && !(yield* omits('Prev'))) yield* link(offset - max, 'prevLink', word('prev', 'Previous'));
  if (last > 1) {
    const [begin, end] = visiblePages(current, last, (yield* attrs.integer('maxsteps')) || 10);
    if (begin > 1 && !(yield* omits('First'))) yield* step(1);
    if (begin > 2 && !((yield* omits('First')) && (yield* omits('Prev')))) yield* call.out(GAP);
    for (let page = begin; page <= end; page++) {
      if (page !== current) yield* step(page);
      else
        yield* call.out(
          `<span class="${classes((yield* attrs.text('activeClass')) ?? 'currentStep')}">${page}</span>`,
        );
    }
    if (end + 1 < last && !((yield* omits('Last')) && (yield* omits('Next')))) yield* call.out(GAP);
    if (end < last && !(yield* omits('Last'))) yield* step(last);
  }
  if (current < last && !(yield* omits('Next'))) yield* link(offset + max, 'nextLink', word('next', 'Next'));
}

function* sortableColumn(call: TagCall): Task<void> {
  const { attrs, exchange, groovy, web } = call;
  call.require('property');
  if (!attrs.has('titleKey')) call.require('title');
  const params = new NamedArguments(exchange.params, groovy);
  const property = yield* attrs.takeText('property');
  const linkParams = new Map<string, Value>();
  yield* copyPresent(params, ['id'], linkParams);
  for (const [name, value] of yield* attrs.entriesOf('params')) linkParams.set(name, value);
  linkParams.set('sort', property);
  yield* copyPresent(params, ['max', 'offset'], linkParams);
  const isSorted = property === (yield* params.text('sort'));
  const order = yield* params.text('order');
  const isDescending = isSorted ? order === 'asc' : attrs.get('defaultOrder') === 'desc';
  linkParams.set('order', isDescending ? 'desc' : 'asc');

  const [title, titleKey] = [yield* attrs.takeText('title'), yield* attrs.takeText('titleKey')];
  const label = (titleKey && web.messages.pattern(titleKey)) || title || titleKey;
  const action = attrs.take('action') ?? exchange.handling.actionName;
  const link = {
    params: mapOf(linkParams),
    mapping: attrs.take('mapping'),
    action,
    namespace: attrs.take('namespace'),
  };
  for (const name of ['params', 'defaultOrder']) attrs.take(name);
  attrs.set(
    'class',
    [yield* attrs.text('class'), 'sortable', isSorted && `sorted ${order}`].filter(Boolean).join(' '),
  );
  yield* call.out(
    markup`<th ${yield* remainingAttributes(call)}>${yield* call.call('link', link, label)}</th>`,
  );
}

export const PAGING_TAGS: TagLibrary = { paginate, sortableColumn };
