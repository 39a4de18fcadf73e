import { classOf, isInstance } from '../../model/class-of.ts';
import { Closure } from '../../model/closure.ts';
import { GroovyArray, GroovyCollection, GroovyList, listOf, setOf } from '../../model/collections.ts';
import type { GroovyClass } from '../../model/groovy-class.ts';
import type { Groovy } from '../../model/groovy.ts';
import { GroovyMap } from '../../model/map.ts';
import { convertNumber, GroovyDouble, intValue, isNumber } from '../../model/numbers.ts';
import { type Eventually, mapInOrder, settle, type Task } from '../../model/task.ts';
import { GroovyCharacter, GString } from '../../model/text.ts';
import { Thrown } from '../../model/throwable.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import { parseNumber } from '../numbers/parsing.ts';
import { adapt, proxyWith } from './adapters.ts';
import { asNumber } from './equality.ts';
import { elementsOf, unveiled } from './iteration.ts';
import { javaText, textOf } from './text.ts';
import { truthOf } from './truth.ts';

/** Converts as an assignment or a `(Type)` cast does. */
export function castValue(value: Value, type: GroovyClass, groovy: Groovy): Eventually<Value> {
  if (type === types.Object) return value;
  if (value === null ? !type.isPrimitive : classOf(value).isSubclassOf(type.boxed)) return value;
  if (type.isMissing) throw groovy.unsupported(`the class ${type.name}`);
  if (type.boxed === types.Boolean) return truthOf(value, groovy);
  if (type === types.String) return textOf(value, groovy);
  const isFinite =
    !(value instanceof GroovyDouble) || Number.isFinite(value.value) || type !== types.BigDecimal;
  return (
    (isNumber(value) && isFinite ? convertNumber(value, type) : undefined) ?? castOther(value, type, groovy)
  );
}

function* castOther(value: Value, type: GroovyClass, groovy: Groovy): Task<Value> {
  const source = value instanceof GString ? yield* groovy.text(value) : yield* settle(unveiled(value));
  const code = asNumber(source);
  if (code !== null && type.boxed === types.Character)
    return new GroovyCharacter(String.fromCharCode(intValue(code)));
  const number = code === null || source instanceof GroovyDouble ? undefined : convertNumber(code, type);
  if (number !== undefined) return number;
  if (typeof source === 'string' && type.isEnum) return yield* groovy.invoke(type, 'valueOf', [source]);
  if (typeof source === 'string' && type === types.Class)
    return yield* groovy.invoke(types.Class, 'forName', [source]);
  if (source instanceof Closure && type.singleAbstractMethod !== null)
    return yield* adapt(source, type, groovy);
  if (type.componentType && source !== null)
    return yield* arrayOf(yield* elementsOf(source, groovy), type.componentType, groovy);
  const built = yield* build(source, type, groovy);
  return built === undefined ? yield* refuseCast(value, type, groovy) : built;
}

/** A list or a map can stand for the arguments of a constructor. */
function* build(source: Value, type: GroovyClass, groovy: Groovy): Task<Value | undefined> {
  const isSequence = source instanceof GroovyCollection;
  if (isSequence && type === types.Set) return yield* setOf(source.items, groovy);
  if (source instanceof GroovyArray && (type === types.List || type === types.Collection))
    return listOf(source.items);
  if (isSequence && type.isInterface) {
    const reason = `groovy.lang.GroovyRuntimeException: Could not find matching constructor for: ${type.name}(${source.items.map((item) => classOf(item).simpleName).join(', ')})`;
    return yield* refuseCast(source, type, groovy, ` due to: ${reason}`);
  }
  if (type.isAbstract || type.isEnum || type.isPrimitive) return undefined;
  if (type.isSubclassOf(isSequence ? types.Collection : types.Map)) {
    return isSequence || source instanceof GroovyMap ? yield* groovy.construct(type, [source]) : undefined;
  }
  if (type.origin === 'library' && type.boxed.isSubclassOf(types.Number)) return undefined;
  if (!isSequence && !(source instanceof GroovyMap)) return undefined;
  try {
    return yield* groovy.construct(type, isSequence ? [...source.items] : [source]);
  } catch (error) {
    if (!(error instanceof Thrown) || !error.throwable.type.isSubclassOf(types.GroovyRuntimeException))
      throw error;
    return yield* refuseCast(source, type, groovy, ` due to: ${yield* groovy.text(error.throwable)}`);
  }
}

export function* arrayOf(items: readonly Value[], component: GroovyClass, groovy: Groovy): Task<GroovyArray> {
  groovy.spend(items.length);
  return new GroovyArray(
    component,
    yield* settle(mapInOrder(items, (item) => castValue(item, component, groovy))),
  );
}

function* refuseCast(value: Value, type: GroovyClass, groovy: Groovy, reason = ''): Task<never> {
  const source = value === null ? 'null' : classOf(value).name;
  const advice = value === null && type.isPrimitive ? `. Try '${type.boxed.name}' instead` : '';
  const message = `Cannot cast object '${yield* javaText(value, groovy)}' with class '${source}' to class '${type.name}'`;
  throw groovy.error(types.GroovyCastException, message + advice + reason);
}

const IMPLEMENTATIONS = new Map([
  [types.List, types.ArrayList],
  [types.Collection, types.ArrayList],
  [types.Set, types.LinkedHashSet],
  [types.SortedSet, types.TreeSet],
  [types.Queue, types.LinkedList],
  [types.Deque, types.LinkedList],
  [types.SortedMap, types.TreeMap],
]);

/** Converts as `as` does, which goes further than a cast: it parses numbers and copies collections. */
export function* coerceValue(value: Value, type: GroovyClass, groovy: Groovy): Task<Value> {
  if (isInstance(value, type)) return value;
  const custom = yield* settle(type.coerceFrom?.(value, groovy));
  if (custom !== undefined) return custom;
  const source = value instanceof GString ? yield* groovy.text(value) : yield* settle(unveiled(value));
  if (typeof source === 'string') {
    if (type.boxed.isSubclassOf(types.Number))
      return parseNumber(source.trim(), type === types.Number ? types.BigDecimal : type.boxed, groovy);
    if (type.boxed === types.Character && source !== '') return new GroovyCharacter(source.charAt(0));
    if (type === types.List) return new GroovyList(source.split(''));
  }
  if (classOf(source) === types.Float && type.boxed === types.Double)
    return new GroovyDouble(Number(String(source)));
  if (source instanceof GroovyCollection) {
    const { componentType } = type;
    if (componentType)
      return yield* arrayOf(
        yield* settle(mapInOrder(source.items, (item) => coerceValue(item, componentType, groovy))),
        componentType,
        groovy,
      );
    const implementation = IMPLEMENTATIONS.get(type);
    if (implementation) return yield* groovy.construct(implementation, [listOf(source.items)]);
  }
  if (source instanceof GroovyMap && type === types.SortedMap)
    return yield* groovy.construct(types.TreeMap, [source]);
  const isAdaptable =
    source instanceof Closure || (source instanceof GroovyMap && !type.isSubclassOf(types.Collection));
  const isSourceClass = type.origin === 'source' && !type.isEnum;
  const isStubbed =
    isSourceClass &&
    (source instanceof Closure ||
      (source instanceof GroovyMap &&
        source.entries().some(({ key, value }) => value instanceof Closure && !type.findField(String(key)))));
  if (isAdaptable && (type.isAbstract || isStubbed)) return yield* adapt(source, type, groovy);
  if (isSourceClass && type.isInterface && source !== null) return yield* proxyWith([type], source, groovy);
  return yield* groovy.cast(source, type);
}
