import { attempt } from '../context/attempt.ts';
import { classOf, GroovyMap, settle, types, type Task, type Value } from '../groovy/index.ts';
import { findProperty, type BeanProperty, type Errors } from '../validation/index.ts';
import { BindTrail } from './bind-trail.ts';
import { BindingGuard } from './binding-guard.ts';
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
  private readonly guard: BindingGuard;

  /** `path` goes before each parameter's name in the trace. */
  constructor(
    private readonly binder: DataBinder,
    private readonly object: Value,
    private readonly source: GroovyMap,
    private readonly rules: BindingRules,
    private readonly path: string,
  ) {
    this.guard = new BindingGuard(binder, object);
  }

  get errors(): Errors {
    return this.guard.errors;
  }

  /** With a prefix, only the parameters that start with it and a dot are bound. */
  *bind(prefix: string | null): Task<void> {
    const { groovy } = this.binder.context;
    yield* this.guard.findListeners();
    if (yield* this.guard.tell('beforeBinding', this.object)) {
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
    yield* this.guard.tell('afterBinding', this.object);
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
    const binding = new PropertyBinding(slot, this.source, this.guard);
    if (indexed) {
      yield* this.bindIndexed(slot, indexed, raw);
    } else if (isMarker) {
      yield* this.bindUnticked(binding, property, trail);
    } else {
      const { failure } = yield* attempt(binding.bind(raw));
      if (failure) yield* this.guard.reject(slot, raw, failure);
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
  private *bindIndexed(slot: Slot, indexed: IndexedName, raw: Value): Task<void> {
    const { name } = indexed;
    const { groovy } = slot;
    const result = yield* attempt(this.bindElement(slot, indexed, raw));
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
    const { throwable } = groovy.error(types.IllegalArgumentException, message);
    yield* this.guard.reject(slot, result.value, throwable);
  }

  private *bindElement(slot: Slot, { name, index }: IndexedName, raw: Value): Task<Value> {
    const { elementType } = slot;
    const { converters } = this.binder;
    const isStruct = isStructMarker(raw) && elementType && converters.takesStruct(elementType);
    const value = isStruct
      ? yield* converters.assemble(this.object, `${name}[${index}]`, this.source, elementType, slot)
      : raw;
    return yield* new IndexedBinding(slot, index, value).bind();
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
