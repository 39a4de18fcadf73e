import type { GroovyClass } from './groovy-class.ts';
import { convertNumber } from './numbers.ts';
import { GroovyCharacter } from './text.ts';
import { types } from './types.ts';
import type { Value } from './value.ts';

export function classOf(value: Value): GroovyClass {
  switch (typeof value) {
    case 'string':
      return types.String;
    case 'number':
      return types.Integer;
    case 'bigint':
      return types.Long;
    case 'boolean':
      return types.Boolean;
    default:
      return value === null ? types.NullObject : value.type;
  }
}

export function isInstance(value: Value, type: GroovyClass): boolean {
  return value !== null && classOf(value).isSubclassOf(type.boxed);
}

/** What a field or variable of the type holds before anything is assigned. */
export function defaultValueOf(type: GroovyClass): Value {
  if (!type.isPrimitive) return null;
  if (type === types.boolean) return false;
  if (type === types.char) return new GroovyCharacter('\0');
  return convertNumber(0, type) ?? null;
}
