import {
  Closure,
  GroovyMap,
  GString,
  nativeClosure,
  type Groovy,
  type Task,
  type Thrown,
  type Value,
} from '../../groovy/index.ts';
import { NamedArguments, textKeyed } from '../named-arguments.ts';
import { CONVERTING_MAP } from '../servlet/converting-map.ts';
import type { Exchange } from '../servlet/exchange.ts';
import type { Web } from '../web.ts';
import { HTML } from './codecs.ts';
import { Writer } from './writer.ts';

export interface Tag {
  /** Its result is what it returns, and not what it writes. */
  readonly returnsObject?: boolean;
  /** As the attribute `encodeAs` takes it. */
  readonly encodeAs?: Value;
  run(call: TagCall): Task<Value> | Task<void>;
}

/** A tag that writes its output, or one with further settings. */
export type TagLibrary = Readonly<Record<string, Tag | Tag['run']>>;

export function returning(run: (call: TagCall) => Task<Value>): Tag {
  return { returnsObject: true, run };
}

/** Text in pieces, so that a piece that is already encoded stays known as such. */
export function markup(strings: TemplateStringsArray, ...values: Value[]): GString {
  return new GString(
    [...strings],
    values.map((value) => value ?? ''),
  );
}

export function joined(parts: readonly Value[]): GString {
  return new GString(
    Array<string>(parts.length + 1).fill(''),
    parts.map((part) => part ?? ''),
  );
}

/** One use of a tag: its attributes, its body, and the output that it writes to. */
export class TagCall {
  readonly web: Web;
  readonly groovy: Groovy;
  readonly attrs: NamedArguments;

  constructor(
    readonly exchange: Exchange,
    readonly name: string,
    attributes: GroovyMap,
    private readonly content: Value,
  ) {
    this.web = exchange.web;
    this.groovy = exchange.web.groovy;
    const copy = new GroovyMap(CONVERTING_MAP);
    for (const { key, value } of attributes.entries()) copy.table.putSame(key, value);
    this.attrs = new NamedArguments(copy, this.groovy);
  }

  get hasBody(): boolean {
    return this.content !== null;
  }

  /** The body as a tag library gets it. */
  get bodyClosure(): Closure {
    return nativeClosure(([argument]) => this.body(argument));
  }

  /** Runs the body with the argument as `it`, and with a map's entries as variables. It gives what the body wrote. */
  *body(argument?: Value): Task<Value> {
    const { content, groovy } = this;
    if (!(content instanceof Closure)) return content ?? '';
    const { output } = this.exchange;
    const { scope } = output;
    const variables = yield* textKeyed(argument ?? null, groovy);
    if (argument !== undefined) variables.set('it', argument);
    const before = [...variables.keys()].map((name) => [name, scope?.get(name) ?? null] as const);
    for (const [name, value] of variables) scope?.variables.set(name, value);
    const args = argument !== undefined && content.parameterCount > 0 ? [argument] : [];
    const { buffer, result } = yield* output.capture(groovy.call(content, args));
    for (const [name, value] of before) scope?.variables.set(name, value);
    return buffer.chunks.length === 0 && result !== null && !(result instanceof Writer) ? result : buffer;
  }

  *out(...values: Value[]): Task<void> {
    for (const value of values) yield* this.exchange.output.write(value, 'taglib');
  }

  html(value: Value): Task<Value> {
    return this.exchange.output.encode(value, HTML);
  }

  /** Calls another tag of the `g` namespace, and gives its output. */
  call(
    name: string,
    attributes: Readonly<Record<string, Value | undefined>> | GroovyMap,
    body: Value = null,
  ): Task<Value> {
    const map = attributes instanceof GroovyMap ? attributes : NamedArguments.of(attributes, this.groovy).map;
    return this.web.tags.capture('g', new TagCall(this.exchange, name, map, body));
  }

  require(...names: string[]): void {
    const missing = names.find((name) => !this.attrs.has(name));
    if (missing) throw this.error(`Tag [${this.name}] is missing required attribute [${missing}]`);
  }

  error(message: string): Thrown {
    return this.groovy.error(this.web.profile.exceptions.GrailsTag, message);
  }
}
