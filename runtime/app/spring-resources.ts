import type { BeanOptions } from '../context/beans.ts';
import type { RunContext } from '../context/run-context.ts';
import {
  Closure,
  defineClass,
  GroovyClass,
  GroovyList,
  GroovyMap,
  GroovyObject,
  listOf,
  typed,
  type SourceFile,
  type Task,
  type Value,
} from '../groovy/index.ts';
import { Halt } from '../trace/fault.ts';
import type { SourcePosition } from '../trace/position.ts';

/** What `ref('name')` gives. The bean is looked up when the one that refers to it is made. */
class BeanReference extends GroovyObject {
  readonly type: GroovyClass = BEAN_REFERENCE;

  constructor(
    readonly name: string,
    readonly at: SourcePosition | null,
  ) {
    super();
  }
}

const BEAN_REFERENCE = defineClass({ name: 'org.springframework.beans.factory.config.RuntimeBeanReference' });

/** The argument of a bean's block, as in `{ bean -> bean.autowire = 'byName' }`. */
class BeanSettings extends GroovyObject {
  readonly type: GroovyClass = BEAN_SETTINGS;
  byName: boolean = false;
  scope: BeanOptions['scope'] = 'singleton';
}

const BEAN_SETTINGS: GroovyClass = defineClass<BeanSettings>({
  name: 'org.grails.spring.BeanConfiguration',
  setPropertyMissing(settings, name, value, groovy) {
    if (name === 'autowire' && (value === 'byName' || value === true)) settings.byName = true;
    else if (name === 'scope' && (value === 'singleton' || value === 'prototype')) settings.scope = value;
    else if (name !== 'lazyInit') throw groovy.unsupported(`this \`${name}\` of a bean`);
    return null;
  },
});

/** The delegate of `resources.groovy`, and of the blocks in it. */
class BeanBuilder extends GroovyObject {
  readonly type: GroovyClass = BEAN_BUILDER;
  /** What the running block has assigned: `beans` at the top, and a bean's properties further in. */
  readonly assigned: Map<string, Value> = new Map();

  constructor(
    readonly context: RunContext,
    private readonly defined: string[],
  ) {
    super();
  }

  *define(name: string, args: Value[]): Task<Value | undefined> {
    const { groovy, beans } = this.context;
    const [named, block] = [args[0], args.at(-1)];
    const [type, ...constructorArgs] = args.slice(
      named instanceof GroovyMap ? 1 : 0,
      block instanceof Closure ? -1 : undefined,
    );
    if (!(type instanceof GroovyClass))
      throw groovy.unsupported(`\`${name}\` with no class in \`resources.groovy\``);
    const inner = new BeanBuilder(this.context, this.defined);
    const settings = new BeanSettings();
    for (const { key, value } of named instanceof GroovyMap ? named.entries() : [])
      inner.assigned.set(String(key), value);
    if (block instanceof Closure)
      yield* groovy.callWithDelegate(block, inner, block.parameterCount > 0 ? [settings] : []);
    beans.define(name, type, {
      scope: settings.scope,
      byName: settings.byName,
      constructorArguments: () => inner.resolveAll(constructorArgs),
      configure: (instance) => inner.configure(instance),
    });
    if (settings.scope === 'singleton') this.defined.push(name);
    return new BeanReference(name, groovy.position);
  }

  private *configure(instance: Value): Task<void> {
    for (const [name, value] of this.assigned)
      yield* this.context.groovy.setProperty(instance, name, yield* this.resolve(value));
  }

  private *resolveAll(values: readonly Value[]): Task<Value[]> {
    const resolved: Value[] = [];
    for (const value of values) resolved.push(yield* this.resolve(value));
    return resolved;
  }

  private *resolve(value: Value): Task<Value> {
    if (value instanceof GroovyList) return listOf(yield* this.resolveAll(value.items));
    if (!(value instanceof BeanReference)) return value;
    const bean = yield* this.context.beans.get(value.name);
    if (bean === undefined) throw Halt.startup(`No bean named '${value.name}' is available.`, value.at);
    return bean;
  }
}

const BEAN_BUILDER: GroovyClass = defineClass<BeanBuilder>({
  name: 'grails.spring.BeanBuilder',
  methods: typed<BeanBuilder>()({
    'ref(String)': (_, [name], groovy) => new BeanReference(name, groovy.position),
    *'getApplication|getGrailsApplication()'({ context }) {
      return (yield* context.beans.get('grailsApplication')) ?? null;
    },
  }),
  methodMissing: (builder, name, args) => builder.define(name, args),
  propertyMissing: ({ context }, name, groovy) =>
    context.beans.has(name) ? new BeanReference(name, groovy.position) : undefined,
  setPropertyMissing({ assigned }, name, value) {
    assigned.set(name, value);
    return null;
  },
});

/** Defines the beans of `resources.groovy`, and gives the names of those that Spring makes at start-up. */
export function* defineResourceBeans(file: SourceFile, context: RunContext): Task<string[]> {
  const defined: string[] = [];
  const builder = new BeanBuilder(context, defined);
  yield* context.groovy.runScript(file, { delegate: builder });
  const block = builder.assigned.get('beans');
  if (block instanceof Closure) yield* context.groovy.callWithDelegate(block, builder);
  return defined;
}
