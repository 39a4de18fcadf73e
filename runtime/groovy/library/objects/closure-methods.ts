import {
  type Closure,
  DELEGATE_FIRST,
  DELEGATE_ONLY,
  NativeClosure,
  nativeClosure,
  OWNER_FIRST,
  OWNER_ONLY,
  TO_SELF,
} from '../../model/closure.ts';
import { GroovyArray, listOf } from '../../model/collections.ts';
import { addConstants } from '../../model/define.ts';
import type { Groovy } from '../../model/groovy.ts';
import { GroovyMap } from '../../model/map.ts';
import { libraryInterface } from '../../model/registry.ts';
import { andThen, settle, type Task } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import { implement, nothing } from '../implement.ts';
import { truthOf } from './truth.ts';

/** A call that `trampoline` has put off. */
class Bounce extends NativeClosure {
  constructor(readonly original: Closure) {
    super((args, groovy) => bounce(original, args, groovy), original.parameterTypes);
  }
}

function* bounce(closure: Closure, args: Value[], groovy: Groovy): Task<Value> {
  let result = yield* groovy.call(closure, args);
  while (result instanceof Bounce) result = yield* groovy.call(result.original);
  return result;
}

/** A negative index counts from the end of the final arguments. */
function curry(closure: Closure, index: number, bound: Value[]): Closure {
  const isVariadic = Boolean(closure.parameterTypes.at(-1)?.componentType);
  const start = index < 0 ? closure.parameterCount + index : index;
  const remaining =
    isVariadic && start + bound.length >= closure.parameterCount
      ? closure.parameterTypes.slice(-1)
      : closure.parameterTypes.toSpliced(start, bound.length);
  const curried = new NativeClosure((args, groovy, self) => {
    const position = index < 0 ? args.length + bound.length + index : index;
    return groovy.callWithDelegate(
      closure,
      self.delegate,
      args.toSpliced(position, 0, ...bound),
      self.resolveStrategy,
    );
  }, remaining);
  return Object.assign(curried, {
    owner: closure,
    delegate: closure.delegate,
    resolveStrategy: closure.resolveStrategy,
  });
}

function compose(first: Closure, second: Closure): Closure {
  return new NativeClosure(
    (args, groovy) => andThen(first.run(args, groovy), (result) => second.run([result], groovy)),
    first.parameterTypes,
  );
}

/** Forgets the least recently used result when it holds more than `most`. */
function memoize(closure: Closure, most = Infinity): Closure {
  const cache = new GroovyMap();
  return new NativeClosure(function* (args, groovy) {
    const key = listOf(args);
    const known = yield* settle(cache.table.remove(key, groovy));
    const result = known ? known.value : yield* groovy.call(closure, args);
    yield* settle(cache.put(key, result, groovy));
    if (cache.size > most) for (const entry of cache.entries().slice(0, 1)) cache.table.delete(entry);
    return result;
  }, closure.parameterTypes);
}

function rehydrate(closure: Closure, delegate: Value, owner: Value, thisObject: Value): Closure {
  return Object.assign(closure.clone(), { delegate, owner, thisObject });
}

addConstants(types.Closure, {
  OWNER_FIRST,
  DELEGATE_FIRST,
  OWNER_ONLY,
  DELEGATE_ONLY,
  TO_SELF,
  IDENTITY: nativeClosure(([value = null]) => value),
});

implement<Closure>(types.Closure)({
  'call|doCall': (self, args, groovy) => self.run(args, groovy),
  'run()': (self, _, groovy) => nothing(self.run([], groovy)),
  'isCase(Object)': (self, [subject], groovy) =>
    andThen(self.run([subject], groovy), (result) => truthOf(result, groovy)),
  'getOwner()': (self) => self.owner,
  'getThisObject()': (self) => self.thisObject,
  'getDelegate()': (self) => self.delegate,
  'setDelegate(Object)': (self, [delegate]) => nothing((self.delegate = delegate)),
  'getResolveStrategy()': (self) => self.resolveStrategy,
  'setResolveStrategy(int)': (self, [strategy]) => nothing((self.resolveStrategy = strategy)),
  'getMaximumNumberOfParameters()': (self) => self.parameterCount,
  'getParameterTypes()': (self) => new GroovyArray(types.Class, [...self.parameterTypes]),
  'clone()': (self) => self.clone(),
  'rehydrate(Object, Object, Object)': (self, [delegate, owner, thisObject]) =>
    rehydrate(self, delegate, owner, thisObject),
  'dehydrate()': (self) => rehydrate(self, null, null, null),
  'curry(Object...)': (self, bound) => curry(self, 0, bound),
  'rcurry(Object...)': (self, bound) => curry(self, -bound.length, bound),
  'ncurry(int, Object...)': (self, [index, ...bound]) => curry(self, index, bound),
  'rightShift|andThen(Closure)': (self, [next]) => compose(self, next),
  'leftShift|compose(Closure)': (self, [previous]) => compose(previous, self),
  'leftShift(Object)': (self, args, groovy) => self.run(args, groovy),
  'memoize|memoizeAtLeast(int?)': (self) => memoize(self),
  'memoizeAtMost(int)': (self, [most]) => memoize(self, most),
  'memoizeBetween(int, int)': (self, [, most]) => memoize(self, most),
  'trampoline(Object...)': (self, args) => {
    const original = self instanceof Bounce ? self.original : self;
    return new Bounce(args.length === 0 ? original : curry(original, 0, args));
  },
});

const FUNCTIONS = {
  Function: 'apply',
  BiFunction: 'apply',
  UnaryOperator: 'apply',
  BinaryOperator: 'apply',
  Supplier: 'get',
  Consumer: 'accept',
  BiConsumer: 'accept',
  Predicate: 'test',
  BiPredicate: 'test',
};
for (const [name, method] of Object.entries(FUNCTIONS))
  libraryInterface(`java.util.function.${name}`, [], [method]);
