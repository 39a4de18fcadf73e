import { classOf, decapitalize, type Task, type Value } from '../../groovy/index.ts';
import type { NamedArguments } from '../named-arguments.ts';
import type { Exchange } from '../servlet/exchange.ts';
import type { CompiledPage } from './page-compiler.ts';
import type { TagCall } from './tag-call.ts';

/** `row` is `/book/_row` in the book controller, and `/shared/row` is `/shared/_row` anywhere. */
function templatePath(name: string, { handling }: Exchange): string {
  const file = name.replace(/[^/]*$/, '_$&');
  return file.startsWith('/')
    ? file
    : `${handling.controllerName ? `/${handling.controllerName}` : ''}/${file}`;
}

/** Once, or once for each element of `collection`. */
function* renderEach(page: CompiledPage, exchange: Exchange, args: NamedArguments, body: Value): Task<void> {
  const { groovy, views } = exchange.web;
  const name = (yield* args.text('var')) || 'it';
  const model = new Map([['body', body], ...(yield* args.entriesOf('model'))]);
  if (args.has('bean')) model.set(name, args.get('bean'));
  if (!args.has('collection')) return yield* views.run(page, exchange, model);
  for (const element of yield* groovy.elementsOf(args.get('collection'))) {
    const variables = new Map(model).set(name, element);
    if (name === 'it' && element !== null) variables.set(decapitalize(classOf(element).simpleName), element);
    yield* views.run(page, exchange, variables);
  }
}

export function* renderTemplateFromTag(call: TagCall): Task<void> {
  const { attrs, exchange } = call;
  call.require('template');
  attrs.refuse('g:render', 'plugin', 'contextPath');
  const name = (yield* attrs.text('template')) ?? '';
  const path = templatePath(name, exchange);
  const page = call.web.views.find(path, exchange.handling.namespace);
  if (page) yield* renderEach(page, exchange, attrs, call.bodyClosure);
  else if (!(yield* attrs.flag('optional')))
    throw call.error(`Template not found for name [${name}] and path [${path}.gsp]`);
}

export function* renderTemplateFromController(exchange: Exchange, args: NamedArguments): Task<void> {
  const { views, groovy } = exchange.web;
  const path = templatePath((yield* args.text('template')) ?? '', exchange);
  const page = views.find(path, exchange.handling.namespace);
  if (!page)
    throw groovy.error(
      exchange.web.profile.exceptions.ControllerExecution,
      `Unable to load template for uri [${path}]. Template not found.`,
    );
  yield* views.send(page, exchange, renderEach(page, exchange, args, null), () => [exchange.layout]);
}
