import { NativeClosure } from '../../model/closure.ts';
import { GroovyClass } from '../../model/groovy-class.ts';
import type { Eventually } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import type { MethodPointerExpression } from '../../syntax/ast.ts';
import type { Runtime } from '../runtime.ts';
import { newArray } from './creation.ts';
import { both, compileExpression } from './expressions.ts';
import type { Evaluator } from './frame.ts';
import { compileName } from './places.ts';
import type { Scope } from './scope.ts';

export function compileMethodPointer(node: MethodPointerExpression, scope: Scope): Evaluator {
  const { runtime } = scope;
  return both(
    compileExpression(node.target, scope),
    compileName(node.name, scope),
    (receiver, computed, frame) => {
      const name = String(computed);
      frame.at = node.at;
      if (receiver === null)
        throw runtime.error(
          types.NullPointerException,
          `Cannot access method pointer for '${name}' on null object`,
        );
      const pointer = new NativeClosure(
        (args) => callPointed(runtime, receiver, name, args),
        pointedParameters(runtime, receiver, name),
      );
      pointer.owner = pointer.delegate = receiver;
      return pointer;
    },
  );
}

/** `String::trim` takes its receiver as the first argument. */
function callPointed(runtime: Runtime, receiver: Value, name: string, args: Value[]): Eventually<Value> {
  if (!(receiver instanceof GroovyClass)) return runtime.dispatch(receiver, name, args);
  if (name === 'new')
    return receiver.componentType ? newArray(receiver, args, runtime) : runtime.construct(receiver, args);
  const [first = null, ...rest] = args;
  const isUnbound =
    runtime.isInstance(first, receiver) && runtime.methods.findIn(receiver, name, rest) !== undefined;
  return isUnbound ? runtime.dispatch(first, name, rest) : runtime.dispatch(receiver, name, args);
}

function pointedParameters(runtime: Runtime, receiver: Value, name: string): readonly GroovyClass[] {
  const written = runtime.methods
    .candidates(receiver, name)
    .flat()
    .filter((method) => method.declaration);
  const longest = written
    .map((method) => method.parameterTypes ?? [])
    .sort((left, right) => right.length - left.length);
  return longest[0] ?? [types.Object];
}
