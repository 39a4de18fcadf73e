import {
  Closure,
  defineClass,
  defineInterface,
  GroovyMap,
  GroovyObject,
  isInstance,
  mapOf,
  typed,
  types,
  type GroovyClass,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { itemsOf, optionalText } from '../../validation/index.ts';
import { SERVLET_ATTRIBUTES } from '../controllers/web-attributes.ts';
import type { Web } from '../web.ts';
import { RAW, type Codecs } from './codecs.ts';
import { TagCall, type Tag } from './tag-call.ts';
import { BUILT_IN_TAGS, UNBUILT_NAMESPACES, UNBUILT_TAGS } from './tags/index.ts';
import { Writer } from './writer.ts';

/** Controllers and tag libraries can call a tag as a method. */
export const TAG_CALLER = defineInterface('grails.artefact.gsp.TagLibraryInvoker');
export const TAG_LIBRARY = defineInterface('grails.artefact.TagLibrary', {
  extends: [TAG_CALLER, SERVLET_ATTRIBUTES],
});

/** What `g` is in `g.link(…)`. */
class Namespace extends GroovyObject {
  readonly type: GroovyClass = NAMESPACE;

  constructor(
    readonly libraries: TagLibraries,
    readonly name: string,
  ) {
    super();
  }
}

const NAMESPACE: GroovyClass = defineClass<Namespace>({
  name: 'org.grails.taglib.NamespacedTagDispatcher',
  methodMissing: (namespace, name, args) => namespace.libraries.callIfAny(namespace.name, name, args),
});

/** All tags by namespace and name: Grails' own, and the application's, which replace those of the same name. */
export class TagLibraries {
  readonly classes: GroovyClass[] = [];
  private readonly own: Map<string, Map<string, Tag>> = new Map();

  constructor(private readonly web: Web) {
    const { groovy } = web;
    groovy.extend(TAG_CALLER, {
      methods: { 'raw(Object)': (_, [value = null]) => web.exchange.output.encode(value, RAW) },
      methodMissing: (self, name, args) => this.callIfAny(this.namespaceOf(self, name), name, args),
      propertyMissing: (_, name) => this.namespace(name),
    });
    groovy.extend(TAG_LIBRARY, {
      methods: typed<Value>()({
        'getOut()': () => web.exchange.output.writer('taglib'),
        'getPageScope()': () => web.exchange.output.scope ?? web.views.newScope(web.exchange, new Map()),
        'throwTagError(String)'(_, [message]) {
          throw groovy.error(web.profile.exceptions.GrailsTag, message);
        },
      }),
      unsupported: ['withCodec', 'setOut'],
    });
  }

  *register(type: GroovyClass): Task<void> {
    const { groovy, context } = this.web;
    groovy.addInterface(type, TAG_LIBRARY);
    if (type.isAbstract) return;
    context.beans.define(type.name, type);
    this.classes.push(type);
    const namespace = (yield* optionalText(yield* groovy.staticValue(type, 'namespace'), groovy)) ?? 'g';
    const returningObjects = itemsOf(yield* groovy.staticValue(type, 'returnObjectForTags')) ?? [];
    const codecsByTag = yield* groovy.staticValue(type, 'encodeAsForTags');
    const defaultCodecs = yield* groovy.staticValue(type, 'defaultEncodeAs');
    const tags = this.own.get(namespace) ?? new Map<string, Tag>();
    this.own.set(namespace, tags);
    for (const { name, isStatic, initializer } of type.ancestry
      .toReversed()
      .flatMap((owner) => owner.fields)) {
      if (isStatic || initializer?.kind !== 'closure') continue;
      const encodeAs =
        (codecsByTag instanceof GroovyMap ? codecsByTag.getText(name) : undefined) ?? defaultCodecs;
      tags.set(name, {
        returnsObject: returningObjects.includes(name),
        encodeAs,
        run: (call) => this.runClosure(type, call),
      });
    }
  }

  namespace(name: string): Value | undefined {
    const isKnown = this.own.has(name) || BUILT_IN_TAGS.has(name) || name === 'tmpl' || name === 'link';
    return isKnown ? new Namespace(this, name) : undefined;
  }

  /** A tag that stands in a page. One of an unknown namespace is plain markup. */
  *write(namespace: string, given: TagCall): Task<void> {
    const [tag, call] = this.resolve(namespace, given);
    const { output } = call.exchange;
    if (!tag && this.namespace(namespace))
      throw call.error(`Tag [${call.name}] does not exist. No tag library found for namespace: ${namespace}`);
    if (!tag) return yield* writeAsMarkup(`${namespace}:${call.name}`, call);
    const codecs = yield* this.codecsFor(tag, call);
    const result = yield* output.withCodecs(codecs, resultOf(tag, call));
    if (tag.returnsObject && !(result instanceof Writer)) yield* output.withCodecs(codecs, call.out(result));
  }

  /** A tag that is called as a method gives its output instead of writing it. */
  *capture(namespace: string, given: TagCall): Task<Value> {
    const [tag, call] = this.resolve(namespace, given);
    if (!tag) throw call.error(`Tag [${call.name}] does not exist. No corresponding tag library found.`);
    const { output } = call.exchange;
    const codecs = yield* this.codecsFor(tag, call);
    const { buffer, result } = yield* output.capture(resultOf(tag, call), codecs);
    if (!tag.returnsObject || result === null || result instanceof Writer) return buffer;
    return yield* output.encode(
      result,
      codecs.taglib === undefined ? output.codecOf('taglib') : codecs.taglib,
    );
  }

  *callIfAny(namespace: string, name: string, args: Value[]): Task<Value | undefined> {
    const [first = null] = args;
    const body = (first instanceof GroovyMap ? args[1] : first) ?? null;
    const isBody = body === null || body instanceof Closure || isInstance(body, types.CharSequence);
    if (!isBody || (!this.find(namespace, name) && namespace !== 'tmpl' && namespace !== 'link'))
      return undefined;
    return yield* this.capture(
      namespace,
      new TagCall(this.web.exchange, name, first instanceof GroovyMap ? first : new GroovyMap(), body),
    );
  }

  /** `<tmpl:row/>` renders a template, and `<link:home/>` links to a named mapping. */
  private resolve(namespace: string, call: TagCall): [Tag | undefined, TagCall] {
    if (namespace !== 'tmpl' && namespace !== 'link') return [this.find(namespace, call.name), call];
    const [name, nameKey, restKey] =
      namespace === 'tmpl' ? ['render', 'template', 'model'] : ['link', 'mapping', 'params'];
    const attributes = mapOf([
      [nameKey, call.name],
      [restKey, call.attrs.map],
    ]);
    return [
      this.find('g', name),
      new TagCall(call.exchange, name, attributes, call.hasBody ? call.bodyClosure : null),
    ];
  }

  private find(namespace: string, name: string): Tag | undefined {
    const builtIn = this.web.profile.absentTags.includes(name)
      ? undefined
      : BUILT_IN_TAGS.get(namespace)?.get(name);
    const tag = this.own.get(namespace)?.get(name) ?? builtIn;
    const isUnbuilt =
      namespace === 'g'
        ? UNBUILT_TAGS.includes(name)
        : UNBUILT_NAMESPACES.includes(namespace) && !this.own.has(namespace);
    if (!tag && isUnbuilt) throw this.web.groovy.unsupported(`the tag \`${namespace}:${name}\``);
    return tag;
  }

  /** A tag library calls the tags of its own namespace without naming it. */
  private namespaceOf(caller: Value, name: string): string {
    if (!isInstance(caller, TAG_LIBRARY) || this.find('g', name)) return 'g';
    return [...this.own].find(([, tags]) => tags.has(name))?.[0] ?? 'g';
  }

  private *codecsFor(tag: Tag, { exchange: { output }, attrs }: TagCall): Task<Partial<Codecs>> {
    return {
      ...(yield* output.codecsFrom(tag.encodeAs ?? null)),
      ...(yield* output.codecsFrom(attrs.get('encodeAs'))),
    };
  }

  private *runClosure(library: GroovyClass, call: TagCall): Task<Value> {
    const { groovy, context } = this.web;
    const closure = yield* groovy.getProperty((yield* context.beans.get(library.name)) ?? null, call.name);
    const count = closure instanceof Closure ? closure.parameterCount : 0;
    const result = yield* groovy.call(closure, [call.attrs.map, call.bodyClosure].slice(0, count));
    // The body of a tag that takes none still runs, and its output is lost.
    if (count === 1) yield* call.body();
    return result;
  }
}

function* resultOf(tag: Tag, call: TagCall): Task<Value> {
  return (yield* tag.run(call)) ?? null;
}

function* writeAsMarkup(name: string, call: TagCall): Task<void> {
  const { output } = call.exchange;
  let start = `<${name}`;
  for (const [key, value] of yield* call.attrs.entries()) {
    const text = yield* call.groovy.text(value);
    start +=
      text.includes('"') && !text.includes("'")
        ? ` ${key}='${text}'`
        : ` ${key}="${text.replaceAll('"', '&quot;')}"`;
  }
  const parts = call.hasBody ? [`${start}>`, yield* call.body(), `</${name}>`] : [`${start}/>`];
  for (const part of parts) yield* output.write(part, 'staticparts');
}
