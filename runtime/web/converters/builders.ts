import {
  Closure,
  defineClass,
  GroovyMap,
  GroovyObject,
  listOf,
  OWNER_FIRST,
  types,
  type Groovy,
  type GroovyClass,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { TextFormats } from '../../validation/index.ts';
import { textKeyed } from '../named-arguments.ts';
import type { Web } from '../web.ts';
import { Converter } from './converter.ts';
import { isSequence } from './json-marshaller.ts';
import { escapeXml } from './xml-marshaller.ts';

/** The delegate of `render(contentType: 'application/json') { … }`. */
class JsonBuilder extends GroovyObject {
  readonly type: GroovyClass = JSON_BUILDER;
  readonly members: GroovyMap = new GroovyMap();

  constructor(private readonly web: Web) {
    super();
  }

  *build(block: Closure, args: Value[] = []): Task<GroovyMap> {
    const builder = new JsonBuilder(this.web);
    yield* this.web.groovy.callWithDelegate(block, builder, args);
    return builder.members;
  }

  /** `name value`, `name { … }`, or `name(items) { item -> … }`. */
  *call(name: string, args: Value[]): Task<Value> {
    const { groovy, profile } = this.web;
    const [first = null, block] = args;
    if (profile.json.builder === 'legacy') {
      if (name === 'array' || name === 'element')
        throw groovy.unsupported(`\`${name}\` in the JSON builder of Grails 2`);
      throw groovy.error(
        types.IllegalArgumentException,
        'Array elements must be defined with the "element" method call eg: element(value)',
      );
    }
    if (!(block instanceof Closure)) {
      return this.set(
        name,
        first instanceof Closure ? yield* this.build(first) : args.length === 1 ? first : listOf(args),
      );
    }
    if (!isSequence(first)) return this.set(name, yield* this.build(block, [first]));
    const items: Value[] = [];
    for (const item of yield* groovy.elementsOf(first)) items.push(yield* this.build(block, [item]));
    return this.set(name, listOf(items));
  }

  /** Grails 2 builds with assignments. */
  *assign(name: string, value: Value): Task<Value | undefined> {
    if (this.web.profile.json.builder !== 'legacy') return undefined;
    return this.set(name, value instanceof Closure ? yield* this.build(value) : value);
  }

  private set(name: string, value: Value): null {
    this.members.putText(name, value);
    return null;
  }
}

const JSON_BUILDER: GroovyClass = defineClass<JsonBuilder>({
  name: 'groovy.json.StreamingJsonDelegate',
  methodMissing: (builder, name, args) => builder.call(name, args),
  setPropertyMissing: (builder, name, value) => builder.assign(name, value),
});

export function* buildJson(block: Closure, web: Web): Task<string> {
  const { groovy, profile } = web;
  const members = yield* new JsonBuilder(web).build(block);
  if (profile.json.builder === 'legacy') return yield* new Converter(web, 'JSON', members).text();
  const output = new TextFormats(groovy).javaClass('groovy.json.JsonOutput');
  return yield* groovy.text(yield* groovy.invoke(output, 'toJson', [members]));
}

/** The delegate of `render { … }`, in which each call is an element. */
class MarkupBuilder extends GroovyObject {
  readonly type: GroovyClass = MARKUP_BUILDER;
  text: string = '';

  *element(name: string, args: Value[], groovy: Groovy): Task<Value> {
    const contents = args.filter((argument) => !(argument instanceof GroovyMap));
    this.text += `<${name}`;
    for (const [key, value] of yield* textKeyed(
      args.find((argument) => argument instanceof GroovyMap) ?? null,
      groovy,
    )) {
      this.text += ` ${key}='${escapeXml(yield* groovy.text(value), "'")}'`;
    }
    this.text += contents.length > 0 ? '>' : '/>';
    for (const content of contents) {
      if (content instanceof Closure) yield* groovy.callWithDelegate(content, this, [], OWNER_FIRST);
      else if (content !== null) this.text += escapeXml(yield* groovy.text(content));
    }
    if (contents.length > 0) this.text += `</${name}>`;
    return null;
  }
}

const MARKUP_BUILDER: GroovyClass = defineClass<MarkupBuilder>({
  name: 'groovy.xml.StreamingMarkupBuilder',
  methodMissing: (builder, name, args, groovy) => builder.element(name, args, groovy),
  unsupported: ['mkp', 'getMkp', 'unescaped'],
});

export function* buildMarkup(block: Closure, groovy: Groovy): Task<string> {
  const builder = new MarkupBuilder();
  yield* groovy.callWithDelegate(block, builder, [], OWNER_FIRST);
  return builder.text;
}
