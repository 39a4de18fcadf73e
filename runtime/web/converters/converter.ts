import {
  defineClass,
  GroovyObject,
  typed,
  types,
  type Groovy,
  type GroovyClass,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import type { Exchange } from '../servlet/exchange.ts';
import { ResponseObject } from '../servlet/response-object.ts';
import type { Web } from '../web.ts';
import { JsonMarshaller } from './json-marshaller.ts';
import { compactJson, indentedJson, prettyJson } from './json-text.ts';
import type { MarshallerConfig } from './marshaller-registry.ts';
import { XmlMarshaller, xmlDocument } from './xml-marshaller.ts';

export type Format = 'JSON' | 'XML';

/** What `value as JSON` and `value as XML` give. Nothing is read from the value until it is rendered. */
export class Converter extends GroovyObject {
  readonly config: MarshallerConfig;
  prettyPrint: boolean;
  includes: readonly Value[] | null = null;
  excludes: readonly Value[] | null = null;

  constructor(
    readonly web: Web,
    readonly format: Format,
    public target: Value,
  ) {
    super();
    this.config = web.marshallers.current(format);
    this.prettyPrint = this.config.prettyPrint;
  }

  get type(): GroovyClass {
    return CONVERTER_CLASSES[this.format];
  }

  *text(): Task<string> {
    if (this.format === 'XML')
      return xmlDocument(yield* new XmlMarshaller(this).root(this.target), this.prettyPrint);
    const node = yield* new JsonMarshaller(this).node(this.target);
    return this.prettyPrint ? prettyJson(node) : compactJson(node);
  }

  *indented(): Task<string> {
    if (this.format === 'XML') throw this.web.groovy.unsupported('`toString(true)` on XML');
    return indentedJson(yield* new JsonMarshaller(this).node(this.target));
  }

  *respond(exchange: Exchange, contentType: string = `application/${this.format.toLowerCase()}`): Task<void> {
    const { groovy, profile } = this.web;
    const text = this.target === null ? profile.json.ofNull : yield* this.text();
    if (text === null)
      throw groovy.error(types.NullPointerException, 'Cannot invoke method render() on null object');
    exchange.needsView = false;
    exchange.response.setContentType(`${contentType};charset=UTF-8`);
    exchange.responseObject.openWriter();
    exchange.response.write(text);
    exchange.response.close();
  }
}

// The classes outlive a run, and `as` gives them only the Groovy that it runs in.
const applications: WeakMap<Groovy, Web> = new WeakMap();

export function bindConverters(web: Web): void {
  applications.set(web.groovy, web);
}

/** XML is indented only by its settings. */
const JSON_METHODS = typed<Converter>()({
  'toString(boolean)': (converter, [pretty]) => (pretty ? converter.indented() : converter.text()),
  'setPrettyPrint(boolean)': (converter, [pretty]) => (converter.prettyPrint = pretty),
});

function converterClass(format: Format): GroovyClass {
  function convert(value: Value, groovy: Groovy): Value {
    const web = applications.get(groovy);
    if (!web) throw groovy.unsupported(`\`${format}\` before the application has started`);
    return value instanceof Converter ? value : new Converter(web, format, value);
  }
  return defineClass<Converter>({
    name: `grails.converters.${format}`,
    construct: ([value = null], groovy) => convert(value, groovy),
    coerceFrom: convert,
    methods: typed<Converter>()({
      'toString()': (converter) => converter.text(),
      ...(format === 'JSON' && JSON_METHODS),
      'setTarget(Object)': (converter, [target]) => (converter.target = target),
      'setIncludes(List)'(converter, [names]) {
        converter.includes = names;
        return null;
      },
      'setExcludes(List)'(converter, [names]) {
        converter.excludes = names;
        return null;
      },
      *'render(Object)'(converter, [out], groovy) {
        if (out instanceof ResponseObject) yield* converter.respond(out.exchange);
        else yield* groovy.invoke(out, 'write', [yield* converter.text()]);
        return null;
      },
    }),
    unsupported: [
      'build',
      'convertAnother',
      'property',
      'value',
      'writer',
      'startNode',
      'attribute',
      'chars',
    ],
  });
}

export const CONVERTER_CLASSES: Readonly<Record<Format, GroovyClass>> = {
  JSON: converterClass('JSON'),
  XML: converterClass('XML'),
};
