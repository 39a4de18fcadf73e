import { defaultValueOf } from '../../model/class-of.ts';
import type { GroovyClass } from '../../model/groovy-class.ts';
import type { Groovy } from '../../model/groovy.ts';
import { libraryClass } from '../../model/registry.ts';
import { andThen, type Eventually, settle, type Task } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import { GroovyObject, type Value } from '../../model/value.ts';
import { implement, implementStatics, nothing } from '../implement.ts';
import { castValue } from '../objects/casts.ts';
import { javaText } from '../objects/text.ts';

/** Threads take turns only where a call pauses, so a plain cell is atomic. */
class Atomic extends GroovyObject {
  constructor(
    readonly type: GroovyClass,
    public value: Value,
  ) {
    super();
  }

  /** Gives the old value, or else the new. */
  *change(compute: Eventually<Value>, givesOld: boolean, groovy: Groovy): Task<Value> {
    const old = this.value;
    this.value = yield* groovy.cast(yield* settle(compute), CONTENTS.get(this.type) ?? types.Object);
    return givesOld ? old : this.value;
  }
}

const CONTENTS = new Map(
  Object.entries({
    Integer: types.int,
    Long: types.long,
    Boolean: types.boolean,
    Reference: types.Object,
  }).map(([name, content]) => [libraryClass(`java.util.concurrent.atomic.Atomic${name}`), content]),
);

function adding(
  givesOld: boolean,
  step = 0,
): (self: Atomic, args: [bigint] | [], groovy: Groovy) => Task<Value> {
  return (self, [amount], groovy) =>
    self.change(groovy.dispatch(self.value, 'plus', [amount ?? step]), givesOld, groovy);
}

for (const [type, content] of CONTENTS) {
  implementStatics(type)({
    'new(Object?)': (_, [value = defaultValueOf(content)], groovy) =>
      andThen(castValue(value, content, groovy), (held) => new Atomic(type, held)),
  });
  implement<Atomic>(type)({
    'get()': (self) => self.value,
    'set(Object)': (self, [value], groovy) => nothing(self.change(value, false, groovy)),
    'getAndSet(Object)': (self, [value], groovy) => self.change(value, true, groovy),
    'updateAndGet(Object)': (self, [update], groovy) =>
      self.change(groovy.call(update, [self.value]), false, groovy),
    'getAndUpdate(Object)': (self, [update], groovy) =>
      self.change(groovy.call(update, [self.value]), true, groovy),
    'compareAndSet(Object, Object)': (self, [expected, value], groovy) =>
      andThen(
        castValue(expected, content, groovy),
        (wanted) => wanted === self.value && andThen(self.change(value, false, groovy), () => true),
      ),
    'toString()': (self, _, groovy) => javaText(self.value, groovy),
  });
  if (!content.boxed.isSubclassOf(types.Number)) continue;
  implement<Atomic>(type)({
    'incrementAndGet()': adding(false, 1),
    'decrementAndGet()': adding(false, -1),
    'getAndIncrement()': adding(true, 1),
    'getAndDecrement()': adding(true, -1),
    'addAndGet(long)': adding(false),
    'getAndAdd(long)': adding(true),
    'intValue()': (self, _, groovy) => castValue(self.value, types.int, groovy),
    'longValue()': (self, _, groovy) => castValue(self.value, types.long, groovy),
    'asBoolean()': (self) => Boolean(self.value),
  });
}
