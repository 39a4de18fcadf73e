import type { Groovy } from '../../model/groovy.ts';
import { libraryClass } from '../../model/registry.ts';
import { andThen } from '../../model/task.ts';
import { Throwable } from '../../model/throwable.ts';
import { types } from '../../model/types.ts';
import { GroovyObject, type Value } from '../../model/value.ts';
import { implement, implementStatics, nothing } from '../implement.ts';
import { javaEquals } from '../objects/equality.ts';
import { hashOf } from '../objects/hashing.ts';
import { testOf } from '../objects/iteration.ts';
import { javaText } from '../objects/text.ts';

const optionalClass = libraryClass('java.util.Optional');

export class Optional extends GroovyObject {
  readonly type = optionalClass;

  constructor(readonly value: Value = null) {
    super();
  }

  required(groovy: Groovy): Value {
    if (this.value === null) throw groovy.error(types.NoSuchElementException, 'No value present');
    return this.value;
  }
}

implementStatics(optionalClass)({
  'empty()': () => new Optional(),
  'ofNullable(Object)': (_, [value]) => new Optional(value),
  'of(Object)': (_, [value], groovy) => {
    if (value === null) throw groovy.error(types.NullPointerException, null);
    return new Optional(value);
  },
});

implement<Optional>(optionalClass)({
  'get|orElseThrow|getAsInt|getAsLong|getAsDouble()': (self, _, groovy) => self.required(groovy),
  'isPresent|asBoolean()': ({ value }) => value !== null,
  'isEmpty()': ({ value }) => value === null,
  'orElse(Object)': ({ value }, [other]) => value ?? other,
  'orElseGet(Supplier)': ({ value }, [supply], groovy) => value ?? groovy.call(supply),
  'orElseThrow(Supplier)': function* ({ value }, [supply], groovy) {
    if (value !== null) return value;
    const throwable = yield* groovy.call(supply);
    throw throwable instanceof Throwable
      ? groovy.raise(throwable)
      : groovy.error(types.NullPointerException, null);
  },
  'ifPresent(Consumer)': ({ value }, [action], groovy) =>
    value === null ? null : nothing(groovy.call(action, [value])),
  'ifPresentOrElse(Consumer, Runnable)': ({ value }, [action, otherwise], groovy) =>
    nothing(value === null ? groovy.call(otherwise) : groovy.call(action, [value])),
  'map(Function)': (self, [change], groovy) =>
    self.value === null ? self : andThen(groovy.call(change, [self.value]), (value) => new Optional(value)),
  'flatMap(Function)': (self, [change], groovy) =>
    self.value === null ? self : groovy.call(change, [self.value]),
  'filter(Predicate)': (self, [test], groovy) =>
    self.value === null
      ? self
      : andThen(testOf(test, groovy)(self.value), (holds) => (holds ? self : new Optional())),
  'equals(Object)': (self, [other], groovy) =>
    other instanceof Optional && javaEquals(self.value, other.value, groovy),
  'hashCode()': (self, _, groovy) => hashOf(self.value, groovy),
  'toString()': ({ value }, _, groovy) =>
    value === null ? 'Optional.empty' : andThen(javaText(value, groovy), (text) => `Optional[${text}]`),
});
