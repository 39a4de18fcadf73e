import type { Task, Value } from '../../../../groovy/index.ts';
import type { Exchange } from '../../../servlet/exchange.ts';
import type { TagCall } from '../../tag-call.ts';

export type Attributes = Map<string, Value>;

const enclosing: WeakMap<Exchange, Attributes> = new WeakMap();

/** Attributes that choose a template of the application's own, or that are not built for another reason. */
const UNBUILT = [
  'theme',
  'template',
  'templates',
  'wrapper',
  'widget',
  'prefix',
  'displayStyle',
  'domainClass',
];

/** A tag's attributes, on top of those of the `f:with` around it. */
export function* attributesOf(call: TagCall): Task<Attributes> {
  call.attrs.refuse(`f:${call.name}`, ...UNBUILT);
  if (call.hasBody && call.name !== 'with') throw call.groovy.unsupported(`a body in \`f:${call.name}\``);
  return new Map([...(enclosing.get(call.exchange) ?? []), ...(yield* call.attrs.entries())]);
}

export function* withAttributes(call: TagCall): Task<void> {
  const { exchange } = call;
  call.require('bean');
  const outer = enclosing.get(exchange) ?? new Map<string, Value>();
  enclosing.delete(exchange);
  enclosing.set(exchange, yield* attributesOf(call));
  try {
    yield* call.out(yield* call.body());
  } finally {
    enclosing.set(exchange, outer);
  }
}

export function take(attributes: Attributes, name: string): Value {
  const value = attributes.get(name) ?? null;
  attributes.delete(name);
  return value;
}
