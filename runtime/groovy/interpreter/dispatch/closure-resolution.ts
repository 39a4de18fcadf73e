import { Closure, DELEGATE_FIRST, DELEGATE_ONLY, OWNER_FIRST, OWNER_ONLY } from '../../model/closure.ts';
import { type Eventually, firstAnswer } from '../../model/task.ts';
import type { Value } from '../../model/value.ts';
import type { Runtime } from '../runtime.ts';

/** Where a closure looks for the names that are not its variables, in order. */
function targetsOf({ owner, delegate, resolveStrategy }: Closure): Value[] {
  if (resolveStrategy === OWNER_ONLY) return present(owner);
  if (resolveStrategy === DELEGATE_ONLY) return present(delegate);
  if (resolveStrategy === DELEGATE_FIRST) return present(delegate, owner);
  return resolveStrategy === OWNER_FIRST ? present(owner, delegate) : [];
}

function present(first: Value, second: Value = null): Value[] {
  if (second === null || second === first) return first === null ? [] : [first];
  return first === null ? [second] : [first, second];
}

export function callFromClosure(
  runtime: Runtime,
  closure: Closure,
  name: string,
  args: Value[],
): Eventually<Value | undefined> {
  const targets = targetsOf(closure);
  runtime.spend(4);
  // With the owner first, a method that the delegate declares still beats the owner's `methodMissing`.
  if (closure.resolveStrategy === OWNER_FIRST) {
    for (const target of targets) {
      const method = target instanceof Closure ? undefined : runtime.calls.methodFor(target, name, args);
      if (method) return method.run(target, args, runtime);
    }
  }
  return firstAnswer(targets, (target) =>
    target instanceof Closure
      ? callFromClosure(runtime, target, name, args)
      : runtime.calls.tryInvoke(target, name, args),
  );
}

export function readFromClosure(
  runtime: Runtime,
  closure: Closure,
  name: string,
): Eventually<Value | undefined> {
  runtime.spend(2);
  if (name === 'owner') return closure.owner;
  if (name === 'delegate') return closure.delegate;
  if (name === 'thisObject') return closure.thisObject;
  if (name === 'resolveStrategy') return closure.resolveStrategy;
  return firstAnswer(targetsOf(closure), (target) =>
    target instanceof Closure
      ? readFromClosure(runtime, target, name)
      : runtime.properties.tryGet(target, name),
  );
}

export function writeFromClosure(
  runtime: Runtime,
  closure: Closure,
  name: string,
  value: Value,
): Eventually<Value | undefined> {
  if (name === 'delegate' || name === 'resolveStrategy')
    return runtime.properties.trySet(closure, name, value);
  return firstAnswer(targetsOf(closure), (target) =>
    target instanceof Closure
      ? writeFromClosure(runtime, target, name, value)
      : runtime.properties.trySet(target, name, value),
  );
}

/** The object that an error message blames when no target knows a name. */
export function firstTargetOf(closure: Closure): Value {
  const [target = closure] = targetsOf(closure);
  return target instanceof Closure && target !== closure ? firstTargetOf(target) : target;
}
