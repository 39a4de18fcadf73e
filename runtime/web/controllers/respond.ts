import {
  classOf,
  decapitalize,
  GroovyMap,
  isInstance,
  mapOf,
  types,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { unwrapProxy } from '../../orm/index.ts';
import { Errors, itemsOf } from '../../validation/index.ts';
import { Converter } from '../converters/converter.ts';
import type { MimeType } from '../http/mime-types.ts';
import { NamedArguments } from '../named-arguments.ts';
import type { Exchange } from '../servlet/exchange.ts';
import { statusCode } from '../servlet/http-status.ts';
import { ModelAndView } from './model-and-view.ts';
import { Rendering } from './render.ts';

const RENDERED_FORMATS = ['html', 'json', 'xml'];

/** Answers with a view, JSON or XML, whichever the client wants most. */
export function* respond(
  exchange: Exchange,
  controller: Value,
  [first = null, second]: Value[],
): Task<Value> {
  const { groovy, negotiation, mimeTypes } = exchange.web;
  // Named arguments come first in a call, so `respond value, status: 201` has the value second.
  const [named, given] =
    second === undefined ? [null, first] : first instanceof GroovyMap ? [first, second] : [second, first];
  const args = new NamedArguments(named instanceof GroovyMap ? named : new GroovyMap(), groovy);
  const status = statusCode(args.get('status'));
  const giveUp = (code: number): Task<Value> =>
    Rendering.render(exchange, [mapOf([['status', status ?? code]])]);
  if (given === null) return yield* giveUp(404);

  const formats = yield* allowedFormats(exchange, controller, args);
  const isAllowed = ({ extension }: MimeType): boolean => formats?.includes(extension) ?? true;
  const type = negotiation
    .wanted(exchange)
    .flatMap((wanted) =>
      wanted.extension === 'all' ? (mimeTypes.forExtension(String(formats?.[0] ?? 'all')) ?? []) : wanted,
    )
    .find((wanted) => isAllowed(wanted) && [...RENDERED_FORMATS, 'all'].includes(wanted.extension));
  if (!type) return yield* giveUp(406);

  const value = yield* unwrapProxy(given);
  const errors = yield* errorsOf(value, exchange);
  if (status !== undefined) exchange.response.setStatus(status);
  if (type.extension === 'json' || type.extension === 'xml') {
    if (errors) exchange.response.setStatus(422);
    const converter = new Converter(
      exchange.web,
      type.extension === 'json' ? 'JSON' : 'XML',
      errors ?? value,
    );
    converter.includes = itemsOf(args.get('includes'));
    converter.excludes = itemsOf(args.get('excludes'));
    yield* converter.respond(exchange, type.name);
  } else {
    if (type.extension !== 'all') exchange.response.setContentType(type.name);
    const model = yield* modelOf(value instanceof Errors ? value.target : value, exchange);
    exchange.modelAndView = new ModelAndView(
      (yield* args.text('view')) ?? exchange.handling.actionName,
      model,
      args.get('model'),
    );
  }
  return null;
}

function* allowedFormats(
  { web, handling }: Exchange,
  controller: Value,
  args: NamedArguments,
): Task<Value[] | null> {
  const declared = (yield* web.groovy.staticValue(classOf(controller), 'responseFormats')) ?? null;
  const forAction = declared instanceof GroovyMap ? declared.getText(handling.actionName ?? '') : declared;
  return itemsOf(args.get('formats')) ?? itemsOf(forAction);
}

/** An object that has errors is answered with those, and not with itself. */
function* errorsOf(value: Value, { web }: Exchange): Task<Errors | null> {
  const errors = web.groovy.hasProperty(value, 'errors')
    ? yield* web.groovy.getProperty(value, 'errors')
    : value;
  return errors instanceof Errors && errors.hasErrors() ? errors : null;
}

/** A view finds the value under a name made from its class, such as `book` or `bookList`. */
function* modelOf(value: Value, { web }: Exchange): Task<Value> {
  if (value instanceof GroovyMap && web.profile.respondsMapAsModel) return value;
  const { componentType } = classOf(value);
  if (componentType) return mapOf([[`${decapitalize(componentType.simpleName)}Array`, value]]);
  const nameOf = (object: Value): string => decapitalize(classOf(object).simpleName);
  if (!isInstance(value, types.Collection)) return mapOf([[nameOf(value), value]]);
  const [first] = yield* web.groovy.elementsOf(value);
  const kind = [types.List, types.Set, types.Collection].find((type) => isInstance(value, type))?.simpleName;
  return mapOf([
    [first === undefined ? 'emptyCollection' : `${nameOf(yield* unwrapProxy(first))}${kind}`, value],
  ]);
}
