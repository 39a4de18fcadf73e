import { elementsOf } from '../../library/objects/iteration.ts';
import { BigDecimal } from '../../model/big-decimal.ts';
import { GroovyList } from '../../model/collections.ts';
import { GroovyMap } from '../../model/map.ts';
import { BigInteger, GroovyDouble } from '../../model/numbers.ts';
import { andThen, type Eventually, mapInOrder } from '../../model/task.ts';
import { GString } from '../../model/text.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import type {
  Expression,
  GStringExpression,
  ListExpression,
  MapEntryNode,
  MapExpression,
  NumberLiteral,
} from '../../syntax/ast.ts';
import { both, compileExpression, using } from './expressions.ts';
import type { Evaluator, Frame } from './frame.ts';
import type { Scope } from './scope.ts';

export function numberOf({ type, digits }: NumberLiteral): Value {
  switch (type) {
    case 'Integer':
      return Number(digits);
    case 'Long':
      return BigInt(digits);
    case 'BigInteger':
      return new BigInteger(BigInt(digits));
    case 'BigDecimal':
      return BigDecimal.of(digits);
    case 'Double':
      return new GroovyDouble(Number(digits));
    case 'Float':
      return GroovyDouble.float(Number(digits));
  }
}

/** The items of a list or the arguments of a call, with any `*spread` opened. */
export function compileItems(nodes: readonly Expression[], scope: Scope): Evaluator<Value[]> {
  if (nodes.every((node) => node.kind !== 'spread')) {
    const items = nodes.map((node) => compileExpression(node, scope));
    return (frame) => mapInOrder(items, (item) => item(frame));
  }
  const groups = nodes.map((node): Evaluator<Value[]> => {
    if (node.kind !== 'spread') return using(compileExpression(node, scope), (value) => [value]);
    return using(compileExpression(node.operand, scope), (value) =>
      value === null ? [null] : elementsOf(value, scope.runtime),
    );
  });
  return (frame) =>
    andThen(
      mapInOrder(groups, (group) => group(frame)),
      (values) => values.flat(),
    );
}

export function compileGString(node: GStringExpression, scope: Scope): Evaluator {
  return using(compileItems(node.values, scope), (values) => new GString(node.strings, values));
}

export function compileList(node: ListExpression, scope: Scope): Evaluator {
  scope.steps += 5;
  return using(compileItems(node.items, scope), (items) => new GroovyList(items));
}

export function compileMap(node: MapExpression, scope: Scope): Evaluator {
  const entries = node.entries.map((entry) => compileEntry(entry, scope));
  scope.steps += 25 + 6 * entries.length;
  return (frame) => {
    const map = new GroovyMap();
    return andThen(
      mapInOrder(entries, (put) => put(map, frame)),
      () => map,
    );
  };
}

function compileEntry(
  entry: MapEntryNode,
  scope: Scope,
): (map: GroovyMap, frame: Frame) => Eventually<unknown> {
  const { runtime } = scope;
  if (entry.key) {
    const pair = both(
      compileExpression(entry.key, scope),
      compileExpression(entry.value, scope),
      (key, value) => ({ key, value }),
    );
    return (map, frame) => andThen(pair(frame), ({ key, value }) => map.put(key, value, runtime));
  }
  const spread = compileExpression(entry.value, scope);
  return (map, frame) =>
    andThen(spread(frame), (other) => {
      if (other instanceof GroovyMap) return runtime.dispatch(map, 'putAll', [other]);
      throw runtime.error(
        types.GroovyRuntimeException,
        'Fail to convert Map to SpreadMap, because it is null.',
      );
    });
}
