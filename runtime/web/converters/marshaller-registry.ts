import { parseXmlDocument } from '../../binding/index.ts';
import { attempt } from '../../context/attempt.ts';
import {
  Closure,
  defineClass,
  GroovyObject,
  isInstance,
  typed,
  types,
  type Extension,
  type GroovyClass,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { ThreadLocal } from '../../threads/scheduler.ts';
import { RequestObject } from '../servlet/request-object.ts';
import type { Web } from '../web.ts';
import { bindConverters, Converter, CONVERTER_CLASSES, type Format } from './converter.ts';
import { JSON_ELEMENT, parseJson } from './json-parser.ts';
import { XmlNodes } from './xml-nodes.ts';

/** How objects are turned into one format: the default way, or a named one such as `deep`. */
export class MarshallerConfig extends GroovyObject {
  readonly type: GroovyClass = MARSHALLER_CONFIG;
  private readonly marshallers: { type: GroovyClass; priority: number; closure: Closure }[] = [];
  prettyPrint: boolean;
  /** Associations are written in full, and not only by their ids. */
  isDeep: boolean;

  constructor(private readonly parent: MarshallerConfig | null) {
    super();
    this.prettyPrint = parent?.prettyPrint ?? false;
    this.isDeep = parent?.isDeep ?? false;
  }

  register([type, ...rest]: readonly [GroovyClass, ...(Value | undefined)[]]): null {
    const closure = rest.find((argument) => argument instanceof Closure);
    if (closure)
      this.marshallers.unshift({
        type,
        closure,
        priority: rest.find((argument) => typeof argument === 'number') ?? 0,
      });
    this.marshallers.sort((left, right) => right.priority - left.priority);
    return null;
  }

  marshallerFor(value: Value): Closure | undefined {
    return (
      this.marshallers.find(({ type }) => isInstance(value, type))?.closure ??
      this.parent?.marshallerFor(value)
    );
  }
}

const MARSHALLER_CONFIG: GroovyClass = defineClass<MarshallerConfig>({
  name: 'org.grails.web.converters.configuration.DefaultConverterConfiguration',
  methods: typed<MarshallerConfig>()({
    'registerObjectMarshaller(Class, Object, Closure?)': (config, args) => config.register(args),
    'setPrettyPrint(boolean)': (config, [isPretty]) => (config.prettyPrint = isPretty),
  }),
  unsupported: ['setCircularReferenceBehaviour', 'setEncoding', 'setProxyHandler'],
});

/** The static side of `grails.converters.JSON` and `XML`. */
export class MarshallerRegistry {
  private readonly named: Map<string, MarshallerConfig> = new Map();
  private readonly inUse: ThreadLocal<Map<Format, MarshallerConfig>>;

  constructor(private readonly web: Web) {
    const { settings, scheduler } = web.context;
    this.inUse = new ThreadLocal(scheduler, () => new Map<Format, MarshallerConfig>());
    settings.allowOnly('grails.converters.encoding', 'UTF-8');
    bindConverters(web);
    for (const format of ['JSON', 'XML'] as const) {
      const config = new MarshallerConfig(null);
      const prefix = `grails.converters.${format.toLowerCase()}`;
      config.prettyPrint =
        settings.flag(`${prefix}.pretty.print`) ??
        settings.flag('grails.converters.default.pretty.print') ??
        false;
      config.isDeep = settings.flag(`${prefix}.default.deep`) ?? false;
      this.named.set(`${format} default`, config);
      this.named.set(`${format} deep`, Object.assign(new MarshallerConfig(config), { isDeep: true }));
      web.groovy.extend(CONVERTER_CLASSES[format], this.statics(format, config));
    }
    web.groovy.extend(JSON_ELEMENT, {
      methods: { 'toString()': (self) => new Converter(web, 'JSON', self).text() },
    });
  }

  current(format: Format): MarshallerConfig {
    return this.inUse.get().get(format) ?? this.find(format, 'default');
  }

  private statics(format: Format, defaults: MarshallerConfig): Extension {
    const { groovy } = this.web;
    return {
      statics: typed<GroovyClass>()({
        'registerObjectMarshaller(Class, Object, Closure?)': (_, args) => defaults.register(args),
        'registerObjectMarshaller(Object, int?)'() {
          throw groovy.unsupported('a marshaller that is a class of its own');
        },
        'createNamedConfig(String, Closure)': (_, [name, block]) => {
          const config = new MarshallerConfig(defaults);
          this.named.set(`${format} ${name}`, config);
          return groovy.call(block, [config]);
        },
        'use(String, Closure?)': (_, [name, block]) => this.use(format, name, block),
        'parse(Object, String?)': (_, [source]) => this.parse(format, source),
      }),
      unsupportedStatics: ['getNamedConfig', 'withDefaultConfiguration'],
    };
  }

  private find(format: Format, name: string): MarshallerConfig {
    const config = this.named.get(`${format} ${name}`);
    if (config) return config;
    throw this.web.groovy.error(
      this.web.profile.exceptions.Converter,
      `Converter Configuration with name '${name}' not found!`,
    );
  }

  private *use(format: Format, name: string, block: Closure | undefined): Task<Value> {
    const before = this.current(format);
    this.inUse.get().set(format, this.find(format, name));
    if (!block) return null;
    try {
      return yield* this.web.groovy.call(block);
    } finally {
      this.inUse.get().set(format, before);
    }
  }

  private *parse(format: Format, source: Value): Task<Value> {
    const { groovy } = this.web;
    if (source instanceof RequestObject) return yield* source.parsedBody(format);
    function* read(): Task<Value> {
      const text = yield* groovy.text(
        isInstance(source, types.CharSequence) ? source : yield* groovy.getProperty(source, 'text'),
      );
      return format === 'JSON'
        ? parseJson(text.trim(), groovy)
        : new XmlNodes([parseXmlDocument(text, groovy)]);
    }
    const parsed = yield* attempt(read());
    if (parsed.failure)
      throw groovy.error(this.web.profile.exceptions.Converter, `Error parsing ${format}`, parsed.failure);
    return parsed.value;
  }
}
