import {
  annotationOn,
  classOf,
  Instance,
  isInstance,
  listOf,
  settle,
  types,
  type Annotation,
  type Eventually,
  type Field,
  type Groovy,
  type GroovyClass,
  type Task,
  type Value,
} from '../groovy/index.ts';
import type { Scheduler } from '../threads/scheduler.ts';
import { Halt } from '../trace/fault.ts';
import type { SourcePosition } from '../trace/position.ts';
import { AUTOWIRED, INITIALIZING_BEAN, POST_CONSTRUCT, QUALIFIER, VALUE } from './beans-annotations.ts';
import type { Settings } from './settings.ts';

export interface BeanOptions {
  /** A prototype is made anew for each use. */
  readonly scope?: 'singleton' | 'prototype';
  /** Artefacts are wired by the names of their properties; a bean of `resources.groovy` only on request. */
  readonly byName?: boolean;
  readonly constructorArguments?: () => Task<Value[]>;
  readonly configure?: (instance: Value) => Task<void>;
}

export type CreationHook = (name: string, instance: Value) => Eventually<Value>;

/** A field, or the parameter of a method, that asks for a bean. */
type InjectionPoint = Pick<Field, 'name' | 'type' | 'typeArguments' | 'annotations'>;

/** Beans that every Grails application has, and that are not built here. Asking for one must not give null. */
const MISSING_BEANS = new Set([
  'codecLookup',
  'dataSourceUnproxied',
  'eventBus',
  'grailsDomainClassMappingContext',
  'grailsResourceLocator',
  'grailsUrlMappingsHolder',
  'grailsWebDataBinder',
  'groovyPagesTemplateEngine',
  'hibernateDatastore',
  'localeResolver',
  'mimeUtility',
  'persistenceInterceptor',
  'proxyHandler',
]);

type Definition = BeanOptions & { readonly type: GroovyClass };

/** Spring's container: the application's beans by name. */
export class Beans {
  private readonly definitions: Map<string, Definition> = new Map();
  private readonly singletons: Map<string, Value> = new Map();
  private readonly hooks: CreationHook[] = [];
  private readonly shared: Set<Value> = new Set();

  constructor(
    private readonly groovy: Groovy,
    private readonly settings: Settings,
    private readonly scheduler: Scheduler,
  ) {}

  register(name: string, value: Value): void {
    this.definitions.set(name, { type: classOf(value) });
    this.singletons.set(name, value);
    this.shared.add(value);
  }

  /** The bean is made when it is first asked for. */
  define(name: string, type: GroovyClass, options: BeanOptions = {}): void {
    this.definitions.set(name, { type, ...options });
    this.singletons.delete(name);
  }

  /** The hook runs before the bean is wired, and what it returns stands for the bean from then on. */
  onCreate(hook: CreationHook): void {
    this.hooks.push(hook);
  }

  has(name: string): boolean {
    return this.definitions.has(name);
  }

  isSingleton(value: Value): boolean {
    return this.shared.has(value);
  }

  namesOfType(type: GroovyClass): string[] {
    const names: string[] = [];
    this.definitions.forEach((bean, name) => {
      if (bean.type.isSubclassOf(type)) names.push(name);
    });
    return names;
  }

  typeOf(name: string): GroovyClass | undefined {
    return this.definitions.get(name)?.type;
  }

  *get(name: string): Task<Value | undefined> {
    const definition = this.definitions.get(name);
    if (!definition || this.singletons.has(name)) return this.singletons.get(name);
    // No other thread may find a bean half made.
    return yield* this.scheduler.atomically(this.create(name, definition));
  }

  private *create(name: string, definition: Definition): Task<Value> {
    const args = definition.constructorArguments ? yield* definition.constructorArguments() : [];
    const instance = yield* this.groovy.construct(definition.type, args);
    let bean = instance;
    for (const hook of this.hooks) bean = yield* settle(hook(name, bean));
    // Known before it is wired, so that two beans can refer to each other.
    if (definition.scope !== 'prototype') this.singletons.set(name, bean);
    if (definition.byName !== false) yield* this.wireByName(instance);
    yield* this.wireAnnotated(instance);
    if (definition.configure) yield* definition.configure(instance);
    yield* this.initialize(instance);
    if (definition.scope !== 'prototype') this.shared.add(instance).add(bean);
    return bean;
  }

  *all(type: GroovyClass = types.Object): Task<Value[]> {
    const beans: Value[] = [];
    for (const name of this.namesOfType(type)) beans.push((yield* this.get(name)) ?? null);
    return beans;
  }

  *autowire(instance: Value): Task<void> {
    yield* this.wireByName(instance);
    yield* this.wireAnnotated(instance);
  }

  private *wireByName(instance: Value): Task<void> {
    for (const field of instanceFields(instance)) {
      if (!field.isProperty || field.modifiers.has('final') || isSimple(field.type)) continue;
      const bean = yield* this.named(field.name, field.at);
      if (bean !== undefined) yield* this.groovy.setProperty(instance, field.name, bean);
    }
  }

  private *wireAnnotated(instance: Value): Task<void> {
    if (!(instance instanceof Instance)) return;
    for (const field of instanceFields(instance)) {
      const annotation = annotationOn(field, AUTOWIRED) ?? annotationOn(field, VALUE);
      const value = annotation && (yield* this.resolve(field, annotation));
      if (value !== undefined) instance.setField(field.key, value);
    }
    for (const method of instance.type.allMethods()) {
      const annotation = annotationOn(method, AUTOWIRED);
      if (!annotation) continue;
      const args: Value[] = [];
      for (const parameter of method.parameters)
        args.push((yield* this.resolve(parameter, annotation)) ?? null);
      if (!args.includes(null)) yield* this.groovy.invokeMethod(instance, method, args);
    }
  }

  private *resolve(point: InjectionPoint, annotation: Annotation): Task<Value | undefined> {
    if (annotation.type === VALUE) return yield* this.settingFor(point, annotation);
    const bean = yield* this.candidateFor(point, annotation.at);
    if (bean !== undefined || (yield* this.groovy.annotationValue(annotation, 'required')) === false)
      return bean;
    if (point.type.origin !== 'source' && !annotationOn(point, QUALIFIER)) {
      throw Halt.unsupported(`injecting the type \`${point.type.simpleName}\``, annotation.at);
    }
    throw Halt.startup(`No single qualifying bean of type '${point.type.name}' is available.`, annotation.at);
  }

  private *candidateFor(point: InjectionPoint, at: SourcePosition): Task<Value | undefined> {
    const qualifier = annotationOn(point, QUALIFIER);
    if (qualifier) return yield* this.named(yield* this.valueOf(qualifier), at);
    const [elementType] = point.typeArguments;
    if (elementType && point.type.isSubclassOf(types.Collection)) {
      const beans = yield* this.all(elementType);
      return beans.length > 0 ? yield* this.groovy.coerce(listOf(beans), point.type) : undefined;
    }
    const [only, ...others] = this.namesOfType(point.type);
    return yield* this.named(only !== undefined && others.length === 0 ? only : point.name, at);
  }

  private *settingFor(point: InjectionPoint, annotation: Annotation): Task<Value> {
    const written = yield* this.valueOf(annotation);
    if (written.includes('#{')) throw Halt.unsupported("Spring's expression language", annotation.at);
    const text = this.settings.expand(written);
    if (text.includes('${'))
      throw Halt.startup(`Could not resolve the placeholder in '${text}'.`, annotation.at);
    if (point.type.boxed === types.Boolean) return text === 'true';
    const value = point.type.isSubclassOf(types.Collection) ? listOf(text.split(/\s*,\s*/)) : text;
    return yield* this.groovy.coerce(value, point.type);
  }

  private *valueOf(annotation: Annotation): Task<string> {
    return yield* this.groovy.text((yield* this.groovy.annotationValue(annotation, 'value')) ?? '');
  }

  /** Like `get`, but it stops at a bean that only real Grails has. */
  *named(name: string, at: SourcePosition | null): Task<Value | undefined> {
    if (!this.has(name) && MISSING_BEANS.has(name)) throw Halt.unsupported(`the bean \`${name}\``, at);
    return yield* this.get(name);
  }

  private *initialize(instance: Value): Task<void> {
    for (const method of classOf(instance).allMethods()) {
      const isDue = annotationOn(method, ...POST_CONSTRUCT) !== undefined;
      if (isDue) yield* this.groovy.invokeMethod(instance, method, []);
    }
    if (isInstance(instance, INITIALIZING_BEAN)) yield* this.groovy.invoke(instance, 'afterPropertiesSet');
  }
}

function instanceFields(instance: Value): Field[] {
  return classOf(instance)
    .allFields()
    .filter((field) => !field.isStatic);
}

/** Spring never wires a text, a number, a date or the like by name. */
function isSimple(type: GroovyClass): boolean {
  const simple = [types.CharSequence, types.Number, types.Boolean, types.Date, types.Enum];
  return simple.some((other) => type.boxed.isSubclassOf(other));
}
