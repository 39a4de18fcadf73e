import { castValue } from '../../library/objects/casts.ts';
import { elementsOf } from '../../library/objects/iteration.ts';
import { textOf } from '../../library/objects/text.ts';
import { classOf } from '../../model/class-of.ts';
import { GroovyList } from '../../model/collections.ts';
import { GroovyClass } from '../../model/groovy-class.ts';
import type { Field } from '../../model/members.ts';
import { andThen, type Eventually, firstAnswer, mapInOrder, orElse } from '../../model/task.ts';
import { capitalize } from '../../model/text.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import type {
  Expression,
  IndexExpression,
  NameExpression,
  Navigation,
  PropertyExpression,
} from '../../syntax/ast.ts';
import { dottedName } from '../../syntax/grammar/paths.ts';
import { outerOf } from '../dispatch/calls.ts';
import { firstTargetOf, readFromClosure, writeFromClosure } from '../dispatch/closure-resolution.ts';
import { missingProperty } from '../dispatch/missing.ts';
import { both, compileExpression, constant, using } from './expressions.ts';
import type { Evaluator, Frame } from './frame.ts';
import type { Local, Scope } from './scope.ts';

/** Something that can be read and assigned. Its holder and key are evaluated once, even for `a.b += 1`. */
export interface Place {
  readonly value: Evaluator;
  readonly holder: Evaluator;
  readonly key: Evaluator;
  readonly isFinal?: boolean;
  read(holder: Value, key: Value, frame: Frame): Eventually<Value>;
  write(holder: Value, key: Value, value: Value, frame: Frame): Eventually<Value>;
}

const NOTHING: Evaluator = () => null;

export function placeOf(node: Expression, scope: Scope): Place {
  if (node.kind === 'name') return namedPlace(node, scope);
  if (node.kind === 'property') return propertyPlace(node, scope);
  if (node.kind === 'index') return indexPlace(node, scope);
  return fixed(compileExpression(node, scope));
}

function simple(
  value: Evaluator,
  write: (value: Value, frame: Frame) => Eventually<Value>,
  isFinal = false,
): Place {
  return {
    value,
    holder: NOTHING,
    key: NOTHING,
    isFinal,
    read: (_, __, frame) => value(frame),
    write: (_, __, assigned, frame) => write(assigned, frame),
  };
}

function fixed(value: Evaluator): Place {
  return simple(value, (assigned) => assigned);
}

function keyed(holder: Evaluator, key: Evaluator, access: Pick<Place, 'read' | 'write'>): Place {
  return { holder, key, ...access, value: both(holder, key, access.read) };
}

function localPlace({ slot, type, isFinal }: Local, { runtime }: Scope): Place {
  const store = (value: Value, frame: Frame): Value => (frame.variable(slot).value = value);
  const convert = (value: Value, frame: Frame): Eventually<Value> =>
    andThen(castValue(value, type, runtime), (converted) => store(converted, frame));
  return simple((frame) => frame.variable(slot).value, type === types.Object ? store : convert, isFinal);
}

function fieldPlace(field: Field, scope: Scope): Place {
  const { fields } = scope.runtime;
  const isFinal = field.modifiers.has('final') && scope.kind === 'method';
  return simple(
    (frame) => fields.read(frame.self, field),
    (value, frame) => fields.write(frame.self, field, value),
    isFinal,
  );
}

/** Inside its own class a name means the field, but a closure or a subclass goes through the accessors. */
function ownField(name: string, scope: Scope): Field | undefined {
  const field = scope.isClosure ? undefined : scope.context.type.findField(name);
  if (!field || (scope.isStatic && !field.isStatic) || field.isComputed) return undefined;
  return field.owner === scope.context.type || (!field.isProperty && !field.modifiers.has('private'))
    ? field
    : undefined;
}

function namedPlace({ name, at }: NameExpression, scope: Scope): Place {
  if (name === 'this' || name === 'super') return fixed((frame) => frame.self);
  const local = scope.lookUp(name);
  if (local) return localPlace(local, scope);
  const field = ownField(name, scope);
  if (field) return fieldPlace(field, scope);
  const type = classNamed(name, scope);
  if (type) return fixed(constant(type));

  const { runtime, context } = scope;
  const { properties } = runtime;
  const imported = context.names.staticImportsOf(name);
  if (
    scope.isStatic &&
    scope.kind === 'method' &&
    imported.length === 0 &&
    context.type.findField(name)?.isStatic === false &&
    !context.type.behaviour.statics.has(`get${capitalize(name)}`)
  ) {
    scope.error(
      `Apparent variable '${name}' was found in a static scope but doesn't refer to a local variable, static field or class.`,
      at,
    );
  }
  const fromImports = (): Eventually<Value | undefined> =>
    firstAnswer(imported, ({ type, member }) =>
      type.isMissing ? properties.get(type, member) : properties.tryGet(type, member),
    );
  const blame = (frame: Frame): never => {
    if (context.names.mayBeMissingClass(name)) throw runtime.unsupported(`the name \`${name}\``);
    return missingProperty(runtime, frame.closure ? firstTargetOf(frame.closure) : frame.self, name);
  };
  const lookUp = (frame: Frame): Eventually<Value | undefined> =>
    frame.closure ? readFromClosure(runtime, frame.closure, name) : properties.tryGet(frame.self, name);
  const isImportFirst = imported.length > 0 && !context.type.findField(name) && /^\p{Lu}/u.test(name);
  return simple(
    (frame) => {
      frame.at = at;
      const found = isImportFirst
        ? orElse(fromImports(), () => lookUp(frame))
        : orElse(lookUp(frame), fromImports);
      return orElse(found, () => blame(frame));
    },
    (value, frame) => {
      const written = frame.closure
        ? writeFromClosure(runtime, frame.closure, name, value)
        : properties.trySet(frame.self, name, value);
      return andThen(
        orElse(written, () => blame(frame)),
        () => value,
      );
    },
  );
}

/** The class that an expression such as `Book` or `java.time.LocalDate` names, unless a variable hides it. */
export function classNamed(name: string | null, scope: Scope): GroovyClass | undefined {
  if (name === null || !/(^|\.)\p{Lu}[^.]*$/u.test(name)) return undefined;
  const [first = ''] = name.split('.');
  if (scope.lookUp(first) || scope.context.type.findField(first)) return undefined;
  return scope.context.findClass(name);
}

export function compileName(name: string | Expression, scope: Scope): Evaluator<string> {
  return typeof name === 'string'
    ? () => name
    : using(compileExpression(name, scope), (value) => textOf(value, scope.runtime));
}

export function isNamed(node: Expression | null, name: string): boolean {
  return node?.kind === 'name' && node.name === name;
}

function propertyPlace(node: PropertyExpression, scope: Scope): Place {
  const type = classNamed(dottedName(node), scope);
  if (type) return fixed(constant(type));
  if (node.target.kind === 'type' && node.name === 'class')
    return fixed(constant(scope.resolve(node.target.type)));
  const field =
    isNamed(node.target, 'this') && typeof node.name === 'string' ? ownField(node.name, scope) : undefined;
  if (field) return fieldPlace(field, scope);
  const qualifier =
    node.name === 'this' || node.name === 'class' ? classNamed(dottedName(node.target), scope) : undefined;
  if (qualifier)
    return fixed(node.name === 'class' ? constant(qualifier) : (frame) => enclosing(frame.self, qualifier));

  const { read, write } = node.isField
    ? fieldAccess(scope)
    : isNamed(node.target, 'super')
      ? superAccess(scope)
      : propertyAccess(scope);
  const navigate = (holder: Value, access: (target: Value) => Eventually<Value>): Eventually<Value> =>
    node.navigation === 'plain' ? access(holder) : navigateFrom(holder, node.navigation, scope, access);
  return keyed(compileExpression(node.target, scope), compileName(node.name, scope), {
    read: (holder, name, frame) => {
      frame.at = node.at;
      return navigate(holder, (target) => read(target, String(name)));
    },
    write: (holder, name, value) =>
      andThen(
        navigate(holder, (target) => write(target, String(name), value)),
        () => value,
      ),
  });
}

/** `?.` skips null, and `*.` visits each element. */
export function navigateFrom(
  holder: Value,
  navigation: Navigation,
  { runtime }: Scope,
  access: (target: Value) => Eventually<Value>,
): Eventually<Value> {
  if (holder === null) return null;
  if (navigation !== 'spread') return access(holder);
  const results = andThen(elementsOf(holder, runtime), (items) =>
    mapInOrder(items, (item) => (item === null ? null : access(item))),
  );
  return andThen(results, (values) => new GroovyList(values));
}

interface Access {
  read(target: Value, name: string): Eventually<Value>;
  write(target: Value, name: string, value: Value): Eventually<Value>;
}

function propertyAccess({ runtime: { properties } }: Scope): Access {
  return {
    read: (target, name) => properties.get(target, name),
    write: (target, name, value) => properties.set(target, name, value),
  };
}

function fieldAccess({ runtime }: Scope): Access {
  const { fields, properties } = runtime;
  return {
    // A host's object may give `@name` a meaning of its own, as an XML node does for its attributes.
    read: (target, name) =>
      classOf(target).origin === 'host' && !properties.fieldOf(target, name)
        ? properties.get(target, `@${name}`)
        : fields.read(target, fields.require(target, name)),
    write: (target, name, value) => fields.write(target, fields.require(target, name), value),
  };
}

function superAccess(scope: Scope): Access {
  const { runtime, context } = scope;
  const direct = fieldAccess(scope);
  const accessor = (target: Value, name: string, args: Value[]): Eventually<Value | undefined> =>
    runtime.methods.findAbove(context.type, target, name, args)?.run(target, args, runtime);
  return {
    read: (target, name) =>
      orElse(accessor(target, `get${capitalize(name)}`, []), () => direct.read(target, name)),
    write: (target, name, value) =>
      orElse(accessor(target, `set${capitalize(name)}`, [value]), () => direct.write(target, name, value)),
  };
}

function enclosing(self: Value, type: GroovyClass): Value {
  return self === null || self instanceof GroovyClass || classOf(self).isSubclassOf(type)
    ? self
    : enclosing(outerOf(self), type);
}

function indexPlace(node: IndexExpression, scope: Scope): Place {
  const { runtime } = scope;
  return keyed(compileExpression(node.target, scope), compileExpression(node.index, scope), {
    read: (holder, key, frame) => {
      frame.at = node.at;
      return holder === null && node.isSafe ? null : runtime.dispatch(holder, 'getAt', [key]);
    },
    write: (holder, key, value) =>
      holder === null && node.isSafe
        ? null
        : andThen(runtime.dispatch(holder, 'putAt', [key, value]), () => value),
  });
}
