import { attempt } from '../context/attempt.ts';
import { classOf, GroovyMap, settle, types, type Task, type Throwable, type Value } from '../groovy/index.ts';
import {
  decapitalize,
  FieldError,
  findProperty,
  type BeanProperty,
  type Errors,
} from '../validation/index.ts';
import { BindTrail } from './bind-trail.ts';
import { BindingError } from './binding-classes.ts';
import { isStructMarker } from './converters/dates.ts';
import type { DataBinder } from './data-binder.ts';
import type { BindingRules } from './include-list.ts';
import { IndexedBinding, parseIndexedName, type IndexedName } from './indexed-binding.ts';
import { PropertyBinding } from './property-binding.ts';
import { Slot } from './slot.ts';

/** The URL mapping adds these to every request, so that passing over them is not worth telling. */
const ROUTING_PARAMETERS = ['controller', 'action', 'namespace', 'format', '_method'];

/** Binds one source to one object, parameter by parameter. */
export class ObjectBinding {
  readonly errors: Errors;
  private readonly listeners: Value[] = [];

  /** `path` goes before each parameter's name in the trace. */
  constructor(
    private readonly binder: DataBinder,
    private readonly object: Value,
    private readonly source: GroovyMap,
    private readonly rules: BindingRules,
    private readonly path: string,
  ) {
    this.errors = binder.validation.newErrors(object);
  }

  /** With a prefix, only the parameters that start with it and a dot are bound. */
  *bind(prefix: string | null): Task<void> {
    const { groovy } = this.binder.context;
    for (const listener of this.binder.listeners) {
      if (yield* groovy.invoke(listener, 'supports', [classOf(this.object)])) this.listeners.push(listener);
    }
    if (yield* this.tell('beforeBinding', this.object)) {
      for (const { key, value: held } of this.source.entries()) {
        // `params` may have a date for the marker of a struct.
        const value = isStructMarker(held) ? ((yield* settle(this.source.get(key, groovy))) ?? null) : held;
        const parameter = yield* groovy.text(key);
        const trail = new BindTrail(this.binder.context, this.path + parameter, value);
        if (!prefix) yield* this.bindParameter(parameter, value, trail);
        else if (parameter.startsWith(`${prefix}.`))
          yield* this.bindParameter(parameter.slice(prefix.length + 1), value, trail);
        else if (parameter !== prefix && !this.isPlumbing(parameter))
          trail.skip(`not under the prefix ${prefix}`);
      }
    }
    yield* this.tell('afterBinding', this.object);
  }

  private *bindParameter(parameter: string, raw: Value, trail: BindTrail): Task<void> {
    const type = classOf(this.object);
    const indexed = parseIndexedName(parameter);
    const isMarker = parameter.startsWith('_') && !indexed && !findProperty(type, parameter);
    const name = indexed?.name ?? (isMarker ? parameter.slice(1) : parameter);
    const property = findProperty(type, name);
    if (!property) return this.isPlumbing(parameter) ? undefined : trail.skip('no such property');
    if (isMarker && this.source.getText(name) !== undefined) return;
    const refusal = this.rules.refusal(name);
    if (refusal) return trail.skip(refusal);

    const slot = new Slot(this.binder, this.object, property, trail);
    const binding = new PropertyBinding(slot, this.source, (value, set) => this.guard(slot, value, set));
    if (indexed) {
      yield* this.bindIndexed(slot, indexed, raw);
    } else if (isMarker) {
      yield* this.bindUnticked(binding, property, trail);
    } else {
      const { failure } = yield* attempt(binding.bind(raw));
      if (failure) yield* this.reject(slot, raw, failure);
    }
    if (trail.event !== null) this.binder.validation.noteBind(this.object, name, trail.event);
  }

  /** A browser sends nothing for a checkbox that is not ticked, so `g:checkBox` adds a hidden `_name` field. */
  private *bindUnticked(binding: PropertyBinding, property: BeanProperty, trail: BindTrail): Task<void> {
    if (property.type.boxed !== types.Boolean) return trail.skip(`${property.name} is no boolean`);
    trail.step(`the checkbox ${property.name} was not ticked`);
    yield* binding.assign(false);
  }

  /** Nothing catches an exception here, so it ends the binding of the whole object. */
  private *bindIndexed(slot: Slot, { name, index }: IndexedName, raw: Value): Task<void> {
    const { groovy, elementType } = slot;
    const { converters } = this.binder;
    const { source, object } = this;
    function* bindElement(): Task<Value> {
      const isStruct = isStructMarker(raw) && elementType && converters.takesStruct(elementType);
      const value = isStruct
        ? yield* converters.assemble(object, `${name}[${index}]`, source, elementType, slot)
        : raw;
      return yield* new IndexedBinding(slot, index, value).bind();
    }
    const result = yield* attempt(bindElement());
    if (result.failure) {
      slot.trail.fail(
        null,
        `${result.failure.message ?? result.failure.type.simpleName}; the binding ends here`,
      );
      throw groovy.raise(result.failure);
    }
    if (result.value === null) return;
    if (result.value === '' && slot.persistent) return slot.trail.skip('an empty id finds nothing');
    const element = `element in [${name}] Set with id [${yield* groovy.text(result.value)}]`;
    const message = `Illegal attempt to update ${element}. No such record was found.`;
    yield* this.reject(slot, result.value, groovy.error(types.IllegalArgumentException, message).throwable);
  }

  private *guard(slot: Slot, value: Value, set: () => Task<void>): Task<void> {
    const { name } = slot.property;
    if (yield* this.tell('beforeBinding', this.object, name, value)) {
      const { failure } = yield* attempt(set());
      if (failure) yield* this.reject(slot, value, failure);
    } else {
      slot.trail.skip('a listener refused it');
      if (value instanceof GroovyMap) yield* slot.bindInside(yield* slot.read(), value);
    }
    yield* this.tell('afterBinding', this.object, name);
  }

  private *reject({ property, trail }: Slot, value: Value, failure: Throwable): Task<void> {
    const { name, type } = property;
    const { messages } = this.binder.validation;
    const cause = failure.cause ?? failure;
    const className = classOf(this.object).name;
    const paths = [className, decapitalize(classOf(this.object).simpleName)].map(
      (owner) => `${owner}.${name}`,
    );
    const label = paths.map((path) => messages.pattern(`${path}.label`)).find((text) => text !== undefined);
    const codes = [
      ...paths.flatMap((path) => [`${path}.typeMismatch.error`, `${path}.typeMismatch`]),
      ...this.errors.codesFor('typeMismatch', name, type),
    ];
    const defaultMessage = cause.message || 'Data Binding Failed';
    this.errors.add(
      new FieldError(
        { objectName: className, codes, args: [label ?? name], defaultMessage },
        name,
        value,
        true,
      ),
    );
    trail.fail('typeMismatch', defaultMessage);
    yield* this.tell('bindingError', new BindingError(this.object, name, value, cause));
  }

  /** False when a listener objects. One that throws is logged and passed over. */
  private *tell(event: string, ...args: Value[]): Task<boolean> {
    const { groovy } = this.binder.context;
    let agreed = true;
    for (const listener of this.listeners) {
      const answer = yield* attempt(groovy.invoke(listener, event, [...args, this.errors]));
      if (answer.failure)
        groovy.host.log('error', 'binding', `A listener failed in ${event}: ${answer.failure.message}`);
      else agreed &&= answer.value === true;
    }
    return agreed;
  }

  /** A name that only carries another one: `site.town` is bound through `site`, and `day_year` through `day`. */
  private isPlumbing(parameter: string): boolean {
    const [, head] = /^_?([^.]*)\./.exec(parameter) ?? [];
    if (head !== undefined) return this.source.getText(head) instanceof GroovyMap;
    return (
      ROUTING_PARAMETERS.includes(parameter) ||
      isStructMarker(this.source.getText(parameter.replace(/_[^_]+$/, '')))
    );
  }
}
