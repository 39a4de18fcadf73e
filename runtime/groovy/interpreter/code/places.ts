import { castValue } from '../../library/objects/casts.ts';
import { textOf } from '../../library/objects/text.ts';
import { classOf } from '../../model/class-of.ts';
import { GroovyClass } from '../../model/groovy-class.ts';
import type { Field } from '../../model/members.ts';
import { andThen, type Eventually } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import type { Expression, IndexExpression, PropertyExpression } from '../../syntax/ast.ts';
import { dottedName } from '../../syntax/grammar/paths.ts';
import { outerOf } from '../dispatch/calls.ts';
import { fieldAccess, navigateFrom, propertyAccess, superAccess } from './access.ts';
import { both, compileExpression, constant, using } from './expressions.ts';
import type { Evaluator, Frame } from './frame.ts';
import { classNamed, namedPlace } from './names.ts';
import { mindingProxies } from './proxy-fields.ts';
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

export function simple(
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

export function fixed(value: Evaluator): Place {
  return simple(value, (assigned) => assigned);
}

function keyed(holder: Evaluator, key: Evaluator, access: Pick<Place, 'read' | 'write'>): Place {
  return { holder, key, ...access, value: both(holder, key, access.read) };
}

export function localPlace(local: Local, { runtime }: Scope): Place {
  const { slot, type, isFinal } = local;
  const store = (value: Value, frame: Frame): Value => frame.assign(local, value);
  const convert = (value: Value, frame: Frame): Eventually<Value> =>
    andThen(castValue(value, type, runtime), (converted) => store(converted, frame));
  return simple((frame) => frame.variable(slot).value, type === types.Object ? store : convert, isFinal);
}

export function fieldPlace(field: Field, scope: Scope): Place {
  const { fields } = scope.runtime;
  const isFinal = field.modifiers.has('final') && scope.kind === 'method';
  return simple(
    (frame) => fields.read(frame.self, field),
    (value, frame) => fields.write(frame.self, field, value),
    isFinal,
  );
}

/** Inside its own class a name means the field, but a closure or a subclass goes through the accessors. */
export function ownField(name: string, scope: Scope): Field | undefined {
  const field = scope.isClosure ? undefined : scope.context.type.findField(name);
  if (!field || (scope.isStatic && !field.isStatic) || field.isComputed) return undefined;
  return field.owner === scope.context.type || (!field.isProperty && !field.modifiers.has('private'))
    ? field
    : undefined;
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

  const direct = node.isField
    ? fieldAccess(scope)
    : isNamed(node.target, 'super')
      ? superAccess(scope)
      : propertyAccess(scope);
  const { read, write } =
    typeof node.name === 'string' ? mindingProxies(direct, node.isField, scope) : direct;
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
