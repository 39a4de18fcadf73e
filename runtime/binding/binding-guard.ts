import { attempt } from '../context/attempt.ts';
import { classOf, decapitalize, GroovyMap, type Task, type Throwable, type Value } from '../groovy/index.ts';
import { FieldError, type Errors } from '../validation/index.ts';
import { BindingError } from './binding-classes.ts';
import type { DataBinder } from './data-binder.ts';
import type { Slot } from './slot.ts';

/** Stands around each change to one object: it tells the application's listeners, and keeps failures as errors. */
export class BindingGuard {
  readonly errors: Errors;
  private readonly listeners: Value[] = [];

  constructor(
    private readonly binder: DataBinder,
    private readonly object: Value,
  ) {
    this.errors = binder.validation.newErrors(object);
  }

  *findListeners(): Task<void> {
    const { groovy } = this.binder.context;
    for (const listener of this.binder.listeners) {
      if (yield* groovy.invoke(listener, 'supports', [classOf(this.object)])) this.listeners.push(listener);
    }
  }

  /** Runs `set` unless a listener objects, and makes what it throws an error of the property. */
  *around(slot: Slot, value: Value, set: () => Task<void>): Task<void> {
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

  *reject({ property, trail }: Slot, value: Value, failure: Throwable): Task<void> {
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
  *tell(event: string, ...args: Value[]): Task<boolean> {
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
}
