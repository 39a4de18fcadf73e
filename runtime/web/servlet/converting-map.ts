import { PRIMITIVE_TYPES } from '../../binding/index.ts';
import { attempt } from '../../context/attempt.ts';
import {
  capitalize,
  convertNumber,
  defineClass,
  GroovyCharacter,
  GroovyDate,
  GroovyMap,
  isNumber,
  listOf,
  types,
  type Groovy,
  type GroovyClass,
  type NativeFunction,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { parseInFormat } from '../../binding/index.ts';
import { itemsOf } from '../../validation/index.ts';

export const DEFAULT_DATE_FORMAT = 'yyyy-MM-dd HH:mm:ss.S';

const WHOLE = /^[+-]?\d{1,30}$/;
const DECIMAL = /^[+-]?(NaN|Infinity|(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?[fFdD]?)$/;

/** The types that `params.int('n')` and its siblings convert to. */
/** Gives null for a value that is not of the type. There is no trimming, and no locale. */
export function* toPrimitive(value: Value, type: GroovyClass, groovy: Groovy): Task<Value> {
  if (value === null) return null;
  if (isNumber(value) && type.boxed.isSubclassOf(types.Number)) return convertNumber(value, type) ?? null;
  const text = yield* groovy.text(value);
  if (type.boxed === types.Boolean) return ['true', 'on', 'yes', '1'].includes(text.toLowerCase());
  if (type.boxed === types.Character) return text.length === 1 ? new GroovyCharacter(text) : null;
  if (type.boxed === types.Double || type.boxed === types.Float) {
    return DECIMAL.test(text.trim()) ? yield* groovy.invoke(type.boxed, 'valueOf', [text.trim()]) : null;
  }
  const number = WHOLE.test(text) ? convertNumber(BigInt(text), type) : undefined;
  return number !== undefined && String(number) === String(BigInt(text)) ? number : null;
}

/** Tries a format or a list of them, leniently. */
export function* toDate(value: Value, formats: Value, groovy: Groovy): Task<Value> {
  if (value === null || value instanceof GroovyDate) return value;
  const text = yield* groovy.text(value);
  for (const format of itemsOf(formats) ?? [formats]) {
    const parsed = yield* attempt(
      parseInFormat(text, types.Date, yield* groovy.text(format), true, { groovy }),
    );
    if (!parsed.failure) return parsed.value;
  }
  return null;
}

function primitiveGetter(type: GroovyClass): [string, NativeFunction<GroovyMap>] {
  function* get(map: GroovyMap, [name, fallback = null]: Value[], groovy: Groovy): Task<Value> {
    const value = yield* toPrimitive(map.getText(String(name)) ?? null, type, groovy);
    return value ?? (fallback === null ? null : yield* groovy.cast(fallback, type.boxed));
  }
  return [`${type.name}|get${capitalize(type.name)}(String, Object?)`, get];
}

/** The class of `params`, and of a tag's `attrs`. */
export const CONVERTING_MAP: GroovyClass = defineClass<GroovyMap>({
  name: 'grails.util.TypeConvertingMap',
  extends: types.LinkedHashMap,
  methods: {
    ...Object.fromEntries(PRIMITIVE_TYPES.map(primitiveGetter)),
    'list|getList(String)'(map, [name]) {
      const value = map.getText(String(name)) ?? null;
      return listOf(value === null ? [] : (itemsOf(value) ?? [value]));
    },
    'date|getDate(String, Object?)': (map, [name, formats = DEFAULT_DATE_FORMAT], groovy) =>
      toDate(map.getText(String(name)) ?? null, formats, groovy),
  },
});
