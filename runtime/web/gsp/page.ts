import { attempt } from '../../context/attempt.ts';
import {
  defineClass,
  GroovyObject,
  isInstance,
  mapOf,
  typed,
  type Closure,
  type GroovyClass,
  type Task,
  type Throwable,
  type Thrown,
  type Value,
} from '../../groovy/index.ts';
import { webAttribute } from '../controllers/web-attributes.ts';
import { rootCause, webExceptions } from '../exceptions.ts';
import type { Exchange } from '../servlet/exchange.ts';
import { RAW } from './codecs.ts';
import { captureElement } from './layouts.ts';
import type { CompiledPage } from './page-compiler.ts';
import type { PageScope } from './page-scope.ts';
import { LAYOUT_NAMESPACE, type OpeningTag } from './scanner.ts';
import { TagCall } from './tag-call.ts';
import { NEWLINE } from './writer.ts';

/** What a page's script calls to write its text, its expressions and its tags. */
export class PageRunner extends GroovyObject {
  readonly type: GroovyClass = PAGE_RUNNER;

  constructor(
    private readonly page: CompiledPage,
    readonly exchange: Exchange,
    readonly scope: PageScope,
  ) {
    super();
  }

  *text(index: number): Task<Value> {
    const span = this.page.spans[index];
    if (span) yield* this.exchange.output.write(this.page.source.slice(span), 'staticparts');
    return null;
  }

  *evaluate(index: number, expression: Closure): Task<Value> {
    const { groovy } = this.exchange.web;
    const result = yield* attempt(groovy.call(expression));
    if (!result.failure) return result.value;
    const { source, spans } = this.page;
    const span = spans[index] ?? { start: 0, end: 0 };
    const subject = `expression [${source.slice(span).trim()}] on line [${source.position(span).line}]`;
    throw groovy.error(
      this.exchange.web.profile.exceptions.GroovyPages,
      `Error evaluating ${subject}: ${result.failure.message}`,
      result.failure,
    );
  }

  *tag(index: number, values: Value[], body: Closure | undefined): Task<Value> {
    const { exchange } = this;
    const tag = this.page.tags[index];
    if (!tag) return null;
    const attributes = mapOf(tag.attributes.map(({ name }, position) => [name, values[position] ?? null]));
    const call = new TagCall(exchange, tag.name, attributes, body ?? null);
    if (tag.namespace === LAYOUT_NAMESPACE) {
      yield* captureElement(call, tag.isEmpty);
    } else {
      const { failure } = yield* attempt(exchange.web.tags.write(tag.namespace, call));
      if (failure) throw this.tagFailure(tag, failure);
    }
    return null;
  }

  private tagFailure(tag: OpeningTag, failure: Throwable): Thrown {
    const { groovy } = this.exchange.web;
    const { source } = this.page;
    const place = `[${source.path.replace('grails-app/', '')}:${source.position(tag).line}]`;
    const root = rootCause(failure);
    if (isInstance(root, webExceptions.GrailsTag)) {
      const rethrow = (): Thrown =>
        groovy.error(this.exchange.web.profile.exceptions.GrailsTag, `${place} ${root.message}`);
      const { exceptions } = this.exchange.web.context;
      return exceptions.causedBy([exceptions.eventOf(failure)], rethrow);
    }
    return groovy.error(
      this.exchange.web.profile.exceptions.GrailsTag,
      `${place} Error executing tag <${tag.namespace}:${tag.name}>: ${failure.message}`,
      failure,
    );
  }
}

const PAGE_RUNNER: GroovyClass = defineClass<PageRunner>({
  name: 'org.grails.gsp.GroovyPageWriter',
  methods: typed<PageRunner>()({
    'text(int)': (runner, [index]) => runner.text(index),
    'evaluate(int, Closure)': (runner, [index, expression]) => runner.evaluate(index, expression),
    'tag(int, List, Closure?)': (runner, [index, values, body]) => runner.tag(index, values, body),
    'changeIt(Object)': ({ scope }, [value]) => scope.set('it', value),
    *'show(Object)'({ exchange }, [value]) {
      yield* exchange.output.write(value, 'expression');
      return null;
    },
  }),
});

/** The delegate of a page's code. A name that nothing defines is null, and a method that nothing defines is a tag. */
export class Page extends GroovyObject {
  readonly type: GroovyClass = PAGE;

  constructor(
    readonly exchange: Exchange,
    readonly scope: PageScope,
  ) {
    super();
  }

  *variable(name: string): Task<Value> {
    const { web, output } = this.exchange;
    if (name === 'out') return output.writer('scriptlet');
    if (name === 'pageScope' || name === 'binding') return this.scope;
    const value = this.scope.get(name);
    if (value !== null) return value;
    const attribute = webAttribute(web, name === 'application' ? 'servletContext' : name);
    return attribute ? yield* attribute : (web.tags.namespace(name) ?? null);
  }
}

const PAGE: GroovyClass = defineClass<Page>({
  name: 'org.grails.gsp.GroovyPage',
  methods: typed<Page>()({
    'raw(Object)': ({ exchange }, [value]) => exchange.output.encode(value, RAW),
    *'print(Object)'({ exchange }, [value]) {
      yield* exchange.output.write(value, 'scriptlet');
      return null;
    },
    *'println(Object?)'({ exchange }, [value = null]) {
      for (const part of [value, NEWLINE]) yield* exchange.output.write(part, 'scriptlet');
      return null;
    },
  }),
  propertyMissing: (page, name) => page.variable(name),
  setPropertyMissing: ({ scope }, name, value) => scope.set(name, value),
  *methodMissing({ exchange, scope }, name, args, groovy) {
    const result = yield* exchange.web.tags.callIfAny('g', name, args);
    // A variable that holds a closure, as a template's `body` does, can be called too.
    return result !== undefined || scope.get(name) === null
      ? result
      : yield* groovy.invoke(scope.get(name), 'call', args);
  },
});
