import { Closure } from '../../model/closure.ts';
import type { GroovyClass } from '../../model/groovy-class.ts';
import { Instance } from '../../model/instance.ts';
import type { Method } from '../../model/members.ts';
import { andThen, type Eventually, firstAnswer, orElse } from '../../model/task.ts';
import type { Value } from '../../model/value.ts';
import type { CallExpression } from '../../syntax/ast.ts';
import { dottedName } from '../../syntax/grammar/paths.ts';
import { callFromClosure, firstTargetOf } from '../dispatch/closure-resolution.ts';
import { missingMethod } from '../dispatch/missing.ts';
import { CastArgument } from '../dispatch/overloads.ts';
import type { Runtime } from '../runtime.ts';
import { navigateFrom } from './access.ts';
import { both, compileExpression, using } from './expressions.ts';
import type { Evaluator, Frame } from './frame.ts';
import { compileItems } from './literals.ts';
import { classNamed } from './names.ts';
import { compileName, isNamed } from './places.ts';
import { finalGetterOf } from './proxy-fields.ts';
import type { Scope } from './scope.ts';

type Invoker = (receiver: Value, name: string, args: Value[], frame: Frame) => Eventually<Value>;

/** A closure's own methods. Any other call without a receiver goes to its owner or delegate. */
const CLOSURE_METHODS = new Set([
  'call',
  'doCall',
  'curry',
  'trampoline',
  'getOwner',
  'getDelegate',
  'getThisObject',
  'setDelegate',
  'setResolveStrategy',
]);

/** In a closure, the last three stand for `this` too. */
const NAMES_OF_THIS = ['this', 'owner', 'delegate', 'thisObject'];

export function compileCall(node: CallExpression, scope: Scope): Evaluator {
  const { runtime } = scope;
  const local = !node.target && typeof node.name === 'string' ? scope.lookUp(node.name) : undefined;
  if (local)
    return calling(
      node,
      scope,
      (frame) => frame.variable(local.slot).value,
      (callee, _, args) => callValue(callee, args, runtime),
    );
  const bound = privateInvoker(node, scope);
  if (bound) return calling(node, scope, (frame) => frame.self, bound);
  if (!node.target) return calling(node, scope, (frame) => frame.self, implicitInvoker(node, scope));
  const above = superInvoker(node, scope);
  if (above) return calling(node, scope, (frame) => frame.self, above);
  return calling(node, scope, compileExpression(node.target, scope), explicitInvoker(node, scope));
}

function explicitInvoker({ target, name, args, navigation }: CallExpression, scope: Scope): Invoker {
  const { calls } = scope.runtime;
  const isOnThis = NAMES_OF_THIS.some((each) => isNamed(target, each));
  const getter = typeof name === 'string' && args.length === 0 && finalGetterOf(name, scope);
  const invoke: Invoker = (receiver, name, args, frame) => {
    if (!isOnThis) frame.callOn(receiver);
    const emptyField = getter ? getter(receiver) : undefined;
    return emptyField === undefined ? calls.invoke(receiver, name, args) : emptyField;
  };
  if (navigation === 'plain') return invoke;
  return (receiver, name, args, frame) =>
    navigateFrom(receiver, navigation, scope, (each) => invoke(each, name, [...args], frame));
}

function callValue(callee: Value, args: Value[], runtime: Runtime): Eventually<Value> {
  return callee instanceof Closure ? callee.run(args, runtime) : runtime.dispatch(callee, 'call', args);
}

function calling(node: CallExpression, scope: Scope, target: Evaluator, invoke: Invoker): Evaluator {
  const args = compileItems(node.args, scope);
  const casts = castsIn(node, scope);
  const call = (receiver: Value, name: string, frame: Frame): Eventually<Value> =>
    andThen(args(frame), (values) => {
      frame.at = node.at;
      const chosen =
        casts && node.navigation !== 'spread'
          ? chooseByCasts(receiver, name, values, casts, scope.runtime)
          : undefined;
      return chosen ? chosen.run(receiver, values, scope.runtime) : invoke(receiver, name, values, frame);
    });
  const { name } = node;
  if (typeof name === 'string') return using(target, (receiver, frame) => call(receiver, name, frame));
  return both(target, compileName(name, scope), (receiver, computed, frame) =>
    call(receiver, String(computed), frame),
  );
}

/** The types that arguments are cast to, where that can decide between overloads. */
function castsIn({ args, target }: CallExpression, scope: Scope): (GroovyClass | null)[] | null {
  const isPlainCall = target ? !isNamed(target, 'super') : !scope.isClosure;
  if (!isPlainCall || args.some(({ kind }) => kind === 'spread')) return null;
  const casts = args.map((argument) => (argument.kind === 'cast' ? scope.resolve(argument.type) : null));
  return casts.some((type) => type?.origin !== 'host' && type !== null) ? casts : null;
}

function chooseByCasts(
  receiver: Value,
  name: string,
  args: Value[],
  casts: readonly (GroovyClass | null)[],
  runtime: Runtime,
): Method | undefined {
  const seen = args.map((argument, index) =>
    casts[index] ? new CastArgument(casts[index].boxed) : argument,
  );
  return receiver === null ? undefined : runtime.calls.methodFor(receiver, name, seen);
}

function implicitInvoker(node: CallExpression, scope: Scope): Invoker {
  const {
    runtime,
    context: { names },
  } = scope;
  const { calls } = runtime;
  if (node.name === 'this' || node.name === 'super') {
    scope.error(`A call of ${node.name}(…) must be the first statement of a constructor.`, node.at);
  }
  const imported = typeof node.name === 'string' ? names.staticImportsOf(node.name) : [];
  const lacking = names.missingStaticStar();
  if (imported.length === 0 && !lacking && !scope.isClosure)
    return (self, name, args) => calls.invoke(self, name, args);

  const fromImports = (args: Value[]): Eventually<Value | undefined> =>
    firstAnswer(imported, ({ type, member }) =>
      type.isMissing ? calls.invoke(type, member, args) : calls.tryInvoke(type, member, args),
    );
  const declared = imported.find(({ type, member }) =>
    type.ancestry.some(({ behaviour }) => behaviour.statics.has(member)),
  );

  return (self, name, args, { closure }) => {
    // An imported method beats the GDK's methods and any delegate, but not a method of the class itself.
    if (declared && !calls.customMethod(self, name, args))
      return calls.invoke(declared.type, declared.member, args);
    if (closure && CLOSURE_METHODS.has(name)) return calls.invoke(closure, name, args);
    const found = closure ? callFromClosure(runtime, closure, name, args) : calls.tryInvoke(self, name, args);
    return orElse(found, () =>
      orElse(fromImports(args), () =>
        missingMethod(runtime, lacking ?? (closure ? firstTargetOf(closure) : self), name, args),
      ),
    );
  };
}

/** A class's call of its own private method does not reach a subclass's method of that name. */
function privateInvoker({ target, name }: CallExpression, scope: Scope): Invoker | null {
  const { runtime, context } = scope;
  if (scope.isStatic || scope.isClosure || typeof name !== 'string' || (target && !isNamed(target, 'this')))
    return null;
  if (!context.privateMethodNames.has(name)) return null;
  return (self, _, args) => {
    const method = runtime.methods.findIn(context.type, name, args);
    return method?.declaration?.modifiers.has('private')
      ? method.run(self, args, runtime)
      : runtime.dispatch(self, name, args);
  };
}

function superInvoker({ target }: CallExpression, scope: Scope): Invoker | null {
  const { runtime, context } = scope;
  const qualifier =
    target?.kind === 'property' && target.name === 'super'
      ? classNamed(dottedName(target.target), scope)
      : undefined;
  if (!qualifier && !isNamed(target, 'super')) return null;
  return (self, name, args) => {
    const method = qualifier
      ? runtime.methods.findIn(qualifier, name, args)
      : runtime.methods.findAbove(context.type, self, name, args);
    if (method) return method.run(self, args, runtime);
    // In a trait applied at run time, `super` is the original object.
    const original = context.type.kind === 'trait' && self instanceof Instance ? self.outer : null;
    return original === null
      ? missingMethod(runtime, self, name, args)
      : runtime.dispatch(original, name, args);
  };
}
