import { Halt } from '../../../trace/fault.ts';
import { castValue } from '../../library/objects/casts.ts';
import { classOf, defaultValueOf } from '../../model/class-of.ts';
import { GroovyArray } from '../../model/collections.ts';
import type { GroovyClass } from '../../model/groovy-class.ts';
import type { Groovy } from '../../model/groovy.ts';
import { checkCollectionSize } from '../../model/limits.ts';
import { intValue, isNumber } from '../../model/numbers.ts';
import { andThen } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import type { Expression, NewArrayExpression, NewExpression } from '../../syntax/ast.ts';
import { compileAnonymousClass } from '../classes/anonymous.ts';
import { compileExpression, using } from './expressions.ts';
import type { Evaluator } from './frame.ts';
import { compileItems } from './literals.ts';
import type { Scope } from './scope.ts';

export function compileNew(node: NewExpression, scope: Scope): Evaluator {
  if (node.outer) return compileInnerNew(node, node.outer, scope);
  const named = scope.resolve(node.type);
  const args = compileItems(node.args, scope);
  const anonymous = node.body && compileAnonymousClass(named, node.body, node.at, scope);
  const type = anonymous?.type ?? named;
  if (type.isAbstract && !type.isMissing) {
    scope.error(
      `You cannot create an instance from the abstract ${type.isInterface ? 'interface' : 'class'} '${type.name}'.`,
      node.at,
    );
  }
  const isInner =
    type.outer !== null &&
    scope.context.type.ancestry.concat(scope.context.type.outer ?? []).includes(type.outer);
  return using(args, (values, frame) => {
    frame.at = node.at;
    return scope.runtime.construction.construct(type, values, (instance) => {
      if (isInner) instance.outer = frame.self;
      if (anonymous) instance.captured = anonymous.captures.map(({ from }) => frame.variable(from));
    });
  });
}

/** In `outer.new Inner()`, the class is one of the outer object's. */
function compileInnerNew(node: NewExpression, outerNode: Expression, scope: Scope): Evaluator {
  const { runtime } = scope;
  const args = compileItems(node.args, scope);
  if (node.body) scope.context.names.refuse('an anonymous class after `.new`', node.at);
  return using(compileExpression(outerNode, scope), (outer, frame) => {
    frame.at = node.at;
    const [type] = classOf(outer).ancestry.flatMap(
      ({ name }) => runtime.findClass(`${name}$${node.type.name}`) ?? [],
    );
    if (!type) throw Halt.compile(`unable to resolve class ${node.type.name}`, node.at);
    return andThen(args(frame), (values) =>
      runtime.construction.construct(type, values, (instance) => (instance.outer = outer)),
    );
  });
}

export function compileNewArray(node: NewArrayExpression, scope: Scope): Evaluator {
  const { runtime } = scope;
  const type = scope.resolve(node.type);
  if (node.initializer)
    return using(compileExpression(node.initializer, scope), (items) => castValue(items, type, runtime));
  return using(compileItems(node.sizes, scope), (sizes, frame) => {
    frame.at = node.at;
    return newArray(type, sizes, runtime);
  });
}

export function newArray(type: GroovyClass, [first, ...rest]: readonly Value[], groovy: Groovy): Value {
  const component = type.componentType;
  if (!component || !isNumber(first)) return defaultValueOf(type);
  const length = intValue(first);
  if (length < 0) throw groovy.error(types.NegativeArraySizeException, String(length));
  checkCollectionSize(length);
  groovy.spend(2 * length + 4);
  return new GroovyArray(
    component,
    Array.from({ length }, () => newArray(component, rest, groovy)),
  );
}
