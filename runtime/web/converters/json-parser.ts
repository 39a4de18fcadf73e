import {
  BigDecimal,
  defineClass,
  defineInterface,
  doubleValue,
  GroovyDouble,
  GroovyList,
  GroovyMap,
  isInstance,
  isNumber,
  JsonCursor,
  narrowest,
  typed,
  types,
  unquoteJson,
  type Groovy,
  type GroovyClass,
  type Task,
  type Thrown,
  type Value,
} from '../../groovy/index.ts';
import { webExceptions } from '../exceptions.ts';

const DEEPEST = 200;

/** The parser of `JSON.parse` and `request.JSON`. It also takes single quotes and bare words, unlike the binder's. */
export function parseJson(text: string, groovy: Groovy): Value {
  return new JsonParser(text, groovy).value(0);
}

class JsonParser extends JsonCursor {
  constructor(
    text: string,
    private readonly groovy: Groovy,
  ) {
    super(text);
  }

  value(depth: number): Value {
    if (depth > DEEPEST) throw this.groovy.unsupported('JSON that is nested this deeply');
    if (this.take(/\{/y)) return this.object(depth + 1);
    if (this.take(/\[/y)) return this.array(depth + 1);
    const quoted = this.take(/"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/y);
    if (quoted) return unquoteJson(quoted);
    if (this.take(/["']/y)) throw this.error('Unterminated string');
    const word = this.take(/[^,:\]}/\\"[{;=#\p{Cc}]+/uy)?.trim();
    if (!word) throw this.error('Missing value.');
    return wordValue(word);
  }

  private object(depth: number): Value {
    const object = newJsonObject();
    while (!this.take(/\}/y)) {
      if (this.index >= this.text.length) throw this.error("A JSONObject text must end with '}'");
      const key = String(this.value(depth));
      if (!this.take(/:|=>?/y)) throw this.error("Expected a ':' after a key");
      object.putText(key, this.value(depth));
      if (!this.take(/[,;]|(?=\})/y) && this.text[this.index] !== '}')
        throw this.error("Expected a ',' or '}'");
    }
    return object;
  }

  private array(depth: number): Value {
    const array = new GroovyList([], JSON_ARRAY);
    while (!this.take(/\]/y)) {
      array.items.push(this.value(depth));
      if (!this.take(/[,;]/y) && this.text[this.index] !== ']') throw this.error("Expected a ',' or ']'");
    }
    return array;
  }

  private error(problem: string): Thrown {
    return this.groovy.error(
      webExceptions.Json,
      `${problem} at character ${this.index} of ${this.text.slice(0, 200)}`,
    );
  }
}

function newJsonObject(): GroovyMap {
  return new GroovyMap(JSON_OBJECT, new GroovyMap(types.HashMap).table);
}

/** A decimal is a Double only when that prints the same digits. */
function wordValue(word: string): Value {
  if (/^(true|false|null)$/i.test(word)) return JSON.parse(word.toLowerCase()) as boolean | null;
  if (/^[+-]?\d{1,1000}$/.test(word)) return narrowest(BigInt(word));
  const decimal = BigDecimal.parse(word);
  if (!decimal) return word;
  const double = new GroovyDouble(doubleValue(decimal));
  return double.toString() === decimal.toString() ? double : decimal;
}

export const JSON_ELEMENT = defineInterface('org.grails.web.json.JSONElement');

function* required(object: GroovyMap, key: string, type: GroovyClass, groovy: Groovy): Task<Value> {
  const value = object.getText(key);
  if (value === undefined) throw groovy.error(webExceptions.Json, `JSONObject["${key}"] not found.`);
  return yield* groovy.coerce(value, type);
}

/** A value that is missing, or of another type, gives the fallback. */
function* optional(
  object: GroovyMap,
  key: string,
  type: GroovyClass,
  fallback: Value,
  groovy: Groovy,
): Task<Value> {
  const value = object.getText(key) ?? null;
  if (value === null || isInstance(value, type)) return value ?? fallback;
  if (!type.isSubclassOf(types.Number)) return fallback;
  const number = typeof value === 'string' ? BigDecimal.parse(value) : value;
  return number !== undefined && isNumber(number) ? yield* groovy.coerce(number, type) : fallback;
}

export const JSON_OBJECT: GroovyClass = defineClass<GroovyMap>({
  name: 'org.grails.web.json.JSONObject',
  extends: types.HashMap,
  implements: [JSON_ELEMENT],
  construct([source], groovy) {
    if (typeof source === 'string') return parseJson(source, groovy);
    const object = newJsonObject();
    for (const { key, value } of source instanceof GroovyMap ? source.entries() : [])
      object.putText(String(key), value);
    return object;
  },
  methods: typed<GroovyMap>()({
    'has(String)': (object, [key]) => object.getText(key) !== undefined,
    'isNull(String)': (object, [key]) => (object.getText(key) ?? null) === null,
    'opt(String)': (object, [key]) => object.getText(key) ?? null,
    *'optString(String, String?)'(object, [key, fallback = ''], groovy) {
      const value = object.getText(key) ?? null;
      return value === null ? fallback : yield* groovy.text(value);
    },
    'optInt(String, int?)': (object, [key, fallback = 0], groovy) =>
      optional(object, key, types.Integer, fallback, groovy),
    'optLong(String, long?)': (object, [key, fallback = 0n], groovy) =>
      optional(object, key, types.Long, fallback, groovy),
    'optJSONObject(String)': (object, [key], groovy) => optional(object, key, JSON_OBJECT, null, groovy),
    'optJSONArray(String)': (object, [key], groovy) => optional(object, key, JSON_ARRAY, null, groovy),
    'length()': (object) => object.size,
    'getString(String)': (object, [key], groovy) => required(object, key, types.String, groovy),
    'getInt(String)': (object, [key], groovy) => required(object, key, types.Integer, groovy),
    'getLong(String)': (object, [key], groovy) => required(object, key, types.Long, groovy),
    'getJSONObject|getJSONArray(String)': (object, [key], groovy) =>
      required(object, key, types.Object, groovy),
  }),
  unsupported: ['accumulate', 'getBoolean', 'getDouble', 'keys', 'names', 'optBoolean'],
  unsupportedStatics: ['NULL', 'quote'],
});

export const JSON_ARRAY: GroovyClass = defineClass<GroovyList>({
  name: 'org.grails.web.json.JSONArray',
  extends: types.ArrayList,
  implements: [JSON_ELEMENT],
  *construct([source = null], groovy) {
    return typeof source === 'string'
      ? parseJson(source, groovy)
      : new GroovyList(yield* groovy.elementsOf(source), JSON_ARRAY);
  },
  methods: { 'length()': (array) => array.size },
  unsupported: ['put', 'opt', 'getInt', 'getLong', 'getString', 'getJSONObject', 'getJSONArray'],
});
