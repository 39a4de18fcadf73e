import { Closure, listOf, Throwable, types, type Task, type Value } from '../../../groovy/index.ts';
import { rootCause } from '../../exceptions.ts';
import { reasonPhrase } from '../../servlet/http-status.ts';
import { JAVASCRIPT } from '../codecs.ts';
import { markup, returning, type TagCall, type TagLibrary } from '../tag-call.ts';
import { renderTemplateFromTag } from '../templates.ts';
import { NEWLINE } from '../writer.ts';
import { drawNothing } from './assets.ts';

function* set(call: TagCall): Task<void> {
  const { attrs, exchange, groovy, web } = call;
  const scopes = new Map<string | null, Value>([
    [null, exchange.output.scope],
    ['page', exchange.output.scope],
    ['request', exchange.requestObject],
    ['session', exchange.sessionObject],
    ['flash', exchange.flash],
    ['application', web.servletContext],
  ]);
  const [name, bean, scope] = [
    yield* attrs.text('var'),
    yield* attrs.text('bean'),
    scopes.get(yield* attrs.text('scope')),
  ];
  if (!name)
    throw groovy.error(types.IllegalArgumentException, '[var] attribute must be specified to for <g:set>!');
  if (scope === undefined)
    throw groovy.error(types.IllegalArgumentException, 'Invalid [scope] attribute for tag <g:set>!');
  const value = bean
    ? yield* web.context.beans.get(bean)
    : attrs.has('value')
      ? attrs.get('value')
      : yield* call.body();
  yield* groovy.invoke(scope, 'putAt', [name, value ?? null]);
}

/** The other action answers into a response of its own, of which only the body counts. */
function* include(call: TagCall): Task<void> {
  const { attrs, exchange, web } = call;
  const { response, needsView, hasRedirected, layout } = exchange;
  const view = yield* attrs.text('view');
  const model = yield* attrs.entriesOf('model');
  const page = view === null ? undefined : web.views.find(`/${view}`);
  if (page) return yield* web.views.run(page, exchange, model);
  for (const [name, value] of model) exchange.attributes.set(name, value);
  const outer = { ...response, headers: [...response.headers] };
  response.reopen();
  Object.assign(exchange, { needsView: true, layout: null });
  try {
    yield* web.dispatcher.dispatchInside(exchange, yield* web.links.link(attrs));
    yield* call.out(response.body);
  } finally {
    Object.assign(response, outer);
    Object.assign(exchange, { needsView, hasRedirected, layout });
  }
}

function* javascript(call: TagCall): Task<void> {
  const { attrs, exchange } = call;
  attrs.refuse('g:javascript', 'library', 'plugin');
  if (attrs.has('src')) {
    const url = `/js/${yield* attrs.text('src')}`;
    return yield* call.out(markup`<script src="${url}" type="text/javascript"></script>${NEWLINE}`);
  }
  const body = yield* exchange.output.withCodecs(
    { expression: JAVASCRIPT, scriptlet: JAVASCRIPT, taglib: JAVASCRIPT },
    call.body(),
  );
  yield* call.out(markup`<script type="text/javascript">${NEWLINE}${body}${NEWLINE}</script>${NEWLINE}`);
}

/** Grails follows this with the code and the stack trace, which the trace of a run shows better. */
function* renderException(call: TagCall): Task<void> {
  const { exchange } = call;
  const exception = call.attrs.get('exception');
  if (!(exception instanceof Throwable)) return;
  const { status } = exchange.response;
  const root = rootCause(exception);
  yield* call.out(`<h1>Error ${status}: ${reasonPhrase(status)}</h1>\n<dl class="error-details">\n`);
  const facts = { URI: exchange.path, Class: root.type.name, Message: exception.message };
  for (const [term, text] of Object.entries(facts))
    yield* call.out(markup`<dt>${term}</dt><dd>${yield* call.html(text)}</dd>`);
  if (root.message !== exception.message)
    yield* call.out(markup`<dt>Caused by</dt><dd>${yield* call.html(root.message)}</dd>`);
  yield* call.out('</dl>');
}

function* withTag(call: TagCall): Task<void> {
  const name = call.attrs.get('name');
  yield* call.out(markup`<${name}`);
  for (const [key, value] of yield* call.attrs.entriesOf('attrs')) {
    if (value instanceof Closure) throw call.groovy.unsupported('a closure among the `attrs` of `g:withTag`');
    if (yield* call.groovy.truth(value)) yield* call.out(markup` ${key}="${value}"`);
  }
  yield* call.out('>', yield* call.body(), markup`</${name}>`);
}

export const GENERAL_TAGS: TagLibrary = {
  withTag,
  set,
  include,
  javascript,
  renderException,
  render: renderTemplateFromTag,
  assetPath: drawNothing,
  applyCodec: returning((call) => call.body()),
  encodeAs: returning(function* (call) {
    call.require('codec');
    const { output } = call.exchange;
    return yield* output.encode(
      yield* call.body(),
      output.codecNamed((yield* call.attrs.text('codec')) ?? ''),
    );
  }),
  join: returning(function* (call) {
    call.require('in');
    const items = listOf(yield* call.groovy.elementsOf(call.attrs.get('in')));
    return yield* call.groovy.invoke(items, 'join', [(yield* call.attrs.text('delimiter')) ?? ', ']);
  }),
  cookie: returning(function* ({ attrs, exchange }) {
    return exchange.cookies.get((yield* attrs.text('name')) ?? '') ?? null;
  }),
  header: returning(function* ({ attrs, exchange }) {
    return exchange.header((yield* attrs.text('name')) ?? '');
  }),
  meta: returning(function* (call) {
    call.require('name');
    return call.web.context.settings.value((yield* call.attrs.text('name')) ?? '') ?? null;
  }),
};
