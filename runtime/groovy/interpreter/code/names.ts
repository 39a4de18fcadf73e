import type { SourcePosition } from '../../../trace/position.ts';
import type { GroovyClass } from '../../model/groovy-class.ts';
import { andThen, type Eventually, firstAnswer, orElse } from '../../model/task.ts';
import { capitalize } from '../../model/text.ts';
import type { Value } from '../../model/value.ts';
import type { NameExpression } from '../../syntax/ast.ts';
import { firstTargetOf, readFromClosure, writeFromClosure } from '../dispatch/closure-resolution.ts';
import { missingProperty } from '../dispatch/missing.ts';
import { constant } from './expressions.ts';
import type { Evaluator, Frame } from './frame.ts';
import { fieldPlace, fixed, localPlace, ownField, type Place, simple } from './places.ts';
import type { Scope } from './scope.ts';

export function namedPlace({ name, at }: NameExpression, scope: Scope): Place {
  if (name === 'this' || name === 'super') return fixed((frame) => frame.self);
  const local = scope.lookUp(name);
  if (local) return localPlace(local, scope);
  const field = ownField(name, scope);
  if (field) return fieldPlace(field, scope);
  const type = classNamed(name, scope);
  if (type) return fixed(constant(type));

  refuseInStaticScope(name, at, scope);
  return dynamicPlace(name, at, scope);
}

function refuseInStaticScope(name: string, at: SourcePosition, scope: Scope): void {
  const { type, names } = scope.context;
  if (!scope.isStatic || scope.kind !== 'method' || type.findField(name)?.isStatic !== false) return;
  if (names.staticImportsOf(name).length > 0 || type.behaviour.statics.has(`get${capitalize(name)}`)) return;
  const problem = "was found in a static scope but doesn't refer to a local variable, static field or class";
  scope.error(`Apparent variable '${name}' ${problem}.`, at);
}

/** A name that is looked for as the code runs: on `this` or a closure's owner and delegate, and in static imports. */
function dynamicPlace(name: string, at: SourcePosition, { runtime, context }: Scope): Place {
  const { properties } = runtime;
  const imported = context.names.staticImportsOf(name);
  const isImportFirst = imported.length > 0 && !context.type.findField(name) && /^\p{Lu}/u.test(name);

  const fromImports = (): Eventually<Value | undefined> =>
    firstAnswer(imported, ({ type, member }) =>
      type.isMissing ? properties.get(type, member) : properties.tryGet(type, member),
    );
  const fromReceiver = ({ closure, self }: Frame): Eventually<Value | undefined> =>
    closure ? readFromClosure(runtime, closure, name) : properties.tryGet(self, name);
  const blame = ({ closure, self }: Frame): never => {
    if (context.names.mayBeMissingClass(name)) throw runtime.unsupported(`the name \`${name}\``);
    return missingProperty(runtime, closure ? firstTargetOf(closure) : self, name);
  };

  const read: Evaluator = (frame) => {
    frame.at = at;
    const found = isImportFirst
      ? orElse(fromImports(), () => fromReceiver(frame))
      : orElse(fromReceiver(frame), fromImports);
    return orElse(found, () => blame(frame));
  };
  return simple(read, (value, frame) => {
    const { closure, self } = frame;
    const written = closure
      ? writeFromClosure(runtime, closure, name, value)
      : properties.trySet(self, name, value);
    return andThen(
      orElse(written, () => blame(frame)),
      () => value,
    );
  });
}

/** The class that an expression such as `Book` or `java.time.LocalDate` names, unless a variable hides it. */
export function classNamed(name: string | null, scope: Scope): GroovyClass | undefined {
  if (name === null || !/(^|\.)\p{Lu}[^.]*$/u.test(name)) return undefined;
  const [first = ''] = name.split('.');
  if (scope.lookUp(first) || scope.context.type.findField(first)) return undefined;
  return scope.context.findClass(name);
}
