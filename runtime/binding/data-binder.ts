import { attempt } from '../context/attempt.ts';
import type { RunContext } from '../context/run-context.ts';
import {
  capitalize,
  classOf,
  GroovyMap,
  isInstance,
  isNumber,
  types,
  type GroovyClass,
  type Task,
  type Throwable,
  type Value,
} from '../groovy/index.ts';
import type { Domain, Entity } from '../orm/index.ts';
import { ThreadLocal } from '../threads/scheduler.ts';
import type { EventDetails } from '../trace/events.ts';
import { ObjectError, type Errors, type Validation } from '../validation/index.ts';
import { BINDING_LISTENER, INVALID_REQUEST_BODY, SourceView, WEB_DATA_BINDING } from './binding-classes.ts';
import { inHashOrder, propertiesOf, SourceProvider } from './binding-source.ts';
import { ConversionService } from './converters/conversion-service.ts';
import { Converters } from './converters/converters.ts';
import { ALL_BINDABLE, defaultRules, type BindingRules } from './include-list.ts';
import { ObjectBinding } from './object-binding.ts';
import type { BindingProfile } from './profile.ts';
import type { Slot } from './slot.ts';

export interface BindOptions {
  readonly via: EventDetails['binding']['via'];
  /** In place of the class's own rules. */
  readonly rules?: BindingRules;
  readonly prefix?: string | null;
  /** What the names in the source had before them in the request. */
  readonly path?: string;
}

interface ThreadState {
  /** During a request with a JSON body, Grails binds any map in its own order. */
  hasJsonBody: boolean;
  deferred: { object: Value; property: string; list: string }[];
}

/** Grails' `GrailsWebDataBinder`: puts the values of a source into the properties of an object. */
export class DataBinder {
  readonly trimsStrings: boolean;
  readonly emptyIsNull: boolean;
  readonly autoGrowLimit: number;
  readonly converters: Converters;
  readonly conversionService: ConversionService;
  readonly listeners: Value[] = [];
  /** The classes that actions take as arguments. Like domain classes, they have rules of their own. */
  readonly commandClasses: Set<GroovyClass> = new Set();
  private readonly rules: Map<GroovyClass, BindingRules> = new Map();
  private readonly state: ThreadLocal<ThreadState>;

  constructor(
    readonly context: RunContext,
    readonly validation: Validation,
    private readonly domain: Domain,
    readonly profile: BindingProfile,
  ) {
    const { settings } = context;
    this.trimsStrings = settings.flag('grails.databinding.trimStrings') ?? true;
    this.emptyIsNull = settings.flag('grails.databinding.convertEmptyStringsToNull') ?? true;
    this.autoGrowLimit = settings.integer('grails.databinding.autoGrowCollectionLimit') ?? 256;
    this.converters = new Converters(context, profile);
    this.conversionService = new ConversionService(context.groovy, profile.convertsOrdinals);
    this.state = new ThreadLocal(context.scheduler, (): ThreadState => ({
      hasJsonBody: false,
      deferred: [],
    }));
  }

  /** Takes on the converters and listeners among the application's beans. */
  *start(): Task<void> {
    yield* this.converters.addBeans();
    const listeners = yield* this.context.beans.all(BINDING_LISTENER);
    for (let times = this.profile.listenerRegistrations; times > 0; times--)
      this.listeners.push(...listeners);
  }

  beginRequest(hasJsonBody: boolean): void {
    Object.assign(this.state.get(), { hasJsonBody, deferred: [] });
  }

  isOpaqueNumber(value: Value): boolean {
    return this.profile.hasOpaqueJsonNumbers && this.state.get().hasJsonBody && isNumber(value);
  }

  entityOf(type: GroovyClass): Entity | undefined {
    return this.domain.entityOf(type);
  }

  /** Gives the errors only when the binding as a whole failed, as `bindData` does. */
  *bind(object: Value, source: Value, options: BindOptions): Task<Errors | null> {
    const { recorder, images, exceptions } = this.context;
    const details = { via: options.via, target: this.nameOf(object), object: images.ref(object) };
    const work = exceptions.quietly(attempt(this.bindSource(object, source, options)));
    const { failure } = yield* recorder.within(recorder.record('binding', details), work);
    if (!failure) return null;
    const errors = this.validation.newErrors(object);
    errors.add(errorOfWhole(errors.objectName, failure));
    this.keep(object, errors);
    return errors;
  }

  *bindNested(object: Value, source: GroovyMap, path: string): Task<void> {
    yield* this.bindObject(object, source, yield* this.rulesOf(object), path, null);
  }

  /** An object bound to an owner that keeps such objects in a list joins that list at the next `save()`. */
  deferLink({ object, persistent }: Slot): void {
    if (persistent?.kind !== 'to-one' || !persistent.inverse?.type.isSubclassOf(types.List)) return;
    const isRequired = !persistent.owner.constraints.get(persistent.name)?.nullable;
    if (isRequired)
      this.state.get().deferred.push({ object, property: persistent.name, list: persistent.inverse.name });
  }

  *runDeferredLinks(): Task<void> {
    const { groovy } = this.context;
    for (const { object, property, list } of this.state.get().deferred.splice(0)) {
      const owner = yield* groovy.getProperty(object, property);
      const members = owner === null ? null : yield* groovy.getProperty(owner, list);
      const isListed = members !== null && (yield* groovy.invoke(members, 'contains', [object]));
      if (owner !== null && !isListed) yield* groovy.invoke(owner, `addTo${capitalize(list)}`, [object]);
    }
  }

  private *bindSource(object: Value, source: Value, options: BindOptions): Task<void> {
    const rules = options.rules ?? (yield* this.rulesOf(object));
    yield* this.bindObject(
      object,
      yield* this.mapFrom(source),
      rules,
      options.path ?? '',
      options.prefix ?? null,
    );
  }

  private *bindObject(
    object: Value,
    source: GroovyMap,
    rules: BindingRules,
    path: string,
    prefix: string | null,
  ): Task<void> {
    const binding = new ObjectBinding(this, object, source, rules, path);
    yield* binding.bind(prefix);
    this.keep(object, binding.errors);
  }

  private *mapFrom(source: Value): Task<GroovyMap> {
    const { groovy } = this.context;
    if (source instanceof SourceProvider) return yield* source.bindingSource();
    if (source instanceof SourceView) return source.map;
    if (source instanceof GroovyMap)
      return this.state.get().hasJsonBody ? source : yield* inHashOrder(source, groovy);
    return source === null ? new GroovyMap() : yield* propertiesOf(source, groovy);
  }

  private *rulesOf(object: Value): Task<BindingRules> {
    const entity = this.entityOf(classOf(object));
    const type = entity?.type ?? classOf(object);
    if (!entity && !this.commandClasses.has(type) && !isInstance(object, WEB_DATA_BINDING))
      return ALL_BINDABLE;
    const rules =
      this.rules.get(type) ?? (yield* defaultRules(type, entity !== undefined, this.context.groovy));
    this.rules.set(type, rules);
    return rules;
  }

  /** The errors of a binding replace whatever errors the object had. */
  private keep(object: Value, errors: Errors): void {
    const { groovy } = this.context;
    if (groovy.hasProperty(object, 'errors')) this.validation.setErrors(object, errors);
  }

  private nameOf(object: Value): string {
    return (this.entityOf(classOf(object))?.type ?? classOf(object)).simpleName;
  }
}

function errorOfWhole(objectName: string, failure: Throwable): ObjectError {
  if (!isInstance(failure, INVALID_REQUEST_BODY))
    return new ObjectError({ objectName, defaultMessage: failure.message });
  const codes = [`${objectName}.invalidRequestBody`, 'invalidRequestBody'];
  return new ObjectError({
    objectName,
    codes,
    defaultMessage: 'An error occurred parsing the body of the request',
  });
}
